import { KELVIN, SIGMA } from '../../core/math/constants.ts';
import { stepsTo } from '../../core/math/curve.ts';

/** A gas temperature in °C against time in s, straight between its points. */
export interface GasExposure {
  readonly time: readonly number[];
  readonly gas: readonly number[];
}

/** How a surface takes heat from a gas: its emissivity, and a coefficient of convection in W/m²/K. */
export interface SurfaceExchange {
  readonly emissivity: number;
  readonly convection: number;
}

/** In K for each second of the step, and in s: a step over which the gas moves more is halved, down to the shortest. */
const STEEPEST = 2;
const SHORTEST = 0.01;

/** Samples a gas temperature at each step, where it bends, and more finely where it moves fast. */
export function exposureOf(
  at: (time: number) => number,
  duration: number,
  step: number,
  knots: readonly number[] = [],
): GasExposure {
  const time = [0];
  const gas = [at(0)];
  const reach = (end: number, value: number): void => {
    const start = time[time.length - 1];
    if (Math.abs(value - gas[gas.length - 1]) > STEEPEST * step && end - start > SHORTEST) {
      reach((start + end) / 2, at((start + end) / 2));
      return reach(end, value);
    }
    time.push(end);
    gas.push(value);
  };
  const ends = stepsTo(duration, step, knots);
  for (let i = 1; i < ends.length; i++) {
    const value = at(ends[i]);
    // Nearly always, and without the cost of a call.
    if (Math.abs(value - gas[gas.length - 1]) <= STEEPEST * step) {
      time.push(ends[i]);
      gas.push(value);
    } else reach(ends[i], value);
  }
  return { time, gas };
}

/** By convection and radiation together, in W/m²/K, between two temperatures in °C. */
export function transferCoefficient({ emissivity, convection }: SurfaceExchange, one: number, other: number): number {
  const a = one + KELVIN;
  const b = other + KELVIN;
  return convection + emissivity * SIGMA * (a * a + b * b) * (a + b);
}

/** The net flux from a gas to a surface, in kW/m². */
export function netFlux(exchange: SurfaceExchange, gas: number, surface: number): number {
  return (transferCoefficient(exchange, gas, surface) * (gas - surface)) / 1000;
}

/**
 * The gas that heats a surface just as an absorbed flux does, in kW/m², among surroundings at the ambient temperature.
 * It is also the temperature at which that surface settles.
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
