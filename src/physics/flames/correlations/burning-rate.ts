import { measure } from '../../../core/text/numbers.ts';
import type { Derived } from '../../../core/trace/recorder.ts';
import { SOURCES } from '../../sources.ts';
import type { BurningFuel } from '../burning.ts';
import type { Correlation } from './correlation.ts';

export interface BurningSurface {
  readonly burning: BurningFuel;
  readonly diameter: number;
}

/** All in kg/m²/s. */
export const BURNING_RATES = {
  'size-effect': withSizeEffect,
  'large-pool': largePool,
  regression,
  gtdli,
} satisfies Record<string, Correlation<BurningSurface>>;

/** Babrauskas: a small flame is thin, and sends less heat back to its fuel. Under 0.2 m convection takes over. */
function withSizeEffect(surface: BurningSurface): Derived {
  const { burning, diameter } = surface;
  if (burnsByRegression(burning) || !burning.has('burningRate') || !burning.has('extinction'))
    return largePool(surface);
  const value = largePool(surface).value * (1 - Math.exp(-burning.property('extinction') * diameter));
  const range = { symbol: 'D', value: diameter, min: 0.2, max: 1000, unit: 'm' };
  return { value, formula: 'm″ = m″∞ (1 − exp(−kβ D))', source: SOURCES.yellowBook, range };
}

function burnsByRegression(burning: BurningFuel): boolean {
  return burning.states('regressionSpeed') || (!burning.has('burningRate') && burning.has('regressionSpeed'));
}

function largePool(surface: BurningSurface): Derived {
  const { burning } = surface;
  if (burnsByRegression(burning)) return regression(surface);
  const { caveat, properties } = burning.fuel ?? {};
  if (caveat && properties?.burningRate?.origin === 'catalogue')
    burning.recorder.warn('low-burning-rate', 'fuel', caveat);
  return { value: burning.property('burningRate'), formula: 'm″ = m″∞' };
}

function regression({ burning }: BurningSurface): Derived {
  const value = burning.property('density') * burning.property('regressionSpeed');
  return { value, formula: 'm″ = ρf v', source: SOURCES.storeStudy };
}

/** One flat rate for liquid hydrocarbons and one for alcohols. It has none for other fuels, nor does it replace a stated one. */
function gtdli(surface: BurningSurface): Derived {
  const { burning } = surface;
  const own = burning.fuel?.properties.burningRate;
  const isFromCatalogue = own?.origin === 'catalogue' && !burnsByRegression(burning);
  const value = isFromCatalogue
    ? { sooty: 0.055, alcohol: 0.025, light: undefined, methane: undefined }[burning.family()]
    : undefined;
  if (value && own && own.value > value) {
    const flat = measure(value, 'kg/m²/s');
    const known = measure(own.value, 'kg/m²/s');
    burning.recorder.warn('low-burning-rate', 'burningRate', {
      en: `The flat rate of "gtdli", ${flat.en}, is under this fuel's ${known.en}, which shortens the distances.`,
      fr: `Le taux forfaitaire de « gtdli », ${flat.fr}, est inférieur aux ${known.fr} de ce combustible, ce qui raccourcit les distances.`,
    });
  }
  return value
    ? { value, formula: `m″ = ${value}`, source: SOURCES.gtdli, isAssumption: true }
    : withSizeEffect(surface);
}
