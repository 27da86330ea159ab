import { measure } from '../../core/text/numbers.ts';
import type { Fuel } from '../fuels/fuel.ts';
import { SOURCES } from '../sources.ts';
import { BurningFuel } from './burning.ts';
import type { FireModel, FlameBase, Weather } from './fire.ts';
import { fuelBed } from './fuel-bed.ts';
import { DEFAULT_STOCK_METHOD, STOCK_METHODS, type Method } from './methods.ts';
import { recordMethod } from './pool.ts';
import type { FlameRecorder } from './recorder.ts';
import { solidFlame, type StatedFlame } from './solid-flame.ts';

export interface StatedStock extends StatedFlame {
  readonly method?: keyof typeof STOCK_METHODS;
  readonly floorShare?: number;
  readonly storageHeight?: number;
  readonly ridgeHeight?: number;
  readonly flameCap?: number;
}

/** The flame is at most this many times the height of the stock, or of the ridge. */
export const FLAME_CAPS = {
  storageHeight: { value: 1.5, source: SOURCES.storeStudy },
  ridgeHeight: { value: 3, source: SOURCES.fluTherm },
} as const;

/** A fire of solid goods, which burn all at once at a constant rate. */
export function stockFire(
  flameBase: FlameBase,
  stated: StatedStock,
  fuel: Fuel | undefined,
  weather: Weather,
): FireModel {
  const name = stated.method ?? DEFAULT_STOCK_METHOD;
  const method: Method = STOCK_METHODS[name];
  const burning = new BurningFuel(fuel, stated, weather, method);
  recordMethod(burning.recorder, name, method, stated.method !== undefined);
  const bed = fuelBed(burning, stated, method, { shape: flameBase.shape, floorShare: stated.floorShare });
  const flame = solidFlame(flameBase, bed, stated, method, (length) => capped(length, stated, burning.recorder));
  if (flame.flameHeight < (stated.storageHeight ?? 0)) {
    const { en, fr } = measure(flame.flameHeight, 'm', 1);
    burning.recorder.warn('flame-under-stock', 'storageHeight', {
      en: `The flame, ${en} from the floor, is lower than the stock, so a wall may seem to hide a fire that it does not. State "flameHeight".`,
      fr: `La flamme, de ${fr} depuis le sol, est plus basse que le stockage : un mur peut sembler masquer un feu qu’il ne masque pas. Indiquez « flameHeight ».`,
    });
  }
  return { ...flame, method: name };
}

/** The flame cap: min(L, k h), in m, where h is the ridge height if it is stated, and else the storage height. */
function capped(length: number, stated: StatedStock, recorder: FlameRecorder): number {
  const key = stated.ridgeHeight === undefined ? 'storageHeight' : 'ridgeHeight';
  const height = stated[key];
  if (height === undefined) return length;
  const cap = recorder.stated(key, 'm', height) * recorder.statedOr('flameCap', '', stated.flameCap, FLAME_CAPS[key]);
  if (cap < length && stated.flameCap === undefined) {
    const low = measure(cap, 'm', 2);
    const high = measure(length, 'm', 1);
    recorder.warn('flame-capped', 'flameCap', {
      en: `The default cap holds the flame to ${low.en}, where the correlation gives ${high.en}. Practice varies from 1.5 times the stock to 3 times the ridge: state "flameCap" and justify it.`,
      fr: `Le plafond par défaut limite la flamme à ${low.fr}, quand la corrélation donne ${high.fr}. La pratique va de 1,5 fois le stockage à 3 fois le faîtage : indiquez « flameCap » et justifiez-le.`,
    });
  }
  return recorder.derived('cappedLength', 'm', { value: Math.min(length, cap), formula: 'min(L, k h)' });
}
