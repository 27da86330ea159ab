import { CATALOGUE, catalogueFuel, namesOf } from '../../physics/fuels/catalogue.ts';
import { quoted, quotedList, type Text } from '../../core/text/language.ts';
import { folded, nearestNames } from '../../core/text/nearest.ts';
import type { Fault, Path } from '../../core/problems.ts';
import { id } from '../../core/schema/fields.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import { Keys } from '../../core/schema/key-checks.ts';
import { cellFaults, fuelsOfCell } from '../../features/warehouse/validate.ts';
import { itemsOf } from '../../study/reading/reference-faults.ts';

/** Keys of a fire that say the same thing in two ways. */
const RIVALS = [
  ['footprint', 'spill'],
  ['mass', 'volume'],
  ['spill.volume', 'mass'],
  ['spill.volume', 'volume'],
  ['spill.volume', 'spill.rate'],
  ['spill.rate', 'spill.depth'],
  ['spill.rate', 'power'],
  ['burningRate', 'power'],
  ['flameLength', 'flameHeight'],
  ['storageHeight', 'ridgeHeight'],
];

/** Unknown fuels, and keys that exclude or need each other. Like the other checks, these read raw data. */
export function fireFaults(data: unknown): Fault[] {
  return [...fuelFaults(data), ...itemsOf(data, ['fires']).flatMap((path) => keyFaults(data, path))];
}

function keyFaults(data: unknown, path: Path): Fault[] {
  if (valueAt(data, [...path, 'kind']) === 'warehouse') return cellFaults(data, path);
  const keys = new Keys(data, path);
  for (const pair of RIVALS) keys.rivals(...pair);
  if (valueAt(data, [...path, 'kind']) === 'pool') keys.needs(['footprint', 'spill']);
  if (keys.has('flameCap')) keys.needs(['storageHeight', 'ridgeHeight']);
  if (Array.isArray(valueAt(data, [...path, 'zones']))) keys.rivals('zones', 'emissivePower');
  return [...keys.faults, ...new Keys(data, [...path, 'spill']).needs(['volume', 'rate']).faults];
}

function fuelFaults(data: unknown): Fault[] {
  const own = new Map<string, string>();
  const faults: Fault[] = [];
  const check = (path: Path): void => {
    const name = id.safeParse(valueAt(data, path)).data;
    if (name !== undefined && !own.has(folded(name)) && !catalogueFuel(name))
      faults.push({ path, message: unknownFuel(name, [...own.values()]) });
  };
  for (const fuel of itemsOf(data, ['fuels'])) {
    [[...fuel, 'like'], ...itemsOf(data, [...fuel, 'mixture']).map((part) => [...part, 'fuel'])].forEach(check);
    faults.push(...new Keys(data, fuel).rivals('like', 'mixture').faults);
    const name = id.safeParse(valueAt(data, [...fuel, 'id'])).data;
    if (name === undefined) continue;
    const { en, fr } = quoted(name);
    const twice = {
      en: `${en} is already a fuel of this study; expected each to be different`,
      fr: `${fr} est déjà un combustible de l’étude ; attendu : des noms tous différents`,
    };
    if (own.has(folded(name))) faults.push({ path: [...fuel, 'id'], message: twice });
    own.set(folded(name), name);
  }
  for (const fire of itemsOf(data, ['fires'])) [[...fire, 'fuel'], ...fuelsOfCell(data, fire)].forEach(check);
  return faults;
}

export function unknownFuel(name: string, own: readonly string[]): Text {
  const nearest = nearestNames(name, [...own, ...CATALOGUE.flatMap(namesOf)], 3);
  const { en, fr } = quotedList(nearest, 'or');
  return {
    en: `unknown fuel ${quoted(name).en}; ${en ? `did you mean ${en}? See` : 'see'} "brasier fuels", or describe it earlier under "fuels"`,
    fr: `combustible inconnu ${quoted(name).fr} ; ${fr ? `vouliez-vous dire ${fr} ? Voyez` : 'voyez'} « brasier fuels », ou décrivez-le plus haut dans « fuels »`,
  };
}
