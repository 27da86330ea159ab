import { KELVIN, SIGMA } from '../../core/math/constants.ts';
import { stepsTo } from '../../core/math/curve.ts';

/** A gas temperature in °C against time in s, linear between its points. */
export interface GasExposure {
  readonly time: readonly number[];
  readonly gas: readonly number[];
}

/** How a surface takes heat from a gas: its emissivity, and a coefficient of convection in W/m²/K. */
export interface SurfaceExchange {
  readonly emissivity: number;
  readonly convection: number;
}

/** In K/s: a step is halved while the gas changes over it by more than this times the nominal step. */
const MAX_GAS_SLOPE = 2;
/** In s: a shorter step is not halved. */
const MIN_STEP = 0.01;

/** Samples a gas temperature at each step, at the knots of its curve, and more finely where it changes fast. */
export function exposureOf(
  at: (time: number) => number,
  duration: number,
  step: number,
  knots: readonly number[] = [],
): GasExposure {
  const time = [0];
  const gas = [at(0)];
  const refineTo = (end: number, value: number): void => {
    const start = time[time.length - 1];
    if (Math.abs(value - gas[gas.length - 1]) > MAX_GAS_SLOPE * step && end - start > MIN_STEP) {
      refineTo((start + end) / 2, at((start + end) / 2));
      return refineTo(end, value);
    }
    time.push(end);
    gas.push(value);
  };
  const ends = stepsTo(duration, step, knots);
  for (let i = 1; i < ends.length; i++) {
    const value = at(ends[i]);
    // The common case is inlined, to save a call.
    if (Math.abs(value - gas[gas.length - 1]) <= MAX_GAS_SLOPE * step) {
      time.push(ends[i]);
      gas.push(value);
    } else refineTo(ends[i], value);
  }
  return { time, gas };
}

/**
 * The heat transfer coefficient by convection and radiation, in W/m²/K, between two temperatures given in °C:
 * h = αc + ε σ (T1² + T2²) (T1 + T2), with T in K.
 */
export function transferCoefficient({ emissivity, convection }: SurfaceExchange, one: number, other: number): number {
  const a = one + KELVIN;
  const b = other + KELVIN;
  return convection + emissivity * SIGMA * (a * a + b * b) * (a + b);
}

/**
 * The net heat flux from a gas to a surface, in kW/m², for temperatures given in °C:
 * αc (Tg − Ts) + ε σ (Tg⁴ − Ts⁴), with T in K.
 */
export function netFlux(exchange: SurfaceExchange, gas: number, surface: number): number {
  return (transferCoefficient(exchange, gas, surface) * (gas - surface)) / 1000;
}

/**
 * The equivalent gas temperature, in °C: that of the gas that heats a surface as an absorbed flux does, in kW/m², among
 * surroundings at `ambient`, in °C. It solves netFlux(gas, ambient) = flux, so it is also the steady temperature of
 * that surface.
 */
export function equivalentGas(exchange: SurfaceExchange, flux: number, ambient: number): number {
  const { emissivity, convection } = exchange;
  // Radiation alone gives an upper bound, from which Newton's method comes straight down.
  let gas = ((1000 * flux) / (emissivity * SIGMA) + (ambient + KELVIN) ** 4) ** 0.25 - KELVIN;
  for (let change = Infinity; Math.abs(change) > 1e-7; gas -= change) {
    const slope = convection + 4 * emissivity * SIGMA * (gas + KELVIN) ** 3;
    change = (1000 * (netFlux(exchange, gas, ambient) - flux)) / slope;
  }
  return gas;
}
