import { cornersOf } from '../geometry/box.ts';
import { distanceBetween, moved, type Point } from '../geometry/point.ts';
import { distanceTest, type Shape, type Side } from '../geometry/shape.ts';
import { JUST_OUTSIDE } from '../radiation/scene.ts';
import type { FluxMap } from './flux-map.ts';
import { Transect } from './transect.ts';

const AXIS_FINENESS = 0.1;

/** The flux along a side's axis, from just outside any wall that lies on it to where no threshold can be met. */
export function axisOf(map: FluxMap, { middle, normal }: Side, lowestThreshold: number): Transect {
  const ahead = ([x, y]: Point): number => (x - middle[0]) * normal[0] + (y - middle[1]) * normal[1];
  const length = Math.max(1, ...cornersOf(map.extent(lowestThreshold)).map(ahead));
  return new Transect(map, [middle, moved(middle, normal, length)], AXIS_FINENESS, JUST_OUTSIDE);
}

export interface Reach {
  readonly distance: number;
  readonly position: Point;
  /** The rank of the nearest footprint. */
  readonly from: number;
}

/** Of some points, the one that is farthest from the nearest of some footprints. */
export function greatestReach(points: readonly Point[], footprints: readonly Shape[]): Reach | undefined {
  const tests = footprints.map(distanceTest);
  let reach: Reach | undefined;
  let last: Reach | undefined;
  for (const position of points) {
    // No point is farther out than the last one measured plus the way from there.
    if (reach && last && last.distance + distanceBetween(last.position, position) <= reach.distance) continue;
    const distances = tests.map((distanceTo) => distanceTo(position));
    const distance = Math.min(...distances);
    last = { distance, position, from: distances.indexOf(distance) };
    if (!reach || distance > reach.distance) reach = last;
  }
  return reach;
}
