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
  for (const [rank, line] of edgesOfRing(offsetRing(boundary, JUST_OUTSIDE)).entries()) {
    const transect = new Transect(map, line, BOUNDARY_FINENESS);
    for (const { distance, flux } of transect.samples) {
      if (flux > highest.flux) highest = { flux, position: nearestOnSegment(transect.pointAt(distance), edges[rank]) };
    }
  }
  return highest;
}

export function areaOutside(zone: readonly Polygon[], boundary: Ring): number {
  return areaOf(differenceOf(zone.flat(), [boundary]).filter(isMoreThanSliver));
}
