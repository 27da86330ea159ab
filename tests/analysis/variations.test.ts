import { describe, expect, test } from 'vitest';
import { htmlReport, openStudy, parseStudy, runStudy, sampleStudy, sweepReport, sweepStudy } from '../../src/index.ts';
import { fire, inZone, problemsOf, read, rectangle, rowsOf, studyOf } from '../support/studies.ts';

describe('a sweep', () => {
  test('gives the table of the forest front', async () => {
    const { cases } = await sweepStudy(parseStudy(read('examples/forest-sweep.yaml')));
    const expected = rowsOf('tests/fixtures/forest-front-expected.csv');
    expect(cases.map(({ inputs }) => inputs[0])).toEqual(expected.map(([distance]) => distance));
    expected.forEach(([, groundBare, groundWalled, topBare, topWalled], index) =>
      [groundBare, topBare, groundWalled, topWalled].forEach((flux, i) =>
        expect(Math.abs(cases[index].values[i] - flux)).toBeLessThan(0.011),
      ),
    );
  });

  test('warns of steel that is still heating in the cases where a run does', async () => {
    const compartmentFor = (duration) => ({
      id: 'hall',
      model: 'localised',
      duration,
      rooms: [{ id: 'room', length: 20, width: 20, height: 4 }],
      fires: [
        {
          diameter: 2,
          heatRelease: [
            [0, 2000],
            [9000, 2000],
          ],
        },
      ],
      members: [{ id: 'beam', sectionFactor: 200, utilisation: 0.1 }],
    });
    const studyFor = (duration, more) =>
      parseStudy(JSON.stringify({ format: 1, compartments: [compartmentFor(duration)], ...more }));
    const ofHeating = ({ warnings }) => warnings.filter(({ code }) => code === 'still-heating');
    expect(ofHeating(await runStudy(studyFor(120)))).toHaveLength(1);
    expect(ofHeating(await runStudy(studyFor(7200)))).toEqual([]);
    const sweep = { vary: [{ path: 'compartments.hall.duration', values: [120, 7200, 8000] }] };
    expect(ofHeating(await sweepStudy(studyFor(7200, { sweep })))).toMatchObject([{ count: 1 }]);
  });

  const store = JSON.stringify([fire('store', rectangle(0, 0, 10, 8))]);
  const heightsIn = async (table) => {
    const text = `format: 1\nfires: ${store}\nsweep: { file: cases.csv }`;
    const readFile = () => new TextEncoder().encode(table);
    const { cases } = await sweepStudy(await openStudy(text, { language: 'en', readFile }));
    return cases.map(({ inputs }) => inputs[0]);
  };

  test.each([
    ['name,fires.store.flameHeight (cm)\na,250.5\nb,"1,200"', [2.505, 12]],
    ['name;fires.store.flameHeight (cm)\na;250,5\nb;1.200', [2.505, 12]],
    ['name;fires.store.flameHeight\na;2\nb;1,250', [2, 1.25]],
    ['name,fires.store.flameHeight\na,2\nb,1.250 m', [2, 1.25]],
  ])('tells thousands from decimals by the rest of its table: %j', async (table, heights) => {
    expect(await heightsIn(table)).toEqual(heights.map((height) => expect.closeTo(height, 9)));
  });

  test('refuses a number that can be read two ways', async () => {
    await expect(heightsIn('name,fires.store.flameHeight (cm)\na,250\nb,"1,200"')).rejects.toThrow(
      /case 2: "1,200" can be read two ways/,
    );
    for (const values of ['["1,200 cm"]', '[2,5, 3,5]'])
      expect(
        problemsOf(
          `format: 1\nfires: ${store}\nsweep: { vary: [{ path: fires.store.flameHeight, values: ${values} }] }`,
        ),
      ).toMatchObject([{ message: expect.stringContaining('two ways') }]);
  });

  test('crosses rows, ranges and lists, and each case is the study so changed', async () => {
    const study = parseStudy(read('tests/fixtures/format-1-variations.yaml'));
    const { cases, outputs, failed } = await sweepStudy(study);
    expect([cases.length, failed]).toEqual([12, 0]);
    expect(cases[9].inputs).toEqual([8, 25, 3, 1]);
    const [{ targets, distances }] = (
      await runStudy({
        ...study,
        uncertainty: undefined,
        fires: [{ ...study.fires[0], flameHeight: 8, emissivePower: 25 }],
        atmosphere: { transmissivity: 1 },
      })
    ).scenarios;
    const found = (kind) => cases[9].values.filter((_, index) => outputs[index].kind === kind);
    expect(found('flux')[0]).toBeCloseTo(targets[0].flux, 6);
    expect(found('distance')).toHaveLength(distances.length);
    distances.forEach(({ distance }, index) => expect(found('distance')[index]).toBeCloseTo(distance ?? 0, 1));
    expect((await sampleStudy(study)).failed).toBe(0);
  });

  test('reads the units of a range, and takes a step for a difference', async () => {
    const vary = [{ path: 'atmosphere.temperature', from: '273.15 K', to: 20, step: '10 K' }];
    const { cases } = await sweepStudy(studyOf({ sweep: { vary, outputs: ['distances'] } }));
    expect(cases.map(({ inputs }) => inputs[0])).toEqual([0, 10, 20]);
  });

  test('shows the one side that a wall changes, under the name of the input', async () => {
    const study = studyOf({
      thresholds: [3],
      screens: [
        {
          id: 'north',
          footprint: {
            line: [
              [0, 11],
              [10, 11],
            ],
          },
          height: 1,
        },
      ],
      sweep: { vary: [{ path: 'screens.north.height', values: [2, 4] }] },
    });
    const html = sweepReport(study, await sweepStudy(study, { language: 'fr' }));
    expect([...new Set(html.match(/côté \d/g))]).toEqual(['côté 3']);
    expect(html).toMatch(/north\s› Hauteur \(m\)/);
  });

  test('keeps a case that cannot be computed, with its cause', async () => {
    const { cases, failed } = await sweepStudy(
      studyOf({
        screens: [
          {
            id: 'wall',
            footprint: {
              line: [
                [0, 12],
                [10, 12],
              ],
            },
            height: 3,
          },
        ],
        sweep: { vary: [{ path: 'screens.wall.footprint.line.1.x', values: [10, 0, 5] }] },
      }),
    );
    expect(failed).toBe(1);
    expect(cases.map(({ failure }) => failure)).toEqual([null, expect.stringContaining('screens[0]'), null]);
  });
});

describe('sampling, against a closed form', () => {
  // Two flames face to face, and a level receiver between them: its flux is a sum of normal variables.
  const level = (height, half, distance) => {
    const slant = Math.hypot(height, distance);
    return (Math.atan(half / distance) - (distance / slant) * Math.atan(half / slant)) / Math.PI;
  };
  const north = level(10, 10, 8);
  const south = level(10, 10, 12);
  const mean = 40 * north + 50 * south;
  const deviation = Math.hypot(4 * north, 5 * south);
  const SCORES = [-1.644854, 0, 1.644854, 2.326348];
  const stated = (uncertainty) =>
    studyOf({
      atmosphere: { transmissivity: 1 },
      receiver: { height: 0, model: { normal: [0, 0, 1] } },
      thresholds: [mean],
      fires: [fire('north', rectangle(-10, 8, 20, 2), 10, 40), fire('south', rectangle(-10, -14, 20, 2), 10, 50)],
      targets: [{ id: 'tank', position: [0, 0, 0] }],
      // Passed one time in ten.
      requirements: [{ under: mean + 1.281552 * deviation, at: 'tank' }],
      uncertainty: {
        inputs: [
          { path: 'fires.north.emissivePower', distribution: 'normal', deviation: 4 },
          { path: 'fires.south.emissivePower', distribution: 'normal', deviation: 5 },
          { path: 'atmosphere.relativeHumidity', distribution: 'uniform', min: 10, max: 90 },
        ],
        ...uncertainty,
      },
    });

  test.each(['latin-hypercube', 'sobol'])(
    '%s finds the percentiles, the chance of failing and what matters',
    async (method) => {
      const { outputs, failed } = await sampleStudy(
        stated({ method, samples: 2048, outputs: ['targets', 'requirements'] }),
      );
      const [flux, fails] = ['flux', 'requirement-fails'].map((kind) => outputs.find((each) => each.kind === kind));
      expect(failed).toBe(0);
      expect(flux.mean / mean).toBeCloseTo(1, 3);
      expect(Math.abs(flux.deviation / deviation - 1)).toBeLessThan(0.02);
      flux.percentiles.forEach(({ value, low, high }, index) => {
        const exact = mean + SCORES[index] * deviation;
        expect(Math.abs(value / exact - 1)).toBeLessThan(0.01);
        expect(low <= exact && exact <= high).toBe(true);
      });
      expect(flux.influences[2]).toBe(0);
      // The 2.5 % quantile, and the median.
      expect(flux.quantiles[0] / (mean - 1.959964 * deviation)).toBeCloseTo(1, 2);
      expect(flux.quantiles[19] / mean).toBeCloseTo(1, 2);
      expect(Math.abs(fails.probability.value - 0.1)).toBeLessThan(0.01);
      [(4 * north) ** 2, (5 * south) ** 2, 0].forEach((variance, index) =>
        expect(Math.abs(flux.influences[index] - variance / deviation ** 2)).toBeLessThan(0.04),
      );
    },
  );

  test('a point that reaches a threshold half the time lies between the 5 % and 95 % contours', async () => {
    const [{ contours }] = (await sampleStudy(stated({ samples: 100, outputs: ['map'] }))).maps;
    const holds = (probability, point) =>
      inZone(contours.find((each) => each.probability === probability).geometry, point);
    expect([holds(0.05, [0, 0]), holds(0.95, [0, 0]), holds(0.95, [0, 5]), holds(0.05, [25, 0])]).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });
});

test("a member's chance of failing stands beside DIFISEK's target, unless its load is factored", async () => {
  const study = parseStudy(read('examples/office-uncertainty.yaml'));
  study.uncertainty.samples = 50;
  const reportOf = async () =>
    htmlReport(study, {
      ...(await runStudy(study, { language: 'en' })),
      uncertainty: await sampleStudy(study, { language: 'en' }),
    });
  study.compartments[0].fireLoad.reliability = { p1: 1e-6, life: 50 };
  // 7.23e-5 / (1e-6 × 96 m² × 50 years)
  expect(await reportOf()).toMatch(/>1\.51\s%</);
  study.compartments[0].fireLoad.areaFactor = 1.5;
  expect(await reportOf()).not.toMatch(/>1\.51\s%</);
});

test('the conclusion gives the share of samples that breach a requirement which the study meets', async () => {
  // Inside a flame, the flux is its emissive power.
  const study = studyOf({
    language: 'en',
    fires: [fire('store', rectangle(0, 0, 10, 10), 5, 30)],
    targets: [{ id: 'pump', position: [5, 5] }],
    requirements: [{ under: 35, at: 'pump' }],
    uncertainty: {
      samples: 40,
      outputs: ['requirements'],
      inputs: [{ path: 'fires.store.emissivePower', distribution: 'uniform', min: 20, max: 40 }],
    },
  });
  const result = { ...(await runStudy(study)), uncertainty: await sampleStudy(study) };
  expect(result.verdicts[0].status).toBe('met');
  expect(htmlReport(study, result).split('Signature')[0]).toMatch(
    /With the uncertain inputs.*: 25\.0\s% of the samples/,
  );
});

test("samples outside a model's range are counted, and warned of once", async () => {
  const study = parseStudy(read('examples/office-uncertainty.yaml'));
  // qt,d = 0.8 × 96 / 312 of the load, so it passes 1 000 MJ/m² at 4 062.5.
  const input = {
    path: 'compartments.office.fireLoad.characteristic',
    distribution: 'uniform',
    min: 3062.5,
    max: 5062.5,
  };
  const { warnings } = await sampleStudy(
    { ...study, uncertainty: { samples: 20, inputs: [input] } },
    { language: 'en' },
  );
  expect(warnings.filter(({ message }) => message.includes('qt,d'))).toEqual([
    expect.objectContaining({ code: 'outside-model', count: 10 }),
  ]);
});

describe('bad input', () => {
  const text = (rest) => JSON.stringify({ format: 1, fires: [fire('store', rectangle(0, 0, 10, 8))], ...rest });
  const drawing = (input) => ({ uncertainty: { inputs: [{ path: 'fires.store.flameHeight', ...input }] } });

  test.each([
    [{ sweep: { vary: [{ path: 'fires.store.flameHieght', values: [1] }] } }, /flameHeight/],
    [{ sweep: { vary: [{ path: 'fires.stroe.flameHeight', values: [1] }] } }, /store/],
    [{ sweep: { vary: [{ path: 'fires.store.flameHeight', values: [-1] }] } }, /-1|−1/],
    [{ sweep: { paths: ['fires.store.flameHeight', 'fires.*.flameHeight'], rows: [[1, 2]] } }, /twice/],
    [{ sweep: { paths: ['fires.store.flameHeight'], rows: [[1, 2]] } }, /expected 1 values/],
    [drawing({ distribution: 'uniform', min: -1, max: 4 }), /impossible/],
    [drawing({ distribution: 'normal', deviation: 20 }), /too much of it/],
    [drawing({ distribution: 'normal' }), /"deviation" is missing/],
    [drawing({ distribution: 'triangular', min: 6, max: 9 }), /the study’s value; expected a "mode" between/],
    [drawing({ distribution: 'normal', deviation: 0 }), /above 0/],
    [drawing({ distribution: 'normal', deviation: '3 kg' }), /unit of the input/],
    [drawing({ distribution: 'normal', deviation: '10 cm', min: 15, max: 20 }), /next to none/],
    [drawing({ path: 'fires.store.id', distribution: 'normal', deviation: 1 }), /./],
  ])('%j is refused', (rest, words) => {
    expect(problemsOf(text(rest))).toEqual([
      expect.objectContaining({
        path: expect.stringMatching(/^(sweep|uncertainty)\./),
        message: expect.stringMatching(words),
      }),
    ]);
  });

  test('a tail of impossible values is cut off, with a warning', async () => {
    const study = studyOf({
      uncertainty: {
        ...drawing({ distribution: 'normal', deviation: 2.5 }).uncertainty,
        samples: 200,
        outputs: ['distances'],
      },
    });
    const heights = [];
    expect((await sampleStudy(study, { onCase: ({ inputs }) => heights.push(inputs[0]) })).failed).toBe(0);
    expect(Math.min(...heights)).toBeGreaterThan(0);
    expect((await runStudy(study)).warnings.map(({ code }) => code)).toContain('truncated');
  });
});
