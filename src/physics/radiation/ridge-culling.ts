import { RIDGE_SIZE, type Facade } from './fixed-shading.ts';
import { Skyline, SPAN_SIZE } from './skyline.ts';

/** A box of receivers: the middle and the half-side of its square, and its two levels. */
export interface RidgeBlock {
  readonly x: number;
  readonly y: number;
  readonly half: number;
  readonly floor: number;
  readonly upperBound: number;
}

export const HIDDEN = -1;
/** In m: a ridge that comes this near to mattering is kept. */
const MARGIN = 1e-6;

/**
 * Finds which ridges can make a facade's skyline for some receiver of a block. It builds the skyline that all of them
 * are sure to see, and leaves out the ridges whose image can never reach it.
 *
 * A sight line crosses a ridge if it has one end of it on each side, and the ridge's line between its own ends. Those
 * three conditions and the height of the image are linear along the facade, and have their extremes at the block's corners.
 */
export class RidgeCulling {
  private readonly sure = new Skyline();
  private readonly line = new Float64Array(SPAN_SIZE);
  /** For each candidate, the highest that its image may be, as a span. */
  private highest = new Float64Array(0);
  private readonly kept: number[] = [];
  /** In the facade's axes: the middle of the block, and the vector from there to the middle of a side. */
  private u = NaN;
  private v = NaN;
  private halfU = NaN;
  private halfV = NaN;

  /**
   * Appends to `into` those of `from[first..end]` that matter, and returns how many; or HIDDEN if no receiver sees the
   * facade.
   */
  cull(facade: Facade, block: RidgeBlock, from: Int32Array, first: number, end: number, into: number[]): number {
    const { alongX, alongY } = facade;
    const { sure, kept } = this;
    this.u = (block.x - facade.x) * alongX + (block.y - facade.y) * alongY;
    this.v = (block.x - facade.x) * alongY - (block.y - facade.y) * alongX;
    this.halfU = (block.half + MARGIN) * alongX;
    this.halfV = (block.half + MARGIN) * alongY;
    if (this.v + Math.abs(this.halfU) + Math.abs(this.halfV) <= 0) return HIDDEN;
    if (this.highest.length < SPAN_SIZE * (end - first)) this.highest = new Float64Array(SPAN_SIZE * (end - first));
    sure.reset(facade.base);
    let count = 0;
    for (let i = first; i < end; i++)
      if (this.bound(facade, block, from[i], SPAN_SIZE * count)) kept[count++] = from[i];
    if (sure.lowest() > facade.top + MARGIN) return HIDDEN;
    const before = into.length;
    for (let i = 0; i < count; i++) if (sure.isReachedBy(this.highest, SPAN_SIZE * i)) into.push(kept[i]);
    return into.length - before;
  }

  /** Raises the sure skyline by a ridge, and notes its highest image. Returns false if it never has one. */
  private bound({ ridges, length }: Facade, { floor, upperBound }: RidgeBlock, index: number, slot: number): boolean {
    const { u, v, halfU, halfV, highest, line } = this;
    const at = RIDGE_SIZE * index;
    const top = ridges[at + 4];
    const du = ridges[at + 2] - ridges[at];
    const dv = ridges[at + 3] - ridges[at + 1];
    // Distances from the ridge's line, times its length.
    const ofMiddle = du * (v - ridges[at + 1]) - dv * (u - ridges[at]);
    const spread = Math.abs(du * halfV - dv * halfU) + Math.abs(du * halfU + dv * halfV);
    const side = ofMiddle < 0 ? -1 : 1;
    const nearest = side * ofMiddle - spread;
    const farthest = side * ofMiddle + spread;
    // From under its top, only the near edges of a block count.
    const isOneSided = ridges[at + 5] === 0 && upperBound <= top;
    if (isOneSided && ofMiddle + spread < 0) return false;
    line[0] = 0;
    line[1] = 1;
    highest[slot] = 0;
    highest[slot + 1] = 1;
    highest[slot + 2] = Infinity;
    highest[slot + 3] = Infinity;
    // A ridge that is seen edge-on from within the block has no bound on its height.
    if (nearest <= 0) {
      if (this.narrow(ridges, at, length, 1, slot)) return true;
      highest[slot] = 0;
      highest[slot + 1] = 1;
      return !isOneSided && this.narrow(ridges, at, length, -1, slot);
    }
    if (!this.narrow(ridges, at, length, side, slot)) return false;
    const beyond = side * (du * ridges[at + 1] - dv * ridges[at]);
    const slope = side * dv * length;
    const maxRise = (top - floor) / (top > floor ? nearest : farthest);
    highest[slot + 2] = top + maxRise * (beyond + slope * highest[slot]) + MARGIN;
    highest[slot + 3] = top + maxRise * (beyond + slope * highest[slot + 1]) + MARGIN;
    if (line[0] < line[1]) {
      const minRise = (top - upperBound) / (top > upperBound ? farthest : nearest);
      line[2] = top + minRise * (beyond + slope * line[0]);
      line[3] = top + minRise * (beyond + slope * line[1]);
      this.sure.raise(line);
    }
    return true;
  }

  /**
   * Narrows the stretches that a ridge may hide, and surely hides, for receivers on one side of it. False if there is
   * none.
   */
  private narrow(ridges: Float64Array, at: number, length: number, side: number, slot: number): boolean {
    const { u, v, halfU, halfV, highest, line } = this;
    for (let end = 0; end <= 2; end += 2) {
      const endU = ridges[at + end];
      const endV = ridges[at + end + 1];
      const sign = side * (end - 1);
      const atStart = sign * (endU * v - endV * u);
      const atEnd = atStart + sign * length * (endV - v);
      const startSpread = Math.abs(endU * halfV - endV * halfU) + Math.abs(endU * halfU + endV * halfV);
      const endSpread =
        Math.abs((endU - length) * halfV - endV * halfU) + Math.abs((endU - length) * halfU + endV * halfV);
      keepPositive(highest, slot, atStart + startSpread, atEnd + endSpread);
      if (highest[slot] >= highest[slot + 1]) return false;
      keepPositive(line, 0, atStart - startSpread, atEnd - endSpread);
    }
    const dv = ridges[at + 3] - ridges[at + 1];
    const beyond = side * ((ridges[at + 2] - ridges[at]) * ridges[at + 1] - dv * ridges[at]);
    keepPositive(highest, slot, beyond + MARGIN, beyond + side * dv * length + MARGIN);
    keepPositive(line, 0, beyond, beyond + side * dv * length);
    return highest[slot] < highest[slot + 1];
  }
}

/** Narrows a stretch to where a linear function, given at 0 and at 1, is not negative. */
function keepPositive(stretch: Float64Array, at: number, atStart: number, atEnd: number): void {
  if (atStart < 0) stretch[at] = atEnd < 0 ? 1 : Math.max(stretch[at], atStart / (atStart - atEnd));
  else if (atEnd < 0) stretch[at + 1] = Math.min(stretch[at + 1], atStart / (atStart - atEnd));
}
