import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cylinderViewFactors, fluxField, runStudy, wallViewFactors } from '../../src/index.ts';
import { real, seeded } from '../support/scenes.ts';
import { distanceToOutline, fire, inZone, rectangle, scenarioOf, solve, studyOf, wall } from '../support/studies.ts';

const CLEAR_AIR = { atmosphere: { transmissivity: 1 }, receiver: { height: 0, model: 'vertical-horizontal' } };
const combined = ({ vertical, horizontal }) => Math.hypot(vertical, horizontal);

test.each([
  [0.4, 1],
  [20, 30],
  [200, 300],
])('a cylinder %d m across has the round zones and the distances of its closed form', async (diameter, height) => {
  const { zones, distances } = await scenarioOf({
    ...CLEAR_AIR,
    fires: [fire('pool', { circle: { x: 7, y: 3, diameter } }, height, 100)],
    thresholds: [1, 8, 40],
  });
  for (const { threshold, area, geometry, reach } of zones) {
    const radius = solve(
      (distance) => 100 * combined(cylinderViewFactors({ diameter, height, distance })),
      threshold,
      diameter / 2,
      1e4,
    );
    expect(geometry.coordinates.map((polygon) => polygon.length)).toEqual([1]);
    for (const [x, y] of geometry.coordinates[0][0])
      expect(Math.abs(Math.hypot(x - 7, y - 3) - radius)).toBeLessThan(0.06);
    expect(area / (Math.PI * radius ** 2)).toBeCloseTo(1, 2);
    expect(Math.abs(reach.distance + diameter / 2 - radius)).toBeLessThan(0.05);
    for (const { distance } of distances.filter((each) => each.threshold === threshold))
      expect(Math.abs(distance + diameter / 2 - radius)).toBeLessThan(0.05);
  }
});

test('behind a wall, the distance is the farthest crossing and the zone has an island', async () => {
  const ring = {
    id: 'ring',
    footprint: {
      line: [
        [0, 0],
        [10, 0],
        [10, 8],
        [0, 8],
        [0, 0],
      ],
    },
    height: 3,
  };
  const { distances, zones } = await scenarioOf({
    ...CLEAR_AIR,
    fires: [fire('store', rectangle(0, 0, 10, 8), 8)],
    screens: [ring],
    thresholds: [4.5, 20, 31],
  });
  const upTo = (height, distance) => wallViewFactors({ width: 5, height, distance });
  const over = (distance) =>
    60 * Math.hypot(...['vertical', 'horizontal'].map((way) => upTo(8, distance)[way] - upTo(3, distance)[way]));
  expect(over(0.5)).toBeLessThan(4.5);
  expect(distances[0].distance).toBeCloseTo(solve(over, 4.5, 4, 50), 3);
  expect(distances[1].distance).toBeNull();
  expect(zones[0].geometry.coordinates.length).toBeGreaterThan(1);
  expect(zones[1].area).toBeCloseTo(80, 6);
  expect(zones[2]).toMatchObject({ area: 0, reach: null, geometry: { type: 'MultiPolygon', coordinates: [] } });
});

test('a building in a zone makes a hole', async () => {
  const { zones } = await scenarioOf({
    screens: [{ id: 'hut', footprint: rectangle(4.5, 10, 1, 1), height: 2.5 }],
    thresholds: [3],
  });
  expect(zones[0].geometry.coordinates.map((polygon) => polygon.length)).toEqual([2]);
  expect(inZone(zones[0].geometry, [5, 10.5])).toBe(false);
});

test('a beam through a narrow gap is found, on the plan and on the boundary', async () => {
  const study = studyOf({
    fires: [fire('column', rectangle(-1, -2, 2, 2), 40, 300)],
    screens: [wall('west', [-200, 12], [3.1, 12], 60), wall('east', [3.6, 12], [200, 12], 60)],
    site: { boundary: rectangle(-900, -900, 1800, 916) },
    thresholds: [3],
  });
  const [{ zones, boundary }] = (await runStudy(study)).scenarios;
  const field = fluxField(study);
  const scan = Array.from({ length: 4000 }, (_, i) => field.at([i / 400, 16.002, 1.8]));
  expect(Math.max(...scan)).toBeGreaterThan(3);
  expect(boundary.flux / Math.max(...scan)).toBeCloseTo(1, 2);
  expect(inZone(zones[0].geometry, boundary.position)).toBe(true);
  expect(zones[0].areaOutsideSite).toBeGreaterThan(1);
});

test('a wall on the property line leaves nothing outside, however the site is turned', async () => {
  for (const angle of [0, 31]) {
    const site = rectangle(652_000, 6_861_000, 14, 12, angle);
    const fires = [fire('store', rectangle(652_000, 6_861_000, 10, 8, angle))];
    const cos = Math.cos((angle * Math.PI) / 180);
    const sin = Math.sin((angle * Math.PI) / 180);
    const line = [
      [0, 0],
      [14, 0],
      [14, 12],
      [0, 12],
      [0, 0],
    ].map(([x, y]) => [652_000 + x * cos - y * sin, 6_861_000 + x * sin + y * cos]);
    const { zones, boundary } = await scenarioOf({
      site: { boundary: site },
      fires,
      screens: [{ id: 'wall', footprint: { line }, height: 6 }],
    });
    expect(boundary.flux).toBeLessThan(1e-5);
    expect(zones.map(({ areaOutsideSite, leavesSite }) => [areaOutsideSite, leavesSite])).toEqual(
      zones.map(() => [0, false]),
    );
    expect(zones[0].area).toBeCloseTo(14 * 12, 1);
  }
});

test('a straight boundary cuts a circular segment off a round zone', async () => {
  const fires = [fire('pool', { circle: { x: 0, y: 0, diameter: 10 } }, 10, 60)];
  const { zones, boundary } = await scenarioOf({
    ...CLEAR_AIR,
    fires,
    thresholds: [3],
    site: { boundary: rectangle(-500, -500, 1000, 512) },
  });
  const flux = (distance) => 60 * combined(cylinderViewFactors({ diameter: 10, height: 10, distance }));
  const radius = solve(flux, 3, 5, 100);
  expect(
    zones[0].areaOutsideSite / (radius ** 2 * Math.acos(12 / radius) - 12 * Math.sqrt(radius ** 2 - 144)),
  ).toBeCloseTo(1, 2);
  expect(boundary.flux / flux(12)).toBeCloseTo(1, 2);
  expect(Math.hypot(boundary.position[0], boundary.position[1] - 12)).toBeLessThan(0.2);
});

test('a hot spot beyond a boundary that is in shadow still leaves the site', async () => {
  const { zones, boundary } = await scenarioOf({
    fires: [fire('store', rectangle(0, 0, 10, 8), 12, 60)],
    screens: [wall('wall', [-100, 10], [100, 10], 4)],
    site: { boundary: rectangle(-100, -100, 200, 110) },
    thresholds: [3],
  });
  expect(boundary.flux).toBeLessThan(3);
  expect(zones[0].leavesSite).toBe(true);
});

test('on random sites, zones, distances and the boundary agree with a plain scan of the flux', async () => {
  const place = fc.tuple(real(-15, 15), real(-15, 15));
  const areas = fc.oneof(
    fc.tuple(place, real(0.5, 15), real(0.5, 15), real(0, 90)).map(([at, ...size]) => rectangle(...at, ...size)),
    fc.tuple(place, real(1, 12)).map(([[x, y], diameter]) => ({ circle: { x, y, diameter } })),
  );
  const footprints = fc.oneof(
    areas,
    fc.array(place, { minLength: 2, maxLength: 3 }).map((line) => ({ line })),
  );
  const base = fc.constantFrom(0, 0, 0, 3);
  const named = (item, minLength, maxLength) =>
    fc.array(item, { minLength, maxLength }).map((items) => items.map((each, i) => ({ ...each, id: `n${i}` })));
  const studies = fc.record({
    fires: named(
      fc
        .tuple(footprints, real(1, 15), real(15, 120), base)
        .map(([at, height, power, base]) => fire('', at, height, power, { base })),
      1,
      3,
    ),
    screens: named(fc.record({ footprint: footprints, height: real(1, 9), base }), 0, 5),
    receiver: fc.record({ height: real(0, 3), model: fc.constantFrom('cube', 'vertical-horizontal') }),
  });

  const check = async (stated) => {
    const study = studyOf({ ...stated, thresholds: [3, 8, 20], site: { boundary: rectangle(-22, -20, 45, 41) } });
    const [{ zones, profiles, distances, boundary }] = (await runStudy(study)).scenarios;
    const field = fluxField(study);
    const at = ([x, y]) => field.at([x, y, stated.receiver.height]);
    const around = ([x, y], radius) =>
      Array.from({ length: 16 }, (_, i) => [x + radius * Math.cos(i * 0.3927), y + radius * Math.sin(i * 0.3927)]);

    // A point on the wrong side must be within 0.2 m of the drawn outline, or of the true one if it is in a hairline.
    for (let i = 0; i < 5000; i++) {
      const radius = 110 * (i / 5000) ** 1.3;
      const angle = i * 2.399963;
      const point = [radius * Math.cos(angle), radius * Math.sin(angle)];
      const flux = at(point);
      for (const { threshold, geometry } of zones) {
        if (inZone(geometry, point) === flux >= threshold || distanceToOutline(geometry, point) < 0.2) continue;
        expect(
          around(point, 0.2).some((near) => at(near) >= threshold !== flux >= threshold),
          `${threshold} at ${point}`,
        ).toBe(true);
      }
    }
    for (const { fire: id, side, from, to } of profiles.slice(0, 4)) {
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      const along = (distance) => at(from.map((start, axis) => start + ((to[axis] - start) * distance) / length));
      const scan = Array.from({ length: 3000 }, (_, i) => along(0.01 + i * 0.04));
      for (const { threshold, distance } of distances.filter((each) => each.fire === id && each.side === side)) {
        const last = scan.findLastIndex((flux) => flux >= threshold);
        if (last >= 0) expect(distance).toBeGreaterThan(last * 0.04);
        if (distance !== null)
          expect(Math.max(along(distance - 2e-4), along(distance + 2e-4))).toBeGreaterThanOrEqual(threshold * 0.999);
      }
    }
    const north = Array.from({ length: 900 }, (_, i) => at([-22 + i * 0.05, 21.002]));
    expect(boundary.flux).toBeGreaterThanOrEqual(Math.max(...north) * 0.998);
  };
  await fc.assert(fc.asyncProperty(studies, check), seeded(15));
});
