import { group } from 'd3-array';
import { withUnit } from '../core/text/numbers.ts';
import { version } from '../core/version.ts';
import { numbered, PAGE_WIDTH, type Block, type Content, type Drawing } from '../document/blocks.ts';
import { distanceCell, partCaption, splitColumns } from '../document/columns.ts';
import { lineChart, type ChartLine } from '../document/drawing/line-chart.ts';
import { shortened } from '../document/drawing/svg.ts';
import { Formatter } from '../document/formatter.ts';
import { htmlOf } from '../document/html.ts';
import { hashOf } from '../study/hash.ts';
import { validStudy } from '../study/parse.ts';
import type { Study } from '../study/schema/study.ts';
import type { BatchOutput, CaseResult, SweepResult } from '../study/variations/result.ts';
import { figureOf, headlineOutputs, problemBlocks, REACH_NOTE } from './uncertainty/words.ts';

const MAX_ROWS = 200;
const MAX_CHARTS = 12;
const MAX_LINES = 6;
const MAX_SIDES = 18;

export const inputWords = (formatter: Formatter, value: CaseResult['inputs'][number]): string =>
  typeof value === 'number' ? formatter.number(value, 6) : String(value);

export function outputWords(
  formatter: Formatter,
  { kind, unit }: BatchOutput,
  value: number | null | undefined,
): string {
  if (typeof value === 'number' && kind.endsWith('fails'))
    return formatter.say(value > 0 ? { en: 'yes', fr: 'oui' } : { en: 'no', fr: 'non' });
  return unit === 'm' && typeof value === 'number'
    ? formatter.distance(value || null)
    : figureOf(formatter, unit, value ?? null);
}

/** The input with the most distinct numeric values, and the groups of cases in which only that input changes. */
function familiesOf({ inputs, cases }: SweepResult): { axis: number; families: CaseResult[][] } {
  const spread = (input: number): number =>
    cases.every((each) => typeof each.inputs[input] === 'number')
      ? new Set(cases.map((each) => each.inputs[input])).size
      : 0;
  const [axis] = [...inputs.keys()].sort((a, b) => spread(b) - spread(a));
  const alike = group(cases, (each) => JSON.stringify(each.inputs.toSpliced(axis, 1)));
  return { axis, families: spread(axis) > 1 ? [...alike.values()].filter(({ length }) => length > 1) : [] };
}

function variesIn(runs: readonly (readonly CaseResult[])[], index: number): boolean {
  return runs.some((run) => {
    const values = run.flatMap((each) => each.values[index] ?? []);
    return values.some((value) => Math.abs(value - values[0]) > 1e-3 * Math.abs(values[0]));
  });
}

/**
 * The outputs to show: verdicts, then those that vary, then the rest. A side's distance is included if it varies while
 * the reach does not, as behind a wall.
 */
export function sweptOutputs(result: SweepResult): BatchOutput[] {
  const { outputs, cases } = result;
  const { families } = familiesOf(result);
  const varying = new Set(outputs.filter((_, index) => variesIn(families.length > 0 ? families : [cases], index)));
  const reaches = [...varying].filter(({ kind }) => kind === 'reach');
  const sides = [...varying].filter(
    ({ kind, owner, threshold }) =>
      kind === 'distance' && !reaches.some((reach) => reach.owner === owner && reach.threshold === threshold),
  );
  const given = outputs.filter((_, index) => cases.some(({ values }) => typeof values[index] === 'number'));
  const priority = (output: BatchOutput): number => (output.kind.endsWith('fails') ? 0 : varying.has(output) ? 1 : 2);
  return [...headlineOutputs(given), ...sides.slice(0, MAX_SIDES)].sort((a, b) => priority(a) - priority(b));
}

function inputLabel({ path, name = path, unit }: SweepResult['inputs'][number]): string {
  return name + (unit && ` (${unit})`);
}

/** Each combination of the other inputs gives a line. With a single input, results of the same kind share a chart. */
function chartsOf(
  formatter: Formatter,
  freshId: () => string,
  result: SweepResult,
): { drawings: Drawing[]; notes: string[]; isPartial: boolean } {
  const { inputs, outputs, cases } = result;
  const { axis, families } = familiesOf(result);
  const others = inputs.toSpliced(axis, 1);
  const labelOf = ([{ inputs: own }]: readonly CaseResult[]): string =>
    own
      .toSpliced(axis, 1)
      .map((value, index) => withUnit(inputWords(formatter, value), others[index].unit))
      .join(' / ');
  const lineOf = (label: string, own: readonly CaseResult[], output: BatchOutput): ChartLine => {
    const index = outputs.indexOf(output);
    const points = own
      .flatMap((each) =>
        typeof each.values[index] === 'number' ? [[Number(each.inputs[axis]), each.values[index]]] : [],
      )
      .sort((a, b) => a[0] - b[0]);
    return { label: shortened(label, 70), x: points.map(([x]) => x), y: points.map(([, y]) => y) };
  };
  const figures = families.length > 0 ? sweptOutputs(result).filter(({ kind }) => !kind.endsWith('fails')) : [];
  const varying = figures.filter((output) => variesIn(families, outputs.indexOf(output)));
  const drawn = varying.length > 0 ? varying : figures;
  const charts =
    inputs.length > 1
      ? drawn.map((output) => ({
          title: output.name,
          yLabel: output.unit,
          lines: families.slice(0, MAX_LINES).map((own) => lineOf(labelOf(own), own, output)),
        }))
      : [...group(drawn, ({ kind, owner }) => (kind === 'reach' ? `${kind} ${owner}` : kind)).values()]
          .flatMap((alike) => splitColumns(alike, MAX_LINES))
          .map((alike) => ({
            title: undefined,
            yLabel: alike[0].unit,
            lines: alike.map((output) => lineOf(output.name, cases, output)),
          }));
  const xLabel = inputLabel(inputs[axis]);
  const names = others.map(({ path, name = path }) => name).join(' / ');
  const filled = charts.filter(({ lines }) => lines.some(({ y }) => y.some((value) => value !== 0)));
  return {
    drawings: filled
      .slice(0, MAX_CHARTS)
      .map((chart) => lineChart({ formatter, freshId }, { ...chart, xLabel, isFromZero: false }, PAGE_WIDTH)),
    notes: [
      ...(names
        ? [formatter.say({ en: 'One line for each value of: ', fr: 'Une courbe par valeur de : ' }) + `${names}.`]
        : []),
      ...(drawn.length < figures.length
        ? [
            formatter.say({
              en: 'Results that stay level are not drawn.',
              fr: 'Les résultats constants ne sont pas tracés.',
            }),
          ]
        : []),
    ],
    isPartial: filled.length > MAX_CHARTS || families.length > MAX_LINES,
  };
}

export function sweepBlocks(result: SweepResult): Block[] {
  const { language, inputs, outputs, cases, count } = result;
  let ids = 0;
  const formatter = new Formatter(language, []);
  const { drawings, notes, isPartial } = chartsOf(formatter, () => `s${++ids}`, result);
  const more = formatter.say({
    en: 'The CSV table has every case, and each side’s distance.',
    fr: 'Le tableau CSV donne tous les cas, et la distance de chaque côté.',
  });
  const header = (name: string, unit: string): Content => [name, { text: unit && `\n${unit}`, style: 'muted' }];
  const title =
    count > MAX_ROWS
      ? {
          en: `The first ${MAX_ROWS} of ${formatter.number(count)} cases`,
          fr: `Les ${MAX_ROWS} premiers cas sur ${formatter.number(count)}`,
        }
      : { en: 'Results of each case', fr: 'Résultats de chaque cas' };
  const tables = splitColumns(sweptOutputs(result), Math.max(2, 7 - inputs.length)).map((own, part): Block => {
    const cells = cases
      .slice(0, MAX_ROWS)
      .map(({ values }) => own.map((output) => outputWords(formatter, output, values[outputs.indexOf(output)])));
    return {
      kind: 'table',
      caption: partCaption(formatter, title, part),
      columns: [
        ...inputs.map(({ path, name = path, unit }) => header(name, unit)),
        ...own.map(({ name, unit }) => header(name, unit)),
      ].map((each) => ({ header: each, isNumeric: true })),
      rows: cells.map((row, index) => [
        ...cases[index].inputs.map((value) => inputWords(formatter, value)),
        ...row.map((cell, column) => (own[column].unit === 'm' ? distanceCell(cell) : cell)),
      ]),
      notes: [
        ...formatter.footnotes(cells.join()),
        ...(own.some(({ kind }) => kind === 'reach') ? [formatter.say(REACH_NOTE)] : []),
      ],
    };
  });
  const partial = formatter.say({
    en: 'Only some of the curves are drawn.',
    fr: 'Seule une partie des courbes est tracée.',
  });
  const caption = formatter.say({ en: 'How the results vary', fr: 'Variation des résultats' });
  const figures: Block[] =
    drawings.length > 0
      ? [
          {
            kind: 'figure',
            caption,
            drawings,
            notes: [...notes, ...(isPartial || count > cases.length ? [partial] : [])],
          },
        ]
      : [];
  const names = formatter.list(inputs.map(inputLabel));
  const lead = {
    en: `The study is computed for ${formatter.number(count)} sets of values of ${names}. All else is as it is written.`,
    fr: `L’étude est calculée pour ${formatter.number(count)} jeux de valeurs de ${names}. Tout le reste est inchangé.`,
  };
  const closing = formatter.say({
    en: 'Distances are rounded up. For the method, the zones and every warning, run the study itself at the values that you retain.',
    fr: 'Les distances sont arrondies par excès. Pour la méthode, les zones et tous les avertissements, calculez l’étude elle-même aux valeurs retenues.',
  });
  return [
    { kind: 'paragraph', content: formatter.say(lead) },
    ...problemBlocks(formatter, result),
    ...figures,
    ...tables,
    { kind: 'paragraph', content: `${more} ${closing}` },
  ];
}

/** A sweep's curves and table, as one self-contained HTML file. */
export function sweepReport(stated: Study, result: SweepResult): string {
  const study = validStudy(stated);
  const { language } = result;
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
