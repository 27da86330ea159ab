import type { Compartment } from '../schema/compartments.ts';
import type { Room } from '../schema/rooms.ts';

/** In m². */
export function floorAreaOf({ length, width }: Room): number {
  return length * width;
}

/** In m², openings included. */
export function wallAreaOf({ length, width, height }: Room): number {
  return 2 * (length + width) * height;
}

/** The room of that name, or else the first room. */
export function roomOf({ rooms = [] }: Compartment, name: string | undefined): Room {
  return rooms.find(({ id }) => id === name) ?? rooms[0];
}
