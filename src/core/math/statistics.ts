/** The normal quantile of a two-sided 95 % interval. */
const Z_95 = 1.959964;
/** The one-sided normal quantile at 99.9 %: strict, since each input is tested against many results. */
const Z_SIGNIFICANT = 3.09;
/** The histogram is logarithmic, with this many bins to a factor of e: a percentile is true to 0.025 %. */
const BINS_PER_E_FOLD = 2000;
/** Smaller magnitudes fall in the bin of zero. */
const SMALLEST_MAGNITUDE = 1e-9;

export interface Estimate {
  readonly value: number;
  /** Its 95 % confidence interval. */
  readonly low: number;
  readonly high: number;
}

/** Wilson's interval for a share. */
export function shareOf(hits: number, count: number): Estimate {
  const centre = (hits + Z_95 ** 2 / 2) / (count + Z_95 ** 2);
  const halfWidth = (Z_95 * Math.sqrt((hits * (count - hits)) / count + Z_95 ** 2 / 4)) / (count + Z_95 ** 2);
  return {
    value: hits / count,
    low: hits === 0 ? 0 : centre - halfWidth,
    high: hits === count ? 1 : centre + halfWidth,
  };
}

/** Running statistics of one quantity, in memory that does not grow with the number of samples. */
export class Summary {
  count = 0;
  mean = 0;
  min = Infinity;
  max = -Infinity;
  private sumOfSquares = 0;
  private readonly bins = new Map<number, number>();
  /** For each input, in each slice of its range: how many values, and their sum. */
  private readonly counts: Float64Array;
  private readonly sums: Float64Array;

  constructor(
    private readonly inputs: number,
    private readonly slices: number,
  ) {
    this.counts = new Float64Array(inputs * slices);
    this.sums = new Float64Array(inputs * slices);
  }

  /** `shares` place each input in its distribution, from 0 to 1. */
  add(value: number, shares: readonly number[]): void {
    const step = value - this.mean;
    this.count++;
    this.mean += step / this.count;
    this.sumOfSquares += step * (value - this.mean);
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
    const key =
      Math.sign(value) * Math.round(BINS_PER_E_FOLD * Math.log(Math.max(1, Math.abs(value) / SMALLEST_MAGNITUDE))) + 0;
    this.bins.set(key, (this.bins.get(key) ?? 0) + 1);
    shares.forEach((share, input) => {
      const slice = input * this.slices + Math.floor(share * this.slices);
      this.counts[slice]++;
      this.sums[slice] += value;
    });
  }

  get deviation(): number {
    return Math.sqrt(this.sumOfSquares / Math.max(1, this.count - 1));
  }

  /** The interval is that of the order statistics, as if the samples were independent. */
  percentile(share: number): Estimate {
    const rank = share * this.count;
    const spread = Z_95 * Math.sqrt(this.count * share * (1 - share));
    const [value, low, high] = this.ranked([Math.ceil(rank), Math.floor(rank - spread), Math.ceil(rank + spread) + 1]);
    return { value, low, high };
  }

  /** The values of some ranks, counted from 1. */
  ranked(ranks: readonly number[]): number[] {
    const sorted = [...this.bins].sort(([a], [b]) => a - b);
    return ranks.map((rank) => {
      let seen = 0;
      const reached = sorted.find(([, count]) => {
        seen += count;
        return seen >= rank;
      });
      const [key] = reached ?? sorted[sorted.length - 1];
      return Math.min(
        this.max,
        Math.max(this.min, Math.sign(key) * SMALLEST_MAGNITUDE * Math.exp(Math.abs(key) / BINS_PER_E_FOLD)),
      );
    });
  }

  /**
   * For each input, the share of the variance that it explains alone: the correlation ratio, less what chance would
   * give. It is 0 if it is not significant.
   */
  get influences(): number[] {
    return Array.from({ length: this.inputs }, (_, input) => {
      let between = 0;
      let filled = 0;
      for (let slice = input * this.slices; slice < (input + 1) * this.slices; slice++)
        if (this.counts[slice] > 0) {
          between += this.counts[slice] * (this.sums[slice] / this.counts[slice] - this.mean) ** 2;
          filled++;
        }
      if (this.max === this.min || this.count <= filled) return 0;
      const chance = ((filled - 1) * (this.sumOfSquares - between)) / (this.count - filled);
      // Wilson and Hilferty's quantile of a χ² over its degrees of freedom.
      const variance = 2 / (9 * (filled - 1));
      const isSignificant = between > chance * (1 - variance + Z_SIGNIFICANT * Math.sqrt(variance)) ** 3;
      return isSignificant ? Math.min(1, (between - chance) / this.sumOfSquares) : 0;
    });
  }
}
