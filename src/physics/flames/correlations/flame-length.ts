import type { Derived } from '../../../core/trace/recorder.ts';
import { SOURCES } from '../../sources.ts';
import { diameterRange, scaledBurningRate, scaledWind, type Correlation, type PoolFlame } from './correlation.ts';

/** All in m, along the flame's axis. */
export const FLAME_LENGTHS = {
  thomas,
  'thomas-calm': thomasCalm,
  'thomas-wind': thomasWind,
  heskestad,
  'heskestad-wind': heskestadWind,
  moorhouse,
  'pritchard-binding': pritchardBinding,
} satisfies Record<string, Correlation>;

/** Heskestad's length turns negative for a weak, wide fire, which then burns in low flamelets. */
const SHORTEST = 0.1;

/** The form that fits the weather. */
function thomas(pool: PoolFlame): Derived {
  return pool.burning.windSpeed() > 0 ? thomasWind(pool) : thomasCalm(pool);
}

/** Thomas (1963), still air. */
function thomasCalm(pool: PoolFlame): Derived {
  const ratio = 42 * scaledBurningRate(pool) ** 0.61;
  return { ...byRatio(pool, ratio), formula: 'L = 42 D m*^0.61', source: 'Thomas; ' + SOURCES.yellowBook };
}

function thomasWind(pool: PoolFlame): Derived {
  const ratio = 55 * scaledBurningRate(pool) ** 0.67 * scaledWind(pool) ** -0.21;
  return { ...byRatio(pool, ratio), formula: 'L = 55 D m*^0.67 u*^−0.21', source: 'Thomas; ' + SOURCES.yellowBook };
}

function byRatio({ diameter }: PoolFlame, ratio: number): Pick<Derived, 'value' | 'range'> {
  return { value: ratio * diameter, range: { symbol: 'L/D', value: ratio, min: 0.5, max: 10 } };
}

/** Qd is the power of a round pool of the equivalent diameter, so that a long trench has the flame of its width. */
function heskestad({ burning, diameter, area, power }: PoolFlame): Derived {
  const ofDisc = (power() * Math.PI * diameter ** 2) / 4 / area;
  const isOwnDisc = Math.abs(ofDisc / power() - 1) < 1e-9;
  if (!isOwnDisc) burning.recorder.derived('discPower', 'kW', { value: ofDisc, formula: 'Qd = Q π D² / (4 S)' });
  const length = 0.235 * ofDisc ** 0.4 - 1.02 * diameter;
  const formula = `0.235 ${isOwnDisc ? 'Q' : 'Qd'}^0.4 − 1.02 D`;
  return {
    value: Math.max(length, SHORTEST * diameter),
    formula: length < SHORTEST * diameter ? `L = max(${SHORTEST} D, ${formula})` : `L = ${formula}`,
    source: 'Heskestad; ' + SOURCES.nureg,
    range: { symbol: 'L/D', value: length / diameter, min: 0.5, max: 100 },
  };
}

/** Heskestad's length, shortened by the wind as Thomas's is. */
function heskestadWind(pool: PoolFlame): Derived {
  const calm = heskestad(pool);
  if (pool.burning.windSpeed() === 0) return calm;
  const formula = `L = (${calm.formula.slice(4)}) u*^−0.21`;
  return {
    ...calm,
    value: calm.value * scaledWind(pool) ** -0.21,
    formula,
    source: 'Heskestad; ' + SOURCES.validation,
  };
}

/** Moorhouse (1982), for a cylinder, from LNG fires. */
function moorhouse(pool: PoolFlame): Derived {
  const value = 6.2 * pool.diameter * scaledBurningRate(pool) ** 0.254 * scaledWind(pool) ** -0.044;
  return {
    value,
    formula: 'L = 6.2 D m*^0.254 u*^−0.044',
    source: 'Moorhouse',
    isAssumption: true,
    range: diameterRange(pool, 5, 35),
  };
}

/** Pritchard and Binding (1992): to the tip of the flame. */
function pritchardBinding(pool: PoolFlame): Derived {
  const value = 10.615 * pool.diameter * scaledBurningRate(pool) ** 0.305 * scaledWind(pool) ** -0.03;
  return {
    value,
    formula: 'L = 10.615 D m*^0.305 u*^−0.03',
    source: 'Pritchard, Binding',
    range: diameterRange(pool, 5, 35),
  };
}
