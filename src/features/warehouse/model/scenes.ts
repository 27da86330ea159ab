import { bisector } from 'd3-array';
import { mergeBoxes, type Box } from '../../../core/geometry/box.ts';
import type { Shape } from '../../../core/geometry/shape.ts';
import type { Solid } from '../../../physics/radiation/scene.ts';
import type { CellState } from './burn.ts';
import type { WarehouseCell } from './cell.ts';
import { footprintOf } from './flame.ts';
import type { BurningCell, FireHistory } from './spread.ts';
import { standingParts, stretchWithin, type Stretch, type Wall } from './walls.ts';

/** A flame of a cell, in plan coordinates. */
export interface CellFlame extends Solid {
  /** The id of its cell. */
  readonly id: string;
  readonly emissivePower: number;
}

/** A period of a history during which no cell ignites or burns out. */
export interface Episode {
  readonly burningCells: readonly BurningCell[];
  /** Its start, then the end of each moment. A moment is an interval during which nothing changes. */
  readonly times: readonly number[];
}

const byEnd = bisector((frame: CellState) => frame.end);
/** In s. Closer times are treated as equal. */
const TIME_TOLERANCE = 1e-6;

export function endOf({ start, fire }: BurningCell): number {
  return start + fire.duration;
}

/** The states of a burning cell between two times of its history. */
export function framesOf({ start, fire: { frames } }: BurningCell, from: number, to: number): readonly CellState[] {
  if (to - start < TIME_TOLERANCE) return [];
  return frames.slice(
    byEnd.right(frames, from - start + TIME_TOLERANCE),
    byEnd.left(frames, to - start - TIME_TOLERANCE) + 1,
  );
}

function distinctTimes(times: readonly number[]): number[] {
  return times.toSorted((a, b) => a - b).filter((time, i, all) => i === 0 || time - all[i - 1] > TIME_TOLERANCE);
}

export function episodesOf(history: FireHistory): Episode[] {
  const bounds = distinctTimes(history.flatMap((burningCell) => [burningCell.start, endOf(burningCell)]));
  return bounds.slice(1).map((to, i) => {
    const from = bounds[i];
    const burningCells = history.filter(
      (burningCell) => burningCell.start < to - TIME_TOLERANCE && endOf(burningCell) > from + TIME_TOLERANCE,
    );
    const ends = burningCells.flatMap((burningCell) =>
      framesOf(burningCell, from, to).map(({ end }) => Math.min(to, burningCell.start + end)),
    );
    return { burningCells, times: distinctTimes([from, ...ends]) };
  });
}

/**
 * The stretches of a wall that are down in the middle of the step that ends at `time`. Each part collapses once its
 * rating has elapsed since the front reached it. The last step uses its end instead of its middle.
 */
export function collapsedStretches({ fire, start, breaches }: BurningCell, wall: Wall, time: number): Stretch[] {
  if (wall.rating === 0) return [[-Infinity, Infinity]];
  const { frames, duration } = fire;
  const index = byEnd.left(frames, time - start - TIME_TOLERANCE);
  const overdue =
    (index + 1 < frames.length ? ((frames[index - 1]?.end ?? 0) + frames[index].end) / 2 : duration) - wall.rating;
  return [
    ...breaches.filter(({ side }) => side === wall.side).map(({ stretch }) => stretch),
    ...(overdue > 0 ? stretchWithin(wall.line, fire.ignition, fire.speed * overdue) : []),
  ];
}

export function wallsAt(burningCell: BurningCell, time: number): Solid[] {
  const { walls, base } = burningCell.fire.cell;
  return walls.flatMap((wall) => standingParts(wall, base, collapsedStretches(burningCell, wall, time)));
}

export function shapesOf({ axes, stacks }: WarehouseCell, stack: number, box: Box): Shape[] {
  return footprintOf(stacks[stack], box).map((polygon) => {
    const [outline, ...holes] = polygon.map((ring) => ring.map(axes.toPlan));
    return { kind: 'area', outline, holes };
  });
}

const SIDES = ['minX', 'minY', 'maxX', 'maxY'] as const;

/**
 * The flames of one moment or, over several moments, an upper bound: flames that give at least as much flux as any of
 * them. A flame that moves may hide a brighter one that was in view, so it takes the highest emissive power.
 */
export function flamesOver(
  burningCells: readonly BurningCell[],
  from: number,
  to: number,
  brightestOther = 0,
): CellFlame[] {
  const merged = burningCells.flatMap((burningCell) => {
    const frames = framesOf(burningCell, from, to);
    const { cell } = burningCell.fire;
    return cell.stacks.flatMap((_, stack) => {
      const all = frames.map(({ flames }) => flames[stack]).filter((flame) => flame !== undefined);
      if (all.length === 0) return [];
      const [first] = all;
      const moves =
        all.length < frames.length ||
        all.some(({ box, height }) => height !== first.height || SIDES.some((side) => box[side] !== first.box[side]));
      const maxOf = (name: 'height' | 'emissivePower'): number =>
        all.reduce((value, flame) => Math.max(value, flame[name]), 0);
      const box = moves ? mergeBoxes(all.map((flame) => flame.box)) : first.box;
      return [{ cell, stack, box, height: maxOf('height'), emissivePower: maxOf('emissivePower'), moves }];
    });
  });
  const brightest = Math.max(brightestOther, ...merged.map(({ emissivePower }) => emissivePower));
  return merged.flatMap(({ cell, stack, box, height, emissivePower, moves }) =>
    shapesOf(cell, stack, box).map((shape) => ({
      id: cell.id,
      shape,
      base: cell.base,
      top: cell.base + height,
      emissivePower: moves ? brightest : emissivePower,
    })),
  );
}
