import type { Prism } from './prism.ts';

/** A full turn of the pseudo-angle below. */
const TURN = 4;

/**
 * The directions in which something lies about an axis through the origin: a cheap test that two things cannot overlap.
 * The axis is that of the solid that casts the shadow, whose sides then have one azimuth from foot to top.
 */
export class Azimuths {
  private middle = NaN;
  private halfWidth = NaN;

  /** Covers the hull of the points x, y, z held between two offsets. */
  cover(points: Float64Array, start: number, end: number, { leanX, leanY }: Prism): void {
    const first = pseudoAngle(points[start] - leanX * points[start + 2], points[start + 1] - leanY * points[start + 2]);
    let min = 0;
    let max = 0;
    for (let i = start + 3; i < end; i += 3) {
      let angle = pseudoAngle(points[i] - leanX * points[i + 2], points[i + 1] - leanY * points[i + 2]) - first;
      if (angle > TURN / 2) angle -= TURN;
      else if (angle < -TURN / 2) angle += TURN;
      if (!(angle >= min)) min = Math.min(min, angle);
      else if (angle > max) max = angle;
    }
    // Half a turn or more passes overhead; so does a point with no azimuth, whose NaN fails the test as well.
    const isWedge = max - min < TURN / 2 - 1e-9;
    this.middle = isWedge ? first + (min + max) / 2 : 0;
    this.halfWidth = isWedge ? (max - min) / 2 : TURN;
  }

  /** Whether this may overlap an edge's azimuths, held at an offset by `writeAzimuths`. */
  overlapsStored(values: Float64Array, at: number): boolean {
    const apart = Math.abs(this.middle - values[at]);
    return Math.min(apart, Math.abs(TURN - apart)) <= this.halfWidth + values[at + 1];
  }

  overlaps(other: Azimuths): boolean {
    const apart = Math.abs(this.middle - other.middle);
    return Math.min(apart, Math.abs(TURN - apart)) < this.halfWidth + other.halfWidth;
  }
}

/** Writes the middle and the half-width of the azimuths of an edge, held as ax, ay, bx, by. */
export function writeAzimuths(edges: Float64Array, edge: number, values: Float64Array, at: number): void {
  const first = pseudoAngle(edges[4 * edge], edges[4 * edge + 1]);
  let turn = pseudoAngle(edges[4 * edge + 2], edges[4 * edge + 3]) - first;
  if (turn > TURN / 2) turn -= TURN;
  else if (turn < -TURN / 2) turn += TURN;
  values[at] = first + turn / 2;
  values[at + 1] = Math.abs(turn) / 2 + 1e-9;
}

/** Writes azimuths that overlap all others. */
export function writeFullTurn(values: Float64Array, at: number): void {
  values[at] = 0;
  values[at + 1] = TURN;
}

/** Rises with the true angle, from −1 to 3, and differs by 2 between opposite directions. */
function pseudoAngle(x: number, y: number): number {
  const ratio = y / (Math.abs(x) + Math.abs(y));
  return x < 0 ? 2 - ratio : ratio;
}
