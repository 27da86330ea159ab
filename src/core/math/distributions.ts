import { normalCdf, normalQuantile } from './normal.ts';

/** The mean and the standard deviation are those of the quantity itself, before any truncation. */
export interface Parameters {
  readonly mean: number;
  readonly deviation: number;
  readonly min: number;
  readonly mode: number;
  readonly max: number;
}

export interface Distribution {
  readonly below: (value: number) => number;
  readonly quantile: (share: number) => number;
}

const EULER = 0.5772156649015329;
const clamped = (share: number): number => Math.min(1, Math.max(0, share));
/** Far enough out for the series to stay finite. */
const phi = (x: number): number => normalCdf(Math.min(30, Math.max(-30, x)));

export const DISTRIBUTIONS = {
  uniform: ({ min, max }) => ({
    below: (value) => clamped((value - min) / (max - min)),
    quantile: (share) => min + share * (max - min),
  }),
  triangular: ({ min, mode, max }) => {
    const rise = (max - min) * (mode - min);
    const fall = (max - min) * (max - mode);
    return {
      below: (value) =>
        value <= min ? 0 : value >= max ? 1 : value < mode ? (value - min) ** 2 / rise : 1 - (max - value) ** 2 / fall,
      quantile: (share) =>
        share * (max - min) < mode - min ? min + Math.sqrt(share * rise) : max - Math.sqrt((1 - share) * fall),
    };
  },
  normal: ({ mean, deviation }) => ({
    below: (value) => phi((value - mean) / deviation),
    quantile: (share) => mean + deviation * normalQuantile(share),
  }),
  'log-normal': ({ mean, deviation }) => {
    const sigma = Math.sqrt(Math.log1p((deviation / mean) ** 2));
    const mu = Math.log(mean) - sigma ** 2 / 2;
    return {
      below: (value) => (value > 0 ? phi((Math.log(value) - mu) / sigma) : 0),
      quantile: (share) => Math.exp(mu + sigma * normalQuantile(share)),
    };
  },
  gumbel: ({ mean, deviation }) => {
    const scale = (deviation * Math.sqrt(6)) / Math.PI;
    const place = mean - EULER * scale;
    return {
      below: (value) => Math.exp(-Math.exp((place - value) / scale)),
      quantile: (share) => place - scale * Math.log(-Math.log(share)),
    };
  },
} satisfies Record<string, (parameters: Parameters) => Distribution>;

/** The quantiles of the part of a distribution that lies between two values. */
export function truncated({ below, quantile }: Distribution, from: number, to: number): Distribution['quantile'] {
  const low = below(from);
  const high = below(to);
  return (share) => Math.min(to, Math.max(from, quantile(Math.min(1 - 1e-16, low + share * (high - low)))));
}
