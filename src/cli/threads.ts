import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { taskReader } from '../site/model/sharing.ts';
import type { StudyResult } from '../study/result.ts';
import { runWithCrew, type Crew, type Outcome, type RunOptions } from '../study/run.ts';
import type { Scenario, Study } from '../study/schema/study.ts';
import { Boards } from './boards.ts';

export interface Assignment {
  readonly study: Study;
  readonly memory: SharedArrayBuffer;
  readonly seat: number;
}

/** A thread takes a while to start and warm up, so a shorter run does without. In ms: for a scenario that waits, and for points. */
const PATIENCE = { scenarios: 700, points: 1500 };
/** In ms. */
const BETWEEN_LOOKS = 10;

/** Like `runStudy`, and with the same result, but a long run shares its scenarios, and then their points, among the cores. */
export async function runOnThreads(
  study: Study,
  options: RunOptions,
  threads = availableParallelism(),
): Promise<StudyResult> {
  const memory = Boards.memoryFor(threads);
  const boards = new Boards(memory, 0);
  const outcomes = new Map<number, Outcome>();
  const workers: Worker[] = [];
  const start = performance.now();
  let added: readonly Scenario[] | undefined;
  let hasLostOne = false;

  const hire = (patience: number, wanted: number): void => {
    while (workers.length < Math.min(wanted, threads - 1) && performance.now() - start > patience) {
      const workerData: Assignment = { study, memory, seat: workers.length + 1 };
      const worker = new Worker(new URL('./scenario-thread.js', import.meta.url), { workerData, execArgv: [] });
      worker.on('message', ([rank, outcome]: [number, Outcome]) => outcomes.set(rank, outcome));
      // The run computes again whatever a thread leaves undone.
      worker.on('error', () => undefined).on('exit', () => (hasLostOne = true));
      if (added) worker.postMessage(added);
      workers.push(worker);
    }
  };
  const onProgress: RunOptions['onProgress'] = (progress) => {
    options.onProgress?.(progress);
    if (added) hire(PATIENCE.scenarios, progress.count - boards.turnsTaken);
  };
  const crew: Crew = {
    relay: {
      areFree: () => {
        hire(PATIENCE.points, threads);
        return boards.areFree();
      },
      fillIn: (...order) => boards.fillIn(...order),
    },
    expect: (scenarios) => {
      added = scenarios;
      for (const worker of workers) worker.postMessage(added);
    },
    claim: () => boards.takeTurn(),
    outcomes: async (count, site) => {
      const fillerFor = taskReader(site);
      boards.setIdle(true);
      for (; outcomes.size < count && !hasLostOne; await setImmediate()) boards.help(fillerFor, BETWEEN_LOOKS);
      boards.setIdle(false);
      return outcomes;
    },
  };
  try {
    return await runWithCrew(study, { ...options, onProgress }, crew);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
