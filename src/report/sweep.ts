import { group } from 'd3-array';
import { hashOf } from '../study/identity.ts';
import { validStudy } from '../study/parse.ts';
import type { Study } from '../study/schema/study.ts';
import type { CaseResult, Output, SweepResult } from '../study/variations/result.ts';
import { version } from '../study/version.ts';
import { failureBlocks, figureOf, headlineOutputs } from './chapters/uncertainty.ts';
import { inColumns } from './context.ts';
import { numbered, PAGE_WIDTH, type Block, type Content, type Drawing } from './document.ts';
import { lineChart, type Line } from './drawing/line-chart.ts';
import { shortened } from './drawing/svg.ts';
import { htmlOf } from './html.ts';
import { Voice } from './voice.ts';

const [MOST_ROWS, MOST_CHARTS, MOST_LINES] = [200, 12, 6];

export const inputWords = (voice: Voice, value: CaseResult['inputs'][number]): string =>
  typeof value === 'number' ? voice.number(value, 6) : String(value);

export function outputWords(voice: Voice, { kind, unit }: Output, value: number | null | undefined): string {
  if (typeof value === 'number' && kind.endsWith('fails'))
    return voice.say(value > 0 ? { en: 'yes', fr: 'oui' } : { en: 'no', fr: 'non' });
  return figureOf(voice, unit, value ?? null);
}

/** Against the number that takes the most values. Other inputs give a line each; if there is none, like results share a chart. */
function chartsOf(
  voice: Voice,
  freshId: () => string,
  { inputs, outputs, cases }: SweepResult,
): { drawings: Drawing[]; isPartial: boolean } {
  const spread = (input: number): number =>
    cases.every((each) => typeof each.inputs[input] === 'number')
      ? new Set(cases.map((each) => each.inputs[input])).size
      : 0;
  const [axis] = [...inputs.keys()].sort((a, b) => spread(b) - spread(a));
  const others = (each: CaseResult): string =>
    each.inputs
      .filter((_, input) => input !== axis)
      .map((value) => inputWords(voice, value))
      .join(' / ');
  const families = [...group(cases, others)].filter(([, own]) => own.length > 1);
  const lineOf = (label: string, own: readonly CaseResult[], output: Output): Line => {
    const rank = outputs.indexOf(output);
    const points = own
      .flatMap((each) =>
        typeof each.values[rank] === 'number' ? [[Number(each.inputs[axis]), each.values[rank]]] : [],
      )
      .sort((a, b) => a[0] - b[0]);
    return { label: shortened(label, 70), x: points.map(([x]) => x), y: points.map(([, y]) => y) };
  };
  const drawn =
    spread(axis) > 1 && families.length > 0
      ? headlineOutputs(outputs).filter(({ kind }) => !kind.endsWith('fails'))
      : [];
  const charts =
    inputs.length > 1
      ? drawn.map((output) => ({
          title: output.name,
          yLabel: output.unit,
          lines: families.slice(0, MOST_LINES).map(([label, own]) => lineOf(label, own, output)),
        }))
      : [...group(drawn, ({ kind, owner }) => (kind === 'reach' ? `${kind} ${owner}` : kind)).values()]
          .flatMap((alike) => inColumns(alike, MOST_LINES))
          .map((alike) => ({
            title: undefined,
            yLabel: alike[0].unit,
            lines: alike.map((output) => lineOf(output.name, cases, output)),
          }));
  const xLabel = inputs[axis].path + (inputs[axis].unit && ` (${inputs[axis].unit})`);
  const filled = charts.filter(({ lines }) => lines.some(({ y }) => y.some((value) => value !== 0)));
  return {
    drawings: filled
      .slice(0, MOST_CHARTS)
      .map((chart) => lineChart({ voice, freshId }, { ...chart, xLabel, isFromZero: false }, PAGE_WIDTH)),
    isPartial: filled.length > MOST_CHARTS || families.length > MOST_LINES,
  };
}

export function sweepBlocks(result: SweepResult): Block[] {
  const { language, inputs, outputs, cases, count } = result;
  let ids = 0;
  const voice = new Voice(language, []);
  const { drawings, isPartial } = chartsOf(voice, () => `s${++ids}`, result);
  const more = voice.say({
    en: 'The CSV table has every case, and each side’s distance.',
    fr: 'Le tableau CSV donne tous les cas, et la distance de chaque côté.',
  });
  const withUnit = (name: string, unit: string): Content => [name, { text: unit && `\n${unit}`, style: 'muted' }];
  const tables = inColumns(headlineOutputs(outputs), Math.max(2, 7 - inputs.length)).map((own): Block => ({
    kind: 'table',
    caption: voice.say(
      count > MOST_ROWS
        ? {
            en: `The first ${MOST_ROWS} of ${voice.number(count)} cases`,
            fr: `Les ${MOST_ROWS} premiers cas sur ${voice.number(count)}`,
          }
        : { en: 'The cases', fr: 'Les cas' },
    ),
    columns: [
      ...inputs.map(({ path, unit }) => withUnit(path.replaceAll('.', '.\u200b'), unit)),
      ...own.map(({ name, unit }) => withUnit(name, unit)),
    ].map((header) => ({ header, isNumeric: true })),
    rows: cases
      .slice(0, MOST_ROWS)
      .map((each) => [
        ...each.inputs.map((value) => inputWords(voice, value)),
        ...own.map((output) => outputWords(voice, output, each.values[outputs.indexOf(output)])),
      ]),
  }));
  const partial = voice.say({
    en: 'Only some of the curves are drawn.',
    fr: 'Seule une partie des courbes est tracée.',
  });
  const caption = voice.say({ en: 'Curves', fr: 'Courbes' });
  const figures: Block[] =
    drawings.length > 0
      ? [{ kind: 'figure', caption, drawings, notes: isPartial || count > cases.length ? [partial] : [] }]
      : [];
  const unwarned = voice.say({
    en: 'Distances are rounded up. A case raises no warning: run the study itself at the values that you retain.',
    fr: 'Les distances sont arrondies par excès. Un cas ne lève aucun avertissement : calculez l’étude elle-même aux valeurs retenues.',
  });
  return [
    ...failureBlocks(voice, result),
    ...figures,
    ...tables,
    { kind: 'paragraph', content: `${more} ${unwarned}` },
  ];
}

/** A sweep's curves and table, as one self-contained HTML file. */
export function sweepReport(stated: Study, result: SweepResult): string {
  const [study, { language }] = [validStudy(stated), result];
  const subject = { en: 'Sweep', fr: 'Balayage' }[language];
  const imprint = `Brasier ${version} · ${{ en: 'study', fr: 'étude' }[language]} ${hashOf(study).slice(0, 12)}`;
  return htmlOf({
    language,
    title: study.title || subject,
    subject,
    imprint,
    particulars: [],
    pictures: {},
    blocks: numbered(sweepBlocks(result), language),
  });
}
