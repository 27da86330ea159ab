// The entry of a thread that takes scenarios until none is left, and otherwise helps with the others' points.
import { parentPort, receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { taskReader } from '../site/model/sharing.ts';
import { resolveStudy } from '../study/resolve.ts';
import { outcomeOf, queueOf } from '../study/run.ts';
import type { Scenario } from '../study/schema/study.ts';
import { Boards } from './boards.ts';
import type { Assignment } from './threads.ts';

/** In ms. */
const BETWEEN_LOOKS = 20;

const { study, memory, seat } = workerData as Assignment;
const port = parentPort as MessagePort;
const boards = new Boards(memory, seat);

/** The scenarios are known only once the domino chains are followed. */
function addedScenarios(): readonly Scenario[] {
  let mail = receiveMessageOnPort(port);
  if (mail) return mail.message as Scenario[];
  const fillerFor = taskReader(resolveStudy(study));
  boards.setIdle(true);
  while (!(mail = receiveMessageOnPort(port))) boards.help(fillerFor, BETWEEN_LOOKS);
  boards.setIdle(false);
  return mail.message as Scenario[];
}

const site = resolveStudy(study, addedScenarios(), boards);
const queue = queueOf(site);
for (let turn = boards.takeTurn(); turn < queue.length; turn = boards.takeTurn())
  port.postMessage([queue[turn], outcomeOf(study, site, queue[turn], () => undefined)]);
boards.setIdle(true);
boards.help(taskReader(site), Infinity);
