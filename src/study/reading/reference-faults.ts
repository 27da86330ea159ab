import { quoted, type Text } from '../../core/text/language.ts';
import { nearestName } from '../../core/text/nearest.ts';
import { pathText, type Fault, type Path } from '../../core/problems.ts';
import { id } from '../../core/schema/fields.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import { FLUX, readQuantity } from '../../core/schema/units.ts';
import { unknownName } from './schema-faults.ts';

const NAMED_LISTS: readonly Path[] = [
  ['fires'],
  ['screens'],
  ['targets'],
  ['surroundings'],
  ['escapes'],
  ['scenarios'],
  ['profiles'],
  ['sections'],
  ['compartments'],
  ['site', 'ground'],
];
const REFERENCES: Readonly<Record<string, Text>> = {
  fires: { en: 'unknown fire', fr: 'foyer inconnu' },
  screens: { en: 'unknown screen', fr: 'écran inconnu' },
};
/** Looking for the nearest name is slow, and of no use past a screenful. */
const MOST_SUGGESTIONS = 50;

/** The paths of a list's items. These checks read raw data, so that they speak up beside any other problem. */
export function itemsOf(data: unknown, path: Path): Path[] {
  const list = valueAt(data, path);
  return Array.isArray(list) ? list.map((_, rank) => [...path, rank]) : [];
}

/** Names that are given twice, or that name nothing. */
export function referenceFaults(data: unknown): Fault[] {
  const nameAt = (path: Path): string | undefined => id.safeParse(valueAt(data, path)).data;
  const idsOf = (list: Path): Path[] => itemsOf(data, list).map((item) => [...item, 'id']);
  const faults = [
    ...NAMED_LISTS.flatMap((list) => repeats(idsOf(list), nameAt)),
    ...repeats(itemsOf(data, ['thresholds']), (path) => readQuantity(valueAt(data, path), FLUX)?.toString()),
  ];
  for (const [list, what] of Object.entries(REFERENCES)) {
    const names = idsOf([list]).flatMap((path) => nameAt(path) ?? []);
    const known = new Set(names);
    for (const scenario of itemsOf(data, ['scenarios'])) {
      const references = itemsOf(data, [...scenario, list]);
      faults.push(...repeats(references, nameAt));
      for (const path of references) {
        const name = nameAt(path);
        if (name === undefined || known.has(name)) continue;
        const nearest = faults.length < MOST_SUGGESTIONS ? nearestName(name, names) : undefined;
        faults.push({ path, message: unknownName(what, name, names, nearest) });
      }
    }
  }
  return faults;
}

export function repeats(paths: readonly Path[], nameAt: (path: Path) => string | undefined): Fault[] {
  const firstUse = new Map<string, Path>();
  return paths.flatMap((path) => {
    const name = nameAt(path);
    if (name === undefined) return [];
    const first = firstUse.get(name);
    if (!first) {
      firstUse.set(name, path);
      return [];
    }
    const message = {
      en: `${quoted(name).en} is already at ${pathText(first)}; expected each to be different`,
      fr: `${quoted(name).fr} figure déjà en ${pathText(first)} ; attendu : des valeurs toutes différentes`,
    };
    return [{ path, message }];
  });
}
