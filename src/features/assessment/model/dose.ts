import { distanceBetween, type Point } from '../../../core/geometry/point.ts';
import { edgesOfLine } from '../../../core/geometry/ring.ts';
import type { ScalarField } from '../../../fields/scalar-field.ts';
import { Transect } from '../../../fields/transect.ts';

/** The order of 29 September 2005, annex 2, in (kW/m²)^(4/3)·s. */
export const DOSE_THRESHOLDS = [
  { dose: 600, code: 'SEI' },
  { dose: 1000, code: 'SEL' },
  { dose: 1800, code: 'SELS' },
] as const;

/** In m/s and s. No source that we opened confirms them. */
export const DEFAULT_ESCAPE = { speed: 2.5, delay: 3 } as const;
const FINENESS = 0.01;

export function doseOf(flux: number, time: number): number {
  return flux ** (4 / 3) * time;
}

/** The highest threshold that a dose reaches. */
export function harmOf(dose: number): (typeof DOSE_THRESHOLDS)[number]['code'] | null {
  return DOSE_THRESHOLDS.findLast((threshold) => dose >= threshold.dose)?.code ?? null;
}

/** Someone stays at the start of a path for a delay, and then runs along it: what they have taken at each time. */
export function runAlong(
  map: ScalarField,
  path: readonly Point[],
  speed: number,
  delay: number,
): Record<'time' | 'flux' | 'dose', number[]> {
  const first = map.at(...path[0]);
  const time = [0];
  const flux = [first];
  const dose = [0];
  let start = delay;
  for (const edge of edgesOfLine(path)) {
    for (const sample of new Transect(map, edge, FINENESS).samples) {
      const last = time.length - 1;
      const now = start + sample.distance / speed;
      // Simpson's rule, for a flux that is straight between samples.
      const mean = (doseOf(flux[last], 1) + doseOf((flux[last] + sample.value) / 2, 4) + doseOf(sample.value, 1)) / 6;
      dose.push(dose[last] + mean * (now - time[last]));
      time.push(now);
      flux.push(sample.value);
    }
    start += distanceBetween(...edge) / speed;
  }
  return { time, flux, dose };
}
