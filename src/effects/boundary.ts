import { differenceOf } from '../geometry/clipping.ts';
import { nearestOnSegment, type Point } from '../geometry/point.ts';
import { areaOf, edgesOfRing, offsetRing, type Polygon, type Ring } from '../geometry/ring.ts';
import { JUST_OUTSIDE } from '../radiation/scene.ts';
import type { FluxMap } from './flux-map.ts';
import { isMoreThanSliver } from './ground.ts';
import { Transect } from './transect.ts';

const BOUNDARY_FINENESS = 0.03;

/** The highest flux on a counter-clockwise boundary. It is taken just outside, so that a wall or a step on the line counts. */
export function highestOnBoundary(map: FluxMap, boundary: Ring): { flux: number; position: Point } {
  const edges = edgesOfRing(boundary);
  let highest = { flux: 0, position: boundary[0] };
  let outside: Point | undefined;
  for (const [rank, line] of edgesOfRing(offsetRing(boundary, JUST_OUTSIDE)).entries()) {
    const transect = new Transect(map, line, BOUNDARY_FINENESS);
    for (const { distance, flux } of transect.samples) {
      if (flux <= highest.flux) continue;
      outside = transect.pointAt(distance);
      highest = { flux, position: nearestOnSegment(outside, edges[rank]) };
    }
  }
  // This figure is signed, so it tries every wind.
  for (let from = 0; from < 360 && outside && map.envelope; from++)
    highest.flux = Math.max(highest.flux, map.at(...outside, from));
  return highest;
}

export function areaOutside(zone: readonly Polygon[], boundary: Ring): number {
  return areaOf(differenceOf(zone.flat(), [boundary]).filter(isMoreThanSliver));
}
