import { describe, expect, test } from 'vitest';
import { fluxField, parseStudy, rewriteStudy, runStudy, solutionReport, solveStudy } from '../../src/index.ts';
import { fire, read, rectangle, solve, studyOf } from '../support/studies.ts';
import { cell } from '../support/warehouses.ts';

const isMet = async (study) =>
  (await runStudy({ ...study, thresholds: [3, 5, 8], sections: [] })).verdicts.every(({ status }) => status === 'met');

test('the store gets less wall than its study gave it, and none that could be 0.1 m lower', async () => {
  const text = read('examples/store-solve.yaml');
  const study = parseStudy(text);
  const solution = await solveStudy(study);
  expect(solution.before.verdicts.map(({ status }) => status)).toEqual(['not-met', 'not-met']);
  expect(solution.cost).toBeLessThanOrEqual(12.5 * 4.25 + 8.7 * 3.25 + 10.5 * 5.5);

  const written = rewriteStudy(text, solution.study);
  for (const comment of text.match(/#.*/g)) expect(written).toContain(comment);
  const solved = parseStudy(written);
  expect(await isMet(solved)).toBe(true);
  expect(solution.after.scenarios.map(({ zones }) => zones[0].leavesSite)).toEqual([false, false, false]);
  for (const [index, screen] of solved.screens.entries())
    expect(
      await isMet({ ...solved, screens: solved.screens.with(index, { ...screen, height: screen.height - 0.1 }) }),
    ).toBe(false);

  // A plain scan, which shares no search with the solver.
  for (const { id } of solved.scenarios) {
    const field = fluxField(solved, id);
    let north = 0;
    let east = 0;
    for (let x = -15; x < 35; x += 0.1)
      for (let y = 0; y < 12; y += 0.25) north = Math.max(north, field.at([x, y, 1.5]));
    for (let y = -14; y <= -4; y += 0.1)
      for (let z = 0; z <= 3; z += 0.1) east = Math.max(east, field.at([24, y, z], 'worst'));
    expect([north < 3, east < 8]).toEqual([true, true]);
  }
  expect(solutionReport(study, solution)).not.toMatch(/NaN|undefined|Infinity|\[object/);
}, 120_000);

test('a wall brings the top of the tank under 8 kW/m² before the forest front', async () => {
  const { screens, scenarios, ...bare } = parseStudy(read('examples/forest-front.yaml'));
  const line = [
    [-5, -23.9],
    [5, -23.9],
  ];
  const solution = await solveStudy({
    ...bare,
    requirements: [{ under: 8, at: 'haut-de-citerne' }],
    solve: { walls: [{ id: 'mur', line, maxHeight: 4 }] },
  });
  const top = (study, id) => fluxField(study, id).at([0, -25, 1.15]);
  expect(top({ ...bare, screens, scenarios }, 'avec-mur')).toBeGreaterThan(8);
  expect(top(solution.study)).toBeLessThan(8);

  // Every centred wall, by brute force.
  let least = Infinity;
  for (let half = 0.5; half <= 5; half += 0.1) {
    const fluxAt = (height) =>
      top({
        ...bare,
        screens: [
          {
            id: 'w',
            footprint: {
              line: [
                [-half, -23.9],
                [half, -23.9],
              ],
            },
            height,
          },
        ],
      });
    if (fluxAt(4) < 8) least = Math.min(least, (2 * half * Math.ceil(10 * solve(fluxAt, 8, 1, 4))) / 10);
  }
  expect(solution.cost / least).toBeLessThan(1.02);
}, 120_000);

describe('other changes', () => {
  const heap = { id: 'heap', kind: 'stock', fuel: 'wood', footprint: rectangle(0, 0, 14, 10), storageHeight: 3 };
  const common = {
    thresholds: [5],
    fires: [heap],
    targets: [{ id: 'pump', position: [7, 15] }],
    requirements: [{ under: 5, at: 'pump' }],
  };
  const setbacks = (cost) => [{ fire: 'heap', side: 3, maxDistance: 20, cost }];
  const walls = [
    {
      id: 'w',
      line: [
        [0, 14],
        [14, 14],
      ],
      maxHeight: 5,
      cost: 100,
    },
  ];

  test('a set-back is the least that will do', async () => {
    const study = studyOf({ ...common, solve: { setbacks: setbacks(1) } });
    const field = fluxField(study);
    const needed = solve((y) => field.at([7, y, 1.8]), 5, 15, 40) - 15;
    const { changes, study: solved } = await solveStudy(study);
    expect(changes).toMatchObject([{ kind: 'setback', distance: Math.ceil(10 * needed) / 10 }]);
    expect(solved.fires[0].footprint.rectangle.y).toBe(-changes[0].distance);
  });

  test('unit costs choose between a wall and a set-back', async () => {
    const kindsAt = async (cost) =>
      (await solveStudy(studyOf({ ...common, solve: { walls, setbacks: setbacks(cost) } }))).changes.map(
        ({ kind }) => kind,
      );
    expect(await kindsAt(1)).toEqual(['setback']);
    expect(await kindsAt(1e6)).toEqual(['wall']);
  });

  test.each([
    ['a stock', heap, (fires, more) => [{ ...fires[0], storageHeight: fires[0].storageHeight + more }]],
    [
      'a cell',
      cell('heap', 0, 0, 14, 10),
      (fires, more) => [
        { ...fires[0], storage: [{ ...fires[0].storage[0], height: fires[0].storage[0].height + more }] },
      ],
    ],
  ])(
    '%s is lowered no more than it must be',
    async (_, stated, raised) => {
      const flux = fluxField(studyOf({ fires: [stated] })).at([7, 25, 1.8]);
      const rest = {
        fires: [stated],
        targets: [{ id: 'pump', position: [7, 25] }],
        requirements: [{ under: 0.7 * flux, at: 'pump' }],
      };
      const { study, changes } = await solveStudy(
        studyOf({ ...common, ...rest, solve: { stocks: [{ fire: 'heap', minHeight: 1, cost: 1 }] } }),
      );
      expect(changes).toMatchObject([{ kind: 'stock' }]);
      expect([await isMet(study), await isMet({ ...study, fires: raised(study.fires, 0.1) })]).toEqual([true, false]);
    },
    60_000,
  );

  test('a wall may break a domino chain rather than shield its end', async () => {
    const fires = [fire('a', rectangle(0, 0, 6, 6)), fire('b', rectangle(9, 0, 4, 4), 20, 90)];
    const { isMet: done, after } = await solveStudy(
      studyOf({
        ...common,
        fires,
        domino: true,
        scenarios: [{ id: 's', fires: ['a'] }],
        solve: {
          walls: [
            {
              id: 'w',
              line: [
                [8, -3],
                [8, 9],
              ],
              maxHeight: 6,
            },
          ],
        },
      }),
    );
    expect([done, after.domino]).toEqual([true, []]);
  }, 60_000);

  test('of breaking a chain and shielding its end, the cheaper is chosen', async () => {
    const fires = [
      fire('a', rectangle(0, 0, 6, 6)),
      fire('b', rectangle(9, 0, 4, 4), 20, 90, { domino: { height: 2 } }),
    ];
    const gap = {
      id: 'gap',
      line: [
        [8, -3],
        [8, 9],
      ],
      maxHeight: 6,
    };
    const end = {
      ...walls[0],
      line: [
        [0, 14.5],
        [14, 14.5],
      ],
      cost: 20,
    };
    const solved = (candidates) =>
      solveStudy(
        studyOf({
          ...common,
          fires,
          domino: true,
          scenarios: [{ id: 's', fires: ['a'] }],
          solve: { walls: candidates },
        }),
      );
    const both = await solved([gap, end]);
    const alone = [await solved([gap]), await solved([end])];
    expect(alone.map((each) => each.isMet)).toEqual([true, true]);
    expect(both.cost).toBeLessThan(1.03 * Math.min(...alone.map(({ cost }) => cost)));
  }, 120_000);

  test.each([
    ['the boundary', { site: { boundary: rectangle(-20, -1, 60, 40) } }],
    [
      'a wall',
      {
        screens: [
          {
            id: 'behind',
            footprint: {
              line: [
                [0, -1],
                [14, -1],
              ],
            },
            height: 1,
          },
        ],
      },
    ],
    ['another fire', { fires: [heap, fire('b', rectangle(2, -3, 2, 2), 1, 5)] }],
  ])('a set-back stops at %s', async (_, rest) => {
    const solution = await solveStudy(
      studyOf({ ...common, ...rest, solve: { setbacks: [{ ...setbacks(1)[0], maxDistance: 9 }] } }),
    );
    expect(solution).toMatchObject({ isMet: false, changes: [{ distance: 1 }] });
  });

  test('lowered racks say how many levels they lose', async () => {
    const racks = cell('heap', 0, 0, 14, 10);
    racks.storage = [{ kind: 'racks', height: 8, levels: 4, pallet: { type: '1510' } }];
    const study = studyOf({
      ...common,
      fires: [racks],
      requirements: [{ under: 0.01, at: 'pump' }],
      solve: { stocks: [{ fire: 'heap', minHeight: 6, cost: 1 }] },
    });
    const solution = await solveStudy(study);
    expect(solution.changes[0].losses).toEqual([{ what: 'levels', from: 4, to: 3 }]);
    expect(solutionReport(study, solution)).toContain('from 4 levels to 3');
  }, 60_000);

  test('if nothing is enough, it says what fails and by how much', async () => {
    const study = studyOf({ ...common, solve: { walls: [{ ...walls[0], maxHeight: 1.5 }] } });
    const solution = await solveStudy(study);
    const [{ status, measure }] = solution.after.verdicts;
    expect([solution.isMet, status]).toEqual([false, 'not-met']);
    expect(measure.margin).toBeCloseTo(5 - fluxField(solution.study).at([7, 15, 1.8]), 9);
    expect(solution.changes).toMatchObject([{ height: 1.5, length: 14 }]);
  });

  test('what already holds is left alone, and a study with nothing to solve is refused', async () => {
    const study = studyOf({ ...common, requirements: [{ under: 99, at: 'pump' }], solve: { walls } });
    expect(await solveStudy(study)).toMatchObject({ isMet: true, changes: [], cost: 0 });
    await expect(solveStudy(studyOf(common))).rejects.toThrow(/solve.*missing/);
    await expect(solveStudy(studyOf({ solve: { walls } }))).rejects.toThrow(/requirements.*missing/);
  });
});
