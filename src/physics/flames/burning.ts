import { KELVIN } from '../../core/math/constants.ts';
import type { Text } from '../../core/text/language.ts';
import { isTraced, type TraceEntry } from '../../core/trace/entry.ts';
import type { Sourced } from '../../core/trace/recorder.ts';
import { FUEL_PROPERTIES, PROPERTY_NAMES, type FlameFamily, type Fuel, type FuelProperty } from '../fuels/fuel.ts';
import { FireError, type Weather } from './fire.ts';
import { FlameRecorder } from './recorder.ts';

export const GRAVITY = 9.81;
const GAS_CONSTANT_OF_AIR = 287.05;
const SEA_LEVEL = 101_325;
const NO_FAMILY = {
  en: 'The fuel has no "family", so its flame is taken to be free of smoke, which can triple the flux. For an oil product, give it "family: sooty" under "fuels".',
  fr: 'Le combustible n’a pas de « family » : sa flamme est supposée sans fumée, ce qui peut tripler le flux. Pour un produit pétrolier, indiquez « family: sooty » dans « fuels ».',
};

/** A fire's own word on its fuel's properties; its `burningRate` is the final one, and may name a correlation. */
export type StatedProperties = Partial<Record<Exclude<FuelProperty, 'burningRate' | 'extinction'>, number>>;

/** What a method takes for granted unless the study or the fuel says otherwise. */
export interface MethodDefaults {
  readonly airDensity?: Sourced;
  readonly airViscosity?: Sourced;
  readonly windSpeed?: Sourced;
  readonly radiativeFraction?: Sourced;
}

/** What a fire may take from its fuel. */
export type FuelKey = FuelProperty | 'family';

/** What a trace shows to have been asked of a fuel: the figures that the fire does not state in its place. */
export function askedOfFuel(trace: readonly TraceEntry[], stated: StatedProperties): FuelKey[] {
  return [...PROPERTY_NAMES, 'family' as const].filter((name) =>
    name === 'burningRate'
      ? isTraced(trace, 'fuelBurningRate')
      : isTraced(trace, name) && Reflect.get(stated, name) === undefined,
  );
}

/** A fuel burning in some weather. Each input is entered in the recorder when a formula first asks for it. */
export class BurningFuel {
  readonly recorder = new FlameRecorder();

  constructor(
    readonly fuel: Fuel | undefined,
    private readonly stated: StatedProperties,
    readonly weather: Weather,
    private readonly defaults: MethodDefaults,
  ) {}

  has(name: FuelProperty): boolean {
    return this.statedValue(name) !== undefined || this.fuel?.properties[name] !== undefined;
  }

  /** Whether the fire itself states it. */
  states(name: FuelProperty): boolean {
    return this.statedValue(name) !== undefined;
  }

  /** From the fire, else its fuel, else a fallback; or else an error that says where to state it. */
  property(name: FuelProperty, fallback?: Sourced): number {
    const { unit } = FUEL_PROPERTIES[name];
    const stated = this.statedValue(name);
    const known = this.fuel?.properties[name];
    const entryName = name === 'burningRate' ? 'fuelBurningRate' : name;
    if (stated !== undefined) return this.recorder.stated(entryName, unit, stated);
    if (known) {
      this.recordFuel();
      this.recorder.record({ name: entryName, unit, ...known });
      return known.value;
    }
    if (fallback) return this.recorder.statedOr(entryName, unit, undefined, fallback);
    throw new FireError({ code: 'missing-property', key: name, message: this.missing(name) });
  }

  /** Most products of a depot are sooty, but that lowers the flux, so an unknown fuel is not taken to be. */
  family(): FlameFamily {
    const family = this.fuel?.family;
    this.recordFuel();
    if (!family) this.recorder.warn('no-family', 'fuel', NO_FAMILY);
    const origin = family ? 'catalogue' : 'default';
    this.recorder.record({
      name: 'family',
      value: family ?? 'light',
      unit: '',
      origin,
      isAssumption: !family || undefined,
    });
    return family ?? 'light';
  }

  radiativeFraction(): number {
    return this.property('radiativeFraction', this.defaults.radiativeFraction ?? { value: 0.35, isAssumption: true });
  }

  windSpeed(): number {
    return this.recorder.statedOr('windSpeed', 'm/s', this.weather.windSpeed, this.defaults.windSpeed ?? { value: 0 });
  }

  airDensity(): number {
    const { density, pressure, temperature } = this.weather;
    const usual = pressure === undefined ? this.defaults.airDensity : undefined;
    if (density !== undefined || usual)
      return this.recorder.statedOr('airDensity', 'kg/m³', density, usual ?? { value: NaN });
    const pascals = this.recorder.statedOr('pressure', 'Pa', pressure, { value: SEA_LEVEL });
    const value = pascals / GAS_CONSTANT_OF_AIR / (temperature + KELVIN);
    return this.recorder.derived('airDensity', 'kg/m³', { value, formula: 'ρ = p / (287.05 T)' });
  }

  airViscosity(): number {
    return this.recorder.statedOr(
      'airViscosity',
      'm²/s',
      this.weather.viscosity,
      this.defaults.airViscosity ?? { value: 1.5e-5, isAssumption: true },
    );
  }

  /** It heads the trace, once something is read from it. */
  private recordFuel(): void {
    if (this.fuel && !isTraced(this.recorder.trace, 'fuel'))
      this.recorder.trace.unshift({ name: 'fuel', value: this.fuel.id, unit: '', origin: 'stated' });
  }

  private statedValue(name: FuelProperty): number | undefined {
    return name === 'burningRate' || name === 'extinction' ? undefined : this.stated[name];
  }

  private missing(key: FuelProperty): Text {
    const { name, unit } = FUEL_PROPERTIES[key];
    if (!this.fuel) {
      return {
        en: `the ${name.en} is needed; expected a "fuel", or "${key}" in ${unit} on this fire`,
        fr: `il manque la valeur « ${name.fr} » ; attendu : un « fuel », ou « ${key} » en ${unit} sur ce foyer`,
      };
    }
    return {
      en: `the fuel "${this.fuel.id}" has no ${name.en}; expected "${key}" in ${unit}, on this fire or on a fuel under "fuels"`,
      fr: `le combustible « ${this.fuel.id} » n’a pas de ${name.fr} ; attendu : « ${key} » en ${unit}, sur ce foyer ou sur un combustible de « fuels »`,
    };
  }
}
