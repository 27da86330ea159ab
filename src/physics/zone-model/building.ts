import type { Curve, Varying } from '../../core/math/curve.ts';
import type { MaterialLayer } from '../materials.ts';
import type { PlumeName } from './plumes.ts';

// What a zone model is given, with every default applied. In m, s, °C, kW and Pa. Rooms are named by their index.

export const OPEN_AIR = -1;

export interface ZoneRoom {
  readonly length: number;
  readonly width: number;
  readonly height: number;
  readonly elevation: number;
  /** The area at each height. */
  readonly crossSection: Varying;
  /** Without layers, a surface takes no heat. */
  readonly walls: readonly MaterialLayer[];
  readonly ceiling: readonly MaterialLayer[];
  readonly floor: readonly MaterialLayer[];
}

/** The share that is open, or running: by time, and permanently once a room's upper layer reaches each temperature. */
export interface Control {
  readonly byTime: Varying;
  readonly byHeat: Curve;
}

interface FlowPath {
  /** For a vent, `from` is the room below and `to` the room above. */
  readonly from: number;
  readonly to: number;
  readonly control: Control;
  readonly count: number;
}

/** Levels are absolute. */
export interface ZoneOpening extends FlowPath {
  readonly kind: 'opening';
  readonly bottom: number;
  readonly top: number;
  readonly width: number;
  readonly discharge: number;
}

export interface ZoneVent extends FlowPath {
  readonly kind: 'vent';
  readonly area: number;
  readonly discharge: number;
}

export interface ZoneFan extends FlowPath {
  readonly kind: 'fan';
  /** In m³/s. */
  readonly flow: number;
  /** Above the floor of `from`. */
  readonly fromHeight: number;
  /** Above the floor of `to`. */
  readonly toHeight: number;
  readonly area: number;
  readonly stallPressure: number;
}

export type ZoneLink = ZoneOpening | ZoneVent | ZoneFan;

/** Against the fire's own clock, which lags behind time if it is starved and lasts longer. */
export interface FireCurves {
  readonly heatReleaseRate: (clock: number) => number;
  readonly area: (clock: number) => number;
}

export interface ZoneFire extends FireCurves {
  readonly room: number;
  readonly base: number;
  /** 1 in the open, 2 against a wall, 4 in a corner. */
  readonly mirrors: number;
  readonly radiativeFraction: number;
  /** In MJ/kg. */
  readonly heatOfCombustion: number;
  /** Both yields are in kg for each kg of fuel. */
  readonly sootYield: number;
  readonly coYield: number;
  readonly knots: readonly number[];
  /** How it burns once its room has flashed over, if that changes it. */
  readonly flashover?: (clock: number) => FireCurves;
}

/** DIFISEK, 6.4: C1 and C2 in °C, the height of the fuel for C2, and C3 and C4 as shares. */
export interface SwitchCriteria {
  readonly flashover: number;
  readonly ignition: number;
  readonly fuelHeight: number;
  readonly interfaceShare: number;
  readonly fireShare: number;
}

export interface Combustion {
  readonly plume: PlumeName;
  readonly unburntFuel: 'outside' | 'longer' | 'ignored';
  /** Whether unburnt fuel may light in another room, or only in the open air. */
  readonly burnsNextDoor: boolean;
  /**
   * The mass fractions of oxygen under which a cool layer, and a single zone, feed no flame; null if air is no limit.
   */
  readonly oxygenLimits: { readonly layered: number; readonly mixed: number } | null;
}

export interface Building extends Combustion {
  readonly model: 'two-zone' | 'one-zone' | 'combined';
  readonly duration: number;
  readonly ambient: number;
  readonly rooms: readonly ZoneRoom[];
  readonly links: readonly ZoneLink[];
  readonly fires: readonly ZoneFire[];
  readonly criteria: SwitchCriteria;
}
