import { expect, test } from 'vitest';
import { CATALOGUE, catalogueFuel, fuelNamesOf } from '../../../src/physics/fuels/catalogue.ts';
import { resolveStudy } from '../../../src/study/resolve.ts';
import { inputWarnings } from '../../../src/study/warnings.ts';
import { circle, modelOf, pool, traced } from '../../support/fires.ts';
import { problemsOf, rectangle, studyOf, wall } from '../../support/studies.ts';

test.each([
  ['gazole', 'diesel'],
  ['FOD', 'diesel'],
  ['ÉTHANOL', 'ethanol'],
  ['Kerosène', 'kerosene'],
  ['fioul  lourd', 'heavy-fuel-oil'],
])('%s is %s', (name, id) => {
  expect(catalogueFuel(name).id).toBe(id);
});

test('every name leads to its own fuel, and every value has a source or is an assumption', () => {
  for (const fuel of CATALOGUE) {
    for (const name of fuelNamesOf(fuel)) expect(catalogueFuel(name)).toBe(fuel);
    for (const value of Object.values(fuel.properties)) expect(value.source || value.isAssumption).toBeTruthy();
  }
});

test('every fuel burns by every method', () => {
  for (const { id } of CATALOGUE) {
    for (const method of ['yellow-book', 'gtdli', 'flutherm', 'nureg-1805', 'best-estimate']) {
      const { flameHeight, bands } = modelOf(pool({ fuel: id, method }), { atmosphere: { wind: { speed: 5 } } });
      for (const value of [flameHeight, ...bands.map((band) => band.emissivePower)]) expect(value).toBeGreaterThan(0);
    }
  }
});

test("a study's fuel takes after another, and hides one of the same name", () => {
  const model = modelOf(pool({ fuel: 'essence' }), { fuels: [{ id: 'Essence', like: 'gasoline', burningRate: 0.08 }] });
  expect(traced(model, 'burningRate').value).toBeCloseTo(0.08, 9);
  expect(traced(model, 'heatOfCombustion')).toMatchObject({ value: 43.7, origin: 'catalogue' });
});

test.each([
  [{ fuel: 'gazol' }, 'fires[0].fuel', /unknown fuel "gazol"; did you mean "gazole"/],
  [{ fuel: undefined }, 'fires[0]', /burning rate is needed; expected a "fuel", or "burningRate"/],
  [{ fuel: 'own' }, 'fires[0]', /"own" has no heat of combustion; expected "heatOfCombustion" in MJ\/kg, on this fire/],
  [{ fuel: 'bois', volume: 3 }, 'fires[0]', /has no density/],
  [{ burningRate: 0.1, power: 100 }, 'fires[0].power', /both "burningRate" and "power"/],
  [{ mass: 1, volume: 1 }, 'fires[0].volume', /both "mass" and "volume"/],
  [{ footprint: undefined }, 'fires[0].footprint', /expected "footprint" or "spill"/],
  [{ footprint: undefined, spill: { x: 0, y: 0 } }, 'fires[0].spill.volume', /"volume" or "rate"/],
  [
    {
      footprint: {
        line: [
          [0, 0],
          [1, 1],
        ],
      },
    },
    'fires[0].footprint',
    /line/,
  ],
  [{ flameLength: 'tomas' }, 'fires[0].flameLength', /"thomas"/],
  [{ method: 'GTDL' }, 'fires[0].method', /gtdli/],
  [{ zones: 3 }, 'fires[0].zones', /fading, or a list of 1 to 20 zones/],
  [{ zones: [{ share: 0.4, emissivePower: 90 }] }, 'fires[0].zones', /add up to 0.4 %/],
  [{ kind: 'tank', footprint: circle(9) }, 'fires[0].height', /missing/],
])('refuses %j', (stated, path, message) => {
  const study = { format: 1, fuels: [{ id: 'own', burningRate: 0.05 }], fires: [pool(stated)] };
  const [problem] = problemsOf(JSON.stringify(study));
  expect(problem.path).toContain(path);
  expect(problem.message).toMatch(message);
});

test('a stated regression speed sets the burning rate, on a fire or on a fuel', () => {
  const fuels = [{ id: 'own', like: 'gazole', regressionSpeed: '6 mm/min' }];
  for (const method of ['yellow-book', 'gtdli', 'flutherm']) {
    for (const stated of [{ fuel: 'own' }, { fuel: 'gazole', regressionSpeed: '6 mm/min' }])
      expect(traced(modelOf(pool({ ...stated, method }), { fuels }), 'burningRate').value).toBeCloseTo(0.084, 9);
  }
});

test('a mixture weighs its smoke cover and its family by mass, in any order', () => {
  const mixed = (parts, method) => {
    const mixture = Object.entries(parts).map(([fuel, share]) => ({ fuel, share }));
    return modelOf(pool({ fuel: 'blend', method }), { fuels: [{ id: 'blend', mixture }] });
  };
  expect(traced(mixed({ essence: 50, ethanol: 50 }), 'smokeCover').value).toBeCloseTo(0.5, 9);
  expect(traced(mixed({ essence: 50, ethanol: 50 }, 'best-estimate'), 'family').value).toBe('alcohol');
  expect(traced(mixed({ ethanol: 50, essence: 50 }, 'best-estimate'), 'family').value).toBe('alcohol');
  expect(traced(mixed({ ethanol: 40, essence: 30, gazole: 30 }, 'best-estimate'), 'family').value).toBe('sooty');
});

const cautionsOf = (rest) => {
  const study = studyOf(rest);
  return inputWarnings(study, resolveStudy(study)).map(({ code }) => code);
};
const stock = { id: 'stock', kind: 'stock', fuel: 'carton', footprint: rectangle(0, 0, 20, 15) };
const spill = pool({ footprint: undefined, spill: { x: 0, y: 0, volume: 2 } });

test.each([
  [
    'unused-key',
    { fires: [pool({ emissivity: 0.5 })] },
    { fires: [pool({ emissivity: 0.5, emissivePower: 'stefan-boltzmann' })] },
  ],
  ['unused-key', { fires: [pool({ smokeCover: 0.5, method: 'gtdli' })] }, { fires: [pool({ smokeCover: 0.5 })] }],
  [
    'no-family',
    ...[undefined, 'sooty'].map((family) => ({
      fuels: [{ id: 'gasoline', burningRate: 0.05, heatOfCombustion: 44, family }],
      fires: [pool()],
    })),
  ],
  [
    'fuel-synonym',
    ...['essence', 'gasoline'].map((id) => ({ fuels: [{ id, like: 'gasoline', burningRate: 0.09 }], fires: [pool()] })),
  ],
  ['low-burning-rate', ...['heptane', 'gazole'].map((fuel) => ({ fires: [pool({ fuel, method: 'gtdli' })] }))],
  ['flame-under-stock', ...[30, 5].map((storageHeight) => ({ fires: [{ ...stock, storageHeight }] }))],
  ['tank-overfull', ...[100_000, 3000].map((volume) => ({ fires: [pool({ kind: 'tank', height: 10, volume })] }))],
  ['spill-obstructed', ...[5, 9].map((x) => ({ fires: [spill], screens: [wall('wall', [x, -20], [x, 20], 4)] }))],
  [
    'uneven-wind',
    ...[{}, { wind: { speed: 5 } }].map((atmosphere) => ({
      atmosphere,
      fires: [pool(), pool({ id: 'other', method: 'gtdli' })],
    })),
  ],
])('warns %s of a slip, and not of the right study', (code, slip, right) => {
  expect(cautionsOf(slip)).toContain(code);
  expect(cautionsOf(right)).not.toContain(code);
});
