import { KELVIN } from '../../../core/math/constants.ts';
import type { Derived } from '../../../core/trace/recorder.ts';
import { SMOKE_COVERS, type FlameFamily } from '../../fuels/fuel.ts';
import { SOURCES } from '../../sources.ts';
import { diameterRange, type Correlation, type PoolFlame } from './correlation.ts';

/** A pool whose flame has its shape. */
export interface ShapedFlame extends PoolFlame {
  /** m. */
  readonly length: number;
  /** Of its sides and top, in m². */
  readonly surface: () => number;
  readonly stated: { readonly flameTemperature?: number; readonly emissivity?: number };
}

/** What smoke emits, in kW/m² (Yellow Book). */
export const SMOKE_POWER = 20;
const STEFAN_BOLTZMANN = 5.67e-11;

/** All in kW/m², averaged over the flame. */
export const EMISSIVE_POWERS = {
  'stefan-boltzmann': stefanBoltzmann,
  tno,
  'mudan-croce': mudanCroce,
  'shokri-beyler': shokriBeyler,
  'energy-balance': energyBalance,
} satisfies Record<string, Correlation<ShapedFlame>>;

/** The share of the flame that is clear of smoke, for the correlations that have one. */
export function clearShareOf(name: keyof typeof EMISSIVE_POWERS | number, flame: ShapedFlame): number | undefined {
  if (name === 'tno') return 1 - smokeCover(flame);
  return name === 'mudan-croce' ? Math.exp(-0.12 * flame.diameter) : undefined;
}

/** Omega 2, eq. 3. The defaults are those of liquid hydrocarbons. */
function stefanBoltzmann({ burning: { recorder, weather }, stated }: ShapedFlame): Derived {
  const source = SOURCES.storeStudy;
  const emissivity = recorder.statedOr('emissivity', '', stated.emissivity, { value: 0.9, source });
  const flame = recorder.statedOr('flameTemperature', '°C', stated.flameTemperature, { value: 1200 - KELVIN, source });
  return {
    value: emissivity * STEFAN_BOLTZMANN * ((flame + KELVIN) ** 4 - (weather.temperature + KELVIN) ** 4),
    formula: 'E = ε σ (Tf⁴ − T⁴)',
    source: `${SOURCES.omega2} (3)`,
    range: { symbol: 'Tf', value: flame, min: 500, max: 1750, unit: '°C' },
  };
}

export function smokeCover({ burning }: PoolFlame): number {
  return burning.property('smokeCover', burning.has('smokeCover') ? undefined : SMOKE_COVERS[burning.family()]);
}

/** The radiated power spread over a cylinder, partly hidden by smoke. */
function tno(flame: ShapedFlame): Derived {
  const { burning, diameter, length, area, power } = flame;
  const fraction = burning.radiativeFraction();
  const gross = burning.recorder.derived('grossEmissivePower', 'kW/m²', {
    value: (fraction * power()) / area / (1 + (4 * length) / diameter),
    formula: 'Emax = η (Q / S) / (1 + 4 L / D)',
    source: SOURCES.yellowBook,
  });
  const cover = smokeCover(flame);
  warnIfBright(flame);
  const range = { symbol: 'η', value: fraction, min: 0.1, max: 0.4 };
  return {
    value: gross * (1 - cover) + SMOKE_POWER * cover,
    formula: 'E = Emax (1 − ζ) + 20 ζ',
    source: SOURCES.yellowBook,
    range,
  };
}

function warnIfBright({ burning, diameter }: PoolFlame): void {
  if (burning.fuel?.family !== 'light' || diameter < 3) return;
  burning.recorder.warn('clean-fuel', 'fuel', {
    en: 'Measured 5 m fires of light hydrocarbons radiated far more than the TNO emissive power gives. Compare with the method "best-estimate".',
    fr: 'Des feux d’hydrocarbures légers de 5 m ont rayonné bien plus que ne le donne le pouvoir émissif du TNO. Comparez avec la méthode « best-estimate ».',
  });
}

function sootyPower(diameter: number): number {
  return SMOKE_POWER + 120 * Math.exp(-0.12 * diameter);
}

function mudanCroce(flame: ShapedFlame): Derived {
  warnIfClean(flame, 'Mudan–Croce');
  const formula = 'E = 20 + 120 exp(−0.12 D)';
  return { value: sootyPower(flame.diameter), formula, source: 'Mudan, Croce', range: diameterRange(flame, 1, 100) };
}

function shokriBeyler(flame: ShapedFlame): Derived {
  warnIfClean(flame, 'Shokri–Beyler');
  const value = 58 * 10 ** (-0.00823 * flame.diameter);
  return {
    value,
    formula: 'E = 58 × 10^(−0.00823 D)',
    source: 'Shokri, Beyler; ' + SOURCES.nureg,
    range: diameterRange(flame, 1, 50),
  };
}

/** These two fall with the diameter because smoke hides the flame. */
function warnIfClean({ burning, diameter }: PoolFlame, authors: string): void {
  if (!burning.fuel?.family || burning.fuel.family === 'sooty' || diameter < 3) return;
  burning.recorder.warn('clean-fuel', 'fuel', {
    en: `The emissive power of ${authors} is that of smoky fires. This fuel burns clean, and can radiate several times more: compare with the method "best-estimate".`,
    fr: `Le pouvoir émissif de ${authors} est celui de feux fumigènes. Ce combustible fume peu et peut rayonner plusieurs fois plus : comparez avec la méthode « best-estimate ».`,
  });
}

interface FamilyConstants {
  /** The radiative fraction of a fire 1 m across, and the power of the diameter by which it grows. */
  readonly fraction: number;
  readonly growth: number;
  /** The mean emissive power that a thick flame tends to, in kW/m². */
  readonly limit: (diameter: number) => number;
  readonly isFitted: boolean;
}

const FAMILIES: Readonly<Record<FlameFamily, FamilyConstants>> = {
  methane: { fraction: 0.32, growth: 0.22, limit: () => 120, isFitted: true },
  light: { fraction: 0.45, growth: 0.22, limit: () => 200, isFitted: true },
  alcohol: { fraction: 0.24, growth: 0, limit: () => 120, isFitted: false },
  sooty: { fraction: 0.35, growth: 0, limit: sootyPower, isFitted: false },
};
const HIGHEST_FRACTION = 0.7;

/** A thin flame radiates a share of its power that grows with its size; a thick one cannot pass a limit. */
function energyBalance(flame: ShapedFlame): Derived {
  const { burning, diameter } = flame;
  const { recorder } = burning;
  const { fraction, growth, limit, isFitted } = FAMILIES[burning.family()];
  const standing = isFitted ? { source: SOURCES.validation } : { isAssumption: true };
  const share = burning.has('radiativeFraction')
    ? burning.radiativeFraction()
    : recorder.derived('radiativeFraction', '', {
        value: Math.min(HIGHEST_FRACTION, fraction * diameter ** growth),
        formula: growth > 0 ? `η = min(${HIGHEST_FRACTION}, ${fraction} D^${growth})` : `η = ${fraction}`,
        ...standing,
      });
  const thin = recorder.derived('grossEmissivePower', 'kW/m²', {
    value: (share * flame.power()) / flame.surface(),
    formula: 'Emax = η Q / A',
  });
  const formula = limit === sootyPower ? 'E∞ = 20 + 120 exp(−0.12 D)' : `E∞ = ${limit(diameter)}`;
  const thick = recorder.derived('limitEmissivePower', 'kW/m²', { value: limit(diameter), formula, ...standing });
  if (!isFitted && diameter > 1.5) {
    recorder.warn('not-validated', 'method', {
      en: 'The method "best-estimate" has no sound measurement of a large fire of this kind of fuel behind it. Compare it with the other methods.',
      fr: 'La méthode « best-estimate » ne s’appuie sur aucune mesure fiable d’un grand feu de ce type de combustible. Comparez-la aux autres méthodes.',
    });
  }
  const value = (thin ** -4 + thick ** -4) ** -0.25;
  return {
    value,
    formula: 'E = (Emax^−4 + E∞^−4)^(−1/4)',
    source: SOURCES.validation,
    range: diameterRange(flame, 0.3, 60),
  };
}
