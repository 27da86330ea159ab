import type { Fault, Path } from '../../core/problems.ts';
import { nameAt, repeats } from '../../core/schema/names.ts';
import { itemsOf, valueAt } from '../../core/schema/navigation.ts';
import { isReservedName, pathsMatching } from '../../core/schema/references.ts';
import { FLUX, readQuantity } from '../../core/schema/units.ts';
import { referenceKeys } from '../schema/keys.ts';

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

/** Names that are given twice. It reads raw data, so that it still runs when the schema refuses the study. */
export function repeatFaults(data: unknown): Fault[] {
  const lists = [
    ...NAMED_LISTS.map((list) => pathsMatching(data, [...list, '*', 'id'])),
    ...['fires', 'screens'].flatMap((key) =>
      pathsMatching(data, ['scenarios', '*', key]).map((list) => itemsOf(data, list)),
    ),
  ];
  return [
    ...lists.flatMap((paths) => repeats(paths, (path) => nameAt(data, path))),
    ...repeats(itemsOf(data, ['thresholds']), (path) => readQuantity(valueAt(data, path), FLUX)?.toString()),
  ];
}

/** Where the fires name a fuel. */
export function fuelsNamedByFires(data: unknown): Path[] {
  return referenceKeys()
    .filter(({ pattern, target }) => pattern[0] === 'fires' && target.lists.includes('fuels'))
    .flatMap(({ pattern, target }) =>
      pathsMatching(data, pattern).filter((path) => !isReservedName(target, String(valueAt(data, path)))),
    );
}
