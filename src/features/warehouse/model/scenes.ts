import { bisector } from 'd3-array';
import { mergeBoxes, type Box } from '../../../core/geometry/box.ts';
import type { Shape } from '../../../core/geometry/shape.ts';
import type { Solid } from '../../../physics/radiation/scene.ts';
import type { Frame } from './burn.ts';
import type { Cell } from './cell.ts';
import { footprintOf } from './flame.ts';
import type { Blaze, History } from './spread.ts';
import { standingParts, stretchWithin, type Stretch, type Wall } from './walls.ts';

/** A flame of a cell, on the plan. */
export interface CellFlame extends Solid {
  /** Of its cell. */
  readonly id: string;
  readonly emissivePower: number;
}

/** A stretch of a history in which no cell catches fire or goes out. */
export interface Episode {
  readonly blazes: readonly Blaze[];
  /** Its start, then the end of each of its moments, within which nothing changes. */
  readonly times: readonly number[];
}

const byEnd = bisector((frame: Frame) => frame.end);
/** In s: times nearer than this are one. */
const INSTANT = 1e-6;

export function endOf({ start, fire }: Blaze): number {
  return start + fire.duration;
}

/** The frames of a blaze between two times of its history. */
export function framesOf({ start, fire: { frames } }: Blaze, from: number, to: number): readonly Frame[] {
  if (to - start < INSTANT) return [];
  return frames.slice(byEnd.right(frames, from - start + INSTANT), byEnd.left(frames, to - start - INSTANT) + 1);
}

function distinct(times: readonly number[]): number[] {
  return times.toSorted((a, b) => a - b).filter((time, i, all) => i === 0 || time - all[i - 1] > INSTANT);
}

export function episodesOf(history: History): Episode[] {
  const bounds = distinct(history.flatMap((blaze) => [blaze.start, endOf(blaze)]));
  return bounds.slice(1).map((to, i) => {
    const from = bounds[i];
    const blazes = history.filter((blaze) => blaze.start < to - INSTANT && endOf(blaze) > from + INSTANT);
    const ends = blazes.flatMap((blaze) => framesOf(blaze, from, to).map(({ end }) => Math.min(to, blaze.start + end)));
    return { blazes, times: distinct([from, ...ends]) };
  });
}

/** In the middle of the step that ends at a time. Each part falls when it has stood for its rating since the front came. */
export function fallenOf({ fire, start, breaches }: Blaze, wall: Wall, time: number): Stretch[] {
  if (wall.rating === 0) return [[-Infinity, Infinity]];
  const { frames, duration } = fire;
  const rank = byEnd.left(frames, time - start - INSTANT);
  const overdue =
    (rank + 1 < frames.length ? ((frames[rank - 1]?.end ?? 0) + frames[rank].end) / 2 : duration) - wall.rating;
  return [
    ...breaches.filter(({ side }) => side === wall.side).map(({ stretch }) => stretch),
    ...(overdue > 0 ? stretchWithin(wall.line, fire.ignition, fire.speed * overdue) : []),
  ];
}

export function wallsAt(blaze: Blaze, time: number): Solid[] {
  const { walls, base } = blaze.fire.cell;
  return walls.flatMap((wall) => standingParts(wall, base, fallenOf(blaze, wall, time)));
}

export function shapesOf({ axes, stacks }: Cell, stack: number, box: Box): Shape[] {
  return footprintOf(stacks[stack], box).map((polygon) => {
    const [outline, ...holes] = polygon.map((ring) => ring.map(axes.toPlan));
    return { kind: 'area', outline, holes };
  });
}

const SIDES = ['minX', 'minY', 'maxX', 'maxY'] as const;

/**
 * The flames of one moment; or, over several, flames that give at least as much flux as any of them did. One that
 * moves meanwhile may hide a brighter one which was in view, so it is made as bright as the brightest.
 */
export function flamesOver(blazes: readonly Blaze[], from: number, to: number, brightestOther = 0): CellFlame[] {
  const merged = blazes.flatMap((blaze) => {
    const frames = framesOf(blaze, from, to);
    return blaze.fire.cell.stacks.flatMap((_, stack) => {
      const all = frames.map(({ flames }) => flames[stack]).filter((flame) => flame !== undefined);
      if (all.length === 0) return [];
      const [first] = all;
      const moves =
        all.length < frames.length ||
        all.some(({ box, height }) => height !== first.height || SIDES.some((side) => box[side] !== first.box[side]));
      const most = (name: 'height' | 'emissivePower'): number =>
        all.reduce((value, flame) => Math.max(value, flame[name]), 0);
      const box = moves ? mergeBoxes(all.map((flame) => flame.box)) : first.box;
      return [{ blaze, stack, box, height: most('height'), emissivePower: most('emissivePower'), moves }];
    });
  });
  const brightest = Math.max(brightestOther, ...merged.map(({ emissivePower }) => emissivePower));
  return merged.flatMap(
    ({
      blaze: {
        fire: { cell },
      },
      stack,
      box,
      height,
      emissivePower,
      moves,
    }) =>
      shapesOf(cell, stack, box).map((shape) => ({
        id: cell.id,
        shape,
        base: cell.base,
        top: cell.base + height,
        emissivePower: moves ? brightest : emissivePower,
      })),
  );
}
