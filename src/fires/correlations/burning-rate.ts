import type { Burning } from '../burning.ts';
import type { Derived } from '../ledger.ts';
import { SOURCES } from '../sources.ts';
import type { Correlation } from './correlation.ts';

export interface Surface {
  readonly burning: Burning;
  readonly diameter: number;
}

/** All in kg/m²/s. */
export const BURNING_RATES = {
  'size-effect': withSizeEffect,
  'large-pool': largePool,
  regression,
  gtdli,
} satisfies Record<string, Correlation<Surface>>;

/** Babrauskas: a small flame is thin, and sends less heat back to its fuel. Under 0.2 m convection takes over. */
function withSizeEffect(surface: Surface): Derived {
  const { burning, diameter } = surface;
  if (!burning.has('burningRate') || !burning.has('extinction')) return largePool(surface);
  const value = largePool(surface).value * (1 - Math.exp(-burning.property('extinction') * diameter));
  const range = { symbol: 'D', value: diameter, min: 0.2, max: 1000, unit: 'm' };
  return { value, formula: 'm″ = m″∞ (1 − exp(−kβ D))', source: SOURCES.yellowBook, range };
}

function largePool(surface: Surface): Derived {
  const { burning } = surface;
  if (!burning.has('burningRate') && burning.has('regressionSpeed')) return regression(surface);
  const { caveat, properties } = burning.fuel ?? {};
  if (caveat && properties?.burningRate?.origin === 'catalogue')
    burning.ledger.warn('low-burning-rate', 'fuel', caveat);
  return { value: burning.property('burningRate'), formula: 'm″ = m″∞' };
}

function regression({ burning }: Surface): Derived {
  const value = burning.property('density') * burning.property('regressionSpeed');
  return { value, formula: 'm″ = ρf v', source: SOURCES.storeStudy };
}

/** One flat rate for liquid hydrocarbons and one for alcohols. It has none for other fuels, nor does it replace a stated one. */
function gtdli(surface: Surface): Derived {
  const { burning } = surface;
  const isFromCatalogue = burning.fuel?.properties.burningRate?.origin === 'catalogue';
  const value = isFromCatalogue
    ? { sooty: 0.055, alcohol: 0.025, light: undefined, methane: undefined }[burning.family()]
    : undefined;
  return value
    ? { value, formula: `m″ = ${value}`, source: SOURCES.gtdli, isAssumption: true }
    : withSizeEffect(surface);
}
