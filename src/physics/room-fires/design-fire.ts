import { knotsOf, valueOn, type Curve } from '../../core/math/curve.ts';
import type { IndoorRecorder } from '../indoors/recorder.ts';
import { difisek, EUROCODES } from '../sources.ts';

/** tα, the time to reach 1 MW, in s. */
export const GROWTHS = { slow: 600, medium: 300, fast: 150, 'ultra-fast': 75 } as const;
export type Growth = keyof typeof GROWTHS;
/** The share of the load that is burnt when the decay starts. */
const DECAY_FROM = 0.7;

/** A power against time, in kW and s. */
export interface HeatRelease {
  readonly at: (time: number) => number;
  /** The times at which it bends. */
  readonly knots: readonly number[];
}

export interface DesignFire extends HeatRelease {
  readonly peak: number;
  readonly control: 'fuel' | 'ventilation' | 'load';
  /** The end of the growth, of the plateau, and of the fire. */
  readonly knots: readonly [number, number, number];
  /** What it has released by a time, in kJ. */
  readonly burnt: (time: number) => number;
}

/** Negative readings are a calorimeter's noise. */
export function measuredFire(curve: Curve): HeatRelease {
  return { at: (time) => Math.max(0, valueOn(curve, time)), knots: knotsOf(curve) };
}

export interface Fuelled {
  /** In MJ/m² and kW/m², over an area in m². */
  readonly load: number;
  readonly heatReleaseDensity: number;
  readonly area: number;
  readonly growthTime: number;
  /** What the openings can feed, in kW. */
  readonly ventilationLimit?: number;
}

/** DIFISEK, 4.3.2: a growth in t², a plateau, and a linear decay that burns the last 30 %. */
export function designFire(fuelled: Fuelled, recorder: IndoorRecorder): DesignFire {
  const { load, area, growthTime, heatReleaseDensity, ventilationLimit = Infinity } = fuelled;
  const source = difisek('4.3.2');
  const energy = 1000 * recorder.derived('energy', 'MJ', { value: load * area, formula: 'qf,d Afi' });
  const byFuel = recorder.derived('fuelLimit', 'kW', { value: heatReleaseDensity * area, formula: 'RHRf Afi', source });
  const byLoad = recorder.derived('loadLimit', 'kW', {
    value: 1000 * ((3 * DECAY_FROM * energy) / 1000 / growthTime) ** (2 / 3),
    formula: '1000 (3 × 0.7 E / tα)^(2/3)',
  });
  const peak = recorder.derived('peakPower', 'kW', {
    value: Math.min(byFuel, ventilationLimit, byLoad),
    formula: ventilationLimit < Infinity ? 'min(Qf, Qv, Qe)' : 'min(Qf, Qe)',
  });
  const control = peak === byLoad ? 'load' : peak === byFuel ? 'fuel' : 'ventilation';
  recorder.record({ name: 'control', value: control, unit: '', origin: 'derived' });
  const grown = recorder.derived('growthEnd', 's', {
    value: growthTime * Math.sqrt(peak / 1000),
    formula: 'tα √(Qmax / 1000)',
    source: difisek('4.2'),
  });
  const decay = recorder.derived('decayStart', 's', {
    value: Math.max(grown, (2 * grown) / 3 + (DECAY_FROM * energy) / peak),
    formula: '2 t1 / 3 + 700 E / Qmax',
    source,
  });
  const end = recorder.derived('fireEnd', 's', {
    value: decay + (2 * (1 - DECAY_FROM) * energy) / peak,
    formula: 't2 + 600 E / Qmax',
    source,
  });
  const at = (time: number): number =>
    peak * (time < grown ? (time / grown) ** 2 : time <= decay ? 1 : Math.max(0, (end - time) / (end - decay)));
  const burnt = (time: number): number =>
    time < grown
      ? (at(time) * time) / 3
      : time <= decay
        ? peak * (time - (2 * grown) / 3)
        : energy - (at(time) * (end - time)) / 2;
  return { at, knots: [grown, decay, end], peak, control, burnt };
}

/** DIFISEK, 6.4: from flashover a fire is at its peak, in kW, and burns what is left of its energy, in kJ. */
export function flashedFire(energy: number, burnt: number, peak: number): HeatRelease['at'] {
  const level = Math.max(0, DECAY_FROM * energy - burnt) / peak;
  const decay = (2 * (energy - burnt - level * peak)) / peak;
  return (since) => (since >= level + decay ? 0 : peak * Math.min(1, (level + decay - since) / decay));
}

/** The most that wood can release behind openings of a given Av √h, in kW. */
export function ventilationLimitOf(ventilationFactor: number, recorder: IndoorRecorder): number {
  return recorder.derived('ventilationLimit', 'kW', {
    value: 100 * 0.8 * 17.5 * ventilationFactor,
    formula: '100 × 0.8 × 17.5 Av √heq',
    ...EUROCODES.actions,
  });
}
