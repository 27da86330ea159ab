import { unionOf } from '../../core/geometry/clipping.ts';
import { moved, RADIANS_PER_DEGREE, type Point } from '../../core/geometry/point.ts';
import {
  counterClockwise,
  edgesOfRing,
  isConvex,
  perimeterOf,
  signedArea,
  type Ring,
} from '../../core/geometry/ring.ts';
import { polygonOf, surfaceOf, type Shape } from '../../core/geometry/shape.ts';
import { pointFlame } from '../radiation/point-flame.ts';
import type { Flame } from '../radiation/scene.ts';
import type { FireModel, FlameBase } from './fire.ts';

/** A dragged circle is a polygon of this many sides and the same area: far finer than any drag correlation. */
const SIDES_OF_DRAGGED_CIRCLE = 32;
/** In m: a shorter drag is ignored. */
const MIN_DRAG = 0.01;

export function isMovedByWind({ tilt, dragLength }: FireModel): boolean {
  return tilt > 0 || dragLength >= MIN_DRAG;
}

/** The unit vector along which a wind blows, from the bearing that it comes from, in degrees. */
export function downwindOf(from: number): Point {
  return [-Math.sin(from * RADIANS_PER_DEGREE), -Math.cos(from * RADIANS_PER_DEGREE)];
}

/** The bearing of the wind that blows along a direction. */
export function bearingTowards([x, y]: Point): number {
  return (Math.atan2(-x, -y) / RADIANS_PER_DEGREE + 360) % 360;
}

/**
 * A fire's flame for one direction of the wind. Its horizontal sections keep their shape and slide downwind, as in
 * Mudan's tilted cylinder. `air` is the transmissivity over a distance in m.
 */
export function flameOf(fire: FlameBase & FireModel, downwind: Point, air: (distance: number) => number): Flame {
  const { shape, base, flameHeight, tilt, dragLength, bands, pointSource, twiceAttenuated: smoke } = fire;
  if (pointSource) {
    const { position, level, radiatedPower, emissivePower } = pointSource;
    return pointFlame(position, level, radiatedPower, { shape, base, top: base + flameHeight, emissivePower }, air);
  }
  return {
    shape: dragLength >= MIN_DRAG ? dragged(shape, moved([0, 0], downwind, dragLength)) : shape,
    base,
    top: base + flameHeight,
    lean: tilt > 0 ? moved([0, 0], downwind, Math.tan(tilt * RADIANS_PER_DEGREE)) : undefined,
    bands,
    // A dragged flame overhangs a tank's shell, which hides the rest of its underside.
    radiatesBelow: dragLength >= MIN_DRAG,
    transmissivity: smoke ? (distance) => air(distance) * (1 - smoke + smoke * air(distance)) : air,
  };
}

/** The ground that a shape covers as it slides along a vector. */
function dragged(shape: Shape, by: Point): Shape {
  const ring =
    shape.kind === 'circle'
      ? equalAreaPolygon(shape.centre, shape.radius, Math.atan2(by[1], by[0]))
      : polygonOf(shape)[0];
  const slid = (point: Point): Point => moved(point, by, 1);
  const edges = edgesOfRing(ring);
  const facesDownwind = edges.map(([a, b]) => (b[1] - a[1]) * by[0] - (b[0] - a[0]) * by[1] > 1e-9);
  if (isConvex(ring)) {
    const outline = ring.flatMap((vertex, i) => {
      const before = facesDownwind.at(i - 1);
      const after = facesDownwind[i];
      return before === after
        ? [after ? slid(vertex) : vertex]
        : before
          ? [slid(vertex), vertex]
          : [vertex, slid(vertex)];
    });
    return { kind: 'area', outline };
  }
  const swept = edges.filter((_, i) => facesDownwind[i]).map(([a, b]) => counterClockwise([a, b, slid(b), slid(a)]));
  const [[outline, ...holes]] = unionOf([ring, ...swept]).sort((a, b) => signedArea(b[0]) - signedArea(a[0]));
  return { kind: 'area', outline, holes };
}

/** A regular polygon with the area of a circle, and a vertex at the angle `turn`, in radians. */
function equalAreaPolygon([x, y]: Point, radius: number, turn: number): Ring {
  const step = (2 * Math.PI) / SIDES_OF_DRAGGED_CIRCLE;
  const outer = radius * Math.sqrt(step / Math.sin(step));
  return Array.from({ length: SIDES_OF_DRAGGED_CIRCLE }, (_, i) => [
    x + outer * Math.cos(turn + i * step),
    y + outer * Math.sin(turn + i * step),
  ]);
}

/**
 * The area of a flame's sides and top, in m², averaged over the directions of the wind. Lengths are in m, and the tilt
 * in degrees from the vertical.
 */
export function meanFlameSurface(shape: Shape, height: number, tilt: number, dragLength: number): number {
  const perimeter = shape.kind === 'circle' ? 2 * Math.PI * shape.radius : perimeterOf(polygonOf(shape)[0]);
  const slope = Math.tan(tilt * RADIANS_PER_DEGREE);
  // A side is longer than it is high by as much as it faces the wind: this averages 18 directions.
  let stretch = 0;
  for (let degrees = 2.5; degrees < 90; degrees += 5)
    stretch += Math.hypot(1, slope * Math.cos(degrees * RADIANS_PER_DEGREE)) / 18;
  // The mean breadth of a convex outline is its perimeter over π.
  return height * (perimeter * stretch + 2 * dragLength) + surfaceOf(shape) + (dragLength * perimeter) / Math.PI;
}
