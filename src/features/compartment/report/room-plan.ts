import type { Point } from '../../../core/geometry/point.ts';
import { PAGE_WIDTH, type Drawing } from '../../../document/blocks.ts';
import { FLAME, INK, MUTED, STEEL } from '../../../document/drawing/palette.ts';
import { disc, drawing, polyline, rect, shortened, text } from '../../../document/drawing/svg.ts';
import type { Formatter } from '../../../document/formatter.ts';
import type { CompartmentResult } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import type { Room } from '../schema/rooms.ts';

const MARGIN = 9;
const MAX_HEIGHT = 70;

/** A room from above, with each fire at its widest, its beams, and the worst place of each member. */
export function roomPlan(formatter: Formatter, room: Room, stated: Compartment, result: CompartmentResult): Drawing {
  const scale = Math.min((PAGE_WIDTH - 2 * MARGIN) / room.length, MAX_HEIGHT / room.width);
  const toPage = ([x, y]: Point): Point => [MARGIN + scale * x, 4 + scale * (room.width - y)];
  const [minX, maxY] = toPage([0, 0]);
  const [maxX, minY] = toPage([room.length, room.width]);
  const fireMarks = result.fires.map(({ id, position, diameter }, index) => {
    const centre = toPage(position);
    const radius = Math.max(0.8, (scale * diameter) / 2);
    const label: Point = [centre[0], centre[1] + (index % 2 === 0 ? 1 : -1) * (Math.min(radius, 12) + 2)];
    return {
      shape: disc(centre, radius, { fill: FLAME, 'fill-opacity': 0.2, stroke: FLAME, 'stroke-width': 0.25 }),
      label: text(label, shortened(id, 14), { colour: FLAME, hasHalo: true }),
    };
  });
  const members = result.members.flatMap(({ id, position }, index) => {
    const { from, to } = stated.members?.[index] ?? {};
    if (!position) return [];
    const [x, y] = toPage(to ?? position);
    const isRight = x > (minX + maxX) / 2;
    return [
      from && to ? polyline([toPage(from), toPage(to)], { stroke: STEEL, 'stroke-width': 0.6 }) : '',
      disc(toPage(position), 0.9, { fill: '#fff', stroke: STEEL, 'stroke-width': 0.45 }),
      text([x + (isRight ? -2 : 2), Math.max(y, minY + 2)], shortened(id, 18), {
        colour: STEEL,
        isBold: true,
        hasHalo: true,
        anchor: isRight ? 'end' : 'start',
      }),
    ];
  });
  const small = { colour: MUTED, size: 2.4 };
  return drawing(maxX + MARGIN, maxY + 5, [
    ...fireMarks.map(({ shape }) => shape),
    rect({ minX, minY, maxX, maxY }, { fill: 'none', stroke: INK, 'stroke-width': 0.5 }),
    ...fireMarks.map(({ label }) => label),
    ...members,
    text([minX, maxY + 2.6], formatter.point([0, 0]), small),
    text([(minX + maxX) / 2, maxY + 2.6], formatter.measure(room.length, 'm'), small),
    text([minX - 2.6, (minY + maxY) / 2], formatter.measure(room.width, 'm'), { ...small, isUpright: true }),
  ]);
}
