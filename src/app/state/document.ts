import { batch, computed, signal } from '@preact/signals';
import { isRecord } from '../../core/schema/navigation.ts';
import { editText } from '../../formats/rewrite.ts';
import { uncheckedStudyOf } from '../../study/parse.ts';
import type { Files } from '../work/folder.ts';
import type { Data } from './data.ts';
import { complain, notice, say } from './words.ts';

// The study's text is the one truth: forms and the plan edit it, and all else is worked out from it.

export { listAt, put, type Data } from './data.ts';

export interface OpenDocument {
  /** Tells it from other work in this browser. */
  readonly key: string;
  /** Of its file. */
  readonly name: string;
  /** As it was opened or last saved. */
  readonly savedText: string;
  /** The folder that it is saved in, and the version of each file there that it last saw. */
  readonly folder?: string;
  readonly versions?: Readonly<Record<string, string>>;
}

export const work = signal<OpenDocument | undefined>(undefined);
export const text = signal('');
export const files = signal<Files>(new Map());
export const isSaved = computed(() => text.value === work.value?.savedText);

/** As it is written; undefined while the text is not YAML. */
export const data = computed((): Data | undefined => {
  const written = uncheckedStudyOf(text.value).data;
  return isRecord(written) ? written : undefined;
});

const MAX_UNDONE = 200;
/** In ms: typing in one place within this is one step. */
const ONE_BREATH = 1200;
export const past = signal<readonly string[]>([]);
export const future = signal<readonly string[]>([]);
let last = { place: '', time: 0 };

export function begin(opened: OpenDocument, content: string, given: Files): void {
  batch(() => {
    notice.value = undefined;
    work.value = opened;
    text.value = content;
    files.value = given;
    past.value = [];
    future.value = [];
  });
  last = { place: '', time: 0 };
}

export function write(changed: string, place = ''): void {
  if (changed === text.value) return;
  const isSameStep = place !== '' && place === last.place && performance.now() - last.time < ONE_BREATH;
  last = { place, time: performance.now() };
  batch(() => {
    if (!isSameStep) past.value = [...past.value.slice(-MAX_UNDONE), text.value];
    text.value = changed;
    future.value = [];
  });
}

function step(from: typeof past, to: typeof past): void {
  const wanted = from.value.at(-1);
  if (wanted === undefined) return;
  last = { place: '', time: 0 };
  batch(() => {
    notice.value = undefined;
    [to.value, from.value, text.value] = [[...to.value, text.value], from.value.slice(0, -1), wanted];
  });
}

export const undo = (): void => step(past, future);
export const redo = (): void => step(future, past);

/** `change` alters a copy of the data. Returns whether it could be made. */
export function edit(change: (copy: Data) => void, place = ''): boolean {
  if (!data.value) {
    complain(
      say(
        'The text is not valid YAML: mend it first, or undo.',
        'Le texte n’est pas du YAML valide : corrigez-le, ou annulez.',
      ),
    );
    return false;
  }
  // Through JSON, so that what an anchor shares is changed in one place only.
  const copy = JSON.parse(JSON.stringify(data.value)) as Data;
  change(copy);
  write(editText(text.value, JSON.parse(JSON.stringify(copy))), place);
  return true;
}

export function addFiles(more: Files): void {
  files.value = new Map([...files.value, ...more]);
}
