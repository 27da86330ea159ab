import { orient2d } from 'robust-predicates';
import { boxAround } from './box.ts';
import {
  between,
  crossingOf,
  distanceBetween,
  moved,
  nearestOnSegment,
  rightOf,
  type Point,
  type Segment,
} from './point.ts';
import { SegmentIndex } from './segment-index.ts';

/** The vertices of a closed outline; the first is not repeated at the end. */
export type Ring = readonly Point[];
/** An outer ring, counter-clockwise, then its holes, clockwise. */
export type Polygon = readonly Ring[];

/** As in GeoJSON: each polygon is an outer ring, counter-clockwise, then its holes; each ring ends on its first point. */
export interface MultiPolygon {
  readonly type: 'MultiPolygon';
  readonly coordinates: readonly (readonly (readonly Point[])[])[];
}

export function multiPolygon(polygons: readonly Polygon[]): MultiPolygon {
  return { type: 'MultiPolygon', coordinates: polygons.map((polygon) => polygon.map((ring) => [...ring, ring[0]])) };
}

/** Vertices nearer to each other than this, in m, are one vertex. */
const SAME_PLACE = 1e-9;

export function edgesOfRing(ring: Ring): Segment[] {
  return ring.map((vertex, i) => [vertex, ring[(i + 1) % ring.length]]);
}

export function edgesOfLine(points: readonly Point[]): Segment[] {
  return points.slice(1).map((vertex, i) => [points[i], vertex]);
}

/** Positive for a counter-clockwise ring. Summed from the first vertex, since coordinates may be in the millions. */
export function signedArea(ring: Ring): number {
  const [x0, y0] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++)
    twice += (ring[i - 1][0] - x0) * (ring[i][1] - y0) - (ring[i][0] - x0) * (ring[i - 1][1] - y0);
  return twice / 2;
}

export function areaOf(polygons: readonly Polygon[]): number {
  let area = 0;
  for (const polygon of polygons) for (const ring of polygon) area += signedArea(ring);
  return area;
}

export function perimeterOf(ring: Ring): number {
  return ring.reduce((length, point, i) => length + distanceBetween(point, ring[(i + 1) % ring.length]), 0);
}

export function counterClockwise(ring: Ring): Ring {
  return signedArea(ring) < 0 ? ring.toReversed() : ring;
}

export function polygonHolds(polygon: Polygon, [x, y]: Point): boolean {
  let inside = false;
  for (const ring of polygon) {
    for (let i = 0, previous = ring.length - 1; i < ring.length; previous = i++) {
      const a = ring[previous];
      const b = ring[i];
      if (a[1] > y !== b[1] > y && x - a[0] < ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
    }
  }
  return inside;
}

/** How much of a segment is within some rings. */
export function lengthWithin(rings: readonly Ring[], segment: Segment): number {
  const cuts = [
    0,
    ...rings
      .flatMap(edgesOfRing)
      .flatMap((edge) => crossingOf(segment, edge) ?? [])
      .sort((a, b) => a - b),
    1,
  ];
  const inside = cuts
    .slice(1)
    .map((to, i) => (polygonHolds(rings, between(...segment, (cuts[i] + to) / 2)) ? to - cuts[i] : 0));
  return distanceBetween(...segment) * inside.reduce((sum, share) => sum + share);
}

/** The part of a line between two distances along it. */
export function partOfLine(points: readonly Point[], from: number, to: number): Point[] {
  let start = 0;
  const parts = edgesOfLine(points).flatMap((edge) => {
    const length = distanceBetween(...edge);
    const ends = [from, to].map((along) => Math.min(1, Math.max(0, (along - start) / length)));
    start += length;
    return ends[1] - ends[0] > 1e-9 ? ends.map((share) => (share === 1 ? edge[1] : between(...edge, share))) : [];
  });
  return withoutRepeats(parts);
}

/** Whether a counter-clockwise ring never turns right. */
export function isConvex(ring: Ring): boolean {
  return ring.every((point, i) => turn(point, ring[(i + 1) % ring.length], ring[(i + 2) % ring.length]) >= 0);
}

export function withoutRepeats(points: readonly Point[]): Point[] {
  return points.filter((point, i) => i === 0 || distanceBetween(point, points[i - 1]) > SAME_PLACE);
}

/** A ring from vertices as people list them, with repeats or with the first one again at the end. */
export function ringFrom(points: readonly Point[]): Point[] {
  const ring = withoutRepeats(points);
  if (ring.length > 1 && distanceBetween(ring[0], ring[ring.length - 1]) <= SAME_PLACE) ring.pop();
  return ring;
}

/** The indices of two edges that cross, touch or double back on each other, if there are any. */
export function selfCrossing(ring: Ring): [number, number] | undefined {
  const edges = edgesOfRing(ring);
  const index = new SegmentIndex(edges);
  for (const [i, edge] of edges.entries()) {
    for (const j of index.indicesNear(boxAround(edge)).sort((a, b) => a - b)) {
      if (j <= i) continue;
      const other = edges[j];
      if (j === i + 1) {
        if (doublesBack(edge, other)) return [i, j];
      } else if (i === 0 && j === edges.length - 1) {
        if (doublesBack(other, edge)) return [i, j];
      } else if (straddles(edge, other) && straddles(other, edge)) return [i, j];
    }
  }
  return undefined;
}

/** A counter-clockwise ring moved outwards by a small distance, with sharp corners. */
export function offsetRing(ring: Ring, distance: number): Ring {
  return ring.map((vertex, i) => {
    const before = rightOf(ring[(i + ring.length - 1) % ring.length], vertex);
    const after = rightOf(vertex, ring[(i + 1) % ring.length]);
    // The lower bound limits the mitre at a very sharp corner.
    const mitre = distance / Math.max(0.01, 1 + before[0] * after[0] + before[1] * after[1]);
    return moved(vertex, [before[0] + after[0], before[1] + after[1]], mitre);
  });
}

export function nearestOnEdges(point: Point, edges: readonly Segment[]): Point {
  let nearest = edges[0][0];
  let minDistance = Infinity;
  for (const edge of edges) {
    const foot = nearestOnSegment(point, edge);
    const distance = distanceBetween(point, foot);
    if (distance < minDistance) {
      nearest = foot;
      minDistance = distance;
    }
  }
  return nearest;
}

/** 1 for a left turn at b, −1 for a right turn, 0 for none; exact. */
function turn(a: Point, b: Point, c: Point): number {
  return -Math.sign(orient2d(a[0], a[1], b[0], b[1], c[0], c[1]));
}

function straddles([a, b]: Segment, [c, d]: Segment): boolean {
  return turn(a, b, c) * turn(a, b, d) <= 0;
}

function doublesBack([a, b]: Segment, [, c]: Segment): boolean {
  return turn(a, b, c) === 0 && (b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1]) < 0;
}
