import { greatestBy } from '../../../core/math/lists.ts';
import type { WarehouseEvent } from '../result.ts';
import type { CellFire } from './burn.ts';
import type { FireHistory } from './spread.ts';
import { fallingTimes, type Wall } from './walls.ts';

/** When the first part of a wall comes down, from its cell's ignition; Infinity if the fire is out before. */
export function fallOf({ ignition, speed, duration }: CellFire, wall: Wall): number {
  const [time] = fallingTimes(wall, ignition, speed);
  return time < duration ? time : Infinity;
}

/** The middle of the first step in which a cell's fire is at its most powerful. */
export function peakTimeOf({ frames }: CellFire): number {
  const most = (greatestBy(frames, ({ power }) => power) ?? frames[0]).power;
  const index = frames.findIndex(({ power }) => power >= (1 - 1e-6) * most);
  return ((frames[index - 1]?.end ?? 0) + frames[index].end) / 2;
}

export function eventsOf(history: FireHistory): WarehouseEvent[] {
  const events = history.flatMap(({ fire, start, from, breaches }): WarehouseEvent[] => {
    const { cell, engulfed, duration } = fire;
    const source = history.find(({ index }) => index === from)?.fire.cell.id;
    const roof = cell.roof?.rating ?? Infinity;
    const own: Omit<WarehouseEvent, 'cell'>[] = [
      source === undefined ? { time: 0, kind: 'lit' } : { time: 0, kind: 'spread', from: source },
      { time: roof, kind: 'roof-opens' },
      { time: engulfed || Infinity, kind: 'engulfed' },
      { time: (engulfed || Infinity) + roof, kind: 'roof-down' },
      ...cell.walls
        .filter(({ side }) => !breaches.some((breach) => breach.side === side))
        .map((wall) => ({ time: fallOf(fire, wall), kind: 'wall-falls' as const, side: wall.side })),
      { time: peakTimeOf(fire), kind: 'peak' },
      { time: duration, kind: 'out' },
    ];
    return own
      .filter(({ time }) => time <= duration)
      .map((event) => ({ ...event, cell: cell.id, time: start + event.time }));
  });
  return events.sort((a, b) => a.time - b.time);
}
