import { describe, expect, test } from 'vitest';
import { harmOf } from '../../../src/features/assessment/model/dose.ts';
import { gravityOf, probabilityClassOf, riskOf } from '../../../src/features/assessment/model/gravity.ts';
import { fluxField, htmlReport, runStudy } from '../../../src/index.ts';
import { fire, rectangle, scenarioOf, studyOf, wall } from '../../support/studies.ts';

describe('gravity, at each limit of annex 3', () => {
  const above = (limit) => limit * (1 + 1e-9);
  const below = (limit) => limit * (1 - 1e-9);

  test.each([
    [null, null],
    [0, 'moderate'],
    [below(1), 'moderate'],
    [1, 'serious'],
    [below(10), 'serious'],
    [10, 'major'],
    [below(100), 'major'],
    [100, 'catastrophic'],
    [1000, 'catastrophic'],
    [above(1000), 'disastrous'],
  ])('%s people under irreversible effects: %s', (people, level) => {
    expect(gravityOf([people, null, null])).toBe(level);
  });

  test.each([
    [0, 'serious'],
    [1, 'serious'],
    [above(1), 'major'],
    [below(10), 'major'],
    [10, 'catastrophic'],
    [100, 'catastrophic'],
    [above(100), 'disastrous'],
  ])('%s under lethal effects: %s', (people, level) => {
    expect(gravityOf([0, people, null])).toBe(level);
  });

  test.each([
    [0, 'serious'],
    [1e-6, 'major'],
    [1, 'major'],
    [above(1), 'catastrophic'],
    [below(10), 'catastrophic'],
    [10, 'disastrous'],
  ])('%s under significant lethal effects: %s', (people, level) => {
    expect(gravityOf([0, 0, people])).toBe(level);
  });

  test('the worst column decides, and rounding does not', () => {
    expect(gravityOf([500, 0.5, 0])).toBe('catastrophic');
    expect(
      gravityOf([
        Array(10)
          .fill(0.1)
          .reduce((sum, each) => sum + each),
        null,
        null,
      ]),
    ).toBe('serious');
  });

  test('a frequency on a limit stays in the less likely class', () => {
    const classes = [1e-5, 1e-4, 1e-3, 1e-2].flatMap((limit) => [limit, above(limit)]).map(probabilityClassOf);
    expect(classes.join('')).toBe('EDDCCBBA');
  });

  test('the grid never eases as a scenario gets graver or likelier', () => {
    const levels = ['moderate', 'serious', 'major', 'catastrophic', 'disastrous'];
    const grid = levels.map((level) =>
      [...'EDCBA'].map((name) => ['acceptable', 'mmr-1', 'mmr-2', 'unacceptable'].indexOf(riskOf(level, name))),
    );
    for (const row of [...grid, ...grid.map((_, column) => grid.map((each) => each[column]))])
      expect(row).toEqual(row.toSorted());
    expect([grid[0][0], grid[4][4]]).toEqual([0, 3]);
  });
});

describe('people off site', () => {
  // The zones of a round flame are discs, which the boundary cuts in half.
  const round = {
    fires: [fire('pool', { circle: { x: 0, y: 0, diameter: 20 } }, 25, 60)],
    receiver: { model: 'worst' },
    site: { boundary: rectangle(-200, -200, 400, 200) },
    thresholds: [3, 5, 8],
    gravity: { land: 'frequented-land' },
  };
  const radiiOf = ({ zones }) => zones.map(({ reach }) => 10 + reach.distance);

  test('are counted by the hectare, by the km and whole, each zone with those within it', async () => {
    const scenario = await scenarioOf({
      ...round,
      scenarios: [{ id: 's', probability: 2e-4 }],
      surroundings: [
        {
          id: 'road',
          kind: 'road',
          footprint: {
            line: [
              [-300, 12],
              [300, 12],
            ],
          },
          traffic: 10_000,
        },
        { id: 'flats', kind: 'dwelling', footprint: rectangle(0, 45, 300, 10), dwellings: 4 },
        { id: 'office', kind: 'own-building', footprint: rectangle(15, -9, 5, 5), height: 3 },
      ],
    });
    const radii = radiiOf(scenario);
    expect(radii.map((radius) => radius > 45)).toEqual([true, false, false]);
    radii.forEach((radius, index) => {
      const land = (10 * Math.PI * radius ** 2) / 2e4;
      const road = 0.4 * 100 * 2e-3 * Math.sqrt(radius ** 2 - 144);
      expect(scenario.gravity.zones[index].people / (land + road + (index === 0 ? 10 : 0))).toBeCloseTo(1, 2);
    });
    expect(scenario.gravity).toMatchObject({ level: 'catastrophic', probability: 'C', risk: 'unacceptable' });
  });

  test('land that is described is not counted twice', async () => {
    const field = (id, density) => ({ id, kind: 'open-land', footprint: rectangle(0, 0, 200, 200), density });
    const scenario = await scenarioOf({ ...round, surroundings: [field('fair', 100), field('again', 50)] });
    const quarter = (Math.PI * radiiOf(scenario)[0] ** 2) / 4e4;
    expect(scenario.gravity.zones[0].people / (110 * quarter)).toBeCloseTo(1, 2);
  });

  test('a building whose people are not given is named, and zones that stay on site have no gravity', async () => {
    const school = { id: 'school', kind: 'public-building', position: [0, 20], height: 4 };
    const { scenarios, warnings } = await runStudy(studyOf({ ...round, surroundings: [school] }));
    expect(scenarios[0].gravity.uncounted).toEqual(['school']);
    expect(warnings.map(({ code }) => code)).toContain('uncounted');
    const wide = await scenarioOf({ ...round, site: { boundary: rectangle(-200, -200, 400, 400) } });
    expect(wide.gravity).toMatchObject({ level: null, risk: null });
  });
});

describe('a dose', () => {
  test('reaches a threshold when it equals it', () => {
    expect([599.9, 600, 999.9, 1000, 1800].map(harmOf)).toEqual([null, 'SEI', 'SEI', 'SEL', 'SELS']);
  });

  test('of a stated exposure comes with the effects in words', async () => {
    const study = studyOf({
      fires: [fire('a', rectangle(0, 0, 9, 9), 5, 8)],
      targets: [{ id: 't', position: [4, 4], exposure: '1 min' }],
    });
    const result = await runStudy(study);
    expect(result.scenarios[0].targets[0]).toMatchObject({ dose: expect.closeTo(16 * 60, 6), harm: 'SEI' });
    expect(htmlReport(study, result)).toContain('a tank needs cooling');
  });

  test('of someone who runs from a small flame is the integral of an inverse square', async () => {
    // From afar, a 0.1 m square gives E A / (π r²).
    const { escapes } = await scenarioOf({
      atmosphere: { transmissivity: 1 },
      receiver: { height: 0.05, model: 'worst' },
      fires: [
        fire(
          'spark',
          {
            line: [
              [-0.05, 0],
              [0.05, 0],
            ],
          },
          0.1,
          300,
        ),
      ],
      escapes: [
        {
          id: 'run',
          path: [
            [0, 4],
            [0, 10],
            [0, 40],
          ],
          speed: 2,
          delay: 7,
        },
      ],
    });
    const strength = (3 / Math.PI) ** (4 / 3);
    const expected = strength * (7 * 4 ** (-8 / 3) + (0.6 * (4 ** (-5 / 3) - 40 ** (-5 / 3))) / 2);
    expect(escapes[0].dose / expected).toBeCloseTo(1, 2);
    expect(escapes[0].history.time.at(-1)).toBeCloseTo(25, 6);
  });

  test('counts a beam that is crossed in under a second, and warns of a path that ends in the heat', async () => {
    const screens = [wall('left', [-30, 9], [4.5, 9], 9), wall('right', [5.5, 9], [40, 9], 9)];
    const escapes = [
      {
        id: 'past',
        path: [
          [-20, 9.5],
          [30, 9.5],
        ],
      },
      {
        id: 'short',
        path: [
          [5, -1],
          [5, -3],
        ],
      },
    ];
    const study = studyOf({ screens, escapes });
    const { scenarios, warnings } = await runStudy(study);
    const field = fluxField(study);
    let sum = 0;
    for (let x = -19.995; x < 30; x += 0.01) sum += (field.at([x, 9.5, 1.8]) ** (4 / 3) * 0.01) / 2.5;
    expect(scenarios[0].escapes[0].dose / sum).toBeCloseTo(1, 2);
    expect(warnings.filter(({ code }) => code === 'no-shelter').map(({ path }) => path)).toEqual(['escapes[1].path']);
  });
});
