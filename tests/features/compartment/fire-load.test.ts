import { expect, test } from 'vitest';
import { normalCdf, normalQuantile } from '../../../src/core/math/normal.ts';
import { reliabilityFactor } from '../../../src/physics/fire-load/reliability.ts';
import { expectNear, figure, parametric, ran, roomOf, windows } from '../../support/compartments.ts';

const inRoom = (fireLoad, area = 100) =>
  ran(parametric(0, { rooms: [roomOf(area / 20, 20, 3)], openings: windows(2), fireLoad, duration: 60 }));
const loadOf = async (...args) => (await inRoom(...args)).fireLoad;

test.each([
  ['dwelling', 948, 1085, 1217],
  ['hospital', 280, 320, 359],
  ['hotel', 377, 431, 484],
  ['library', 1824, 2087, 2340],
  ['office', 511, 584, 655],
  ['school', 347, 397, 445],
  ['shopping', 730, 835, 936],
  ['theatre', 365, 417, 468],
  ['transport', 122, 139, 156],
])('the fractiles of a %s are those of DIFISEK table 4.2', async (occupancy, ...published) => {
  const loads = await Promise.all([0.8, '90 %', 0.95].map((fractile) => loadOf({ occupancy, fractile })));
  expectNear(
    loads.map(({ trace }) => figure(trace, 'characteristicLoad')),
    published,
    1,
  );
});

test('an inventory counts m and ψ once', async () => {
  const inventory = [
    { material: 'wood', mass: '1 t' },
    { material: 'polyethylene', mass: 100, combustionFactor: 1, protectionFactor: 0.5 },
    { heatOfCombustion: 10, mass: 500 },
  ];
  // (14 000 + 2 000 + 4 000) MJ on 100 m², then δq1 = 1.5.
  expect((await loadOf({ inventory })).design).toBeCloseTo(300, 9);
});

test("the factors give fsetools' 399.60 MJ/m² for its office", async () => {
  const measures = ['sprinklers', 'one-water-supply', 'smoke-detection', 'public-brigade'];
  expect((await loadOf({ characteristic: 870, measures }, 1500)).design).toBeCloseTo(399.6, 2);
});

test('δq1 is that of the next row, or straight in ln A, and is extrapolated with a warning', async () => {
  const factor = async (area, areaFactor) =>
    figure((await loadOf({ characteristic: 1, areaFactor }, area)).routes[0].trace, 'areaFactor');
  expect([await factor(10), await factor(250), await factor(251)]).toEqual([1.1, 1.5, 1.9]);
  expect(await factor(Math.sqrt(250 * 2500), 'interpolated')).toBeCloseTo(1.7, 9);
  expect(await factor(20_000)).toBeCloseTo(2.26, 9);
  expect((await inRoom({ characteristic: 500 }, 20_000)).warnings[0].message).toMatch(/beyond the 10 000 m²/);
});

test('the normal law has its tabulated values', () => {
  expectNear([1, -2, -3].map(normalCdf), [0.841344746068543, 0.0227501319481792, 0.00134989803163009], 1e-14);
  expect(normalCdf(-6) / 9.86587645037698e-10).toBeCloseTo(1, 10);
  expectNear([0.975, 7.23e-5].map(normalQuantile), [1.959964, -3.8], 2e-4);
});

test('δqf is 2.38 at β = 3.8 and 0.82 at 0, as DIFISEK prints', () => {
  expectNear([3.8, 0].map(reliabilityFactor), [2.38, 0.82], 0.005);
});

test.each([
  [25, 1.1],
  [250, 1.5],
  [2500, 1.9],
  [5000, 2],
  [10_000, 2.13],
])('the reliability route gives δq1 of table 5.6 for %d m²', async (area, published) => {
  const { routes, design } = await loadOf({ occupancy: 'office', route: 'reliability' }, area);
  expectNear(routes[1].factor, published, 0.02);
  expectNear(design, 511 * 0.8 * published, 9);
});

test('the event tree of an office of 150 m² ends on p1 p2 p3 p4 A', async () => {
  const reliability = { brigade: { kind: 'professional', delay: '15 min' } };
  const { eventTree } = await loadOf(
    { occupancy: 'office', measures: ['sprinklers', 'heat-detection', 'alarm-transmission'], reliability },
    150,
  );
  expect(eventTree.frequency).toBeCloseTo(1.5e-3, 12);
  expectNear(
    eventTree.barriers.map(({ failure }) => failure),
    [0.4, 0.02, 0.1, 0.0625, 0.1],
    1e-12,
  );
});

test('a measure is worth what running the study without it, or with it, shows', async () => {
  const measures = ['sprinklers', 'two-water-supplies', 'heat-detection'];
  const designs = async (names) =>
    (await loadOf({ occupancy: 'office', measures: names }, 5000)).routes.map(({ design }) => design);
  const { measures: worth } = await loadOf({ occupancy: 'office', measures }, 5000);
  const otherwise = (name) => worth.find(({ measure }) => measure === name).otherwise;
  expect(otherwise('sprinklers')).toEqual(await designs(['heat-detection']));
  expect(otherwise('smoke-detection')).toEqual(await designs(['sprinklers', 'two-water-supplies', 'smoke-detection']));
});

test('a severe fire that is rarer than the target gives a finite load and a warning', async () => {
  const { fireLoad, codes } = await inRoom({
    occupancy: 'office',
    route: 'reliability',
    measures: ['sprinklers', 'smoke-detection'],
  });
  expect(figure(fireLoad.routes[1].trace, 'reliabilityIndex')).toBeCloseTo(-3, 6);
  expect(codes).toContain('low-reliability-index');
});

test('a measure that lacks costs half as much again by either route', async () => {
  const [usual, lacking] = await Promise.all(
    [[], ['no-safe-access']].map((measures) => loadOf({ occupancy: 'dwelling', measures })),
  );
  expectNear(
    lacking.routes.map(({ design }, index) => design / usual.routes[index].design),
    [1.5, 1.5],
    1e-12,
  );
});
