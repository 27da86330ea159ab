import { nice, ticks } from 'd3-array';
import type { Point } from '../../core/geometry/point.ts';
import type { Drawing } from '../../document/blocks.ts';
import { CURVE_STYLES, INK, MUTED, RULE } from '../../document/drawing/palette.ts';
import {
  clipped,
  drawing,
  drawLegend,
  lineSymbol,
  polyline,
  rect,
  shortened,
  text,
} from '../../document/drawing/svg.ts';
import type { ProfileResult } from '../result.ts';
import type { SiteContext } from './context.ts';

export interface FluxCurve {
  readonly label: string;
  readonly profile: ProfileResult;
}

export const MAX_CURVES = CURVE_STYLES.length;
/** In mm. */
const PLOT_HEIGHT = 44;

/** Flux against distance, on a logarithmic scale, over the thresholds. */
export function fluxChart(
  context: SiteContext,
  title: string,
  curves: readonly FluxCurve[],
  length: number,
  width: number,
): Drawing {
  const { formatter, thresholds, colourOf } = context;
  const frame = { minX: 11, minY: 5.5, maxX: width - 7, maxY: 5.5 + PLOT_HEIGHT };
  const peak = Math.max(...curves.map(({ profile }) => profile.flux.reduce((max, flux) => Math.max(max, flux), 0)));
  const top = 1.3 * Math.max(peak, thresholds[0]);
  const bottom = Math.max(top / 1e4, Math.min(thresholds[0], peak || Infinity) / 5);
  const [, end] = nice(0, length, 6);
  const x = (distance: number): number => frame.minX + ((frame.maxX - frame.minX) * distance) / end;
  const y = (flux: number): number =>
    frame.maxY - (PLOT_HEIGHT * Math.log(Math.max(flux, bottom / 2) / bottom)) / Math.log(top / bottom);
  const across = (level: number): Point[] => [
    [frame.minX, level],
    [frame.maxX, level],
  ];
  const faint = { stroke: RULE, 'stroke-width': 0.12 };
  const small = { size: 2.3, colour: MUTED };

  const decades = Array.from({ length: 7 }, (_, i) => 10 ** (Math.floor(Math.log10(bottom)) + i));
  const levels = decades
    .flatMap((decade) => [decade, 2 * decade, 5 * decade])
    .filter((flux) => flux >= bottom && flux <= top);
  const grid = [
    ...ticks(0, end, width / 16).map(
      (distance) =>
        polyline(
          [
            [x(distance), frame.minY],
            [x(distance), frame.maxY],
          ],
          faint,
        ) + text([x(distance), frame.maxY + 2.4], formatter.number(distance), small),
    ),
    ...levels.map(
      (flux) =>
        polyline(across(y(flux)), faint) +
        text([frame.minX - 1, y(flux)], formatter.number(flux, 5), { ...small, anchor: 'end' }),
    ),
  ];
  let lastLabelY = Infinity;
  const shown = thresholds.filter((threshold) => threshold >= bottom && threshold <= top);
  const bands = shown.map((threshold, index) =>
    rect(
      { ...frame, minY: y(shown[index + 1] ?? top), maxY: y(threshold) },
      { fill: colourOf(threshold), 'fill-opacity': 0.3 },
    ),
  );
  const thresholdLines = shown.map((threshold) => {
    lastLabelY = Math.min(y(threshold), lastLabelY - 2.3);
    const label = text([frame.maxX + 1, lastLabelY], formatter.number(threshold), {
      anchor: 'start',
      isBold: true,
      size: 2.3,
    });
    return polyline(across(y(threshold)), { stroke: MUTED, 'stroke-width': 0.15 }) + label;
  });
  const styles = curves.map((_, index) => ({ 'stroke-width': 0.42, ...CURVE_STYLES[index] }));
  const lines = curves.map(({ profile }, index) =>
    polyline(
      profile.distance.map((distance, i) => [x(distance), y(profile.flux[i])]),
      styles[index],
    ),
  );
  const entries = curves.map(({ label }, index) => ({
    label: shortened(label, Math.floor(width / 1.8)),
    symbol: lineSymbol(styles[index]),
  }));
  const legend = drawLegend(entries, frame.minX, width, frame.maxY + 7.2);
  return drawing(width, legend.bottom, [
    text([frame.minX, 2.6], shortened(title, Math.floor(width / 2)), { anchor: 'start', isBold: true, size: 2.9 }),
    ...bands,
    ...grid,
    ...thresholdLines,
    clipped(context.freshId(), frame, lines),
    rect(frame, { fill: 'none', stroke: INK, 'stroke-width': 0.2 }),
    text([(frame.minX + frame.maxX) / 2, frame.maxY + 5.5], 'Distance (m)'),
    text(
      [2, frame.minY + PLOT_HEIGHT / 2],
      formatter.say({ en: 'Flux (kW/m², log scale)', fr: 'Flux (kW/m², échelle log.)' }),
      { isUpright: true },
    ),
    ...legend.parts,
  ]);
}
