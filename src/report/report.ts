import { hashOf } from '../study/identity.ts';
import { validStudy } from '../study/parse.ts';
import type { StudyResult } from '../study/result.ts';
import type { Study } from '../study/schema/study.ts';
import { traceability, warnings } from './chapters/closing.ts';
import { comparison } from './chapters/comparison.ts';
import { conclusion } from './chapters/conclusion.ts';
import { flames } from './chapters/flames.ts';
import { inputs } from './chapters/inputs.ts';
import { method } from './chapters/method.ts';
import { scenarios } from './chapters/scenarios.ts';
import { contextOf } from './context.ts';
import { numbered, type Document } from './document.ts';
import { htmlOf } from './html.ts';

const CHAPTERS = [conclusion, scenarios, comparison, flames, inputs, method, warnings, traceability];

/** The report of a study as one self-contained HTML file, in the language in which the study was run. */
export function htmlReport(study: Study, result: StudyResult): string {
  return htmlOf(reportOf(study, result));
}

export function reportOf(stated: Study, result: StudyResult): Document {
  const study = validStudy(stated);
  if (hashOf(study) !== result.studyHash)
    throw new RangeError('Expected the result of this study, got that of another: run it again.');
  const { language } = result;
  const context = contextOf(study, result);
  const { voice } = context;
  return {
    language,
    title: study.title || voice.say({ en: 'Thermal effects of a fire', fr: 'Effets thermiques d’un incendie' }),
    subject: voice.say({ en: 'Calculation note: thermal radiation', fr: 'Note de calcul : flux thermiques' }),
    imprint: `Brasier ${result.version} · ${voice.say({ en: 'study', fr: 'étude' })} ${result.studyHash.slice(0, 12)}`,
    blocks: numbered(
      CHAPTERS.flatMap((chapter) => chapter(context)),
      language,
    ),
  };
}
