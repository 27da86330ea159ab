import { SIGMA } from '../../core/math/constants.ts';
import { AIR_OXYGEN, OXYGEN, SOOT, type GasLayer } from './gas.ts';

/** The partial pressure of water vapour and carbon dioxide in room air, in atmospheres. */
const HUMIDITY = 0.012;
/** What combustion adds to it, in atmospheres for each mass fraction of oxygen consumed. */
const PRODUCTS = 1.2;
/** The absorption coefficient of soot is 1200 fv T, in 1/m, for a volume fraction fv. Its density is 1800 kg/m³. */
const SOOT_ABSORPTION = 1200 / 1800;

/**
 * The emissivity of a layer as a grey gas, over a mean beam length L in m: ε = 1 − (1 − εg) exp(−1200 fv T L), where εg
 * = 0.65 (1 − exp(−1.6 √(p L))) is that of its water vapour and carbon dioxide, at p atmospheres.
 */
export function emissivityOf({ fractions, density, temperature }: GasLayer, beam: number): number {
  const vapour = (HUMIDITY + PRODUCTS * Math.max(0, AIR_OXYGEN - fractions[OXYGEN])) * beam;
  const ofGases = 0.65 * (1 - Math.exp(-1.6 * Math.sqrt(vapour)));
  return 1 - (1 - ofGases) * Math.exp(-SOOT_ABSORPTION * Math.max(0, fractions[SOOT]) * density * temperature * beam);
}

/** The Stefan-Boltzmann law: σ T⁴, in W/m², with T in K. */
export function blackBody(temperature: number): number {
  const square = temperature * temperature;
  return SIGMA * square * square;
}

/** The part of a room on one side of the interface: a gas, and solids that all have the same irradiation. */
export class HalfRoom {
  /** Of its solids, in m². */
  area = 0.5;
  /** That area times their emissivity, in m². */
  absorbing = 0.5;
  /** What they emit, in W. */
  emitted = 0.5;
  gasEmissivity = 0.5;
  /** σ T⁴ of its gas, in W/m². */
  gasPower = 0.5;
  /** What falls on its solids, in W/m². */
  irradiation = 0.5;
  /** What its gas gains, in W. */
  gasGain = 0.5;

  /** A surface sends out what it emits, and what it reflects of the fires' direct radiation. Both are in W/m². */
  add(area: number, emissivity: number, blackBodyPower: number, fromFires: number): void {
    this.absorbing += area * emissivity;
    this.emitted += area * (emissivity * blackBodyPower + (1 - emissivity) * fromFires);
  }
}

/** Grey exchange between two halves across an interface of a given area. What one loses, the others gain, exactly. */
export function exchange(upper: HalfRoom, lower: HalfRoom, interfaceArea: number): void {
  // The flux that each half sends across is linear in the flux that it gets: base + returned × received.
  const upperBase = sentAcross(upper, interfaceArea, 0);
  const upperReturned = sentAcross(upper, interfaceArea, 1) - upperBase;
  const lowerBase = sentAcross(lower, interfaceArea, 0);
  const lowerReturned = sentAcross(lower, interfaceArea, 1) - lowerBase;
  const down = (upperBase + upperReturned * lowerBase) / Math.max(1e-9, 1 - upperReturned * lowerReturned);
  const up = lowerBase + lowerReturned * down;
  setGasGain(upper, interfaceArea, up, down);
  setGasGain(lower, interfaceArea, down, up);
}

/** The flux that a half sends across the interface when it receives another, in W/m². Also sets its irradiation. */
function sentAcross(half: HalfRoom, interfaceArea: number, received: number): number {
  const { area, gasEmissivity, gasPower } = half;
  const transmitted = 1 - gasEmissivity;
  const reflecting = 1 - half.absorbing / area;
  const ofItself = transmitted * (1 - interfaceArea / area);
  const direct = gasEmissivity * gasPower + (transmitted * interfaceArea * received) / area;
  half.irradiation = (direct + (ofItself * half.emitted) / area) / Math.max(1e-9, 1 - ofItself * reflecting);
  return gasEmissivity * gasPower + transmitted * (half.emitted / area + reflecting * half.irradiation);
}

function setGasGain(half: HalfRoom, interfaceArea: number, received: number, sent: number): void {
  sentAcross(half, interfaceArea, received);
  half.gasGain = interfaceArea * (received - sent) - (half.absorbing * half.irradiation - half.emitted);
}
