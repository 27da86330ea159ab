import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cfastRuns, COMPARTMENTS, studyOfCase } from '../scripts/validation/rooms.ts';
import { library, PEAK_MEMORY, verdict } from './measure.ts';

/** The cases that are to take under a third of CFAST's time. */
const HARD = /^(03|04|09|10)/;

/** Through `runStudy`, in s: the first run, and the median of it and those after. */
async function timed(text: string, passes: number): Promise<{ first: number; median: number }> {
  const study = library.parseStudy(text);
  const times: number[] = [];
  for (let pass = 0; pass < passes; pass++) {
    const start = performance.now();
    if (!(await library.runStudy(study)).compartments[0].isComplete) throw new Error('The run is incomplete.');
    times.push((performance.now() - start) / 1000);
  }
  return { first: times[0], median: times.sort((a, b) => a - b)[passes >> 1] };
}

export async function againstCfast(): Promise<void> {
  if (!existsSync(COMPARTMENTS))
    return console.log(`Zone models against CFAST: not measured; it needs ${COMPARTMENTS}`);
  console.log('Zone models, median of five, against the recorded time of CFAST’s solver');
  for (const test of cfastRuns()) {
    const { first, median } = await timed(studyOfCase(test), 5);
    const most = (test.cfast.solver_only_time_median_s ?? 0) / (HARD.test(String(test.id)) ? 3 : 1);
    verdict(
      `  ${test.id}`,
      `${median.toFixed(3)} s (first ${first.toFixed(3)})`,
      `under ${most.toFixed(2)} s`,
      median < most,
    );
  }
}

/** Sections of corridor in a row, each with nine rooms; every third has a way out and a room on fire. */
function floorOf(count: number): string {
  const board = [{ material: 'gypsum-board', thickness: 0.016 }];
  const linings = {
    height: 2.7,
    walls: board,
    ceiling: board,
    floor: [{ material: 'normal-concrete', thickness: 0.15 }],
  };
  const indices = Array.from({ length: count }, (_, index) => index);
  const door = (one: number, other: number | string, width: number): object => ({
    between: [one, other],
    height: 2.1,
    width,
  });
  const compartment = {
    id: 'floor',
    model: 'two-zone',
    duration: 1200,
    rooms: indices.map((id) => ({
      id,
      ...(id % 10 === 0 ? { length: 10, width: 2 } : { length: 5, width: 4 }),
      ...linings,
    })),
    openings: indices.flatMap((id) =>
      id % 10 > 0
        ? [door(id, id - (id % 10), 0.9)]
        : [...(id > 0 ? [door(id, id - 10, 1.8)] : []), ...(id % 30 === 0 ? [door(id, 'outside', 1.6)] : [])],
    ),
    fires: indices
      .filter((id) => id % 30 === 11)
      .map((room) => ({
        room,
        area: 2,
        heatRelease: [
          [0, 0],
          [100, 400],
          [200, 1500],
          [1200, 1500],
        ],
      })),
  };
  return JSON.stringify({ format: 1, language: 'en', compartments: [compartment] });
}

export async function manyRooms(): Promise<void> {
  const few = await timed(floorOf(30), 5);
  const many = await timed(floorOf(300), 3);
  console.log('300 rooms and ten fires, against 30 rooms and one');
  const ratio = many.median / few.median;
  verdict(
    '  time',
    `${many.median.toFixed(1)} s, ${ratio.toFixed(1)} × ${few.median.toFixed(2)} s`,
    '20 × or less',
    ratio <= 20,
  );
  const folder = mkdtempSync(join(tmpdir(), 'brasier-bench-'));
  writeFileSync(join(folder, 'floor.json'), floorOf(300));
  const { stdout } = spawnSync(process.execPath, [...PEAK_MEMORY, 'dist/cli.js', 'run', join(folder, 'floor.json')], {
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  const megabytes = (Number(stdout.trim().split('\n').at(-1)) * 1024) / 1e6;
  verdict('  peak memory, with its report', `${megabytes.toFixed(0)} MB`, 'under 500 MB', megabytes < 500);
}
