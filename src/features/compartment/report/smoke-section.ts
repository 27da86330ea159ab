import { max, min } from 'd3-array';
import type { Point } from '../../../core/geometry/point.ts';
import { valueOn, valuesOf } from '../../../core/math/curve.ts';
import { PAGE_WIDTH, type Drawing } from '../../../document/blocks.ts';
import { FLAME, INK, MUTED, STEEL } from '../../../document/drawing/palette.ts';
import {
  areaSymbol,
  clipped,
  drawing,
  drawLegend,
  polyline,
  rect,
  region,
  stipple,
  text,
} from '../../../document/drawing/svg.ts';
import type { CompartmentResult, ZoneResults } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import { OUTSIDE, type Room, type WallOpening } from '../schema/rooms.ts';
import type { CompartmentContext } from './context.ts';
import { layOutRooms } from './room-layout.ts';

/** The colour from each temperature upwards, in °C. Dark text is legible on all of them. */
const SHADES = [
  [-Infinity, '#f4f8fb'],
  [40, '#fffbe3'],
  [60, '#fff0b3'],
  [120, '#fdd583'],
  [200, '#f9b067'],
  [300, '#f28f5e'],
  [500, '#e8705f'],
] as const;
const shadeOf = (temperature: number): string => (SHADES.findLast(([from]) => temperature >= from) ?? SHADES[0])[1];
/** These sizes are in mm on the page. */
const TOP = 6;
const MAX_ROOM_HEIGHT = 24;
const MAX_HEIGHT = 62;
const SCALE_WIDTH = 11;
/** An opening that is open by less than this share is drawn shut. */
const MIN_OPEN_SHARE = 0.1;

/** Shortens a name in the middle, since names often differ at their ends. */
function abridged(name: string, width: number): string {
  const letters = [...name];
  const kept = Math.max(2, Math.floor(width / 2.4));
  return letters.length > 2 * kept + 1 ? [...letters.slice(0, kept), '…', ...letters.slice(-kept)].join('') : name;
}

/** How much of an opening is open at a time. */
function shareOpen({ open, openWhenHot }: WallOpening, { opened }: ZoneResults['flows'][number], time: number): number {
  const byHeat = opened.filter((step) => step.time <= time).map(({ share }) => share);
  return Math.max(valueOn(open ?? (openWhenHot ? 0 : 1), time), ...byHeat);
}

/** Some rooms in section at one of the result's times: heights are to scale, and lengths are not. */
export function smokeSection(
  { formatter, freshId }: CompartmentContext,
  stated: Compartment,
  result: CompartmentResult,
  rooms: readonly Room[],
  moment: { readonly index: number; readonly title: string; readonly hasKey: boolean },
): Drawing {
  const lowest = min(rooms, ({ elevation = 0 }) => elevation) ?? 0;
  const highest = max(rooms, ({ elevation = 0, height }) => elevation + height) ?? 1;
  const scale = Math.min(
    MAX_HEIGHT / (highest - lowest),
    MAX_ROOM_HEIGHT / (min(rooms, ({ height }) => height) ?? 1),
    8,
  );
  const bottom = TOP + scale * (highest - lowest);
  const levels = [...new Set(rooms.map(({ elevation = 0 }) => elevation))];
  const slots = layOutRooms(rooms, stated, levels.length > 1 ? SCALE_WIDTH : 1, PAGE_WIDTH - 1);
  const visibilityLimit = Number(result.trace.find(({ name }) => name === 'tenable.visibility')?.value);
  const patternId = freshId();
  const smoke = { fill: `url(#${patternId})` };
  const parts = slots.flatMap(({ room, left, width, isUpstairs }) => {
    const { id, height, elevation = 0, crossSection } = room;
    const series = result.rooms.find((each) => each.id === id) ?? result.rooms[0];
    const upper = series.upperTemperature[moment.index];
    const lower = series.lowerTemperature[moment.index];
    const level = series.interfaceHeight[moment.index];
    const y = (above: number): number => bottom - scale * (elevation + above - lowest);
    const middle = left + width / 2;
    const right = left + width;
    const halfWidth = (at: number): number =>
      crossSection ? (width / 2) * (valueOn(crossSection, at) / Math.max(...valuesOf(crossSection))) : width / 2;
    const heights = [0, ...(crossSection ?? []).map(([at]) => at), height];
    const outline = [
      ...heights.map((at): Point => [middle + halfWidth(at), y(at)]),
      ...heights.toReversed().map((at): Point => [middle - halfWidth(at), y(at)]),
    ];
    const label = (from: number, to: number, words: string): string =>
      scale * (to - from) >= 3 ? text([middle, y((from + to) / 2)], words, { hasHalo: true }) : '';
    const degrees = (value: number): string => formatter.measure(value, '°C', 0);
    const flames = result.fires.flatMap((fire, index) => {
      if (fire.room !== id || fire.heatRelease[moment.index] <= 0) return [];
      const base = stated.fires?.at(index)?.base ?? 0;
      // Flames are drawn to one side, clear of the labels.
      const x = left + width * (0.14 + 0.1 * (index % 2));
      const tall = Math.min(6, scale * (height - base));
      const flameOutline: Point[] = [
        [x - 1.3, y(base)],
        [x - 1.6, y(base) - 0.35 * tall],
        [x, y(base) - tall],
        [x + 1.6, y(base) - 0.35 * tall],
        [x + 1.3, y(base)],
      ];
      return [region([flameOutline], { fill: FLAME })];
    });
    const gaps = (stated.openings ?? []).flatMap((opening, index) => {
      const { between, sill = 0, height: tall } = opening;
      if (!between.includes(id)) return [];
      const first = stated.rooms?.find((each) => each.id === between.find((name) => name !== OUTSIDE));
      const other = slots.find((slot) => slot.room !== room && between.includes(slot.room.id));
      const x = (other ? other.left < left : left === slots[0].left) ? left : right;
      const flow = result.zones?.flows[index];
      const isOpen = flow && shareOpen(opening, flow, result.time[moment.index]) >= MIN_OPEN_SHARE;
      const from = sill + (first?.elevation ?? 0) - elevation;
      return [
        rect(
          { minX: x - 0.45, maxX: x + 0.45, minY: y(from + tall), maxY: y(from) },
          { fill: isOpen ? '#fff' : STEEL, stroke: STEEL, 'stroke-width': 0.15 },
        ),
      ];
    });
    const hasVent = stated.vents?.some(({ below }) => below === id);
    const layer = (from: number, to: number, temperature: number, visibility: readonly number[] = []): string =>
      clipped(freshId(), { minX: left, maxX: right, minY: y(to), maxY: y(from) }, [
        region([outline], { fill: shadeOf(temperature) }),
        visibility[moment.index] < visibilityLimit ? region([outline], smoke) : '',
      ]);
    return [
      layer(0, level, lower, series.lowerVisibility),
      layer(level, height, upper, series.upperVisibility),
      level > 0 && level < height
        ? polyline(
            [
              [middle - halfWidth(level), y(level)],
              [middle + halfWidth(level), y(level)],
            ],
            { stroke: MUTED, 'stroke-dasharray': '1 0.6' },
          )
        : '',
      ...flames,
      region([outline], { fill: 'none', stroke: INK, 'stroke-width': 0.45 }),
      ...gaps,
      hasVent
        ? rect(
            { minX: middle - 2, maxX: middle + 2, minY: y(height) - 0.45, maxY: y(height) + 0.45 },
            { fill: '#fff', stroke: STEEL, 'stroke-width': 0.15 },
          )
        : '',
      label(level, height, degrees(upper)),
      label(0, level, degrees(lower)),
      isUpstairs
        ? text([right - 1.2, y(0) - 1.8], abridged(id, width / 2 - 6), { size: 2.2, anchor: 'end', hasHalo: true })
        : text([middle, y(0) + 2.4], abridged(id, width), { size: 2.2 }),
    ];
  });
  const shades = SHADES.map(([from, fill], index) => ({
    label: index === 0 ? `< ${formatter.measure(SHADES[1][0], '°C')}` : `≥ ${formatter.number(from)}`,
    symbol: areaSymbol({ fill, stroke: MUTED, 'stroke-width': 0.15 }),
  }));
  const limit = formatter.measure(visibilityLimit, 'm');
  const smokeEntry = {
    label: formatter.say({ en: `visibility < ${limit}`, fr: `visibilité < ${limit}` }),
    symbol: areaSymbol({ ...smoke, stroke: MUTED, 'stroke-width': 0.15 }),
  };
  const scaleMarks = (levels.length > 1 ? levels : []).map((level) =>
    text([SCALE_WIDTH - 1.5, bottom - scale * (level - lowest)], formatter.measure(level, 'm', 1), {
      anchor: 'end',
      colour: MUTED,
      size: 2.2,
    }),
  );
  const legend = drawLegend(moment.hasKey ? [...shades, smokeEntry] : [], 0, PAGE_WIDTH, bottom + 5);
  return drawing(PAGE_WIDTH, legend.bottom, [
    text([0, 2], moment.title, { anchor: 'start', isBold: true, size: 2.9 }),
    stipple(patternId, INK),
    ...scaleMarks,
    ...parts,
    ...legend.parts,
  ]);
}
