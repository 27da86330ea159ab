import { unreadable } from '../../core/files/unreadable.ts';
import { DISTRIBUTIONS, type DistributionParameters } from '../../core/math/distributions.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import type { Text } from '../../core/text/language.ts';
import { measure } from '../../core/text/numbers.ts';
import type { Study } from '../schema/study.ts';
import { inputAt, rangeOf } from './inputs.ts';
import type { UncertainInput } from './schema.ts';

/** An input's distribution, truncated between `from` and `to`. */
export interface InputDistribution {
  readonly distribution: UncertainInput['distribution'];
  readonly parameters: DistributionParameters;
  readonly from: number;
  readonly to: number;
  readonly unit: string;
  readonly isWhole: boolean;
  /** The share of the distribution that lies outside the input's valid range, and is cut off without being asked. */
  readonly cutOff: number;
}

const MAX_CUT_OFF = 0.1;
const PARAMETERS_OF: Readonly<Record<UncertainInput['distribution'], readonly (keyof DistributionParameters)[]>> = {
  uniform: ['min', 'max'],
  triangular: ['min', 'mode', 'max'],
  normal: ['mean', 'deviation'],
  'log-normal': ['mean', 'deviation'],
  gumbel: ['mean', 'deviation'],
};

export function spanWords(from: number, to: number, unit: string): Text {
  const low = measure(from, '');
  const high = measure(to, unit);
  return { en: `${low.en} to ${high.en}`, fr: `${low.fr} à ${high.fr}` };
}

/** Checks the distribution of an input, and fills in its defaults. Throws an UnreadableFile. */
export function distributionOf(study: Study, stated: UncertainInput): InputDistribution {
  const { paths, schema } = inputAt(study, stated.path);
  const range = rangeOf(schema) ?? unreadable('this input is not a number', 'cette donnée n’est pas un nombre');
  const [firstValue, ...others] = new Set(paths.map((path) => valueAt(study, path)));
  const studyValue = typeof firstValue === 'number' && others.length === 0 ? firstValue : undefined;
  const { distribution, mean = studyValue, mode = studyValue, deviation, min, max } = stated;
  const given = { mean, deviation, min, mode, max };
  const keys = PARAMETERS_OF[distribution];
  const missingKey = keys.find((key) => given[key] === undefined);
  if (missingKey === 'mean' || missingKey === 'mode')
    unreadable(
      `"${missingKey}" is missing, and the study states no single value to stand for it`,
      `« ${missingKey} » manque, et l’étude n’indique pas de valeur unique qui en tienne lieu`,
    );
  if (missingKey) unreadable(`"${missingKey}" is missing`, `« ${missingKey} » manque`);
  const extraKey = (['mean', 'deviation', 'mode'] as const).find(
    (key) => stated[key] !== undefined && !keys.includes(key),
  );
  if (extraKey)
    unreadable(
      `"${distribution}" takes no "${extraKey}"; expected ${keys.join(', ')}`,
      `« ${distribution} » ne prend pas de « ${extraKey} » ; attendu : ${keys.join(', ')}`,
    );
  const parameters = {
    mean: mean ?? 0,
    deviation: deviation ?? 0,
    min: min ?? range.min,
    mode: mode ?? 0,
    max: max ?? range.max,
  };
  const { min: from, max: to } = parameters;
  const possible = spanWords(range.min, range.max, range.unit);
  if (from < range.min || to > range.max)
    unreadable(
      `it gives impossible values; expected "min" and "max" from ${possible.en}`,
      `elle donne des valeurs impossibles ; attendu : « min » et « max » de ${possible.fr}`,
    );
  if (from >= to) unreadable('expected "min" under "max"', 'attendu : « min » inférieur à « max »');
  if (distribution === 'triangular' && (parameters.mode < from || parameters.mode > to)) {
    const { en, fr } = measure(parameters.mode, range.unit);
    const whose =
      stated.mode === undefined ? { en: ', the study’s value', fr: ', la valeur de l’étude' } : { en: '', fr: '' };
    unreadable(
      `it peaks at ${en}${whose.en}; expected a "mode" between "min" and "max"`,
      `son sommet est à ${fr}${whose.fr} ; attendu : « mode » entre « min » et « max »`,
    );
  }
  if (distribution === 'log-normal' && parameters.mean <= 0)
    unreadable('expected a "mean" above 0', 'attendu : « mean » positif');
  const { cdf } = DISTRIBUTIONS[distribution](parameters);
  const cutOff = (min === undefined ? cdf(from) : 0) + (max === undefined ? 1 - cdf(to) : 0);
  const { en, fr } = spanWords(from, to, range.unit);
  if (cutOff <= MAX_CUT_OFF && cdf(to) - cdf(from) < 1e-6) {
    const middle = measure(parameters.mean, range.unit);
    unreadable(
      `next to none of it lies from ${en}, since its mean is ${middle.en}; check "mean" and "deviation"`,
      `elle ne donne presque rien de ${fr}, sa moyenne étant de ${middle.fr} ; vérifiez « mean » et « deviation »`,
    );
  }
  if (cutOff > MAX_CUT_OFF) {
    unreadable(
      `too much of it lies outside ${en}; check its unit, take "log-normal", or state "min" and "max"`,
      `elle sort trop de l’intervalle de ${fr} ; vérifiez son unité, prenez « log-normal », ou indiquez « min » et « max »`,
    );
  }
  return { distribution, parameters, from, to, unit: range.unit, isWhole: range.isWhole, cutOff };
}
