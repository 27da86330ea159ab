import { greatestBy } from '../../../core/math/lists.ts';
import type { WarehouseEvent } from '../result.ts';
import type { CellFire } from './burn.ts';
import type { FireHistory } from './spread.ts';
import { collapseTimes, type Wall } from './walls.ts';

/** When a wall starts to collapse, in s from its cell's ignition, or Infinity if the fire is out first. */
export function collapseTimeOf({ ignition, speed, duration }: CellFire, wall: Wall): number {
  const [time] = collapseTimes(wall, ignition, speed);
  return time < duration ? time : Infinity;
}

/** The middle of the first step in which the fire reaches its peak power, in s. */
export function peakTimeOf({ frames }: CellFire): number {
  const peakPower = (greatestBy(frames, ({ power }) => power) ?? frames[0]).power;
  const index = frames.findIndex(({ power }) => power >= (1 - 1e-6) * peakPower);
  return ((frames[index - 1]?.end ?? 0) + frames[index].end) / 2;
}

export function eventsOf(history: FireHistory): WarehouseEvent[] {
  const events = history.flatMap(({ fire, start, from, breaches }): WarehouseEvent[] => {
    const { cell, engulfed, duration } = fire;
    const source = history.find(({ index }) => index === from)?.fire.cell.id;
    const roof = cell.roof?.rating ?? Infinity;
    const cellEvents: Omit<WarehouseEvent, 'cell'>[] = [
      source === undefined ? { time: 0, kind: 'lit' } : { time: 0, kind: 'spread', from: source },
      { time: roof, kind: 'roof-opens' },
      { time: engulfed || Infinity, kind: 'engulfed' },
      { time: (engulfed || Infinity) + roof, kind: 'roof-down' },
      ...cell.walls
        .filter(({ side }) => !breaches.some((breach) => breach.side === side))
        .map((wall) => ({ time: collapseTimeOf(fire, wall), kind: 'wall-falls' as const, side: wall.side })),
      { time: peakTimeOf(fire), kind: 'peak' },
      { time: duration, kind: 'out' },
    ];
    return cellEvents
      .filter(({ time }) => time <= duration)
      .map((event) => ({ ...event, cell: cell.id, time: start + event.time }));
  });
  return events.sort((a, b) => a.time - b.time);
}
