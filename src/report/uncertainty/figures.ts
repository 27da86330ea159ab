import { group } from 'd3-array';
import { boxAround, mergeBoxes } from '../../core/geometry/box.ts';
import { PAGE_WIDTH, type Block } from '../../document/blocks.ts';
import { splitColumns } from '../../document/columns.ts';
import { lineChart } from '../../document/drawing/line-chart.ts';
import { planExtentOf } from '../../site/report/plan-frame.ts';
import type { UncertaintyResult } from '../../study/variations/result.ts';
import type { ReportContext } from '../context.ts';
import { thumbnailPlan } from '../plan.ts';
import { spreadOutputs } from './words.ts';

const SHADES: Readonly<Record<number, string>> = { 5: '#dbe7f5', 50: '#8fb4de', 95: '#4a7fbd' };
const MAX_MAPS = 12;
const MAX_CHARTS = 3;
const MAX_LINES = 6;

/** Results of the same kind share a chart. */
export function exceedanceFigure(context: ReportContext, { outputs }: UncertaintyResult): Block[] {
  const { formatter } = context;
  const varying = spreadOutputs(outputs).filter(
    ({ kind, quantiles = [] }) => kind !== 'margin' && quantiles.at(0) !== quantiles.at(-1),
  );
  const charts = [
    ...group(varying, ({ kind, unit, owner }) => (kind === 'reach' ? `${kind} ${owner}` : unit)).values(),
  ].flatMap((alike) => splitColumns(alike, MAX_LINES));
  const drawings = charts.slice(0, MAX_CHARTS).map((alike) => {
    const lines = alike.map(({ name, quantiles: x = [] }) => ({
      label: name,
      x,
      y: x.map((_, index) => 100 * (1 - (index + 1) / (x.length + 1))),
    }));
    const yLabel = formatter.say({ en: 'Probability (%)', fr: 'Probabilité (%)' });
    return lineChart(
      context,
      { lines, xLabel: alike[0].unit, yLabel, height: 36, maxY: 100, isFromZero: false },
      PAGE_WIDTH,
    );
  });
  const caption = formatter.say({
    en: 'Probability of exceeding each value, from 2.5 to 97.5 %',
    fr: 'Probabilité de dépasser chaque valeur, de 2,5 à 97,5 %',
  });
  const partial = formatter.say({
    en: 'Only the first results are drawn.',
    fr: 'Seuls les premiers résultats sont tracés.',
  });
  return drawings.length > 0
    ? [{ kind: 'figure', caption, drawings, notes: charts.length > MAX_CHARTS ? [partial] : [] }]
    : [];
}

export function mapFigures(context: ReportContext, { maps, mapSamples }: UncertaintyResult): Block[] {
  const { formatter } = context;
  const drawn = maps.filter(({ contours }) => contours[0].geometry.coordinates.length > 0);
  return [...group(drawn, ({ scenario }) => scenario)].slice(0, MAX_MAPS).flatMap(([id, all]): Block[] => {
    const scenario = context.cases.find(({ result }) => result.id === id);
    const own = all.slice(0, 4);
    if (!scenario) return [];
    const subject = mergeBoxes([planExtentOf(scenario), boxAround(own[0].contours[0].geometry.coordinates.flat(2))]);
    const drawings = own.map(({ threshold, contours }, index) => {
      const zones = contours.map(({ probability, geometry }) => ({
        ...scenario.result.zones[0],
        threshold: Math.round(100 * probability),
        geometry,
      }));
      return thumbnailPlan(
        { ...context, colourOf: (percent) => SHADES[percent] },
        { ...scenario, result: { ...scenario.result, id: formatter.threshold(threshold), zones } },
        subject,
        index === 0,
        // These contours run too close together for labels; the note names their shades.
        false,
      );
    });
    const name = context.cases.length > 1 ? ` (${id})` : '';
    const cut = own.some(({ isCut }) => isCut);
    const notes = [
      {
        en: `At least 5, 50 and 95 %, from pale to dark. From ${mapSamples} samples on a coarse grid: a narrow beam may be missed.`,
        fr: `Au moins 5, 50 et 95 %, du clair au foncé. D’après ${mapSamples} tirages sur une grille à larges mailles : un faisceau étroit peut ne pas apparaître.`,
      },
      ...(cut
        ? [
            {
              en: 'A straight edge is that of the ground that was mapped: the zone goes on beyond it.',
              fr: 'Un bord droit est celui du terrain cartographié : la zone se poursuit au-delà.',
            },
          ]
        : []),
    ];
    return [
      {
        kind: 'figure',
        caption: formatter.say({
          en: `Probability that each threshold is reached${name}`,
          fr: `Probabilité d’atteindre chaque seuil${name}`,
        }),
        drawings,
        notes: notes.map((note) => formatter.say(note)),
      },
    ];
  });
}
