import type { Derived, Range } from '../../../core/trace/recorder.ts';
import { GRAVITY, type Burning } from '../burning.ts';
import type { FlameTraceName } from '../trace-labels.ts';

/** A pool as far as it has been worked out. What is not always needed is asked for, so that it can be left unstated. */
export interface Pool {
  readonly burning: Burning;
  /** m². */
  readonly area: number;
  /** D, in m. */
  readonly diameter: number;
  /** m″, in kg/m²/s. */
  readonly burningRate: () => number;
  /** Q, in kW. */
  readonly power: () => number;
}

export type Correlation<Input = Pool> = (input: Input) => Derived;

/** Takes a number as stated, and a name as the correlation to use. */
export function workOut<Name extends string, Input>(
  burning: Burning,
  [name, unit]: readonly [name: FlameTraceName, unit: string],
  table: Readonly<Record<Name, Correlation<Input>>>,
  choice: Name | number,
  input: Input,
): number {
  return typeof choice === 'number'
    ? burning.ledger.stated(name, unit, choice)
    : burning.ledger.derived(name, unit, table[choice](input));
}

export function diameterRange({ diameter }: Pool, min: number, max: number): Range {
  return { symbol: 'D', value: diameter, min, max, unit: 'm' };
}

/** m* = m″ / (ρ √(g D)). */
export function scaledBurningRate({ burning, burningRate, diameter }: Pool): number {
  const value = burningRate() / (burning.airDensity() * Math.sqrt(GRAVITY * diameter));
  return burning.ledger.derived('scaledBurningRate', '', { value, formula: 'm* = m″ / (ρ √(g D))' });
}

/** u* = u / (g m″ D / ρ)^(1/3), and at least 1: a weaker wind leaves the flame as in still air. */
export function scaledWind({ burning, burningRate, diameter }: Pool): number {
  const wind = burning.windSpeed();
  if (wind === 0) return 1;
  const value = Math.max(1, wind / Math.cbrt((GRAVITY * burningRate() * diameter) / burning.airDensity()));
  return burning.ledger.derived('scaledWind', '', { value, formula: 'u* = max(1, u / (g m″ D / ρ)^(1/3))' });
}

export function froude({ burning, diameter }: Pool): number {
  return burning.ledger.derived('froude', '', {
    value: burning.windSpeed() ** 2 / (GRAVITY * diameter),
    formula: 'Fr = u² / (g D)',
  });
}

export function reynolds({ burning, diameter }: Pool): number {
  return burning.ledger.derived('reynolds', '', {
    value: (burning.windSpeed() * diameter) / burning.airViscosity(),
    formula: 'Re = u D / ν',
  });
}
