import { unreadable } from '../../core/files/unreadable.ts';
import { readQuantity, type Dimension } from '../../core/schema/units.ts';
import { quoted } from '../../core/text/language.ts';
import { unitIn } from './columns.ts';
import type { SheetCell } from './sheets.ts';

export type DecimalMark = 'comma' | 'point';

/** Its digits and marks, then its unit. */
const NUMBER = /^([-+−]?[.,]?\d(?:[\d.,\s'’]*\d)?(?:[eE][-+]?\d+)?)\.?\s*(.*)$/s;
const AMBIGUOUS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The decimal mark that some digits prove, if they do. */
function markIn(digits: string): DecimalMark | undefined {
  const marks = digits.match(/[.,]/g);
  if (!marks || AMBIGUOUS.test(digits)) return undefined;
  const last = marks[marks.length - 1];
  const isThousands = marks.length > 1 && marks[0] === last;
  return (last === ',') !== isThousands ? 'comma' : 'point';
}

/**
 * How "1,250" and "1.250" read in a table: as its other numbers show, if they agree. If they show nothing, only the
 * decimal mark that goes with its delimiter is accepted.
 */
export function settledMarks(
  cells: Iterable<SheetCell>,
  delimiter: string | undefined,
  stated?: DecimalMark,
): Partial<Record<string, DecimalMark>> {
  const shown = new Set<DecimalMark>();
  for (const cell of cells) {
    const mark = typeof cell === 'string' && markIn(NUMBER.exec(cell)?.[1] ?? '');
    if (mark) shown.add(mark);
  }
  const mark = stated ?? (shown.size === 1 ? [...shown][0] : undefined);
  if (mark) return { ',': mark, '.': mark };
  if (shown.size > 1) return {};
  return delimiter === ';' ? { ',': 'comma' } : delimiter === ',' ? { '.': 'point' } : {};
}

/** The decimal mark of some digits: the one that they prove, or else the one that their table settles. */
function markOf(digits: string, marks: ReturnType<typeof settledMarks>): DecimalMark | undefined {
  return AMBIGUOUS.test(digits) ? marks[digits.replace(/[^.,]/g, '')] : (markIn(digits) ?? 'point');
}

/** A cell such as "1,250 kg", written so that it reads one way; undefined if the table does not settle it. */
export function settledCell(cell: SheetCell, marks: ReturnType<typeof settledMarks>): SheetCell | undefined {
  const digits = typeof cell === 'string' && NUMBER.exec(cell)?.[1];
  if (!digits || !AMBIGUOUS.test(digits)) return cell;
  const mark = markOf(digits, marks);
  return mark && cell.replace(/[.,]/, (sign) => (sign === (mark === 'comma' ? ',' : '.') ? '.' : ''));
}

/** In the dimension's own unit. `unit` is that of the column; null if the cell must have its own. */
export function numberIn(
  cell: SheetCell,
  dimension: Dimension,
  unit: string | null,
  marks: ReturnType<typeof settledMarks>,
): number {
  if (cell instanceof Date)
    unreadable(
      'got a date, which the spreadsheet may have made of a number; expected a number',
      'reçu une date, que le tableur a pu tirer d’un nombre ; attendu : un nombre',
    );
  const { en, fr } = quoted(String(cell));
  const notANumber = (): never => {
    const units = Object.keys(dimension.conversions).join(', ');
    return unreadable(
      `got ${en}; expected a number${units && ` (units: ${units})`}`,
      `reçu ${fr} ; attendu : un nombre${units && ` (unités : ${units})`}`,
    );
  };
  let value = cell as number;
  let cellUnit = '';
  if (typeof cell === 'string') {
    const [, digits, rest] = (cell.length < 100 && NUMBER.exec(cell)) || notANumber();
    const mark = markOf(digits, marks);
    if (!mark)
      unreadable(
        `${en} can be read two ways, with a decimal mark or with a thousands mark; state "decimal: comma" or "decimal: point"`,
        `${fr} peut se lire de deux façons, avec des décimales ou des milliers ; indiquez « decimal: comma » ou « decimal: point »`,
      );
    const spaced = digits.replaceAll(mark === 'comma' ? '.' : ',', ' ').replace(/^([-+−]?),/, '$10,');
    value = readQuantity(spaced, dimension) ?? notANumber();
    cellUnit = rest && (unitIn(rest, dimension) ?? notANumber());
  }
  if (!cellUnit && unit === null) {
    const units = Object.keys(dimension.conversions).join(', ');
    unreadable(
      `${en} has no unit (${units}); give it in the heading, in the cell, or as "unit"`,
      `${fr} n’a pas d’unité (${units}) ; donnez-la dans l’en-tête, dans la cellule, ou par « unit »`,
    );
  }
  return cellUnit || unit ? (readQuantity(`${value} ${cellUnit || unit}`, dimension) ?? notANumber()) : value;
}
