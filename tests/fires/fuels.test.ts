import { expect, test } from 'vitest';
import { CATALOGUE, catalogueFuel, namesOf } from '../../src/fires/fuels/catalogue.ts';
import { circle, modelOf, pool, traced } from '../support/fires.ts';
import { problemsOf } from '../support/studies.ts';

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
    for (const name of namesOf(fuel)) expect(catalogueFuel(name)).toBe(fuel);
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
