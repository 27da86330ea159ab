// The entry of a thread that takes scenarios until none is left, and otherwise helps with the others' points.
import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { taskReader } from '../site/model/thread-tasks.ts';
import { resolveStudy } from '../study/resolve.ts';
import { outcomeOf, queueOf } from '../study/run.ts';
import type { Scenario } from '../study/schema/study.ts';
import { SharedPointBuffers } from './shared-point-buffers.ts';
import type { ScenarioThreadData } from './threads.ts';

/** How often to check for a message while helping other threads, in ms. */
const POLL_MS = 20;

const { study, memory, threadIndex } = workerData as ScenarioThreadData;
const port = parentPort as MessagePort;
const buffers = new SharedPointBuffers(memory, threadIndex);

/** The scenarios are known only once the domino chains are followed. */
function addedScenarios(): readonly Scenario[] {
  let received = receiveMessageOnPort(port);
  if (received) return received.message as Scenario[];
  const computerFor = taskReader(resolveStudy(study));
  buffers.setIdle(true);
  received = receiveMessageOnPort(port);
  while (!received) {
    buffers.help(computerFor, POLL_MS);
    received = receiveMessageOnPort(port);
  }
  buffers.setIdle(false);
  return received.message as Scenario[];
}

const site = resolveStudy(study, addedScenarios(), buffers);
const queue = queueOf(site);
for (let position = buffers.takeTurn(); position < queue.length; position = buffers.takeTurn())
  port.postMessage([queue[position], outcomeOf(study, site, queue[position], () => undefined)]);
buffers.setIdle(true);
buffers.help(taskReader(site), Infinity);
