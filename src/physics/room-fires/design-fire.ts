import { knotsOf, valueOn, type Curve } from '../../core/math/curve.ts';
import type { IndoorRecorder } from '../indoors/recorder.ts';
import { difisek, EUROCODES } from '../sources.ts';

/** The fire growth rates: tα, the time to reach 1 MW, in s. */
export const GROWTHS = { slow: 600, medium: 300, fast: 150, 'ultra-fast': 75 } as const;
export type Growth = keyof typeof GROWTHS;
/** The share of the load that is burnt when the decay starts. */
const DECAY_FROM = 0.7;

/** A heat release rate (HRR) against time, in kW and s. */
export interface HeatRelease {
  readonly at: (time: number) => number;
  /** The times at which its slope changes. */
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

/** A stated heat release curve. Negative readings are a calorimeter's noise, and count as zero. */
export function measuredFire(curve: Curve): HeatRelease {
  return { at: (time) => Math.max(0, valueOn(curve, time)), knots: knotsOf(curve) };
}

export interface DesignFireInput {
  /** The design fire load, in MJ/m². */
  readonly load: number;
  /** RHRf, in kW/m². */
  readonly heatReleaseDensity: number;
  /** In m². */
  readonly area: number;
  /** tα, in s. */
  readonly growthTime: number;
  /** What the openings can feed, in kW. */
  readonly ventilationLimit?: number;
}

/**
 * The design fire (DIFISEK, 4.3.2): a t-squared growth, Q = 1000 (t / tα)² in kW, a plateau, and a linear decay that
 * burns the last 30 % of the load. The peak is the lowest of RHRf Afi, the ventilation limit, and the Q that the growth
 * has reached when 70 % is burnt.
 */
export function designFire(input: DesignFireInput, recorder: IndoorRecorder): DesignFire {
  const { load, area, growthTime, heatReleaseDensity, ventilationLimit = Infinity } = input;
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

/**
 * The heat release rate after flashover (DIFISEK, 6.4), against the time since then, in s. The fire jumps to its peak,
 * in kW, and burns the rest of its energy. `energy` and `burnt` are in kJ.
 */
export function fireAfterFlashover(energy: number, burnt: number, peak: number): HeatRelease['at'] {
  const plateau = Math.max(0, DECAY_FROM * energy - burnt) / peak;
  const decay = (2 * (energy - burnt - plateau * peak)) / peak;
  return (since) => (since >= plateau + decay ? 0 : peak * Math.min(1, (plateau + decay - since) / decay));
}

/**
 * The heat release rate of a ventilation-controlled fire of wood (EN 1991-1-2, unconfirmed), in kW:
 * Qmax = 100 m Hu Av √heq, with m = 0.8, Hu = 17.5 MJ/kg and the ventilation factor Av √heq in m^(5/2).
 */
export function ventilationLimitOf(ventilationFactor: number, recorder: IndoorRecorder): number {
  return recorder.derived('ventilationLimit', 'kW', {
    value: 100 * 0.8 * 17.5 * ventilationFactor,
    formula: '100 × 0.8 × 17.5 Av √heq',
    ...EUROCODES.actions,
  });
}
