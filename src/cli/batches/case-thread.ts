// The entry of a thread that computes cases.
import { parentPort } from 'node:worker_threads';
import { Cases } from '../../analysis/batch/cases.ts';
import type { ThreadRequest } from './pool.ts';

let cases: Cases | undefined;
parentPort?.on('message', ({ batch, start, end }: ThreadRequest) => {
  if (batch) cases = new Cases(batch);
  parentPort?.postMessage(cases?.between(start, end));
});
