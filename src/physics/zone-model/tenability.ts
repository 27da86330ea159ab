import type { RoomState } from './readings.ts';

/** In m, °C, ppm and % by volume. They are usual values, which no source that we opened confirms. */
export const TENABILITY = { height: 1.8, temperature: 60, layerTemperature: 200, visibility: 10, co: 1200, oxygen: 15 };
export type Tenability = typeof TENABILITY;
export type Hazard = Exclude<keyof Tenability, 'height'>;
export const HAZARDS: readonly Hazard[] = ['visibility', 'temperature', 'layerTemperature', 'co', 'oxygen'];

/** When each limit is first passed, and when the smoke comes down to people's heads, in s; null if never. */
export type Untenable = Record<Hazard | 'smokeAtHead', number | null>;

/** Follows one room from step to step. */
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

  see(time: number, reading: RoomState): void {
    const { limits, head, times } = this;
    const before = this.last ?? { time, reading };
    this.last = { time, reading };
    /** When something that is positive once it is too much became so; Infinity if it is not. */
    const since = (excess: (of: RoomState) => number): number => {
      const now = excess(reading);
      if (now <= 0) return Infinity;
      const then = excess(before.reading);
      return then > 0 ? before.time : before.time + ((time - before.time) * -then) / (now - then);
    };
    const note = (name: keyof Untenable, at: number): void => {
      if (at < Infinity) times[name] ??= at;
    };
    const lowered = since(({ interfaceHeight }) => head - interfaceHeight);
    const atHead = (upper: (of: RoomState) => number, lower: (of: RoomState) => number): number =>
      lowered < Infinity ? Math.max(lowered, since(upper)) : since(lower);
    note('smokeAtHead', lowered);
    note(
      'layerTemperature',
      since((of) => of.upperTemperature - limits.layerTemperature),
    );
    note(
      'temperature',
      atHead(
        (of) => of.upperTemperature - limits.temperature,
        (of) => of.lowerTemperature - limits.temperature,
      ),
    );
    note(
      'visibility',
      atHead(
        (of) => limits.visibility - of.upperVisibility,
        (of) => limits.visibility - of.lowerVisibility,
      ),
    );
    note(
      'co',
      atHead(
        (of) => of.upperCo - limits.co,
        (of) => of.lowerCo - limits.co,
      ),
    );
    note(
      'oxygen',
      atHead(
        (of) => limits.oxygen - of.upperOxygen,
        (of) => limits.oxygen - of.lowerOxygen,
      ),
    );
  }
}
