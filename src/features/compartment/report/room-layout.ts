import { max } from 'd3-array';
import { greatestBy, sumOf } from '../../../core/math/lists.ts';
import type { Compartment } from '../schema/compartments.ts';
import type { Room } from '../schema/rooms.ts';

/** These sizes are in mm on the page. */
const MIN_WIDTH = 17;
const MAX_EXTRA_WIDTH = 70;
const GAP = 1.6;

export interface RoomSlot {
  readonly room: Room;
  readonly left: number;
  readonly width: number;
  /** Another room is drawn under it. */
  readonly isUpstairs: boolean;
}

const floorLevel = ({ elevation = 0 }: Room): number => elevation;
const isAbove = (one: Room, other: Room): boolean => floorLevel(one) >= floorLevel(other) + other.height - 0.01;

/**
 * Places rooms in columns, since the study gives no floor plan. Starting from a stair or the first room, each room
 * takes the first free column after its neighbour's.
 */
export function layOutRooms(
  rooms: readonly Room[],
  { openings = [] }: Compartment,
  from: number,
  to: number,
): RoomSlot[] {
  const neighbours = (room: Room): Room[] =>
    rooms.filter((other) => openings.some(({ between }) => between.includes(room.id) && between.includes(other.id)));
  const columns: Room[][] = [];
  const indices = new Map<Room, number>();
  const place = (room: Room, firstColumn: number): void => {
    let index = firstColumn;
    while (columns.at(index)?.some((other) => !isAbove(room, other) && !isAbove(other, room))) index++;
    columns[index] ??= [];
    columns[index].push(room);
    indices.set(room, index);
  };
  const stair = greatestBy(rooms, (room) => new Set(neighbours(room).map(floorLevel)).size) ?? rooms[0];
  for (const root of [stair, ...rooms]) {
    if (indices.has(root)) continue;
    place(root, 0);
    // Iterating a Map also visits the entries added meanwhile, so this is a breadth-first search.
    for (const [room, index] of indices)
      for (const next of neighbours(room)) if (!indices.has(next)) place(next, index + 1);
  }
  const lengths = columns.map((column) => max(column, ({ length }) => length) ?? 1);
  const spare = Math.min(to - from - columns.length * (MIN_WIDTH + GAP), MAX_EXTRA_WIDTH * columns.length);
  const widths = lengths.map((length) => MIN_WIDTH + (spare * length) / sumOf(lengths, (each) => each));
  return columns.flatMap((column, index) =>
    column.map((room) => ({
      room,
      left: from + sumOf(widths.slice(0, index), (width) => width + GAP),
      width: widths[index],
      isUpstairs: column.some((other) => isAbove(room, other)),
    })),
  );
}
