import type { LiningInertia } from '../../physics/room-fires/enclosure.ts';
import type { FireLoad } from '../../physics/fire-load/fire-load.ts';
import type { Reading } from '../../physics/zone-model/readings.ts';
import type { Hazard, Untenable } from '../../physics/zone-model/tenability.ts';
import type { TraceEntry } from '../../core/trace/entry.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { VariableAction } from '../../physics/steel/actions.ts';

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
  /** What the fires would release with air to spare, and what burns in the open air. */
  readonly heatDemand: readonly number[];
  readonly heatOutside: readonly number[];
  readonly flows: readonly {
    readonly id: string;
    readonly kind: 'opening' | 'vent' | 'fan' | 'leak';
    /** For a vent, below and above. */
    readonly from: string;
    readonly to: string;
    /** In kg/s. */
    readonly forward: readonly number[];
    readonly backward: readonly number[];
    /** What the heat opened, and when. */
    readonly opened: readonly { readonly time: number; readonly share: number }[];
  }[];
  /** The shares of the mass and of the energy that are unaccounted for; then where the heat went, in MJ. */
  readonly balance: Readonly<Record<'mass' | 'energy' | 'released' | 'toLinings' | 'toOutside', number>>;
  /** Tried by the solver. */
  readonly steps: number;
}

export interface RoomFireResult {
  /** Its rank from 1, if the study does not name it. */
  readonly id: string;
  readonly room: string;
  readonly position: Point;
  readonly heatRelease: readonly number[];
  readonly peakPower: number;
  /** At that power. */
  readonly diameter: number;
  /** What sets the peak of a design fire; null for a measured curve. */
  readonly control: 'fuel' | 'ventilation' | 'load' | null;
  readonly trace: readonly TraceEntry[];
}

/** Beyond the first four, its fields come from a zone model alone. */
export interface RoomResult extends Partial<Readonly<Record<keyof Reading, readonly number[]>>> {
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

export interface MemberResult {
  readonly id: string;
  /** Am/V, in 1/m. */
  readonly sectionFactor: number;
  readonly shadowFactor: number;
  /** Null if the study gives no way to it. */
  readonly utilisation: number | null;
  readonly criticalTemperature: number | null;
  /** At its worst place: the steel, and the gas that it sees, or that heats it just as the flux there does. */
  readonly temperature: readonly number[];
  readonly gasTemperature: readonly number[];
  readonly peakTemperature: number;
  readonly peakTime: number;
  /** When it reaches its critical temperature; null if it does not. */
  readonly failureTime: number | null;
  /** As stated; null for the whole duration. */
  readonly requiredTime: number | null;
  /** Null without a critical temperature. */
  readonly holds: boolean | null;
  /** When the ISO curve would bring it to the same peak, and to its critical temperature; null past 6 h. */
  readonly equivalentIsoTime: number | null;
  readonly isoFailureTime: number | null;
  /** The thickness computed with: as stated, or else the least that holds, or else 0.2 m. Null for bare steel. */
  readonly protectionThickness: number | null;
  /** To the mm above; 0 if it holds bare. Null without a protection and a critical temperature, or past 0.2 m. */
  readonly leastProtection: number | null;
  /** Its worst place, where the heat is not the same everywhere. */
  readonly position: Point | null;
  /** For a beam: the highest temperature at each distance from its start. */
  readonly profile: { readonly distance: readonly number[]; readonly peakTemperature: readonly number[] } | null;
  readonly actions: readonly VariableAction[];
  readonly trace: readonly TraceEntry[];
}

/** A member at an outdoor target, under a steady flux. */
export interface TargetMemberResult extends MemberResult {
  readonly time: readonly number[];
  /** Where it would settle if the fire lasted. */
  readonly steadyTemperature: number;
}
