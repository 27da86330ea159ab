import { Voice } from '../../document/formatter.ts';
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
import { aligned, tell } from '../terminal.ts';

const [MOST_ROWS, MOST_COLUMNS, MOST_WARNINGS] = [30, 8, 8];

export function tellTroubles(result: SweepResult | UncertaintyResult): void {
  const { language, count, failed, failures, warnings = [] } = result;
  const voice = new Voice(language, []);
  const lead = voice.say({ en: 'Warning: ', fr: 'Avertissement : ' });
  if (failed > 0) tell(lead + failedWords(voice, result));
  for (const failure of failures.slice(0, 3)) tell(`  ${failureWords(voice, failure)}`);
  for (const warning of warnings.slice(0, MOST_WARNINGS)) tell(lead + warningWords(voice, warning, count));
}

/** Columns go by letters, since their names are long. */
export function sweepSummary(result: SweepResult): string {
  const { language, inputs, outputs, cases, count } = result;
  const [voice, swept] = [new Voice(language, []), sweptOutputs(result)];
  const shown = swept.slice(0, MOST_COLUMNS);
  const names = [...inputs.map(({ path, unit }) => [path, unit]), ...shown.map(({ name, unit }) => [name, unit])];
  const letters = names.map((_, rank) => (rank < 26 ? String.fromCharCode(65 + rank) : String(rank + 1)));
  const rows = cases
    .slice(0, MOST_ROWS)
    .map(({ inputs: own, values }) => [
      ...own.map((value) => inputWords(voice, value)),
      ...shown.map((output) => outputWords(voice, output, values[outputs.indexOf(output)])),
    ]);
  const rest = { en: 'The table has more cases or results.', fr: 'Le tableau contient d’autres cas ou résultats.' };
  const more = [
    ...voice.footnotes(rows.join()),
    ...(count > MOST_ROWS || swept.length > shown.length ? [voice.say(rest)] : []),
  ];
  return [
    ...names.map(([name, unit], rank) => `${letters[rank]}  ${name}${unit && ` (${unit})`}`),
    '',
    ...aligned([letters, ...rows], 0),
    ...more,
  ].join('\n');
}

export function uncertaintySummary({ language, outputs, count, failed }: UncertaintyResult): string {
  const voice = new Voice(language, []);
  const spreads = spreadOutputs(outputs).slice(0, MOST_ROWS);
  const rows = spreads.map(({ name, unit, percentiles, count: own }) => [
    `  ${name} (${unit})${own < count - failed ? voice.say({ en: `, in ${own} samples`, fr: `, dans ${own} tirages` }) : ''}`,
    ...percentiles.map(({ value }) => figureOf(voice, unit, value)),
  ]);
  const heading = [
    voice.say({
      en: `Uncertainty, ${voice.number(count)} samples`,
      fr: `Incertitudes, ${voice.number(count)} tirages`,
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
        probability && `${chanceWords(voice, probability).join('  [')}]`,
        unknown > 0 && voice.say(rest),
      ];
      return `  ${parts.filter(Boolean).join('  ')}`;
    });
  return [...(rows.length > 0 ? aligned([heading, ...rows], 1) : [heading[0]]), ...chances].join('\n');
}
