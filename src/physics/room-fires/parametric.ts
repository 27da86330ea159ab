import type { Text } from '../../core/text/language.ts';
import { measure } from '../../core/text/numbers.ts';
import { IndoorRecorder, type IndoorTraceName } from '../indoors/recorder.ts';
import { difisek } from '../sources.ts';

export interface ParametricRoom {
  /** O = Av √heq / At, in m^½. */
  readonly openingFactor: number;
  /** b, in J/m²/s^½/K. */
  readonly inertia: number;
  /** q_t,d, in MJ/m² of the whole enclosure. */
  readonly load: number;
  /** t_lim, in s. */
  readonly shortestFire: number;
}

export interface ParametricFire {
  /** In °C, at a time in s. */
  readonly at: (time: number) => number;
  readonly peak: number;
  /** When it peaks, and when it is back to 20 °C. */
  readonly knots: readonly [number, number];
}

const HOUR = 3600;
/** Within this share of t_lim, a small change of the openings changes the regime. */
const NEAR_JUMP = 0.1;

/** The heating time of a ventilation-controlled fire, in s (DIFISEK, eq. 6.15): 0.0002 q_t,d / O hours. */
export function burnTime({ load, openingFactor }: Pick<ParametricRoom, 'load' | 'openingFactor'>): number {
  return (HOUR * 0.2e-3 * load) / openingFactor;
}

/**
 * The heating phase (DIFISEK, eq. 6.11), in °C, at t* = Γ t in hours:
 * θ = 20 + 1325 (1 − 0.324 exp(−0.2 t*) − 0.204 exp(−1.7 t*) − 0.472 exp(−19 t*)).
 */
function heating(scaled: number): number {
  const lag = 0.324 * Math.exp(-0.2 * scaled) + 0.204 * Math.exp(-1.7 * scaled) + 0.472 * Math.exp(-19 * scaled);
  return 20 + 1325 * Math.max(0, 1 - lag);
}

/** The time factor (DIFISEK, eq. 6.13): Γ = (O / b)² / (0.04 / 1160)², with O in m^½ and b in J/m²/s^½/K. */
function gammaOf(openingFactor: number, inertia: number): number {
  return (openingFactor / inertia / (0.04 / 1160)) ** 2;
}

/**
 * The parametric fire of EN 1991-1-2, annex A, as DIFISEK (6.3.1) gives it. The gas follows `heating` up to
 * max(`burnTime`, t_lim), then cools linearly by 625, 250 (3 − t*max) or 250 K for each hour of t*. It is
 * fuel-controlled if t_lim governs.
 * Range, which the caller checks: up to 500 m² of floor and 4 m of height, O from 0.02 to 0.2 m^½, b from 100 to 2200,
 * and q_t,d from 50 to 1000 MJ/m².
 */
export function parametricFire(room: ParametricRoom, recorder: IndoorRecorder): ParametricFire {
  const ratio = burnTime(room) / room.shortestFire;
  const fire = inRegime(room, ratio <= 1, recorder);
  if (Math.abs(ratio - 1) <= NEAR_JUMP) {
    const other = inRegime({ ...room, openingFactor: room.openingFactor * ratio }, ratio > 1, new IndoorRecorder());
    const peak = measure(fire.peak, '°C', 0);
    const otherPeak = measure(other.peak, '°C', 0);
    const change = measure(100 * Math.abs(ratio - 1), '%', 1);
    const way: Text = ratio > 1 ? { en: 'larger', fr: 'plus grandes' } : { en: 'smaller', fr: 'plus petites' };
    recorder.warn('near-regime-change', 'openings', {
      en: `The parametric fire is near its change of regime, where the curve jumps: with openings ${change.en} ${way.en}, its peak would be ${otherPeak.en} instead of ${peak.en}. Check the members on both sides.`,
      fr: `Le feu paramétrique est proche de son changement de régime, où la courbe saute : avec des ouvertures ${way.fr} de ${change.fr}, son pic serait de ${otherPeak.fr} au lieu de ${peak.fr}. Vérifiez les éléments dans les deux cas.`,
    });
  }
  return fire;
}

function inRegime(room: ParametricRoom, isFuelControlled: boolean, recorder: IndoorRecorder): ParametricFire {
  const step = (name: IndoorTraceName, unit: string, value: number, formula: string, equation: string): number =>
    recorder.derived(name, unit, { value, formula, source: difisek(equation) });
  const gamma = step('gamma', '', gammaOf(room.openingFactor, room.inertia), '(O / b)² / (0.04 / 1160)²', '6.13');
  const burn = step('burnTime', 'h', burnTime(room) / HOUR, '0.0002 qt,d / O', '6.15');
  recorder.record({ name: 'regime', value: isFuelControlled ? 'fuel' : 'ventilation', unit: '', origin: 'derived' });
  const hours = step('heatingTime', 'h', isFuelControlled ? room.shortestFire / HOUR : burn, 'max(tv, tlim)', '6.15');
  const heatingGamma = isFuelControlled ? limitGamma(room, recorder) : gamma;
  const scaled = step('scaledPeakTime', 'h', heatingGamma * hours, isFuelControlled ? 'Γlim tmax' : 'Γ tmax', '6.12');
  const law = '20 + 1325 [1 − 0.324 exp(−0.2 t*) − 0.204 exp(−1.7 t*) − 0.472 exp(−19 t*)]';
  const peak = step('peakGas', '°C', heating(scaled), law, '6.11');
  const scaledBurn = step('scaledBurnTime', 'h', gamma * burn, 'Γ tv', '6.3.1');
  const [slope, formula, equation] =
    scaledBurn <= 0.5
      ? [625, '625 Γ', '6.21']
      : scaledBurn < 2
        ? [250 * (3 - scaledBurn), '250 (3 − t*max) Γ', '6.22']
        : [250, '250 Γ', '6.23'];
  const cooling = step('coolingRate', 'K/h', slope * gamma, formula, equation);
  const end = recorder.derived('gasEnd', 'h', {
    value: hours + (peak - 20) / cooling,
    formula: 'tmax + (θmax − 20) / r',
  });
  return {
    at: (time) =>
      time <= hours * HOUR
        ? heating((heatingGamma * time) / HOUR)
        : Math.max(20, peak - cooling * (time / HOUR - hours)),
    peak,
    knots: [hours * HOUR, end * HOUR],
  };
}

/**
 * Γlim, which replaces Γ while a fuel-controlled fire heats (DIFISEK, eq. 6.16 to 6.20): it is k times the Γ of Olim =
 * 0.0001 q_t,d / t_lim, with t_lim in hours. k is 1 unless O > 0.04, q_t,d < 75 and b < 1160.
 */
function limitGamma({ openingFactor, inertia, load, shortestFire }: ParametricRoom, recorder: IndoorRecorder): number {
  const limit = recorder.derived('limitOpeningFactor', 'm^½', {
    value: (0.1e-3 * load * HOUR) / shortestFire,
    formula: '0.0001 qt,d / tlim',
    source: difisek('6.16'),
  });
  const hasDraught = openingFactor > 0.04 && load < 75 && inertia < 1160;
  const k = hasDraught ? draughtFactor({ openingFactor, inertia, load }, recorder) : 1;
  return recorder.derived('limitGamma', '', {
    value: k * gammaOf(limit, inertia),
    formula: `${k === 1 ? '' : 'k '}(Olim / b)² / (0.04 / 1160)²`,
    source: difisek(k === 1 ? '6.18' : '6.20'),
  });
}

/**
 * The factor k for large openings (DIFISEK, eq. 6.19): 1 + (O − 0.04) (q − 75) (1160 − b) / (0.04 × 75 × 1160).
 * Even within the method's range, k falls to zero and below, where it is left out. Just above the load q0 at which it
 * is zero, it would make a heavier load the colder fire; so Γlim, which goes as k q², is kept at its value for q0.
 */
function draughtFactor(
  { openingFactor, inertia, load }: Omit<ParametricRoom, 'shortestFire'>,
  recorder: IndoorRecorder,
): number {
  const draught = ((openingFactor - 0.04) / 0.04) * ((1160 - inertia) / 1160);
  const k = recorder.derived('draughtFactor', '', {
    value: 1 + (draught * (load - 75)) / 75,
    formula: '1 + (O − 0.04) (qt,d − 75) (1160 − b) / (0.04 × 75 × 1160)',
    source: difisek('6.19'),
  });
  if (k <= 0) {
    const effect = {
      en: 'which has no meaning, so it is left out',
      fr: 'ce qui n’a pas de sens : il n’est pas appliqué',
    };
    warnOfDraught(k, effect, recorder);
    return 1;
  }
  const minK = (Math.max(0, 75 * (1 - 1 / draught)) / load) ** 2;
  if (k >= minK) {
    if (k < 0.5)
      warnOfDraught(k, { en: 'which cools the fire a great deal', fr: 'ce qui refroidit beaucoup le feu' }, recorder);
    return k;
  }
  const { en, fr } = measure(minK, '', 2);
  const effect = {
    en: `which would make the fire colder than that of a lighter load, so ${en} is taken`,
    fr: `ce qui rendrait le feu plus froid que celui d’une charge moindre : on retient ${fr}`,
  };
  warnOfDraught(k, effect, recorder);
  return recorder.derived('leastDraughtFactor', '', {
    value: minK,
    formula: '(q0 / qt,d)², k(q0) = 0',
    isAssumption: true,
  });
}

function warnOfDraught(k: number, effect: Text, recorder: IndoorRecorder): void {
  const { en, fr } = measure(k, '', 2);
  recorder.warn('outside-model', 'openings', {
    en: `With such large openings and so light a load, the factor k of the parametric fire is ${en}, ${effect.en}. Use "model: combined".`,
    fr: `Avec de si grandes ouvertures et une charge si faible, le facteur k du feu paramétrique vaut ${fr}, ${effect.fr}. Employez « model: combined ».`,
  });
}
