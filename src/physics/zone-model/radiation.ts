import { SIGMA } from '../../core/math/constants.ts';
import { AIR_OXYGEN, OXYGEN, SOOT, type GasLayer } from './gas.ts';

/** Of steam and carbon dioxide, in atmospheres: in room air, and for each mass fraction of oxygen that has burnt. */
const HUMIDITY = 0.012;
const PRODUCTS = 1.2;
/** Soot absorbs 1 200 fv T a metre, and weighs 1 800 kg/m³. */
const SOOT_ABSORPTION = 1200 / 1800;

/** A layer as a grey gas, over a mean beam length in m. */
export function emissivityOf({ fractions, density, temperature }: GasLayer, beam: number): number {
  const vapour = (HUMIDITY + PRODUCTS * Math.max(0, AIR_OXYGEN - fractions[OXYGEN])) * beam;
  const ofGases = 0.65 * (1 - Math.exp(-1.6 * Math.sqrt(vapour)));
  return 1 - (1 - ofGases) * Math.exp(-SOOT_ABSORPTION * Math.max(0, fractions[SOOT]) * density * temperature * beam);
}

export function blackBody(temperature: number): number {
  const square = temperature * temperature;
  return SIGMA * square * square;
}

/** The part of a room on one side of the interface: a gas, and solids that are all lit alike. In m², W and W/m². */
export class HalfRoom {
  /** Of its solids: all of them; times their emissivity; and what they emit. */
  area = 0.5;
  absorbing = 0.5;
  emitted = 0.5;
  gasEmissivity = 0.5;
  gasPower = 0.5;
  /** What falls on its solids, and what its gas gains. */
  irradiation = 0.5;
  gasGain = 0.5;

  /** A surface sends out what it emits, and what it reflects of the fires' own rays. */
  add(area: number, emissivity: number, heatReleaseRate: number, fromFires: number): void {
    this.absorbing += area * emissivity;
    this.emitted += area * (emissivity * heatReleaseRate + (1 - emissivity) * fromFires);
  }
}

/** Grey exchange between two halves across an interface of a given area. What one loses, the others gain, exactly. */
export function exchange(upper: HalfRoom, lower: HalfRoom, plane: number): void {
  // The flux that each half sends across is `own` plus `returned` times the flux that it gets.
  const upperOwn = sentAcross(upper, plane, 0);
  const upperReturned = sentAcross(upper, plane, 1) - upperOwn;
  const lowerOwn = sentAcross(lower, plane, 0);
  const lowerReturned = sentAcross(lower, plane, 1) - lowerOwn;
  const down = (upperOwn + upperReturned * lowerOwn) / Math.max(1e-9, 1 - upperReturned * lowerReturned);
  const up = lowerOwn + lowerReturned * down;
  settle(upper, plane, up, down);
  settle(lower, plane, down, up);
}

/** Also sets the irradiation that goes with it. */
function sentAcross(half: HalfRoom, plane: number, received: number): number {
  const { area, gasEmissivity, gasPower } = half;
  const passing = 1 - gasEmissivity;
  const reflecting = 1 - half.absorbing / area;
  const ofItself = passing * (1 - plane / area);
  const direct = gasEmissivity * gasPower + (passing * plane * received) / area;
  half.irradiation = (direct + (ofItself * half.emitted) / area) / Math.max(1e-9, 1 - ofItself * reflecting);
  return gasEmissivity * gasPower + passing * (half.emitted / area + reflecting * half.irradiation);
}

function settle(half: HalfRoom, plane: number, received: number, sent: number): void {
  sentAcross(half, plane, received);
  half.gasGain = plane * (received - sent) - (half.absorbing * half.irradiation - half.emitted);
}
