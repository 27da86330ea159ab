import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { fluxField, parseStudy, runStudy, StudyError, studyJsonSchema, wallViewFactors } from '../../src/index.ts';
import * as library from '../../src/index.ts';
import { fire, read, rectangle, scenarioOf, studyOf, wall } from '../support/studies.ts';

const target = (position, model) => ({ id: 't', position, model });

test('a scenario overrides the atmosphere and the receiver key by key, and the trace tells defaults from stated values', async () => {
  const { scenarios } = await runStudy(
    studyOf({
      atmosphere: { transmissivity: 0.5 },
      receiver: { height: 0, model: { normal: [0, -2, 0] } },
      targets: [target([5, 20])],
      scenarios: [
        { id: 'usual' },
        { id: 'own', atmosphere: { transmissivity: 'brzustowski', relativeHumidity: 30.5 }, receiver: { height: 5 } },
      ],
    }),
  );
  const bare = 60 * wallViewFactors({ width: 5, height: 5, distance: 12 }).vertical;
  expect(scenarios[0].targets[0].flux).toBeCloseTo(0.5 * bare, 10);
  expect(scenarios[1].targets[0].flux).toBeCloseTo(0.79 * (100 / 12) ** (1 / 16) * bare, 10);
  const origins = ({ trace }) => Object.fromEntries(trace.map(({ name, origin }) => [name, origin]));
  expect(scenarios.map(origins)).toMatchObject([
    { relativeHumidity: 'default' },
    { relativeHumidity: 'stated', temperature: 'default' },
  ]);
});

test('each fire has its own transmissivity and its own share', async () => {
  const fires = [
    fire('near', {
      line: [
        [0, 0],
        [10, 0],
      ],
    }),
    fire(
      'far',
      {
        line: [
          [-30, -20],
          [0, -20],
        ],
      },
      9,
      80,
    ),
  ];
  const { targets } = await scenarioOf({ fires, targets: [target([0, 15, 0], { normal: [0, -1, 0] })] });
  const share = (power, wall) =>
    power * wallViewFactors(wall).vertical * 0.79 * (3050 / 70 / wall.distance) ** (1 / 16);
  const expected = [
    share(30, { width: 10, height: 5, distance: 15 }),
    share(80, { width: 30, height: 9, distance: 35 }),
  ];
  expect(targets[0].shares).toMatchObject(
    expected.map((flux, i) => ({ fire: fires[i].id, flux: expect.closeTo(flux, 10) })),
  );
  expect(targets[0].flux).toBeCloseTo(expected[0] + expected[1], 10);
});

test('the cube follows the longest side of the first fire, so turning a study changes no distance', async () => {
  const [straight, turned] = await Promise.all(
    [0, 37].map((angle) => scenarioOf({ fires: [fire('f', rectangle(652_000, 6_861_000, 8, 20, angle))] })),
  );
  expect(turned.receiver.angle).toBeCloseTo(37, 6);
  turned.distances.forEach(({ distance }, i) =>
    expect(distance ?? -1).toBeCloseTo(straight.distances[i].distance ?? -1, 3),
  );
  turned.zones.forEach(({ area }, i) =>
    expect(Math.abs(area - straight.zones[i].area)).toBeLessThanOrEqual(0.002 * area),
  );
});

test('the hash follows the content and not the writing, and a result survives JSON', async () => {
  const text = read('examples/store-extension.yaml').replace(/^scenarios:[^]*/m, 'sections: []');
  const run = (each) => runStudy(parseStudy(each));
  const [result, rewritten, changed] = await Promise.all(
    [text, `# note\n${text.replace('5.5', '550 cm')}`, text.replace('5.5', '5.6')].map(run),
  );
  expect(rewritten).toEqual(result);
  expect(changed.studyHash).not.toBe(result.studyHash);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

describe('a warning is given for', () => {
  const bank = { site: { ground: [{ footprint: rectangle(5, -5, 20, 20), level: 2 }] }, receiver: { model: 'worst' } };
  test.each([
    ['near-field', 'targets[0]', { targets: [target([5, 12, 1])] }],
    ['inside-flame', 'targets[0]', { targets: [target([5, 4, 1])] }],
    [
      'inside-screen',
      'targets[0]',
      { targets: [target([5, 31, 1])], screens: [{ id: 'b', footprint: rectangle(0, 30, 9, 9), height: 3 }] },
    ],
    ['inside-ground', 'targets[0]', { ...bank, targets: [target([20, 12, 1.8])] }],
    ['above-flame', 'targets[0]', { targets: [target([5, 4, 20])] }],
    ['above-flame', 'receiver', { receiver: { height: 6 } }],
    [
      'under-flame',
      'targets[0]',
      { fires: [fire('f', rectangle(0, 0, 9, 9), 5, 30, { base: 15 })], targets: [target([5, 4, 1])] },
    ],
    ['screen-in-flame', 'screens[0]', { screens: [wall('w', [0, 7.98], [10, 7.98], 6)] }],
    ['uneven-ground', 'fires[0]', bank],
    ['below-ground', 'fires[0].base', { fires: [fire('f', rectangle(0, 0, 9, 9), 5, 30, { base: -1 })] }],
    ['humidity-as-fraction', 'atmosphere.relativeHumidity', { atmosphere: { relativeHumidity: 0.7 } }],
    ['wind-ignored', 'fires[0]', { atmosphere: { wind: { speed: 5, from: 270 } } }],
    [
      'transmissivity-range',
      'atmosphere.transmissivity',
      { atmosphere: { transmissivity: 'bagster' }, targets: [target([5, 200])] },
    ],
    ['emissive-power', 'fires[0].emissivePower', { fires: [fire('f', rectangle(0, 0, 1, 1), 2, 900)] }],
    ['fire-outside-site', 'fires[0]', { site: { boundary: rectangle(50, 50, 20, 20) } }],
    [
      'unused-fire',
      'fires[1]',
      { fires: ['a', 'b'].map((id) => fire(id, rectangle(0, 0, 5, 5))), scenarios: [{ id: 's', fires: ['a'] }] },
    ],
    [
      'outside-projection',
      'site.crs',
      { site: { crs: 'Lambert 93' }, fires: [fire('f', rectangle(6_861_000, 652_000, 9, 9))] },
    ],
    ['cliff', 'site.ground[0].level', { site: { ground: [{ footprint: rectangle(-20, -20, 50, 50), level: 212.4 }] } }],
    ['floating', 'fires[0].base', { fires: [fire('f', rectangle(0, 0, 9, 9), 5, 30, { base: 212.4 })] }],
    ['above-emissive-power', 'targets[0]', { targets: [target([5, 8.1])] }],
    ['above-emissive-power', 'thresholds', { thresholds: [33] }],
    ['threshold-left-out', 'thresholds', { thresholds: [8], site: { boundary: rectangle(-9, -9, 50, 50) } }],
    ['maybe-degrees', 'fires[0].footprint', { fires: [fire('f', rectangle(2.3522, 48.8566, 10, 8))] }],
  ])('%s at %s', async (code, path, stated) => {
    const { warnings } = await runStudy(studyOf({ thresholds: [2], ...stated }));
    expect(warnings).toContainEqual(expect.objectContaining({ code, path }));
  });

  test('nothing in a plain study', async () => {
    const stated = {
      thresholds: [2],
      targets: [target([5, 30])],
      screens: [wall('w', [0, 8], [10, 8], 1)],
      site: { boundary: rectangle(-9, -9, 50, 50) },
    };
    expect((await runStudy(studyOf(stated))).warnings).toEqual([]);
  });
});

describe('the library', () => {
  test('exports what it promises to keep, and no more', () => {
    const closedForms = ['cylinderViewFactors', 'pointSourceFlux', 'rectangleViewFactor', 'wallViewFactors'];
    const studies = [
      'StudyError',
      'compareMethods',
      'curveFiles',
      'fluxField',
      'htmlReport',
      'importCfast',
      'parseStudy',
      'rewriteStudy',
      'runStudy',
      'solutionReport',
      'solveStudy',
      'studyJsonSchema',
      'version',
    ];
    const files = ['exportFormatsOf', 'exportStudy', 'importPlan', 'listLayers', 'openStudy', 'readPictures'];
    expect(Object.keys(library).sort()).toEqual(
      [...closedForms, ...studies, ...files, 'sampleStudy', 'sweepReport', 'sweepStudy'].sort(),
    );
  });

  test('checks a study that a program has changed', async () => {
    const study = studyOf();
    await expect(runStudy({ ...study, fires: [{ ...study.fires[0], flameHeight: NaN }] })).rejects.toThrow(StudyError);
  });

  test('refuses points, models and scenarios that would give a wrong number', () => {
    const field = fluxField(studyOf());
    expect(() => fluxField(studyOf(), 'bare')).toThrow(/among all, got "bare"/);
    expect(() => field.at([5, 20])).toThrow(/3 numbers, got 2/);
    expect(() => field.at([5, NaN, 1])).toThrow(/finite/);
    expect(() => field.at([5, 20, 1], 'sphere')).toThrow(/cube, vertical-horizontal, worst/);
    expect(() => field.at([5, 20, 1], { normal: [0, 0, 0] })).toThrow(/non-zero/);
    expect(() => field.sample([1, 2, 3, 4])).toThrow(/got 4/);
    expect(() => field.sample([1, 2, 3], [0, 0, 0])).toThrow(/non-zero/);
    expect([...field.sample([5, 20, 1, 5, 4, 1])]).toEqual([field.at([5, 20, 1]), 30]);
    expect(field.sample([])).toHaveLength(0);
  });
});

describe('the sample of format 1, which uses every key', () => {
  const text = read('tests/fixtures/format-1.yaml');

  test('opens whole and runs', async () => {
    expect(parseStudy(text)).toEqual(parse(text));
    expect((await runStudy(parseStudy(text))).scenarios).toHaveLength(3);
  });

  test('opens whole with its fuels, and fits the JSON Schema', () => {
    const withFuels = read('tests/fixtures/format-1-fuels.yaml');
    expect(parseStudy(withFuels)).toEqual(parse(withFuels));
    expect(new Ajv({ allowUnionTypes: true }).compile(studyJsonSchema())(parse(withFuels))).toBe(true);
  });

  test('fits the JSON Schema, which refuses a wrong key or size', () => {
    const fits = new Ajv({ allowUnionTypes: true }).compile(studyJsonSchema());
    expect(fits(parse(text))).toBe(true);
    expect(fits(parse(text.replace('flameHeight: 9', 'flameHeight: 9 m')))).toBe(true);
    expect(fits(parse(text.replace('flameHeight: 9', 'flameHeight: -9')))).toBe(false);
    expect(fits(parse(text.replace('flameHeight: 9,', '')))).toBe(false);
    expect(fits(parse(text.replace('diameter', 'radius')))).toBe(false);
  });
});
