// The entry of a thread that takes scenarios until none is left.
import { parentPort, workerData } from 'node:worker_threads';
import { resolveStudy } from '../study/resolve.ts';
import { outcomeOf } from '../study/run.ts';
import type { Assignment } from './threads.ts';

const { study, next } = workerData as Assignment;
const site = resolveStudy(study);
for (let rank = Atomics.add(next, 0, 1); rank < site.scenarios.length; rank = Atomics.add(next, 0, 1))
  parentPort?.postMessage([rank, outcomeOf(study, site, rank, () => undefined)]);
