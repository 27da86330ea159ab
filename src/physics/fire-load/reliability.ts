import { normalCdf, normalQuantile } from '../../core/math/normal.ts';
import type { IndoorRecorder } from '../indoors/recorder.ts';
import { difisek } from '../sources.ts';
import { MEASURES, productOf, type MeasureName } from './measures.ts';
import { DEFAULT_FRACTILE, gumbelRatio } from './occupancies.ts';

/**
 * `starts` is the frequency of all fires and `p1` the top of the range of that of severe ones (DIFISEK, table 5.2),
 * both per m² and per year. `occupants` is the share of the fires that occupants put out.
 */
export const ACTIVITIES = {
  dwelling: { starts: 30e-6, p1: 9e-7, occupants: 0.75 },
  office: { starts: 10e-6, p1: 4e-7, occupants: 0.6 },
  industrial: { starts: 10e-6, p1: 10e-7, occupants: 0.45 },
} as const;
export type Activity = keyof typeof ACTIVITIES;

/** p2 for a fire brigade that acts within 10, 20 and 30 minutes of the alarm: table 5.3. */
export const BRIGADES = { professional: [0.05, 0.1, 0.2], volunteer: [0.1, 0.2, 1] } as const;
/** Target probabilities a year, by the ease of evacuation, which DIFISEK (5.4.2) mentions without adopting them. */
export const EVACUATIONS = { normal: 1.3e-4, difficult: 1.3e-5, impossible: 1.3e-6 } as const;
/** The target probability of collapse over the building's life, for which β = 3.8. */
export const TARGET_PROBABILITY = 7.23e-5;
/** In years: the life over which that target is 1.3e-6 a year, and eq. 5.8 gives table 5.6. */
export const DEFAULT_LIFE = 55;
/** β has no value once a severe fire is rarer than the target; δqf barely moves below this. */
const MIN_RELIABILITY_INDEX = -3;

export interface StatedReliability {
  readonly activity?: Activity;
  readonly brigade?: { readonly kind: keyof typeof BRIGADES; readonly delay: number };
  readonly p1?: number;
  readonly p2?: number;
  readonly p3?: number;
  readonly p4?: number;
  readonly target?: keyof typeof EVACUATIONS | number;
  readonly life?: number;
}

export interface EventTree {
  /** Fires a year at its root: all that start, or else those that occupants and the public brigade fail to stop. */
  readonly frequency: number;
  /** Each may stop the fire, and fails to with that probability. */
  readonly barriers: readonly {
    readonly name: 'occupants' | 'sprinklers' | 'brigade' | 'alarm' | 'speed';
    readonly failure: number;
  }[];
}

/**
 * The factor on the fire load for a reliability index β (DIFISEK, eq. 5.8): δqf = 1.05 G(Φ(0.9 β)) / G(0.8).
 * G is `gumbelRatio`, Φ the normal distribution function, and 1.05 the model factor.
 */
export function reliabilityFactor(index: number): number {
  return (1.05 * gumbelRatio(normalCdf(0.9 * index))) / gumbelRatio(DEFAULT_FRACTILE);
}

/**
 * The factor on the fire load by the reliability route (DIFISEK, 5.1 and 5.4). It needs an activity or p1.
 * The probability of a severe fire is pfi = p1 p2 p3 p4 Af T, with the floor area Af in m² and the life T in years.
 * The reliability index for a target probability pt is β = −Φ⁻¹(pt / pfi), and at least −3.
 */
export function reliabilityRoute(
  stated: StatedReliability,
  measures: readonly MeasureName[],
  area: number,
  recorder: IndoorRecorder,
): { factor: number; index: number; tree: EventTree } {
  const activity = stated.activity && ACTIVITIES[stated.activity];
  const step = (name: 'p1' | 'p2' | 'p3' | 'p4', unit: string, value: number, table: string): number =>
    recorder.statedOr(name, unit, stated[name], { value, source: difisek(`tab. ${table}`) });
  const { brigade, target } = stated;
  const p1 = step('p1', '/m²/a', activity?.p1 ?? NaN, '5.2');
  const speed = brigade && BRIGADES[brigade.kind].at(Math.max(0, Math.ceil(brigade.delay / 600) - 1));
  const p2 = step('p2', '', speed ?? 1, '5.3');
  const p3 = step('p3', '', productOf(measures, 'p3'), '5.4');
  const p4 = step('p4', '', productOf(measures, 'p4'), '5.5');
  const life = recorder.statedOr('life', 'a', stated.life, { value: DEFAULT_LIFE, isAssumption: true });
  const severe = recorder.derived('severeFire', '', {
    value: p1 * p2 * p3 * p4 * area * life,
    formula: 'p1 p2 p3 p4 Af T',
    source: difisek('5.1'),
  });
  const source = difisek('5.4.2');
  const allowed =
    typeof target === 'string'
      ? recorder.derived('target', '', {
          value: EVACUATIONS[target] * life,
          formula: `${EVACUATIONS[target]} T`,
          source,
        })
      : recorder.statedOr('target', '', target, { value: TARGET_PROBABILITY, source });
  const index = recorder.derived('reliabilityIndex', '', {
    value: -normalQuantile(Math.min(allowed / severe, normalCdf(-MIN_RELIABILITY_INDEX))),
    formula: `max(−Φ⁻¹(pt / pfi), −3)`,
    source: difisek('5.4.4'),
  });
  let factor = recorder.derived('reliabilityFactor', '', {
    value: reliabilityFactor(index),
    formula: '1.05 G(Φ(0.9 β)) / G(0.8)',
    source: difisek('5.8'),
  });
  // The route assumes the normal measures, so each missing one applies its factor from table 5.6.
  const missing = measures.filter((name) => MEASURES[name].factor > 1);
  if (missing.length > 0) {
    const formula = ['δqf', ...missing.map((name) => MEASURES[name].factor)].join(' × ');
    const value = factor * productOf(missing, 'factor');
    factor = recorder.derived('penalisedFactor', '', { value, formula, isAssumption: true });
  }

  const escaping = activity ? activity.starts * (1 - activity.occupants) : 0;
  const startsAtIgnition = activity !== undefined && p1 <= escaping;
  const barriers: EventTree['barriers'] = [
    { name: 'occupants', failure: startsAtIgnition ? 1 - activity.occupants : 1 },
    { name: 'sprinklers', failure: p4 },
    { name: 'brigade', failure: startsAtIgnition ? p1 / escaping : 1 },
    { name: 'alarm', failure: p3 },
    { name: 'speed', failure: p2 },
  ];
  const frequency = (startsAtIgnition ? activity.starts : p1) * area;
  return { factor, index, tree: { frequency, barriers: barriers.filter(({ failure }) => failure < 1) } };
}
