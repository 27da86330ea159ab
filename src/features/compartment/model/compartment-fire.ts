import { LIMITS } from '../../../core/limits.ts';
import type { DesignLoad } from '../../../physics/fire-load/fire-load.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import type { GasExposure, SurfaceExchange } from '../../../physics/steel/exposure.ts';
import type { MemberPlace, RoomMember } from '../../members/index.ts';
import type { CompartmentResult } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import type { RoomFire } from './room-fires.ts';

/** The thresholds that a fire has passed. Across one, a larger fire may heat a member less. */
export interface FireRegime {
  /** Of its rooms, by name: air that runs short, openings that the heat opens, switches to one zone. */
  readonly limits: readonly string[];
  /** For each fire, whether its flame reaches the ceiling. */
  readonly contacts: readonly boolean[];
}

/** How a compartment's fire goes: what every model gives. */
export interface CompartmentFire {
  readonly gas: GasExposure;
  /** The temperature that members start from. */
  readonly ambient: number;
  readonly isNominal: boolean;
  readonly convection: number;
  readonly fireLoad: DesignLoad | null;
  readonly fires: readonly RoomFire[];
  readonly linings?: CompartmentResult['linings'];
  /** When the gas is cold again; Infinity if the fire does not end. */
  readonly end: number;
  /** Without it, every member sees the one gas. */
  readonly placesOf?: (member: RoomMember, exchange: SurfaceExchange) => MemberPlace[];
  /** Without it, a smaller fire is never worse. */
  readonly regime?: FireRegime;
  /** What a zone model gives at its own times. */
  readonly simulated?: Pick<CompartmentResult, 'time' | 'rooms' | 'heatRelease' | 'isComplete' | 'zones'>;
  readonly roomsAt?: (time: readonly number[], gas: readonly number[]) => CompartmentResult['rooms'];
}

/** The recorder takes the working of the gas temperature, and the warnings. */
export type CompartmentModel = (compartment: Compartment, recorder: IndoorRecorder) => CompartmentFire;

/** The curves of the Eurocode start from it, in °C. */
export const STANDARD_AMBIENT = 20;
export const OUTPUT_STEP = 10;
const ROUND = 600;

/** As stated; else a round time past the end of the fire, of at least an hour and as long as any member must hold. */
export function durationOf({ duration, members = [] }: Compartment, end: number): number {
  const required = members.map(({ requiredTime = 0 }) => requiredTime);
  return duration ?? Math.min(LIMITS.duration, Math.max(3600, ROUND * Math.ceil(end / ROUND), ...required));
}
