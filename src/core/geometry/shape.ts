import { boxAround, centreOf, grown, type Box } from './box.ts';
import {
  between,
  crossingOf,
  distanceBetween,
  distanceToSegment,
  moved,
  RADIANS_PER_DEGREE,
  rightOf,
  type Point,
  type Segment,
} from './point.ts';
import {
  areaOf,
  counterClockwise,
  edgesOfLine,
  edgesOfRing,
  nearestOnEdges,
  polygonHolds,
  signedArea,
  type Polygon,
  type Ring,
} from './ring.ts';

/** What something covers on the plan. An area's first ring keeps its author's winding, since sides follow it. */
export type Shape =
  | { readonly kind: 'area'; readonly outline: Ring; readonly holes?: readonly Ring[] }
  | { readonly kind: 'circle'; readonly centre: Point; readonly radius: number }
  | { readonly kind: 'line'; readonly points: readonly Point[] };

export interface Side {
  /** From 1. */
  readonly number: number;
  readonly middle: Point;
  /** Unit vector, outwards. */
  readonly normal: Point;
  /** A circle's diameter. */
  readonly length: number;
}

/** How far the edges that stand for a circle may stray from it, in m. */
const CIRCLE_TOLERANCE = 5e-4;
const SOUTH_EAST_NORTH_WEST: readonly Point[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** From a corner: the length runs along the angle (degrees counter-clockwise from east), the width to its left. */
export function rectangle(corner: Point, length: number, width: number, angle: number): Shape {
  const quarter = (((angle / 90) % 4) + 4) % 4;
  const along: Point = Number.isInteger(quarter)
    ? SOUTH_EAST_NORTH_WEST[(quarter + 1) % 4]
    : [Math.cos(angle * RADIANS_PER_DEGREE), Math.sin(angle * RADIANS_PER_DEGREE)];
  const across: Point = [-along[1], along[0]];
  const far = moved(corner, along, length);
  return { kind: 'area', outline: [corner, far, moved(far, across, width), moved(corner, across, width)] };
}

export function sidesOf(shape: Shape): Side[] {
  return unnumberedSides(shape).map((side, i) => ({ number: i + 1, ...side }));
}

function unnumberedSides(shape: Shape): Omit<Side, 'number'>[] {
  if (shape.kind === 'circle') {
    const { centre, radius } = shape;
    return SOUTH_EAST_NORTH_WEST.map((normal) => ({
      middle: moved(centre, normal, radius),
      normal,
      length: 2 * radius,
    }));
  }
  const rightSide = (a: Point, b: Point): Omit<Side, 'number'> => ({
    middle: between(a, b, 0.5),
    normal: rightOf(a, b),
    length: distanceBetween(a, b),
  });
  if (shape.kind === 'line') return edgesOfLine(shape.points).flatMap(([a, b]) => [rightSide(a, b), rightSide(b, a)]);
  const outsideOnRight = signedArea(shape.outline) > 0;
  return edgesOfRing(shape.outline).map(([a, b]) => (outsideOnRight ? rightSide(a, b) : rightSide(b, a)));
}

/** The area covered; a circle becomes a fine ring, and a line covers nothing. */
export function polygonOf(shape: Shape): Polygon {
  if (shape.kind === 'line') return [];
  if (shape.kind === 'area') return [counterClockwise(shape.outline), ...(shape.holes ?? [])];
  const count = 4 * Math.max(16, Math.ceil(Math.PI / 4 / Math.sqrt((2 * CIRCLE_TOLERANCE) / shape.radius)));
  return [pointsAround(shape.centre, shape.radius, count)];
}

export function edgesOf(shape: Shape): Segment[] {
  return shape.kind === 'line' ? edgesOfLine(shape.points) : polygonOf(shape).flatMap(edgesOfRing);
}

/** The points that characterise an outline: its vertices, or eight points of a circle. */
export function verticesOf(shape: Shape): readonly Point[] {
  if (shape.kind === 'circle') return pointsAround(shape.centre, shape.radius, 8);
  return shape.kind === 'line' ? shape.points : polygonOf(shape).flat();
}

export function boxOf(shape: Shape): Box {
  return shape.kind === 'circle' ? grown(boxAround([shape.centre]), shape.radius) : boxAround(verticesOf(shape));
}

export function surfaceOf(shape: Shape): number {
  return shape.kind === 'circle' ? Math.PI * shape.radius ** 2 : areaOf([polygonOf(shape)]);
}

/** A test of whether a point is in the shape, prepared for many points. */
export function insideTest(shape: Shape): (point: Point) => boolean {
  if (shape.kind === 'circle') return (point) => distanceBetween(point, shape.centre) < shape.radius;
  const polygon = polygonOf(shape);
  return (point) => polygonHolds(polygon, point);
}

/** The distance on the plan from a point to the shape, 0 inside it, prepared for many points. */
export function distanceTest(shape: Shape): (point: Point) => number {
  if (shape.kind === 'circle') return (point) => Math.max(0, distanceBetween(point, shape.centre) - shape.radius);
  const isInside = insideTest(shape);
  const edges = edgesOf(shape);
  return (point) =>
    isInside(point) ? 0 : edges.reduce((min, edge) => Math.min(min, distanceToSegment(point, edge)), Infinity);
}

/** The shortest way from an outline to some edges: where it starts, and its length. */
export function nearestApproach(shape: Shape, others: readonly Segment[]): { from: Point; distance: number } {
  const edges = edgesOf(shape);
  const crossing = edges.flatMap((edge) =>
    others.flatMap((other) => crossingOf(edge, other) ?? []).map((at) => between(...edge, at)),
  );
  const starts = [...crossing, ...edges.flat(), ...others.flat().map((point) => nearestOnEdges(point, edges))];
  const ways = starts.map((from) => ({ from, distance: distanceBetween(from, nearestOnEdges(from, others)) }));
  return ways.reduce((best, way) => (way.distance < best.distance ? way : best));
}

function pointsAround([x, y]: Point, radius: number, count: number): Point[] {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** The centroid of an area's outline; for a line or a circle, the centre of its box. */
export function centroidOf(shape: Shape): Point {
  if (shape.kind !== 'area') return centreOf(boxOf(shape));
  const [origin] = shape.outline;
  const area = signedArea(shape.outline);
  let centroid = origin;
  for (const [a, b] of edgesOfLine(shape.outline)) {
    const weight = signedArea([origin, a, b]) / area / 3;
    centroid = moved(centroid, [a[0] + b[0] - 2 * origin[0], a[1] + b[1] - 2 * origin[1]], weight);
  }
  return centroid;
}

export function shifted(shape: Shape, by: Point): Shape {
  const shift = (point: Point): Point => moved(point, by, 1);
  if (shape.kind === 'circle') return { ...shape, centre: shift(shape.centre) };
  if (shape.kind === 'line') return { ...shape, points: shape.points.map(shift) };
  return { ...shape, outline: shape.outline.map(shift), holes: shape.holes?.map((hole) => hole.map(shift)) };
}

/** How far a point is in front of a side, along its axis. */
export function aheadOf({ middle, normal }: Side, [x, y]: Point): number {
  return (x - middle[0]) * normal[0] + (y - middle[1]) * normal[1];
}
