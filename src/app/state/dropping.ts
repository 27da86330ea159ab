import { UnreadableFile } from '../../core/files/unreadable.ts';
import { LIMITS } from '../../core/limits.ts';
import { isRecord, valueAt } from '../../core/schema/navigation.ts';
import { decodeText } from '../../core/text/decode.ts';
import { kindOf } from '../../formats/sniff.ts';
import { unzipped } from '../../formats/zip.ts';
import { uncheckedStudyOf } from '../../study/parse.ts';
import { emptyStudy, start, stemOf } from './disk.ts';
import { addFiles, text, work } from './document.ts';
import { arrival } from './view.ts';
import { complain, notice, said, say } from './words.ts';

const COMPANION = /\.(prj|dbf|shx|cpg|wld|\w\ww|(png|jpe?g|tiff?)w)$/i;

function isStudy(name: string, bytes: Uint8Array): boolean {
  return (
    /\.ya?ml$/i.test(name) || (/\.json$/i.test(name) && valueAt(uncheckedStudyOf(bytes).data, ['format']) !== undefined)
  );
}

function take(given: Map<string, Uint8Array>): void {
  for (const [name, bytes] of [...given].filter(([each]) => /\.zip$/i.test(each)))
    if (Object.entries(unzipped(bytes, /^[^/]*\.(ya?ml|json)$/i)).some(([inner, content]) => isStudy(inner, content))) {
      given.delete(name);
      for (const [inner, content] of Object.entries(unzipped(bytes, /[^/]$/))) given.set(inner, content);
    }
  const [studyName, studyBytes] = [...given].find(([name, bytes]) => isStudy(name, bytes)) ?? [];
  if (studyName && studyBytes) {
    const draft = uncheckedStudyOf(studyBytes);
    if (work.value && !isRecord(draft.data))
      return complain(
        `${studyName}: ${draft.faults.length > 0 ? said(draft.faults[0].message) : say('this is not a study', 'ce n’est pas une étude')}`,
      );
    given.delete(studyName);
    return start(studyName, decodeText(studyBytes), given);
  }
  const [name, bytes] = [...given].find(([each]) => !COMPANION.test(each)) ?? [];
  const kind = bytes && kindOf(bytes);
  if (!work.value) start(`${stemOf(name ?? 'study')}.yaml`, emptyStudy());
  addFiles(given);
  if (!name || text.value.includes(name))
    notice.value = {
      words: say(
        `Now using ${[...given.keys()].join(', ')}.`,
        `Fichier pris en compte : ${[...given.keys()].join(', ')}.`,
      ),
    };
  else arrival.value = { name, kind: ['PNG', 'JPEG', 'TIFF', 'PDF'].includes(kind ?? '') ? 'picture' : 'layers' };
}

/** A study opens, with whatever came with it. A plan, a table or an image joins the study that is open. */
export async function receive(dropped: readonly File[]): Promise<void> {
  const large = dropped.find(({ size }) => size > LIMITS.importBytes);
  if (large) return complain(say(`${large.name} is over 200 MB.`, `${large.name} dépasse 200 Mo.`));
  const given = new Map<string, Uint8Array>();
  try {
    for (const file of dropped) given.set(file.name.normalize('NFC'), new Uint8Array(await file.arrayBuffer()));
    if (given.size > 0) take(given);
  } catch (error) {
    complain(
      error instanceof UnreadableFile ? `${dropped.map(({ name }) => name).join(', ')}: ${said(error.words)}` : error,
    );
  }
}
