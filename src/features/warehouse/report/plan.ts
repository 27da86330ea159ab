import type { Point } from '../../../core/geometry/point.ts';
import { verticesOf } from '../../../core/geometry/shape.ts';
import type { Text } from '../../../core/text/language.ts';
import type { Attributes } from '../../../core/text/markup.ts';
import { PAGE_WIDTH, type Drawing } from '../../../document/blocks.ts';
import { Labels } from '../../../document/drawing/labels.ts';
import type { Layer } from '../../../document/drawing/layer.ts';
import { FLAME, INK, MUTED } from '../../../document/drawing/palette.ts';
import {
  areaSymbol,
  casedLine,
  clipped,
  disc,
  drawing,
  lineSymbol,
  region,
  text,
  type LegendEntry,
} from '../../../document/drawing/svg.ts';
import { scaleToFit, Viewport } from '../../../document/drawing/viewport.ts';
import { scaleBar } from '../../../site/report/furniture.ts';
import { outlinesOf, planExtentOf, THUMBNAIL_WIDTH } from '../../../site/report/plan-frame.ts';
import {
  boundaryLayer,
  fireLayer,
  flameStyle,
  inView,
  screenLayer,
  WALL_LINE,
} from '../../../site/report/plan-layers.ts';
import { labelZones, paintZones } from '../../../site/report/zones.ts';
import { warehouseIn } from '../model/cell-group.ts';
import { FIRE_WALL_RATING } from '../model/flat-rate.ts';
import type { StudyCell } from '../model/resolve.ts';
import { standingParts } from '../model/walls.ts';
import type { WarehouseMoment } from '../result.ts';
import type { WarehouseCase, WarehouseContext } from './context.ts';

const OUTLINE = { fill: 'none', stroke: INK, 'stroke-width': 0.15 };
const LIGHT_WALL = { ...WALL_LINE, 'stroke-width': 0.35 };
const BURNING = { fill: '#fff', 'fill-opacity': 0.8, stroke: FLAME, 'stroke-width': 0.2 };
const NOT_BURNING = { fill: '#fff', 'fill-opacity': 0.45, stroke: MUTED, 'stroke-width': 0.15 };

function cellsInView({ site }: WarehouseContext, view: Viewport): StudyCell[] {
  return warehouseIn(site).cells.filter(({ outline }) => inView(view, { shape: { kind: 'area', outline } }));
}

function stockOf({ storages, axes }: StudyCell, view: Viewport, style: Attributes): string {
  const rings = storages.flatMap(({ pieces }) => pieces.flat()).map((ring) => ring.map(axes.toPlan));
  return region(view.placeAll(rings), style);
}

function wallsOf({ walls }: StudyCell, view: Viewport): string[] {
  return walls.flatMap((wall) =>
    standingParts(wall, 0, [])
      .filter(({ base }) => base === 0)
      .map(({ shape }) =>
        casedLine(verticesOf(shape).map(view.place), wall.rating >= FIRE_WALL_RATING ? WALL_LINE : LIGHT_WALL),
      ),
  );
}

/** The cells of the warehouses as built, with their racks, blocks and heaps. */
export function cellLayer(context: WarehouseContext, view: Viewport, burning: ReadonlySet<string>): Layer {
  const cells = cellsInView(context, view);
  const ratings = cells.flatMap(({ walls }) => walls.map(({ rating }) => rating));
  const entries: [boolean, Text, LegendEntry['symbol']][] = [
    [cells.some(({ id }) => burning.has(id)), { en: 'Stock', fr: 'Stockage' }, areaSymbol(BURNING)],
    [
      cells.some(({ id }) => !burning.has(id)),
      { en: 'Stock that does not burn', fr: 'Stockage hors feu' },
      areaSymbol(NOT_BURNING),
    ],
    [
      ratings.some((rating) => rating >= FIRE_WALL_RATING),
      { en: 'Wall of 2 h or more', fr: 'Paroi de 2 h ou plus' },
      lineSymbol(WALL_LINE),
    ],
    [
      ratings.some((rating) => rating < FIRE_WALL_RATING),
      { en: 'Wall under 2 h', fr: 'Paroi de moins de 2 h' },
      lineSymbol(LIGHT_WALL),
    ],
  ];
  return {
    parts: [
      ...cells.map(
        (cell) =>
          stockOf(cell, view, burning.has(cell.id) ? BURNING : NOT_BURNING) +
          region(view.placeAll([cell.outline]), OUTLINE),
      ),
      ...cells.flatMap((cell) => wallsOf(cell, view)),
    ],
    key: entries.flatMap(([isShown, label, symbol]) =>
      isShown ? [{ label: context.formatter.say(label), symbol }] : [],
    ),
  };
}

/** Draws the flames of one moment, the walls that still stand, and the ignition points. */
function momentLayer(
  context: WarehouseContext,
  view: Viewport,
  { result }: WarehouseCase,
  { flames, walls }: WarehouseMoment,
): Layer {
  const { definition, style } = flameStyle(context.freshId());
  const ignitionMark = (at: Point): string =>
    disc(view.place(at), 0.9, { fill: INK, stroke: '#fff', 'stroke-width': 0.3 });
  return {
    parts: [
      definition,
      ...cellsInView(context, view).map(({ outline }) => region(view.placeAll([outline]), OUTLINE)),
      ...flames.map(({ geometry }) => region(view.placeAll(geometry.coordinates.flat()), style)),
      ...walls.map((line) => casedLine(line.map(view.place), { ...WALL_LINE, 'stroke-width': 0.7 })),
      ...(result.course?.ignition ?? []).map(ignitionMark),
    ],
    key: [],
  };
}

/** Draws a scenario at one moment, at full or half page width. All its moments share the same frame. */
export function momentPlan(
  context: WarehouseContext,
  scenario: WarehouseCase,
  moment: WarehouseMoment,
  title: string,
  isSmall: boolean,
): Drawing {
  const [width, maxHeight] = isSmall ? [THUMBNAIL_WIDTH, 62] : [PAGE_WIDTH, 100];
  const subject = planExtentOf(scenario);
  const scale = scaleToFit(subject, width - 6, maxHeight);
  const height = Math.max(40, (1000 * (subject.maxY - subject.minY)) / scale + 8);
  const view = new Viewport({ minX: 0.2, minY: 5, maxX: width - 0.2, maxY: 5 + height }, subject, scale);
  const { fires, screens } = scenario.setting;
  const layers = [
    screenLayer(context, view, screens, 'solids'),
    fireLayer(context, view, fires, false, ({ isSteady }) => isSteady),
    momentLayer(context, view, scenario, moment),
    screenLayer(context, view, screens, 'walls'),
    boundaryLayer(context, view, null),
  ];
  const labels = new Labels(view.frame);
  const bar = scaleBar(context, view, labels, 16);
  labelZones(context, moment.zones, view, labels, outlinesOf(scenario.setting));
  return drawing(width, view.frame.maxY + 0.5, [
    text([0, 2.4], title, { anchor: 'start', isBold: true, size: 3 }),
    clipped(context.freshId(), view.frame, [
      ...paintZones(context, moment.zones, view),
      ...layers.flatMap(({ parts }) => parts),
    ]),
    ...labels.parts,
    bar,
    view.border(),
  ]);
}
