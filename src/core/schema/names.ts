import { pathText, type Fault, type Path } from '../problems.ts';
import { quoted, type Text } from '../text/language.ts';
import { nearestName } from '../text/nearest.ts';
import { id } from './fields.ts';
import { valueAt } from './navigation.ts';

/** A fault for each path whose name an earlier path already has. */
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

export function unknownName(what: Text, name: string, known: readonly string[], nearest: string | undefined): Text {
  const names = known.slice(0, 20).join(', ') + (known.length > 20 ? ', …' : '');
  const none: Text = { en: '; the study has none', fr: ' ; l’étude n’en a aucun' };
  const among: Text = known.length > 0 ? { en: `; expected one of ${names}`, fr: ` ; attendu parmi : ${names}` } : none;
  const remedy = nearest === undefined ? among : didYouMean(nearest);
  return { en: `${what.en} ${quoted(name).en}${remedy.en}`, fr: `${what.fr} ${quoted(name).fr}${remedy.fr}` };
}

export function didYouMean(name: string): Text {
  return { en: `; did you mean ${quoted(name).en}?`, fr: ` ; vouliez-vous dire ${quoted(name).fr} ?` };
}

export function nameFaults(path: Path, name: string, known: readonly string[], what: Text): Fault[] {
  return known.includes(name) ? [] : [{ path, message: unknownName(what, name, known, nearestName(name, known)) }];
}

/** The name at a path of raw data, as the schema reads it: `id: 1` and `at: "1"` are the same name. */
export function nameAt(data: unknown, path: Path): string | undefined {
  const written = valueAt(data, path);
  return written === undefined ? undefined : id.safeParse(written).data;
}
