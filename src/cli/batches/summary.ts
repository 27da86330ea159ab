import { Formatter } from '../../document/formatter.ts';
import { inputWords, outputWords, sweptOutputs } from '../../report/sweep.ts';
import {
  chanceWords,
  failedWords,
  failureWords,
  figureOf,
  spreadOutputs,
  warningWords,
} from '../../report/uncertainty/words.ts';
import type { SweepResult, UncertaintyResult } from '../../study/variations/result.ts';
import { aligned, printError } from '../terminal.ts';

const MAX_ROWS = 30;
const MAX_COLUMNS = 8;
const MAX_WARNINGS = 8;

export function printBatchWarnings(result: SweepResult | UncertaintyResult): void {
  const { language, count, failed, failures, warnings = [] } = result;
  const formatter = new Formatter(language, []);
  const lead = formatter.say({ en: 'Warning: ', fr: 'Avertissement : ' });
  if (failed > 0) printError(lead + failedWords(formatter, result));
  for (const failure of failures.slice(0, 3)) printError(`  ${failureWords(formatter, failure)}`);
  for (const warning of warnings.slice(0, MAX_WARNINGS)) printError(lead + warningWords(formatter, warning, count));
}

/** Columns are headed by letters, since their names are long. */
export function sweepSummary(result: SweepResult): string {
  const { language, inputs, outputs, cases, count } = result;
  const formatter = new Formatter(language, []);
  const swept = sweptOutputs(result);
  const shown = swept.slice(0, MAX_COLUMNS);
  const names = [...inputs.map(({ path, unit }) => [path, unit]), ...shown.map(({ name, unit }) => [name, unit])];
  const letters = names.map((_, index) => (index < 26 ? String.fromCharCode(65 + index) : String(index + 1)));
  const rows = cases
    .slice(0, MAX_ROWS)
    .map(({ inputs: own, values }) => [
      ...own.map((value) => inputWords(formatter, value)),
      ...shown.map((output) => outputWords(formatter, output, values[outputs.indexOf(output)])),
    ]);
  const rest = { en: 'The table has more cases or results.', fr: 'Le tableau contient d’autres cas ou résultats.' };
  const more = [
    ...formatter.footnotes(rows.join()),
    ...(count > MAX_ROWS || swept.length > shown.length ? [formatter.say(rest)] : []),
  ];
  return [
    ...names.map(([name, unit], index) => `${letters[index]}  ${name}${unit && ` (${unit})`}`),
    '',
    ...aligned([letters, ...rows], 0),
    ...more,
  ].join('\n');
}

export function uncertaintySummary({ language, outputs, count, failed }: UncertaintyResult): string {
  const formatter = new Formatter(language, []);
  const spreads = spreadOutputs(outputs).slice(0, MAX_ROWS);
  const rows = spreads.map(({ name, unit, percentiles, count: own }) => [
    `  ${name} (${unit})${own < count - failed ? formatter.say({ en: `, in ${own} samples`, fr: `, dans ${own} tirages` }) : ''}`,
    ...percentiles.map(({ value }) => figureOf(formatter, unit, value)),
  ]);
  const heading = [
    formatter.say({
      en: `Uncertainty, ${formatter.number(count)} samples`,
      fr: `Incertitudes, ${formatter.number(count)} tirages`,
    }),
    '5 %',
    '50 %',
    '95 %',
    '99 %',
  ];
  const chances = outputs
    .filter(({ kind }) => kind.endsWith('fails'))
    .map(({ name, probability, count: own }) => {
      const unknown = count - failed - own;
      const rest = { en: `not assessed in ${unknown} samples`, fr: `non évalué dans ${unknown} tirages` };
      const parts = [
        name,
        probability && `${chanceWords(formatter, probability).join('  [')}]`,
        unknown > 0 && formatter.say(rest),
      ];
      return `  ${parts.filter(Boolean).join('  ')}`;
    });
  return [...(rows.length > 0 ? aligned([heading, ...rows], 1) : [heading[0]]), ...chances].join('\n');
}
