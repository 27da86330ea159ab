import { withCapacity } from '../../core/math/buffers.ts';
import { sumContour } from './contour-sum.ts';
import { PolygonPool } from './polygon-pool.ts';

export const ALL_FLAMES = -1;

/**
 * The emissive power times the transmissivity, over 2π; then x, y, z of the patch's flux vector; x is NaN until it is
 * needed.
 */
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
  /** The contour sum of one patch. */
  private readonly work = new Float64Array(3);
  private clipped = new Float64Array(96);

  clear(): void {
    this.count = 0;
    this.pool.clear();
  }

  add(polygon: number, flame: number, power: number): void {
    const at = RECORD_SIZE * this.count;
    if (at >= this.records.length) this.records = withCapacity(this.records, at + RECORD_SIZE);
    this.records[at] = power / (2 * Math.PI);
    this.records[at + 1] = NaN;
    this.polygons[this.count] = polygon;
    this.flames[this.count++] = flame;
  }

  /** Multiplies the power of the patches added since there were a given number. */
  attenuateFrom(first: number, factor: number): void {
    for (let patch = first; patch < this.count; patch++) this.records[RECORD_SIZE * patch] *= factor;
  }

  /** Takes a flame's patches out of every later sum. */
  exclude(flame: number): void {
    for (let patch = 0; patch < this.count; patch++)
      if (this.flames[patch] === flame) this.records.fill(0, RECORD_SIZE * patch, RECORD_SIZE * (patch + 1));
  }

  /** Sums the vector of all that is in view, in front or behind. */
  sumAll(): void {
    this.sumFacing(0, 0, 0, ALL_FLAMES);
  }

  /**
   * Sums the vector of what lies in front of a surface, from one flame or all, and returns the flux on that surface.
   */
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
      if (Number.isNaN(records[at + 1])) this.sumWhole(start, end, at);
      x += records[at + 1];
      y += records[at + 2];
      z += records[at + 3];
    }
    this.x = x;
    this.y = y;
    this.z = z;
    return Math.max(0, nx * x + ny * y + nz * z);
  }

  /**
   * The root of the squares of the fluxes on a cube's top and on the more exposed of each pair of its sides, in one
   * pass. Opposite faces differ by their normal dotted with the whole vector.
   */
  fluxOnCube(cos: number, sin: number): number {
    const { points, starts, ends } = this.pool;
    const { records, work } = this;
    let wholeAlong = 0;
    let wholeAcross = 0;
    let along = 0;
    let across = 0;
    let up = 0;
    for (let patch = 0; patch < this.count; patch++) {
      const start = starts[this.polygons[patch]];
      const end = ends[this.polygons[patch]];
      const at = RECORD_SIZE * patch;
      // For each of the three axes, a bit for a vertex ahead and a bit for one behind.
      let sides = 0;
      for (let i = start; i < end; i += 3) {
        sides |= cos * points[i] + sin * points[i + 1] > 0 ? 1 : 2;
        sides |= cos * points[i + 1] - sin * points[i] > 0 ? 4 : 8;
        sides |= points[i + 2] > 0 ? 16 : 32;
      }
      this.sumWhole(start, end, at);
      const patchAlong = cos * records[at + 1] + sin * records[at + 2];
      const patchAcross = cos * records[at + 2] - sin * records[at + 1];
      wholeAlong += patchAlong;
      wholeAcross += patchAcross;
      if ((sides & 3) === 3) {
        this.sumPartAhead(start, end, cos, sin, 0);
        along += records[at] * (cos * work[0] + sin * work[1]);
      } else if (sides & 1) along += patchAlong;
      if ((sides & 12) === 12) {
        this.sumPartAhead(start, end, -sin, cos, 0);
        across += records[at] * (cos * work[1] - sin * work[0]);
      } else if (sides & 4) across += patchAcross;
      if ((sides & 48) === 48) {
        this.sumPartAhead(start, end, 0, 0, 1);
        up += records[at] * work[2];
      } else if (sides & 16) up += records[at + 3];
    }
    return Math.sqrt(Math.max(along, along - wholeAlong) ** 2 + Math.max(across, across - wholeAcross) ** 2 + up * up);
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

  /** Records the flux vector of a patch. */
  private sumWhole(start: number, end: number, at: number): void {
    const { records, work } = this;
    sumContour(this.pool.points, start, end, work);
    records[at + 1] = records[at] * work[0];
    records[at + 2] = records[at] * work[1];
    records[at + 3] = records[at] * work[2];
  }

  /** The contour sum of a patch that the surface's horizon cuts. */
  private sumPartAhead(start: number, end: number, nx: number, ny: number, nz: number): void {
    const room = 2 * (end - start);
    if (room > this.clipped.length) this.clipped = withCapacity(this.clipped, room);
    const { points } = this.pool;
    const { clipped } = this;
    let used = 0;
    let previous = end - 3;
    let from = nx * points[previous] + ny * points[previous + 1] + nz * points[previous + 2];
    for (let i = start; i < end; i += 3) {
      const to = nx * points[i] + ny * points[i + 1] + nz * points[i + 2];
      if (from > 0 !== to > 0) {
        const fraction = from / (from - to);
        clipped[used++] = points[previous] + (points[i] - points[previous]) * fraction;
        clipped[used++] = points[previous + 1] + (points[i + 1] - points[previous + 1]) * fraction;
        clipped[used++] = points[previous + 2] + (points[i + 2] - points[previous + 2]) * fraction;
      }
      if (to > 0) {
        clipped[used++] = points[i];
        clipped[used++] = points[i + 1];
        clipped[used++] = points[i + 2];
      }
      previous = i;
      from = to;
    }
    sumContour(clipped, 0, used, this.work);
  }
}
