import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Language } from '../text/language.ts';
import { Failure, fileFailure } from './failure.ts';
import { STARTERS } from './starters.ts';
import { print } from './terminal.ts';

/** Writes a starter study, and never over a file. */
export function init(file: string | undefined, starter: string, language: Language): void {
  // "brasier init tank" plainly asks for that starter.
  const isStarterName = file !== undefined && Object.hasOwn(STARTERS, file);
  const path = isStarterName ? `${file}.yaml` : (file ?? { en: 'study.yaml', fr: 'etude.yaml' }[language]);
  if (existsSync(path)) {
    throw new Failure({
      en: `${path} exists, and is left as it is; give another name`,
      fr: `${path} existe déjà et reste intact ; donnez un autre nom`,
    });
  }
  if (/\.json$/i.test(path)) {
    throw new Failure({
      en: `got ${path}; expected a .yaml name, since JSON has no comments`,
      fr: `reçu ${path} ; attendu : un nom en .yaml, JSON n’admettant pas de commentaires`,
    });
  }
  const study = STARTERS[isStarterName ? file : starter].write((en, fr) => ({ en, fr })[language]);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, study, { flag: 'wx' });
  } catch (error) {
    throw fileFailure('write', path, error);
  }
  print(
    {
      en: `Wrote ${path}. Edit it, then: brasier run ${path}`,
      fr: `${path} est créé. Modifiez-le, puis : brasier run ${path}`,
    }[language],
  );
}
