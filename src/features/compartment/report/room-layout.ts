import { max } from 'd3-array';
import { greatestBy, sumOf } from '../../../core/math/lists.ts';
import type { Compartment } from '../schema/compartments.ts';
import type { Room } from '../schema/rooms.ts';

/** In mm. */
const NARROWEST = 17;
const WIDEST_SPARE = 70;
const GAP = 1.6;

export interface RoomCell {
  readonly room: Room;
  readonly left: number;
  readonly width: number;
  /** Another room is drawn under it. */
  readonly isUpstairs: boolean;
}

const floorLevel = ({ elevation = 0 }: Room): number => elevation;
const isAbove = (one: Room, other: Room): boolean => floorLevel(one) >= floorLevel(other) + other.height - 0.01;

/** The study gives no plan: from a stair or the first room, each goes in the first free column past its neighbour. */
export function roomCells(
  rooms: readonly Room[],
  { openings = [] }: Compartment,
  from: number,
  to: number,
): RoomCell[] {
  const neighbours = (room: Room): Room[] =>
    rooms.filter((other) => openings.some(({ between }) => between.includes(room.id) && between.includes(other.id)));
  const columns: Room[][] = [];
  const indices = new Map<Room, number>();
  const place = (room: Room, least: number): void => {
    let index = least;
    while (columns.at(index)?.some((other) => !isAbove(room, other) && !isAbove(other, room))) index++;
    (columns[index] ??= []).push(room);
    indices.set(room, index);
  };
  const stair = greatestBy(rooms, (room) => new Set(neighbours(room).map(floorLevel)).size) ?? rooms[0];
  for (const root of [stair, ...rooms]) {
    if (indices.has(root)) continue;
    place(root, 0);
    // A map is walked through the entries that it gains meanwhile.
    for (const [room, index] of indices)
      for (const next of neighbours(room)) if (!indices.has(next)) place(next, index + 1);
  }
  const lengths = columns.map((column) => max(column, ({ length }) => length) ?? 1);
  const spare = Math.min(to - from - columns.length * (NARROWEST + GAP), WIDEST_SPARE * columns.length);
  const widths = lengths.map((length) => NARROWEST + (spare * length) / sumOf(lengths, (each) => each));
  return columns.flatMap((column, index) =>
    column.map((room) => ({
      room,
      left: from + sumOf(widths.slice(0, index), (width) => width + GAP),
      width: widths[index],
      isUpstairs: column.some((other) => isAbove(room, other)),
    })),
  );
}
