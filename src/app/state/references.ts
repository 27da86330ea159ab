import { inertHeatOf } from '../../features/warehouse/model/pallets.ts';
import type { Path } from '../../core/problems.ts';
import { OFF_SITE } from '../../features/assessment/schema/assessment.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import { OUTSIDE } from '../../features/compartment/schema/rooms.ts';
import { folded } from '../../core/text/nearest.ts';
import { listAt, nameAt, type Data } from './data.ts';
import { DOMINO } from './scenario-names.ts';
import { routesOf, variationsIn } from './variation-paths.ts';

// Where a study refers to its items by name.

const AT = 'requirements.*.at';
const INTO = 'imports.*.into';
const MATERIAL = 'fires.*.storage.*.pallet.composition.*.material';

/** The lists that `at` searches: it means every item of that name. */
export const PLACES = ['fires', 'screens', 'targets', 'surroundings'];

/** By the list that they refer to; '*' is every item. */
const REFERENCES: Readonly<Record<string, readonly string[]>> = {
  fires: ['scenarios.*.fires.*', AT, 'solve.stocks.*.fire', 'solve.setbacks.*.fire', INTO],
  screens: ['scenarios.*.screens.*', AT],
  targets: [AT],
  surroundings: [AT],
  scenarios: ['requirements.*.scenarios.*'],
  compartments: [INTO],
  fuels: [
    'fires.*.fuel',
    'fires.*.storage.*.fuel',
    MATERIAL,
    'fuels.*.like',
    'fuels.*.mixture.*.fuel',
    'imports.*.each.fuel',
    'imports.*.each.storage.*.fuel',
    'imports.*.each.storage.*.pallet.composition.*.material',
  ],
};

/** Within their compartment. */
const TO_ROOMS = [
  'openings.*.between.*',
  'vents.*.below',
  'vents.*.above',
  'fans.*.from',
  'fans.*.to',
  'fires.*.room',
  'members.*.room',
];

export interface Reference {
  /** Where the name is written. */
  readonly path: Path;
  /** The key that it is read as: the same, but for a value of a sweep. */
  readonly key: Path;
  readonly name: string;
}

export const isRooms = (list: Path): boolean => list[0] === 'compartments' && list[2] === 'rooms' && list.length === 3;
export const isAt = ({ key }: Reference): boolean => key[0] === 'requirements' && key[2] === 'at';

function patternsOf(list: Path): Path[] {
  if (isRooms(list)) return TO_ROOMS.map((pattern) => [...list.slice(0, 2), ...pattern.split('.')]);
  const patterns = list.length === 1 && Object.hasOwn(REFERENCES, list[0]) ? REFERENCES[list[0]] : [];
  return patterns.map((pattern) => pattern.split('.'));
}

function expanded(root: unknown, done: Path, [step, ...rest]: Path): Path[] {
  if (step === undefined) return [done];
  return (step === '*' ? [...listAt(root, done).keys()] : [step]).flatMap((key) =>
    expanded(root, [...done, key], rest),
  );
}

/** Every name that is looked up in a list, whether or not it is there. */
export function referencesTo(study: Data, list: Path): Reference[] {
  const patterns = patternsOf(list);
  if (patterns.length === 0) return [];
  const isReference = (key: Path): boolean =>
    patterns.some(
      (pattern) => pattern.length === key.length && pattern.every((step, depth) => step === '*' || step === key[depth]),
    );
  const stated = patterns.flatMap((pattern) => expanded(study, [], pattern)).map((path) => ({ path, key: path }));
  const swept = variationsIn(study).flatMap(({ written, values }) => {
    const route = routesOf(study, written).find(({ path }) => isReference(path));
    return route ? values.map((path) => ({ path, key: route.path })) : [];
  });
  return [...stated, ...swept].flatMap(({ path, key }) => {
    const name = nameAt(study, path);
    // An inventory goes into a fire or into a compartment, by what it is.
    const owners = valueAt(study, [...key.slice(0, 2), 'as']) === 'fire-load' ? 'compartments' : 'fires';
    return name === undefined || (key[2] === 'into' && owners !== list[0]) ? [] : [{ path, key, name }];
  });
}

/** Whether a name has its own meaning in a reference, and is never looked up. */
export function isReserved({ key }: Reference, name: string): boolean {
  if (key[0] === 'compartments') return name === OUTSIDE;
  if (key.at(-1) === 'material') return inertHeatOf(name) !== undefined;
  return key[0] === 'requirements' && key[2] === 'at' && name === OFF_SITE;
}

/** The references that would mean an item if it bore a name. */
export function referencesMeaning(study: Data, item: Path, name: string): Reference[] {
  const list = item.slice(0, -1);
  const hasChain =
    list[0] === 'scenarios' && !listAt(study, list).some((each) => nameAt(each, ['id']) === name + DOMINO);
  return referencesTo(study, list).filter((reference) => {
    const { key } = reference;
    // A fuel only builds on those before it.
    if (isReserved(reference, reference.name) || (key[0] === 'fuels' && key[1] <= item[1])) return false;
    const isLoose = list[0] === 'fuels' || key[2] === 'into';
    return isLoose
      ? folded(reference.name) === folded(name)
      : reference.name === name || (hasChain && reference.name === name + DOMINO);
  });
}
