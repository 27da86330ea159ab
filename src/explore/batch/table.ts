import Papa from 'papaparse';
import type { CaseResult } from '../../study/variations/result.ts';
import type { Batch } from './batch.ts';

// A batch as CSV, line by line. In French it has semicolons and decimal commas.

function linesOf({ language }: Batch, rows: readonly (readonly unknown[])[]): string {
  const written = (cell: unknown): unknown =>
    typeof cell === 'number' ? String(Number(cell.toPrecision(10))).replace('.', language === 'fr' ? ',' : '.') : cell;
  const escapeFormulae = /^(?!-[\d.,]+(e[-+]?\d+)?$)[-=+@\t\r]/;
  return `${Papa.unparse(
    rows.map((row) => row.map(written)),
    { delimiter: language === 'fr' ? ';' : ',', escapeFormulae },
  )}\r\n`;
}

export function headingLine(batch: Batch): string {
  const named = (name: string, unit: string): string => (unit ? `${name} (${unit})` : name).replaceAll('\u00a0', ' ');
  const [first, last] = { en: ['Case', 'Failure'], fr: ['Cas', 'Échec'] }[batch.language];
  return `\ufeff${linesOf(batch, [[first, ...batch.inputs.map(({ path, unit }) => named(path, unit)), ...batch.outputs.map(({ name, unit }) => named(name, unit)), last]])}`;
}

export function caseLines(batch: Batch, cases: readonly CaseResult[]): string {
  return linesOf(
    batch,
    cases.map(({ rank, inputs, values, failure }) => [
      rank + 1,
      ...inputs,
      ...batch.outputs.map((_, output) => values[output]),
      failure,
    ]),
  );
}
