import { samplingBatch, sweepBatch } from '../../analysis/batch/batch.ts';
import { caseLines, headingLine } from '../../analysis/batch/table.ts';
import { samplingTally, sweepTally } from '../../analysis/batch/tallies.ts';
import { tallyInThisThread, type BatchOptions } from '../../analysis/vary.ts';
import type { Language } from '../../core/text/language.ts';
import { numbered } from '../../document/blocks.ts';
import { blockHtml } from '../../document/html.ts';
import { contextOf } from '../../report/context.ts';
import { sweepBlocks } from '../../report/sweep.ts';
import { uncertainty } from '../../report/uncertainty/chapter.ts';
import { runStudy } from '../../study/run.ts';
import type { Study } from '../../study/schema/study.ts';

export type BatchKind = 'sweep' | 'uncertainty';

/** The shortest time between two progress reports, in ms. */
const PROGRESS_INTERVAL_MS = 300;

/** Runs a sweep or a sampling. Returns the report's blocks as HTML, and every case as CSV. */
export async function runBatch(
  { study, language, kind }: { study: Study; language: Language; kind: BatchKind },
  reportProgress: (progress: { done: number; count: number }) => void,
): Promise<{ html: string; table: string }> {
  const batch = (kind === 'sweep' ? sweepBatch : samplingBatch)(study, language);
  let table = headingLine(batch);
  let lastReport = 0;
  const onCase: BatchOptions['onCase'] = (row, count) => {
    table += caseLines(batch, [row]);
    if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    lastReport = performance.now();
    reportProgress({ done: row.rank + 1, count });
  };
  const blocks =
    kind === 'sweep'
      ? sweepBlocks(await tallyInThisThread(batch, sweepTally(batch), onCase))
      : uncertainty(
          contextOf(study, {
            ...(await runStudy(study, { language })),
            uncertainty: await tallyInThisThread(batch, samplingTally(batch), onCase),
          }),
        ).slice(1);
  return { html: numbered(blocks, language).map(blockHtml).join(''), table };
}
