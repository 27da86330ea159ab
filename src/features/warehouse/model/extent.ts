import { cumsum } from 'd3-array';
import type { Parcel, Stack } from './stacks.ts';

/** Of the slice that is most alight: one that is less so than this counts in proportion. */
const THIN = 0.25;
/** In m. */
const SLICE = 0.5;

/** A stack cut into slices along one axis. */
interface Slicing {
  readonly start: number;
  readonly end: number;
  readonly count: number;
  /** For each parcel: its first slice, the one past its last, and what it adds to each. */
  readonly firsts: Int32Array;
  readonly pasts: Int32Array;
  readonly weights: Float64Array;
  /** For each slice, the inverse of what it holds; 0 if it is empty. */
  readonly scales: Float64Array;
}

function slicingOf(parcels: readonly Parcel[], axis: 'x' | 'y'): Slicing {
  const lows = parcels.map(({ box }) => (axis === 'x' ? box.minX : box.minY));
  const highs = parcels.map(({ box }) => (axis === 'x' ? box.maxX : box.maxY));
  const start = lows.reduce((least, low) => Math.min(least, low));
  const end = highs.reduce((most, high) => Math.max(most, high));
  const count = Math.max(1, Math.round((end - start) / SLICE));
  const cutAt = (place: number): number => Math.round(((place - start) / (end - start)) * count);
  const firsts = new Int32Array(lows.map((low) => Math.min(count - 1, cutAt(low))));
  const pasts = new Int32Array(highs.map((high, i) => Math.max(firsts[i] + 1, cutAt(high))));
  const weights = new Float64Array(parcels.map(({ exposed }, i) => exposed / (highs[i] - lows[i])));
  const steps = new Float64Array(count + 1);
  weights.forEach((weight, i) => {
    steps[firsts[i]] += weight;
    steps[pasts[i]] -= weight;
  });
  return { start, end, count, firsts, pasts, weights, scales: cumsum(steps).map((all) => (all > 1e-6 ? 1 / all : 0)) };
}

const SLICINGS = new WeakMap<Stack, Slicing[]>();

/** Along and across its cell, with nothing alight. */
export function extentsOf(stack: Stack): BurningExtent[] {
  const slicings = SLICINGS.get(stack) ?? [slicingOf(stack.parcels, 'x'), slicingOf(stack.parcels, 'y')];
  SLICINGS.set(stack, slicings);
  return slicings.map((slicing) => new BurningExtent(slicing));
}

/**
 * From where to where a stack burns, along one axis. A slice at either end counts only in part once little of it is
 * alight. So the flame neither jumps when a last parcel goes out, nor depends on their size.
 */
export class BurningExtent {
  /** What is alight, as its change from one slice to the next; then as a share of each. */
  private readonly steps: Float64Array;
  private readonly shares: Float64Array;

  constructor(private readonly slicing: Slicing) {
    this.steps = new Float64Array(slicing.count + 1);
    this.shares = new Float64Array(slicing.count);
  }

  /** Changes the share of a step for which a parcel is alight. */
  add(parcel: number, change: number): void {
    const { firsts, pasts, weights } = this.slicing;
    this.steps[firsts[parcel]] += change * weights[parcel];
    this.steps[pasts[parcel]] -= change * weights[parcel];
  }

  ends(): [number, number] {
    const { steps, shares } = this;
    const { scales, count, start, end } = this.slicing;
    let most = 0;
    for (let i = 0, alight = 0; i < count; i++) {
      alight += steps[i];
      const share = alight * scales[i];
      shares[i] = share;
      if (share > most) most = share;
    }
    const slice = (end - start) / count;
    return [start + slice * this.idle(0, 1, THIN * most), end - slice * this.idle(count - 1, -1, THIN * most)];
  }

  /** How many slices do not count, from one end. */
  private idle(first: number, step: number, enough: number): number {
    let slices = 0;
    for (let i = first, counted = 0; (counted = Math.max(counted, this.shares[i])) < enough; i += step)
      slices += 1 - counted / enough;
    return slices;
  }
}
