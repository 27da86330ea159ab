import { bisector } from 'd3-array';
import { mergeBoxes, type Box } from '../../../core/geometry/box.ts';
import type { Shape } from '../../../core/geometry/shape.ts';
import type { Solid } from '../../../physics/radiation/scene.ts';
import type { CellState } from './burn.ts';
import type { WarehouseCell } from './cell.ts';
import { footprintOf } from './flame.ts';
import type { BurningCell, FireHistory } from './spread.ts';
import { standingParts, stretchWithin, type Stretch, type Wall } from './walls.ts';

/** A flame of a cell, on the plan. */
export interface CellFlame extends Solid {
  /** Of its cell. */
  readonly id: string;
  readonly emissivePower: number;
}

/** A stretch of a history in which no cell catches fire or goes out. */
export interface Episode {
  readonly burningCells: readonly BurningCell[];
  /** Its start, then the end of each of its moments, within which nothing changes. */
  readonly times: readonly number[];
}

const byEnd = bisector((frame: CellState) => frame.end);
/** In s: times nearer than this are one. */
const INSTANT = 1e-6;

export function endOf({ start, fire }: BurningCell): number {
  return start + fire.duration;
}

/** The frames of a blaze between two times of its history. */
export function framesOf({ start, fire: { frames } }: BurningCell, from: number, to: number): readonly CellState[] {
  if (to - start < INSTANT) return [];
  return frames.slice(byEnd.right(frames, from - start + INSTANT), byEnd.left(frames, to - start - INSTANT) + 1);
}

function distinct(times: readonly number[]): number[] {
  return times.toSorted((a, b) => a - b).filter((time, i, all) => i === 0 || time - all[i - 1] > INSTANT);
}

export function episodesOf(history: FireHistory): Episode[] {
  const bounds = distinct(history.flatMap((burningCell) => [burningCell.start, endOf(burningCell)]));
  return bounds.slice(1).map((to, i) => {
    const from = bounds[i];
    const burningCells = history.filter(
      (burningCell) => burningCell.start < to - INSTANT && endOf(burningCell) > from + INSTANT,
    );
    const ends = burningCells.flatMap((burningCell) =>
      framesOf(burningCell, from, to).map(({ end }) => Math.min(to, burningCell.start + end)),
    );
    return { burningCells, times: distinct([from, ...ends]) };
  });
}

/** In the middle of the step that ends at a time. Each part falls when it has stood for its rating since the front came. */
export function fallenOf({ fire, start, breaches }: BurningCell, wall: Wall, time: number): Stretch[] {
  if (wall.rating === 0) return [[-Infinity, Infinity]];
  const { frames, duration } = fire;
  const index = byEnd.left(frames, time - start - INSTANT);
  const overdue =
    (index + 1 < frames.length ? ((frames[index - 1]?.end ?? 0) + frames[index].end) / 2 : duration) - wall.rating;
  return [
    ...breaches.filter(({ side }) => side === wall.side).map(({ stretch }) => stretch),
    ...(overdue > 0 ? stretchWithin(wall.line, fire.ignition, fire.speed * overdue) : []),
  ];
}

export function wallsAt(burningCell: BurningCell, time: number): Solid[] {
  const { walls, base } = burningCell.fire.cell;
  return walls.flatMap((wall) => standingParts(wall, base, fallenOf(burningCell, wall, time)));
}

export function shapesOf({ axes, stacks }: WarehouseCell, stack: number, box: Box): Shape[] {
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
export function flamesOver(
  burningCells: readonly BurningCell[],
  from: number,
  to: number,
  brightestOther = 0,
): CellFlame[] {
  const merged = burningCells.flatMap((burningCell) => {
    const frames = framesOf(burningCell, from, to);
    return burningCell.fire.cell.stacks.flatMap((_, stack) => {
      const all = frames.map(({ flames }) => flames[stack]).filter((flame) => flame !== undefined);
      if (all.length === 0) return [];
      const [first] = all;
      const moves =
        all.length < frames.length ||
        all.some(({ box, height }) => height !== first.height || SIDES.some((side) => box[side] !== first.box[side]));
      const most = (name: 'height' | 'emissivePower'): number =>
        all.reduce((value, flame) => Math.max(value, flame[name]), 0);
      const box = moves ? mergeBoxes(all.map((flame) => flame.box)) : first.box;
      return [{ burningCell, stack, box, height: most('height'), emissivePower: most('emissivePower'), moves }];
    });
  });
  const brightest = Math.max(brightestOther, ...merged.map(({ emissivePower }) => emissivePower));
  return merged.flatMap(
    ({
      burningCell: {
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
