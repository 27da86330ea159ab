import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure, fileFailure } from './failure.ts';

/** Reads at most `maxBytes` of a file, which may be huge or an endless pipe. */
export function readAtMost(path: string, maxBytes: number): Uint8Array {
  try {
    const descriptor = openSync(path, 'r');
    const bytes = new Uint8Array(maxBytes);
    let length = 0;
    let bytesRead: number;
    do {
      bytesRead = readSync(descriptor, bytes, length, maxBytes - length, null);
      length += bytesRead;
    } while (bytesRead > 0 && length < maxBytes);
    closeSync(descriptor);
    return bytes.subarray(0, length);
  } catch (error) {
    throw fileFailure('read', path, error);
  }
}

/** Fails before a long run, rather than after it, if these files plainly cannot be written or one is an input. */
export function expectWritable(folder: string, names: readonly string[], inputs: readonly string[]): void {
  const sources = inputs.flatMap((input) => statSync(input, { throwIfNoEntry: false }) ?? []);
  for (const path of names.map((name) => join(folder, name))) {
    let found;
    try {
      found = statSync(path);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
      throw fileFailure('write', path, error);
    }
    if (found.isDirectory()) throw fileFailure('write', path, { code: 'EISDIR' });
    const { dev, ino } = found;
    if (sources.some((source) => source.dev === dev && source.ino === ino)) {
      throw new Failure({
        en: `${path} is the study itself, or a file that it reads; choose another --out`,
        fr: `${path} est l’étude elle-même, ou un fichier qu’elle lit ; choisissez un autre --out`,
      });
    }
  }
}

/** Writes every file under a temporary name before renaming any, so that a failed write leaves the old ones intact. */
export function writeAll(folder: string, files: Readonly<Record<string, string | Uint8Array>>): void {
  const temporaryPath = (name: string): string => join(folder, `.${name}.${process.pid}.tmp`);
  const written: string[] = [];
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, content] of Object.entries(files)) {
      written.push(name);
      writeFileSync(temporaryPath(name), content, { flush: true });
    }
    for (const name of written) renameSync(temporaryPath(name), join(folder, name));
  } catch (error) {
    for (const name of written) rmSync(temporaryPath(name), { force: true });
    throw fileFailure('write', folder, error);
  }
}

export function expectAbsent(path: string): void {
  if (!existsSync(path)) return;
  throw new Failure({
    en: `${path} exists, and is left as it is; give another name`,
    fr: `${path} existe déjà et reste intact ; donnez un autre nom`,
  });
}

/** Writes a commented study, which must therefore be YAML. It never overwrites a file. */
export function writeNewStudy(path: string, study: string): void {
  expectAbsent(path);
  if (/\.json$/i.test(path)) {
    throw new Failure({
      en: `got ${path}; expected a .yaml name, since JSON has no comments`,
      fr: `reçu ${path} ; attendu : un nom en .yaml, JSON n’admettant pas de commentaires`,
    });
  }
  writeNew(path, study);
}

export function writeNew(path: string, content: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  } catch (error) {
    throw fileFailure('write', path, error);
  }
}
