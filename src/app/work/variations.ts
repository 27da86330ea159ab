import { samplingBatch, sweepBatch } from '../../analysis/batch/batch.ts';
import { caseLines, headingLine } from '../../analysis/batch/table.ts';
import { samplingTally, sweepTally } from '../../analysis/batch/tallies.ts';
import { tallyHere, type BatchOptions } from '../../analysis/vary.ts';
import type { Language } from '../../core/text/language.ts';
import { numbered } from '../../document/blocks.ts';
import { blockHtml } from '../../document/html.ts';
import { contextOf } from '../../report/context.ts';
import { sweepBlocks } from '../../report/sweep.ts';
import { uncertainty } from '../../report/uncertainty/chapter.ts';
import { runStudy } from '../../study/run.ts';
import type { Study } from '../../study/schema/study.ts';

export type BatchView = 'sweep' | 'uncertainty';

/** In ms, between two words of progress. */
const BEAT = 300;

/** The report's own blocks as HTML, and every case as CSV. */
export async function vary(
  { study, language, kind }: { study: Study; language: Language; kind: BatchView },
  tell: (progress: { done: number; count: number }) => void,
): Promise<{ html: string; table: string }> {
  const batch = (kind === 'sweep' ? sweepBatch : samplingBatch)(study, language);
  let table = headingLine(batch);
  let last = 0;
  const onCase: BatchOptions['onCase'] = (each, count) => {
    table += caseLines(batch, [each]);
    if (performance.now() - last < BEAT) return;
    last = performance.now();
    tell({ done: each.rank + 1, count });
  };
  const blocks =
    kind === 'sweep'
      ? sweepBlocks(await tallyHere(batch, sweepTally(batch), onCase))
      : uncertainty(
          contextOf(study, {
            ...(await runStudy(study, { language })),
            uncertainty: await tallyHere(batch, samplingTally(batch), onCase),
          }),
        ).slice(1);
  return { html: numbered(blocks, language).map(blockHtml).join(''), table };
}
