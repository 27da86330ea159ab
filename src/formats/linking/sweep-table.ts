import { unreadable } from '../../core/files/unreadable.ts';
import { PURE_NUMBER, readQuantity } from '../../core/schema/units.ts';
import { quoted } from '../../core/text/language.ts';
import { settledCell, settledMarks } from '../tables/numbers.ts';
import { readSheets, type SheetCell } from '../tables/sheets.ts';
import { sheetIn } from './choice.ts';

/** Columns that only name a case. Any other heading must be a path, so that a misspelt one is not passed over. */
const LABELS = /^\s*(cas|case|name|nom|label|libellé|id|n°|#|notes?|comments?|commentaires?|remarks?|remarques?)\s*$/i;

/** The row with the most paths is the header; a title may stand above it. */
export async function sweepTable(bytes: Uint8Array, name: string): Promise<{ paths: string[]; rows: unknown[][] }> {
  const { rows, delimiter } = sheetIn(await readSheets(bytes, name), undefined);
  const filled = rows.filter((row) => row.some((cell) => cell !== ''));
  const counts = filled.slice(0, 50).map((row) => row.filter((cell) => /^[a-z]+[.[]/i.test(String(cell))).length);
  const top = counts.indexOf(Math.max(1, ...counts));
  if (top < 0)
    unreadable(
      'no row is a header; expected paths such as fires.store.flameHeight',
      'aucune ligne n’est un en-tête ; attendu : des chemins tels que fires.local.flameHeight',
    );
  const columns = [
    ...new Set(filled.slice(top).flatMap((row) => [...row.keys()].filter((column) => row[column] !== ''))),
  ]
    .filter((column) => !LABELS.test(String(filled[top][column])))
    .sort((a, b) => a - b);
  const headings = columns.map((column) => /^(.*?)(?:\s*\((.*)\))?\s*$/s.exec(String(filled[top][column] ?? '')) ?? []);
  const withUnit = (cell: unknown, unit: string | undefined): unknown =>
    unit && readQuantity(cell, PURE_NUMBER) !== undefined ? `${String(cell)} ${unit}` : cell;
  const cases = filled.slice(top + 1).map((row) => columns.map((column) => row[column] ?? ''));
  const marks = settledMarks(cases.flat(), delimiter);
  return {
    paths: headings.map(([, path]) => path),
    rows: cases.map((row, caseIndex) =>
      row.map((cell, index) =>
        withUnit(settledCell(cell, marks) ?? refuseTwoWays(cell, caseIndex + 1), headings[index][2]),
      ),
    ),
  };
}

function refuseTwoWays(cell: SheetCell, number: number): never {
  const { en, fr } = quoted(String(cell));
  return unreadable(
    `case ${number}: ${en} can be read two ways; write it without a thousands mark, or with a fourth decimal`,
    `cas ${number} : ${fr} peut se lire de deux façons ; écrivez-le sans séparateur de milliers, ou avec une quatrième décimale`,
  );
}
