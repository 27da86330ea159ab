import type { Point } from '../../../core/geometry/point.ts';
import { areaUnder, knotsOf, valueOn, valuesOf, type Curve } from '../../../core/math/curve.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import { measure } from '../../../core/text/numbers.ts';
import { fireLoadOf, occupancyOf, type DesignLoad } from '../../../physics/fire-load/fire-load.ts';
import { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import {
  designFire,
  flashedFire,
  GROWTHS,
  measuredFire,
  ventilationLimitOf,
  type DesignFire,
  type HeatRelease,
} from '../../../physics/room-fires/design-fire.ts';
import { ventilationFactorOf } from '../../../physics/room-fires/enclosure.ts';
import { EUROCODES } from '../../../physics/sources.ts';
import type { RoomFireResult } from '../result.ts';
import type { Compartment, StatedRoomFire } from '../schema/compartments.ts';
import type { Room } from '../schema/rooms.ts';

/** A fire in a room. Its times count from the start of the calculation. */
export interface RoomFire extends Pick<RoomFireResult, 'id' | 'position' | 'peakPower' | 'control'> {
  readonly stated: StatedRoomFire;
  /** Its key in the compartment, for warnings. */
  readonly key: string;
  readonly room: Room;
  readonly base: number;
  /** In kW and m². */
  readonly heatReleaseRate: (time: number) => number;
  readonly area: (time: number) => number;
  readonly knots: readonly number[];
  readonly peakTime: number;
  /** Infinity if its curve ends above zero. */
  readonly end: number;
  readonly recorder: IndoorRecorder;
  /** The most that it covers before flashover. */
  readonly fuelArea: number;
  /** For a design fire: how it burns from flashover at a time, over its own area or else the whole floor. */
  readonly flashover?: (time: number, spreads: boolean) => Pick<RoomFire, 'heatReleaseRate' | 'area'>;
}

export function floorOf({ length, width }: Room): number {
  return length * width;
}

export function roomOf({ rooms = [] }: Compartment, name: string | undefined): Room {
  return rooms.find(({ id }) => id === name) ?? rooms[0];
}

/** tα, in s. */
export function growthTimeOf({ growth, fireLoad }: Compartment): number {
  return typeof growth === 'number' ? growth : GROWTHS[growth ?? occupancyOf(fireLoad)?.growth ?? 'medium'];
}

/** The stated fires, or else that of the fire load. The openings cap a lone design fire, if asked. */
export function roomFiresOf(
  compartment: Compartment,
  stated: readonly StatedRoomFire[] | undefined,
  isCapped: boolean,
  warnings: IndoorRecorder,
): { fires: RoomFire[]; fireLoad: DesignLoad | null } {
  const all = stated?.length ? stated : [{}];
  const fuelled = all.find(({ heatRelease }) => !heatRelease);
  const fireLoad =
    fuelled && compartment.fireLoad
      ? fireLoadOf(compartment.fireLoad, floorOf(roomOf(compartment, fuelled.room)), warnings)
      : null;
  const designFires = all.filter(({ heatRelease }) => !heatRelease);
  const fires = all.map((fire, index): RoomFire => {
    const key = stated?.length ? `fires[${index}]` : 'fireLoad';
    const room = roomOf(compartment, fire.room);
    const { start = 0, base = 0, heatRelease, diameter } = fire;
    const recorder = new IndoorRecorder();
    const statedArea = diameter === undefined ? fire.area : (Math.PI * diameter ** 2) / 4;
    const density = (): number =>
      recorder.statedOr('heatReleaseDensity', 'kW/m²', compartment.heatReleaseDensity, {
        value: occupancyOf(compartment.fireLoad)?.heatReleaseDensity ?? 250,
        ...EUROCODES.actions,
      });
    // Design fires share the one load.
    const widest = Math.max(...valuesOf(statedArea ?? floorOf(room) / (heatRelease ? 1 : designFires.length)));
    const burning = heatRelease
      ? measured('file' in heatRelease ? (heatRelease.points ?? []) : heatRelease, key, recorder)
      : designed(compartment, fireLoad?.design ?? 0, widest, density(), isCapped && all.length === 1, recorder);
    const heatReleaseRate = (time: number): number => (time < start ? 0 : burning.at(time - start));
    const perArea = heatRelease && statedArea !== undefined ? 0 : density();
    if (
      heatRelease &&
      statedArea === undefined &&
      compartment.heatReleaseDensity === undefined &&
      compartment.members?.length
    ) {
      const { en, fr } = measure(perArea, 'kW/m²');
      recorder.warn('size-assumed', key, {
        en: `The fire has no size, so it is spread at ${en}. A smaller fire of the same power has a taller flame, and may be far worse for the steel: state "area" or "diameter".`,
        fr: `Le feu n’a pas de dimension : il est étalé à ${fr}. Plus petit à puissance égale, il aurait une flamme plus haute, bien plus sévère pour l’acier : indiquez « area » ou « diameter ».`,
      });
    }
    const position: Point = fire.position ?? [room.length / 2, room.width / 2];
    // A fire that is lit at full power jumps there.
    const knots = [-1e-3, 0, ...burning.knots, ...knotsOf(statedArea ?? 0)].map((time) => time + start);
    const { burnt } = burning;
    const flashover: RoomFire['flashover'] =
      burnt &&
      ((from, spreads) => {
        const area = spreads ? floorOf(room) : widest;
        const peak = Math.min(perArea * area, compartment.ventilationLimit ?? Infinity);
        const after = flashedFire(1000 * area * (fireLoad?.design ?? 0), burnt(Math.max(0, from - start)), peak);
        return { heatReleaseRate: (time) => after(time - from), area: (time) => after(time - from) / perArea };
      });
    return {
      flashover,
      fuelArea: widest,
      id: fire.id ?? String(index + 1),
      stated: fire,
      key,
      room,
      position,
      base,
      heatReleaseRate,
      area: (time) =>
        perArea ? Math.min(widest, heatReleaseRate(time) / perArea) : valueOn(statedArea ?? 0, time - start),
      knots,
      peakPower: burning.at(burning.peakTime),
      peakTime: start + burning.peakTime,
      end: start + burning.end,
      control: burning.control,
      recorder,
    };
  });
  return { fires, fireLoad };
}

type RoomFireCurve = HeatRelease & Pick<RoomFire, 'peakTime' | 'end' | 'control'> & Partial<Pick<DesignFire, 'burnt'>>;

function designed(
  compartment: Compartment,
  load: number,
  area: number,
  heatReleaseDensity: number,
  isCapped: boolean,
  recorder: IndoorRecorder,
): RoomFireCurve {
  const { growth, openings = [] } = compartment;
  const growthTime = growthTimeOf(compartment);
  const origin = growth === undefined ? 'default' : 'stated';
  recorder.record({
    name: 'growthTime',
    value: growthTime,
    unit: 's',
    origin,
    ...(typeof growth !== 'number' && EUROCODES.actions),
  });
  recorder.derived('fireArea', 'm²', { value: area, formula: '' });
  const byOpenings = (): number | undefined =>
    isCapped && openings.length > 0 ? ventilationLimitOf(ventilationFactorOf(openings, recorder), recorder) : undefined;
  const ventilationLimit = compartment.ventilationLimit
    ? recorder.stated('ventilationLimit', 'kW', compartment.ventilationLimit)
    : byOpenings();
  const fire = designFire({ load, area, heatReleaseDensity, growthTime, ventilationLimit }, recorder);
  return { ...fire, peakTime: fire.knots[0], end: fire.knots[2] };
}

/** Of the peak: a curve that ends lower has burnt out. */
const EMBERS = 0.05;

function measured(curve: Curve, key: string, recorder: IndoorRecorder): RoomFireCurve {
  const fire = measuredFire(curve);
  const peakTime = greatestBy([0, ...fire.knots.filter((time) => time > 0)], fire.at) ?? 0;
  const [last, lastPower] = curve[curve.length - 1];
  const peak = recorder.stated('peakPower', 'kW', fire.at(peakTime));
  const positive = curve.map(([time, heatReleaseRate]) => [time, Math.max(0, heatReleaseRate)] as const);
  recorder.derived('energy', 'MJ', { value: areaUnder(positive, 0, Math.max(0, last)) / 1000, formula: '∫ Q dt' });
  const lowest = curve.reduce((least, [, heatReleaseRate]) => Math.min(least, heatReleaseRate), 0);
  if (lowest < 0) {
    const { en, fr } = measure(lowest, 'kW', 1);
    recorder.warn('negative-power', `${key}.heatRelease`, {
      en: `The curve goes down to ${en}. Negative powers are taken as zero.`,
      fr: `La courbe descend à ${fr}. Les puissances négatives sont prises nulles.`,
    });
  }
  return { ...fire, peakTime, end: lastPower > EMBERS * peak ? Infinity : Math.max(0, last), control: null };
}

/** The time after which no fire's curve says anything new. */
export function lastKnotOf(fires: readonly RoomFire[]): number {
  return Math.max(...fires.map(({ knots }) => knots.reduce((last, time) => Math.max(last, time))));
}
