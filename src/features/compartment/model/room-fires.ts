import type { Point } from '../../../core/geometry/point.ts';
import { areaUnder, knotsOf, valueOn, valuesOf, type Curve } from '../../../core/math/curve.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import { measure } from '../../../core/text/numbers.ts';
import { fireLoadOf, occupancyOf, type DesignLoad } from '../../../physics/fire-load/fire-load.ts';
import { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import {
  designFire,
  fireAfterFlashover,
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
import { floorAreaOf, roomOf } from './rooms.ts';

/** A fire in a room. Its times count from the start of the calculation. */
export interface RoomFire extends Pick<RoomFireResult, 'id' | 'position' | 'peakPower' | 'control'> {
  readonly stated: StatedRoomFire;
  /** Its key in the compartment, for warnings. */
  readonly key: string;
  readonly room: Room;
  readonly base: number;
  /** In kW. */
  readonly heatReleaseRate: (time: number) => number;
  /** In m². */
  readonly area: (time: number) => number;
  readonly knots: readonly number[];
  readonly peakTime: number;
  /** Infinity if its curve ends above zero. */
  readonly end: number;
  readonly recorder: IndoorRecorder;
  /** The largest area that it covers before flashover, in m². */
  readonly fuelArea: number;
  /**
   * How a design fire burns after a flashover at `time`: over the whole floor if it `spreads`, else over its own area.
   */
  readonly flashover?: (time: number, spreads: boolean) => Pick<RoomFire, 'heatReleaseRate' | 'area'>;
}

/** The time that a design fire takes to reach 1 MW, tα, in s. */
export function growthTimeOf({ growth, fireLoad }: Compartment): number {
  return typeof growth === 'number' ? growth : GROWTHS[growth ?? occupancyOf(fireLoad)?.growth ?? 'medium'];
}

/**
 * The stated fires, or else one design fire from the fire load. If `isCapped`, the openings limit a single design fire.
 */
export function roomFiresOf(
  compartment: Compartment,
  stated: readonly StatedRoomFire[] | undefined,
  isCapped: boolean,
  compartmentRecorder: IndoorRecorder,
): { fires: RoomFire[]; fireLoad: DesignLoad | null } {
  const statedFires = stated?.length ? stated : [{}];
  const firstDesignFire = statedFires.find(({ heatRelease }) => !heatRelease);
  const fireLoad =
    firstDesignFire && compartment.fireLoad
      ? fireLoadOf(compartment.fireLoad, floorAreaOf(roomOf(compartment, firstDesignFire.room)), compartmentRecorder)
      : null;
  const designFires = statedFires.filter(({ heatRelease }) => !heatRelease);
  const fires = statedFires.map((fire, index): RoomFire => {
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
    // Design fires share the floor, and so the fire load.
    const maxArea = Math.max(...valuesOf(statedArea ?? floorAreaOf(room) / (heatRelease ? 1 : designFires.length)));
    const burning = heatRelease
      ? measuredCurveOf('file' in heatRelease ? (heatRelease.points ?? []) : heatRelease, key, recorder)
      : designCurveOf(
          compartment,
          fireLoad?.design ?? 0,
          maxArea,
          density(),
          isCapped && statedFires.length === 1,
          recorder,
        );
    const heatReleaseRate = (time: number): number => (time < start ? 0 : burning.at(time - start));
    const powerPerArea = heatRelease && statedArea !== undefined ? 0 : density();
    if (
      heatRelease &&
      statedArea === undefined &&
      compartment.heatReleaseDensity === undefined &&
      compartment.members?.length
    ) {
      const { en, fr } = measure(powerPerArea, 'kW/m²');
      recorder.warn('size-assumed', key, {
        en: `The fire has no size, so it is spread at ${en}. A smaller fire of the same power has a taller flame, and may be far worse for the steel: state "area" or "diameter".`,
        fr: `Le feu n’a pas de dimension : il est étalé à ${fr}. Plus petit à puissance égale, il aurait une flamme plus haute, bien plus sévère pour l’acier : indiquez « area » ou « diameter ».`,
      });
    }
    const position: Point = fire.position ?? [room.length / 2, room.width / 2];
    // The knot just before ignition captures the jump of a fire that starts at full power.
    const knots = [-1e-3, 0, ...burning.knots, ...knotsOf(statedArea ?? 0)].map((time) => time + start);
    const { burnt } = burning;
    const flashover: RoomFire['flashover'] =
      burnt &&
      ((from, spreads) => {
        const area = spreads ? floorAreaOf(room) : maxArea;
        const peak = Math.min(powerPerArea * area, compartment.ventilationLimit ?? Infinity);
        const after = fireAfterFlashover(1000 * area * (fireLoad?.design ?? 0), burnt(Math.max(0, from - start)), peak);
        return { heatReleaseRate: (time) => after(time - from), area: (time) => after(time - from) / powerPerArea };
      });
    return {
      flashover,
      fuelArea: maxArea,
      id: fire.id ?? String(index + 1),
      stated: fire,
      key,
      room,
      position,
      base,
      heatReleaseRate,
      area: (time) =>
        powerPerArea ? Math.min(maxArea, heatReleaseRate(time) / powerPerArea) : valueOn(statedArea ?? 0, time - start),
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

function designCurveOf(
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

/** A curve that ends below this share of its peak has burnt out. */
const BURNT_OUT_SHARE = 0.05;

function measuredCurveOf(curve: Curve, key: string, recorder: IndoorRecorder): RoomFireCurve {
  const fire = measuredFire(curve);
  const peakTime = greatestBy([0, ...fire.knots.filter((time) => time > 0)], fire.at) ?? 0;
  const [last, lastPower] = curve[curve.length - 1];
  const peak = recorder.stated('peakPower', 'kW', fire.at(peakTime));
  const positive = curve.map(([time, heatReleaseRate]) => [time, Math.max(0, heatReleaseRate)] as const);
  recorder.derived('energy', 'MJ', { value: areaUnder(positive, 0, Math.max(0, last)) / 1000, formula: '∫ Q dt' });
  const lowest = curve.reduce((min, [, heatReleaseRate]) => Math.min(min, heatReleaseRate), 0);
  if (lowest < 0) {
    const { en, fr } = measure(lowest, 'kW', 1);
    recorder.warn('negative-power', `${key}.heatRelease`, {
      en: `The curve goes down to ${en}. Negative powers are taken as zero.`,
      fr: `La courbe descend à ${fr}. Les puissances négatives sont prises nulles.`,
    });
  }
  return { ...fire, peakTime, end: lastPower > BURNT_OUT_SHARE * peak ? Infinity : Math.max(0, last), control: null };
}

/** The time of the last point of any fire's curve. */
export function lastKnotOf(fires: readonly RoomFire[]): number {
  return Math.max(...fires.map(({ knots }) => knots.reduce((last, time) => Math.max(last, time))));
}
