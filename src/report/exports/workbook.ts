import writeXlsx from 'write-excel-file/universal';
import { printable } from '../../core/text/markup.ts';
import { distinctNames } from '../../core/text/names.ts';
import { resultTables, type ResultTable } from '../result-tables.ts';
import type { ExportedFileMap, ExportJob } from './job.ts';
import { TONES } from './layout.ts';

function cellOf(
  value: ResultTable['rows'][number][number],
): { value: string | number; type: StringConstructor | NumberConstructor; format?: string } | null {
  if (value === null) return null;
  // The cell is formatted as text, so that a leading "=" never makes a formula, even after an edit.
  if (typeof value === 'string') return { value: printable(value).slice(0, 32_000), type: String, format: '@' };
  return { value: Number(value.toFixed(4)), type: Number };
}

export async function workbook({ context }: ExportJob): Promise<ExportedFileMap> {
  // Excel limits a sheet's name to 31 UTF-16 code units, and refuses one that starts or ends with an apostrophe.
  const nameOf = distinctNames(
    (name) =>
      printable(name)
        .replace(/[\\/?*:[\]'\s\u{10000}-\u{10ffff}]+/gu, ' ')
        .trim(),
    31,
  );
  const sheets = resultTables(context).map(({ name, headings, rows }) => ({
    sheet: nameOf(name),
    stickyRowsCount: 1,
    columns: headings.map((heading, column) => ({
      width: Math.min(
        70,
        rows
          .slice(0, 200)
          .reduce(
            (widest: number, { [column]: cell }) => Math.max(widest, typeof cell === 'string' ? cell.length : 0),
            Math.min(22, Math.max(11, heading.length)),
          ) + 2,
      ),
    })),
    data: [
      headings.map((heading) => ({
        ...cellOf(heading),
        fontWeight: 'bold' as const,
        wrap: true,
        backgroundColor: TONES.neutral.fill,
      })),
      ...rows.map((row) => row.map(cellOf)),
    ],
  }));
  return { 'results.xlsx': new Uint8Array(await (await writeXlsx(sheets).toBlob()).arrayBuffer()) };
}
