import type { Text } from '../core/text/language.ts';

export const EXIT = { unmet: 1, badInput: 2, other: 3 } as const;

/** A reason to stop that the user can act on. */
export class Failure extends Error {
  constructor(
    readonly words: Text,
    readonly status: number = EXIT.badInput,
  ) {
    super(words.en);
  }
}

const CAUSES: Readonly<Record<string, Text>> = {
  ENOENT: { en: 'no such file or folder', fr: 'fichier ou dossier introuvable' },
  EISDIR: { en: 'it is a folder; expected a file', fr: 'c’est un dossier ; attendu : un fichier' },
  ENOTDIR: { en: 'a file is in the way; expected a folder', fr: 'un fichier est sur le chemin ; attendu : un dossier' },
  EEXIST: { en: 'a file of that name exists', fr: 'un fichier de ce nom existe déjà' },
  EACCES: { en: 'permission denied', fr: 'accès refusé' },
  EPERM: { en: 'permission denied', fr: 'accès refusé' },
  EROFS: { en: 'the disk is read-only', fr: 'le disque est en lecture seule' },
  EBUSY: { en: 'another program has it open', fr: 'un autre programme l’utilise' },
  ENOSPC: { en: 'the disk is full', fr: 'le disque est plein' },
};
const WRONG_PATH = ['ENOENT', 'EISDIR', 'ENOTDIR', 'EEXIST', 'ENAMETOOLONG'];

/** A system error, in plain words. */
export function causeOf(error: unknown): Text {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? { en: message, fr: message };
}

/** A study that cannot be read and a wrong path are bad input; a full disk is not. */
export function fileFailure(action: 'read' | 'write', path: string, error: unknown): Failure {
  const { code = '' } = error as NodeJS.ErrnoException;
  const cause = causeOf(error);
  const verb =
    action === 'read'
      ? { en: 'cannot read', fr: 'lecture impossible de' }
      : { en: 'cannot write', fr: 'écriture impossible de' };
  const status = action === 'read' || WRONG_PATH.includes(code) ? EXIT.badInput : EXIT.other;
  return new Failure({ en: `${verb.en} ${path}: ${cause.en}`, fr: `${verb.fr} ${path} : ${cause.fr}` }, status);
}
