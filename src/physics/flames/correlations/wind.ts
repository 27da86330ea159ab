import { RADIANS_PER_DEGREE } from '../../../core/geometry/point.ts';
import type { Derived, ValidityRange } from '../../../core/trace/recorder.ts';
import { SOURCES } from '../../sources.ts';
import { froude, reynolds, scaledWind, type Correlation, type PoolFlame } from './correlation.ts';

/** All in degrees from the vertical. */
export const TILTS = { 'welker-sliepcevich': welkerSliepcevich, 'yellow-book': yellowBook, aga } satisfies Record<
  string,
  Correlation
>;

/** All as D′/D: the flame's base, drawn out downwind, over the pool's diameter. */
export const DRAGS = { cone, cylinder, fitted } satisfies Record<string, Correlation>;

const GASOLINE_VAPOUR = { value: 2.56, isAssumption: true };

function froudeRange(pool: PoolFlame): ValidityRange {
  return { symbol: 'Fr', value: froude(pool), min: 0, max: 5 };
}

/** The angle for which tan θ / cos θ = c. */
function angleFor(c: number): number {
  return Math.asin((2 * c) / (Math.sqrt(4 * c * c + 1) + 1)) / RADIANS_PER_DEGREE;
}

function welkerSliepcevich(pool: PoolFlame): Derived {
  const heaviness = pool.burning.property('vapourDensity', GASOLINE_VAPOUR) / pool.burning.airDensity();
  return {
    value: angleFor(3.3 * reynolds(pool) ** 0.07 * froude(pool) ** 0.8 * heaviness ** -0.6),
    formula: 'tan θ / cos θ = 3.3 Re^0.07 Fr^0.8 (ρv / ρ)^−0.6',
    source: 'Welker, Sliepcevich',
    isAssumption: true,
    range: froudeRange(pool),
  };
}

function yellowBook(pool: PoolFlame): Derived {
  return {
    value: angleFor(0.666 * froude(pool) ** 0.333 * reynolds(pool) ** 0.117),
    formula: 'tan θ / cos θ = 0.666 Fr^0.333 Re^0.117',
    source: SOURCES.yellowBook,
    range: froudeRange(pool),
  };
}

/** The American Gas Association's, from LNG fires. */
function aga(pool: PoolFlame): Derived {
  const wind = scaledWind(pool);
  const range = { symbol: 'u*', value: wind, min: 1, max: 10 };
  return { value: Math.acos(wind ** -0.5) / RADIANS_PER_DEGREE, formula: 'cos θ = 1 / √u*', source: 'AGA', range };
}

function cone(pool: PoolFlame): Derived {
  const value = Math.max(1, 1.6 * froude(pool) ** 0.061);
  return { value, formula: 'D′/D = max(1, 1.6 Fr^0.061)', source: SOURCES.yellowBook, range: froudeRange(pool) };
}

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

/** Narrow fires are dragged much farther than the two above allow. */
function fitted(pool: PoolFlame): Derived {
  return {
    value: 1 + 1.8 * froude(pool) ** 0.63,
    formula: 'D′/D = 1 + 1.8 Fr^0.63',
    source: SOURCES.validation,
    range: froudeRange(pool),
  };
}
