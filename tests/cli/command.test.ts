import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { writeAll } from '../../src/cli/files.ts';
import { STARTERS } from '../../src/cli/starters.ts';
import { progressLine } from '../../src/cli/terminal.ts';
import { parseStudy, runStudy } from '../../src/index.ts';
import { read, rectangle, ROOT, studyOf } from '../support/studies.ts';

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'brasier-'));
  writeFileSync(join(folder, 'store.json'), JSON.stringify(studyOf({ title: 'Store \x1b[2J', thresholds: [3, 8] })));
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.restoreAllMocks();
});

const brasier = (words, locale = 'C') =>
  spawnSync(process.execPath, [`${ROOT}dist/cli.js`, ...words.split(' ').filter(Boolean)], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: locale },
  });
const contentOf = (path) => readFileSync(join(folder, path), 'utf8');

test('run prints a summary, warns on standard error, and writes the report and the result', () => {
  const { status, stdout, stderr } = brasier('run store.json --out a/b');
  expect(status).toBe(0);
  expect(stdout).toMatch(/store, side 1 \(south\) +\d+\.\d +\d\.\d\*/);
  expect(stdout).toMatch(/Report: a.b.report.html\n$/);
  expect(stdout).not.toContain('\x1b');
  expect(stderr).toMatch(/^Warning: Distances under 10 m/);
  expect(readdirSync(join(folder, 'a/b'))).toEqual(['report.html', 'result.json']);
  expect(contentOf('a/b/result.json')).toBe(brasier('run store.json --json').stdout);
});

test('--strict also fails on a rule that applies and is not assessed', () => {
  const site = { boundary: rectangle(-60, -60, 130, 130) };
  const fires = [{ ...studyOf().fires[0], role: 'closed-cell' }];
  const study = { site, fires, thresholds: [8], requirements: [{ rules: 1510 }] };
  writeFileSync(join(folder, 'open.json'), JSON.stringify(studyOf(study)));
  writeFileSync(
    join(folder, 'declared.json'),
    JSON.stringify(studyOf({ ...study, declarations: [{ absent: ['outdoor-storage'] }] })),
  );
  const runs = ['open.json', 'open.json --strict', 'declared.json --strict'].map((words) => brasier(`run ${words}`));
  expect(runs.map(({ status }) => status)).toEqual([0, 1, 0]);
  expect(runs[0].stdout).toMatch(/NOT ASSESSED {2}Outdoor stock.*\n.*absent: \[outdoor-storage\].*\n.*not FLUMILOG/);
  expect(runs[2].stdout).toMatch(
    /NOT APPLICABLE {2}Outdoor stock.*\n.*The author declares.*\n {2}Every requirement that applies is met/,
  );
});

test('--json and check write nothing', () => {
  expect(JSON.parse(brasier('run store.json --json').stdout)).toMatchObject({ format: 1, scenarios: [{ id: 'all' }] });
  expect(brasier('check store.json')).toMatchObject({ status: 0, stdout: expect.stringMatching(/is valid/) });
  expect(readdirSync(folder)).toEqual(['store.json']);
});

test("the language is the flag's, else the study's, else the system's", () => {
  expect(brasier('run store.json --lang fr').stdout).toMatch(/côté 1 \(sud\) +\d+,\d/);
  expect(contentOf('store-results/report.html')).toContain('<html lang="fr">');
  expect(brasier('check store.json', 'fr_FR.UTF-8').stdout).toMatch(/is valid/);
  writeFileSync(join(folder, 'any.json'), JSON.stringify(studyOf({ language: undefined })));
  expect(brasier('check any.json', 'fr_FR.UTF-8').stdout).toMatch(/est valide/);
  expect(brasier('--help --lang fr').stdout).toMatch(/Commandes :/);
  expect(brasier('--lang fr run').stderr).toMatch(/il manque l’argument/);
});

test('a bad study gives every problem and status 2, and leaves earlier files as they were', () => {
  brasier('run store.json --out out');
  const before = contentOf('out/report.html');
  writeFileSync(
    join(folder, 'bad.yaml'),
    read('examples/store-extension.yaml').replace('5.25', '5 kg').replace('[existant]', '[existan]'),
  );
  const { status, stdout, stderr } = brasier('run bad.yaml --out out --lang en');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(
    /^bad.yaml:\d+:\d+: fires\[0\].flameHeight: got "5 kg".*\nbad.yaml:\d+:\d+: scenarios\[0\].fires\[0\]: unknown fire.*\n2 problems.*\n$/,
  );
  expect(contentOf('out/report.html')).toBe(before);
});

test.each([
  ['run nothing.yaml', /cannot read nothing.yaml: no such file/],
  ['run .', /it is a folder/],
  ['run store.json --out store.json', /expected a folder/],
  ['run result.json --out .', /is the study itself/],
  ['run store.json --lang de', /fr, en/],
  ['rnu store.json', /Did you mean run/],
  ['init store.json', /exists, and is left as it is/],
  ['', /Usage/],
])('"%s" gives status 2 and a plain message', (words, message) => {
  writeFileSync(join(folder, 'result.json'), contentOf('store.json'));
  const { status, stderr } = brasier(words);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(contentOf('result.json')).toBe(contentOf('store.json'));
});

test('a write that fails halfway leaves the old files whole, and no other', () => {
  mkdirSync(join(folder, 'out'));
  writeFileSync(join(folder, 'out/a'), 'old');
  expect(() => writeAll(join(folder, 'out'), { a: 'new', 'missing/b': 'new' })).toThrow(/cannot write/);
  expect([readdirSync(join(folder, 'out')), contentOf('out/a')]).toEqual([['a'], 'old']);
});

test.each(
  Object.keys(STARTERS).flatMap((name) => [
    [name, 'en'],
    [name, 'fr'],
  ]),
)('the starter %s runs in %s', (name, language) => {
  expect(brasier(`init mine.yaml --starter ${name} --lang ${language}`).status).toBe(0);
  expect(brasier('run mine.yaml').status).toBe(0);
  expect(contentOf('mine-results/report.html')).toContain(`lang="${language}"`);
});

test('a compartment reads its curve from beside the study, writes its own, and gives status 1 for a stated time that it misses', () => {
  const study = (
    member,
  ) => `{ format: 1, compartments: [{ id: hall, model: localised, rooms: [{ id: r, length: 9, width: 9, height: 3 }],
    fires: [{ area: 3, heatRelease: { file: fire.csv } }], members: [{ id: beam, sectionFactor: 200, utilisation: 0.7${member} }] }] }`;
  mkdirSync(join(folder, 'a'));
  writeFileSync(join(folder, 'a/free.yaml'), study(''));
  writeFileSync(join(folder, 'a/rated.yaml'), study(', requiredTime: 30 min'));
  expect(brasier('check a/free.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/free.yaml:2:.*fire.csv.*no such file/),
  });
  writeFileSync(join(folder, 'a/fire.csv'), 'Temps (min);Puissance (MW)\n0;0\n5;6,5\n50;0');
  expect(brasier('run a/free.yaml')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Peak power: 6.5 MW[^]*beam: does not hold. .* after \d/),
  });
  expect(brasier('run a/rated.yaml').status).toBe(1);
  expect(contentOf('a/rated-results/curves-hall.csv')).toMatch(/\n300,6500,/);
});

test('import writes a study that runs, lists what it leaves out, and never writes over a file', () => {
  writeFileSync(join(folder, 'shop.in'), read('tests/fixtures/two-floors.in'));
  expect(brasier('import shop.in')).toMatchObject({ status: 0, stderr: expect.stringMatching(/shop.in:27: &DEVC/) });
  expect(brasier('import shop.in')).toMatchObject({ status: 2, stderr: expect.stringMatching(/shop.yaml exists/) });
  expect(brasier('run shop.yaml')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Untenable from \d+ s in "Shop"/),
  });
  writeFileSync(join(folder, 'shop.yaml'), contentOf('shop.yaml').replace('duration:', 'stepBudget: 5\n    duration:'));
  expect(brasier('run shop.yaml')).toMatchObject({ status: 3, stdout: expect.stringMatching(/INCOMPLETE/) });
});

test('--version and schema print what they should', () => {
  expect(brasier('--version').stdout.trim()).toBe(JSON.parse(read('package.json')).version);
  expect(JSON.parse(brasier('schema').stdout).properties.fires.description).toMatch(/^What burns/);
});

test('progress shows only once a run has grown long', () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const { update } = progressLine('en');
  const progress = { scenario: 'bare', index: 1, count: 4, points: 2048 };
  update(progress);
  expect(write).not.toHaveBeenCalled();
  clock.mockReturnValue(3000);
  update(progress);
  expect(write.mock.calls[0][0]).toMatch(/^\[3 s\] Scenario 2\/4 \(bare\)/);
});

test('fuels lists the catalogue with its sources, shows one fuel, and suggests a name', () => {
  expect(brasier('fuels').stdout).toMatch(/diesel +gazole +0\.045 \[1\][^]*\[1\] NUREG-1805/);
  expect(JSON.parse(brasier('fuels FOD --json').stdout)).toMatchObject({ id: 'diesel' });
  expect(brasier('fuels gazol')).toMatchObject({ status: 2, stderr: expect.stringMatching(/did you mean "gazole"/) });
});

test('compare sets the methods side by side', () => {
  const fires = [{ id: 'bund', kind: 'pool', fuel: 'essence', footprint: rectangle(0, 0, 50, 50) }];
  writeFileSync(join(folder, 'bund.json'), JSON.stringify(studyOf({ fires })));
  expect(brasier('compare bund.json').stdout).toMatch(
    /yellow-book[^]*gtdli[^]*best-estimate[^]*IT 89.* 96\.9 +73\.1 +59\.5/,
  );
  expect(JSON.parse(brasier('compare bund.json --json').stdout)[0].methods).toHaveLength(5);
  expect(brasier('compare store.json').stderr).toMatch(/pool|tank/);
});

test('a long run, shared among threads, gives the result of the library', async () => {
  const text = read('tests/fixtures/format-1-fuels.yaml');
  writeFileSync(join(folder, 'long.yaml'), text);
  expect(brasier('run long.yaml --out out').status).toBe(0);
  expect(contentOf('out/result.json') === `${JSON.stringify(await runStudy(parseStudy(text)))}\n`).toBe(true);
}, 60_000);

test('an unmet requirement gives status 1, and solve writes a study that meets it beside the original', () => {
  const text = `# Mine\n${stringify(
    studyOf({
      thresholds: [5],
      targets: [{ id: 'pump', position: [5, 12] }],
      requirements: [{ under: 5, at: 'pump' }],
      solve: {
        walls: [
          {
            id: 'wall',
            line: [
              [0, 11],
              [10, 11],
            ],
            maxHeight: 4,
          },
        ],
      },
    }),
  )}`;
  writeFileSync(join(folder, 'a.yaml'), text);
  writeFileSync(join(folder, 'low.yaml'), text.replace('maxHeight: 4', 'maxHeight: 1'));
  expect(brasier('run a.yaml')).toMatchObject({ status: 1, stdout: expect.stringMatching(/not met/i) });
  expect(brasier('solve a.yaml').status).toBe(0);
  expect(contentOf('a.yaml')).toBe(text);
  expect(contentOf('a-solved.yaml')).toMatch(/^# Mine\n/);
  expect(contentOf('a-solved-results/solution.html')).toContain('<svg');
  expect(brasier('run a-solved.yaml').status).toBe(0);
  expect(brasier('solve a.yaml')).toMatchObject({ status: 2, stderr: expect.stringContaining('a-solved.yaml') });
  expect(brasier('solve low.yaml')).toMatchObject({ status: 1, stdout: expect.stringContaining('pump') });
  expect(readdirSync(folder)).not.toContain('low-solved.yaml');
});
