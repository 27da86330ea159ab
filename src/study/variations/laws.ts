import { unreadable } from '../../core/files/unreadable.ts';
import { DISTRIBUTIONS, type Parameters } from '../../core/math/distributions.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import type { Text } from '../../core/text/language.ts';
import { measure } from '../../core/text/numbers.ts';
import type { Study } from '../schema/study.ts';
import { inputAt, rangeOf } from './inputs.ts';
import type { UncertainInput } from './schema.ts';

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

const MAX_CUT_OFF = 0.1;
const TAKES: Readonly<Record<UncertainInput['distribution'], readonly (keyof Parameters)[]>> = {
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

/** Throws an UnreadableFile. */
export function lawOf(study: Study, stated: UncertainInput): Law {
  const { paths, schema } = inputAt(study, stated.path);
  const range = rangeOf(schema) ?? unreadable('this input is not a number', 'cette donnée n’est pas un nombre');
  const [own, ...others] = new Set(paths.map((path) => valueAt(study, path)));
  const usual = typeof own === 'number' && others.length === 0 ? own : undefined;
  const { distribution, mean = usual, mode = usual, deviation, min, max } = stated;
  const given = { mean, deviation, min, mode, max };
  const keys = TAKES[distribution];
  const lacking = keys.find((key) => given[key] === undefined);
  if (lacking === 'mean' || lacking === 'mode')
    unreadable(
      `"${lacking}" is missing, and the study states no single value to stand for it`,
      `« ${lacking} » manque, et l’étude n’indique pas de valeur unique qui en tienne lieu`,
    );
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
  const { below } = DISTRIBUTIONS[distribution](parameters);
  const cutOff = (min === undefined ? below(from) : 0) + (max === undefined ? 1 - below(to) : 0);
  const { en, fr } = spanWords(from, to, range.unit);
  if (cutOff <= MAX_CUT_OFF && below(to) - below(from) < 1e-6) {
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
