import { describe, expect, test } from 'vitest';
import { fire, problemsOf, rectangle, wall } from '../../support/studies.ts';
import { assess, item, line, rule } from '../../support/verdicts.ts';

const ownStatus = (rest, under, at) => assess({ ...rest, requirements: [{ under, at }] }).verdicts[0].status;

describe('a large cell of an existing warehouse', () => {
  const largeCell = rule(1510, 'A cell over', { existing: true });
  const site = { boundary: rectangle(-4, -4, 200, 200) };

  test('is not taken to have no area when its fire is drawn in a building', () => {
    const fires = [fire('stock', rectangle(0, 0, 50, 40), 20, 40, { role: 'closed-cell' })];
    const surroundings = [{ id: 'hall', kind: 'own-building', footprint: rectangle(0, 0, 100, 70), height: 10 }];
    expect(largeCell({ site, fires, surroundings }).statuses).toEqual({
      stock: 'not-applicable',
      hall: 'not-assessed',
    });
  });

  test('nor when its fire is a line', () => {
    const fires = [fire('front', line([0, 0], [100, 0]), 20, 40, { role: 'closed-cell' })];
    expect(largeCell({ site, fires }).statuses).toEqual({ front: 'not-assessed' });
  });
});

describe('a rule protects people at head height, however high the receivers are', () => {
  const lethal = rule(2662, 'Lethal');
  const cell = (id, x) => item(id, 'closed-cell', x, 0, { installation: { ridgeHeight: 6 } });
  const site = { boundary: rectangle(-60, -60, 140, 77) };
  const together = { site, fires: [cell('west', 0), cell('east', 10)], scenarios: [{ id: 'both' }] };

  test('from fires that burn together', () => {
    expect(lethal({ site, fires: [cell('west', 0)] }).status).toBe('met');
    expect(lethal(together).status).toBe('not-met');
    expect(lethal({ ...together, receiver: { height: 60 } }).status).toBe('not-met');
  });

  test('in the conditions of a scenario', () => {
    const shielded = {
      site: { boundary: rectangle(-60, -60, 140, 73) },
      fires: [cell('west', 0)],
      screens: [wall('north', [0, 8], [10, 8], 9)],
    };
    expect(lethal(shielded).status).toBe('met');
    const scenarios = [{ id: 'fallen', screens: [], receiver: { height: 60 } }];
    expect(lethal({ ...shielded, scenarios }).status).toBe('not-met');
  });
});

test('a road with a base takes the flux where people stand on it', () => {
  const study = (base) => ({
    fires: [item('store')],
    screens: [wall('low', [-50, 11.9], [60, 11.9], 1.5)],
    surroundings: [{ id: 'road', kind: 'road', footprint: line([-50, 12], [60, 12]), base }],
  });
  expect([undefined, 0].map((base) => ownStatus(study(base), 5, 'road'))).toEqual(['not-met', 'not-met']);
});

test('a target under the ground is not assessed', () => {
  const study = (z) => ({ site: { level: 100 }, fires: [item('store')], targets: [{ id: 't', position: [5, 15, z] }] });
  expect([101.8, 1.8].map((z) => ownStatus(study(z), 3, 't'))).toEqual(['not-met', 'not-assessed']);
});

test('the height for domino effects does not stand for that of a ridge', () => {
  const status = (keys) =>
    rule(
      1510,
      'Outdoor stock',
    )({
      fires: [
        item('cell', 'closed-cell', 0, 0, keys),
        { ...item('yard', 'outdoor-storage', 0, 13), emissivePower: 1, installation: { storageHeight: 3 } },
      ],
    }).statuses.yard;
  expect(status({ installation: { ridgeHeight: 6 } })).toBe('met');
  expect(status({})).toBe('not-assessed');
  expect(status({ domino: { height: 1 } })).toBe('not-assessed');
});

test.each([[{ like: 'diesel' }], [{ mixture: ['diesel', 'wood'].map((fuel) => ({ fuel, share: 50 })) }]])(
  'a stock of a fuel of the study, %j, cannot be declared free of liquid',
  (keys) => {
    const stock = {
      id: 's',
      kind: 'stock',
      fuel: 'own',
      footprint: rectangle(0, 0, 10, 8),
      installation: { liquidVolume: 0 },
    };
    expect(problemsOf(JSON.stringify({ format: 1, fuels: [{ id: 'own', ...keys }], fires: [stock] }))).toMatchObject([
      { path: 'fires[0].installation.liquidVolume', message: expect.stringMatching(/a liquid burns here/) },
    ]);
  },
);
