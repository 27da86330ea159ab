import { csvLines } from '../../core/text/csv.ts';
import type { CaseResult } from '../../study/variations/result.ts';
import type { Batch } from './batch.ts';

// A batch as CSV, line by line.

/** A cell that a spreadsheet would take for a formula. A negative number is not one. */
const FORMULA = /^(?!-[\d.,]+(e[-+]?\d+)?$)[-=+@\t\r]/;

function linesOf({ language }: Batch, rows: readonly (readonly unknown[])[]): string {
  const rounded = (cell: unknown): unknown => (typeof cell === 'number' ? Number(cell.toPrecision(10)) : cell);
  return csvLines(
    rows.map((row) => row.map(rounded)),
    language,
    FORMULA,
  );
}

export function headingLine(batch: Batch): string {
  const named = (name: string, unit: string): string => (unit ? `${name} (${unit})` : name).replaceAll('\u00a0', ' ');
  const [first, last] = { en: ['Case', 'Failure'], fr: ['Cas', 'Échec'] }[batch.language];
  const inputs = batch.inputs.map(({ path, unit }) => named(path, unit));
  const outputs = batch.outputs.map(({ name, unit }) => named(name, unit));
  return `\ufeff${linesOf(batch, [[first, ...inputs, ...outputs, last]])}`;
}

export function caseLines(batch: Batch, cases: readonly CaseResult[]): string {
  return linesOf(
    batch,
    cases.map(({ rank: index, inputs, values, failure }) => [
      index + 1,
      ...inputs,
      ...batch.outputs.map((_, output) => values[output]),
      failure,
    ]),
  );
}
