import type { Fault, Path } from '../../core/problems.ts';
import { id } from '../../core/schema/fields.ts';
import { KeyChecks } from '../../core/schema/key-checks.ts';
import { itemsOf, valueAt } from '../../core/schema/navigation.ts';
import { quoted, quotedList, type Text } from '../../core/text/language.ts';
import { folded, nearestNames } from '../../core/text/nearest.ts';
import { CATALOGUE, catalogueFuel, fuelNamesOf } from '../../physics/fuels/catalogue.ts';

/** Unknown fuels, and fuels that are described twice. `uses` are where the fires name one. */
export function fuelFaults(data: unknown, uses: readonly Path[]): Fault[] {
  const studyFuels = new Map<string, string>();
  const faults: Fault[] = [];
  const check = (path: Path): void => {
    const name = id.safeParse(valueAt(data, path)).data;
    if (name !== undefined && !studyFuels.has(folded(name)) && !catalogueFuel(name))
      faults.push({ path, message: unknownFuel(name, [...studyFuels.values()]) });
  };
  for (const fuel of itemsOf(data, ['fuels'])) {
    [[...fuel, 'like'], ...itemsOf(data, [...fuel, 'mixture']).map((part) => [...part, 'fuel'])].forEach(check);
    faults.push(...new KeyChecks(data, fuel).atMostOneOf('like', 'mixture').faults);
    const name = id.safeParse(valueAt(data, [...fuel, 'id'])).data;
    if (name === undefined) continue;
    const { en, fr } = quoted(name);
    const duplicate = {
      en: `${en} is already a fuel of this study; expected each to be different`,
      fr: `${fr} est déjà un combustible de l’étude ; attendu : des noms tous différents`,
    };
    if (studyFuels.has(folded(name))) faults.push({ path: [...fuel, 'id'], message: duplicate });
    studyFuels.set(folded(name), name);
  }
  uses.forEach(check);
  return faults;
}

export function unknownFuel(name: string, studyFuels: readonly string[]): Text {
  const nearest = nearestNames(name, [...studyFuels, ...CATALOGUE.flatMap(fuelNamesOf)], 3);
  const { en, fr } = quotedList(nearest, 'or');
  return {
    en: `unknown fuel ${quoted(name).en}; ${en ? `did you mean ${en}? See` : 'see'} "brasier fuels", or describe it earlier under "fuels"`,
    fr: `combustible inconnu ${quoted(name).fr} ; ${fr ? `vouliez-vous dire ${fr} ? Voyez` : 'voyez'} « brasier fuels », ou décrivez-le plus haut dans « fuels »`,
  };
}
