import { prefixed, unreadable } from '../../core/files/unreadable.ts';
import { greatestBy, sumOf } from '../../core/math/lists.ts';
import { quoted, type Text } from '../../core/text/language.ts';
import { measure } from '../../core/text/numbers.ts';
import { catalogueFuel } from '../../physics/fuels/catalogue.ts';
import { columnOf, COLUMNS, type Key } from './columns.ts';
import { BLANK, fewOf, placesOf, TableReader, type ImportLog, type RowValues, type TableOptions } from './reader.ts';
import type { Sheet, SheetCell } from './sheets.ts';

export interface SheetRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly values: RowValues;
}

export const rowName = (number: number): Text => ({ en: `row ${number}`, fr: `ligne ${number}` });

const MAX_HEADER_ROW = 100;
const TOTAL = /^((sous|sub|grand)[- ]?)?(total|totaux|totals|somme|sum)\b/i;

/** The rows under the header. Every other row that holds anything is accounted for in the log. */
export function rowsOf(
  sheet: Sheet,
  keys: readonly Key[],
  options: TableOptions,
  log: ImportLog,
): { rows: SheetRow[]; reader: TableReader } {
  const scores = sheet.rows
    .slice(0, MAX_HEADER_ROW)
    .map((row) => new Set(placesOf(row, keys, options).map(({ key }) => key)).size);
  const top = greatestBy(scores.keys(), (index) => scores[index]) ?? 0;
  const [lone] = scores[top] === 1 ? placesOf(sheet.rows[top], keys, options) : [];
  if (lone && sheet.rows[top].filter((cell) => cell !== '').length > 1) {
    const { en, fr } = quoted(lone.heading);
    const others = fewOf(sheet.rows[top].filter((cell) => cell !== '' && cell !== lone.heading).map(String));
    unreadable(
      `row ${top + 1}: only the heading ${en} is known, and not ${others}; name them under "columns", with keys among ${keys.join(', ')}`,
      `ligne ${top + 1} : seul l’en-tête ${fr} est reconnu, et non ${others} ; désignez-les dans « columns », par des clés parmi ${keys.join(', ')}`,
    );
  }
  if (!(scores[top] >= 2)) {
    const names = keys.map((key) => COLUMNS[key].names.split(', '));
    unreadable(
      `no row is a header; expected two or more headings among ${names.map(([name]) => name).join(', ')}, in English or French, or "columns"`,
      `aucune ligne n’est un en-tête ; attendu : au moins deux en-têtes parmi ${names.map(([first, second]) => second ?? first).join(', ')}, ou « columns »`,
    );
  }
  const headings = sheet.rows[top];
  const next = sheet.rows.at(top + 1) ?? [];
  const filled = (row: readonly SheetCell[]): SheetCell[] => row.filter((cell) => cell !== '');
  const isUnits =
    filled(next).length > 0 &&
    filled(next).every((cell) => typeof cell === 'string' && /^[([]?(en |in )?[^\d\s][^\s]{0,6}[)\]]?$/.test(cell)) &&
    placesOf(headings, keys, options).every(
      ({ key, index }) => columnOf(key).dimension ?? BLANK.test(String(next[index] ?? '')),
    );
  const first = top + (isUnits ? 2 : 1);
  const body = sheet.rows.slice(first);
  const reader = new TableReader(headings, isUnits ? next : [], { ...sheet, rows: body }, keys, options, log);
  const numericColumns = reader.places.filter(({ key }) => columnOf(key).dimension).map(({ index }) => index);
  const width = headings.findLastIndex((cell) => cell !== '') + 1;
  const hasFigures = (row: readonly SheetCell[]): boolean =>
    numericColumns.some((index) => /^[-+−]?\d/.test(String(row[index] ?? '')));
  const noteRows = sheet.rows
    .slice(0, top)
    .flatMap((row, index) => (filled(row).length > 1 && hasFigures(row) ? [index + 1] : []));
  const rows: SheetRow[] = [];
  const totals: { number: number; mass: number | undefined; from: number }[] = [];
  body.forEach((row, index) => {
    const number = first + index + 1;
    const cells = filled(row);
    if (cells.length === 0 || row.every((cell, index) => cell === (headings[index] ?? ''))) return;
    const words = cells.filter((cell) => typeof cell === 'string' && !/^[-+−]?\d/.test(cell)).map(String);
    // "Total Quartz 9000" is a product, and has a material beside it.
    const isTotal =
      words.some((word) => TOTAL.test(word)) &&
      (['fuel', 'x'] as const).every(
        (key) =>
          reader.cell(row, key) === '' ||
          TOTAL.test(String(reader.cell(row, key))) ||
          (key === 'x' && words.every((word) => word.replace(TOTAL, '') === '')),
      );
    if (isTotal) totals.push({ number, mass: reader.values(row, () => rowName(number), [])?.mass, from: rows.length });
    else if (
      cells.length === 1 &&
      words.length === 1 &&
      // A material with nothing beside it lacks its figures.
      !catalogueFuel(words[0].replace(/s$/i, '')) &&
      !catalogueFuel(words[0]) &&
      row.indexOf(cells[0]) === headings.findIndex((cell) => cell !== '')
    )
      noteRows.push(number);
    else if (sheet.delimiter === ',' && filled(row.slice(width)).length > 0)
      log.faults.push(
        prefixed(rowName(number), {
          en: 'more cells than headings; with decimal commas, separate cells by semicolons',
          fr: 'plus de cellules que d’en-têtes ; avec des virgules décimales, séparez les cellules par des points-virgules',
        }),
      );
    else {
      const values = reader.values(row, () => rowName(number));
      if (values) rows.push({ number, values });
    }
  });
  const last = rows.at(-1)?.values;
  const isBareTotal =
    rows.length > 2 &&
    last?.mass !== undefined &&
    last.fuel === undefined &&
    last.id === undefined &&
    addsUpTo(rows.slice(0, -1), last.mass);
  if (isBareTotal) totals.push({ number: rows.pop()?.number ?? 0, mass: undefined, from: 0 });
  for (const [index, { number, mass, from }] of totals.entries()) {
    const parts = [rows.slice(0, from), rows.slice(totals[index - 1]?.from ?? 0, from), rows];
    if (mass === undefined || log.faults.length > 0 || parts.some((part) => addsUpTo(part, mass))) continue;
    const stated = measure(mass, 'kg', 1);
    const sum = measure(massOf(parts[0]), 'kg', 1);
    log.remarks.push(
      prefixed(rowName(number), {
        en: `this total is ${stated.en}, but the rows above add up to ${sum.en}, which is what counts`,
        fr: `ce total vaut ${stated.fr}, mais la somme des lignes précédentes, seule retenue, est de ${sum.fr}`,
      }),
    );
  }
  const summed = fewOf(totals.map(({ number }) => number));
  const notes = fewOf(noteRows);
  if (summed)
    log.remarks.push({
      en: `rows taken for totals, and not counted: no. ${summed}`,
      fr: `lignes prises pour des totaux, non comptées : n° ${summed}`,
    });
  if (notes)
    log.remarks.push({
      en: `rows taken for titles or notes, and not counted: no. ${notes}`,
      fr: `lignes prises pour des titres ou des notes, non comptées : n° ${notes}`,
    });
  return { rows, reader };
}

const massOf = (rows: readonly SheetRow[]): number => sumOf(rows, ({ values }) => values.mass ?? 0);
const addsUpTo = (rows: readonly SheetRow[], total: number): boolean => Math.abs(massOf(rows) - total) <= 1e-3 * total;
