import type { Point } from '../../core/geometry/point.ts';
import type { TraceEntry } from '../../core/trace/entry.ts';
import type { FireLoad } from '../../physics/fire-load/fire-load.ts';
import type { LiningInertia } from '../../physics/room-fires/enclosure.ts';
import type { RoomState } from '../../physics/zone-model/readings.ts';
import type { Hazard, Untenable } from '../../physics/zone-model/tenability.ts';
import type { MemberResult } from '../members/index.ts';

// Plain data, fit for JSON. Times are in s, temperatures in °C, powers in kW, lengths in m.

export interface CompartmentResult {
  readonly id: string;
  readonly model: string;
  /** False if a zone model ran out of steps: its curves stop early, and no member is said to hold beyond them. */
  readonly isComplete: boolean;
  /** Every 10 s, and where the gas peaks or something happens. Every curve has a value for each. */
  readonly time: readonly number[];
  /** The curve that members see; above a fire, that of the hottest place under the ceiling. */
  readonly gasTemperature: readonly number[];
  readonly peakGasTemperature: number;
  readonly peakTime: number;
  /** All that is released inside; null for a nominal curve. */
  readonly heatRelease: readonly number[] | null;
  readonly fireLoad: FireLoad | null;
  /** The working of the gas temperature. */
  readonly trace: readonly TraceEntry[];
  /** For a parametric fire: each surface, with its thermal inertia b in J/m²/s^½/K. */
  readonly linings: readonly (LiningInertia & { readonly part: string; readonly area: number })[];
  readonly fires: readonly RoomFireResult[];
  /** Empty for a nominal curve and for localised fires, which say nothing of the room as a whole. */
  readonly rooms: readonly RoomResult[];
  readonly members: readonly MemberResult[];
  /** Null unless it is a zone model. */
  readonly zones: ZoneResults | null;
}

export interface ZoneResults {
  /** The power that the fires would release if air were plentiful. */
  readonly heatDemand: readonly number[];
  /** The power of the fuel that burns in the open air. */
  readonly heatOutside: readonly number[];
  readonly flows: readonly {
    readonly id: string;
    readonly kind: 'opening' | 'vent' | 'fan' | 'leak';
    /** For a vent, `from` is below and `to` is above. */
    readonly from: string;
    readonly to: string;
    /** In kg/s. */
    readonly forward: readonly number[];
    readonly backward: readonly number[];
    /** What the heat opened, and when. */
    readonly opened: readonly { readonly time: number; readonly share: number }[];
  }[];
  /** `mass` and `energy` are the relative errors of conservation. The others are amounts of heat, in MJ. */
  readonly balance: Readonly<Record<'mass' | 'energy' | 'released' | 'toLinings' | 'toOutside', number>>;
  /** The number of steps that the solver tried. */
  readonly steps: number;
}

export interface RoomFireResult {
  /** Its index from 1, if the study does not name it. */
  readonly id: string;
  readonly room: string;
  readonly position: Point;
  readonly heatRelease: readonly number[];
  readonly peakPower: number;
  /** The diameter at the peak power. */
  readonly diameter: number;
  /** What sets the peak of a design fire; null for a measured curve. */
  readonly control: 'fuel' | 'ventilation' | 'load' | null;
  readonly trace: readonly TraceEntry[];
}

/** Only a zone model gives the optional fields. */
export interface RoomResult extends Partial<Readonly<Record<keyof RoomState, readonly number[]>>> {
  readonly id: string;
  readonly upperTemperature: readonly number[];
  readonly lowerTemperature: readonly number[];
  /** Above the floor; 0 where the room is one zone. */
  readonly interfaceHeight: readonly number[];
  /** Each is null if it does not happen. */
  readonly flashoverTime?: number | null;
  readonly switched?: { readonly time: number; readonly criterion: 'C1' | 'C2' | 'C3' | 'C4' } | null;
  readonly untenableTime?: number | null;
  readonly untenableBy?: Hazard | null;
  readonly tenability?: Readonly<Untenable>;
}
