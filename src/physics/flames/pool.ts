import type { Shape } from '../../core/geometry/shape.ts';
import { bisect } from '../../core/math/search.ts';
import type { Fuel } from '../fuels/fuel.ts';
import { BurningFuel } from './burning.ts';
import type { FireModel, FlameBase, Weather } from './fire.ts';
import { fuelBed, type StatedBed } from './fuel-bed.ts';
import { DEFAULT_POOL_METHOD, POOL_METHODS, type Method } from './methods.ts';
import type { FlameRecorder } from './recorder.ts';
import { solidFlame, type StatedFlame } from './solid-flame.ts';

export interface StatedSpill {
  readonly x: number;
  readonly y: number;
  /** In m³, spread to `depth`, in m. */
  readonly volume?: number;
  readonly depth?: number;
  /** Of a leak, in kg/s, in place of a volume. */
  readonly rate?: number;
}

export interface StatedPool extends StatedFlame {
  readonly method?: keyof typeof POOL_METHODS;
  readonly spill?: StatedSpill;
}

/** Of a spill, in m. */
export const DEFAULT_DEPTH = 0.01;
/** In m. */
const MAX_SPILL_DIAMETER = 5000;

/** A pool fire: a spill, a tank's roof, or a bund less the area that its tanks cover, in m². */
export function poolFire(
  flameBase: FlameBase,
  stated: StatedPool,
  fuel: Fuel | undefined,
  weather: Weather,
  covered = 0,
): FireModel {
  const name = stated.method ?? DEFAULT_POOL_METHOD;
  const method: Method = POOL_METHODS[name];
  const burning = new BurningFuel(fuel, stated, weather, method);
  recordMethod(burning.recorder, name, method, stated.method !== undefined);
  const { spill } = stated;
  if (spill) recordSpill(burning.recorder, spill, flameBase.shape);
  const quantity = spill?.volume === undefined ? {} : { volume: spill.volume };
  const bed = fuelBed(burning, { ...stated, ...quantity }, method, { shape: flameBase.shape, covered });
  // The size of a leak's pool comes from its burning rate, whatever else is stated.
  if (spill?.rate !== undefined) bed.burningRate();
  return { ...solidFlame(flameBase, bed, stated, method), method: name };
}

export function recordMethod(
  recorder: FlameRecorder,
  name: string,
  { isUnconfirmed }: Method,
  isStated: boolean,
): void {
  recorder.record({
    name: 'method',
    value: name,
    unit: '',
    origin: isStated ? 'stated' : 'default',
    isAssumption: isUnconfirmed,
  });
  if (!isUnconfirmed) return;
  recorder.warn('unconfirmed-method', 'method', {
    en: `The guide behind the method "${name}" could not be consulted: its choices are assumptions, to be checked against the guide.`,
    fr: `Le guide de la méthode « ${name} » n’a pas pu être consulté : ses choix sont des hypothèses, à vérifier dans le guide.`,
  });
}

/**
 * The disc that a spill covers: a volume spread evenly, V = e π D² / 4; or the pool that burns as fast as a leak feeds
 * it, ṁ = m″ π D² / 4. V in m³, e and D in m, ṁ in kg/s and m″ in kg/m²/s.
 */
export function spillShape(spill: StatedSpill, stated: StatedPool, fuel: Fuel | undefined, weather: Weather): Shape {
  const disc = (diameter: number): Shape => ({ kind: 'circle', centre: [spill.x, spill.y], radius: diameter / 2 });
  const { volume = 0, depth = DEFAULT_DEPTH, rate } = spill;
  if (rate === undefined) return disc(Math.sqrt((4 * volume) / depth / Math.PI));
  const method: Method = POOL_METHODS[stated.method ?? DEFAULT_POOL_METHOD];
  const surface: StatedBed = { ...stated, diameter: 'area' };
  const massLossRate = (diameter: number): number => {
    const bed = fuelBed(new BurningFuel(fuel, stated, weather, method), surface, method, { shape: disc(diameter) });
    return bed.burningRate() * bed.area;
  };
  return disc(bisect((diameter) => massLossRate(diameter) < rate, 0.01, MAX_SPILL_DIAMETER, 1e-7));
}

function recordSpill(recorder: FlameRecorder, { volume, depth, rate }: StatedSpill, shape: Shape): void {
  const value = shape.kind === 'circle' ? 2 * shape.radius : NaN;
  if (rate !== undefined) {
    recorder.stated('leakRate', 'kg/s', rate);
    recorder.derived('spillDiameter', 'm', { value, formula: 'ṁ = m″ π D² / 4' });
    return;
  }
  recorder.stated('volume', 'm³', volume ?? 0);
  recorder.statedOr('depth', 'm', depth, { value: DEFAULT_DEPTH, isAssumption: true });
  recorder.derived('spillDiameter', 'm', { value, formula: 'V = e π D² / 4' });
}
