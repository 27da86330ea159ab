import { fileFault } from '../../core/files/access.ts';
import { pathText, StudyError, type Fault, type Path } from '../../core/problems.ts';
import type { Pictures } from '../../document/pictures.ts';
import { languageFor } from '../../study/parse.ts';
import type { Study } from '../../study/schema/study.ts';
import { Folder, type OpenOptions } from '../linking/folder.ts';

/** The background and the logo that a study names, for its reports. Throws a StudyError. */
export async function readPictures(study: Study, options: OpenOptions = {}): Promise<Pictures> {
  const folder = new Folder(options);
  const faults: Fault[] = [];
  const failure =
    (path: Path, name: string) =>
    (error: unknown): undefined =>
      void faults.push(fileFault(path, name, error));
  const stated = study.site?.background;
  const named = study.dossier?.logo;
  const background =
    stated &&
    (await (
      await import('./background.ts')
    )
      .backgroundOf(study, stated, folder)
      .catch(failure(['site', 'background', 'file'], stated.file)));
  const logo =
    named === undefined
      ? undefined
      : await folder
          .bytes(named)
          .then(async (bytes) => (await import('./sources.ts')).readImage(bytes))
          .catch(failure(['dossier', 'logo'], named));
  const language = languageFor(options.language, study.language);
  if (faults.length > 0)
    throw new StudyError(
      faults.map(({ path, message }) => ({ path: pathText(path), message: message[language] })),
      language,
      options.file,
    );
  return { background, logo };
}
