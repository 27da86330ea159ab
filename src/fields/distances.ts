import { cornersOf } from '../core/geometry/box.ts';
import { distanceBetween, moved, type Point } from '../core/geometry/point.ts';
import { aheadOf, type Side } from '../core/geometry/shape.ts';
import { bisect } from '../core/math/search.ts';
import { JUST_OUTSIDE } from '../physics/radiation/scene.ts';
import type { Contour } from './contours.ts';
import type { ScalarField } from './scalar-field.ts';
import { Transect } from './transect.ts';

const AXIS_FINENESS = 0.1;

/** The value along a side's axis, from just outside any wall that lies on it to well past where a threshold can be met. */
export function axisOf(map: ScalarField, side: Side, lowestThreshold: number, enough?: number): Transect {
  const { middle, normal } = side;
  const length = Math.max(1, ...cornersOf(map.extent(lowestThreshold / 2)).map((corner) => aheadOf(side, corner)));
  return new Transect(map, [middle, moved(middle, normal, length)], AXIS_FINENESS, JUST_OUTSIDE, enough);
}

export interface Reach {
  readonly distance: number;
  readonly position: Point;
  /** The index of the nearest footprint. */
  readonly from: number;
}

/** A zone's outline is this near to the truth, in m, where it is smooth. */
const OUTLINE_ERROR = 0.06;

/** The point of a zone's edge that is farthest from the nearest footprint, by `tests` of distance; `exact` are points known to be on that edge. */
export function greatestReach(
  map: ScalarField,
  { threshold, outline }: Contour,
  exact: readonly Point[],
  tests: readonly ((point: Point) => number)[],
): Reach | undefined {
  const rough = farthestOf(outline, tests);
  if (!rough) return farthestOf(exact, tests);
  // The outline is interpolated, so the last centimetres are found on the value itself, straight out from the fire.
  const distanceTo = tests[rough.from];
  const slope = (direction: Point): number =>
    (distanceTo(moved(rough.position, direction, 1e-4)) - rough.distance) / 1e-4;
  const along = (step: number): Point => moved(rough.position, [slope([1, 0]), slope([0, 1])], step);
  const holds = (step: number): boolean => map.at(...along(step)) >= threshold;
  const isBracketed = rough.distance > OUTLINE_ERROR && holds(-OUTLINE_ERROR) && !holds(OUTLINE_ERROR);
  const refined = isBracketed ? along(bisect(holds, -OUTLINE_ERROR, OUTLINE_ERROR, 4e-5)) : rough.position;
  return farthestOf([...exact, refined], tests);
}

function farthestOf(points: readonly Point[], tests: readonly ((point: Point) => number)[]): Reach | undefined {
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
