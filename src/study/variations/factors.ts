import * as z from 'zod';
import { unreadable } from '../../core/files/unreadable.ts';
import { LIMITS } from '../../core/limits.ts';
import { infoOf } from '../../core/schema/navigation.ts';
import { quoted } from '../../core/text/language.ts';
import type { Study } from '../schema/study.ts';
import { inputAt, type Input } from './inputs.ts';

export type Value = number | string | boolean;
type Varied = NonNullable<NonNullable<Study['sweep']>['vary']>[number];

/** Reads one value of an input, in its base unit. Throws an UnreadableFile. */
export function readValue({ schema }: Input, written: unknown): Value {
  const { success, data } = z.safeParse(schema, written);
  if (success) return data as Value;
  const { en, fr } = quoted(String(written));
  const { expected } = infoOf(schema);
  return unreadable(`got ${en}; expected ${expected?.en}`, `reçu ${fr} ; attendu : ${expected?.fr}`);
}

/** The values that a sweep gives an input: a list, or a rising or falling range. Throws an UnreadableFile. */
export function valuesOf(study: Study, { path, values, from, to, step }: Varied): Value[] {
  const input = inputAt(study, path);
  if (values && from === undefined && to === undefined && step === undefined)
    return values.map((each) => readValue(input, each));
  if (values || from === undefined || to === undefined)
    unreadable('expected either "values", or "from" and "to"', 'attendu : soit « values », soit « from » et « to »');
  const stride = step ?? (Math.abs(to - from) / 10 || 1);
  const count = Math.floor(Math.abs(to - from) / stride + 1e-9) + 1;
  if (count > LIMITS.readings)
    unreadable(
      'it has over a million values; expected a longer "step"',
      'elle dépasse un million de valeurs ; attendu : un « step » plus grand',
    );
  return Array.from({ length: count }, (_, index) =>
    readValue(input, Number((from + Math.sign(to - from) * index * stride).toPrecision(13))),
  );
}
