import {
  directionOf,
  distanceBetween,
  moved,
  nearestOnSegment,
  type Point,
  type Segment,
} from '../../../core/geometry/point.ts';
import { edgesOfRing, type Ring } from '../../../core/geometry/ring.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { Solid } from '../../../physics/radiation/scene.ts';
import { refusal } from './refusal.ts';
import { sideAt } from './storage.ts';

/** In m. */
export const DEFAULT_DOOR = { width: 3, height: 3.5 } as const;

export interface StatedWall {
  readonly sides?: readonly number[];
  readonly height?: number;
  /** In s. */
  readonly rating: number;
  readonly doors?: { readonly count: number; readonly width?: number; readonly height?: number };
}

/** An interval along a side, in m from its start. */
export type Stretch = readonly [from: number, to: number];

export interface Wall {
  /** Numbered from 1. */
  readonly side: number;
  /** The index of the entry of `walls` that states it. */
  readonly index: number;
  readonly line: Segment;
  readonly height: number;
  readonly rating: number;
  /** Doors are evenly spaced, and always open. */
  readonly doors: readonly Stretch[];
  readonly doorHeight: number;
}

/** Each side takes the entry that names it, or else the one that names none. */
export function wallsOf(stated: readonly StatedWall[], outline: Ring, roofHeight: number | undefined): Wall[] {
  const indices = new Map<number, number>();
  stated.forEach(({ sides }, index) =>
    (sides ?? [0]).forEach((side, i) => {
      const key = sides ? `walls[${index}].sides[${i}]` : `walls[${index}]`;
      if (side > 0) sideAt(outline, side, key);
      if (indices.has(side))
        throw refusal(
          key,
          {
            en: `this side already has the wall of walls[${indices.get(side)}]`,
            fr: `ce côté a déjà le mur de walls[${indices.get(side)}]`,
          },
          {
            en: 'each side once, and one wall at most without "sides"',
            fr: 'chaque côté une seule fois, et au plus un mur sans « sides »',
          },
        );
      indices.set(side, index);
    }),
  );
  return edgesOfRing(outline).flatMap((line, i): Wall[] => {
    const index = indices.get(i + 1) ?? indices.get(0);
    if (index === undefined) return [];
    const { height = roofHeight, rating, doors } = stated[index];
    if (height === undefined)
      throw refusal(
        `walls[${index}].height`,
        { en: 'missing', fr: 'absent' },
        { en: 'a height, since there is no roof', fr: 'une hauteur, faute de toiture' },
      );
    const { count = 0, width = DEFAULT_DOOR.width, height: doorHeight = DEFAULT_DOOR.height } = doors ?? {};
    const length = distanceBetween(...line);
    if (count * width > length || (doors && doorHeight > height)) {
      const size = (across: number, up: number, language: 'en' | 'fr'): string =>
        [across, up].map((metres) => measure(metres, 'm', 2)[language]).join(' × ');
      throw refusal(
        `walls[${index}].doors`,
        {
          en: `the doors take ${size(count * width, doorHeight, 'en')}`,
          fr: `les portes occupent ${size(count * width, doorHeight, 'fr')}`,
        },
        {
          en: `at most the ${size(length, height, 'en')} of side ${i + 1}`,
          fr: `au plus les ${size(length, height, 'fr')} du côté ${i + 1}`,
        },
      );
    }
    const stretches = Array.from({ length: count }, (_, door): Stretch => {
      const middle = ((door + 0.5) * length) / count;
      return [middle - width / 2, middle + width / 2];
    });
    return [{ side: i + 1, index, line, height, rating, doors: stretches, doorHeight }];
  });
}

/** The ventilation factor Σ A √h of the doors and of the gaps between the walls and the roof, in m^2.5. */
export function ventilationFactorOf(walls: readonly Wall[], outline: Ring, roofHeight: number): number {
  return sumOf(edgesOfRing(outline).entries(), ([i, line]) => {
    const { height = 0, doors = [], doorHeight = 0 } = walls.find(({ side }) => side === i + 1) ?? {};
    const doorways = sumOf(doors, ([from, to]) => to - from);
    return distanceBetween(...line) * Math.max(0, roofHeight - height) ** 1.5 + doorways * doorHeight ** 1.5;
  });
}

/** How far along a side a point is, and how far off its line. */
export function sideCoordinates([start, end]: Segment, [x, y]: Point): [along: number, off: number] {
  const [cos, sin] = directionOf(start, end);
  return [(x - start[0]) * cos + (y - start[1]) * sin, Math.abs((y - start[1]) * cos - (x - start[0]) * sin)];
}

/**
 * When the first and last parts of a wall collapse, in s. Each does so at rating + d / v, where d is its distance from
 * the ignition (m) and v is the speed of the front (m/s).
 */
export function collapseTimes({ line, rating }: Wall, ignition: Point, speed: number): [first: number, last: number] {
  const nearest = distanceBetween(ignition, nearestOnSegment(ignition, line));
  const farthest = Math.max(distanceBetween(ignition, line[0]), distanceBetween(ignition, line[1]));
  return rating > 0 ? [rating + nearest / speed, rating + farthest / speed] : [0, 0];
}

/** The stretch of a side's line that is within a distance of a point. */
export function stretchWithin(line: Segment, centre: Point, radius: number): Stretch[] {
  const [along, off] = sideCoordinates(line, centre);
  const half = Math.sqrt(radius ** 2 - off ** 2);
  return radius > off ? [[along - half, along + half]] : [];
}

/** In m. A shorter stretch of wall is dropped. */
const MIN_STRETCH = 0.01;

export function subtractStretches(whole: readonly Stretch[], gaps: readonly Stretch[]): Stretch[] {
  return gaps.reduce(
    (kept, [start, end]) =>
      kept
        .flatMap(([from, to]): Stretch[] => [
          [from, Math.min(to, start)],
          [Math.max(from, end), to],
        ])
        .filter(([from, to]) => to - from > MIN_STRETCH),
    [...whole],
  );
}

/** The parts of a wall that shield: all but its doors and its collapsed stretches. */
export function standingParts(
  { line, height, doors, doorHeight }: Wall,
  base: number,
  collapsed: readonly Stretch[],
): Solid[] {
  const direction = directionOf(...line);
  const sheets = (stretches: readonly Stretch[], low: number, high: number): Solid[] =>
    (high > low ? stretches : []).map((ends) => ({
      shape: { kind: 'line', points: ends.map((along) => moved(line[0], direction, along)) },
      base: base + low,
      top: base + high,
    }));
  const standing = subtractStretches([[0, distanceBetween(...line)]], collapsed);
  if (doors.length === 0) return sheets(standing, 0, height);
  return [...sheets(subtractStretches(standing, doors), 0, doorHeight), ...sheets(standing, doorHeight, height)];
}
