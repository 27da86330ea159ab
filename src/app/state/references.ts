import type { Path } from '../../core/problems.ts';
import type { ReferenceTarget } from '../../core/schema/fields.ts';
import { nameAt } from '../../core/schema/names.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import { isReservedName, matchesPattern, pathsMatching, type ReferenceKey } from '../../core/schema/references.ts';
import { folded } from '../../core/text/nearest.ts';
import { A_PLACE } from '../../features/assessment/schema/assessment.ts';
import { referenceKeys } from '../../study/schema/keys.ts';
import { listAt, type Data } from './data.ts';
import { DOMINO_SUFFIX } from './scenario-names.ts';
import { routesOf, variationsIn } from './variation-paths.ts';

// Where a study refers to its items by name.

/** The lists that `at` searches. */
export const PLACES = A_PLACE.lists;

export interface Reference {
  /** Where the name is written. */
  readonly path: Path;
  /** The key that the name is a value of. It equals `path`, except for a value in a sweep. */
  readonly key: Path;
  readonly name: string;
  readonly target: ReferenceTarget;
}

export const isRoomList = (list: Path): boolean =>
  list[0] === 'compartments' && list[2] === 'rooms' && list.length === 3;
export const isPlaceReference = ({ target }: Reference): boolean => target === A_PLACE;

/** The keys whose values name an item of a list. */
function keysNaming(list: Path): ReferenceKey[] {
  // What an import gives to each of its fires has the keys of a fire.
  const ofImports = referenceKeys()
    .filter(({ pattern }) => pattern[0] === 'fires')
    .map(({ pattern, target }) => ({ pattern: ['imports', '*', 'each', ...pattern.slice(2)], target }));
  return [...referenceKeys(), ...ofImports].flatMap(({ pattern, target }) => {
    const isOwnList = target.within === undefined ? list.length === 1 : list.length === 3 && list[0] === target.within;
    if (!isOwnList || !target.lists.includes(String(list.at(-1)))) return [];
    return { pattern: target.within === undefined ? pattern : [...list.slice(0, 2), ...pattern.slice(2)], target };
  });
}

/** Every name that is looked up in a list, whether or not it is there. */
export function referencesTo(study: Data, list: Path): Reference[] {
  const keys = keysNaming(list);
  if (keys.length === 0) return [];
  const stated = keys.flatMap(({ pattern, target }) =>
    pathsMatching(study, pattern).map((path) => ({ path, key: path, target })),
  );
  const swept = variationsIn(study).flatMap(({ written, values }) => {
    for (const { path: key } of routesOf(study, written)) {
      const { target } = keys.find(({ pattern }) => matchesPattern(key, pattern)) ?? {};
      if (target) return values.map((path) => ({ path, key, target }));
    }
    return [];
  });
  return [...stated, ...swept].flatMap(({ path, key, target }) => {
    const name = nameAt(study, path);
    // An inventory goes into a fire or into a compartment, by what it is.
    const owners = valueAt(study, [...key.slice(0, 2), 'as']) === 'fire-load' ? 'compartments' : 'fires';
    return name === undefined || (key[2] === 'into' && owners !== list[0]) ? [] : [{ path, key, name, target }];
  });
}

/** The references that would point to an item if it had this name. */
export function referencesMeaning(study: Data, item: Path, name: string): Reference[] {
  const list = item.slice(0, -1);
  const hasChain =
    list[0] === 'scenarios' && !listAt(study, list).some((each) => nameAt(each, ['id']) === name + DOMINO_SUFFIX);
  return referencesTo(study, list).filter((reference) => {
    const { key } = reference;
    // A fuel can only refer to the fuels listed before it.
    if (isReservedName(reference.target, reference.name) || (key[0] === 'fuels' && key[1] <= item[1])) return false;
    const isLoose = list[0] === 'fuels' || key[2] === 'into';
    return isLoose
      ? folded(reference.name) === folded(name)
      : reference.name === name || (hasChain && reference.name === name + DOMINO_SUFFIX);
  });
}
