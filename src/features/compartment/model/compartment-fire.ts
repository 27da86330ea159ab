import { LIMITS } from '../../../core/limits.ts';
import type { DesignLoad } from '../../../physics/fire-load/fire-load.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import type { GasExposure, SurfaceExchange } from '../../../physics/steel/exposure.ts';
import type { MemberPlace, RoomMember } from '../../members/index.ts';
import type { CompartmentResult } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import type { RoomFire } from './room-fires.ts';

/** The thresholds that a fire has crossed. Across a threshold, a larger fire may heat a member less. */
export interface FireRegime {
  /** Names each limit that the rooms met: lack of air, an opening opened by heat, or a switch to one zone. */
  readonly limits: readonly string[];
  /** For each fire, whether its flame reaches the ceiling. */
  readonly contacts: readonly boolean[];
}

/** What every fire model returns. */
export interface CompartmentFire {
  readonly gas: GasExposure;
  /** The temperature that members start from. */
  readonly ambient: number;
  readonly isNominal: boolean;
  readonly convection: number;
  readonly fireLoad: DesignLoad | null;
  readonly fires: readonly RoomFire[];
  readonly linings?: CompartmentResult['linings'];
  /** When the gas is cold again, in s; Infinity if the fire does not end. */
  readonly end: number;
  /** The points at which to check a member. If absent, every member is exposed to `gas`. */
  readonly placesOf?: (member: RoomMember, exchange: SurfaceExchange) => MemberPlace[];
  /** Absent if a smaller fire is never worse in this model. */
  readonly regime?: FireRegime;
  /** The results of a zone model, on its own time steps. */
  readonly simulated?: Pick<CompartmentResult, 'time' | 'rooms' | 'heatRelease' | 'isComplete' | 'zones'>;
  readonly roomsAt?: (time: readonly number[], gas: readonly number[]) => CompartmentResult['rooms'];
}

/** The recorder takes the working of the gas temperature, and the warnings. */
export type CompartmentModel = (compartment: Compartment, recorder: IndoorRecorder) => CompartmentFire;

/** The initial temperature of the Eurocode curves, in °C. */
export const STANDARD_AMBIENT = 20;
/** In s. */
export const OUTPUT_STEP = 10;
const DURATION_ROUNDING = 600;

/**
 * The duration of the calculation, in s. By default it is the end of the fire rounded up to 10 min, but at least an
 * hour and at least the required time of every member.
 */
export function durationOf({ duration, members = [] }: Compartment, end: number): number {
  const required = members.map(({ requiredTime = 0 }) => requiredTime);
  return (
    duration ??
    Math.min(LIMITS.duration, Math.max(3600, DURATION_ROUNDING * Math.ceil(end / DURATION_ROUNDING), ...required))
  );
}
