import type { Text } from '../../../core/text/language.ts';
import type { Block, Content } from '../../../document/blocks.ts';
import {
  distanceCell,
  distanceNotes,
  numberColumn,
  partCaption,
  splitColumns,
  textColumn,
} from '../../../document/columns.ts';
import type { Formatter } from '../../../document/formatter.ts';
import type { Comparison } from '../result.ts';
import type { SteadyContext } from './context.ts';

const COMPARED: Text = {
  en: 'Each fire is taken alone, on open ground, with the wind blowing along the axis of a side. The distance is the greatest from the edge of the fire, in m. The method in use is marked ▸.',
  fr: 'Chaque foyer est pris seul, en terrain dégagé, le vent soufflant dans l’axe d’un côté. La distance est la plus grande depuis le bord du foyer, en m. La méthode retenue est marquée ▸.',
};
const IT_89: Text = {
  en: 'IT 89: formulas of the instruction of 9 November 1989, with K the root of the area and without its minimum distances. The text could not be consulted, so they are an assumption.',
  fr: 'IT 89 : formules de l’instruction du 9 novembre 1989, K étant la racine de la surface, hors distances minimales. Le texte n’ayant pu être consulté, elles sont une hypothèse.',
};
export const FLAME_COLUMNS: readonly (readonly [Text, string])[] = [
  [{ en: 'Wind', fr: 'Vent' }, 'm/s'],
  [{ en: 'L', fr: 'L' }, 'm'],
  [{ en: 'θ', fr: 'θ' }, '°'],
  [{ en: 'E', fr: 'E' }, 'kW/m²'],
];

/** For each method its name, its flame and its distances, as words. The report and the terminal both print these. */
export function comparisonRows(
  formatter: Formatter,
  { methods, it89 }: Comparison,
  thresholds: readonly number[],
): string[][] {
  const rows = methods.map(({ method, isUsed, windSpeed, flameLength, tilt, emissivePower, distances }) => [
    (method === 'stated' ? formatter.say({ en: 'as in the study', fr: 'choix de l’étude' }) : method) +
      (isUsed ? '\u00a0▸' : ''),
    formatter.number(windSpeed, 1),
    formatter.tenths(flameLength),
    formatter.number(tilt, 0),
    formatter.tenths(emissivePower),
    ...thresholds.map((threshold) =>
      formatter.distance(distances.find((each) => each.threshold === threshold)?.distance),
    ),
  ]);
  const it89Distances = thresholds.map((threshold) => it89.find((each) => each.threshold === threshold));
  if (!it89Distances.some(Boolean)) return rows;
  return [
    ...rows,
    [
      'IT 89',
      ...FLAME_COLUMNS.map(() => '–'),
      ...it89Distances.map((each) => (each ? formatter.distance(each.distance) : '–')),
    ],
  ];
}

/** The notes that go with the tables. */
export function comparisonNotes(formatter: Formatter, comparisons: readonly Comparison[]): string[] {
  const hasIt89 = comparisons.some(({ it89 }) => it89.length > 0);
  return [COMPARED, ...(hasIt89 ? [IT_89] : [])].map((words) => formatter.say(words));
}

export function methodComparison({ formatter, result, thresholds }: SteadyContext): Block[] {
  const { comparisons = [] } = result;
  if (comparisons.length === 0) return [];
  const tables = comparisons.flatMap((comparison) => {
    const isReached = (threshold: number): boolean =>
      comparison.methods.some(({ distances }) =>
        distances.some((each) => each.threshold === threshold && each.distance !== null),
      );
    // A column in which no method reaches the threshold would only take room.
    const shown = thresholds.filter((threshold, index) => index === 0 || isReached(threshold));
    return splitColumns(shown, 5).map((columnThresholds, part): Block => {
      const rows = comparisonRows(formatter, comparison, columnThresholds).map((row): Content[] =>
        row.map((cell, column) => (column > FLAME_COLUMNS.length ? distanceCell(cell) : cell)),
      );
      return {
        kind: 'table',
        caption: partCaption(
          formatter,
          { en: `${comparison.fire}: distances by method`, fr: `${comparison.fire} : distances selon la méthode` },
          part,
        ),
        columns: [
          textColumn(formatter, { en: 'Method', fr: 'Méthode' }),
          ...FLAME_COLUMNS.map(([header, unit]) => numberColumn(formatter, header, unit)),
          ...columnThresholds.map((threshold) => ({ header: formatter.measure(threshold, 'kW/m²'), isNumeric: true })),
        ],
        rows,
        notes: distanceNotes(formatter, rows),
      };
    });
  });
  return [
    { kind: 'heading', level: 2, text: formatter.say({ en: 'Methods side by side', fr: 'Comparaison des méthodes' }) },
    {
      kind: 'paragraph',
      content: comparisonNotes(formatter, comparisons).join(' '),
    },
    ...tables,
  ];
}
