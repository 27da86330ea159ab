import type { RoomState } from './readings.ts';

/** The default tenability limits, in m, °C, ppm and % by volume. They are common values, and unconfirmed. */
export const TENABILITY = { height: 1.8, temperature: 60, layerTemperature: 200, visibility: 10, co: 1200, oxygen: 15 };
export type Tenability = typeof TENABILITY;
export type Hazard = Exclude<keyof Tenability, 'height'>;
export const HAZARDS: readonly Hazard[] = ['visibility', 'temperature', 'layerTemperature', 'co', 'oxygen'];

/** When each limit is first passed, and when the smoke comes down to people's heads, in s; null if never. */
export type Untenable = Record<Hazard | 'smokeAtHead', number | null>;

/** Follows one room from step to step, and records when it becomes untenable. */
export class TenabilityWatch {
  readonly times: Untenable = {
    smokeAtHead: null,
    visibility: null,
    temperature: null,
    layerTemperature: null,
    co: null,
    oxygen: null,
  };
  private last: { time: number; reading: RoomState } | undefined;
  private readonly head: number;

  constructor(
    private readonly limits: Tenability,
    roomHeight: number,
    landing = 0,
  ) {
    // In a low room the head is just under the ceiling.
    this.head = Math.min(landing + limits.height, landing + 0.95 * (roomHeight - landing));
  }

  update(time: number, reading: RoomState): void {
    const { limits, head, times } = this;
    const before = this.last ?? { time, reading };
    this.last = { time, reading };
    /** When, within this step, an excess over a limit became positive; Infinity if it is not positive now. */
    const crossingTime = (excess: (state: RoomState) => number): number => {
      const now = excess(reading);
      if (now <= 0) return Infinity;
      const then = excess(before.reading);
      return then > 0 ? before.time : before.time + ((time - before.time) * -then) / (now - then);
    };
    const note = (name: keyof Untenable, at: number): void => {
      if (at < Infinity) times[name] ??= at;
    };
    const lowered = crossingTime(({ interfaceHeight }) => head - interfaceHeight);
    const atHead = (upper: (state: RoomState) => number, lower: (state: RoomState) => number): number =>
      lowered < Infinity ? Math.max(lowered, crossingTime(upper)) : crossingTime(lower);
    note('smokeAtHead', lowered);
    note(
      'layerTemperature',
      crossingTime((state) => state.upperTemperature - limits.layerTemperature),
    );
    note(
      'temperature',
      atHead(
        (state) => state.upperTemperature - limits.temperature,
        (state) => state.lowerTemperature - limits.temperature,
      ),
    );
    note(
      'visibility',
      atHead(
        (state) => limits.visibility - state.upperVisibility,
        (state) => limits.visibility - state.lowerVisibility,
      ),
    );
    note(
      'co',
      atHead(
        (state) => state.upperCo - limits.co,
        (state) => state.lowerCo - limits.co,
      ),
    );
    note(
      'oxygen',
      atHead(
        (state) => limits.oxygen - state.upperOxygen,
        (state) => limits.oxygen - state.lowerOxygen,
      ),
    );
  }
}
