import type { Text } from '../../core/text/language.ts';

/** What stops a file from being read, at a line of it. */
export class NamelistError extends Error {
  constructor(
    readonly line: number,
    readonly words: Text,
  ) {
    super(words.en);
  }
}

/** One Fortran namelist, such as `&COMP ID = 'a' /`. It remembers which of its keys have been read. */
export class Namelist {
  readonly values = new Map<string, string[]>();
  private readonly readKeys = new Set<string>();

  constructor(
    readonly group: string,
    readonly line: number,
  ) {}

  get unreadKeys(): string[] {
    return [...this.values.keys()].filter((key) => !this.readKeys.has(key));
  }

  words(key: string): string[] {
    this.readKeys.add(key);
    return this.values.get(key) ?? [];
  }

  word(key: string): string | undefined {
    return this.words(key).at(0);
  }

  /** In capitals. */
  choice(key: string): string | undefined {
    return this.word(key)?.toUpperCase();
  }

  isTrue(key: string): boolean {
    return /^\.?T/.test(this.choice(key) ?? '');
  }

  numbers(key: string): number[] {
    return Array.from(this.words(key), (word = '') => {
      const value = word === '' ? NaN : Number(word.replace(/d/i, 'e'));
      if (Number.isFinite(value)) return value;
      throw this.fault(`${key}: got "${word}"; expected a number`, `${key} : reçu « ${word} » ; attendu : un nombre`);
    });
  }

  /** Refuses a second value, which is usually the result of a decimal comma. */
  number(key: string): number | undefined {
    const [value, extra] = this.numbers(key);
    if (extra === undefined) return value;
    throw this.fault(
      `${key}: got several values; expected one, with a decimal point`,
      `${key} : reçu plusieurs valeurs ; attendu : une seule, avec un point décimal`,
    );
  }

  needed(key: string): number {
    const value = this.number(key);
    if (value === undefined) throw this.fault(`${key} is missing`, `${key} est absent`);
    return value;
  }

  fault(en: string, fr: string): NamelistError {
    return new NamelistError(this.line, { en: `&${this.group}: ${en}`, fr: `&${this.group} : ${fr}` });
  }
}

/** A comment, the end, a key with its index, a quoted text, or a bare value. */
const TOKEN =
  /[\s,]*(?:(![^\n]*)|(\/)|([a-z]\w*)\s*(?:\(\s*(\d+)(?:\s*:\s*\d+)?\s*\))?\s*=|'((?:[^'\n]|'')*)'|"([^"\n]*)"|([^\s,/!&'"=]+))/iy;
const MAX_VALUES = 10_000;

/** Whatever stands between namelists is a comment. */
export function namelistsOf(text: string): Namelist[] {
  const lists: Namelist[] = [];
  const opening = /^[^\S\n]*&([a-z]+)/gim;
  let line = 1;
  let counted = 0;
  for (let start = opening.exec(text); start; start = opening.exec(text)) {
    for (; counted < start.index; counted++) if (text[counted] === '\n') line++;
    const list = new Namelist(start[1].toUpperCase(), line);
    let values: string[] | undefined;
    let at = 0;
    for (TOKEN.lastIndex = opening.lastIndex; ;) {
      const token = TOKEN.exec(text);
      if (!token)
        throw list.fault(
          'not closed; expected a "/" at its end, and quotes in pairs',
          'non fermé ; attendu : un « / » final, et des guillemets par paires',
        );
      const [, comment, end, key, index = '1', single, double, bare] = token as (string | undefined)[];
      if (end) break;
      if (comment) continue;
      if (key) {
        values = list.values.get(key.toUpperCase()) ?? [];
        list.values.set(key.toUpperCase(), values);
        at = Number(index) - 1;
        continue;
      }
      const [, times = '1', repeated = bare] = /^(\d+)\*(.+)$/.exec(bare ?? '') ?? [];
      const value = (single?.replaceAll("''", "'") ?? double ?? repeated ?? '').trim();
      if (!values || at < 0 || at + Number(times) > MAX_VALUES)
        throw list.fault(`got "${value}"; expected KEY = value`, `reçu « ${value} » ; attendu : CLÉ = valeur`);
      for (let i = 0; i < Number(times); i++) values[at++] = value;
    }
    opening.lastIndex = TOKEN.lastIndex;
    lists.push(list);
  }
  return lists;
}
