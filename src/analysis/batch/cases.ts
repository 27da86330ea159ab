import { UnreadableFile } from '../../core/files/unreadable.ts';
import { DISTRIBUTIONS, truncated } from '../../core/math/distributions.ts';
import { SAMPLERS } from '../../core/math/sampling.ts';
import type { Warning } from '../../core/warnings.ts';
import { validStudy } from '../../study/parse.ts';
import type { Value } from '../../study/variations/factors.ts';
import { withValue } from '../../study/variations/inputs.ts';
import type { CaseResult } from '../../study/variations/result.ts';
import type { Batch } from './batch.ts';
import { CaseEvaluator, keyOf, warningKey } from './case-evaluator.ts';
import { MAP_SAMPLES, pointsOf } from './maps.ts';

export interface CaseRow extends CaseResult {
  /** For each scenario, one character for each point of its grid: how many thresholds it reaches, counted from "0". */
  readonly levels?: readonly string[];
  readonly warnings?: readonly Warning[];
}

export const CHAR_CODE_OF_ZERO = 48;

/** The cases of a batch. Each depends on its index alone, so that where and when it is computed changes nothing. */
export class Cases {
  /** Where each input lies in its distribution, from 0 to 1. */
  readonly sharesAt: (index: number) => number[];
  private readonly draws: readonly ((share: number) => number)[];

  constructor(private readonly batch: Batch) {
    const { method = 'sobol', seed = 0, laws = [] } = batch.sampling ?? {};
    const sampler = SAMPLERS[method](batch.count, seed);
    this.sharesAt = (index) => laws.map((_, dimension) => sampler(index, dimension));
    this.draws = laws.map(({ distribution, parameters, from, to, isWhole }) => {
      const draw = truncated(DISTRIBUTIONS[distribution](parameters), from, to);
      return isWhole ? (share) => Math.round(draw(share)) : draw;
    });
  }

  between(start: number, end: number): CaseRow[] {
    return Array.from({ length: end - start }, (_, offset) => this.at(start + offset));
  }

  private inputsAt(index: number): Value[] {
    const { factors } = this.batch;
    if (!factors) return this.sharesAt(index).map((share, input) => this.draws[input](share));
    let rest = index;
    return factors
      .toReversed()
      .map((rows) => {
        const row = rows[rest % rows.length];
        rest = Math.floor(rest / rows.length);
        return row;
      })
      .reverse()
      .flat();
  }

  private at(index: number): CaseRow {
    const { study, language, wanted, outputs, grids, knownWarnings, scenarios } = this.batch;
    const inputs = this.inputsAt(index);
    try {
      const changed = this.batch.inputs.reduce<unknown>(
        (all, { paths }, input) => paths.reduce((each, path) => withValue(each, path, inputs[input]), all),
        study,
      );
      const evaluator = new CaseEvaluator(validStudy(changed, language));
      const found = new Map(evaluator.outputValues(wanted, scenarios).map((output) => [keyOf(output), output.value]));
      const values = outputs.map(({ key }) => found.get(key) ?? null);
      if (values.some((value) => value !== null && !Number.isFinite(value)))
        throw new RangeError('A result is not a number.');
      const levels =
        index < MAP_SAMPLES &&
        grids.length > 0 &&
        evaluator
          .levelsAt(grids.map(pointsOf), scenarios)
          .map((counts) => String.fromCharCode(...counts.map((level) => CHAR_CODE_OF_ZERO + level)));
      const warnings = evaluator.warnings(language).filter((each) => !knownWarnings.includes(warningKey(each)));
      return {
        rank: index,
        inputs,
        values,
        failure: null,
        ...(levels && { levels }),
        ...(warnings.length > 0 && { warnings }),
      };
    } catch (error) {
      const failure =
        error instanceof UnreadableFile ? error.words[language] : String((error as Error).message).split('\n')[0];
      return { rank: index, inputs, values: [], failure };
    }
  }
}
