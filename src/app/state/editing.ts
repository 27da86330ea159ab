import type { Path } from '../../study/problems.ts';
import { isRecord, valueAt } from '../../study/schema/navigation.ts';
import { edit, listAt, put, type Data } from './document.ts';
import { scenario } from './results.ts';
import { good } from './study.ts';
import { selection } from './view.ts';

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
  edit((root) => {
    const isTaken = listAt(root, item.slice(0, -1)).some((other) => valueAt(other, ['id']) === id);
    for (const path of id && !isTaken ? mentionsOf(root, item) : []) put(root, path, id);
    put(root, [...item, 'id'], id);
  });
}

function removeFrom(root: Data, path: Path): void {
  // From the last, so that ranks hold. A requirement on what is gone stays, and is then an error to see.
  for (const mention of mentionsOf(root, path)
    .toReversed()
    .filter(([list]) => list === 'scenarios')) {
    put(root, mention, undefined);
    if (mention[2] === 'fires' && listAt(root, mention.slice(0, 3)).length === 0) removeFrom(root, mention.slice(0, 2));
  }
  put(root, path, undefined);
  const parent = valueAt(root, path.slice(0, -1));
  if (Array.isArray(parent) && parent.length === 0) put(root, path.slice(0, -1), undefined);
}

export function remove(path: Path): void {
  if (edit((root) => removeFrom(root, path)) && selection.value?.join() === path.join()) selection.value = undefined;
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
