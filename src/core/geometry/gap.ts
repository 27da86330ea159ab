import { directionOf, distanceBetween, moved, type Point } from './point.ts';
import { nearestOnEdges, polygonHolds, type Ring } from './ring.ts';
import { edgesOf, insideTest, nearestApproach, verticesOf, type Shape } from './shape.ts';

export type Place = Shape | Point;

/** The clear distance from one thing to another on the plan, and the point of the first where it starts. */
export interface Gap {
  readonly from: Point;
  readonly distance: number;
}

/** The point of a place that is nearest to another point: that point itself, if it is inside. */
export function nearestPointOf(place: Place, point: Point): Point {
  if (!('kind' in place)) return place;
  if (insideTest(place)(point)) return point;
  if (place.kind === 'circle') return moved(place.centre, directionOf(place.centre, point), place.radius);
  return nearestOnEdges(point, edgesOf(place));
}

/** The distance is 0 if the places touch or overlap, or if one is inside the other. */
export function gapBetweenPlaces(place: Place, other: Place): Gap {
  if (!('kind' in place) || place.kind === 'circle') {
    const from = nearestPointOf(place, nearestPointOf(other, 'kind' in place ? place.centre : place));
    return { from, distance: distanceBetween(from, nearestPointOf(other, from)) };
  }
  if (!('kind' in other) || other.kind === 'circle') {
    const back = gapBetweenPlaces(other, place);
    return { from: nearestPointOf(place, back.from), distance: back.distance };
  }
  const inside = verticesOf(place).find(insideTest(other)) ?? verticesOf(other).find(insideTest(place));
  return inside ? { from: inside, distance: 0 } : nearestApproach(place, edgesOf(other));
}

/** The gap from a place to the ring around it; 0 if any of the place is outside. */
export function gapToRing(place: Place, ring: Ring): Gap {
  const gap = gapBetweenPlaces(place, { kind: 'line', points: [...ring, ring[0]] });
  return polygonHolds([ring], gap.from) ? gap : { ...gap, distance: 0 };
}
