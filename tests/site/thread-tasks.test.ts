import { expect, test } from 'vitest';
import { SharedPointBuffers } from '../../src/cli/shared-point-buffers.ts';
import { parseStudy, runStudy } from '../../src/index.ts';
import { POINT_SIZE } from '../../src/physics/radiation/flux-prefetcher.ts';
import { taskReader } from '../../src/site/model/thread-tasks.ts';
import { resolveStudy } from '../../src/study/resolve.ts';
import { runWithScheduler } from '../../src/study/run.ts';
import { read, rectangle, studyOf } from '../support/studies.ts';

const tank = (id, x) => ({
  id,
  kind: 'tank',
  fuel: 'essence',
  footprint: { circle: { x, y: 0, diameter: 8 } },
  height: 6,
});
const STUDIES = {
  'walls and a boundary': () => parseStudy(read('examples/store-extension.yaml')),
  'a wind from any direction, and a domino effect': () =>
    studyOf({
      thresholds: [8],
      atmosphere: { wind: { speed: 4 } },
      fires: [tank('west', 0), tank('east', 60)],
      screens: Array.from({ length: 16 }, (_, i) => ({
        id: `shed-${i}`,
        footprint: rectangle(4 * i - 9, 8, 2, 2),
        height: 3,
      })),
      scenarios: [{ id: 'west', fires: ['west'] }],
      surroundings: [{ id: 'hall', kind: 'own-building', footprint: rectangle(9, -9, 4, 4), height: 9 }],
      domino: true,
    }),
};

test.each(Object.keys(STUDIES))('with %s, points computed elsewhere and backwards change no figure', async (name) => {
  const study = STUDIES[name]();
  const computerFor = taskReader(resolveStudy(study));
  let turn = 0;
  let shared = 0;
  const dispatcher = {
    areFree: () => true,
    fillIn(task, points) {
      for (let index = points.length / POINT_SIZE; index > 0; index--, shared++)
        computerFor(task)(points, index - 1, index);
      return true;
    },
  };
  const scheduler = { dispatcher, claim: () => turn++, outcomes: async () => new Map() };
  const helped = await runWithScheduler(study, {}, scheduler);
  const alone = await runStudy(study);
  expect(shared).toBeGreaterThan(1000);
  expect(JSON.stringify(helped) === JSON.stringify(alone)).toBe(true);
});

test('a board fills in more points than it holds, and gives way after a failure', () => {
  const boards = new SharedPointBuffers(SharedPointBuffers.memoryFor(2), 0);
  boards.setIdle(true);
  const points = Float64Array.from({ length: 5000 * POINT_SIZE }, (_, i) => i);
  const negate = (held, first, end) => {
    for (let i = POINT_SIZE * first; i < POINT_SIZE * end; i++) held[i] = 0 - held[i];
  };
  expect([boards.areFree(), boards.fillIn('', points, negate)]).toEqual([true, true]);
  expect(points.every((value, i) => value === -i)).toBe(true);
  const fail = () => {
    throw new Error('No flux.');
  };
  expect([boards.fillIn('', points, fail), boards.areFree()]).toEqual([false, false]);
});
