import type { MultiPolygon } from '../../core/geometry/ring.ts';
import type { Estimate } from '../../core/math/statistics.ts';
import type { Language } from '../../core/text/language.ts';

// Plain data, fit for JSON.

/** One number that each case gives. A distance is 0 where its threshold is not reached; "fails" is 0 or 1. */
export interface BatchOutput {
  readonly kind:
    | 'reach'
    | 'distance'
    | 'flux'
    | 'boundary'
    | 'margin'
    | 'requirement-fails'
    | 'gas'
    | 'untenable'
    | 'steel'
    | 'protection'
    | 'member-fails';
  /** The scenario or the compartment. */
  readonly owner: string | null;
  /** The fire, target, requirement or member. */
  readonly subject: string | null;
  readonly side: number | null;
  readonly threshold: number | null;
  readonly unit: string;
  /** The whole description, in words. */
  readonly name: string;
}

/** One case of a sweep, or one sample. */
export interface CaseResult {
  readonly rank: number;
  readonly inputs: readonly (number | string | boolean)[];
  /** For each output; null where it has none. Empty if the case failed. */
  readonly values: readonly (number | null)[];
  readonly failure: string | null;
}

/** A warning that some cases raise. The message is that of the first of them. */
export interface CaseWarning {
  readonly code: string;
  readonly path: string;
  readonly message: string;
  readonly count: number;
  readonly rank: number;
}

interface BatchResult {
  readonly language: Language;
  readonly count: number;
  /** How many cases could not be computed. */
  readonly failed: number;
  /** The first few of them. */
  readonly failures: readonly CaseResult[];
  /** On inputs and on the ranges of models, the commonest first. Sampling leaves out those of the study as written. */
  readonly warnings?: readonly CaseWarning[];
}

export interface SweepResult extends BatchResult {
  readonly inputs: readonly { readonly path: string; readonly unit: string; readonly name?: string }[];
  readonly outputs: readonly BatchOutput[];
  /** The first 2 000. `onCase` is given them all. */
  readonly cases: readonly CaseResult[];
}

export interface OutputSummary extends BatchOutput {
  /** For the study as it is written. */
  readonly stated: number | null;
  /** Of the samples that give it. If there is none, the figures below are empty or null. */
  readonly count: number;
  readonly mean: number | null;
  readonly deviation: number | null;
  /** For 5, 50, 95 and 99 %. */
  readonly percentiles: readonly (Estimate & { readonly share: number })[];
  /** The value at each 2.5 % from 2.5 to 97.5 %. */
  readonly quantiles?: readonly number[];
  /** The probability of a failure. Its upper bound counts as failing each sample that gave no answer. */
  readonly probability: Estimate | null;
  /** For each input, the share of the variance that it explains alone; 0 if chance could give as much. */
  readonly influences: readonly number[];
}

export interface UncertaintyResult extends BatchResult {
  readonly method: string;
  readonly seed: number;
  readonly outputs: readonly OutputSummary[];
  /** Where each threshold is reached with a probability of at least 5, 50 and 95 %, in the first `mapSamples` samples. */
  readonly maps: readonly {
    readonly scenario: string;
    readonly threshold: number;
    /** Whether a contour runs into the edge of the ground that was mapped. */
    readonly isCut: boolean;
    readonly contours: readonly { readonly probability: number; readonly geometry: MultiPolygon }[];
  }[];
  readonly mapSamples: number;
}
