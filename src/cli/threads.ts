import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { taskReader } from '../site/model/sharing.ts';
import type { StudyResult } from '../study/result.ts';
import { runWithScheduler, type RunOptions, type ScenarioOutcome, type ScenarioScheduler } from '../study/run.ts';
import type { Scenario, Study } from '../study/schema/study.ts';
import { SharedPointBuffers } from './shared-point-buffers.ts';

export interface Assignment {
  readonly study: Study;
  readonly memory: SharedArrayBuffer;
  readonly flameBase: number;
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
  const memory = SharedPointBuffers.memoryFor(threads);
  const buffers = new SharedPointBuffers(memory, 0);
  const outcomes = new Map<number, ScenarioOutcome>();
  const workers: Worker[] = [];
  const start = performance.now();
  let added: readonly Scenario[] | undefined;
  let hasLostOne = false;

  const hire = (patience: number, wanted: number): void => {
    while (workers.length < Math.min(wanted, threads - 1) && performance.now() - start > patience) {
      const workerData: Assignment = { study, memory, flameBase: workers.length + 1 };
      const worker = new Worker(new URL('./scenario-thread.js', import.meta.url), { workerData, execArgv: [] });
      worker.on('message', ([index, outcome]: [number, ScenarioOutcome]) => outcomes.set(index, outcome));
      // The run computes again whatever a thread leaves undone.
      worker.on('error', () => undefined).on('exit', () => (hasLostOne = true));
      if (added) worker.postMessage(added);
      workers.push(worker);
    }
  };
  const onProgress: RunOptions['onProgress'] = (progress) => {
    options.onProgress?.(progress);
    if (added) hire(PATIENCE.scenarios, progress.count - buffers.turnsTaken);
  };
  const scheduler: ScenarioScheduler = {
    dispatcher: {
      areFree: () => {
        hire(PATIENCE.points, threads);
        return buffers.areFree();
      },
      fillIn: (...order) => buffers.fillIn(...order),
    },
    expect: (scenarios) => {
      added = scenarios;
      for (const worker of workers) worker.postMessage(added);
    },
    claim: () => buffers.takeTurn(),
    outcomes: async (count, site) => {
      const computerFor = taskReader(site);
      buffers.setIdle(true);
      for (; outcomes.size < count && !hasLostOne; await setImmediate()) buffers.help(computerFor, BETWEEN_LOOKS);
      buffers.setIdle(false);
      return outcomes;
    },
  };
  try {
    return await runWithScheduler(study, { ...options, onProgress }, scheduler);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
