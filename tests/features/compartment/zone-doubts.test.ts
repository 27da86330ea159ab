import { expect, test } from 'vitest';
import { expectNear, ran, roomOf } from '../../support/compartments.ts';

const CONCRETE = [{ material: 'normal-concrete', thickness: 0.2 }];
const room = (length, width, height, rest) => roomOf(length, width, height, CONCRETE, rest);
const door = (rest) => ({ between: ['room', 'outside'], height: 2, width: 1, ...rest });
const beam = { id: 'beam', sectionFactor: 200, utilisation: 0.6, requiredTime: 'R60' };
const glazing = (rest) => door({ sill: 1, height: 1.5, width: 2, count: 3, ...rest });
const office = (rest) => ({
  model: 'combined',
  rooms: [room(12, 8, 3)],
  openings: [glazing()],
  fireLoad: { design: 600 },
  ...rest,
});

test('a design fire that chokes behind its glazing is in doubt, and one that has broken it is not', async () => {
  const rooms = [room(12, 8, 3, { leakArea: 0.05 })];
  const shut = await ran(office({ rooms, duration: 3600, openings: [glazing({ openWhenHot: [[300, 1]] })] }));
  expect(shut.codes).toContain('smothered');
  expect(
    (await ran(office({ rooms, duration: 3600, openings: [glazing({ openWhenHot: [[100, 1]] })] }))).codes,
  ).toEqual([]);
});

test('design fires share the load, and a part of it is said to be one', async () => {
  const { zones, codes } = await ran(office({ fires: [{ position: [3, 4] }, { position: [9, 4] }] }));
  expectNear(zones.balance.released / 96, 600, 6);
  expect(codes).not.toContain('part-load');
  expect((await ran(office({ fires: [{ area: 4 }], duration: 600 }))).codes).toContain('part-load');
});

test('smoke at the floor does not put out the flame under a beam', async () => {
  const hall = { rooms: [room(20, 15, 3)], openings: [door()], members: [beam], duration: 3600 };
  const fires = [
    {
      diameter: 1.5,
      heatRelease: [
        [0, 0],
        [600, 2000],
        [3600, 2000],
      ],
    },
  ];
  const layered = await ran({ ...hall, fires, model: 'two-zone' });
  const switched = await ran({ ...hall, fires, model: 'combined', criteria: { interfaceShare: 0.2 } });
  expect(switched.rooms[0].switched.criterion).toBe('C3');
  expect([layered, switched].map(({ members }) => members[0].holds)).toEqual([false, false]);
  expect((await ran({ ...hall, fires, model: 'one-zone' })).codes).toContain('no-flashover');
});

test('a stair is judged on its highest landing', async () => {
  const { rooms } = await ran({
    model: 'two-zone',
    duration: 600,
    rooms: [room(6, 4, 2.5, { elevation: 12 }), room(5, 3, 15, { id: 'stair' })],
    openings: [door({ between: ['room', 'stair'] }), door({ between: ['stair', 'outside'] })],
    fires: [
      {
        room: 'room',
        area: 2,
        heatRelease: [
          [0, 0],
          [300, 1000],
          [600, 1000],
        ],
      },
    ],
  });
  expect(rooms[1].interfaceHeight.at(-1)).toBeGreaterThan(2);
  expect(rooms[1].untenableTime).toBeGreaterThan(rooms[0].untenableTime);
});

const vent = (rest) => ({ vents: [{ below: 'room', above: 'outside', area: 1, ...rest }] });
const burning = (rest) => ({ fires: [{ room: 'room', area: 1, heatRelease: [[0, 200]], ...rest }] });
test.each([
  [undefined, {}],
  [
    undefined,
    vent({
      open: [
        [60, 0],
        [60, 1],
      ],
    }),
  ],
  [
    undefined,
    vent({
      open: [
        [60, 1],
        [60, 0],
      ],
    }),
  ],
  ['open-from-start vents[0].open', vent({ open: [[60, 1]] })],
  ['misplaced-vent vents[0]', vent({ below: 'outside', above: 'room' })],
  ['unit-slip duration', { duration: 20 }],
  ['unit-slip fires[0].heatRelease', burning({ heatRelease: [[0, 2]] })],
  ['unused-fire fires[0].start', burning({ start: 900 })],
  ['unit-slip fans[0].flow', { fans: [{ from: 'room', to: 'outside', flow: 100 }] }],
  ['unit-slip rooms[0].leakArea', { rooms: [room(6, 4, 3, { leakArea: 20 })] }],
  [
    'unit-slip rooms[0].crossSection',
    {
      rooms: [
        room(6, 4, 3, {
          crossSection: [
            [0, 4],
            [2, 4],
            [3, 0],
          ],
        }),
      ],
    },
  ],
  ['closed-room rooms[1]', { rooms: [room(6, 4, 3), room(3, 3, 3, { id: 'far' })] }],
  ['unit-slip tenability.height', { tenability: { height: 180 } }],
])('a likely slip is warned of: %s', async (expected, rest) => {
  const { warnings } = await ran({
    model: 'two-zone',
    duration: 120,
    rooms: [room(6, 4, 3)],
    openings: [door()],
    ...burning(),
    ...rest,
  });
  expect(warnings.map(({ code, path }) => `${code} ${path.replace('compartments[0].', '')}`)[0]).toBe(expected);
});
