import type { Field } from './field.ts';
import type { Receiver } from './receivers.ts';
import { WindEnvelope } from './wind-envelope.ts';

/** x, y, z and the worst wind, or NaN to search for it; then the flux found there, and its wind. */
export const POINT_SIZE = 6;

/** Fills in the points between two indices. */
export type PointComputer = (points: Float64Array, first: number, end: number) => void;

/** Shares points among idle worker threads. The task is a text from which they build the same computer as `local`. */
export interface PointDispatcher {
  areFree(): boolean;
  /** Fills in all points, some of them by `local`. Returns false if it could not. */
  fillIn(task: string, points: Float64Array, local: PointComputer): boolean;
}

export function pointComputerOf(field: Field, receiver: Receiver): PointComputer {
  return (points, first, end) => {
    for (let at = POINT_SIZE * first; at < POINT_SIZE * end; at += POINT_SIZE) {
      const wind = Number.isNaN(points[at + 3]) ? undefined : points[at + 3];
      points[at + 4] = field.flux(points[at], points[at + 1], points[at + 2], receiver, wind);
      points[at + 5] = field instanceof WindEnvelope ? field.lastWind : NaN;
    }
  };
}

/**
 * A field for one receiver, which has worker threads compute ahead the points that a search says it will ask for. The
 * search itself goes on as if it were alone, so its result is the same; that takes a field whose flux depends on the
 * point only.
 */
export class FluxPrefetcher {
  /** In an envelope, the bearing of the wind that gave the last flux. */
  lastWind = NaN;
  private points = new Float64Array(0);
  private next = 0;

  constructor(
    private readonly field: Field,
    private readonly receiver: Receiver,
    private readonly dispatcher?: PointDispatcher,
    private readonly task = '',
  ) {}

  flux(x: number, y: number, z: number, worstWind?: number): number {
    const { field, points, next } = this;
    const isAhead = next < points.length && points[next] === x && points[next + 1] === y && points[next + 2] === z;
    if (isAhead && Object.is(points[next + 3], worstWind ?? NaN)) {
      this.next += POINT_SIZE;
      this.lastWind = points[next + 5];
      return points[next + 4];
    }
    const flux = field.flux(x, y, z, this.receiver, worstWind);
    if (field instanceof WindEnvelope) this.lastWind = field.lastWind;
    return flux;
  }

  /**
   * `list` gives x, y, z and the wind of each point, in the order in which they will be asked for. Returns whether any
   * worker was free.
   */
  prefetch(list: () => readonly (readonly number[])[]): boolean {
    if (!this.dispatcher?.areFree()) return false;
    const places = list();
    const points = new Float64Array(POINT_SIZE * places.length);
    for (let index = 0; index < places.length; index++)
      for (let i = 0; i < 4; i++) points[POINT_SIZE * index + i] = places[index][i];
    this.points = points;
    const isFilled =
      places.length > 1 && this.dispatcher.fillIn(this.task, points, pointComputerOf(this.field, this.receiver));
    this.next = isFilled ? 0 : points.length;
    return true;
  }
}
