import { GRAVITY } from '../../core/math/constants.ts';
import { clamped, smoothStep } from '../../core/math/ramps.ts';
import type { RoomShape } from './shape.ts';

// In SI units, with temperatures in K. The gas is ideal, with the properties of air.
// Throughout the zone model, fields start as 0.5 so that the engine stores them as floats from the first.

/** cp, in J/kg/K. */
export const HEAT_CAPACITY = 1012;
const GAMMA = 1.4;
const GAS_CONSTANT = (HEAT_CAPACITY * (GAMMA - 1)) / GAMMA;
const ATMOSPHERE = 101_325;
/** The mass fraction of oxygen in air. */
export const AIR_OXYGEN = 0.23;
/** The heat released by oxygen consumption, in J for each kg of oxygen. It is nearly the same for every fuel. */
export const OXYGEN_HEAT = 13.1e6;

/**
 * The indices of the species. Unburnt fuel is counted as the oxygen that it would take, and is no part of a layer's
 * mass.
 */
export const OXYGEN = 0;
export const FUEL = 1;
export const SOOT = 2;
export const CO = 3;
export const SPECIES = 4;

/**
 * A room's state: its pressure at the floor over that outside, the upper layer's volume, then each layer's mass and
 * the masses of its species. Energy is linear in the first, so the integrator conserves it as it does mass; and a
 * sealed room is only a room whose pressure rises.
 */
export const PRESSURE = 0;
export const VOLUME = 1;
export const UPPER = 2;
export const LOWER = 3 + SPECIES;
export const GAS_VARIABLES = 4 + 2 * SPECIES;

/**
 * A layer of this share of the room's volume exchanges nothing. So no layer vanishes, and none feeds a fire with air
 * that it does not have.
 */
const SLIVER = 0.002;
/** From this share down to `SLIVER`, a layer's exchanges pass gradually to the other layer. */
const THIN = 0.012;

export class GasLayer {
  mass = 0.5;
  volume = 0.5;
  temperature = 0.5;
  density = 0.5;
  /** The weight of its exchanges: from 0 for a sliver to 1 for a layer thicker than `THIN`. */
  presence = 0.5;
  readonly fractions = new Float64Array(SPECIES);
  /** In kg/s. */
  massGain = 0.5;
  /** In W. */
  heatGain = 0.5;
  readonly speciesGain = new Float64Array(SPECIES);

  clear(): void {
    this.massGain = 0;
    this.heatGain = 0;
    for (let k = 0; k < SPECIES; k++) this.speciesGain[k] = 0;
  }

  /** Sends some of its gas to another, in kg/s. */
  give(to: GasLayer, flow: number): void {
    const heat = flow * HEAT_CAPACITY * this.temperature;
    this.massGain -= flow;
    to.massGain += flow;
    this.heatGain -= heat;
    to.heatGain += heat;
    for (let k = 0; k < SPECIES; k++) {
      const carried = flow * this.fractions[k];
      this.speciesGain[k] -= carried;
      to.speciesGain[k] += carried;
    }
  }

  read(state: Float64Array, at: number, volume: number, pressure: number): void {
    this.mass = state[at];
    this.volume = volume;
    this.density = this.mass / volume;
    this.temperature = pressure / (GAS_CONSTANT * this.density);
    for (let k = 0; k < SPECIES; k++) this.fractions[k] = state[at + 1 + k] / this.mass;
  }

  addRates(rates: Float64Array, at: number): void {
    rates[at] += this.massGain;
    for (let k = 0; k < SPECIES; k++) rates[at + 1 + k] += this.speciesGain[k];
  }
}

/** In K: a trial state of the integrator that is outside these two has overshot. */
const MIN_TEMPERATURE = 100;
const MAX_TEMPERATURE = 20_000;

/** The two layers of a room, or, without a shape, the open air. */
export class Gas {
  readonly upper = new GasLayer();
  readonly lower = new GasLayer();
  pressure = 0.5;
  /** Above the floor. */
  interfaceHeight = Infinity;
  /** One zone, held by the upper layer. */
  isMixed = false;
  readonly airDensity: number;

  constructor(
    readonly ambient: number,
    readonly shape?: RoomShape,
    readonly elevation = 0,
  ) {
    this.airDensity = ATMOSPHERE / (GAS_CONSTANT * ambient);
    this.pressure = 0;
    for (const zone of [this.upper, this.lower]) {
      zone.temperature = ambient;
      zone.density = this.airDensity;
      zone.presence = 1;
      zone.fractions[OXYGEN] = AIR_OXYGEN;
      zone.clear();
    }
  }

  private get volume(): number {
    return this.shape?.volume ?? Infinity;
  }

  /** Writes the state of still air. */
  start(state: Float64Array, at: number): void {
    state[at + VOLUME] = SLIVER * this.volume;
    for (const [layer, share] of [
      [UPPER, SLIVER],
      [LOWER, 1 - SLIVER],
    ]) {
      state[at + layer] = share * this.volume * this.airDensity;
      state[at + layer + 1 + OXYGEN] = AIR_OXYGEN * state[at + layer];
    }
  }

  /** Stirs both layers into one. The pressure, and so the energy, stays as it is. */
  mix(state: Float64Array, at: number): void {
    this.isMixed = true;
    state[at + VOLUME] = (1 - SLIVER) * this.volume;
    for (let k = 0; k <= SPECIES; k++) {
      const whole = state[at + UPPER + k] + state[at + LOWER + k];
      state[at + UPPER + k] = (1 - SLIVER) * whole;
      state[at + LOWER + k] = SLIVER * whole;
    }
  }

  /** Takes the layers' properties from the state. Returns false if that state is not physical. */
  read(state: Float64Array, at: number): boolean {
    const { upper, lower, volume } = this;
    this.pressure = state[at + PRESSURE];
    const pressure = ATMOSPHERE + this.pressure;
    const share = state[at + VOLUME] / volume;
    upper.read(state, at + UPPER, state[at + VOLUME], pressure);
    lower.read(state, at + LOWER, volume - upper.volume, pressure);
    upper.presence = this.isMixed ? 1 : smoothStep((share - SLIVER) / (THIN - SLIVER));
    lower.presence = this.isMixed ? 0 : smoothStep((1 - share - SLIVER) / (THIN - SLIVER));
    const below = this.isMixed ? 0 : clamped((1 - share - SLIVER) / (1 - 2 * SLIVER), 0, 1);
    this.interfaceHeight = this.shape?.heightOf(below * volume) ?? Infinity;
    const isPhysical = share > 0 && share < 1 && pressure > 0;
    return (
      isPhysical &&
      upper.temperature > MIN_TEMPERATURE &&
      lower.temperature > MIN_TEMPERATURE &&
      upper.temperature < MAX_TEMPERATURE &&
      lower.temperature < MAX_TEMPERATURE
    );
  }

  clear(): void {
    this.upper.clear();
    this.lower.clear();
  }

  /**
   * The two-zone equations, from the heat q that each layer gains, in W:
   * dP/dt = (γ − 1) (qu + ql) / V and dVu/dt = ((γ − 1) qu − Vu dP/dt) / (γ P).
   */
  addRates(rates: Float64Array, at: number): void {
    const { upper, lower } = this;
    const rise = ((GAMMA - 1) * (upper.heatGain + lower.heatGain)) / this.volume;
    rates[at + PRESSURE] += rise;
    rates[at + VOLUME] += ((GAMMA - 1) * upper.heatGain - upper.volume * rise) / (GAMMA * (ATMOSPHERE + this.pressure));
    upper.addRates(rates, at + UPPER);
    lower.addRates(rates, at + LOWER);
  }

  /** The hydrostatic pressure at an absolute level, in Pa over that of the open air at the same level. */
  pressureAt(level: number): number {
    if (!this.shape) return 0;
    const height = level - this.elevation;
    const low = Math.min(height, this.interfaceHeight);
    const weight =
      (this.lower.density - this.airDensity) * low + (this.upper.density - this.airDensity) * (height - low);
    return this.pressure - GRAVITY * weight;
  }

  /** Corrects the share of something that lies in the upper layer, given that a thin layer's part goes to the other. */
  upperShare(nominal: number): number {
    return nominal * this.upper.presence + (1 - nominal) * (1 - this.lower.presence);
  }

  temperatureOf(upperShare: number): number {
    return upperShare * this.upper.temperature + (1 - upperShare) * this.lower.temperature;
  }

  /** Its internal energy over that of still air, in J. */
  get energy(): number {
    return (this.pressure * this.volume) / (GAMMA - 1);
  }
}
