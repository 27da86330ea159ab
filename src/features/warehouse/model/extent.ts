import { cumsum } from 'd3-array';
import type { Parcel, Stack } from './stacks.ts';

/** A slice counts in full once its burning share is this fraction of the highest. Below, it counts in proportion. */
const FULL_SHARE = 0.25;
/** In m. */
const SLICE_WIDTH = 0.5;

/** A stack cut into slices along one axis. */
interface Slicing {
  readonly start: number;
  readonly end: number;
  readonly count: number;
  /** Each parcel adds its weight to the slices from its start up to, but not including, its stop. */
  readonly starts: Int32Array;
  readonly stops: Int32Array;
  readonly weights: Float64Array;
  /** The inverse of each slice's total weight, or 0 if it is empty. */
  readonly scales: Float64Array;
}

function slicingOf(parcels: readonly Parcel[], axis: 'x' | 'y'): Slicing {
  const lows = parcels.map(({ box }) => (axis === 'x' ? box.minX : box.minY));
  const highs = parcels.map(({ box }) => (axis === 'x' ? box.maxX : box.maxY));
  const start = lows.reduce((min, low) => Math.min(min, low));
  const end = highs.reduce((max, high) => Math.max(max, high));
  const count = Math.max(1, Math.round((end - start) / SLICE_WIDTH));
  const cutAt = (coordinate: number): number => Math.round(((coordinate - start) / (end - start)) * count);
  const starts = new Int32Array(lows.map((low) => Math.min(count - 1, cutAt(low))));
  const stops = new Int32Array(highs.map((high, i) => Math.max(starts[i] + 1, cutAt(high))));
  const weights = new Float64Array(parcels.map(({ exposed }, i) => exposed / (highs[i] - lows[i])));
  const steps = new Float64Array(count + 1);
  weights.forEach((weight, i) => {
    steps[starts[i]] += weight;
    steps[stops[i]] -= weight;
  });
  return {
    start,
    end,
    count,
    starts,
    stops,
    weights,
    scales: cumsum(steps).map((total) => (total > 1e-6 ? 1 / total : 0)),
  };
}

const SLICING_CACHE = new WeakMap<Stack, Slicing[]>();

/** The extents along the x and y axes of the cell, with nothing burning yet. */
export function extentsOf(stack: Stack): BurningExtent[] {
  const slicings = SLICING_CACHE.get(stack) ?? [slicingOf(stack.parcels, 'x'), slicingOf(stack.parcels, 'y')];
  SLICING_CACHE.set(stack, slicings);
  return slicings.map((slicing) => new BurningExtent(slicing));
}

/**
 * The interval in which a stack burns, along one axis. An end slice counts only in part once little of it burns, so the
 * flame neither jumps when a last parcel goes out nor depends on the parcel size.
 */
export class BurningExtent {
  /** The burning weight, stored as the difference from each slice to the next. */
  private readonly steps: Float64Array;
  /** The burning share of each slice. */
  private readonly shares: Float64Array;

  constructor(private readonly slicing: Slicing) {
    this.steps = new Float64Array(slicing.count + 1);
    this.shares = new Float64Array(slicing.count);
  }

  /** Adds to the share of the time step for which a parcel burns. */
  add(parcel: number, change: number): void {
    const { starts, stops, weights } = this.slicing;
    this.steps[starts[parcel]] += change * weights[parcel];
    this.steps[stops[parcel]] -= change * weights[parcel];
  }

  ends(): [number, number] {
    const { steps, shares } = this;
    const { scales, count, start, end } = this.slicing;
    let maxShare = 0;
    let alight = 0;
    for (let i = 0; i < count; i++) {
      alight += steps[i];
      const share = alight * scales[i];
      shares[i] = share;
      if (share > maxShare) maxShare = share;
    }
    const slice = (end - start) / count;
    return [
      start + slice * this.excludedSlices(0, 1, FULL_SHARE * maxShare),
      end - slice * this.excludedSlices(count - 1, -1, FULL_SHARE * maxShare),
    ];
  }

  /** How many slices are left out of the flame at one end. The count may be fractional. */
  private excludedSlices(first: number, step: number, fullShare: number): number {
    let slices = 0;
    let counted = 0;
    for (let i = first; ; i += step) {
      counted = Math.max(counted, this.shares[i]);
      // Negated so that NaN, past the last slice, also ends the loop.
      if (!(counted < fullShare)) return slices;
      slices += 1 - counted / fullShare;
    }
  }
}
