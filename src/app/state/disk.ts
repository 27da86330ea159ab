import { signal } from '@preact/signals';
import { zipSync } from 'fflate';
import { decodeText } from '../../core/text/decode.ts';
import type { Files } from '../work/folder.ts';
import { files, loadDocument, openDocument, text, writeText } from './document.ts';
import { drafts, listDrafts, newKey, resumeDraft } from './drafts.ts';
import { say } from './language.ts';
import { notice } from './notice.ts';
import { fetchFile, servedFolder, storeFile } from './server.ts';
import { isTextInvalid } from './study.ts';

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

export function startDocument(name: string, content: string, companions: Files = new Map()): void {
  loadDocument({ key: newKey(), name, savedText: content }, content, companions);
}

export async function openServed(name: string): Promise<void> {
  const folder = servedFolder.value?.folder;
  const found = await fetchFile(name);
  await listDrafts().catch(() => undefined);
  const unsaved = drafts.value.find(
    (draft) => draft.work.folder === folder && draft.work.name === name && draft.text !== draft.work.savedText,
  );
  if (unsaved && (await resumeDraft(unsaved.work.key))) {
    notice.value = {
      words: say(
        'Your unsaved changes to this study are back.',
        'Vos modifications non enregistrées de cette étude sont rétablies.',
      ),
    };
    return;
  }
  const content = found ? decodeText(found.bytes) : emptyStudy();
  loadDocument(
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

/** The files that the study's text names, with their companions, such as a .prj or a world file. */
function filesInUse(): [string, Uint8Array][] {
  return [...files.value].filter(([name]) =>
    text.value
      .normalize('NFC')
      .replaceAll('\\', '/')
      .includes(`${stemOf(name)}.`),
  );
}

const askName = (): Promise<string | undefined> => new Promise((answer) => (question.value = { kind: 'name', answer }));

/**
 * Writes a file to the served folder, and asks the user if it has changed on disk. Returns whether saving should go on.
 */
async function storeOrAsk(name: string, bytes: Uint8Array, isStudy: boolean): Promise<boolean> {
  let version = await storeFile(name, bytes, openDocument.value?.versions?.[name]);
  while (version === undefined) {
    const choice = await new Promise<string | undefined>(
      (answer) => (question.value = { kind: 'conflict', name, isStudy, answer }),
    );
    question.value = undefined;
    const onDisk = choice && (await fetchFile(name));
    if (choice === 'rename') await save(true);
    if (choice === 'load' && onDisk && openDocument.value) {
      const content = decodeText(onDisk.bytes);
      if (isStudy) writeText(content);
      else files.value = new Map(files.value).set(name, onDisk.bytes);
      openDocument.value = {
        ...openDocument.value,
        ...(isStudy && { savedText: content }),
        versions: { ...openDocument.value.versions, [name]: onDisk.version },
      };
      return !isStudy;
    }
    if (choice !== 'overwrite') return false;
    version = await storeFile(name, bytes, onDisk ? onDisk.version : undefined);
  }
  if (openDocument.value)
    openDocument.value = { ...openDocument.value, versions: { ...openDocument.value.versions, [name]: version } };
  return true;
}

/** Saves into the served folder. Without one, downloads the study, zipped with its files if it has any. */
export async function save(asksName = false): Promise<void> {
  const content = text.value;
  const folder = servedFolder.value?.folder;
  const bytes = new TextEncoder().encode(content);
  if (!openDocument.value) return;
  if (folder === undefined) {
    const { name } = openDocument.value;
    const others = filesInUse();
    if (others.length === 0) download(name, bytes);
    else download(`${stemOf(name)}.zip`, zipSync(Object.fromEntries([[name, bytes], ...others]), { level: 0 }));
  } else {
    if (asksName || openDocument.value.folder !== folder) {
      const name = await askName();
      question.value = undefined;
      if (!name) return;
      openDocument.value = {
        ...openDocument.value,
        name,
        folder,
        versions: openDocument.value.folder === folder ? openDocument.value.versions : {},
      };
    }
    for (const [name, fileBytes] of filesInUse()) {
      // A file that the workbench has only read is not written back, even if it has changed on disk.
      const digest = [...new Uint8Array(await crypto.subtle.digest('SHA-256', fileBytes as BufferSource))]
        .map((byte) => byte.toString(16).padStart(2, '0'))
        .join('');
      if (openDocument.value.versions?.[name] !== `"${digest}"` && !(await storeOrAsk(name, fileBytes, false))) return;
    }
    if (!(await storeOrAsk(openDocument.value.name, bytes, true))) return;
  }
  openDocument.value = { ...openDocument.value, savedText: content };
  const problemNote = isTextInvalid.value
    ? say(
        ' It has problems, and will not run as it is.',
        ' Elle comporte des erreurs et ne se calculera pas en l’état.',
      )
    : '';
  notice.value = {
    words: say(`Saved as ${openDocument.value.name}.`, `Étude enregistrée : ${openDocument.value.name}.`) + problemNote,
  };
}
