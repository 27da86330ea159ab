import type { Language } from '../core/text/language.ts';
import { writeNewStudy } from './files.ts';
import { STARTERS } from './starters.ts';
import { print } from './terminal.ts';

/** Writes a starter study, and never over a file. */
export function init(file: string | undefined, starter: string, language: Language): void {
  // "brasier init tank" plainly asks for that starter.
  const isStarterName = file !== undefined && Object.hasOwn(STARTERS, file);
  const path = isStarterName ? `${file}.yaml` : (file ?? { en: 'study.yaml', fr: 'etude.yaml' }[language]);
  const study = STARTERS[isStarterName ? file : starter].write((en, fr) => ({ en, fr })[language]);
  writeNewStudy(path, study);
  print(
    {
      en: `Wrote ${path}. Edit it, then: brasier run ${path}`,
      fr: `${path} est créé. Modifiez-le, puis : brasier run ${path}`,
    }[language],
  );
}
