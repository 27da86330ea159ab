import { distinctValues } from '../core/math/lists.ts';
import { numbered, type Block, type Document } from '../document/blocks.ts';
import { htmlOf } from '../document/html.ts';
import type { Pictures } from '../document/pictures.ts';
import { dominoChapter, riskGrid } from '../features/assessment/report/risks.ts';
import { rulesChapter } from '../features/assessment/report/rules.ts';
import { compartmentChapters } from '../features/compartment/report/compartments.ts';
import type { StudyResult } from '../study/result.ts';
import type { Study } from '../study/schema/study.ts';
import { traceability, warnings } from './chapters/closing.ts';
import { comparison } from './chapters/comparison.ts';
import { conclusion } from './chapters/conclusion.ts';
import { inputs } from './chapters/inputs.ts';
import { method } from './chapters/method.ts';
import { justifications } from './chapters/notes.ts';
import { scenarios } from './chapters/scenarios.ts';
import { checkedContext, reportsOf, type ReportContext } from './context.ts';
import { frontMatterOf } from './front-matter.ts';
import { uncertainty } from './uncertainty/chapter.ts';

type Chapter = (context: ReportContext) => Block[];

const outdoors =
  (chapter: Chapter): Chapter =>
  (context) =>
    context.cases.length > 0 ? chapter(context) : [];
const chaptersOfKinds: Chapter = (context) =>
  distinctValues(reportsOf(context.site.fires), 'chapter').flatMap((chapter) => chapter(context));
const CHAPTERS: readonly Chapter[] = [
  conclusion,
  ...[scenarios, comparison, dominoChapter, riskGrid, rulesChapter, chaptersOfKinds, inputs].map(outdoors),
  compartmentChapters,
  uncertainty,
  justifications,
  method,
  warnings,
  traceability,
];

/** The report of a study as one self-contained HTML file, in the language in which the study was run. */
export function htmlReport(study: Study, result: StudyResult, pictures?: Pictures): string {
  return htmlOf(reportOf(checkedContext(study, result, pictures)));
}

/** `foreword` goes before the conclusion. */
export function reportOf(context: ReportContext, foreword?: Chapter): Document {
  const { language } = context.result;
  return {
    ...frontMatterOf(context),
    blocks: numbered(
      [...(foreword?.(context) ?? []), ...CHAPTERS.flatMap((chapter) => chapter(context))].map((block, index) =>
        foreword && index > 0 && block.kind === 'heading' && block.text === 'Conclusion'
          ? { ...block, startsPage: true }
          : block,
      ),
      language,
    ),
  };
}
