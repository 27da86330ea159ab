import type { Language } from '../core/text/language.ts';
import type { Study } from '../study/schema/study.ts';
import type { CaseResult, SweepResult, UncertaintyResult } from '../study/variations/result.ts';
import { samplingBatch, sweepBatch, type Batch } from './batch/batch.ts';
import { inThisThread, runJobs } from './batch/run-jobs.ts';
import { caseOf, samplingTally, sweepTally, type Tally } from './batch/tallies.ts';

export interface BatchOptions {
  /** Of the names and the messages. Default: the study's, else the system's. */
  readonly language?: Language;
  /** Called with each case in turn, and how many there are. */
  readonly onCase?: (result: CaseResult, count: number) => void;
}

const JOB_SIZE = 25;

export async function tallyInThisThread<Result>(
  batch: Batch,
  tally: Tally<Result>,
  onCase: BatchOptions['onCase'],
): Promise<Result> {
  await runJobs(batch.count, 0, Math.min(JOB_SIZE, Math.ceil(batch.count / 100)), inThisThread(batch), (rows) => {
    for (const row of rows) {
      tally.add(row);
      onCase?.(caseOf(row), batch.count);
    }
  });
  return tally.result();
}

/** Computes each case of a study's `sweep`. Throws a StudyError if it has none; a case that fails is only reported. */
export async function sweepStudy(study: Study, { language, onCase }: BatchOptions = {}): Promise<SweepResult> {
  const batch = sweepBatch(study, language);
  return tallyInThisThread(batch, sweepTally(batch), onCase);
}

/** Computes each sample of a study's `uncertainty`. Throws a StudyError if it has none. */
export async function sampleStudy(study: Study, { language, onCase }: BatchOptions = {}): Promise<UncertaintyResult> {
  const batch = samplingBatch(study, language);
  return tallyInThisThread(batch, samplingTally(batch), onCase);
}
