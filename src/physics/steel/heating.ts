import { CurveReader, scaled, valuesOf, type Varying } from '../../core/math/curve.ts';
import { transferCoefficient, type GasExposure, type SurfaceExchange } from './exposure.ts';
import { STEEL_DENSITY, steelSpecificHeat } from './steel.ts';

/**
 * Both laws of EN 1993-1-2 read dθ/dt = pace (θg − θ) − lag dθg/dt, with the pace in 1/s.
 * They are classes, since V8 inlines two methods at one call, and not two closures.
 */
export interface HeatingLaw {
  readonly isProtected: boolean;
  /** Writes both coefficients, which share most of their terms. */
  evaluate(steel: number, gas: number, into: Coefficients): void;
}

interface Coefficients {
  pace: number;
  lag: number;
}

export interface Protection {
  /** In W/m/K, kg/m³ and J/kg/K; curves are against the temperature in °C. */
  readonly conductivity: Varying;
  readonly density: number;
  readonly specificHeat: Varying;
}

/** (eˣ − 1) / x. Nearly every x here is small, and its series is then exact to 1e-10 and much quicker. */
function meanOfExp(x: number): number {
  const square = x * x;
  return square < 0.0025
    ? 1 + x / 2 + square * (1 / 6 + x * (1 / 24) + square * (1 / 120 + x * (1 / 720)))
    : Math.expm1(x) / x;
}

export class BareSteel implements HeatingLaw {
  readonly isProtected = false;

  /** The section factor is in 1/m, and includes the shadow factor. */
  constructor(
    private readonly sectionFactor: number,
    private readonly exchange: SurfaceExchange,
  ) {}

  evaluate(steel: number, gas: number, into: Coefficients): void {
    into.pace =
      (this.sectionFactor * transferCoefficient(this.exchange, gas, steel)) /
      (STEEL_DENSITY * steelSpecificHeat(steel));
  }
}

/**
 * The standard's lag is a fit to the first mode of conduction through the cover, which never passes this. The fit does
 * from φ = 2.4 on, and would keep steel cold under a heavy cover for hours.
 */
const MAX_LAG = 4 / Math.PI - 1;

/** Under a thinner cover, the lag is never at its most. */
export function thicknessOfMostLag(sectionFactor: number, { density, specificHeat }: Protection): number {
  const phi = 10 * Math.log1p(MAX_LAG);
  return (
    (phi * STEEL_DENSITY * steelSpecificHeat(20)) / (Math.max(...valuesOf(specificHeat)) * density * sectionFactor)
  );
}

/** The protection's properties are taken midway between the gas and the steel. */
export class ProtectedSteel implements HeatingLaw {
  readonly isProtected = true;
  /** For a m³ of steel, in W/K and J/K. */
  private readonly conductance: CurveReader;
  private readonly coverCapacity: CurveReader;

  constructor(sectionFactor: number, { conductivity, density, specificHeat }: Protection, thickness: number) {
    this.conductance = new CurveReader(scaled(conductivity, sectionFactor / thickness));
    this.coverCapacity = new CurveReader(scaled(specificHeat, density * thickness * sectionFactor));
  }

  evaluate(steel: number, gas: number, into: Coefficients): void {
    const mean = (steel + gas) / 2;
    const capacity = STEEL_DENSITY * steelSpecificHeat(steel);
    // φ is this over the steel's capacity. Each step waits for the last, so no division waits for another.
    const cover = this.coverCapacity.at(mean);
    const tenthOfPhi = (0.1 * cover) / capacity;
    into.pace = this.conductance.at(mean) / (capacity + cover * (1 / 3));
    into.lag = Math.min(MAX_LAG, tenthOfPhi * meanOfExp(tenthOfPhi));
  }
}

/** In K: a step is split so that the steel moves no more, or it could skip the peak of its specific heat. */
const LONGEST_STRIDE = 2;
const MAX_SPLITS = 200;

/**
 * The steel's temperature at each time of an exposure, or until it reaches a given one.
 * Each step is exact for the coefficients at its middle, so that a thin sheet is as stable as a heavy column.
 */
export function heatedSteel(
  { time, gas }: GasExposure,
  law: HeatingLaw,
  start: number,
  until = Infinity,
): Float64Array {
  const temperatures = new Float64Array(time.length);
  let steel = (temperatures[0] = start);
  const now = { pace: NaN, lag: 0 };
  law.evaluate(start, gas[0], now);
  for (let i = 1; i < time.length; i++) {
    const span = time[i] - time[i - 1];
    const rise = gas[i] - gas[i - 1];
    const stride = Math.abs(gas[i] - steel) * Math.min(1, now.pace * span);
    let splits = 1;
    let step = span;
    let change = rise;
    if (stride > LONGEST_STRIDE) {
      splits = Math.min(MAX_SPLITS, Math.ceil(stride / LONGEST_STRIDE));
      step /= splits;
      change /= splits;
    }
    for (let split = 0; split < splits; split++) {
      const from = gas[i - 1] + split * change;
      const middleGas = from + change / 2;
      const share = (now.pace * step) / (2 + now.pace * step);
      law.evaluate(steel + (middleGas - steel) * share, middleGas, now);
      const decay = now.pace * step;
      const mean = meanOfExp(-decay);
      const gain = (from - steel) * decay * mean + change * (1 - (1 + now.lag) * mean);
      // The standard does not let protected steel cool while the gas heats.
      if (gain > 0 || !law.isProtected || change <= 0) steel += gain;
    }
    temperatures[i] = steel;
    if (steel >= until) return temperatures.subarray(0, i + 1);
  }
  return temperatures;
}
