import { describe, expect, test } from 'vitest';
import { compareMethods, fluxField, runStudy } from '../../../src/index.ts';
import { circle, codesOf, expectWithin, modelOf, pool, traced } from '../../support/fires.ts';
import { fire, rectangle, scenarioOf, solve, studyOf, wall } from '../../support/studies.ts';

const tank = (rest) => pool({ id: 'tank', kind: 'tank', height: 12, ...rest });

describe('a pool', () => {
  test('reports its power, and how long a volume or a mass lasts', () => {
    expect(modelOf(pool()).duration).toBeNull();
    expectWithin(modelOf(pool()).power, 0.055 * 43_700 * 100 * Math.PI, 1e-9);
    expectWithin(modelOf(pool({ volume: 100 })).duration, 74_000 / (0.055 * 100 * Math.PI), 1e-9);
    expectWithin(modelOf(pool({ mass: '74 t' })).duration, 74_000 / (0.055 * 100 * Math.PI), 1e-9);
  });

  test('burns only the part of its bund that tanks leave free', () => {
    const bund = pool({ footprint: rectangle(-20, -15, 40, 30) });
    const fires = [bund, tank({ footprint: circle(10) }), tank({ id: 'astride', footprint: circle(8, 20, 0) })];
    expectWithin(modelOf(bund, { fires }).power, 0.055 * 43_700 * (1200 - 25 * Math.PI - 8 * Math.PI), 1e-3);
  });

  test('spreads from a volume, or until it burns as fast as it leaks', () => {
    const spilt = (spill) => modelOf(pool({ footprint: undefined, spill: { x: 3, y: 4, ...spill } }));
    expect(spilt({ volume: Math.PI, depth: '4 cm' }).shape).toEqual({
      kind: 'circle',
      centre: [3, 4],
      radius: expect.closeTo(5, 9),
    });
    expectWithin(spilt({ volume: 10 }).duration, (740 * 0.01) / 0.055, 1e-6);
    expectWithin(spilt({ rate: 0.055 * 100 * Math.PI }).shape.radius, 10, 1e-6);
    expectWithin(spilt({ rate: 0.01 }).power, 0.01 * 43_700, 1e-5);
  });
});

describe('a tank', () => {
  test('is a flame on a screen', () => {
    const stated = { flameLength: 25, emissivePower: 50 };
    const air = { atmosphere: { transmissivity: 1 } };
    const byKind = fluxField(studyOf({ ...air, fires: [tank(stated)] }));
    const screens = [{ id: 'shell', footprint: circle(20), height: 12 }];
    const byHand = fluxField(studyOf({ ...air, fires: [fire('flame', circle(20), 25, 50, { base: 12 })], screens }));
    for (const position of [
      [11, 0, 1],
      [30, 5, 1.8],
      [0, 15, 20],
    ])
      expect(byKind.at(position)).toBe(byHand.at(position));
  });

  test('shields from another fire when it is not burning', () => {
    const fires = [fire('store', rectangle(-40, -2, 4, 4)), tank()];
    const study = studyOf({ fires, scenarios: [{ id: 'store', fires: ['store'], screens: [] }] });
    expect(fluxField(study).at([15, 0, 1.8])).toBe(0);
    expect(fluxField(study).at([0, 20, 1.8])).toBeGreaterThan(0);
  });
});

describe('a stock', () => {
  const stock = (rest) => ({ id: 'stock', kind: 'stock', fuel: 'goods', footprint: rectangle(0, 0, 60, 30), ...rest });
  const fuels = [
    { id: 'a', burningRate: 0.02, heatOfCombustion: 18, density: 500, family: 'sooty' },
    { id: 'b', burningRate: 0.04, heatOfCombustion: 40, density: 1000 },
    {
      id: 'goods',
      mixture: [
        { fuel: 'a', share: 75 },
        { fuel: 'B', share: 25 },
      ],
    },
  ];
  const thomas = (rate) => 42 * 40 * (rate / 1.161 / Math.sqrt(9.81 * 40)) ** 0.61;

  test('weighs its mixture by mass, and scales its burning rate by the floor in use', () => {
    const model = modelOf(stock({ floorShare: 0.6, mass: 27_000 }), { fuels });
    expectWithin(model.power, 0.6 * 0.025 * 23_500 * 1800, 1e-9);
    expectWithin(model.flameHeight, thomas(0.015), 1e-9);
    expectWithin(model.duration, 1000, 1e-9);
  });

  test('has its flame capped, and is told so when the cap is a default', () => {
    const capped = (rest) => modelOf(stock(rest), { fuels });
    expect(capped({ storageHeight: 6 }).flameHeight).toBe(9);
    expect(codesOf(capped({ storageHeight: 6 }))).toContain('flame-capped');
    expect(capped({ ridgeHeight: 6 }).flameHeight).toBe(18);
    expect(capped({ ridgeHeight: 6, flameCap: 2.5 })).toMatchObject({ flameHeight: 15, remarks: [] });
    expectWithin(capped({ ridgeHeight: 30 }).flameHeight, thomas(0.025), 1e-9);
    expect(capped({ storageHeight: 6, flameHeight: 20 }).flameHeight).toBe(20);
  });
});

describe('a point source', () => {
  const point = {
    id: 'point',
    kind: 'point',
    footprint: circle(4),
    power: 10_000,
    radiativeFraction: 0.3,
    sourceHeight: 5,
  };
  const rest = { atmosphere: { transmissivity: 1 }, fires: [point] };

  test('sends the same in every direction', () => {
    const field = fluxField(studyOf(rest));
    for (const [x, y, z] of [
      [30, 0, 0],
      [12, 17, -4],
      [-3, 4, 25],
      [0, 0, 20],
    ]) {
      const flux = field.at([x, y, z + 5], { normal: [-x, -y, -z] });
      expectWithin(flux, 3000 / (4 * Math.PI * (x * x + y * y + z * z)), 1e-3);
    }
  });

  test('is hidden by a wall that cuts the sight line, and only then', () => {
    const behind = (height) =>
      fluxField(studyOf({ ...rest, screens: [wall('wall', [10, -9], [10, 9], height)] })).at([20, 0, 1]);
    expect(behind(3.1)).toBe(0);
    expectWithin(behind(2.9), fluxField(studyOf(rest)).at([20, 0, 1]), 1e-9);
  });

  test('warns of results under five diameters', async () => {
    const codes = async (thresholds) =>
      (await runStudy(studyOf({ ...rest, thresholds }))).warnings.map(({ code }) => code);
    expect(await codes([3])).toContain('point-source-range');
    expect(await codes([0.3])).not.toContain('point-source-range');
  });
});

describe('the comparison of methods', () => {
  const study = (rest) =>
    studyOf({ atmosphere: { wind: { speed: 5, from: 270 } }, thresholds: [3, 5, 8], fires: [pool(rest)] });

  test('gives what each method gives downwind', () => {
    const [{ methods }] = compareMethods(study());
    expect(methods.map(({ method, isUsed }) => [method, isUsed])).toEqual([
      ['yellow-book', true],
      ['gtdli', false],
      ['flutherm', false],
      ['nureg-1805', false],
      ['best-estimate', false],
    ]);
    for (const { method, distances } of methods) {
      const field = fluxField(study({ method }));
      expect(Math.abs(distances[0].distance + 10 - solve((x) => field.at([x, 0, 1.8]), 3, 11, 300))).toBeLessThan(0.1);
    }
  });

  test('warns when another method reaches much farther than a default that nobody chose', async () => {
    const warned = async (rest) =>
      (await runStudy(study(rest))).warnings.filter(({ code }) => code === 'method-not-chosen');
    const small = { footprint: rectangle(0, 0, 8, 6) };
    expect(await warned(small)).toMatchObject([
      { path: 'fires[0].method', message: expect.stringContaining('"nureg-1805"') },
    ]);
    expect(await warned({ ...small, method: 'yellow-book' })).toEqual([]);
    expect(await warned({ footprint: rectangle(0, 0, 40, 30) })).toEqual([]);
  });

  test('gives the distances of IT 89 for a bund of 50 m', () => {
    const [{ it89 }] = compareMethods(study({ footprint: rectangle(0, 0, 50, 50) }));
    expect(it89.map(({ distance }) => distance)).toEqual([96.8, 73.1, 59.4].map((each) => expect.closeTo(each, 1)));
  });

  test('sets a fire with its own choices beside the methods', async () => {
    const [{ methods }] = compareMethods(study({ emissivePower: 25 }));
    expect(methods.filter(({ isUsed }) => isUsed)).toMatchObject([{ method: 'stated', emissivePower: 25 }]);
    expect(traced((await scenarioOf({ fires: [pool({ emissivePower: 25 })] })).fires[0], 'emissivePower').origin).toBe(
      'stated',
    );
  });
});
