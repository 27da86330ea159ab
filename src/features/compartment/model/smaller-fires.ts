import { valuesOf, type Curve, type Varying } from '../../../core/math/curve.ts';
import { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import type { Compartment, StatedRoomFire } from '../schema/compartments.ts';
import type { CompartmentFire, CompartmentModel } from './compartment-fire.ts';
import type { RoomFire } from './room-fires.ts';

/**
 * A fire is `held` if it grows as stated but levels off sooner, `confined` if it also covers that much less floor, and
 * `weaker` if its whole curve is lower.
 */
export type Shrinking = 'held' | 'confined' | 'weaker';

/** One way to make a compartment's fires smaller. */
export interface Reduction {
  readonly way: Shrinking;
  /** The index of the one fire that shrinks; without it, they all do. */
  readonly only?: number;
}

/** With more fires than this, they are only reduced together. */
const MAX_FIRES_REDUCED_ALONE = 6;

/** Runs a compartment with reduced fires. Each run is cached, and shared by all the members. */
export class SmallerFires {
  /** Empty for a model that has no regimes. */
  readonly reductions: readonly Reduction[];
  private readonly cache = new Map<string, CompartmentFire>();

  constructor(
    private readonly compartment: Compartment,
    readonly stated: CompartmentFire,
    private readonly model: CompartmentModel,
  ) {
    this.reductions = reductionsOf(stated);
  }

  fireOf({ way, only }: Reduction, share: number): CompartmentFire {
    const key = `${way} ${only} ${share}`;
    let compartmentFire = this.cache.get(key);
    if (!compartmentFire) {
      const fires = this.stated.fires.map((fire, index) =>
        (only ?? index) === index ? shrunk(fire, way, share) : fire.stated,
      );
      const duration = this.stated.gas.time.at(-1);
      compartmentFire = this.model({ ...this.compartment, fires, duration }, new IndoorRecorder());
      this.cache.set(key, compartmentFire);
    }
    return compartmentFire;
  }
}

function reductionsOf({ regime, fires }: CompartmentFire): Reduction[] {
  if (!regime) return [];
  const together = waysOf(fires).map((way) => ({ way }));
  if (fires.length === 1 || fires.length > MAX_FIRES_REDUCED_ALONE) return together;
  // One fire may take the air of another, or open a vent over it.
  const alone = fires.flatMap((fire, only) =>
    regime.limits.length > 0 || regime.contacts[only] ? waysOf([fire]).map((way) => ({ way, only })) : [],
  );
  return [...together, ...alone];
}

function waysOf(fires: readonly RoomFire[]): Shrinking[] {
  const curves = fires.map(({ stated }) => stated).filter(({ heatRelease }) => heatRelease);
  if (curves.length === 0) return ['confined'];
  // Without a stated size the area follows the power, so a fire that is held is confined.
  const hasSize = curves.some(({ area, diameter }) => area !== undefined || diameter !== undefined);
  return hasSize ? ['held', 'confined', 'weaker'] : ['confined', 'weaker'];
}

function shrunk({ stated, fuelArea }: RoomFire, way: Shrinking, share: number): StatedRoomFire {
  const { heatRelease, area, diameter } = stated;
  // A design fire's power and load are proportional to its area.
  if (!heatRelease) return { ...stated, diameter: undefined, area: share * fuelArea };
  const curve = 'file' in heatRelease ? (heatRelease.points ?? []) : heatRelease;
  if (way === 'weaker')
    return { ...stated, heatRelease: curve.map(([time, heatReleaseRate]) => [time, share * heatReleaseRate]) };
  const held = { ...stated, heatRelease: clampedTo(curve, share * maxValueOf(curve)) };
  if (way === 'held') return held;
  return {
    ...held,
    area: typeof area === 'object' ? clampedTo(area, share * maxValueOf(area)) : area && share * area,
    diameter: diameter && diameter * Math.sqrt(share),
  };
}

function maxValueOf(varying: Varying): number {
  return valuesOf(varying).reduce((max, value) => Math.max(max, value), 0);
}

/** Caps a curve at a level, and adds a point wherever the curve crosses it. */
function clampedTo(curve: Curve, level: number): Curve {
  return curve.flatMap(([time, value], index): Curve => {
    const held = [time, Math.min(value, level)] as const;
    const [lastTime, lastValue] = curve[Math.max(0, index - 1)];
    if ((lastValue - level) * (value - level) >= 0) return [held];
    return [[lastTime + ((time - lastTime) * (level - lastValue)) / (value - lastValue), level], held];
  });
}
