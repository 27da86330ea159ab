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

/** The speed is in m/s and the delay in s. No consulted source confirms either. */
export const DEFAULT_ESCAPE = { speed: 2.5, delay: 3 } as const;
/** The longest step along a path, as a share of the distance to the nearest landmark. */
const FINENESS = 0.01;

/**
 * The thermal dose D = q^(4/3)·t, in (kW/m²)^(4/3)·s, for a steady flux q in kW/m² over a time t in s. Annex 2 of the
 * order of 29 September 2005 sets its thresholds.
 */
export function doseOf(flux: number, time: number): number {
  return flux ** (4 / 3) * time;
}

/** The highest threshold that a dose reaches. */
export function harmOf(dose: number): (typeof DOSE_THRESHOLDS)[number]['code'] | null {
  return DOSE_THRESHOLDS.findLast((threshold) => dose >= threshold.dose)?.code ?? null;
}

/**
 * The flux and the accumulated dose against time, for someone who waits at the start of a path for `delay`, in s, and
 * then runs along it at `speed`, in m/s.
 */
export function escapeHistory(
  field: ScalarField,
  path: readonly Point[],
  speed: number,
  delay: number,
): Record<'time' | 'flux' | 'dose', number[]> {
  const startFlux = field.at(...path[0]);
  const time = [0];
  const flux = [startFlux];
  const dose = [0];
  let edgeStartTime = delay;
  for (const edge of edgesOfLine(path)) {
    for (const sample of new Transect(field, edge, FINENESS).samples) {
      const last = time.length - 1;
      const now = edgeStartTime + sample.distance / speed;
      // Simpson's rule, for a flux that is linear between samples.
      const meanRate =
        (doseOf(flux[last], 1) + doseOf((flux[last] + sample.value) / 2, 4) + doseOf(sample.value, 1)) / 6;
      dose.push(dose[last] + meanRate * (now - time[last]));
      time.push(now);
      flux.push(sample.value);
    }
    edgeStartTime += distanceBetween(...edge) / speed;
  }
  return { time, flux, dose };
}
