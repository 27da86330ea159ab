import type { Text } from '../text/language.ts';

/** What is wrong with a file, to follow its name. */
export class UnreadableFile extends Error {
  constructor(readonly words: Text) {
    super(words.en);
  }
}

export function unreadable(en: string, fr: string): never {
  throw new UnreadableFile({ en, fr });
}

/** Prefixes a message with the place that it is about: a file, a row, a layer. */
export function prefixed(place: Text | string, { en, fr }: Text): Text {
  const where = typeof place === 'string' ? { en: place, fr: place } : place;
  return { en: `${where.en}: ${en}`, fr: `${where.fr} : ${fr}` };
}

/** Throws for a file that has the right signature but cannot be decoded. */
export function damaged(kind: string, error?: unknown): never {
  if (error instanceof UnreadableFile) throw error;
  return unreadable(
    `this ${kind} file is cut short or damaged; save or copy it again`,
    `ce fichier ${kind} est tronqué ou abîmé ; enregistrez-le ou copiez-le de nouveau`,
  );
}
