import { KELVIN } from '../../core/math/constants.ts';
import { sumOf } from '../../core/math/lists.ts';
import { CO, OXYGEN, SOOT } from './gas.ts';
import type { RoomModel } from './room.ts';
import type { RoomSurface } from './surfaces.ts';

/** The molar mass of air over that of oxygen. */
const PER_OXYGEN = 28.97 / 32;
/** The molar mass of air over that of carbon monoxide. */
const PER_CO = 28.97 / 28.01;
/** The mass extinction coefficient of soot, Km, in m²/kg. */
const EXTINCTION = 8700;
/** C in the visibility S = C / (Km ρsoot), in m: the optical depth at which a lit wall is no longer seen. */
const VISIBILITY_FACTOR = 3;
/** In m: the visibility in clear air. */
const MAX_VISIBILITY = 30;

/** A room at one time. In °C, m and Pa; oxygen in % and carbon monoxide in ppm, by volume. */
export interface RoomState {
  readonly upperTemperature: number;
  readonly lowerTemperature: number;
  /** Above the floor; 0 where the room is one zone. */
  readonly interfaceHeight: number;
  readonly upperOxygen: number;
  readonly lowerOxygen: number;
  readonly upperCo: number;
  readonly lowerCo: number;
  readonly upperVisibility: number;
  readonly lowerVisibility: number;
  /** At the floor, over that outside. */
  readonly pressure: number;
  /** Of the faces; for the walls, their highest and lowest bands. A surface that takes no heat reads as its layer. */
  readonly ceilingTemperature: number;
  readonly upperWallTemperature: number;
  readonly lowerWallTemperature: number;
  readonly floorTemperature: number;
}

/** Its gas has read the state. A layer that is only a sliver reads as the other. */
export function roomStateOf({ gas, surfaces }: RoomModel, state: Float64Array): RoomState {
  const high = gas.upperShare(1);
  const low = gas.upperShare(0);
  const fraction = (species: number, share: number): number =>
    Math.max(0, share * gas.upper.fractions[species] + (1 - share) * gas.lower.fractions[species]);
  const visibility = (share: number): number => {
    const soot = sumOf(
      [gas.upper, gas.lower],
      (zone) => (zone === gas.upper ? share : 1 - share) * zone.density * zone.fractions[SOOT],
    );
    return VISIBILITY_FACTOR / Math.max(VISIBILITY_FACTOR / MAX_VISIBILITY, EXTINCTION * soot);
  };
  const face = ({ lining, face: at }: RoomSurface, share: number): number =>
    (lining ? state[at] : gas.temperatureOf(share)) - KELVIN;
  const last = surfaces.length - 1;
  return {
    upperTemperature: gas.temperatureOf(high) - KELVIN,
    lowerTemperature: gas.temperatureOf(low) - KELVIN,
    interfaceHeight: gas.interfaceHeight,
    upperOxygen: 100 * PER_OXYGEN * fraction(OXYGEN, high),
    lowerOxygen: 100 * PER_OXYGEN * fraction(OXYGEN, low),
    upperCo: 1e6 * PER_CO * fraction(CO, high),
    lowerCo: 1e6 * PER_CO * fraction(CO, low),
    upperVisibility: visibility(high),
    lowerVisibility: visibility(low),
    pressure: gas.pressure,
    ceilingTemperature: face(surfaces[0], high),
    upperWallTemperature: face(surfaces[last - 1], high),
    lowerWallTemperature: face(surfaces[1], low),
    floorTemperature: face(surfaces[last], low),
  };
}
