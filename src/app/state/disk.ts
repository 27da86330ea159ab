import { signal } from '@preact/signals';
import { zipSync } from 'fflate';
import { decodeText } from '../../core/text/decode.ts';
import type { Files } from '../work/folder.ts';
import { begin, files, text, work, write } from './document.ts';
import { drafts, listDrafts, newKey, resume } from './drafts.ts';
import { fetchFile, served, storeFile } from './server.ts';
import { isBroken } from './study.ts';
import { notice, say } from './words.ts';

/** A question that stops a save until it is answered. */
export const question = signal<
  | { readonly kind: 'name'; readonly answer: (name?: string) => void }
  | {
      readonly kind: 'conflict';
      readonly name: string;
      readonly isStudy: boolean;
      readonly answer: (choice?: 'overwrite' | 'load' | 'rename') => void;
    }
  | undefined
>(undefined);

export function start(name: string, content: string, given: Files = new Map()): void {
  begin({ key: newKey(), name, savedText: content }, content, given);
}

export async function openServed(name: string): Promise<void> {
  const folder = served.value?.folder;
  const found = await fetchFile(name);
  await listDrafts().catch(() => undefined);
  const unsaved = drafts.value.find(
    (draft) => draft.work.folder === folder && draft.work.name === name && draft.text !== draft.work.savedText,
  );
  if (unsaved && (await resume(unsaved.work.key))) {
    notice.value = {
      words: say(
        'Your unsaved changes to this study are back.',
        'Vos modifications non enregistrées de cette étude sont rétablies.',
      ),
    };
    return;
  }
  const content = found ? decodeText(found.bytes) : emptyStudy();
  begin(
    { key: newKey(), name, savedText: content, folder, versions: found ? { [name]: found.version } : {} },
    content,
    new Map(),
  );
}

export const emptyStudy = (): string => `format: 1\nlanguage: ${say('en', 'fr')}\nthresholds: [3, 5, 8]\n`;

export function download(name: string, bytes: Uint8Array): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(new Blob([bytes as BlobPart])),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const stemOf = (name: string): string => name.replace(/\.[^./]*$/, '');

/** Those that the text names, with their companions: a .prj, a world file. */
function filesInUse(): [string, Uint8Array][] {
  return [...files.value].filter(([name]) =>
    text.value
      .normalize('NFC')
      .replaceAll('\\', '/')
      .includes(`${stemOf(name)}.`),
  );
}

const askName = (): Promise<string | undefined> => new Promise((answer) => (question.value = { kind: 'name', answer }));

/** False if the user would rather not. */
async function store(name: string, bytes: Uint8Array, isStudy: boolean): Promise<boolean> {
  let version = await storeFile(name, bytes, work.value?.versions?.[name]);
  while (version === undefined) {
    const choice = await new Promise<string | undefined>(
      (answer) => (question.value = { kind: 'conflict', name, isStudy, answer }),
    );
    question.value = undefined;
    const theirs = choice && (await fetchFile(name));
    if (choice === 'rename') await save(true);
    if (choice === 'load' && theirs && work.value) {
      const content = decodeText(theirs.bytes);
      if (isStudy) write(content);
      else files.value = new Map(files.value).set(name, theirs.bytes);
      work.value = {
        ...work.value,
        ...(isStudy && { savedText: content }),
        versions: { ...work.value.versions, [name]: theirs.version },
      };
      return !isStudy;
    }
    if (choice !== 'overwrite') return false;
    version = await storeFile(name, bytes, theirs ? theirs.version : undefined);
  }
  if (work.value) work.value = { ...work.value, versions: { ...work.value.versions, [name]: version } };
  return true;
}

/** Into the folder that is served; else as a download, zipped if it has files. */
export async function save(asksName = false): Promise<void> {
  const content = text.value;
  const folder = served.value?.folder;
  const bytes = new TextEncoder().encode(content);
  if (!work.value) return;
  if (folder === undefined) {
    const { name } = work.value;
    const others = filesInUse();
    if (others.length === 0) download(name, bytes);
    else download(`${stemOf(name)}.zip`, zipSync(Object.fromEntries([[name, bytes], ...others]), { level: 0 }));
  } else {
    if (asksName || work.value.folder !== folder) {
      const name = await askName();
      question.value = undefined;
      if (!name) return;
      work.value = { ...work.value, name, folder, versions: work.value.folder === folder ? work.value.versions : {} };
    }
    for (const [name, each] of filesInUse()) {
      // One that was only read stays as it is on disk, changed or not.
      const digest = [...new Uint8Array(await crypto.subtle.digest('SHA-256', each as BufferSource))]
        .map((byte) => byte.toString(16).padStart(2, '0'))
        .join('');
      if (work.value.versions?.[name] !== `"${digest}"` && !(await store(name, each, false))) return;
    }
    if (!(await store(work.value.name, bytes, true))) return;
  }
  work.value = { ...work.value, savedText: content };
  const flaw = isBroken.value
    ? say(
        ' It has problems, and will not run as it is.',
        ' Elle comporte des erreurs et ne se calculera pas en l’état.',
      )
    : '';
  notice.value = { words: say(`Saved as ${work.value.name}.`, `Étude enregistrée : ${work.value.name}.`) + flaw };
}
