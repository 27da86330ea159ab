import type { IndoorRecorder, IndoorTraceName } from '../indoors/recorder.ts';
import { difisek, EUROCODES } from '../sources.ts';

// The localised fire of EN 1991-1-2, annex C, as DIFISEK (6.2.2, 6.2.3) gives it once its misprints are corrected.
// Range: a diameter up to 10 m and a heat release rate up to 50 MW. docs/compartments.md lists the misprints.

/**
 * A fire at one moment: its heat release rate Q in kW, its diameter D and the ceiling's height H above its base in m.
 */
export interface LocalFire {
  readonly heatReleaseRate: number;
  readonly diameter: number;
  readonly clearance: number;
}

/** In kW/m²: the maximum flux of one fire, or of several together. */
export const MAX_LOCALISED_FLUX = 100;
/** In °C. */
const MAX_PLUME_TEMPERATURE = 900;
/** The radius within which a plume turns under the ceiling, as a share of H (Alpert). */
const TURNING_RADIUS = 0.18;

/** Heskestad's flame length (DIFISEK, 6.2.2): Lf = −1.02 D + 0.0148 Q^0.4, with Lf and D in m and Q in W. */
export function flameLength({ heatReleaseRate, diameter }: LocalFire): number {
  return -1.02 * diameter + 0.0148 * (1000 * heatReleaseRate) ** 0.4;
}

/**
 * The plume's virtual origin (EN 1991-1-2, unconfirmed): z0 = −1.02 D + 0.00524 Q^0.4, with z0 and D in m and Q in W.
 */
function virtualOrigin({ heatReleaseRate, diameter }: LocalFire): number {
  return -1.02 * diameter + 0.00524 * (1000 * heatReleaseRate) ** 0.4;
}

/**
 * Heskestad's plume temperature on the axis (DIFISEK, 6.2.2), in °C, at a height z above the fire's base, in m:
 * θ = 20 + 0.25 Qc^(2/3) (z − z0)^(−5/3), and at most 900 °C, where Qc = 0.8 Q is the convective part, in W.
 */
export function plumeTemperature(fire: LocalFire, height: number): number {
  const rise = height - virtualOrigin(fire);
  return rise > 0
    ? Math.min(MAX_PLUME_TEMPERATURE, 20 + 0.25 * (800 * fire.heatReleaseRate) ** (2 / 3) * rise ** (-5 / 3))
    : MAX_PLUME_TEMPERATURE;
}

/**
 * The ceiling jet temperature, in °C, at a radius r in m, under a ceiling that the flame does not reach. The annex
 * gives only θ, on the axis; the rest is an assumption: 20 + (θ − 20) (r0 / r)^(2/3) beyond r0 = max(D / 2, 0.18 H).
 */
export function ceilingTemperature(fire: LocalFire, radius: number): number {
  const core = Math.max(fire.diameter / 2, TURNING_RADIUS * fire.clearance);
  return 20 + (plumeTemperature(fire, fire.clearance) - 20) * Math.min(1, (core / radius) ** (2 / 3));
}

/**
 * The parameters of Hasemi's model (DIFISEK, eq. 6.2 to 6.6), with Q in kW and lengths in m.
 * `byDiameter` is Q*D = Q / (1110 D^2.5), and `byHeight` is Q*H = Q / (1110 H^2.5).
 * `origin` is the virtual source z′ = 2.4 D (Q*D^0.4 − Q*D^(2/3)) if Q*D < 1, else 2.4 D (1 − Q*D^0.4).
 * `spread` is the horizontal flame length Lh = 2.9 H Q*H^0.33 − H.
 */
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

/**
 * Hasemi's dimensionless distance (DIFISEK, eq. 6.10): y = (r + H + z′) / (Lh + H + z′), with lengths in m.
 * A virtual source above the ceiling, as for a jet from a tiny area, makes it zero.
 */
function scaledDistance(fire: LocalFire, radius: number): number {
  const { origin, spread } = hasemi(fire);
  const whole = spread + fire.clearance + origin;
  return whole > 0 ? Math.max(0, (radius + fire.clearance + origin) / whole) : 0;
}

/**
 * Hasemi's heat flux on a ceiling that the flame reaches (DIFISEK, eq. 6.7 to 6.9), in kW/m², at a radius from its axis
 * in m: 100 up to y = 0.3, then 136.3 − 121 y up to y = 1, then 15 y^−3.7.
 */
export function ceilingFlux(fire: LocalFire, radius: number): number {
  const y = scaledDistance(fire, radius);
  return y <= 0.3 ? MAX_LOCALISED_FLUX : y < 1 ? 136.3 - 121 * y : 15 * y ** -3.7;
}

/** Records the steps of the calculation for one moment and one radius. */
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
  const y = step('ceilingReach', '', scaledDistance(fire, radius), '(r + H + z′) / (Lh + H + z′)', '6.10');
  const [formula, equation] = y <= 0.3 ? ['100', '6.7'] : y < 1 ? ['136.3 − 121 y', '6.8'] : ['15 y^(−3.7)', '6.9'];
  step('ceilingFlux', 'kW/m²', ceilingFlux(fire, radius), formula, equation);
}
