import { CATALOGUE, catalogueFuel, namesOf } from '../../fires/fuels/catalogue.ts';
import { listOf, quoted, quotedList, type Text } from '../../text/language.ts';
import { folded, nearestNames } from '../../text/nearest.ts';
import type { Fault, Path } from '../problems.ts';
import { id } from '../schema/fields.ts';
import { isRecord, valueAt } from '../schema/navigation.ts';
import { itemsOf } from './reference-faults.ts';

/** Keys of a fire that say the same thing in two ways. */
const RIVALS: readonly (readonly [Path, Path])[] = [
  [['footprint'], ['spill']],
  [['mass'], ['volume']],
  [['spill', 'volume'], ['mass']],
  [['spill', 'volume'], ['volume']],
  [
    ['spill', 'volume'],
    ['spill', 'rate'],
  ],
  [
    ['spill', 'rate'],
    ['spill', 'depth'],
  ],
  [['spill', 'rate'], ['power']],
  [['burningRate'], ['power']],
  [['flameLength'], ['flameHeight']],
  [['storageHeight'], ['ridgeHeight']],
];

/** Unknown fuels, and keys that exclude or need each other. Like the other checks, these read raw data. */
export function fireFaults(data: unknown): Fault[] {
  return [...fuelFaults(data), ...itemsOf(data, ['fires']).flatMap((path) => keyFaults(valueAt(data, path), path))];
}

function keyFaults(fire: unknown, path: Path): Fault[] {
  const has = (...key: Path): boolean => valueAt(fire, key) !== undefined;
  const faults = RIVALS.filter((pair) => pair.every((key) => has(...key))).map(([one, other]) =>
    bothGiven(path, one, other),
  );
  const needs = (where: Path, keys: readonly string[]): void => {
    if (keys.some((key) => has(...where, key))) return;
    const names = listOf(
      keys.map((key) => `"${key}"`),
      'or',
    );
    faults.push({
      path: [...path, ...where, keys[0]],
      message: { en: `missing; expected ${names.en}`, fr: `absent ; attendu : ${names.fr}` },
    });
  };
  if (valueAt(fire, ['kind']) === 'pool') needs([], ['footprint', 'spill']);
  if (isRecord(valueAt(fire, ['spill']))) needs(['spill'], ['volume', 'rate']);
  if (has('flameCap')) needs([], ['storageHeight', 'ridgeHeight']);
  if (has('emissivePower') && Array.isArray(valueAt(fire, ['zones'])))
    faults.push(bothGiven(path, ['zones'], ['emissivePower']));
  return faults;
}

function bothGiven(path: Path, one: Path, other: Path): Fault {
  const [first, second] = [one, other].map((key) => quoted(key.join('.')));
  const message = {
    en: `got both ${first.en} and ${second.en}; expected one or the other`,
    fr: `reçu à la fois ${first.fr} et ${second.fr} ; attendu : l’un ou l’autre`,
  };
  return { path: [...path, ...other], inKey: true, message };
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
    if (['like', 'mixture'].every((key) => valueAt(data, [...fuel, key]) !== undefined))
      faults.push(bothGiven(fuel, ['like'], ['mixture']));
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
  for (const fire of itemsOf(data, ['fires'])) check([...fire, 'fuel']);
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
