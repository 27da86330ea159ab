import type { Batch } from './batch.ts';
import { Cases, type CaseRow } from './cases.ts';

/** Whoever computes the cases: this thread, a pool of them, or other machines. */
export interface Executor {
  /** How many jobs it may be given at once. */
  readonly width: number;
  readonly compute: (start: number, end: number) => Promise<CaseRow[]>;
}

export function inThisThread(batch: Batch): Executor {
  const cases = new Cases(batch);
  // Lets a page draw, or a signal be heard, between jobs.
  return {
    width: 1,
    compute: (start, end) => new Promise((resume) => setTimeout(resume)).then(() => cases.between(start, end)),
  };
}

/** Hands each job's rows to `take`, in order. Only the jobs under way are held in memory. */
export async function drive(
  count: number,
  from: number,
  size: number,
  { width, compute }: Executor,
  take: (rows: readonly CaseRow[]) => void,
): Promise<void> {
  const jobs: Promise<CaseRow[]>[] = [];
  for (let next = from; next < count || jobs.length > 0;) {
    for (; next < count && jobs.length < width; next += size) {
      const job = compute(next, Math.min(count, next + size));
      // Its failure is met in its turn.
      job.catch(() => undefined);
      jobs.push(job);
    }
    take(await (jobs.shift() as Promise<CaseRow[]>));
  }
}
