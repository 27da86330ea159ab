import type { IndoorRecorder, IndoorTraceName } from '../indoors/recorder.ts';
import { difisek, EUROCODES } from '../sources.ts';

// Annex C of EN 1991-1-2, as DIFISEK (6.2.2, 6.2.3) gives it once its misprints are mended.

/** A fire at one moment: its power in kW, its diameter, and the height of the ceiling above its base, in m. */
export interface LocalFire {
  readonly heatReleaseRate: number;
  readonly diameter: number;
  readonly clearance: number;
}

/** In kW/m²: the most that fires give together. */
export const MAX_FLUX = 100;
const HOTTEST_PLUME = 900;
/** Of the clearance: the radius within which a plume turns under the ceiling (Alpert). */
const TURNING_RADIUS = 0.18;

export function flameLength({ heatReleaseRate, diameter }: LocalFire): number {
  return -1.02 * diameter + 0.0148 * (1000 * heatReleaseRate) ** 0.4;
}

function virtualOrigin({ heatReleaseRate, diameter }: LocalFire): number {
  return -1.02 * diameter + 0.00524 * (1000 * heatReleaseRate) ** 0.4;
}

/** Heskestad: on the axis, in °C, at a height above the fire's base. */
export function plumeTemperature(fire: LocalFire, height: number): number {
  const rise = height - virtualOrigin(fire);
  return rise > 0
    ? Math.min(HOTTEST_PLUME, 20 + 0.25 * (800 * fire.heatReleaseRate) ** (2 / 3) * rise ** (-5 / 3))
    : HOTTEST_PLUME;
}

/** Under a ceiling that the flame does not reach. The annex gives the axis alone; away from it the rise falls as r^(−2/3). */
export function ceilingTemperature(fire: LocalFire, radius: number): number {
  const core = Math.max(fire.diameter / 2, TURNING_RADIUS * fire.clearance);
  return 20 + (plumeTemperature(fire, fire.clearance) - 20) * Math.min(1, (core / radius) ** (2 / 3));
}

function hasemi({ heatReleaseRate, diameter, clearance }: LocalFire): {
  byDiameter: number;
  byHeight: number;
  origin: number;
  spread: number;
} {
  const byDiameter = heatReleaseRate / (1110 * diameter ** 2.5);
  const byHeight = heatReleaseRate / (1110 * clearance ** 2.5);
  const origin = 2.4 * diameter * (byDiameter < 1 ? byDiameter ** 0.4 - byDiameter ** (2 / 3) : 1 - byDiameter ** 0.4);
  return { byDiameter, byHeight, origin, spread: 2.9 * clearance * byHeight ** 0.33 - clearance };
}

/** Hasemi's y. A virtual source above the ceiling, as for a jet from a tiny area, makes it zero. */
function reachOf(fire: LocalFire, radius: number): number {
  const { origin, spread } = hasemi(fire);
  const whole = spread + fire.clearance + origin;
  return whole > 0 ? Math.max(0, (radius + fire.clearance + origin) / whole) : 0;
}

/** Hasemi: on a ceiling that the flame reaches, in kW/m², at a radius from its axis. */
export function ceilingFlux(fire: LocalFire, radius: number): number {
  const y = reachOf(fire, radius);
  return y <= 0.3 ? MAX_FLUX : y < 1 ? 136.3 - 121 * y : 15 * y ** -3.7;
}

/** Records the working for one moment and one radius. */
export function traceLocalFire(fire: LocalFire, radius: number, recorder: IndoorRecorder): void {
  const step = (name: IndoorTraceName, unit: string, value: number, formula: string, equation: string): number =>
    recorder.derived(name, unit, { value, formula, source: difisek(equation) });
  recorder.derived('fireDiameter', 'm', { value: fire.diameter, formula: '√(4 Afi / π)' });
  step('clearance', 'm', fire.clearance, 'Hf − Hs', '6.1');
  if (step('localFlame', 'm', flameLength(fire), '−1.02 D + 0.0148 (1000 Q)^0.4', '6.2.2') < fire.clearance) {
    const origin = { value: virtualOrigin(fire), formula: '−1.02 D + 0.00524 (1000 Q)^0.4' };
    recorder.derived('virtualOrigin', 'm', { ...origin, ...EUROCODES.actions });
    const axis = plumeTemperature(fire, fire.clearance);
    step('plumeTemperature', '°C', axis, 'min(900, 20 + 0.25 (800 Q)^(2/3) (H − z0)^(−5/3))', '6.2.2');
    const jet = { value: ceilingTemperature(fire, radius), formula: '20 + (θ − 20) (max(D / 2, 0.18 H) / r)^(2/3)' };
    if (jet.value < axis) recorder.derived('jetTemperature', '°C', { ...jet, isAssumption: true });
    return;
  }
  const { byDiameter, byHeight, origin, spread } = hasemi(fire);
  step('powerByDiameter', '', byDiameter, 'Q / (1110 D^2.5)', '6.2');
  step('powerByHeight', '', byHeight, 'Q / (1110 H^2.5)', '6.3');
  if (byDiameter < 1) step('virtualSource', 'm', origin, '2.4 D (Q*D^0.4 − Q*D^(2/3))', '6.4');
  else step('virtualSource', 'm', origin, '2.4 D (1 − Q*D^0.4)', '6.5');
  step('ceilingFlame', 'm', spread, '2.9 H Q*H^0.33 − H', '6.6');
  const y = step('ceilingReach', '', reachOf(fire, radius), '(r + H + z′) / (Lh + H + z′)', '6.10');
  const [formula, equation] = y <= 0.3 ? ['100', '6.7'] : y < 1 ? ['136.3 − 121 y', '6.8'] : ['15 y^(−3.7)', '6.9'];
  step('ceilingFlux', 'kW/m²', ceilingFlux(fire, radius), formula, equation);
}
