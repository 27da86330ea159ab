import { withRoom } from '../math/buffers.ts';
import { PolygonPool } from './polygon-pool.ts';

export const ALL_FLAMES = -1;

/** The power that reaches the receiver, then x, y, z of the patch's flux vector; x is NaN until it is needed. */
const RECORD_SIZE = 4;

/**
 * The pieces of flame that one receiver sees, and their flux vector by Lambert's contour formula. The flux on a surface
 * is its normal dotted with the vector of the half-space that it faces.
 */
export class Patches {
  readonly pool = new PolygonPool();
  count = 0;
  /** The vector last summed, in kW/m². */
  x = NaN;
  y = NaN;
  z = NaN;
  private readonly polygons: number[] = [];
  private readonly flames: number[] = [];
  private records = new Float64Array(64 * RECORD_SIZE);
  /** The contour sum of one patch, then room for the two points at which it crosses a horizon. */
  private readonly work = new Float64Array(9);

  clear(): void {
    this.count = 0;
    this.pool.clear();
  }

  add(polygon: number, flame: number, power: number): void {
    const at = RECORD_SIZE * this.count;
    if (at >= this.records.length) this.records = withRoom(this.records, at + RECORD_SIZE);
    this.records[at] = power / (2 * Math.PI);
    this.records[at + 1] = NaN;
    this.polygons[this.count] = polygon;
    this.flames[this.count++] = flame;
  }

  /** Multiplies the power of the patches added since there were a given number. */
  attenuateFrom(first: number, factor: number): void {
    for (let patch = first; patch < this.count; patch++) this.records[RECORD_SIZE * patch] *= factor;
  }

  /** Sums the vector of all that is in view, in front or behind. */
  sumAll(): void {
    this.sumFacing(0, 0, 0, ALL_FLAMES);
  }

  /** Sums the vector of what lies in front of a surface, from one flame or all, and returns the flux on that surface. */
  sumFacing(nx: number, ny: number, nz: number, flame: number): number {
    const { points, starts, ends } = this.pool;
    const { records, work } = this;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let patch = 0; patch < this.count; patch++) {
      if (flame !== ALL_FLAMES && this.flames[patch] !== flame) continue;
      const start = starts[this.polygons[patch]];
      const end = ends[this.polygons[patch]];
      const at = RECORD_SIZE * patch;
      let anyAhead = false;
      let anyBehind = false;
      for (let i = start; i < end; i += 3) {
        const ahead = nx * points[i] + ny * points[i + 1] + nz * points[i + 2];
        if (ahead > 0) anyAhead = true;
        else if (ahead < 0) anyBehind = true;
      }
      if (anyBehind) {
        if (!anyAhead) continue;
        this.sumPartAhead(start, end, nx, ny, nz);
        x += records[at] * work[0];
        y += records[at] * work[1];
        z += records[at] * work[2];
        continue;
      }
      if (Number.isNaN(records[at + 1])) {
        work[0] = work[1] = work[2] = 0;
        for (let i = start, previous = end - 3; i < end; previous = i, i += 3)
          addEdge(work, points, previous, points, i);
        for (let axis = 0; axis < 3; axis++) records[at + 1 + axis] = records[at] * work[axis];
      }
      x += records[at + 1];
      y += records[at + 2];
      z += records[at + 3];
    }
    this.x = x;
    this.y = y;
    this.z = z;
    return Math.max(0, nx * x + ny * y + nz * z);
  }

  /** Whether all that is in view lies within 60° of a unit vector: in space, or on the plan if `flat`. */
  liesAround(nx: number, ny: number, nz: number, flat: boolean): boolean {
    const { points, starts, ends } = this.pool;
    for (let patch = 0; patch < this.count; patch++) {
      for (let i = starts[this.polygons[patch]], end = ends[this.polygons[patch]]; i < end; i += 3) {
        const ahead = nx * points[i] + ny * points[i + 1] + nz * points[i + 2];
        const squared = points[i] ** 2 + points[i + 1] ** 2 + (flat ? 0 : points[i + 2] ** 2);
        if (ahead < 0 || 4 * ahead * ahead < squared) return false;
      }
    }
    return true;
  }

  /** The contour sum of a patch that the surface's horizon cuts. */
  private sumPartAhead(start: number, end: number, nx: number, ny: number, nz: number): void {
    const { points } = this.pool;
    const { work } = this;
    const ENTRY = 3;
    const EXIT = 6;
    // Starting from a vertex that is ahead, each exit comes before the entry that closes it.
    let previous = start;
    let from = nx * points[start] + ny * points[start + 1] + nz * points[start + 2];
    while (from <= 0) {
      previous += 3;
      from = nx * points[previous] + ny * points[previous + 1] + nz * points[previous + 2];
    }
    work[0] = work[1] = work[2] = 0;
    for (let walked = start; walked < end; walked += 3) {
      const next = previous + 3 === end ? start : previous + 3;
      const to = nx * points[next] + ny * points[next + 1] + nz * points[next + 2];
      if (from > 0 && to > 0) {
        addEdge(work, points, previous, points, next);
      } else if (from > 0 || to > 0) {
        const crossing = from > 0 ? EXIT : ENTRY;
        const fraction = from / (from - to);
        for (let axis = 0; axis < 3; axis++) {
          work[crossing + axis] = points[previous + axis] + (points[next + axis] - points[previous + axis]) * fraction;
        }
        if (from > 0) {
          addEdge(work, points, previous, work, EXIT);
        } else {
          addEdge(work, work, EXIT, work, ENTRY);
          addEdge(work, work, ENTRY, points, next);
        }
      }
      previous = next;
      from = to;
    }
  }
}

/** Adds an edge's term to a contour sum: the angle that it subtends, times the unit normal of that angle's plane. */
function addEdge(sum: Float64Array, a: Float64Array, i: number, b: Float64Array, j: number): void {
  const nx = b[j + 1] * a[i + 2] - b[j + 2] * a[i + 1];
  const ny = b[j + 2] * a[i] - b[j] * a[i + 2];
  const nz = b[j] * a[i + 1] - b[j + 1] * a[i];
  const sineSquared = nx * nx + ny * ny + nz * nz;
  const cosine = a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
  let weight: number;
  if (cosine > 0 && 100 * sineSquared < cosine * cosine) {
    // Under 0.1 rad this much of the series of atan(t) / t is exact to rounding, and far cheaper.
    const inverse = 1 / cosine;
    const t = sineSquared * inverse * inverse;
    weight = inverse * (1 - t * (1 / 3 - t * (1 / 5 - t * (1 / 7 - t * (1 / 9 - t * (1 / 11 - t / 13))))));
  } else {
    const sine = Math.sqrt(sineSquared);
    weight = sine > 0 ? (Math.PI / 2 - Math.atan(cosine / sine)) / sine : 0;
  }
  sum[0] += weight * nx;
  sum[1] += weight * ny;
  sum[2] += weight * nz;
}
