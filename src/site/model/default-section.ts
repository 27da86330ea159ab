import { distanceBetween, moved, type Point } from '../../core/geometry/point.ts';
import { aheadOf, sidesOf, verticesOf, type Side } from '../../core/geometry/shape.ts';
import { greatestBy } from '../../core/math/lists.ts';
import type { LineResult, ZoneResult } from '../result.ts';
import type { ResolvedFire } from './resolved.ts';

/** The axis of the side that best faces a point of interest, or else of the longest side, across all the zones. */
export function defaultSection(
  fires: readonly ResolvedFire[],
  zones: readonly ZoneResult[],
  interest: Point | undefined,
): LineResult {
  const scoreOf = (side: Side): number =>
    interest
      ? (side.length * aheadOf(side, interest)) / (distanceBetween(side.middle, interest) ** 2 + 1)
      : side.length;
  const sides = fires.flatMap((fire) => sidesOf(fire.shape).map((side) => ({ fire, side })));
  const { fire, side } = greatestBy(sides, (each) => scoreOf(each.side)) ?? sides[0];

  let back = 0;
  let front = 0;
  for (const point of [...verticesOf(fire.shape), ...zones.flatMap(({ geometry }) => geometry.coordinates.flat(2))]) {
    back = Math.min(back, aheadOf(side, point));
    front = Math.max(front, aheadOf(side, point));
  }
  // Zones bulge above the receivers' height, and above a wall they reach as far as on the open side.
  const margin = 0.15 * (front - back) + (fire.top - fire.base) / 2;
  const depth = -Math.min(...verticesOf(fire.shape).map((vertex) => aheadOf(side, vertex)));
  const reach = Math.max(front, -back - depth) + margin;
  const end = (distance: number): Point => moved(side.middle, side.normal, distance);
  return {
    id: null,
    fire: fire.id,
    side: side.number,
    from: end(-Math.ceil(depth + reach)),
    to: end(Math.ceil(reach)),
  };
}
