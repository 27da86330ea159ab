import { tickStep } from 'd3-array';
import { grown } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import { Labels } from '../../document/drawing/labels.ts';
import type { Layer } from '../../document/drawing/layer.ts';
import { INK } from '../../document/drawing/palette.ts';
import { clipped, polyline, rect, region, shortened, text, type LegendEntry } from '../../document/drawing/svg.ts';
import type { Viewport } from '../../document/drawing/viewport.ts';
import type { SiteContext } from './context.ts';

export interface PlanLayers {
  readonly bottomUp: readonly Layer[];
  readonly byLabelPriority: readonly Layer[];
}

/** A plan in its graduated frame, and what its legend must hold. */
export function framedPlan(
  context: SiteContext,
  view: Viewport,
  { bottomUp, byLabelPriority }: PlanLayers,
): { parts: string[]; entries: LegendEntry[] } {
  const labels = new Labels(grown(view.frame, -0.5));
  const furniture = [scaleBar(context, view, labels, 30), northArrow(view, labels)];
  for (const mark of bottomUp.flatMap(({ marks = [] }) => marks)) labels.claim(mark, 1.3);
  for (const layer of byLabelPriority) layer.label?.(labels);
  return {
    parts: [
      clipped(
        context.freshId(),
        view.frame,
        bottomUp.flatMap(({ parts }) => parts),
      ),
      ...labels.parts,
      ...furniture,
      view.border(),
      ...view.graduations(context.formatter, 28),
    ],
    entries: [...new Map(bottomUp.flatMap((layer) => layer.key).map((entry) => [entry.label, entry])).values()],
  };
}

export function systemName({ study, formatter }: SiteContext): string {
  return shortened(study.site?.crs ?? formatter.say({ en: 'local', fr: 'repère local' }), 70);
}

const BACKDROP = { fill: '#fff', 'fill-opacity': 0.85 };

export function scaleBar(
  { formatter }: SiteContext,
  { frame, mmPerMetre }: Viewport,
  labels: Labels,
  roughLengthMm: number,
): string {
  const metres = tickStep(0, roughLengthMm / mmPerMetre, 1);
  const left = frame.minX + 3.5;
  const length = metres * mmPerMetre;
  const y = frame.maxY - 3;
  const backdrop = { minX: left - 2, maxX: left + length + 5, minY: y - 4.6, maxY: y + 1.8 };
  labels.keepClear(backdrop);
  const part = (index: number): string =>
    rect(
      { minX: left + (index * length) / 2, maxX: left + ((index + 1) * length) / 2, minY: y - 0.6, maxY: y + 0.6 },
      { fill: index === 0 ? INK : '#fff', stroke: INK, 'stroke-width': 0.2 },
    );
  return (
    rect(backdrop, BACKDROP) +
    part(0) +
    part(1) +
    text([left, y - 2.6], '0') +
    text([left + length, y - 2.6], formatter.measure(metres, 'm'))
  );
}

export function northArrow({ frame }: Viewport, labels: Labels): string {
  const x = frame.maxX - 5;
  const y = frame.minY + 6;
  const backdrop = { minX: x - 3, maxX: x + 3, minY: y - 4.6, maxY: y + 7.5 };
  labels.keepClear(backdrop);
  const half = (side: number): Point[] => [
    [x, y],
    [x + 2 * side, y + 6.5],
    [x, y + 5],
    [x, y],
  ];
  return (
    rect(backdrop, BACKDROP) +
    region([half(-1)], { fill: INK }) +
    polyline(half(-1), {}) +
    polyline(half(1), {}) +
    text([x, y - 2.2], 'N', { isBold: true, size: 3 })
  );
}
