import Papa from 'papaparse';
import { UnreadableFile } from '../../../core/files/unreadable.ts';
import { LIMITS } from '../../../core/limits.ts';
import type { Curve } from '../../../core/math/curve.ts';
import { POWER, PURE_NUMBER, readQuantity, TIME, type Dimension } from '../../../core/schema/units.ts';
import { decodeText } from '../../../core/text/decode.ts';
import { quoted, quotedList } from '../../../core/text/language.ts';
import { folded } from '../../../core/text/nearest.ts';

interface CurveRow {
  readonly line: number;
  readonly cells: readonly string[];
}

interface CurveColumn {
  readonly index: number;
  readonly name: string;
  readonly unit: string;
}

const TIME_NAMES = /^(t|time|temps|duree|instant|seconds|secondes|minutes)$|^(time|temps)/;
const POWER_NAMES = /^(q|p)$|^(hrr|rhr|power|puissance|debitcalorifique|heatrelease)/;
const STARTS_AS_NUMBER = /^[-+−]?[.,]?\d/;

function refuse(row: CurveRow | undefined, en: string, fr: string): never {
  throw new UnreadableFile(row ? { en: `line ${row.line}: ${en}`, fr: `ligne ${row.line} : ${fr}` } : { en, fr });
}

/** Reads a heat release curve from a CSV file, in s and kW. Every row after the first row of numbers must be valid. */
export function readCurve(content: string | Uint8Array, column: string | undefined): Curve {
  if (content.length > LIMITS.fileBytes) refuse(undefined, 'the file is over 2 MB', 'le fichier dépasse 2 Mo');
  const text = (typeof content === 'string' ? content : decodeText(content))
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
  if (text.includes('\0'))
    refuse(
      undefined,
      'not a text file; save it as CSV, or read the study with openStudy',
      'ce n’est pas un fichier texte ; enregistrez-le en CSV, ou lisez l’étude par openStudy',
    );
  const { rows, delimiter } = rowsOf(text);
  const first = rows.findIndex(({ cells }) => cells.filter((cell) => STARTS_AS_NUMBER.test(cell)).length >= 2);
  if (first < 0)
    refuse(undefined, 'no row holds a time and a power', 'aucune ligne ne porte un temps et une puissance');
  const headings = rows.slice(0, first);
  const dataRows = rows.slice(first);
  const stray = headings.find(({ cells }) => cells.some((cell) => readQuantity(cell, PURE_NUMBER) !== undefined));
  if (stray) refuse(stray, 'expected a time and a power', 'attendu : un temps et une puissance');
  if (dataRows.length > LIMITS.curvePoints)
    refuse(undefined, `over ${LIMITS.curvePoints} rows`, `plus de ${LIMITS.curvePoints} lignes`);
  const columns = columnsOf(headings, dataRows);
  const [time, power] = timeAndPowerColumns(columns, column);
  // "1,250" is a decimal only if the delimiter is a semicolon, or if another comma can only be a decimal mark.
  const hasDecimalCommas =
    delimiter === ';' ||
    dataRows.some(({ cells }) => cells.some((cell) => /^[-+−]?0,|,(\d{1,2}|\d{4,})(?!\d)/.test(cell)));
  checkUnit(time, TIME);
  checkUnit(power, POWER);
  let previousTime = -Infinity;
  return dataRows.map((row) => {
    const point = [valueIn(row, time, TIME, hasDecimalCommas), valueIn(row, power, POWER, hasDecimalCommas)] as const;
    if (point[0] < previousTime)
      refuse(
        row,
        'the time goes back; expected rows in rising order',
        'le temps recule ; attendu : des lignes par temps croissant',
      );
    previousTime = point[0];
    return point;
  });
}

function rowsOf(text: string): { rows: CurveRow[]; delimiter: string } {
  const lines = text.replace(/^(sep=.|#.*)$/gm, '');
  const numericLines = lines.split('\n').filter((line) => /^[\s";,]*[-+−]?[.,]?\d/.test(line));
  const isOnMostLines = (mark: string): boolean =>
    2 * numericLines.filter((line) => line.trim().includes(mark)).length > numericLines.length;
  const isSpaced = numericLines.some(
    (line) => /^\s*\S*\d +[-+−]?\d\S*\s*$/.test(line) && !/,.* |,$/.test(line.trim().replace(/\d,\d/, '')),
  );
  const delimiter =
    ['\t', ';'].find(isOnMostLines) ?? (isOnMostLines(',') && !(isSpaced && isOnMostLines(' ')) ? ',' : ' ');
  const table =
    delimiter === ' '
      ? lines.split('\n').map((line) => line.trim().split(/ +(?![([])/))
      : Papa.parse<string[]>(lines, { delimiter, newline: '\n' }).data;
  const rows = table.map((cells, index) => ({ line: index + 1, cells: cells.map((cell) => cell.trim()) }));
  return { rows: rows.filter(({ cells }) => cells.some(Boolean)), delimiter };
}

/** The two rows above the data may hold names and units, together or apart, in either order. */
function columnsOf(headings: readonly CurveRow[], dataRows: readonly CurveRow[]): CurveColumn[] {
  const above = headings.filter(({ cells }) => cells.filter(Boolean).length >= 2).slice(-2);
  const filledColumns = (rows: readonly CurveRow[]): number[] => [
    ...new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, i) => (cell ? [i] : [])))),
  ];
  const named = new Set(filledColumns(above.length > 0 ? above : dataRows.slice(0, 1)));
  for (const row of dataRows) {
    if (filledColumns([row]).some((index) => !named.has(index) && STARTS_AS_NUMBER.test(row.cells[index])))
      refuse(
        row,
        'more figures than columns; with decimal commas, separate them by semicolons',
        'plus de nombres que de colonnes ; avec des virgules décimales, séparez-les par des points-virgules',
      );
  }
  return [...named]
    .sort((a, b) => a - b)
    .map((index) => {
      const parts = above.map(({ cells }) => splitHeading(cells[index] ?? ''));
      return {
        index,
        name: parts.findLast(({ name }) => name)?.name ?? '',
        unit: normaliseUnitCase(parts.findLast(({ unit }) => unit)?.unit ?? ''),
      };
    });
}

/** Headings may be all in upper or lower case. "mw" is read as MW, since no fire is measured in milliwatts. */
function normaliseUnitCase(unit: string): string {
  return /^mw$/i.test(unit) ? 'MW' : unit.toLowerCase().replace('w', 'W');
}

function splitHeading(heading: string): { name: string; unit: string } {
  const isUnit = (word: string): boolean =>
    [TIME, POWER].some((dimension) => readQuantity(`1 ${normaliseUnitCase(word)}`, dimension) !== undefined);
  if (/^\D/.test(heading) && isUnit(heading)) return { name: '', unit: heading };
  const bracketed = /^(.*?)\s*[([]\s*(?:en |in )?(.+?)\s*[)\]]$/.exec(heading);
  if (bracketed) return { name: bracketed[1], unit: bracketed[2] };
  const [, name, unit] = /^(.+?)(?: en | in |[\s_/,-]+)([a-z]+|kW\/m\S+)$/i.exec(heading) ?? [];
  // A short last word is a unit even if it is not one of ours, which is then an error rather than a guess.
  return unit && (isUnit(unit) || /^(.?w|ms|btu|kW\/.*)$/i.test(unit)) ? { name, unit } : { name: heading, unit: '' };
}

function timeAndPowerColumns(columns: readonly CurveColumn[], wanted: string | undefined): [CurveColumn, CurveColumn] {
  const matching = (names: RegExp, dimension: Dimension): CurveColumn[] => {
    const byName = columns.filter(({ name }) => names.test(folded(name)));
    return byName.length > 0
      ? byName
      : columns.filter(({ unit }) => unit && readQuantity(`1 ${unit}`, dimension) !== undefined);
  };
  const powers = wanted
    ? columns.filter(({ name }) => folded(name) === folded(splitHeading(wanted).name))
    : matching(POWER_NAMES, POWER);
  const time = matching(TIME_NAMES, TIME).at(0) ?? columns.find((each) => !powers.includes(each)) ?? columns[0];
  const others = columns.filter((each) => each !== time);
  const candidates = powers.length === 0 && !wanted ? others : powers.filter((each) => each !== time);
  const exact = candidates.filter(({ name }) => /^(hrr|rhr)$/.test(folded(name)));
  if (candidates.length === 1 || exact.length === 1) return [time, exact.at(0) ?? candidates[0]];
  const { en, fr } = quotedList(
    others
      .map(({ name }) => name)
      .filter(Boolean)
      .slice(0, 12),
    'or',
  );
  return refuse(
    undefined,
    `cannot tell which column is the power; expected two columns, or "column" naming ${en || 'a heading'}`,
    `colonne de la puissance indéterminée ; attendu : deux colonnes, ou « column » désignant ${fr || 'un en-tête'}`,
  );
}

function checkUnit({ name, unit }: CurveColumn, dimension: Dimension): void {
  if (readQuantity(`1 ${unit}`, dimension) !== undefined) return;
  const column = quoted(name);
  const got = quoted(unit);
  const units = Object.keys(dimension.conversions).join(', ');
  refuse(
    undefined,
    `the column ${column.en} is in ${got.en}; expected one of ${units}`,
    `la colonne ${column.fr} est en ${got.fr} ; attendu parmi : ${units}`,
  );
}

function valueIn(row: CurveRow, { index, unit }: CurveColumn, dimension: Dimension, hasDecimalCommas: boolean): number {
  const cell = row.cells[index] ?? '';
  const { en, fr } = quoted(cell);
  // Calorimeters write three decimals with a point; only a comma is in doubt.
  if (!hasDecimalCommas && /^[-+−]?[1-9]\d{0,2},\d{3}(?!\d)/.test(cell))
    refuse(
      row,
      `the comma of ${en} can be read two ways; expected a decimal point and no thousands mark`,
      `la virgule de ${fr} peut se lire de deux façons ; attendu : un point décimal, sans séparateur de milliers`,
    );
  const written = /[a-z]$/i.test(cell) ? cell : `${cell} ${unit}`;
  const value = readQuantity(written, dimension);
  if (value !== undefined && Number.isFinite(value)) return value;
  return refuse(row, `got ${en}; expected a number`, `reçu ${fr} ; attendu : un nombre`);
}
