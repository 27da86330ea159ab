import type { Path } from '../../study/problems.ts';
import { isRecord, valueAt } from '../../study/schema/navigation.ts';
import { data, edit, listAt, put, type Data } from './document.ts';
import { scenario } from './results.ts';
import { good } from './study.ts';
import { selection } from './view.ts';
import { complain, say } from './words.ts';

// Changes that reach beyond one key: a name is followed wherever the study uses it.

/** Where the names of each list are used; '*' is every item. Those of rooms are within their compartment. */
const MENTIONS: Readonly<Record<string, readonly string[]>> = {
  fires: ['scenarios.*.fires.*', 'requirements.*.at', 'solve.stocks.*.fire', 'solve.setbacks.*.fire', 'imports.*.into'],
  screens: ['scenarios.*.screens.*', 'requirements.*.at'],
  targets: ['requirements.*.at'],
  surroundings: ['requirements.*.at'],
  scenarios: ['requirements.*.scenarios.*'],
  rooms: [
    'openings.*.between.*',
    'vents.*.below',
    'vents.*.above',
    'fans.*.from',
    'fans.*.to',
    'fires.*.room',
    'members.*.room',
  ],
};

function expanded(root: unknown, done: Path, [step, ...rest]: readonly string[]): Path[] {
  if (step === undefined) return [done];
  return (step === '*' ? [...listAt(root, done).keys()] : [step]).flatMap((key) =>
    expanded(root, [...done, key], rest),
  );
}

function mentionsOf(root: Data, item: Path): Path[] {
  const [list, scope, id] = [String(item.at(-2)), item.slice(0, -2), valueAt(root, [...item, 'id'])];
  const patterns = scope.length === 0 || list === 'rooms' ? (MENTIONS[list] ?? []) : [];
  return id === undefined
    ? []
    : patterns
        .flatMap((pattern) => expanded(root, scope, pattern.split('.')))
        .filter((path) => valueAt(root, path) === id);
}

export function rename(item: Path, id: string | undefined): void {
  const [list, rank] = [item.slice(0, -1), item.at(-1)];
  const othersNamed = (name: unknown): boolean =>
    [data.value, good.value?.study].some((root) =>
      listAt(root, list).some((other, at) => at !== rank && valueAt(other, ['id']) === name),
    );
  if (id === undefined ? mentionsOf(data.value ?? {}, item).length > 0 : othersNamed(id))
    return complain(
      id === undefined
        ? say('It needs its name, which is used elsewhere.', 'Son nom est nécessaire : il sert ailleurs.')
        : say(`The name "${id}" is taken.`, `Le nom « ${id} » est déjà pris.`),
    );
  edit((root) => {
    for (const path of othersNamed(valueAt(root, [...item, 'id'])) ? [] : mentionsOf(root, item)) put(root, path, id);
    put(root, [...item, 'id'], id);
  });
}

/** Whether a file gives an item its place, and the study at most adds to it. */
export function isFollowed(path: Path): boolean {
  const isPlaced = ['footprint', 'position', 'spill'].some((key) => valueAt(data.value, [...path, key]) !== undefined);
  return (
    Boolean(data.value?.imports) &&
    path.length === 2 &&
    ['fires', 'screens', 'surroundings', 'targets'].includes(String(path[0])) &&
    !isPlaced
  );
}

/** What would be left with nothing to be about goes too. Returns the lists that lost an item that way. */
function removeFrom(root: Data, path: Path): string[] {
  // From the last, so that ranks hold.
  const lost = mentionsOf(root, path)
    .toReversed()
    .flatMap((mention): string[] => {
      const [isListed, owner] = [
        typeof mention.at(-1) === 'number',
        mention.slice(0, mention.findIndex((step) => typeof step === 'number') + 1),
      ];
      if (mention[0] === 'compartments' || mention[0] === 'imports') return [];
      put(root, mention, undefined);
      const isEmpty = !isListed || (mention[2] !== 'screens' && listAt(root, mention.slice(0, -1)).length === 0);
      return isEmpty ? [String(owner[0]), ...removeFrom(root, owner)] : [];
    });
  put(root, path, undefined);
  const parent = valueAt(root, path.slice(0, -1));
  if (Array.isArray(parent) && parent.length === 0) put(root, path.slice(0, -1), undefined);
  return lost;
}

export function remove(path: Path): void {
  let lost: string[] = [];
  if (!edit((root) => (lost = removeFrom(root, path)))) return;
  if (selection.value?.join() === path.join()) selection.value = undefined;
  const [scenarios, requirements] = ['scenarios', 'requirements'].map(
    (list) => lost.filter((each) => each === list).length,
  );
  if (scenarios + requirements > 0)
    complain(
      say(
        `What was about it alone went too: scenarios, ${scenarios}; requirements, ${requirements}. Undo brings them back.`,
        `Ce qui ne portait que sur lui est aussi supprimé : scénarios, ${scenarios} ; exigences, ${requirements}. Annuler les rétablit.`,
      ),
    );
}

export function freshId(root: unknown, list: Path, wanted: string): string {
  const taken = new Set(
    [...listAt(root, list), ...listAt(good.value?.study, list)].map((item) => valueAt(item, ['id'])),
  );
  const stem = wanted.replace(/-\d+$/, '');
  let id = wanted;
  for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`;
  return id;
}

/** What is added stands in the scenario that is shown, even if that lists its own. Returns its path. */
export function append(root: Data, list: Path, item: unknown): Path {
  const path = [...list, listAt(root, list).length];
  const id = isRecord(item) && typeof item.id === 'string' ? freshId(root, list, item.id) : undefined;
  put(root, path, isRecord(item) && id ? { ...item, id } : item);
  const shown = listAt(root, ['scenarios']).find((each) => valueAt(each, ['id']) === scenario.value?.id);
  const listed = list.length === 1 ? valueAt(shown, list) : undefined;
  if (Array.isArray(listed)) listed.push(id);
  return path;
}

export function add(list: Path, item: unknown): void {
  edit((root) => {
    const path = append(root, list, item);
    if (list.length === 1 || list[0] === 'site') selection.value = path;
  });
}

/** Writes into the study all that its plans and tables gave, which then no longer follows them. */
export function detach(): void {
  edit((root) => {
    const { site, fires, screens, surroundings, targets, fuels, compartments } = good.value?.study ?? {};
    Object.assign(root, { site, fires, screens, surroundings, targets, fuels, compartments, imports: undefined });
  });
}
