import Papa from 'papaparse';
import { damaged, unreadable } from '../../core/files/unreadable.ts';
import { greatestBy, sumOf } from '../../core/math/lists.ts';
import { decodeText } from '../../core/text/decode.ts';
import { kindOf, wrongKind } from '../sniff.ts';
import { refuseEntities, unzipped } from '../zip.ts';
import { applyAppearance, cellPositionOf } from './appearance.ts';

/** Empty text for an empty cell. */
export type SheetCell = string | number | Date;

export interface Sheet {
  readonly name: string;
  /** Empty rows are kept, so that an index gives the number that a spreadsheet shows. */
  readonly rows: readonly (readonly SheetCell[])[];
  /** Of a CSV file. */
  readonly delimiter?: string;
}

/** Reading a workbook allocates its empty cells too. */
const MAX_CELLS = 20_000_000;

export function cellOf(value: unknown): SheetCell {
  if (typeof value === 'number' || value instanceof Date) return value;
  return typeof value === 'string' || typeof value === 'boolean'
    ? String(value)
        .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
        .replace(/[\u200b\ufeff]/g, '')
        .trim()
    : '';
}

/** The sheets that are not empty. */
export async function readSheets(bytes: Uint8Array, name: string): Promise<Sheet[]> {
  const kind = kindOf(bytes);
  if (kind !== 'ZIP' && (kind !== 'text' || /\.xls[xm]$/i.test(name)))
    wrongKind(kind, 'a table in XLSX, or in CSV under a .csv name', 'un tableau XLSX, ou CSV sous un nom en .csv');
  const sheets = kind === 'ZIP' ? await workbookOf(bytes) : [csvOf(decodeText(bytes))];
  return sheets.filter(({ rows }) => rows.some((row) => row.some((cell) => cell !== '')));
}

async function workbookOf(bytes: Uint8Array): Promise<Sheet[]> {
  const parts = unzipped(bytes, /\.(xml|rels)$/);
  if (!parts['xl/workbook.xml']) wrongKind('ZIP', 'a table in XLSX or CSV', 'un tableau XLSX ou CSV');
  let cells = 0;
  const texts = new Map(Object.entries(parts).map(([name, part]) => [name, new TextDecoder().decode(part)]));
  for (const xml of texts.values()) {
    refuseEntities(xml);
    let columns = 0;
    let rows = 0;
    for (const [, reference] of xml.matchAll(/ r=["']([A-Z]*\d+)["']/g)) {
      const [row, column] = cellPositionOf(reference);
      rows = Math.max(rows, row + 1);
      columns = Math.max(columns, column + 1);
    }
    cells += Math.max(1, columns) * rows;
    if (cells > MAX_CELLS)
      unreadable(
        'its sheets span over 20 million cells; copy the table alone into a new workbook',
        'ses feuilles couvrent plus de 20 millions de cellules ; copiez le seul tableau dans un nouveau classeur',
      );
  }
  const [{ default: readXlsx }, { zipSync }] = await Promise.all([
    import('read-excel-file/universal'),
    import('fflate'),
  ]);
  try {
    // Zipped anew, so that the library inflates nothing that was not measured above.
    const sheets = await readXlsx(zipSync(parts, { level: 0 }).buffer);
    applyAppearance(texts, sheets);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellOf)) }));
  } catch (error) {
    return damaged('XLSX', error);
  }
}

function csvOf(written: string): Sheet {
  const text = written.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  const stated = /^"?sep=(.)"?\n/.exec(text);
  const body = stated ? text.slice(stated[0].length - 1) : text;
  const parse = (delimiter: string, preview = 0): Papa.ParseResult<string[]> =>
    Papa.parse(body, { delimiter, newline: '\n', preview });
  // A comma may be a decimal mark, so it is the delimiter only if no other mark is on most rows.
  const splits = (mark: string): number =>
    sumOf(parse(mark, 60).data, ({ length }) => (length > 1 ? 1 : 0)) * (mark === ',' ? 0.6 : 1);
  const delimiter = stated?.[1] ?? greatestBy([';', '\t', '|', ','], splits) ?? ';';
  const { data, errors } = parse(delimiter);
  const open = errors.find(({ type }) => type === 'Quotes');
  const row = (open?.row ?? 0) + 1;
  if (open)
    unreadable(
      `row ${row}: a quotation mark is not closed, or stands in the middle of a cell`,
      `ligne ${row} : un guillemet n’est pas refermé, ou se trouve au milieu d’une cellule`,
    );
  return { name: '', rows: data.map((cells) => cells.map(cellOf)), delimiter };
}
