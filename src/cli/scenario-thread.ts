// The entry of a thread that takes scenarios until none is left, and otherwise helps with the others' points.
import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { taskReader } from '../site/model/sharing.ts';
import { resolveStudy } from '../study/resolve.ts';
import { outcomeOf, queueOf } from '../study/run.ts';
import type { Scenario } from '../study/schema/study.ts';
import { SharedPointBuffers } from './shared-point-buffers.ts';
import type { Assignment } from './threads.ts';

/** In ms. */
const BETWEEN_LOOKS = 20;

const { study, memory, flameBase } = workerData as Assignment;
const port = parentPort as MessagePort;
const buffers = new SharedPointBuffers(memory, flameBase);

/** The scenarios are known only once the domino chains are followed. */
function addedScenarios(): readonly Scenario[] {
  let mail = receiveMessageOnPort(port);
  if (mail) return mail.message as Scenario[];
  const computerFor = taskReader(resolveStudy(study));
  buffers.setIdle(true);
  while (!(mail = receiveMessageOnPort(port))) buffers.help(computerFor, BETWEEN_LOOKS);
  buffers.setIdle(false);
  return mail.message as Scenario[];
}

const site = resolveStudy(study, addedScenarios(), buffers);
const queue = queueOf(site);
for (let turn = buffers.takeTurn(); turn < queue.length; turn = buffers.takeTurn())
  port.postMessage([queue[turn], outcomeOf(study, site, queue[turn], () => undefined)]);
buffers.setIdle(true);
buffers.help(taskReader(site), Infinity);
