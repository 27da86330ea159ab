import type { Language } from '../../core/text/language.ts';
import type { OpenOptions } from '../../formats/linking/folder.ts';

/** The files that go with a study, by their paths from its folder. */
export type Files = ReadonlyMap<string, Uint8Array>;

/** Reads from `files`. The name of any file that is not there is added to `missing`. */
export function accessTo(files: Files, language: Language, missing: string[] = []): OpenOptions {
  const readFile = (name: string): Uint8Array => {
    const bytes = files.get(name);
    if (bytes) return bytes;
    missing.push(name);
    throw Object.assign(new Error(name), {
      words: { en: 'no such file; drop it on this window', fr: 'fichier introuvable ; déposez-le sur cette fenêtre' },
    });
  };
  return { language, readFile };
}
