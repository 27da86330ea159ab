import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { library, PEAK_MEMORY, verdict } from './measure.ts';

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const example = (name: string): ReturnType<typeof library.parseStudy> =>
  library.parseStudy(readFileSync(`examples/${name}.yaml`));
const words = ({ seconds, megabytes }: Cost): string => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;

/** Of the whole command. */
function costOf(study: object, flags: string[] = [], launcher: string[] = []): Cost {
  const folder = mkdtempSync(join(tmpdir(), 'brasier-bench-'));
  writeFileSync(join(folder, 'study.json'), JSON.stringify(study));
  const start = performance.now();
  const command = [
    ...launcher,
    process.execPath,
    ...PEAK_MEMORY,
    'dist/cli.js',
    'run',
    join(folder, 'study.json'),
    ...flags,
  ];
  const { status, stdout, stderr } = spawnSync(command[0], command.slice(1), { encoding: 'utf8', maxBuffer: 1e8 });
  const seconds = (performance.now() - start) / 1000;
  rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(stderr);
  return { seconds, megabytes: (Number(stdout.trim().split('\n').at(-1)) * 1024) / 1e6 };
}

export function storeSamples(): void {
  const study = {
    ...example('store-extension'),
    uncertainty: { inputs: example('store-uncertainty').uncertainty?.inputs, samples: 1000, outputs: ['distances'] },
  };
  const cost = costOf(study);
  verdict('Store study, 1,000 samples', words(cost), 'under 10 s', cost.seconds < 10);
}

export function parametricSamples(): void {
  const study = example('office-uncertainty');
  const few = costOf(study, ['--samples', String(25_000)]);
  const many = costOf(study, ['--samples', String(100_000)]);
  const more = costOf(study, ['--samples', String(400_000)]);
  verdict('100,000 parametric fires', words(many), 'under 60 s', many.seconds < 60);
  verdict('  400,000 of them', words(more), 'as much memory, to 15 %', more.megabytes < 1.15 * many.megabytes);
  // These end before the heaps have grown to their working size.
  console.log(`${'  25,000 of them'.padEnd(34)}${words(few)}`);
}

const ROUNDS = 3;
const ON_ONE_CORE = ['taskset', '--cpu-list', '0'];

/**
 * Long enough that warming each thread up counts for little. A lone thread compiles and collects its garbage on the
 * second core, so it is also timed without that.
 */
export function twoThreads(): void {
  const scene = library.parseStudy(readFileSync('tests/fixtures/box-scene.yaml'));
  const inputs = [{ path: 'fires.*.flameHeight', distribution: 'uniform', min: 15, max: 30 }];
  const study = {
    ...scene,
    thresholds: [0.02, 0.05, 0.1],
    uncertainty: { inputs, samples: 20_000, outputs: ['distances'] },
  };
  const canPin = spawnSync(ON_ONE_CORE[0], [...ON_ONE_CORE.slice(1), 'true']).status === 0;
  const timed = (threads: string, launcher?: string[]): number =>
    costOf(study, ['--threads', threads], launcher).seconds;
  const rounds = Array.from({ length: ROUNDS }, () => ({
    free: timed('1'),
    two: timed('2'),
    pinned: canPin ? timed('1', ON_ONE_CORE) : NaN,
  }));
  const compare = (label: string, one: 'free' | 'pinned'): void => {
    const ratios = rounds.map((round) => round[one] / round.two).sort((a, b) => a - b);
    const least = ratios[0].toFixed(2);
    const median = ratios[ROUNDS >> 1].toFixed(2);
    const most = ratios[ROUNDS - 1].toFixed(2);
    verdict(label, `${median} × (${least} to ${most})`, '1.7 × or more', ratios[ROUNDS >> 1] >= 1.7);
  };
  console.log(`Box scene on two threads: ${rounds.map(({ two }) => `${two.toFixed(1)} s`).join(', ')}`);
  if (canPin) compare('  against one, on one core', 'pinned');
  else console.log('  against one, on one core: not measured; it needs taskset');
  compare('  against one, with both cores', 'free');
}

/** Plots of 60 m, each with a stock, a wall and a building. */
function site(columns: number, rows: number, isAllAtOnce: boolean): object {
  const plots = Array.from({ length: columns * rows }, (_, index) => ({
    index,
    x: 60 * (index % columns),
    y: 60 * Math.floor(index / columns),
  }));
  const fires = plots.map(({ index, x, y }) => ({
    id: `stock-${index}`,
    kind: 'flame',
    footprint: { rectangle: { x, y, length: 20, width: 12 } },
    flameHeight: 10,
    emissivePower: 30,
  }));
  const screens = plots.flatMap(({ index, x, y }) => [
    {
      id: `wall-${index}`,
      footprint: {
        line: [
          [x - 2, y + 14],
          [x + 22, y + 14],
        ],
      },
      height: 5,
    },
    { id: `building-${index}`, footprint: { rectangle: { x: x + 32, y, length: 10, width: 15 } }, height: 7 },
  ]);
  const boundary = { rectangle: { x: -30, y: -30, length: 60 * columns + 20, width: 60 * rows + 20 } };
  return {
    format: 1,
    site: { boundary },
    fires,
    screens,
    scenarios: isAllAtOnce ? undefined : fires.map(({ id }) => ({ id, fires: [id] })),
  };
}

export function largerSite(): void {
  for (const isAllAtOnce of [false, true]) {
    const small = costOf(site(2, 2, isAllAtOnce));
    const large = costOf(site(8, 5, isAllAtOnce));
    const time = large.seconds / small.seconds;
    const memory = large.megabytes / small.megabytes;
    console.log(
      `40 fires against 4, ${isAllAtOnce ? 'all at once' : 'one scenario each'}: ${words(large)} against ${words(small)}`,
    );
    verdict('  time', `${time.toFixed(1)} ×`, '15 × at most', time <= 15);
    verdict('  memory', `${memory.toFixed(1)} ×`, '10 × at most', memory <= 10);
  }
}
