import type { Prism } from './prism.ts';
import { FLUSH_TOLERANCE } from './scene.ts';

/** In m: well past where two faces could be flush. */
export const CLEAR_MARGIN = 10 * FLUSH_TOLERANCE;

/** A solid is `aside` if it cannot hide the flame, and `before` if it is in front wherever their outlines overlap. */
export type Placement = 'aside' | 'before' | 'unsure';

/**
 * How far a flame extends on each side of a plane, with the receiver at the origin. It rules shadows out before any
 * face is cut.
 */
export class FlameExtent {
  /** The flame's lowest and highest signed distances from the plane last measured. */
  min = NaN;
  max = NaN;
  private flame!: Prism;
  private x = NaN;
  private y = NaN;
  private z = NaN;
  private readonly plane = new Float64Array(4);

  load(flame: Prism, x: number, y: number, z: number): void {
    this.flame = flame;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** The plane is held at an offset as nx, ny, nz, d. */
  measure(planes: Float64Array, at: number): void {
    const { flame } = this;
    const { edges } = flame;
    const nx = planes[at];
    const ny = planes[at + 1];
    const nz = planes[at + 2];
    let min = Infinity;
    let max = -Infinity;
    if (flame.radius > 0) {
      const middle = nx * flame.centreX + ny * flame.centreY;
      const half = flame.radius * Math.sqrt(nx * nx + ny * ny);
      min = middle - half;
      max = middle + half;
    }
    // A sheet's last point starts no edge.
    for (let i = 0; i < edges.length; i += flame.isSheet ? 2 : 4) {
      const height = nx * edges[i] + ny * edges[i + 1];
      if (height < min) min = height;
      if (height > max) max = height;
    }
    const shift = nz * (flame.base - this.z) - nx * this.x - ny * this.y - planes[at + 3];
    const rise = (nx * flame.leanX + ny * flame.leanY + nz) * (flame.top - flame.base);
    this.min = min + shift + (rise < 0 ? rise : 0);
    this.max = max + shift + (rise > 0 ? rise : 0);
  }

  /** Where a solid stands, seen from the receiver, relative to the flame. */
  placementOf(solid: Prism): Placement {
    const { flame, z } = this;
    const isUnder = solid.top <= flame.base && z < solid.top - CLEAR_MARGIN;
    const { radius } = solid;
    if (radius === 0) return isUnder ? 'before' : 'unsure';
    // Planes along the cylinder's axis are lines in its section at the receiver's level.
    const centreX = solid.centreX + solid.leanX * (z - solid.base) - this.x;
    const centreY = solid.centreY + solid.leanY * (z - solid.base) - this.y;
    const tangentSquared = centreX * centreX + centreY * centreY - radius * radius;
    const { plane } = this;
    for (let hand = -1; hand <= 1 && tangentSquared > 0; hand += 2) {
      const tangent = hand * Math.sqrt(tangentSquared);
      plane[0] = radius * centreX + tangent * centreY;
      plane[1] = radius * centreY - tangent * centreX;
      plane[3] = 0;
      this.measureAlong(solid);
      if (this.max < 0) return 'aside';
    }
    const middle = (flame.base + flame.top) / 2 - solid.base;
    const apartX = flame.boundX - solid.centreX - solid.leanX * middle;
    const apartY = flame.boundY - solid.centreY - solid.leanY * middle;
    const scale = 1 / Math.sqrt(apartX * apartX + apartY * apartY);
    plane[0] = apartX * scale;
    plane[1] = apartY * scale;
    plane[3] = plane[0] * centreX + plane[1] * centreY + radius;
    this.measureAlong(solid);
    if (this.min > CLEAR_MARGIN) return plane[3] < 0 ? 'aside' : 'before';
    return isUnder ? 'before' : 'unsure';
  }

  private measureAlong({ leanX, leanY }: Prism): void {
    const { plane } = this;
    plane[2] = -plane[0] * leanX - plane[1] * leanY;
    this.measure(plane, 0);
  }
}
