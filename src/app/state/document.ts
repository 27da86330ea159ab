import { batch, computed, signal } from '@preact/signals';
import { isRecord } from '../../core/schema/navigation.ts';
import { editText } from '../../formats/rewrite.ts';
import { uncheckedStudyOf } from '../../study/parse.ts';
import type { Files } from '../work/folder.ts';
import type { Data } from './data.ts';
import { say } from './language.ts';
import { notice, showError } from './notice.ts';

// The study's text is the single source of truth: the forms and the plan edit it, and everything else derives from it.

export { listAt, put, type Data } from './data.ts';

/** It is stored in the browser with each draft, so its keys must not be renamed. */
export interface OpenDocument {
  /** Identifies it among the drafts in this browser. */
  readonly key: string;
  /** The name of its file. */
  readonly name: string;
  /** The text as it was opened or last saved. */
  readonly savedText: string;
  /** The folder that it is saved in, and the version of each file there that it last saw. */
  readonly folder?: string;
  readonly versions?: Readonly<Record<string, string>>;
}

export const openDocument = signal<OpenDocument | undefined>(undefined);
export const text = signal('');
export const files = signal<Files>(new Map());
export const isSaved = computed(() => text.value === openDocument.value?.savedText);

/** The parsed text, which need not be a valid study. Undefined while the text is not YAML. */
export const data = computed((): Data | undefined => {
  const written = uncheckedStudyOf(text.value).data;
  return isRecord(written) ? written : undefined;
});

const MAX_UNDO_STEPS = 200;
/** Edits to one field that follow each other within this time, in ms, make one undo step. */
const UNDO_MERGE_MS = 1200;
export const undoStack = signal<readonly string[]>([]);
export const redoStack = signal<readonly string[]>([]);
let lastEdit = { undoGroup: '', time: 0 };

export function loadDocument(opened: OpenDocument, content: string, companions: Files): void {
  batch(() => {
    notice.value = undefined;
    openDocument.value = opened;
    text.value = content;
    files.value = companions;
    undoStack.value = [];
    redoStack.value = [];
  });
  lastEdit = { undoGroup: '', time: 0 };
}

/** Replaces the text. Quick edits with the same `undoGroup` are undone together. */
export function writeText(changed: string, undoGroup = ''): void {
  if (changed === text.value) return;
  const isSameStep =
    undoGroup !== '' && undoGroup === lastEdit.undoGroup && performance.now() - lastEdit.time < UNDO_MERGE_MS;
  lastEdit = { undoGroup, time: performance.now() };
  batch(() => {
    if (!isSameStep) undoStack.value = [...undoStack.value.slice(-MAX_UNDO_STEPS), text.value];
    text.value = changed;
    redoStack.value = [];
  });
}

function moveHistory(from: typeof undoStack, to: typeof undoStack): void {
  const wanted = from.value.at(-1);
  if (wanted === undefined) return;
  lastEdit = { undoGroup: '', time: 0 };
  batch(() => {
    notice.value = undefined;
    to.value = [...to.value, text.value];
    from.value = from.value.slice(0, -1);
    text.value = wanted;
  });
}

export const undo = (): void => moveHistory(undoStack, redoStack);
export const redo = (): void => moveHistory(redoStack, undoStack);

/** Applies `change` to a copy of the data, and rewrites the text to match. Returns false if the text is not YAML. */
export function edit(change: (copy: Data) => void, undoGroup = ''): boolean {
  if (!data.value) {
    showError(
      say(
        'The text is not valid YAML: mend it first, or undo.',
        'Le texte n’est pas du YAML valide : corrigez-le, ou annulez.',
      ),
    );
    return false;
  }
  // Copying through JSON separates the values that share a YAML anchor, so that only one of them changes.
  const copy = JSON.parse(JSON.stringify(data.value)) as Data;
  change(copy);
  writeText(editText(text.value, JSON.parse(JSON.stringify(copy))), undoGroup);
  return true;
}

export function addFiles(more: Files): void {
  files.value = new Map([...files.value, ...more]);
}
