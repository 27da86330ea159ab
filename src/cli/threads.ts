import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { StudyResult } from '../study/result.ts';
import { runWithCrew, type Outcome, type Progress, type RunOptions } from '../study/run.ts';
import type { Scenario, Study } from '../study/schema/study.ts';

export interface Assignment {
  readonly study: Study;
  readonly added: readonly Scenario[];
  /** The next place in the queue of scenarios, shared by all threads. */
  readonly next: Int32Array;
}

/** A thread takes about this long to start and warm up, in ms, so a shorter run does without. */
const PATIENCE = 700;

/** Like `runStudy`, and with the same result, but a long run shares its scenarios among the cores. */
export async function runOnThreads(
  study: Study,
  options: RunOptions,
  threads = availableParallelism(),
): Promise<StudyResult> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const outcomes = new Map<number, Outcome>();
  const start = performance.now();
  let added: readonly Scenario[] | undefined;
  let helpers: { worker: Worker; done: Promise<unknown> }[] | undefined;

  const hire = (): { worker: Worker; done: Promise<unknown> } => {
    const workerData: Assignment = { study, added: added ?? [], next };
    const worker = new Worker(new URL('./scenario-thread.js', import.meta.url), { workerData, execArgv: [] });
    worker.on('message', ([rank, outcome]: [number, Outcome]) => outcomes.set(rank, outcome));
    // The run computes again whatever a thread leaves undone.
    worker.on('error', () => undefined);
    return { worker, done: new Promise((resolve) => worker.once('exit', resolve)) };
  };
  const onProgress = (progress: Progress): void => {
    options.onProgress?.(progress);
    if (helpers || !added || performance.now() - start < PATIENCE) return;
    const waiting = progress.count - Atomics.load(next, 0);
    helpers = Array.from({ length: Math.min(threads - 1, waiting) }, hire);
  };
  const crew = {
    expect: (scenarios: readonly Scenario[]): void => void (added = scenarios),
    claim: (): number => Atomics.add(next, 0, 1),
    outcomes: async (): Promise<typeof outcomes> => {
      await Promise.all((helpers ?? []).map(({ done }) => done));
      return outcomes;
    },
  };
  try {
    return await runWithCrew(study, { ...options, onProgress }, crew);
  } finally {
    for (const { worker } of helpers ?? []) void worker.terminate();
  }
}
