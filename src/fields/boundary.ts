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
const GRAZING_DISTANCE = 0.1;

/** The highest value on a counter-clockwise boundary. It is taken just outside, so that a wall or a step on the line counts. */
export function highestOnBoundary(field: ScalarField, boundary: Ring): { value: number; position: Point } {
  const edges = edgesOfRing(boundary);
  let highest = { value: 0, position: boundary[0] };
  let outside: Point | undefined;
  for (const [index, line] of edgesOfRing(offsetRing(boundary, JUST_OUTSIDE)).entries()) {
    const transect = new Transect(field, line, BOUNDARY_FINENESS);
    for (const { distance, value } of transect.samples) {
      if (value <= highest.value) continue;
      outside = transect.pointAt(distance);
      highest = { value, position: nearestOnSegment(outside, edges[index]) };
    }
  }
  if (isClearAt(field, highest.position)) highest.value = Math.max(highest.value, field.at(...highest.position));
  // Users sign this figure, so every wind direction is tried.
  for (let wind = 0; wind < 360 && outside && field.envelope; wind++)
    highest.value = Math.max(highest.value, field.at(...outside, wind));
  return highest;
}

/** Whether no wall or step is so near a point that the value there depends on which side it is taken. */
export function isClearAt({ breaklines }: ScalarField, point: Point): boolean {
  return breaklines
    .near(grown(boxAround([point]), JUST_OUTSIDE))
    .every((line) => distanceToSegment(point, line) > JUST_OUTSIDE);
}

/**
 * The area of a zone outside the boundary, in m². If the value on the boundary is under the threshold
 * (`isBoundaryClear`), a part that only grazes it is an error of the outline, and is not counted.
 */
export function areaOutside(zone: readonly Polygon[], boundary: Ring, isBoundaryClear: boolean): number {
  const edges = edgesOfRing(boundary);
  const grazes = ([ring]: Polygon): boolean =>
    ring.every((vertex) => distanceBetween(vertex, nearestOnEdges(vertex, edges)) < GRAZING_DISTANCE);
  const parts = differenceOf(zone.flat(), [boundary]).filter(isMoreThanSliver);
  return areaOf(parts.filter((part) => !(isBoundaryClear && grazes(part))));
}
