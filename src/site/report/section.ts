import { boxAround, centreOf } from '../../core/geometry/box.ts';
import { between, crossingOf, distanceBetween, type Point, type Segment } from '../../core/geometry/point.ts';
import { edgesOfLine, edgesOfRing, signedArea } from '../../core/geometry/ring.ts';
import { edgesOf } from '../../core/geometry/shape.ts';
import { PAGE_WIDTH, type Drawing } from '../../document/blocks.ts';
import { Labels } from '../../document/drawing/labels.ts';
import { EARTH, MUTED, STEEL } from '../../document/drawing/palette.ts';
import {
  casedLine,
  clipped,
  drawing,
  drawLegend,
  lineSymbol,
  polyline,
  region,
  shortened,
  text,
} from '../../document/drawing/svg.ts';
import { scaleToFit, Viewport } from '../../document/drawing/viewport.ts';
import { drawnScene } from '../model/scenes.ts';
import { cutThrough } from '../model/section-field.ts';
import type { SectionResult } from '../result.ts';
import type { SiteCase, SiteContext } from './context.ts';
import { BOUNDARY_LINE, BUILDING, FIRE_FRONT, flameStyle, screenMark, WALL_LINE } from './plan-layers.ts';
import { labelZones, paintZones, zoneKey } from './zones.ts';

/** In mm, on the left of the frame. */
const GUTTER = 5;
/** In mm. */
const MAX_HEIGHT = 70;
const RECEIVER_LINE = { stroke: STEEL, 'stroke-width': 0.25, 'stroke-dasharray': '0.5 0.7' };

/** The zones in the vertical plane of a line, at one scale both ways, with what that plane cuts. */
export function sectionDrawing(
  context: SiteContext,
  { setting }: SiteCase,
  section: SectionResult,
  letter: string,
): Drawing {
  const { site, formatter } = context;
  const line: Segment = [section.from, section.to];
  const length = distanceBetween(...line);
  const scene = drawnScene(setting, undefined, section.windFrom ?? 0);
  const flames = scene.flames.flatMap((flame) =>
    cutThrough(flame, line).map((outline) => ({ outline, name: shortened(setting.fires[flame.fire].id) })),
  );
  const screens = [
    ...setting.screens.flatMap((screen) =>
      cutThrough(screen, line).map((outline) => ({ outline, name: screenMark(context, screen) })),
    ),
    ...scene.walls.flatMap((wall) => cutThrough(wall, line).map((outline) => ({ outline, name: '' }))),
  ];
  const terrain = terrainAlong(context, line);
  const receivers = terrain.map(([along, level]): Point => [along, level + setting.receiver.height]);
  const zonePoints = section.zones.flatMap(({ geometry }) => geometry.coordinates.flat(2));
  const subject = boxAround([
    ...terrain,
    ...receivers,
    ...zonePoints,
    ...[...flames, ...screens].flatMap(({ outline }) => outline),
  ]);

  const scale = scaleToFit(subject, PAGE_WIDTH - GUTTER - 0.2, MAX_HEIGHT - 9);
  const width = (1000 * length) / scale;
  const height = (1000 * (subject.maxY - subject.minY)) / scale;
  const frame = { minX: GUTTER, minY: 0.2, maxX: GUTTER + width, maxY: height + 9 };
  const view = new Viewport(frame, { ...subject, maxY: subject.maxY + (3 * scale) / 1000 }, scale);
  const boundaryCrossings = (site.boundary ? edgesOfRing(site.boundary) : []).flatMap(
    (edge) => crossingOf(line, edge) ?? [],
  );

  const labels = new Labels(frame);
  labels.at([[frame.minX + 3, 3]], letter, { isBold: true, size: 3 });
  labels.at([[frame.maxX - 3.5, 3]], `${letter}′`, { isBold: true, size: 3 });
  for (const { outline, name } of screens) {
    if (!name || flames.some((flame) => flame.name === name)) continue;
    const [x, y] = view.place(between(outline[2], outline[3], 0.5));
    labels.at(
      [
        [x, y - 2],
        [x + 3, y - 2],
        [x - 3, y - 2],
      ],
      name,
      { isBold: true, colour: STEEL },
    );
  }
  for (const { outline, name } of flames) labels.at([view.place(centreOf(boxAround(outline)))], name, { isBold: true });
  labelZones(
    context,
    section.zones,
    view,
    labels,
    [...[...flames, ...screens].flatMap(({ outline }) => edgesOfRing(outline)), ...edgesOfLine(terrain)],
    [-0.6, -0.8],
  );

  const flame = flameStyle(context.freshId());
  const solid = (outline: readonly Point[], area: typeof flame.style, sheet: typeof flame.style): string =>
    signedArea(outline) > 0
      ? region(view.placeAll([outline]), area)
      : casedLine(outline.slice(1, 3).map(view.place), sheet);
  const earth: Point[] = [...terrain, [length, view.shown.minY], [0, view.shown.minY]];
  const entries = [
    ...zoneKey(context, section.zones),
    {
      label: formatter.say({ en: 'Height of the receivers', fr: 'Hauteur des récepteurs' }),
      symbol: lineSymbol(RECEIVER_LINE),
    },
    ...(boundaryCrossings.length > 0
      ? [{ label: formatter.say({ en: 'Site boundary', fr: 'Limite de site' }), symbol: lineSymbol(BOUNDARY_LINE) }]
      : []),
  ];
  const legend = drawLegend(entries, GUTTER, PAGE_WIDTH, frame.maxY + 4.8);
  const scaleNote = {
    en: `Scale 1/${formatter.number(scale)} both ways. Distances from ${letter} and levels in m.`,
    fr: `Échelle 1/${formatter.number(scale)} dans les deux sens. Distances depuis ${letter} et cotes en m.`,
  };
  return drawing(PAGE_WIDTH, legend.bottom + 3.8, [
    flame.definition,
    clipped(context.freshId(), frame, [
      ...paintZones(context, section.zones, view),
      ...flames.map(({ outline }) => solid(outline, flame.style, FIRE_FRONT)),
      region(view.placeAll([earth]), { fill: '#e6dfd2' }),
      polyline(terrain.map(view.place), { stroke: EARTH, 'stroke-width': 0.4 }),
      ...screens.map(({ outline }) => solid(outline, BUILDING, WALL_LINE)),
      polyline(receivers.map(view.place), RECEIVER_LINE),
      ...boundaryCrossings.map((at) =>
        polyline(
          [frame.minY, frame.maxY].map((y): Point => [frame.minX + at * width, y]),
          BOUNDARY_LINE,
        ),
      ),
    ]),
    ...labels.parts,
    view.border(),
    ...view.graduations(formatter, 18),
    ...legend.parts,
    text([GUTTER, legend.bottom + 1.9], formatter.say(scaleNote), { anchor: 'start', colour: MUTED, size: 2.4 }),
  ]);
}

/** The ground as steps of [distance, level]. */
function terrainAlong({ site: { ground } }: SiteContext, line: Segment): Point[] {
  const length = distanceBetween(...line);
  const steps = ground.areas.flatMap(({ shape }) => edgesOf(shape)).flatMap((edge) => crossingOf(line, edge) ?? []);
  return [...new Set([0, ...steps, 1])]
    .sort((a, b) => a - b)
    .flatMap((to, i, all): Point[] => {
      if (i === 0) return [];
      const level = ground.levelAt(between(...line, (all[i - 1] + to) / 2));
      return [
        [all[i - 1] * length, level],
        [to * length, level],
      ];
    });
}
