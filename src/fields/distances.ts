import { cornersOf } from '../core/geometry/box.ts';
import { distanceBetween, moved, type Point } from '../core/geometry/point.ts';
import { aheadOf, type Side } from '../core/geometry/shape.ts';
import { bisect } from '../core/math/search.ts';
import { JUST_OUTSIDE } from '../physics/radiation/scene.ts';
import type { Contour } from './contours.ts';
import type { ScalarField } from './scalar-field.ts';
import { Transect } from './transect.ts';

const AXIS_FINENESS = 0.1;

/** The transect along a side's axis, from just outside any wall on the side to well past the lowest threshold. */
export function axisTransect(field: ScalarField, side: Side, lowestThreshold: number, stopValue?: number): Transect {
  const { middle, normal } = side;
  const length = Math.max(1, ...cornersOf(field.extent(lowestThreshold / 2)).map((corner) => aheadOf(side, corner)));
  return new Transect(field, [middle, moved(middle, normal, length)], AXIS_FINENESS, JUST_OUTSIDE, stopValue);
}

export interface Reach {
  readonly distance: number;
  readonly position: Point;
  /** The index of the nearest footprint. */
  readonly from: number;
}

/** The largest error of a zone's outline where it is smooth, in m. */
const OUTLINE_ERROR = 0.06;

/**
 * The point of a zone's edge that is farthest from the nearest footprint. `exact` are points known to lie on that edge,
 * and each of `distanceFunctions` gives the distance to one footprint.
 */
export function greatestReach(
  field: ScalarField,
  { threshold, outline }: Contour,
  exact: readonly Point[],
  distanceFunctions: readonly ((point: Point) => number)[],
): Reach | undefined {
  const rough = farthestOf(outline, distanceFunctions);
  if (!rough) return farthestOf(exact, distanceFunctions);
  // The outline is interpolated, so the last centimetres are found on the field itself, straight out from the
  // footprint.
  const distanceTo = distanceFunctions[rough.from];
  const slope = (direction: Point): number =>
    (distanceTo(moved(rough.position, direction, 1e-4)) - rough.distance) / 1e-4;
  const along = (step: number): Point => moved(rough.position, [slope([1, 0]), slope([0, 1])], step);
  const isInZone = (step: number): boolean => field.at(...along(step)) >= threshold;
  const isBracketed = rough.distance > OUTLINE_ERROR && isInZone(-OUTLINE_ERROR) && !isInZone(OUTLINE_ERROR);
  const refined = isBracketed ? along(bisect(isInZone, -OUTLINE_ERROR, OUTLINE_ERROR, 4e-5)) : rough.position;
  return farthestOf([...exact, refined], distanceFunctions);
}

function farthestOf(
  points: readonly Point[],
  distanceFunctions: readonly ((point: Point) => number)[],
): Reach | undefined {
  let reach: Reach | undefined;
  let last: Reach | undefined;
  for (const position of points) {
    // By the triangle inequality from the last point measured, this one cannot be the farthest.
    if (reach && last && last.distance + distanceBetween(last.position, position) <= reach.distance) continue;
    const distances = distanceFunctions.map((distanceTo) => distanceTo(position));
    const distance = Math.min(...distances);
    last = { distance, position, from: distances.indexOf(distance) };
    if (!reach || distance > reach.distance) reach = last;
  }
  return reach;
}
