import { chanceWords, figureOf, headlineOutputs } from '../../report/chapters/uncertainty.ts';
import { inputWords, outputWords } from '../../report/sweep.ts';
import { Voice } from '../../report/voice.ts';
import type { SweepResult, UncertaintyResult } from '../../study/variations/result.ts';
import { aligned, tell } from '../terminal.ts';

const [MOST_ROWS, MOST_COLUMNS] = [30, 8];

export function tellFailures({ language, count, failed, failures }: SweepResult | UncertaintyResult): void {
  if (failed === 0) return;
  tell(
    {
      en: `Warning: ${failed} of ${count} cases could not be computed.`,
      fr: `Avertissement : ${failed} cas sur ${count} n’ont pu être calculés.`,
    }[language],
  );
  for (const { rank, failure } of failures.slice(0, 3)) tell(`  ${rank + 1}. ${failure}`);
}

/** Columns go by letters, since their names are long. */
export function sweepSummary({ language, inputs, outputs, cases, count }: SweepResult): string {
  const [voice, shown] = [new Voice(language, []), headlineOutputs(outputs).slice(0, MOST_COLUMNS)];
  const names = [...inputs.map(({ path, unit }) => [path, unit]), ...shown.map(({ name, unit }) => [name, unit])];
  const letters = names.map((_, rank) => (rank < 26 ? String.fromCharCode(65 + rank) : String(rank + 1)));
  const rows = cases
    .slice(0, MOST_ROWS)
    .map(({ inputs: own, values }) => [
      ...own.map((value) => inputWords(voice, value)),
      ...shown.map((output) => outputWords(voice, output, values[outputs.indexOf(output)])),
    ]);
  const more = count > MOST_ROWS || headlineOutputs(outputs).length > shown.length ? ['…'] : [];
  return [
    ...names.map(([name, unit], rank) => `${letters[rank]}  ${name}${unit && ` (${unit})`}`),
    '',
    ...aligned([letters, ...rows], 0),
    ...more,
  ].join('\n');
}

export function uncertaintySummary({ language, outputs, count }: UncertaintyResult): string {
  const voice = new Voice(language, []);
  const spreads = headlineOutputs(outputs)
    .filter(({ percentiles, mean }) => percentiles.length > 0 && mean !== 0)
    .slice(0, MOST_ROWS);
  const rows = spreads.map(({ name, unit, percentiles }) => [
    `  ${name} (${unit})`,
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
  const chances = outputs.flatMap(({ name, probability }) =>
    probability ? `  ${name}  ${chanceWords(voice, probability).join('  [')}]` : [],
  );
  return [...aligned([heading, ...rows], 1), ...chances].join('\n');
}
