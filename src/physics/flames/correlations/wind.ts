import { RADIANS_PER_DEGREE } from '../../../core/geometry/point.ts';
import type { Derived, ValidityRange } from '../../../core/trace/recorder.ts';
import { SOURCES } from '../../sources.ts';
import { froude, reynolds, scaledWind, type Correlation, type PoolFlame } from './correlation.ts';

/** The flame tilt θ, in degrees from the vertical. Fr, Re and u* are `froude`, `reynolds` and `scaledWind`. */
export const TILTS = { 'welker-sliepcevich': welkerSliepcevich, 'yellow-book': yellowBook, aga } satisfies Record<
  string,
  Correlation
>;

/** The flame drag D′/D: the length of the flame's base, stretched downwind, over the pool's diameter. */
export const DRAGS = { cone, cylinder, fitted } satisfies Record<string, Correlation>;

/** In kg/m³: the vapour density of a fuel that has none. */
const GASOLINE_VAPOUR_DENSITY = { value: 2.56, isAssumption: true };

function froudeRange(pool: PoolFlame): ValidityRange {
  return { symbol: 'Fr', value: froude(pool), min: 0, max: 5 };
}

/** The angle, in degrees, for which tan θ / cos θ = c. */
function angleFor(c: number): number {
  return Math.asin((2 * c) / (Math.sqrt(4 * c * c + 1) + 1)) / RADIANS_PER_DEGREE;
}

/**
 * Welker and Sliepcevich's flame tilt (unconfirmed): tan θ / cos θ = 3.3 Re^0.07 Fr^0.8 (ρv / ρ)^−0.6, where ρv and ρ
 * are the densities of the fuel's vapour and of the air, in kg/m³.
 * Range: Fr up to 5.
 */
function welkerSliepcevich(pool: PoolFlame): Derived {
  const densityRatio = pool.burning.property('vapourDensity', GASOLINE_VAPOUR_DENSITY) / pool.burning.airDensity();
  return {
    value: angleFor(3.3 * reynolds(pool) ** 0.07 * froude(pool) ** 0.8 * densityRatio ** -0.6),
    formula: 'tan θ / cos θ = 3.3 Re^0.07 Fr^0.8 (ρv / ρ)^−0.6',
    source: 'Welker, Sliepcevich',
    isAssumption: true,
    range: froudeRange(pool),
  };
}

/** TNO Yellow Book flame tilt: tan θ / cos θ = 0.666 Fr^0.333 Re^0.117. Range: Fr up to 5. */
function yellowBook(pool: PoolFlame): Derived {
  return {
    value: angleFor(0.666 * froude(pool) ** 0.333 * reynolds(pool) ** 0.117),
    formula: 'tan θ / cos θ = 0.666 Fr^0.333 Re^0.117',
    source: SOURCES.yellowBook,
    range: froudeRange(pool),
  };
}

/** Flame tilt of the American Gas Association (AGA), from LNG fires: cos θ = 1 / √u*. Range: u* up to 10. */
function aga(pool: PoolFlame): Derived {
  const wind = scaledWind(pool);
  const range = { symbol: 'u*', value: wind, min: 1, max: 10 };
  return { value: Math.acos(wind ** -0.5) / RADIANS_PER_DEGREE, formula: 'cos θ = 1 / √u*', source: 'AGA', range };
}

/** Flame drag of a conical flame (TNO Yellow Book): D′/D = 1.6 Fr^0.061, and at least 1. Range: Fr up to 5. */
function cone(pool: PoolFlame): Derived {
  const value = Math.max(1, 1.6 * froude(pool) ** 0.061);
  return { value, formula: 'D′/D = max(1, 1.6 Fr^0.061)', source: SOURCES.yellowBook, range: froudeRange(pool) };
}

/**
 * Moorhouse's flame drag of a cylindrical flame (unconfirmed): D′/D = 1.5 Fr^0.069, and at least 1.
 * Range: Fr up to 5.
 */
function cylinder(pool: PoolFlame): Derived {
  const value = Math.max(1, 1.5 * froude(pool) ** 0.069);
  return {
    value,
    formula: 'D′/D = max(1, 1.5 Fr^0.069)',
    source: 'Moorhouse',
    isAssumption: true,
    range: froudeRange(pool),
  };
}

/**
 * Flame drag fitted to measured fires (docs/validation.md): D′/D = 1 + 1.8 Fr^0.63. Narrow fires are dragged much
 * farther than `cone` and `cylinder` allow.
 * Range: Fr up to 5.
 */
function fitted(pool: PoolFlame): Derived {
  return {
    value: 1 + 1.8 * froude(pool) ** 0.63,
    formula: 'D′/D = 1 + 1.8 Fr^0.63',
    source: SOURCES.validation,
    range: froudeRange(pool),
  };
}
