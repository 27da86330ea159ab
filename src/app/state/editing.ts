import type { Path } from '../../core/problems.ts';
import { nameAt } from '../../core/schema/names.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import { data, edit, listAt, type Data } from './document.ts';
import { EditRefused, ItemEditor } from './item-editor.ts';
import { say, translate } from './language.ts';
import { notice, showError } from './notice.ts';
import { scenario } from './results.ts';
import { putKeepingSides } from './sides.ts';
import { lastValid } from './study.ts';
import { chosenScenario, comparedScenario, selection } from './view.ts';

// Edits that affect more than one key, and the messages that explain them to the user.

const editorOf = (root: Data): ItemEditor => new ItemEditor(root, lastValid.value?.study);

/** Returns the editor that made the change. If the change is refused, shows why and returns undefined. */
function editItems(change: (editor: ItemEditor) => void): ItemEditor | undefined {
  let editor: ItemEditor | undefined;
  try {
    edit((root) => {
      editor = editorOf(root);
      change(editor);
    });
  } catch (error) {
    if (!(error instanceof EditRefused)) throw error;
    return showError(translate(error.words));
  }
  for (const shown of [chosenScenario, comparedScenario])
    if (editor && shown.value) shown.value = editor.currentScenarioName(shown.value);
  return editor;
}

/** Sets values by their paths, as one step of undo. The user is told if that is refused. */
export function setValues(values: readonly (readonly [Path, unknown])[], undoGroup: string): void {
  try {
    edit((root) => values.forEach(([path, value]) => putKeepingSides(root, path, value)), undoGroup);
  } catch (error) {
    if (!(error instanceof EditRefused)) throw error;
    showError(translate(error.words));
  }
}

export function rename(item: Path, id: string | undefined): void {
  const editor = editItems((each) => each.rename(item, id));
  if (editor?.hasCopiedRequirements)
    notice.value = {
      words: say(
        'Something else bears its former name. Each requirement on that name stays, and has a copy for the new one.',
        'Un autre élément porte son ancien nom. Chaque exigence sur ce nom est conservée, et copiée pour le nouveau.',
      ),
    };
}

/** Whether an item takes its geometry from a linked file, so that the study only adds keys to it. */
export function isLinkedItem(path: Path): boolean {
  const isPlaced = ['footprint', 'position', 'spill'].some((key) => valueAt(data.value, [...path, key]) !== undefined);
  return (
    Boolean(data.value?.imports) &&
    path.length === 2 &&
    ['fires', 'screens', 'surroundings', 'targets'].includes(String(path[0])) &&
    !isPlaced
  );
}

const REMOVED_ENTRY_NAMES: Readonly<Record<string, readonly [en: string, fr: string]>> = {
  scenarios: ['scenarios', 'scénarios'],
  requirements: ['requirements', 'exigences'],
  solve: ['allowed changes', 'modifications permises'],
  imports: ['linked files', 'fichiers liés'],
  sweep: ['parts of the sweep', 'éléments du balayage'],
  uncertainty: ['uncertain inputs', 'données incertaines'],
};

export function remove(path: Path): void {
  const editor = editItems((each) => each.remove(path));
  if (!editor) return;
  if (selection.value?.join() === path.join()) selection.value = undefined;
  const counts = Object.entries(REMOVED_ENTRY_NAMES).flatMap(([key, words]) => {
    const count = editor.removedEntries.filter((each) => each === key).length;
    return count > 0 ? [`${say(...words)}, ${count}`] : [];
  });
  if (counts.length > 0)
    showError(
      say(
        `What was about it alone went too: ${counts.join('; ')}. Undo brings them back.`,
        `Ce qui ne portait que sur lui est aussi supprimé : ${counts.join(' ; ')}. Annuler les rétablit.`,
      ),
    );
}

/** Appends an item and returns its path. If the shown scenario lists its fires or screens, the item joins that list. */
export function append(root: Data, list: Path, item: unknown): Path {
  const path = editorOf(root).append(list, item);
  const shown = listAt(root, ['scenarios']).find((each) => nameAt(each, ['id']) === scenario.value?.id);
  const listed = list.length === 1 ? valueAt(shown, list) : undefined;
  if (Array.isArray(listed)) listed.push(valueAt(root, [...path, 'id']));
  return path;
}

export function add(list: Path, item: unknown): void {
  edit((root) => {
    const path = append(root, list, item);
    if (list.length === 1 || list[0] === 'site') selection.value = path;
  });
}

/** Copies into the study everything that its linked files gave, and removes the links. */
export function inlineLinkedFiles(): void {
  edit((root) => {
    const { site, fires, screens, surroundings, targets, fuels, compartments } = lastValid.value?.study ?? {};
    Object.assign(root, { site, fires, screens, surroundings, targets, fuels, compartments, imports: undefined });
  });
}
