import { withCapacity } from '../../core/math/buffers.ts';

export const NONE = -1;

/** A vertex nearer to a plane than this, in m, is on it; so two shadows that share an edge leave no sliver. */
export const ON_PLANE = 1e-11;

/** The convex polygons of one visibility pass, in one array. A polygon is known by its index. */
export class PolygonPool {
  /** x, y, z of each vertex. */
  points = new Float64Array(4096);
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The two parts of the last split; either may be NONE, and the other is then the polygon itself. */
  above = NONE;
  below = NONE;
  private count = 0;
  private used = 0;

  clear(): void {
    this.count = 0;
    this.used = 0;
  }

  add(vertices: Float64Array, length: number): number {
    const start = this.reserve(length);
    const { points } = this;
    for (let i = 0; i < length; i++) points[start + i] = vertices[i];
    return this.record(start, start + length);
  }

  /**
   * Of some planes, held as for `split`, lists those that cross a polygon; returns their count, or NONE if it is under
   * one.
   */
  crossingPlanes(polygon: number, planes: Float64Array, offsets: number[], count: number, crossing: number[]): number {
    const { points } = this;
    const start = this.starts[polygon];
    const end = this.ends[polygon];
    let found = 0;
    for (let index = 0; index < count; index++) {
      const at = offsets[index];
      const nx = planes[at];
      const ny = planes[at + 1];
      const nz = planes[at + 2];
      const d = planes[at + 3];
      let anyAbove = false;
      let allAbove = true;
      for (let i = start; i < end; i += 3) {
        if (nx * points[i] + ny * points[i + 1] + nz * points[i + 2] - d > ON_PLANE) anyAbove = true;
        else allAbove = false;
      }
      if (!anyAbove) return NONE;
      if (!allAbove) crossing[found++] = at;
    }
    return found;
  }

  /** Splits a polygon by the plane held at an offset as nx, ny, nz, d: above is where n · point > d. */
  split(polygon: number, planes: Float64Array, at: number): void {
    const { points } = this;
    const nx = planes[at];
    const ny = planes[at + 1];
    const nz = planes[at + 2];
    const d = planes[at + 3];
    let anyAbove = false;
    let anyBelow = false;
    for (let i = this.starts[polygon], end = this.ends[polygon]; i < end; i += 3) {
      const height = nx * points[i] + ny * points[i + 1] + nz * points[i + 2] - d;
      if (height > ON_PLANE) anyAbove = true;
      else if (height < -ON_PLANE) anyBelow = true;
    }
    if (anyAbove && anyBelow) {
      this.cut(polygon, planes, at);
    } else {
      this.above = anyAbove ? polygon : NONE;
      this.below = anyAbove ? NONE : polygon;
    }
  }

  private cut(polygon: number, planes: Float64Array, at: number): void {
    const start = this.starts[polygon];
    const end = this.ends[polygon];
    const aboveStart = this.reserve(4 * (end - start));
    const belowStart = aboveStart + 2 * (end - start);
    const { points } = this;
    const nx = planes[at];
    const ny = planes[at + 1];
    const nz = planes[at + 2];
    const d = planes[at + 3];
    let above = aboveStart;
    let below = belowStart;
    let ax = points[end - 3];
    let ay = points[end - 2];
    let az = points[end - 1];
    let from = nx * ax + ny * ay + nz * az - d;
    for (let i = start; i < end; i += 3) {
      const bx = points[i];
      const by = points[i + 1];
      const bz = points[i + 2];
      const to = nx * bx + ny * by + nz * bz - d;
      if ((from > ON_PLANE && to < -ON_PLANE) || (from < -ON_PLANE && to > ON_PLANE)) {
        const fraction = from / (from - to);
        const x = ax + (bx - ax) * fraction;
        const y = ay + (by - ay) * fraction;
        const z = az + (bz - az) * fraction;
        points[above++] = x;
        points[above++] = y;
        points[above++] = z;
        points[below++] = x;
        points[below++] = y;
        points[below++] = z;
      }
      if (to >= -ON_PLANE) {
        points[above++] = bx;
        points[above++] = by;
        points[above++] = bz;
      }
      if (to <= ON_PLANE) {
        points[below++] = bx;
        points[below++] = by;
        points[below++] = bz;
      }
      ax = bx;
      ay = by;
      az = bz;
      from = to;
    }
    this.above = this.record(aboveStart, above);
    this.below = this.record(belowStart, below);
  }

  private reserve(length: number): number {
    const start = this.used;
    this.used += length;
    if (this.used > this.points.length) this.points = withCapacity(this.points, this.used);
    return start;
  }

  private record(start: number, end: number): number {
    this.starts[this.count] = start;
    this.ends[this.count] = end;
    return this.count++;
  }
}
