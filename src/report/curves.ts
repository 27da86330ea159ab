import { csvLines } from '../core/text/csv.ts';
import type { Language } from '../core/text/language.ts';
import { fileNamer } from '../core/text/names.ts';
import type { Series } from '../document/curves.ts';
import { compartmentCurves } from '../features/compartment/report/curves.ts';
import { targetCurves } from '../features/members/report/curves.ts';
import type { StudyResult } from '../study/result.ts';
import { FIRE_REPORTS } from '../study/schema/fire.ts';

export interface CurveTable {
  readonly name: string;
  readonly headings: string[];
  readonly rows: number[][];
}

/**
 * The curves of a result as CSV files, by file name: for each compartment, member at a target, and scenario with a warehouse.
 * In French they have semicolons and decimal commas, as a French spreadsheet expects.
 */
export function curveFiles(result: StudyResult): Record<string, string> {
  const stemOf = fileNamer('curves');
  return Object.fromEntries(
    curveTables(result).map((table) => [`${stemOf(table.name)}.csv`, csvOf(table, result.language)]),
  );
}

export function curveTables({ compartments, scenarios, language }: StudyResult): CurveTable[] {
  const tables = [
    ...compartments.map((compartment) => compartmentCurves(compartment, language)),
    ...scenarios.flatMap(targetCurves),
    ...scenarios.flatMap((scenario) => Object.values(FIRE_REPORTS).flatMap(({ curves }) => curves?.(scenario) ?? [])),
  ];
  return tables.map(({ name, time, series }) => {
    const all: Series[] = [{ name: { en: 'Time', fr: 'Temps' }, unit: 's', values: time }, ...series];
    return {
      name,
      // A heading starts with our own word, so that no id can be taken for a formula.
      headings: all.map((each) => `${each.name[language]}${each.owner ? ` ${each.owner}` : ''} (${each.unit})`),
      rows: time.map((_, row) => all.map(({ values }) => Number(values[row].toFixed(4)))),
    };
  });
}

function csvOf({ headings, rows }: CurveTable, language: Language): string {
  return `\ufeff${csvLines([headings, ...rows], language)}`;
}
