/** Of 95 %. */
const Z = 1.959964;
/** Of 99.9 %, since an input is tried against many results. */
const SURE = 3.09;
/** Values are counted in classes this many to a factor of e: a percentile is then true to 0.025 %. */
const FINENESS = 2000;
const NIL = 1e-9;

export interface Estimate {
  readonly value: number;
  /** Its 95 % confidence interval. */
  readonly low: number;
  readonly high: number;
}

/** Wilson's interval for a share. */
export function shareOf(hits: number, count: number): Estimate {
  const centre = (hits + Z ** 2 / 2) / (count + Z ** 2);
  const half = (Z * Math.sqrt((hits * (count - hits)) / count + Z ** 2 / 4)) / (count + Z ** 2);
  return { value: hits / count, low: hits === 0 ? 0 : centre - half, high: hits === count ? 1 : centre + half };
}

/** What is kept of one quantity over any number of samples, in memory that does not grow with it. */
export class Summary {
  count = 0;
  mean = 0;
  least = Infinity;
  most = -Infinity;
  private squares = 0;
  private readonly classes = new Map<number, number>();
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
    this.mean += step / ++this.count;
    this.squares += step * (value - this.mean);
    this.least = Math.min(this.least, value);
    this.most = Math.max(this.most, value);
    const key = Math.sign(value) * Math.round(FINENESS * Math.log(Math.max(1, Math.abs(value) / NIL))) + 0;
    this.classes.set(key, (this.classes.get(key) ?? 0) + 1);
    shares.forEach((share, input) => {
      const slice = input * this.slices + Math.floor(share * this.slices);
      this.counts[slice]++;
      this.sums[slice] += value;
    });
  }

  get deviation(): number {
    return Math.sqrt(this.squares / Math.max(1, this.count - 1));
  }

  /** The interval is that of the order statistics, as if the samples were independent. */
  percentile(share: number): Estimate {
    const rank = share * this.count;
    const spread = Z * Math.sqrt(this.count * share * (1 - share));
    const [value, low, high] = this.ranked([Math.ceil(rank), Math.floor(rank - spread), Math.ceil(rank + spread) + 1]);
    return { value, low, high };
  }

  /** The values of some ranks, counted from 1. */
  ranked(ranks: readonly number[]): number[] {
    const sorted = [...this.classes].sort(([a], [b]) => a - b);
    return ranks.map((rank) => {
      let seen = 0;
      const [key] = sorted.find(([, count]) => (seen += count) >= rank) ?? sorted[sorted.length - 1];
      return Math.min(this.most, Math.max(this.least, Math.sign(key) * NIL * Math.exp(Math.abs(key) / FINENESS)));
    });
  }

  /** For each input, the share of the variance that it explains alone: the correlation ratio, less what chance gives; 0 if it may be all chance. */
  get influences(): number[] {
    return Array.from({ length: this.inputs }, (_, input) => {
      let between = 0;
      let filled = 0;
      for (let slice = input * this.slices; slice < (input + 1) * this.slices; slice++)
        if (this.counts[slice] > 0) {
          between = between + this.counts[slice] * (this.sums[slice] / this.counts[slice] - this.mean) ** 2;
          filled = filled + 1;
        }
      if (this.most === this.least || this.count <= filled) return 0;
      const chance = ((filled - 1) * (this.squares - between)) / (this.count - filled);
      // Wilson and Hilferty's quantile of a χ² over its degrees of freedom.
      const variance = 2 / (9 * (filled - 1));
      const isSure = between > chance * (1 - variance + SURE * Math.sqrt(variance)) ** 3;
      return isSure ? Math.min(1, (between - chance) / this.squares) : 0;
    });
  }
}
