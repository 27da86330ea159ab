import { expect, test } from 'vitest';
import { fluxField, wallViewFactors } from '../../src/index.ts';
import { fire, inZone, rectangle, scenarioOf, solve, studyOf, wall } from '../support/studies.ts';

const FACING = { atmosphere: { transmissivity: 1 }, receiver: { height: 1.5, model: { normal: [0, -1, 0] } } };
/** On the axis of the store's north side, the flux from the part of it between the receiver's level and a height from there. */
const part = (height, distance) => 60 * wallViewFactors({ width: 5, height, distance }).vertical;
const ground = (...areas) => ({ site: { ground: areas.map(([footprint, level]) => ({ footprint, level })) } });

test('a step raises the receivers and hides the foot of the flame', async () => {
  const { targets, distances } = await scenarioOf({
    ...FACING,
    ...ground([rectangle(-100, 9, 200, 100), 1]),
    targets: [{ id: 'track', position: [5, 15] }],
  });
  // The receiver is at 2.5 m. The edge of the step, 1.5 m below it and 1 m from the flame, bounds what it sees.
  const flux = (distance) => part(2.5, distance) + part((1.5 * distance) / (distance - 1), distance);
  expect(targets[0].position).toEqual([5, 15, 2.5]);
  expect(targets[0].flux).toBeCloseTo(flux(7), 9);
  expect(distances.find(({ side, threshold }) => side === 3 && threshold === 3).distance).toBeCloseTo(
    solve(flux, 3, 4, 50),
    3,
  );
});

test('a bank shields like a building of its size', () => {
  const bank = rectangle(-10, 10, 30, 3);
  const byBank = fluxField(studyOf(ground([bank, 3]))).at([4, 22, 1.8]);
  const byBuilding = fluxField(studyOf({ screens: [{ id: 'b', footprint: bank, height: 3 }] })).at([4, 22, 1.8]);
  expect(byBank).toBeCloseTo(byBuilding, 12);
  expect(byBank).toBeLessThan(0.7 * fluxField(studyOf()).at([4, 22, 1.8]));
});

test('the edge of a hollow shields those in it', async () => {
  const { targets } = await scenarioOf({
    ...FACING,
    ...ground([rectangle(-100, 14, 200, 100), -3]),
    targets: [{ id: 'road', position: [5, 17] }],
  });
  // At level −1.5, 3 m behind the edge and 9 m from the flame: hidden up to 4.5 m above the receiver, of 6.5.
  expect(targets[0].flux).toBeCloseTo(part(6.5, 9) - part(4.5, 9), 9);
});

test('a fire in a pit starts from its floor, and is seen over its rim', async () => {
  const pit = ground([rectangle(-2, -2, 14, 12), -2]);
  const { fires, targets } = await scenarioOf({ ...FACING, ...pit, targets: [{ id: 'yard', position: [5, 16] }] });
  expect(fires[0].base).toBe(-2);
  expect(targets[0].flux).toBeCloseTo(part(1.5, 8) + part(2, 8), 9);
});

test('where areas overlap the later holds, even if it is lower', async () => {
  const areas = ground([rectangle(-50, 10, 100, 50), 4], [rectangle(-20, 10, 50, 20), 0]);
  const { targets, zones } = await scenarioOf({
    ...areas,
    targets: [
      { id: 'cut', position: [5, 14] },
      { id: 'top', position: [5, 40] },
    ],
  });
  expect(targets.map(({ position }) => position[2])).toEqual([1.8, 5.8]);
  expect(targets[0].flux).toBeCloseTo(fluxField(studyOf()).at([5, 14, 1.8]), 9);
  expect(inZone(zones[0].geometry, [5, 14])).toBe(true);
});

test('levels may be altitudes', async () => {
  const at = (level) =>
    scenarioOf({
      site: {
        level,
        boundary: rectangle(-9, -9, 30, 30),
        ground: [{ footprint: rectangle(-50, 11, 100, 50), level: level - 2 }],
      },
    });
  const [relative, setting] = await Promise.all([at(0), at(212.4)]);
  expect(setting.fires[0].base).toBe(212.4);
  expect(setting.boundary.flux).toBeCloseTo(relative.boundary.flux, 6);
  setting.zones.forEach(({ area }, i) => expect(area).toBeCloseTo(relative.zones[i].area, 1));
});

test('a site on a platform gives what it gives at level 0', async () => {
  const stated = { fires: [fire('store', rectangle(0, 0, 10, 8))], screens: [wall('wall', [0, 8], [10, 8], 3)] };
  const [flat, raised] = await Promise.all([
    scenarioOf(stated),
    scenarioOf({ ...stated, ...ground([rectangle(-200, -200, 400, 400), 87.5]) }),
  ]);
  raised.distances.forEach(({ distance }, i) =>
    expect(distance ?? -1).toBeCloseTo(flat.distances[i].distance ?? -1, 3),
  );
});
