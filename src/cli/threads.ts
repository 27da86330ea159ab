import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { taskReader } from '../site/model/thread-tasks.ts';
import type { StudyResult } from '../study/result.ts';
import { runWithScheduler, type RunOptions, type ScenarioOutcome, type ScenarioScheduler } from '../study/run.ts';
import type { Scenario, Study } from '../study/schema/study.ts';
import { SharedPointBuffers } from './shared-point-buffers.ts';

export interface ScenarioThreadData {
  readonly study: Study;
  readonly memory: SharedArrayBuffer;
  readonly threadIndex: number;
}

/**
 * Threads are slow to start and warm up, so they only start once a run has lasted this long, in ms. They start sooner
 * for waiting scenarios than to share the points of one.
 */
const START_DELAY_MS = { scenarios: 700, points: 1500 };
/** How often to check for finished scenarios while helping other threads, in ms. */
const POLL_MS = 10;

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
  let hasLostThread = false;

  const startThreads = (delay: number, wanted: number): void => {
    while (workers.length < Math.min(wanted, threads - 1) && performance.now() - start > delay) {
      const workerData: ScenarioThreadData = { study, memory, threadIndex: workers.length + 1 };
      const worker = new Worker(new URL('./scenario-thread.js', import.meta.url), { workerData, execArgv: [] });
      worker.on('message', ([index, outcome]: [number, ScenarioOutcome]) => outcomes.set(index, outcome));
      // The run computes again whatever a thread leaves undone.
      worker.on('error', () => undefined).on('exit', () => (hasLostThread = true));
      if (added) worker.postMessage(added);
      workers.push(worker);
    }
  };
  const onProgress: RunOptions['onProgress'] = (progress) => {
    options.onProgress?.(progress);
    if (added) startThreads(START_DELAY_MS.scenarios, progress.count - buffers.turnsTaken);
  };
  const scheduler: ScenarioScheduler = {
    dispatcher: {
      areFree: () => {
        startThreads(START_DELAY_MS.points, threads);
        return buffers.areFree();
      },
      fillIn: (...args) => buffers.fillIn(...args),
    },
    expect: (scenarios) => {
      added = scenarios;
      for (const worker of workers) worker.postMessage(added);
    },
    claim: () => buffers.takeTurn(),
    outcomes: async (count, site) => {
      const computerFor = taskReader(site);
      buffers.setIdle(true);
      for (; outcomes.size < count && !hasLostThread; await setImmediate()) buffers.help(computerFor, POLL_MS);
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
