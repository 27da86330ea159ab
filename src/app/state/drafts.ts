import { computed, effect, signal } from '@preact/signals';
import { createStore, del, get, set, values } from 'idb-keyval';
import type { Files } from '../work/folder.ts';
import { begin, data, files, text, work, type OpenDocument } from './document.ts';
import { goodTexts } from './study.ts';
import { complain, say } from './words.ts';

// Every change is kept in the browser at once, so that a reload or a crash loses nothing.

export interface Draft {
  readonly work: OpenDocument;
  readonly title: string;
  readonly text: string;
  readonly goodText?: string;
  readonly time: number;
}

const texts = createStore('brasier-drafts', 'entries');
const bytes = createStore('brasier-files', 'entries');
export const drafts = signal<readonly Draft[]>([]);

export async function listDrafts(): Promise<void> {
  drafts.value = (await values<Draft>(texts)).sort((a, b) => b.time - a.time);
}

export async function forget(key: string): Promise<void> {
  await Promise.all([del(key, texts), del(key, bytes)]);
  await listDrafts();
}

async function recall(key: string): Promise<{ draft: Draft; files: Files } | undefined> {
  const draft = await get<Draft>(key, texts);
  return draft && { draft, files: (await get<Files>(key, bytes)) ?? new Map() };
}

export async function resume(key: string): Promise<boolean> {
  const found = await recall(key);
  if (found) goodTexts.set(key, found.draft.goodText);
  if (found) begin(found.draft.work, found.draft.text, found.files);
  return found !== undefined;
}

export const newKey = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export function keepDrafts(): void {
  const key = computed(() => work.value?.key);
  const unkept = (): undefined =>
    complain(
      say(
        'This browser cannot keep your work: save it before you leave.',
        'Ce navigateur ne peut conserver votre travail : enregistrez-le avant de quitter.',
      ),
    );
  effect(() => {
    if (!work.value) return;
    const title = typeof data.value?.title === 'string' ? data.value.title : '';
    const draft: Draft = {
      work: work.value,
      title,
      text: text.value,
      goodText: goodTexts.get(work.value.key),
      time: Date.now(),
    };
    set(work.value.key, draft, texts).catch(unkept);
  });
  effect(() => {
    if (key.value) set(key.value, files.value, bytes).catch(unkept);
  });
  effect(() => history.replaceState(null, '', key.value ? `#${key.value}` : '#'));
}
