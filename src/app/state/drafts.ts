import { computed, effect, signal } from '@preact/signals';
import { createStore, del, get, set, values } from 'idb-keyval';
import type { Files } from '../work/folder.ts';
import { data, files, loadDocument, openDocument, text, type OpenDocument } from './document.ts';
import { say } from './language.ts';
import { showError } from './notice.ts';
import { lastValidTexts } from './study.ts';

// Every change is kept in the browser at once, so that a reload or a crash loses nothing.

/** It is stored in IndexedDB, so its keys must not be renamed. */
export interface Draft {
  readonly work: OpenDocument;
  readonly title: string;
  readonly text: string;
  readonly goodText?: string;
  readonly time: number;
}

const draftStore = createStore('brasier-drafts', 'entries');
const fileStore = createStore('brasier-files', 'entries');
export const drafts = signal<readonly Draft[]>([]);

export async function listDrafts(): Promise<void> {
  drafts.value = (await values<Draft>(draftStore)).sort((a, b) => b.time - a.time);
}

export async function deleteDraft(key: string): Promise<void> {
  await Promise.all([del(key, draftStore), del(key, fileStore)]);
  await listDrafts();
}

async function readDraft(key: string): Promise<{ draft: Draft; files: Files } | undefined> {
  const draft = await get<Draft>(key, draftStore);
  return draft && { draft, files: (await get<Files>(key, fileStore)) ?? new Map() };
}

export async function resumeDraft(key: string): Promise<boolean> {
  const found = await readDraft(key);
  if (!found) return false;
  lastValidTexts.set(key, found.draft.goodText);
  loadDocument(found.draft.work, found.draft.text, found.files);
  return true;
}

export const newKey = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export function autosaveDrafts(): void {
  const key = computed(() => openDocument.value?.key);
  const onSaveError = (): undefined =>
    showError(
      say(
        'This browser cannot keep your work: save it before you leave.',
        'Ce navigateur ne peut conserver votre travail : enregistrez-le avant de quitter.',
      ),
    );
  effect(() => {
    if (!openDocument.value) return;
    const title = typeof data.value?.title === 'string' ? data.value.title : '';
    const draft: Draft = {
      work: openDocument.value,
      title,
      text: text.value,
      goodText: lastValidTexts.get(openDocument.value.key),
      time: Date.now(),
    };
    set(openDocument.value.key, draft, draftStore).catch(onSaveError);
  });
  effect(() => {
    if (key.value) set(key.value, files.value, fileStore).catch(onSaveError);
  });
  effect(() => history.replaceState(null, '', key.value ? `#${key.value}` : '#'));
}
