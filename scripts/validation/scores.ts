import { deviation, mean } from 'd3-array';
import type { Pair } from './predictions.ts';

export interface Score {
  readonly points: number;
  /** The geometric mean of predicted over measured. */
  readonly bias: number;
  /** The standard deviation of the logarithm of that ratio. */
  readonly scatter: number;
  /** The share of readings that the prediction is under. */
  readonly short: number;
}

export function scoreOf(pairs: readonly Pair[]): Score {
  const errors = pairs.map((pair) => Math.log(pair.predicted / pair.measured));
  return {
    points: pairs.length,
    bias: Math.exp(mean(errors) ?? NaN),
    scatter: deviation(errors) ?? NaN,
    short: pairs.filter(({ predicted, measured }) => predicted < measured).length / pairs.length,
  };
}
