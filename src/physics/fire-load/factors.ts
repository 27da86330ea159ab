import { valueOn } from '../../core/math/curve.ts';
import { measure } from '../../core/text/numbers.ts';
import type { IndoorRecorder } from '../indoors/recorder.ts';
import { difisek } from '../sources.ts';
import { MEASURES, productOf, type MeasureName } from './measures.ts';

/** δq1 against the floor area in m²: DIFISEK, table 5.6. */
const AREA_FACTORS = [
  [25, 1.1],
  [250, 1.5],
  [2500, 1.9],
  [5000, 2],
  [10_000, 2.13],
] as const;
/** δq2, by the danger of fire activation: the same table. */
export const DANGERS = { low: 0.78, normal: 1, raised: 1.22, high: 1.44, 'very-high': 1.66 } as const;
export const AREA_READINGS = ['next-row', 'interpolated'] as const;
const source = difisek('tab. 5.6');

export interface StatedFactors {
  readonly areaFactor?: (typeof AREA_READINGS)[number] | number;
  readonly danger?: keyof typeof DANGERS | number;
}

/** The factor on the fire load, δ = δq1 δq2 δn (DIFISEK, table 5.6), for a floor area in m². */
export function tabulatedFactor(
  { areaFactor = 'next-row', danger }: StatedFactors,
  measures: readonly MeasureName[],
  area: number,
  recorder: IndoorRecorder,
): number {
  const forArea =
    typeof areaFactor === 'number'
      ? recorder.stated('areaFactor', '', areaFactor)
      : areaFactorOf(area, areaFactor === 'interpolated', recorder);
  const statedDanger = typeof danger === 'string' ? DANGERS[danger] : danger;
  const forDanger = recorder.statedOr('dangerFactor', '', statedDanger, { value: DANGERS.normal, source });
  const formula = measures.map((name) => MEASURES[name].factor).join(' × ') || '1';
  const forMeasures = recorder.derived('measuresFactor', '', { value: productOf(measures, 'factor'), formula, source });
  return recorder.derived('loadFactor', '', {
    value: forArea * forDanger * forMeasures,
    formula: 'δq1 δq2 δn',
    source,
  });
}

/** δq1: that of the next row up, or interpolated in ln A. Range: up to 10 000 m², beyond which it is extrapolated. */
function areaFactorOf(area: number, isInterpolated: boolean, recorder: IndoorRecorder): number {
  const row = AREA_FACTORS.find(([maxArea]) => area <= maxArea);
  if (row && !isInterpolated)
    return recorder.derived('areaFactor', '', { value: row[1], formula: `Af ≤ ${row[0]} m²`, source });
  if (row) {
    const value = valueOn(
      AREA_FACTORS.map(([maxArea, factor]) => [Math.log(maxArea), factor]),
      Math.log(area),
    );
    return recorder.derived('areaFactor', '', { value, formula: 'interpolation (ln Af)', source });
  }
  const { en, fr } = measure(area, 'm²', 0);
  recorder.warn('out-of-range', 'fireLoad.areaFactor', {
    en: `The floor area, ${en}, is beyond the 10 000 m² of table 5.6, so δq1 is extrapolated. Prefer "route: reliability".`,
    fr: `La surface, ${fr}, dépasse les 10 000 m² du tableau 5.6 : δq1 est extrapolé. Préférez « route: reliability ».`,
  });
  const value = 2.13 + 0.13 * Math.log2(area / 10_000);
  return recorder.derived('areaFactor', '', { value, formula: '2.13 + 0.13 log₂(Af / 10 000)', isAssumption: true });
}
