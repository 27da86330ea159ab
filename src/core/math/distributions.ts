import { normalCdf, normalQuantile } from './normal.ts';

/** The mean and the standard deviation are those of the quantity itself, before any truncation. */
export interface DistributionParameters {
  readonly mean: number;
  readonly deviation: number;
  readonly min: number;
  readonly mode: number;
  readonly max: number;
}

export interface Distribution {
  readonly cdf: (value: number) => number;
  readonly quantile: (share: number) => number;
}

const EULER = 0.5772156649015329;
const clampedShare = (share: number): number => Math.min(1, Math.max(0, share));
/** Φ, with its argument clamped so that the series stays finite. */
const phi = (x: number): number => normalCdf(Math.min(30, Math.max(-30, x)));

export const DISTRIBUTIONS = {
  uniform: ({ min, max }) => ({
    cdf: (value) => clampedShare((value - min) / (max - min)),
    quantile: (share) => min + share * (max - min),
  }),
  triangular: ({ min, mode, max }) => {
    const rise = (max - min) * (mode - min);
    const fall = (max - min) * (max - mode);
    return {
      cdf: (value) =>
        value <= min ? 0 : value >= max ? 1 : value < mode ? (value - min) ** 2 / rise : 1 - (max - value) ** 2 / fall,
      quantile: (share) =>
        share * (max - min) < mode - min ? min + Math.sqrt(share * rise) : max - Math.sqrt((1 - share) * fall),
    };
  },
  normal: ({ mean, deviation }) => ({
    cdf: (value) => phi((value - mean) / deviation),
    quantile: (share) => mean + deviation * normalQuantile(share),
  }),
  'log-normal': ({ mean, deviation }) => {
    const sigma = Math.sqrt(Math.log1p((deviation / mean) ** 2));
    const mu = Math.log(mean) - sigma ** 2 / 2;
    return {
      cdf: (value) => (value > 0 ? phi((Math.log(value) - mu) / sigma) : 0),
      quantile: (share) => Math.exp(mu + sigma * normalQuantile(share)),
    };
  },
  gumbel: ({ mean, deviation }) => {
    const scale = (deviation * Math.sqrt(6)) / Math.PI;
    const location = mean - EULER * scale;
    return {
      cdf: (value) => Math.exp(-Math.exp((location - value) / scale)),
      quantile: (share) => location - scale * Math.log(-Math.log(share)),
    };
  },
} satisfies Record<string, (parameters: DistributionParameters) => Distribution>;

/** The quantiles of the part of a distribution that lies between two values. */
export function truncated({ cdf, quantile }: Distribution, from: number, to: number): Distribution['quantile'] {
  const low = cdf(from);
  const high = cdf(to);
  return (share) => Math.min(to, Math.max(from, quantile(Math.min(1 - 1e-16, low + share * (high - low)))));
}
