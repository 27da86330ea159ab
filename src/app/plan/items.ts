import { computed } from '@preact/signals';
import type { Point } from '../../core/geometry/point.ts';
import type { Path } from '../../core/problems.ts';
import type { Footprint } from '../../core/schema/geometry.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import { kindOf } from '../../features/assessment/model/occupants.ts';
import { placesOfFire, type Fire } from '../../study/schema/fire.ts';
import type { Study } from '../../study/schema/study.ts';
import { startsWith } from '../state/data.ts';
import { data, edit, put, text, type Data } from '../state/document.ts';
import { append, setValues } from '../state/editing.ts';
import { EditRefused } from '../state/item-editor.ts';
import { say } from '../state/language.ts';
import { showError } from '../state/notice.ts';
import { putKeepingSides } from '../state/sides.ts';
import { draggedStudy, lastValid, study } from '../state/study.ts';
import { selection } from '../state/view.ts';
import { afterMotion, translation, type EditableShape, type Motion } from './outline.ts';

export type DrawingRole =
  'ground' | 'boundary' | 'neighbour' | 'own' | 'screen' | 'fire' | 'line' | 'escape' | 'target';
/** Values to set, by their paths within an item. */
export type ItemChanges = readonly (readonly [Path, unknown])[];

interface ItemPlace {
  readonly outline: EditableShape;
  readonly changesFor: (outline: EditableShape) => ItemChanges;
}

/** Something on the plan. Its other places, such as a cell's storage areas, move with the first. */
export interface PlanItem {
  readonly path: Path;
  readonly role: DrawingRole;
  readonly id?: string;
  readonly places: readonly ItemPlace[];
}

/** Only the keys that change are set, so that the others keep their units. */
function footprintPlace(path: Path, outline: Footprint): ItemPlace {
  const changesFor = (changed: EditableShape): ItemChanges =>
    Object.entries(changed).flatMap(([shape, value]): ItemChanges =>
      Array.isArray(value)
        ? [[[...path, shape], value]]
        : Object.entries(value as Data)
            .filter(([key, each]) => each !== valueAt(outline, [shape, key]))
            .map(([key, each]) => [[...path, shape, key], each]),
    );
  return { outline, changesFor };
}

const pointPlace = (path: Path, [x, y, ...level]: readonly number[]): ItemPlace => ({
  outline: { point: [x, y] },
  changesFor: ({ point = [x, y] }) => [[path, [...point, ...level]]],
});

function centrePlace(path: Path, { x, y }: { x: number; y: number }): ItemPlace {
  return {
    outline: { point: [x, y] },
    changesFor: ({ point = [x, y] }) => [
      [[...path, 'x'], point[0]],
      [[...path, 'y'], point[1]],
    ],
  };
}

function placesOf(fire: Fire): ItemPlace[] {
  return placesOfFire(fire).map(({ path, holds }) => {
    const place = valueAt(fire, path);
    if (holds === 'centre') return centrePlace(path, place as { x: number; y: number });
    return holds === 'point' ? pointPlace(path, place as Point) : footprintPlace(path, place ?? {});
  });
}

/** The items in drawing order, from the bottom up. */
function itemsOf({
  site,
  surroundings = [],
  fires,
  screens = [],
  sections = [],
  profiles = [],
  escapes = [],
  targets = [],
}: Study): PlanItem[] {
  const listed = <Entry extends { id?: string }>(
    list: Path,
    entries: readonly Entry[],
    describe: (entry: Entry) => [DrawingRole, ...ItemPlace[]],
  ): PlanItem[] =>
    entries.map((entry, index) => {
      const [role, ...places] = describe(entry);
      return { path: [...list, index], id: entry.id, role, places };
    });
  const straight = ({ from, to }: { from: Point; to: Point }): [DrawingRole, ItemPlace] => [
    'line',
    {
      outline: { line: [from, to] },
      changesFor: ({ line = [] }) => [
        [['from'], line[0]],
        [['to'], line[1]],
      ],
    },
  ];
  return [
    ...listed(['site', 'ground'], site?.ground ?? [], (each) => [
      'ground',
      footprintPlace(['footprint'], each.footprint),
    ]),
    ...listed(['surroundings'], surroundings, (each) => [
      kindOf(each.kind).isOwn ? 'own' : 'neighbour',
      each.footprint
        ? footprintPlace(['footprint'], each.footprint)
        : pointPlace(['position'], each.position ?? [0, 0]),
    ]),
    ...(site?.boundary
      ? [{ path: ['site', 'boundary'], role: 'boundary', places: [footprintPlace([], site.boundary)] } as const]
      : []),
    ...listed(['fires'], fires, (each) => ['fire', ...placesOf(each)]),
    ...listed(['screens'], screens, (each) => ['screen', footprintPlace(['footprint'], each.footprint)]),
    ...listed(['sections'], sections, straight),
    ...listed(['profiles'], profiles, straight),
    ...listed(['escapes'], escapes, ({ path }) => [
      'escape',
      { outline: { line: path }, changesFor: ({ line }) => [[['path'], line]] },
    ]),
    ...listed(['targets'], targets, ({ position }) => ['target', pointPlace(['position'], position)]),
  ];
}

export const items = computed(() => (study.value ? itemsOf(study.value) : []));
export const selected = computed(() => items.value.find(({ path }) => startsWith(selection.value ?? [], path)));

export const changesOf = ({ places }: PlanItem, motion: Motion): ItemChanges =>
  places.flatMap(({ outline, changesFor }) => changesFor(afterMotion(outline, motion)));

/** Whether the text holds this item's geometry. If it does not, the user is told why the item cannot move. */
export function isMovable({ path, id, places: [{ outline, changesFor }] }: PlanItem): boolean {
  const entry = valueAt(data.value, path);
  const keys = changesFor(afterMotion(outline, translation([1, 1])));
  const isSame =
    id === undefined ||
    String(valueAt(entry, ['id']))
      .normalize('NFC')
      .trim() === id;
  if (isSame && keys.every(([key]) => valueAt(entry, key) !== undefined)) return true;
  showError(
    lastValid.value?.study.imports?.length
      ? say(
          'Its place comes from a file. To move it, copy the files into the study, from the list.',
          'Son emplacement vient d’un fichier. Pour le déplacer, copiez les fichiers dans l’étude, depuis la liste.',
        )
      : say('Mend the study’s problems first.', 'Corrigez d’abord les erreurs de l’étude.'),
  );
  return false;
}

function withFullPaths({ path }: PlanItem, changes: ItemChanges): ItemChanges {
  return changes.map(([key, value]) => [[...path, ...key], value]);
}

/** Shows a change at once, without writing it. */
export function preview(item: PlanItem, changes: ItemChanges): void {
  const changed = { ...study.value } as Data;
  // Only what may change is copied, since this runs at each move of the pointer.
  for (const key of [item.path[0], 'solve']) changed[key] &&= structuredClone(changed[key]);
  try {
    for (const [path, value] of withFullPaths(item, changes)) putKeepingSides(changed, path, value);
  } catch (error) {
    // The user is told when it is committed.
    if (error instanceof EditRefused) return;
    throw error;
  }
  draggedStudy.value = changed as Study;
}

export function commit(item: PlanItem, changes: ItemChanges, undoGroup = ''): void {
  const before = text.value;
  preview(item, changes);
  setValues(withFullPaths(item, changes), undoGroup);
  if (text.value === before) draggedStudy.value = undefined;
}

/** A copy, beside the original. */
export function duplicate(item: PlanItem, by: Point): void {
  if (item.role === 'boundary' || !isMovable(item)) return;
  edit((root) => {
    const copy = structuredClone(valueAt(root, item.path)) as Data;
    for (const [key, value] of changesOf(item, translation(by))) put(copy, key, value);
    selection.value = append(root, item.path.slice(0, -1), copy);
  });
}
