import { KELVIN } from '../../core/math/constants.ts';
import type { Text } from '../../core/text/language.ts';
import { isTraced, type TraceEntry } from '../../core/trace/entry.ts';
import type { Sourced } from '../../core/trace/recorder.ts';
import { FUEL_PROPERTIES, PROPERTY_NAMES, type FlameFamily, type Fuel, type FuelProperty } from '../fuels/fuel.ts';
import { FireError, type Weather } from './fire.ts';
import { FlameRecorder } from './recorder.ts';

/** In J/kg/K. */
const GAS_CONSTANT_OF_AIR = 287.05;
/** In Pa. */
const SEA_LEVEL_PRESSURE = 101_325;
const NO_FAMILY = {
  en: 'The fuel has no "family", so its flame is taken to be free of smoke, which can triple the flux. For an oil product, give it "family: sooty" under "fuels".',
  fr: 'Le combustible n’a pas de « family » : sa flamme est supposée sans fumée, ce qui peut tripler le flux. Pour un produit pétrolier, indiquez « family: sooty » dans « fuels ».',
};

/**
 * The fuel's properties that a fire may override. Its own `burningRate` is not one: that is the final rate, or a
 * correlation.
 */
export type StatedProperties = Partial<Record<Exclude<FuelProperty, 'burningRate' | 'extinction'>, number>>;

/** The values that a method uses unless the study or the fuel gives others. */
export interface MethodDefaults {
  readonly airDensity?: Sourced;
  readonly airViscosity?: Sourced;
  readonly windSpeed?: Sourced;
  readonly radiativeFraction?: Sourced;
}

/** What a fire may take from its fuel. */
export type FuelKey = FuelProperty | 'family';

/** The properties that a trace read from the fuel, and not from the fire itself. */
export function propertiesReadFromFuel(trace: readonly TraceEntry[], stated: StatedProperties): FuelKey[] {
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
    const ofFuel = this.fuel?.properties[name];
    const entryName = name === 'burningRate' ? 'fuelBurningRate' : name;
    if (stated !== undefined) return this.recorder.stated(entryName, unit, stated);
    if (ofFuel) {
      this.recordFuel();
      this.recorder.record({ name: entryName, unit, ...ofFuel });
      return ofFuel.value;
    }
    if (fallback) return this.recorder.statedOr(entryName, unit, undefined, fallback);
    throw new FireError({ code: 'missing-property', key: name, message: this.missing(name) });
  }

  /** A fuel with no family is taken as `light`. Most oil products are sooty, but assuming so would lower the flux. */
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

  /** η, the radiated share of the heat release rate. The last default, 0.35, is an assumption. */
  radiativeFraction(): number {
    return this.property('radiativeFraction', this.defaults.radiativeFraction ?? { value: 0.35, isAssumption: true });
  }

  windSpeed(): number {
    return this.recorder.statedOr('windSpeed', 'm/s', this.weather.windSpeed, this.defaults.windSpeed ?? { value: 0 });
  }

  /**
   * In kg/m³: as stated; else the method's, unless a pressure is stated; else the ideal gas law, ρ = p / (287.05 T).
   */
  airDensity(): number {
    const { density, pressure, temperature } = this.weather;
    const methodDefault = pressure === undefined ? this.defaults.airDensity : undefined;
    if (density !== undefined || methodDefault)
      return this.recorder.statedOr('airDensity', 'kg/m³', density, methodDefault ?? { value: NaN });
    const pascals = this.recorder.statedOr('pressure', 'Pa', pressure, { value: SEA_LEVEL_PRESSURE });
    const value = pascals / GAS_CONSTANT_OF_AIR / (temperature + KELVIN);
    return this.recorder.derived('airDensity', 'kg/m³', { value, formula: 'ρ = p / (287.05 T)' });
  }

  /** Kinematic, in m²/s. */
  airViscosity(): number {
    return this.recorder.statedOr(
      'airViscosity',
      'm²/s',
      this.weather.viscosity,
      this.defaults.airViscosity ?? { value: 1.5e-5, isAssumption: true },
    );
  }

  /** Puts the fuel first in the trace, once something is read from it. */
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
