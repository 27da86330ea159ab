import * as z from 'zod';
import type { Fault, Path } from '../../core/problems.ts';
import { infoOf, isRecord, schemaAt, valueAt } from '../../core/schema/navigation.ts';
import { studySchema } from '../schema/study.ts';
import type { YamlSource } from './source.ts';

/** 1,250: a decimal in French, a thousand and more in English. */
const COMMA_THEN_THREE_DIGITS = /^\s*[-+−]?[1-9]\d{0,2},\d{3}(?!\d)/;

/** Takes a list's unspaced commas as decimal marks where only that is valid, and reports what can be read two ways. */
export function settleDecimalCommas({ data, decimalReadings }: YamlSource): Fault[] {
  const faults: Fault[] = [];
  for (const { path, values, isSpaced } of decimalReadings) {
    const schema = schemaAt(studySchema, data, path);
    const list = valueAt(data, path);
    if (!schema || !holdsQuantity(data, [...path, 0]) || !Array.isArray(list) || !z.safeParse(schema, values).success)
      continue;
    if (!z.safeParse(schema, list).success) list.splice(0, list.length, ...values);
    // Where no comma has a space, as in compact JSON, none stands out as decimal.
    else if (isSpaced) faults.push(twoReadings(path, `[${list.join(', ')}]`, `[${values.map(withPoint).join(', ')}]`));
  }
  return valueAt(data, ['language']) === 'fr' ? faults : [...faults, ...thousandsOrDecimals(data, data, [])];
}

function thousandsOrDecimals(study: unknown, value: unknown, path: Path): Fault[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => thousandsOrDecimals(study, item, [...path, index]));
  if (isRecord(value))
    return Object.entries(value).flatMap(([key, item]) => thousandsOrDecimals(study, item, [...path, key]));
  if (typeof value !== 'string' || !COMMA_THEN_THREE_DIGITS.test(value)) return [];
  return holdsQuantity(study, path) ? [twoReadings(path, value.replace(',', ''), withPoint(value))] : [];
}

/** A sweep's values have no dimension of their own: they take that of the input that they vary. */
function holdsQuantity(study: unknown, path: Path): boolean {
  if (path[0] === 'sweep' && (path[3] === 'values' || path[1] === 'rows')) return true;
  const schema = schemaAt(studySchema, study, path);
  return Boolean(schema && infoOf(schema).dimension);
}

function withPoint(value: unknown): string {
  return String(value).replace(',', '.');
}

function twoReadings(path: Path, one: string, other: string): Fault {
  return {
    path,
    message: {
      en: `the comma can be read two ways; expected either ${one} or ${other}`,
      fr: `la virgule peut se lire de deux façons ; attendu : soit ${one}, soit ${other}`,
    },
  };
}
