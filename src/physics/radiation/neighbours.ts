import { bisectRight } from 'd3-array';
import type { Prism } from './prism.ts';

/** Up to this many solids are quicker to go through than to index. */
export const MAX_UNINDEXED = 16;

/** The solids of a scene by their distance from one place, so that a search stops where they are too far to matter. */
export class Neighbours {
  readonly indices: Int32Array;
  private readonly distances: Float64Array;
  private readonly x: number = NaN;
  private readonly y: number = NaN;

  /** Flames come first whatever their place, since the wind moves them. */
  constructor({ boundX, boundY }: Prism, solids: readonly Prism[]) {
    this.x = Math.round(boundX);
    this.y = Math.round(boundY);
    const unsorted = solids.map((solid) =>
      solid.isFlame ? -Infinity : Math.hypot(solid.boundX - this.x, solid.boundY - this.y) - solid.boundRadius,
    );
    this.indices = Int32Array.from(solids.keys()).sort((a, b) =>
      unsorted[a] === unsorted[b] ? a - b : unsorted[a] - unsorted[b],
    );
    this.distances = Float64Array.from(this.indices, (index) => unsorted[index]);
  }

  /** How many of the first solids in `indices` may reach a point. */
  countAt(x: number, y: number): number {
    return bisectRight(this.distances, Math.sqrt((x - this.x) ** 2 + (y - this.y) ** 2));
  }

  /** How many of them may reach a point, or stand between it and a solid. */
  countBetween({ boundX, boundY, boundRadius }: Prism, x: number, y: number): number {
    const reach = Math.sqrt((boundX - this.x) ** 2 + (boundY - this.y) ** 2) + boundRadius;
    return Math.max(this.countAt(x, y), bisectRight(this.distances, reach));
  }
}
