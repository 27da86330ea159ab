import { prefixed, unreadable, UnreadableFile } from '../../core/files/unreadable.ts';
import { MASS } from '../../core/schema/units.ts';
import { quoted, quotedList, type Text } from '../../core/text/language.ts';
import {
  columnOf,
  headingOf,
  partsOf,
  plainName,
  unitIn,
  type ColumnHeading,
  type COLUMNS,
  type Key,
} from './columns.ts';
import { numberIn, settledMarks, type DecimalMark } from './numbers.ts';
import type { Sheet, SheetCell } from './sheets.ts';

export type RowValues = {
  -readonly [Each in Key]?: (typeof COLUMNS)[Each] extends { dimension: unknown } ? number : string;
};

export interface TableOptions {
  readonly unit?: string;
  readonly decimal?: DecimalMark;
  readonly columns?: Readonly<Record<string, unknown>>;
}

/** Collects what is wrong with a file, and what its user should know. */
export interface ImportLog {
  readonly faults: Text[];
  readonly remarks: Text[];
}

export const fewOf = (items: readonly (string | number)[]): string =>
  items.slice(0, 12).join(', ') + (items.length > 12 ? `, … (${items.length})` : '');

/** What people write for "none". */
export const BLANK = /^(|-|–|—|n\/a|null)$/i;

export type LocatedColumn = ColumnHeading & { readonly index: number; readonly heading: string };

/** The columns of a table that hold some keys, and how to read a row of it. */
export class TableReader {
  readonly places: readonly LocatedColumn[];
  private readonly marks: ReturnType<typeof settledMarks>;

  /** `units` is the row of units under the headings, if there is one. */
  constructor(
    headings: readonly SheetCell[],
    units: readonly SheetCell[],
    { rows, delimiter }: Pick<Sheet, 'rows' | 'delimiter'>,
    keys: readonly Key[],
    private readonly options: TableOptions,
    private readonly log: ImportLog,
  ) {
    const found = placesOf(headings, keys, options);
    this.places = keys.flatMap((key) => {
      const [place, duplicate] = found.filter((each) => each.key === key).sort((a, b) => a.priority - b.priority);
      const { dimension } = columnOf(key);
      if (duplicate && dimension && place.priority >= 0) {
        const { en, fr } = quotedList([place.heading, duplicate.heading], 'or');
        unreadable(
          `"${key}" may be the column ${en}; name one under "columns"`,
          `« ${key} » peut être la colonne ${fr} ; désignez-en une dans « columns »`,
        );
      }
      return place ? [{ ...place, unit: unitOf(place, String(units[place.index] ?? '')) }] : [];
    });
    const absent = Object.keys(options.columns ?? {}).find(
      (key) => !this.places.some((place) => place.key === key && place.priority < 0),
    );
    if (absent)
      unreadable(
        `"columns.${absent}" names no column; expected a key among ${keys.join(', ')}, and a heading among ${fewOf(headings.map(String))}`,
        `« columns.${absent} » ne désigne aucune colonne ; attendu : une clé parmi ${keys.join(', ')}, et un en-tête parmi ${fewOf(headings.map(String))}`,
      );
    const unused = fewOf(
      headings
        .filter((heading, index) => heading !== '' && !this.places.some((place) => place.index === index))
        .map(String),
    );
    if (unused) log.remarks.push({ en: `columns that are not read: ${unused}`, fr: `colonnes non lues : ${unused}` });
    const numeric = this.places.filter(({ key }) => columnOf(key).dimension);
    this.marks = settledMarks(
      rows.flatMap((row) => numeric.map(({ index }) => row[index] ?? '')),
      delimiter,
      options.decimal,
    );
  }

  cell(row: readonly SheetCell[], key: Key): SheetCell {
    return row[this.places.find((place) => place.key === key)?.index ?? -1] ?? '';
  }

  /** Undefined if a cell cannot be read, which is logged. */
  values(row: readonly SheetCell[], where: () => Text, faults = this.log.faults): RowValues | undefined {
    const values: Record<string, string | number> = {};
    const before = faults.length;
    for (const { key, index, heading, unit } of this.places) {
      const cell = row[index] ?? '';
      if (typeof cell === 'string' && BLANK.test(cell)) continue;
      try {
        // A quantity is a mass if it, or its row, says so.
        const isMass =
          key === 'count' &&
          values.mass === undefined &&
          unitIn(/[a-z]+$/i.exec(String(cell))?.[0] ?? String(this.cell(row, 'unit')), MASS);
        const { dimension, needsUnit } = columnOf(isMass ? 'mass' : key);
        if (!dimension)
          values[key] = String(cell)
            .replace(/[\s\p{Cc}]+/gu, ' ')
            .trim();
        else {
          const ofRow = needsUnit ? String(this.cell(row, 'unit')) : '';
          const defaultUnit =
            unit || (unitIn(ofRow, dimension) ?? unitIn(this.options.unit ?? '', dimension) ?? (needsUnit ? null : ''));
          values[isMass ? 'mass' : key] = numberIn(cell, dimension, defaultUnit, this.marks);
        }
      } catch (error) {
        if (!(error instanceof UnreadableFile)) throw error;
        faults.push(prefixed(where(), prefixed(quoted(heading), error.words)));
      }
    }
    return faults.length > before ? undefined : values;
  }
}

export function placesOf(
  headings: readonly SheetCell[],
  keys: readonly Key[],
  { columns = {} }: TableOptions,
): LocatedColumn[] {
  return headings.flatMap((cell, index): LocatedColumn[] => {
    if (typeof cell !== 'string' || cell === '' || cell.length > 200) return [];
    const parts = partsOf(cell);
    const named = keys.find(
      (key) =>
        Object.hasOwn(columns, key) && parts.some(([name]) => plainName(name) === plainName(String(columns[key]))),
    );
    const dimension = named && columnOf(named).dimension;
    const unit =
      parts.find(([, each]) => dimension && each && (unitIn(each, dimension) ?? /[)\]]$/.test(cell)))?.[1] ?? '';
    const heading = named ? { key: named, priority: -1, unit } : headingOf(cell);
    return heading && keys.includes(heading.key) ? [{ ...heading, index, heading: cell }] : [];
  });
}

function unitOf({ key, unit, heading }: LocatedColumn, below: string): string {
  const { dimension } = columnOf(key);
  const written = unit || below.replace(/^[([]?(en |in )?|[)\]]$/g, '').replace(BLANK, '');
  if (!dimension || written === '' || key === 'count') return '';
  const column = quoted(heading);
  const got = quoted(written);
  const units = Object.keys(dimension.conversions).join(', ');
  return (
    unitIn(written, dimension) ??
    unreadable(
      `the column ${column.en} is in ${got.en}; expected one of ${units}`,
      `la colonne ${column.fr} est en ${got.fr} ; attendu parmi : ${units}`,
    )
  );
}
