import { boxAround, grown } from '../core/geometry/box.ts';
import { differenceOf } from '../core/geometry/clipping.ts';
import { distanceBetween, distanceToSegment, nearestOnSegment, type Point } from '../core/geometry/point.ts';
import { areaOf, edgesOfRing, nearestOnEdges, offsetRing, type Polygon, type Ring } from '../core/geometry/ring.ts';
import { JUST_OUTSIDE } from '../physics/radiation/scene.ts';
import { isMoreThanSliver } from './ground.ts';
import type { ScalarField } from './scalar-field.ts';
import { Transect } from './transect.ts';

const BOUNDARY_FINENESS = 0.03;
/** In m. */
const GRAZING = 0.1;

/** The highest value on a counter-clockwise boundary. It is taken just outside, so that a wall or a step on the line counts. */
export function highestOnBoundary(map: ScalarField, boundary: Ring): { value: number; position: Point } {
  const edges = edgesOfRing(boundary);
  let highest = { value: 0, position: boundary[0] };
  let outside: Point | undefined;
  for (const [index, line] of edgesOfRing(offsetRing(boundary, JUST_OUTSIDE)).entries()) {
    const transect = new Transect(map, line, BOUNDARY_FINENESS);
    for (const { distance, value } of transect.samples) {
      if (value <= highest.value) continue;
      outside = transect.pointAt(distance);
      highest = { value, position: nearestOnSegment(outside, edges[index]) };
    }
  }
  if (isClearAt(map, highest.position)) highest.value = Math.max(highest.value, map.at(...highest.position));
  // This figure is signed, so it tries every wind.
  for (let from = 0; from < 360 && outside && map.envelope; from++)
    highest.value = Math.max(highest.value, map.at(...outside, from));
  return highest;
}

/** Whether no wall or step is so near a point that the value there depends on which side it is taken. */
export function isClearAt({ breaklines }: ScalarField, point: Point): boolean {
  return breaklines
    .near(grown(boxAround([point]), JUST_OUTSIDE))
    .every((line) => distanceToSegment(point, line) > JUST_OUTSIDE);
}

/** Where the value on the boundary is known to be under the threshold, a zone that grazes it only crosses by the error of its outline. */
export function areaOutside(zone: readonly Polygon[], boundary: Ring, isBoundaryClear: boolean): number {
  const edges = edgesOfRing(boundary);
  const grazes = ([ring]: Polygon): boolean =>
    ring.every((vertex) => distanceBetween(vertex, nearestOnEdges(vertex, edges)) < GRAZING);
  const parts = differenceOf(zone.flat(), [boundary]).filter(isMoreThanSliver);
  return areaOf(parts.filter((part) => !(isBoundaryClear && grazes(part))));
}
