import type { Derived, ValidityRange } from '../../../core/trace/recorder.ts';
import { GRAVITY, type BurningFuel } from '../burning.ts';
import type { FlameTraceName } from '../trace-labels.ts';

/** A pool as far as it has been worked out. What is not always needed is asked for, so that it can be left unstated. */
export interface PoolFlame {
  readonly burning: BurningFuel;
  /** m². */
  readonly area: number;
  /** D, in m. */
  readonly diameter: number;
  /** m″, in kg/m²/s. */
  readonly burningRate: () => number;
  /** Q, in kW. */
  readonly power: () => number;
}

export type Correlation<Input = PoolFlame> = (input: Input) => Derived;

/** Takes a number as stated, and a name as the correlation to use. */
export function applyCorrelation<Name extends string, Input>(
  burning: BurningFuel,
  [name, unit]: readonly [name: FlameTraceName, unit: string],
  table: Readonly<Record<Name, Correlation<Input>>>,
  choice: Name | number,
  input: Input,
): number {
  return typeof choice === 'number'
    ? burning.recorder.stated(name, unit, choice)
    : burning.recorder.derived(name, unit, table[choice](input));
}

export function diameterRange({ diameter }: PoolFlame, min: number, max: number): ValidityRange {
  return { symbol: 'D', value: diameter, min, max, unit: 'm' };
}

/** m* = m″ / (ρ √(g D)). */
export function scaledBurningRate({ burning, burningRate, diameter }: PoolFlame): number {
  const value = burningRate() / (burning.airDensity() * Math.sqrt(GRAVITY * diameter));
  return burning.recorder.derived('scaledBurningRate', '', { value, formula: 'm* = m″ / (ρ √(g D))' });
}

/** u* = u / (g m″ D / ρ)^(1/3), and at least 1: a weaker wind leaves the flame as in still air. */
export function scaledWind({ burning, burningRate, diameter }: PoolFlame): number {
  const wind = burning.windSpeed();
  if (wind === 0) return 1;
  const value = Math.max(1, wind / Math.cbrt((GRAVITY * burningRate() * diameter) / burning.airDensity()));
  return burning.recorder.derived('scaledWind', '', { value, formula: 'u* = max(1, u / (g m″ D / ρ)^(1/3))' });
}

export function froude({ burning, diameter }: PoolFlame): number {
  return burning.recorder.derived('froude', '', {
    value: burning.windSpeed() ** 2 / (GRAVITY * diameter),
    formula: 'Fr = u² / (g D)',
  });
}

export function reynolds({ burning, diameter }: PoolFlame): number {
  return burning.recorder.derived('reynolds', '', {
    value: (burning.windSpeed() * diameter) / burning.airViscosity(),
    formula: 'Re = u D / ν',
  });
}
