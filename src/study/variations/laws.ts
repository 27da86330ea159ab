import { DISTRIBUTIONS, type Parameters } from '../../math/distributions.ts';
import { measure } from '../../text/numbers.ts';
import type { Text } from '../../text/language.ts';
import { unreadable } from '../reading/unreadable.ts';
import { valueAt } from '../schema/navigation.ts';
import type { Study } from '../schema/study.ts';
import type { UncertainInput } from '../schema/variations.ts';
import { inputAt, rangeOf } from './inputs.ts';

/** An input's distribution, held between `from` and `to`. */
export interface Law {
  readonly distribution: UncertainInput['distribution'];
  readonly parameters: Parameters;
  readonly from: number;
  readonly to: number;
  readonly unit: string;
  readonly isWhole: boolean;
  /** The share that lay outside what the input can be, and is cut off without being asked. */
  readonly cutOff: number;
}

const MOST_CUT_OFF = 0.1;
const TAKES: Readonly<Record<UncertainInput['distribution'], readonly (keyof Parameters)[]>> = {
  uniform: ['min', 'max'],
  triangular: ['min', 'mode', 'max'],
  normal: ['mean', 'deviation'],
  'log-normal': ['mean', 'deviation'],
  gumbel: ['mean', 'deviation'],
};

export function spanWords(from: number, to: number, unit: string): Text {
  const [low, high] = [measure(from, ''), measure(to, unit)];
  return { en: `${low.en} to ${high.en}`, fr: `${low.fr} à ${high.fr}` };
}

/** Throws an UnreadableFile. */
export function lawOf(study: Study, stated: UncertainInput): Law {
  const { paths, schema } = inputAt(study, stated.path);
  const range = rangeOf(schema) ?? unreadable('this input is not a number', 'cette donnée n’est pas un nombre');
  const [own, ...others] = new Set(paths.map((path) => valueAt(study, path)));
  const usual = typeof own === 'number' && others.length === 0 ? own : undefined;
  const { distribution, mean = usual, mode = usual, deviation, min, max } = stated;
  const [given, keys] = [{ mean, deviation, min, mode, max }, TAKES[distribution]];
  const lacking = keys.find((key) => given[key] === undefined);
  if (lacking) unreadable(`"${lacking}" is missing`, `« ${lacking} » manque`);
  const idle = (['mean', 'deviation', 'mode'] as const).find((key) => stated[key] !== undefined && !keys.includes(key));
  if (idle)
    unreadable(
      `"${distribution}" takes no "${idle}"; expected ${keys.join(', ')}`,
      `« ${distribution} » ne prend pas de « ${idle} » ; attendu : ${keys.join(', ')}`,
    );
  const parameters = {
    mean: mean ?? 0,
    deviation: deviation ?? 0,
    min: min ?? range.min,
    mode: mode ?? 0,
    max: max ?? range.max,
  };
  const [{ min: from, max: to }, possible] = [parameters, spanWords(range.min, range.max, range.unit)];
  if (from < range.min || to > range.max)
    unreadable(
      `it gives impossible values; expected "min" and "max" from ${possible.en}`,
      `elle donne des valeurs impossibles ; attendu : « min » et « max » de ${possible.fr}`,
    );
  if (from >= to || (distribution === 'triangular' && (parameters.mode < from || parameters.mode > to)))
    unreadable(
      'expected "min" under "max", and any "mode" between them',
      'attendu : « min » inférieur à « max », et « mode » entre les deux',
    );
  if (distribution === 'log-normal' && parameters.mean <= 0)
    unreadable('expected a "mean" above 0', 'attendu : « mean » positif');
  const { below } = DISTRIBUTIONS[distribution](parameters);
  const cutOff = (min === undefined ? below(from) : 0) + (max === undefined ? 1 - below(to) : 0);
  if (cutOff > MOST_CUT_OFF || below(to) - below(from) < 1e-6) {
    const { en, fr } = spanWords(from, to, range.unit);
    unreadable(
      `too much of it lies outside ${en}; check its unit, take "log-normal", or state "min" and "max"`,
      `elle sort trop de l’intervalle de ${fr} ; vérifiez son unité, prenez « log-normal », ou indiquez « min » et « max »`,
    );
  }
  return { distribution, parameters, from, to, unit: range.unit, isWhole: range.isWhole, cutOff };
}
