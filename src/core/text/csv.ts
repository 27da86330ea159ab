import Papa from 'papaparse';
import type { Language } from './language.ts';

/** Whole lines of CSV. In French they have semicolons and decimal commas. Cells that match `escapeFormulae` get an apostrophe. */
export function csvLines(rows: readonly (readonly unknown[])[], language: Language, escapeFormulae?: RegExp): string {
  const [delimiter, decimal] = language === 'fr' ? [';', ','] : [',', '.'];
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? String(cell).replace('.', decimal) : cell)),
  );
  return `${Papa.unparse(cells, { delimiter, escapeFormulae })}\r\n`;
}
