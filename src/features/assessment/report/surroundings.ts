import { boxHolds } from '../../../core/geometry/box.ts';
import type { Point } from '../../../core/geometry/point.ts';
import { polygonOf } from '../../../core/geometry/shape.ts';
import { shapeOf } from '../../../core/schema/geometry.ts';
import type { Layer } from '../../../document/drawing/layer.ts';
import { areaSymbol, casedLine, disc, lineSymbol, rect, region, shortened } from '../../../document/drawing/svg.ts';
import type { Viewport } from '../../../document/drawing/viewport.ts';
import { inView, nameShape } from '../../../site/report/plan-layers.ts';
import { kindOf } from '../model/occupants.ts';
import type { AssessmentContext } from './context.ts';

const THIRD_PARTY_COLOUR = '#0f6b4f';
const SITE_COLOUR = '#59636e';
const ESCAPE_COLOUR = '#1d4ed8';
const ORIGIN: Point = [0, 0];
const ESCAPE_LINE = { stroke: ESCAPE_COLOUR, 'stroke-width': 0.35, 'stroke-dasharray': '1.2 0.7' };
const filled = (colour: string, opacity: number): Record<string, string | number> => ({
  fill: colour,
  'fill-opacity': opacity,
  stroke: colour,
  'stroke-width': 0.3,
});

/** What stands around the fires, and the paths by which people leave. */
export function surroundingLayer(
  { study: { surroundings = [], escapes = [] }, formatter }: AssessmentContext,
  view: Viewport,
): Layer {
  const shown = surroundings
    .map(({ id, kind, footprint, position }) => ({
      id,
      ...kindOf(kind),
      shape: footprint && shapeOf(footprint),
      position,
    }))
    .filter(({ shape, position }) => (shape ? inView(view, { shape }) : position && boxHolds(view.shown, position)))
    .map((each) => ({ ...each, colour: each.isOwn ? SITE_COLOUR : THIRD_PARTY_COLOUR }));
  const square = ([x, y]: Point, colour: string): string =>
    rect({ minX: x - 1, minY: y - 1, maxX: x + 1, maxY: y + 1 }, filled(colour, 0.6));
  const paths = escapes.filter(({ path }) => inView(view, { shape: { kind: 'line', points: path } }));
  const entries = [
    ...(shown.some(({ isOwn }) => !isOwn)
      ? [{ words: { en: 'Third party', fr: 'Tiers' }, symbol: areaSymbol(filled(THIRD_PARTY_COLOUR, 0.3)) }]
      : []),
    ...(shown.some(({ isOwn }) => isOwn)
      ? [{ words: { en: 'Part of the site', fr: 'Équipement du site' }, symbol: areaSymbol(filled(SITE_COLOUR, 0.3)) }]
      : []),
    ...(paths.length > 0 ? [{ words: { en: 'Escape', fr: 'Fuite' }, symbol: lineSymbol(ESCAPE_LINE) }] : []),
  ];
  return {
    parts: [
      ...shown.map(({ shape, position = ORIGIN, colour, counting }) => {
        if (!shape) return square(view.place(position), colour);
        if (shape.kind === 'line')
          return casedLine(shape.points.map(view.place), { stroke: colour, 'stroke-width': 0.6 });
        return region(view.placeAll(polygonOf(shape)), filled(colour, counting === 'density' ? 0.08 : 0.3));
      }),
      ...paths.map(
        ({ path }) =>
          casedLine(path.map(view.place), ESCAPE_LINE) + disc(view.place(path[0]), 0.7, { fill: ESCAPE_COLOUR }),
      ),
    ],
    key: entries.map(({ words, symbol }) => ({ label: formatter.say(words), symbol })),
    marks: shown.flatMap(({ position }) => (position ? [view.place(position)] : [])),
    label: (labels) => {
      for (const { id, shape, position = ORIGIN, colour } of shown)
        if (shape) nameShape(view, labels, shape, shortened(id), colour);
        else labels.beside(view.place(position), shortened(id), { isBold: true, colour });
    },
  };
}
