import { folded } from '../../core/text/nearest.ts';
import { catalogueFuel } from './catalogue.ts';
import { mixtureOf, PROPERTY_NAMES, type FlameFamily, type Fuel, type FuelProperty } from './fuel.ts';

export interface StatedFuel extends Partial<Record<FuelProperty, number>> {
  readonly id: string;
  readonly like?: string;
  readonly mixture?: readonly { readonly fuel: string; readonly share: number }[];
  readonly family?: FlameFamily;
}

/** Finds a fuel by name: among the study's own, each of which may build on those before it, and then in the catalogue. */
export function fuelFinder(stated: readonly StatedFuel[]): (name: string) => Fuel {
  const own = new Map<string, Fuel>();
  const find = (name: string): Fuel => {
    const fuel = own.get(folded(name)) ?? catalogueFuel(name);
    if (!fuel) throw new RangeError(`Expected a known fuel, got "${name}".`);
    return fuel;
  };
  for (const each of stated) {
    const parts = each.mixture?.map(({ fuel, share }) => ({ fuel: { ...find(fuel), id: fuel }, share }));
    const model = parts ? mixtureOf(each.id, parts) : each.like === undefined ? undefined : find(each.like);
    const properties = { ...model?.properties };
    // A stated regression speed is meant to set the rate, and a stated family the smoke cover of a mixture.
    if (each.family && properties.smokeCover?.origin === 'derived') delete properties.smokeCover;
    if (each.regressionSpeed !== undefined) delete properties.burningRate;
    for (const name of PROPERTY_NAMES) {
      const value = each[name];
      if (value !== undefined) properties[name] = { value, origin: 'stated' };
    }
    const name = { en: each.id, fr: each.id };
    own.set(folded(each.id), {
      id: each.id,
      name,
      family: each.family ?? model?.family,
      properties,
      caveat: model?.caveat,
    });
  }
  return find;
}
