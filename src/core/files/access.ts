import type { Text } from '../text/language.ts';
import type { Fault, Path } from '../problems.ts';
import { id } from '../schema/fields.ts';
import { isRecord, valueAt } from '../schema/navigation.ts';
import type { Study } from '../../study/schema/study.ts';
import { readCurve } from '../../features/compartment/validate/curve-file.ts';
import { itemsOf } from '../../study/reading/reference-faults.ts';
import { about, unreadable, UnreadableFile } from './unreadable.ts';

export interface FileAccess<Content> {
  /** Gives the text or bytes of a file that the study names, by its path from the study's folder; or throws. */
  readonly readFile?: (name: string) => Content;
  /** Whether that path may be absolute, or leave the folder. Default: false. */
  readonly allowOutside?: boolean;
}

/** The name under which a file is asked for. Throws an UnreadableFile if it may not be. */
export function allowedName(written: unknown, { readFile, allowOutside }: FileAccess<unknown>): string {
  const name = String(written).trim().replaceAll('\\', '/');
  if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(name))
    unreadable(
      'nothing is read from a network; expected a file in the study’s folder',
      'rien n’est lu sur un réseau ; attendu : un fichier du dossier de l’étude',
    );
  // A study from someone else must not get to print the reader's own files.
  if (!allowOutside && /^([a-z]:|\/)|(^|\/)\.\.(\/|$)/i.test(name)) throw new UnreadableFile(ELSEWHERE);
  if (!readFile)
    unreadable(
      'files cannot be read here; pass "readFile", or write the values in the study',
      'aucun fichier ne peut être lu ici ; passez « readFile », ou écrivez les valeurs dans l’étude',
    );
  return name;
}

export const ELSEWHERE: Text = {
  en: 'expected a file in the study’s folder, or below it; --allow names another folder',
  fr: 'attendu : un fichier du dossier de l’étude, ou d’un sous-dossier ; --allow en autorise un autre',
};

export function isName(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

/** Why a reader gave no content. */
export function readingFailure(error: unknown): UnreadableFile {
  const { code, words, message } = error as { code?: string; words?: Text; message?: string };
  const missing = { en: 'no such file', fr: 'fichier introuvable' };
  return new UnreadableFile(words ?? (code === 'ENOENT' ? missing : { en: String(message), fr: String(message) }));
}

/** The fault of the key that names a file. Any other error goes on. */
export function fileFault(path: Path, name: unknown, error: unknown): Fault {
  if (!(error instanceof UnreadableFile)) throw error;
  return { path, message: about(String(name).trim().slice(0, 200), error.words) };
}

/** The heat release curves, in raw data, whose points are still in a file. */
export function unreadCurves(data: unknown): { path: Path; curve: Record<string, unknown> }[] {
  const fires = itemsOf(data, ['compartments']).flatMap((compartment) => itemsOf(data, [...compartment, 'fires']));
  return fires.flatMap((fire) => {
    const curve = valueAt(data, [...fire, 'heatRelease']);
    const isUnread = isRecord(curve) && curve.points === undefined && isName(curve.file);
    return isUnread ? [{ path: [...fire, 'heatRelease', 'file'], curve }] : [];
  });
}

/** Puts the points of each curve file into the raw data, so that the study is whole and its hash covers them. */
export function readCurveFiles(data: unknown, access: FileAccess<string | Uint8Array>): Fault[] {
  const contentOf = (name: string): string | Uint8Array => {
    try {
      return access.readFile?.(name) ?? '';
    } catch (error) {
      throw readingFailure(error);
    }
  };
  return unreadCurves(data).flatMap(({ path, curve }) => {
    try {
      curve.points = readCurve(contentOf(allowedName(curve.file, access)), id.safeParse(curve.column).data);
      return [];
    } catch (error) {
      return [fileFault(path, curve.file, error)];
    }
  });
}

export function filesNamedIn({ compartments = [], imports = [], site, dossier, sweep }: Study): string[] {
  const curves = compartments
    .flatMap(({ fires = [] }) => fires)
    .flatMap(({ heatRelease }) => (heatRelease && 'file' in heatRelease ? [heatRelease.file] : []));
  return [
    ...curves,
    ...imports.map(({ file }) => file),
    site?.background?.file ?? [],
    dossier?.logo ?? [],
    sweep?.file ?? [],
  ].flat();
}
