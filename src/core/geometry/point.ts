/** x east and y north, in m. */
export type Point = readonly [x: number, y: number];
/** x east, y north and z up. */
export type Vector = readonly [x: number, y: number, z: number];
export type Segment = readonly [from: Point, to: Point];

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
}

/** The point at a fraction of the way from a to b. */
export function between(a: Point, b: Point, fraction: number): Point {
  return [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction];
}

export function moved(point: Point, direction: Point, distance: number): Point {
  return [point[0] + direction[0] * distance, point[1] + direction[1] * distance];
}

/** The unit vector from a to b. */
export function directionOf(a: Point, b: Point): Point {
  const length = distanceBetween(a, b);
  return [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
}

/** The unit vector to the right of someone who walks from a to b. */
export function rightOf(a: Point, b: Point): Point {
  const [x, y] = directionOf(a, b);
  return [y + 0, 0 - x];
}

export function nearestOnSegment(point: Point, segment: Segment): Point {
  const a = segment[0];
  const b = segment[1];
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
  return along > 0 ? between(a, b, Math.min(along, 1)) : a;
}

/** Unlike `nearestOnSegment`, it allocates nothing. */
export function distanceToSegment(point: Point, segment: Segment): number {
  const a = segment[0];
  const x = point[0] - a[0];
  const y = point[1] - a[1];
  const dx = segment[1][0] - a[0];
  const dy = segment[1][1] - a[1];
  const share = (x * dx + y * dy) / (dx * dx + dy * dy);
  const along = share > 0 ? Math.min(share, 1) : 0;
  return Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2);
}

/** The fraction of the way along the first segment at which the second crosses it; undefined if it does not. */
export function crossingOf([a, b]: Segment, [c, d]: Segment): number | undefined {
  const ux = b[0] - a[0];
  const uy = b[1] - a[1];
  const vx = d[0] - c[0];
  const vy = d[1] - c[1];
  const wx = c[0] - a[0];
  const wy = c[1] - a[1];
  const determinant = ux * vy - uy * vx;
  const first = (wx * vy - wy * vx) / determinant;
  const second = (wx * uy - wy * ux) / determinant;
  // The margin keeps a line from slipping between two segments that share an end.
  return Math.abs(first - 0.5) <= 0.5 + 1e-9 && Math.abs(second - 0.5) <= 0.5 + 1e-9 ? first : undefined;
}
