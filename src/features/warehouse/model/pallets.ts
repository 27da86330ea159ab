import { sumOf } from '../../../core/math/lists.ts';
import { quoted } from '../../../core/text/language.ts';
import { FUEL_PROPERTIES, mixtureOf, type Fuel, type FuelProperty } from '../../../physics/fuels/fuel.ts';
import { inertHeatOf } from '../../../physics/fuels/inert.ts';
import type { CellRecorder } from './recorder.ts';
import { refusal } from './refusal.ts';

/** In kW and s, for the usual size, as French practice is believed to take them; and the nearest fuel of the catalogue. */
export const TYPICAL_PALLETS = {
  '1510': { power: 1525, duration: 2700, like: 'wood' },
  '1511': { power: 1300, duration: 2700, like: 'wood' },
  '2662': { power: 1875, duration: 2700, like: 'polyethylene' },
} as const;
export const DEFAULT_PALLET = { length: 1.2, width: 0.8, height: 1.5 } as const;

/** Inert goods drain or fall away before they have taken all the heat. */
const MAX_ABSORBED = 0.5;

export interface StatedPallet {
  readonly type?: keyof typeof TYPICAL_PALLETS;
  readonly power?: number;
  readonly duration?: number;
  readonly mass?: number;
  readonly composition?: readonly { readonly material: string; readonly share: number }[];
  readonly length?: number;
  readonly width?: number;
  readonly height?: number;
}

/** In m², m, kW and s. */
export interface Pallet {
  readonly area: number;
  readonly height: number;
  readonly power: number;
  readonly duration: number;
  /** What stands for it in the flat-rate method. */
  readonly fuel: Fuel;
}

export function palletOf(
  stated: StatedPallet,
  findFuel: (name: string) => Fuel,
  key: string,
  recorder: CellRecorder,
): Pallet {
  const [length, width, height] = (['length', 'width', 'height'] as const).map((name) =>
    recorder.statedOr(`pallet.${name}`, 'm', stated[name], { value: DEFAULT_PALLET[name] }),
  );
  const size = { area: length * width, height };
  if (stated.composition) {
    const surface = recorder.derived('pallet.surface', 'm²', {
      value: length * width + 2 * (length + width) * height,
      formula: 'A = a b + 2 (a + b) c',
    });
    return { ...size, ...madeUp(stated, surface, findFuel, key, recorder) };
  }
  if (!stated.type) {
    const power = recorder.stated('pallet.power', 'kW', stated.power ?? 0);
    return {
      ...size,
      power,
      duration: recorder.stated('pallet.duration', 's', stated.duration ?? 0),
      fuel: findFuel('wood'),
    };
  }
  const typical = TYPICAL_PALLETS[stated.type];
  const usual = DEFAULT_PALLET.length * DEFAULT_PALLET.width * DEFAULT_PALLET.height;
  const power = recorder.derived('pallet.power', 'kW', {
    value: (typical.power * size.area * height) / usual,
    formula: `${typical.power} a b c / ${usual.toFixed(2)}`,
    isAssumption: true,
  });
  const duration = recorder.statedOr('pallet.duration', 's', undefined, {
    value: typical.duration,
    isAssumption: true,
  });
  return { ...size, power, duration, fuel: findFuel(typical.like) };
}

/** A property that a fuel must have. */
export function needed(fuel: Fuel, name: FuelProperty, key: string): number {
  const value = fuel.properties[name]?.value;
  if (value !== undefined) return value;
  const { en, fr } = quoted(fuel.id);
  const what = FUEL_PROPERTIES[name].name;
  throw refusal(
    key,
    { en: `the fuel ${en} has no ${what.en}`, fr: `le combustible ${fr} n’a pas de ${what.fr}` },
    { en: `"${name}" for it under "fuels"`, fr: `son « ${name} » dans « fuels »` },
  );
}

/** Its sides and its top burn at the mean rate of its fuels, and the inert goods take some of the heat. */
function madeUp(
  { mass = 0, composition = [] }: StatedPallet,
  surface: number,
  findFuel: (name: string) => Fuel,
  key: string,
  recorder: CellRecorder,
): Pick<Pallet, 'power' | 'duration' | 'fuel'> {
  const kilograms = recorder.stated('mass', 'kg', mass) / sumOf(composition, ({ share }) => share);
  const parts = composition.flatMap(({ material, share }, index) => {
    if (inertHeatOf(material) !== undefined) return [];
    const fuel = findFuel(material);
    for (const name of ['burningRate', 'heatOfCombustion'] as const)
      needed(fuel, name, `${key}.composition[${index}].material`);
    return [{ fuel, share }];
  });
  if (parts.length === 0)
    throw refusal(
      `${key}.composition`,
      { en: 'nothing in it burns', fr: 'rien n’y brûle' },
      { en: 'at least one fuel', fr: 'au moins un combustible' },
    );
  const fuel = mixtureOf(parts.map((part) => part.fuel.id).join(' + '), parts);
  const [rate, heat] = (['burningRate', 'heatOfCombustion'] as const).map((name) => {
    const value = needed(fuel, name, key);
    recorder.record({ name, unit: FUEL_PROPERTIES[name].unit, origin: 'derived', value, ...fuel.properties[name] });
    return value;
  });
  const fuelMass = recorder.derived('pallet.fuelMass', 'kg', {
    value: kilograms * sumOf(parts, ({ share }) => share),
    formula: 'Mf',
  });
  const taken = kilograms * sumOf(composition, ({ material, share }) => share * (inertHeatOf(material) ?? 0));
  const absorbed = Math.min(taken, MAX_ABSORBED * fuelMass * heat);
  if (taken > 0)
    recorder.derived('pallet.absorbed', 'MJ', {
      value: absorbed,
      formula: `Wi = min(Σ mi qi, ${MAX_ABSORBED} Mf ΔHc)`,
      isAssumption: true,
    });
  const duration = recorder.derived('pallet.duration', 's', {
    value: fuelMass / (rate * surface),
    formula: 't = Mf / (m″ A)',
    isAssumption: true,
  });
  const power = recorder.derived('pallet.power', 'kW', {
    value: (1000 * (fuelMass * heat - absorbed)) / duration,
    formula: `1000 (Mf ΔHc${taken > 0 ? ' − Wi' : ''}) / t`,
  });
  return { power, duration, fuel };
}
