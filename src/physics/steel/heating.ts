import { CurveReader, scaled, valuesOf, type Varying } from '../../core/math/curve.ts';
import { transferCoefficient, type GasExposure, type SurfaceExchange } from './exposure.ts';
import { STEEL_DENSITY, steelSpecificHeat } from './steel.ts';

/**
 * Steel heating by EN 1993-1-2. Both of its laws read dθ/dt = rate (θg − θ) − lag dθg/dt, with the rate in 1/s.
 * They are classes, since V8 inlines two methods at one call site, but not two closures.
 */
export interface HeatingLaw {
  readonly isProtected: boolean;
  /** Writes both coefficients, which share most of their terms. */
  evaluate(steel: number, gas: number, into: Coefficients): void;
}

interface Coefficients {
  rate: number;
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

/**
 * Heating of unprotected steel (EN 1993-1-2): dθ/dt = ksh (Am/V) h (θg − θ) / (ca ρa).
 * θ in °C, t in s, Am/V in 1/m, ca in J/kg/K and ρa in kg/m³; h is `transferCoefficient`, in W/m²/K.
 */
export class BareSteel implements HeatingLaw {
  readonly isProtected = false;

  /** The section factor is in 1/m, and includes the shadow factor. */
  constructor(
    private readonly sectionFactor: number,
    private readonly exchange: SurfaceExchange,
  ) {}

  evaluate(steel: number, gas: number, into: Coefficients): void {
    into.rate =
      (this.sectionFactor * transferCoefficient(this.exchange, gas, steel)) /
      (STEEL_DENSITY * steelSpecificHeat(steel));
  }
}

/**
 * The standard's lag, e^(φ/10) − 1, is a fit to the first mode of conduction through the protection, which never passes
 * this value. The fit passes it from φ = 2.4 on, and would keep steel cold for hours under heavy protection.
 */
const MAX_LAG = 4 / Math.PI - 1;

/** The thickness of protection, in m, under which the lag never reaches `MAX_LAG`. */
export function thicknessAtMaxLag(sectionFactor: number, { density, specificHeat }: Protection): number {
  const phi = 10 * Math.log1p(MAX_LAG);
  return (
    (phi * STEEL_DENSITY * steelSpecificHeat(20)) / (Math.max(...valuesOf(specificHeat)) * density * sectionFactor)
  );
}

/**
 * Heating of protected steel (EN 1993-1-2), with the lag e^(φ/10) − 1 capped at `MAX_LAG`:
 * dθ/dt = λp (Ap/V) (θg − θ) / (dp ca ρa (1 + φ/3)) − (e^(φ/10) − 1) dθg/dt, where φ = cp ρp dp (Ap/V) / (ca ρa).
 * θ in °C, t in s, λp in W/m/K, Ap/V in 1/m, the thickness dp in m, c in J/kg/K and ρ in kg/m³.
 * The protection's properties are taken at the mean of the gas and steel temperatures.
 */
export class ProtectedSteel implements HeatingLaw {
  readonly isProtected = true;
  /** Of the protection, in W/K for each m³ of steel. */
  private readonly conductance: CurveReader;
  /** Of the protection, in J/K for each m³ of steel. */
  private readonly protectionCapacity: CurveReader;

  constructor(sectionFactor: number, { conductivity, density, specificHeat }: Protection, thickness: number) {
    this.conductance = new CurveReader(scaled(conductivity, sectionFactor / thickness));
    this.protectionCapacity = new CurveReader(scaled(specificHeat, density * thickness * sectionFactor));
  }

  evaluate(steel: number, gas: number, into: Coefficients): void {
    const mean = (steel + gas) / 2;
    const capacity = STEEL_DENSITY * steelSpecificHeat(steel);
    // φ is this over the steel's capacity. The two divisions are kept independent, so that they run in parallel.
    const protection = this.protectionCapacity.at(mean);
    const tenthOfPhi = (0.1 * protection) / capacity;
    into.rate = this.conductance.at(mean) / (capacity + protection * (1 / 3));
    into.lag = Math.min(MAX_LAG, tenthOfPhi * meanOfExp(tenthOfPhi));
  }
}

/** In K: a step is split so that the steel moves no more, or it could skip the peak of its specific heat. */
const MAX_STEEL_CHANGE = 2;
const MAX_SPLITS = 200;

/**
 * The steel temperature, in °C, at each time of an exposure, from `start` and until it reaches `until`.
 * Each step is exact for the coefficients at its middle, so that a thin sheet is as stable as a heavy column.
 */
export function heatedSteel(
  { time, gas }: GasExposure,
  law: HeatingLaw,
  start: number,
  until = Infinity,
): Float64Array {
  const temperatures = new Float64Array(time.length);
  temperatures[0] = start;
  let steel = start;
  const coefficients = { rate: NaN, lag: 0 };
  law.evaluate(start, gas[0], coefficients);
  for (let i = 1; i < time.length; i++) {
    const span = time[i] - time[i - 1];
    const rise = gas[i] - gas[i - 1];
    const expectedChange = Math.abs(gas[i] - steel) * Math.min(1, coefficients.rate * span);
    let splits = 1;
    let step = span;
    let change = rise;
    if (expectedChange > MAX_STEEL_CHANGE) {
      splits = Math.min(MAX_SPLITS, Math.ceil(expectedChange / MAX_STEEL_CHANGE));
      step /= splits;
      change /= splits;
    }
    for (let split = 0; split < splits; split++) {
      const from = gas[i - 1] + split * change;
      const middleGas = from + change / 2;
      const share = (coefficients.rate * step) / (2 + coefficients.rate * step);
      law.evaluate(steel + (middleGas - steel) * share, middleGas, coefficients);
      const decay = coefficients.rate * step;
      const mean = meanOfExp(-decay);
      const gain = (from - steel) * decay * mean + change * (1 - (1 + coefficients.lag) * mean);
      // The standard does not let protected steel cool while the gas heats.
      if (gain > 0 || !law.isProtected || change <= 0) steel += gain;
    }
    temperatures[i] = steel;
    if (steel >= until) return temperatures.subarray(0, i + 1);
  }
  return temperatures;
}
