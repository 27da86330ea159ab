import type { Batch } from './batch.ts';
import { Cases, type CaseRow } from './cases.ts';

/** What computes the cases: this thread, a pool of threads, or other machines. */
export interface Executor {
  /** How many jobs it may be given at once. */
  readonly width: number;
  readonly compute: (start: number, end: number) => Promise<CaseRow[]>;
}

export function inThisThread(batch: Batch): Executor {
  const cases = new Cases(batch);
  // Yields between jobs, so that a page can redraw and a signal can be handled.
  return {
    width: 1,
    compute: (start, end) => new Promise((resume) => setTimeout(resume)).then(() => cases.between(start, end)),
  };
}

/** Hands each job's rows to `take`, in order. Only the jobs under way are held in memory. */
export async function runJobs(
  count: number,
  from: number,
  jobSize: number,
  { width, compute }: Executor,
  take: (rows: readonly CaseRow[]) => void,
): Promise<void> {
  const jobs: Promise<CaseRow[]>[] = [];
  for (let next = from; next < count || jobs.length > 0;) {
    for (; next < count && jobs.length < width; next += jobSize) {
      const job = compute(next, Math.min(count, next + jobSize));
      // Avoids an unhandled rejection: the error is thrown when the job is awaited.
      job.catch(() => undefined);
      jobs.push(job);
    }
    take(await (jobs.shift() as Promise<CaseRow[]>));
  }
}
