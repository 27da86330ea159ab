import type { Fault, Path } from '../problems.ts';
import { listOf, quoted, type Text } from '../text/language.ts';
import { measure } from '../text/numbers.ts';
import { isRecord, valueAt } from './navigation.ts';

/** Checks which keys an object of the raw data has. It reports nothing if there is no object at the path. */
export class KeyChecks {
  readonly faults: Fault[] = [];
  private readonly object: unknown;

  constructor(
    data: unknown,
    private readonly path: Path,
  ) {
    this.object = valueAt(data, path);
  }

  has(key: string): boolean {
    return valueAt(this.object, key.split('.')) !== undefined;
  }

  /** At most one of these keys may be given. */
  atMostOneOf(...keys: string[]): this {
    const [one, other] = keys.filter((key) => this.has(key));
    if (other) this.faults.push(bothGiven(this.path, one.split('.'), other.split('.')));
    return this;
  }

  /** At least one of these keys must be given. The reason, if any, ends the message. */
  atLeastOneOf(keys: readonly string[], reason: Text = { en: '', fr: '' }): this {
    if (!isRecord(this.object) || keys.some((key) => this.has(key))) return this;
    const names = listOf(
      keys.map((key) => `"${key}"`),
      'or',
    );
    const message = {
      en: `missing; expected ${names.en}${reason.en && `, ${reason.en}`}`,
      fr: `absent ; attendu : ${names.fr}${reason.fr && `, ${reason.fr}`}`,
    };
    this.faults.push({ path: [...this.path, ...keys[0].split('.')], message });
    return this;
  }
}

function bothGiven(path: Path, one: Path, other: Path): Fault {
  const first = quoted(one.join('.'));
  const second = quoted(other.join('.'));
  const message = {
    en: `got both ${first.en} and ${second.en}; expected one or the other`,
    fr: `reçu à la fois ${first.fr} et ${second.fr} ; attendu : l’un ou l’autre`,
  };
  return { path: [...path, ...other], inKey: true, message };
}

/** "got …; expected …". */
export function gotButExpected(path: Path, got: Text, expected: Text): Fault {
  return {
    path,
    message: { en: `got ${got.en}; expected ${expected.en}`, fr: `reçu ${got.fr} ; attendu : ${expected.fr}` },
  };
}

export function atMost(path: Path, value: number, max: number, unit: string, why: Text): Fault[] {
  // The margin allows for the rounding error of a sum.
  if (value <= max + 1e-9 * (1 + max)) return [];
  const { en, fr } = measure(max, unit, 3);
  return [
    gotButExpected(path, measure(value, unit, 3), { en: `at most ${en}, ${why.en}`, fr: `au plus ${fr}, ${why.fr}` }),
  ];
}

export function sameSides(path: Path): Fault {
  return gotButExpected(
    path,
    { en: 'the same name twice', fr: 'deux fois le même nom' },
    { en: 'two sides', fr: 'deux côtés distincts' },
  );
}
