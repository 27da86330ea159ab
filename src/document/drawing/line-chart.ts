import { max, min, nice, ticks } from 'd3-array';
import type { Point } from '../../core/geometry/point.ts';
import type { Attributes } from '../../core/text/markup.ts';
import type { Drawing } from '../blocks.ts';
import type { DocumentContext } from '../context.ts';
import { CURVE_STYLES, INK, MUTED, RULE } from './palette.ts';
import { clipped, disc, drawing, drawLegend, lineSymbol, polyline, rect, shortened, text } from './svg.ts';

export interface ChartLine {
  readonly label: string;
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** By default, the next of the palette. */
  readonly style?: Attributes;
}

export interface LineChart {
  readonly title?: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly lines: readonly ChartLine[];
  /** Points to mark with a circle. */
  readonly marks?: readonly Point[];
  readonly height?: number;
  /** The top of the y axis. By default, it is just above the highest value. */
  readonly maxY?: number;
  /** Whether x starts at zero, as it does by default, or at its least value. */
  readonly isFromZero?: boolean;
}

/** Curves on linear scales. The y axis always includes zero. */
export function lineChart(
  { formatter, freshId }: Pick<DocumentContext, 'formatter' | 'freshId'>,
  chart: LineChart,
  width: number,
): Drawing {
  const { title, lines, height = 48 } = chart;
  const minY = title ? 5.5 : 2;
  const frame = { minX: 13, minY, maxX: width - 3, maxY: minY + height };
  const start = chart.isFromZero === false ? (min(lines, (line) => line.x.at(0)) ?? 0) : 0;
  const end = start + ((max(lines, (line) => line.x.at(-1)) ?? 0) - start || 1);
  const lowest = Math.min(0, min(lines, (line) => min(line.y)) ?? 0);
  const highest = chart.maxY ?? 1.03 * (max(lines, (line) => max(line.y)) ?? 0);
  const [bottom, top] = nice(lowest, Math.max(highest, lowest + 1e-3), 6);
  const at = (x: number, y: number): Point => [
    frame.minX + ((frame.maxX - frame.minX) * (x - start)) / (end - start),
    frame.maxY - (height * (y - bottom)) / (top - bottom),
  ];
  const faint = { stroke: RULE, 'stroke-width': 0.12 };
  const small = { size: 2.3, colour: MUTED };
  const grid = [
    ...ticks(start, end, width / 16).map(
      (x) =>
        polyline([at(x, bottom), at(x, top)], faint) +
        text([at(x, 0)[0], frame.maxY + 2.4], formatter.number(x), small),
    ),
    ...ticks(bottom, top, 6).map(
      (y) =>
        polyline([at(start, y), at(end, y)], faint) +
        text([frame.minX - 1, at(0, y)[1]], formatter.number(y, 5), { ...small, anchor: 'end' }),
    ),
  ];
  let unstyled = 0;
  const styles = lines.map(({ style }) => ({
    'stroke-width': 0.42,
    ...(style ?? CURVE_STYLES[unstyled++ % CURVE_STYLES.length]),
  }));
  const paths = lines.map(({ x, y }, index) =>
    polyline(
      x.map((each, i) => at(each, y[i])),
      styles[index],
    ),
  );
  const entries = lines.flatMap(({ label }, index) =>
    label ? [{ label: shortened(label, Math.floor(width / 1.8)), symbol: lineSymbol(styles[index]) }] : [],
  );
  const legend = drawLegend(entries, frame.minX, width, frame.maxY + 7.2);
  return drawing(width, legend.bottom, [
    title
      ? text([frame.minX, 2.6], shortened(title, Math.floor(width / 2)), { anchor: 'start', isBold: true, size: 2.9 })
      : '',
    ...grid,
    clipped(freshId(), frame, paths),
    rect(frame, { fill: 'none', stroke: INK, 'stroke-width': 0.2 }),
    ...(chart.marks ?? []).map(([x, y]) => disc(at(x, y), 1, { fill: '#fff', stroke: INK, 'stroke-width': 0.35 })),
    text([(frame.minX + frame.maxX) / 2, frame.maxY + 5.5], chart.xLabel),
    text([2, frame.minY + height / 2], chart.yLabel, { isUpright: true }),
    ...legend.parts,
  ]);
}

/** A line chart against time, which is given in s and drawn in minutes. */
export function timeChart(
  context: DocumentContext,
  time: readonly number[],
  chart: Omit<LineChart, 'xLabel' | 'lines'> & { readonly lines: readonly Omit<ChartLine, 'x'>[] },
  width: number,
): Drawing {
  const x = time.map((seconds) => seconds / 60);
  const lines = chart.lines.map((line) => ({ ...line, x }));
  const marks = chart.marks?.map(([seconds, y]): Point => [seconds / 60, y]);
  const xLabel = context.formatter.say({ en: 'Time (min)', fr: 'Temps (min)' });
  return lineChart(context, { ...chart, lines, marks, xLabel }, width);
}
