import { describe, expect, test } from 'vitest';
import { boxAround, gapBetween, grown } from '../../src/core/geometry/box.ts';
import { areaOf } from '../../src/core/geometry/ring.ts';
import { SegmentIndex } from '../../src/core/geometry/segment-index.ts';
import { distanceTest, rectangle, sidesOf } from '../../src/core/geometry/shape.ts';
import { highestOnBoundary } from '../../src/fields/boundary.ts';
import { contoursOf } from '../../src/fields/contours.ts';
import { axisTransect, greatestReach } from '../../src/fields/distances.ts';
import { Ground } from '../../src/fields/ground.ts';
import { hotSpotOn } from '../../src/fields/hot-spot.ts';

/** A value that falls from the origin as a power of the distance, and is `atTen` at 10 m. No flame is behind it. */
function radial(atTen, power) {
  const valueAt = (distance) => atTen * (10 / Math.max(distance, 0.5)) ** power;
  const origin = boxAround([[0, 0]]);
  return {
    at: (x, y) => valueAt(Math.hypot(x, y)),
    upperBound: (box) => valueAt(gapBetween(box, origin)),
    extent: (threshold) => grown(origin, 10.1 * (atTen / threshold) ** (1 / power)),
    negligible: atTen / 1000,
    breaklines: new SegmentIndex([]),
    landmarks: [[0, 0]],
  };
}

describe.each([
  ['a dose', 1800, 8 / 3],
  ['an overpressure in bar', 0.02, 1.3],
  ['a concentration in kg/m³', 3e-6, 2],
])('%s', (_, atTen, power) => {
  const field = radial(atTen, power);
  const valueAt = (distance) => atTen * (10 / distance) ** power;
  const source = rectangle([-1, -1], 2, 2, 0);

  test('has discs for zones', () => {
    const zones = contoursOf(field, [valueAt(10), valueAt(25)]);
    expect(zones.map(({ polygons }) => Math.sqrt(areaOf(polygons) / Math.PI))).toEqual([
      expect.closeTo(10, 1),
      expect.closeTo(25, 1),
    ]);
    expect(greatestReach(field, zones[1], [], [distanceTest(source)]).distance).toBeCloseTo(24, 2);
  });

  test('has its distance from each side', () => {
    for (const side of sidesOf(source))
      expect(axisTransect(field, side, valueAt(25)).farthestAt(valueAt(25))).toBeCloseTo(24, 3);
  });

  test('is highest where the boundary is nearest', () => {
    const { value, position } = highestOnBoundary(field, rectangle([-30, -12], 70, 50, 0).outline);
    expect(value / valueAt(12)).toBeCloseTo(1, 4);
    expect(position).toEqual([expect.closeTo(0, 1), expect.closeTo(-12, 6)]);
  });

  test('has its hot spot inside an area that holds the source', () => {
    const body = { kind: 'within', place: rectangle([-13, -17], 40, 30, 0) };
    const setting = { field, ground: new Ground(0, []), receiverHeight: 0, valueAt: field.at };
    expect(hotSpotOn(body, setting).value / valueAt(0.5)).toBeCloseTo(1, 6);
  });
});
