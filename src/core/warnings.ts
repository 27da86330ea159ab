import type { Text } from './text/language.ts';
import { measure } from './text/numbers.ts';
import type { ModelWarning } from './trace/recorder.ts';

/** A warning before it is put in one language. */
export interface BilingualWarning<Code extends string = string> {
  readonly code: Code;
  readonly path: string;
  readonly message: Text;
  /** The scenario in which it arose, if it depends on one. */
  readonly scenario?: string;
  /** The fire that it is about, if its message does not say. */
  readonly fire?: string;
  /** The compartment that it is about, if its message does not say. */
  readonly compartment?: string;
  /** The member that it is about, if its message does not say. */
  readonly member?: string;
}

/** A warning on a key of some item, before the path of that item is known. */
export type KeyWarning<Code extends string> = readonly [code: Code, key: string, message: Text];

/**
 * Warns of a value that seems to be in the wrong unit, and suggests `value * scale`. Without `meant`, the unit that its
 * author may have had in mind, the value is only said to be a thousand times too large.
 */
export function unitSlipWarning(
  key: string,
  what: Text,
  value: number,
  unit: string,
  scale: number,
  meant?: string,
): KeyWarning<'unit-slip'> {
  const got = measure(value, unit);
  const corrected = measure(Number((value * scale).toPrecision(4)), unit);
  const cause: Text = meant
    ? { en: `If it is in ${meant}`, fr: `Si la valeur est en ${meant}` }
    : { en: 'If it is a thousand times too large', fr: 'Si la valeur est mille fois trop grande' };
  const message = {
    en: `${what.en} of ${got.en} is unlikely here. ${cause.en}, write ${corrected.en}.`,
    fr: `${what.fr} de ${got.fr} est ici peu plausible. ${cause.fr}, écrivez ${corrected.fr}.`,
  };
  return ['unit-slip', key, message];
}

export function warnIf<const Code extends string>(
  condition: boolean,
  warning: () => KeyWarning<Code>,
): KeyWarning<Code>[] {
  return condition ? [warning()] : [];
}

export function warningsIn(
  { remarks }: { readonly remarks: readonly ModelWarning[] },
  path: string,
  about: Partial<BilingualWarning>,
): BilingualWarning[] {
  return remarks.map(({ code, key, message }) => ({ code, path: key ? `${path}.${key}` : path, message, ...about }));
}

export interface Warning {
  readonly code: string;
  /** The part of the study that it is about; empty for the whole. */
  readonly path: string;
  readonly message: string;
}
