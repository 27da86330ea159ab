import { perimeterOf } from '../../core/geometry/ring.ts';
import { polygonOf, surfaceOf, type Shape } from '../../core/geometry/shape.ts';
import type { BurningFuel, StatedProperties } from './burning.ts';
import { BURNING_RATES } from './correlations/burning-rate.ts';
import { applyCorrelation, type PoolFlame } from './correlations/correlation.ts';
import { DIAMETERS, type PoolOutline } from './correlations/diameter.ts';
import type { Method } from './methods.ts';

/** What any fire with a fuel may state about its burning surface. */
export interface StatedBed extends StatedProperties {
  readonly diameter?: Method['diameter'] | number;
  readonly burningRate?: Method['burningRate'] | number;
  readonly power?: number;
  /** The quantity that burns: kg, or m³. */
  readonly mass?: number;
  readonly volume?: number;
}

export interface FuelBed extends PoolFlame {
  /** The heat release rate, in kW; null if the study lacks its inputs. */
  readonly knownPower: () => number | null;
  /** In s; null if the study states neither a mass nor a volume. */
  readonly duration: () => number | null;
}

export interface BedLayout {
  readonly shape: Shape;
  /** The part of the footprint that tanks take up, in m². */
  readonly covered?: number;
  /** The share of the floor in use. */
  readonly floorShare?: number;
}

/**
 * The burning surface: its size, burning rate, heat release rate Q = m″ ΔHc S and duration t = M / (m″ S).
 * Q in kW, m″ in kg/m²/s, ΔHc in kJ/kg, S in m², M in kg and t in s. A stated Q sets m″ instead.
 */
export function fuelBed(
  burning: BurningFuel,
  stated: StatedBed,
  method: Pick<Method, 'diameter' | 'burningRate'>,
  layout: BedLayout,
): FuelBed {
  const { recorder } = burning;
  const outline = outlineOf(burning, layout);
  const { area } = outline;
  const diameter = applyCorrelation(burning, ['diameter', 'm'], DIAMETERS, stated.diameter ?? method.diameter, outline);
  // In kJ/kg.
  const heat = (): number => 1000 * burning.property('heatOfCombustion');

  const fuelRate = (): number =>
    applyCorrelation(burning, ['burningRate', 'kg/m²/s'], BURNING_RATES, stated.burningRate ?? method.burningRate, {
      burning,
      diameter,
    });
  const burningRate = once((): number => {
    if (stated.power !== undefined) {
      return recorder.derived('burningRate', 'kg/m²/s', {
        value: power() / area / heat(),
        formula: 'm″ = Q / (S ΔHc)',
      });
    }
    if (layout.floorShare === undefined) return fuelRate();
    const value = fuelRate() * recorder.stated('floorShare', '', layout.floorShare);
    return recorder.derived('floorBurningRate', 'kg/m²/s', { value, formula: 'm″ ← f m″' });
  });
  const power = once((): number =>
    stated.power === undefined
      ? recorder.derived('power', 'kW', { value: burningRate() * heat() * area, formula: 'Q = m″ ΔHc S' })
      : recorder.stated('power', 'kW', stated.power),
  );

  const hasRate =
    typeof stated.burningRate === 'number' || burning.has('burningRate') || burning.has('regressionSpeed');
  return {
    burning,
    area,
    diameter,
    burningRate,
    power,
    knownPower: () => (stated.power !== undefined || (hasRate && burning.has('heatOfCombustion')) ? power() : null),
    duration: () => {
      const mass = massOf(burning, stated);
      return mass === null
        ? null
        : recorder.derived('duration', 's', { value: mass / (burningRate() * area), formula: 't = M / (m″ S)' });
    },
  };
}

function massOf(burning: BurningFuel, { mass, volume }: StatedBed): number | null {
  const { recorder } = burning;
  if (volume === undefined) return mass === undefined ? null : recorder.stated('mass', 'kg', mass);
  return recorder.derived('mass', 'kg', {
    value: recorder.stated('volume', 'm³', volume) * burning.property('density'),
    formula: 'M = ρf V',
  });
}

function outlineOf({ recorder }: BurningFuel, { shape, covered = 0 }: BedLayout): PoolOutline {
  const grossArea = surfaceOf(shape);
  const perimeter = shape.kind === 'circle' ? 2 * Math.PI * shape.radius : perimeterOf(polygonOf(shape)[0]);
  recorder.record({ name: 'area', value: grossArea, unit: 'm²', origin: 'derived' });
  if (covered > 0)
    recorder.derived('burningArea', 'm²', {
      value: grossArea - covered,
      formula: `S = ${grossArea.toFixed(1)} − ${covered.toFixed(1)}`,
    });
  recorder.record({ name: 'perimeter', value: perimeter, unit: 'm', origin: 'derived' });
  // The rectangle with the same area and perimeter. An outline rounder than a square has none, and counts as a square.
  const spread = Math.sqrt(Math.max(0, perimeter ** 2 / 16 - grossArea));
  const length = perimeter / 4 + spread;
  const width = perimeter / 4 - spread;
  if (spread > 0) recorder.record({ name: 'elongation', value: length / width, unit: '', origin: 'derived' });
  return { area: grossArea - covered, perimeter, length, width };
}

function once(compute: () => number): () => number {
  let value: number | undefined;
  return () => (value ??= compute());
}
