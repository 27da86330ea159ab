import { describe, expect, test } from 'vitest';
import { resolveStudy } from '../../../src/study/resolve.ts';
import { inputWarnings } from '../../../src/study/warnings.ts';
import { fire, problemsOf, rectangle, studyOf, wall } from '../../support/studies.ts';
import { absent, around, assess, faint, item, line, rule } from '../../support/verdicts.ts';

const footprint = rectangle(0, 0, 7, 3);
const bulk = (height = 2, rest = {}) => ({ kind: 'bulk', fuel: 'wood', density: 20, height, ...rest });
const store = (rest) => ({ id: 'a', kind: 'warehouse', footprint, ignition: [1, 1], storage: [bulk()], ...rest });
const roofed = (walls, rest) => store({ roof: { height: 5, rating: 15 }, walls, ...rest });
const stock = (rest) => ({ id: 'a', kind: 'stock', fuel: 'wood', footprint: rectangle(0, 0, 7, 6), ...rest });
const pool = (rest) => ({
  id: 'a',
  kind: 'pool',
  fuel: 'diesel',
  method: 'nureg-1805',
  footprint: rectangle(0, 0, 7, 6),
  ...rest,
});
const tank = (x, rest) => ({
  id: 't',
  kind: 'tank',
  fuel: 'diesel',
  method: 'nureg-1805',
  height: 3,
  footprint: { circle: { x, y: 3, diameter: 2 } },
  ...rest,
});
const over = (kind, rest = { footprint: rectangle(-1, -1, 9, 9) }) => ({
  surroundings: [{ id: 's', kind, height: 3, ...rest }],
});
const flame = fire('a', footprint, 2, 1);

describe('an item without a role', () => {
  const UNKNOWN = [
    ['closed-cell', 'outdoor-storage'],
    ['tank', 'bund', 'remote-bund', 'outdoor-workshop'],
  ];
  const YARD = [['outdoor-storage'], ['outdoor-workshop']];
  const YARD_OR_CELL = [['outdoor-storage'], ['closed-cell', 'outdoor-workshop']];
  const PUDDLE = [
    ['outdoor-storage', 'bund'],
    ['remote-bund', 'outdoor-workshop'],
  ];
  const sure = (role) => [[role], []];

  // Sides 1 and 3 are 7 m of a perimeter of 20 m.
  test.each([
    ['a roof and 70 % of walls', [roofed([{ sides: [1, 3], rating: 15 }])], {}, sure('closed-cell')],
    ['a roof and 65 % of walls', [roofed([{ sides: [1, 2, 4], rating: 15 }])], {}, sure('open-shed')],
    ['a roof and low walls', [roofed([{ height: 1, rating: 15 }])], {}, sure('closed-cell')],
    [
      'a side against another cell',
      [
        roofed([{ sides: [1], rating: 15 }]),
        roofed([], { id: 'b', footprint: rectangle(0, 3, 7, 3), ignition: [1, 4] }),
      ],
      {},
      sure('closed-cell'),
    ],
    ['no roof', [store({ walls: [{ sides: [1, 2, 3], height: 3, rating: 120 }] })], {}, YARD],
    ['no roof, and walls all round', [store({ walls: [{ height: 3, rating: 120 }] })], {}, YARD_OR_CELL],
    ['a stock with a ridge', [stock({ ridgeHeight: 5 })], {}, sure('closed-cell')],
    ['a pool with a ridge', [pool({ installation: { ridgeHeight: 5 } })], {}, sure('closed-cell')],
    ['a stock of 6 m', [stock({ storageHeight: 6 })], over('tank', { position: [3, 3] }), YARD],
    ['a taller stock', [stock({ storageHeight: 6.1 })], {}, YARD_OR_CELL],
    ['a stock inside a building', [stock({ storageHeight: 3 })], over('own-building'), YARD_OR_CELL],
    [
      'a stock on the very footprint of a building',
      [stock({ storageHeight: 3 })],
      over('own-building', { footprint: rectangle(0, 0, 7, 6) }),
      YARD_OR_CELL,
    ],
    [
      'a stock partly in a building',
      [stock({ storageHeight: 3 })],
      over('own-building', { footprint: rectangle(6, 0, 7, 6) }),
      YARD_OR_CELL,
    ],
    [
      'a stock beside a building',
      [stock({ storageHeight: 3 })],
      over('own-building', { footprint: rectangle(7, 0, 7, 6) }),
      YARD,
    ],
    ['a stock with no height', [stock()], {}, [['closed-cell', 'outdoor-storage'], ['outdoor-workshop']]],
    ['a tank', [tank(3, { id: 'a' })], {}, sure('tank')],
    [
      'a pool',
      [pool(), tank(20), stock({ id: 'in', footprint: rectangle(1, 1, 2, 2) })],
      over('dwelling', { position: [3, 3] }),
      PUDDLE,
    ],
    ['a pool around a tank', [pool(), tank(20, { id: 'far' }), tank(3)], {}, [['bund'], ['outdoor-storage']]],
    [
      'a pool around the position of a tank',
      [pool()],
      over('tank', { position: [3, 3] }),
      [['bund'], ['outdoor-storage']],
    ],
    [
      'a pool around the footprint of a tank',
      [pool()],
      over('tank', { footprint: tank(3).footprint }),
      [['bund'], ['outdoor-storage']],
    ],
    [
      'a pool around a tank, in a building',
      [pool(), tank(3)],
      over('own-building'),
      [['bund'], ['closed-cell', 'outdoor-storage']],
    ],
    [
      'a pool in a remote bund',
      [pool()],
      over('remote-bund', { position: [3, 3] }),
      [['remote-bund'], ['outdoor-storage']],
    ],
    ['a pool away from a remote bund', [pool()], over('remote-bund', { position: [30, 3] }), PUDDLE],
    ['a pool in a building', [pool()], over('own-building'), [PUDDLE[0], ['closed-cell', ...PUDDLE[1]]]],
    ['a stated flame', [flame], {}, UNKNOWN],
    [
      'a flame, where no storage is outdoors',
      [flame],
      absent('outdoor-storage', 'tank'),
      [['closed-cell'], UNKNOWN[1].slice(1)],
    ],
  ])('is inferred from %s', (_, fires, rest, [roles, doubts]) => {
    const scenarios = [{ id: 's', fires: ['a'] }];
    const result = assess({ fires, scenarios, requirements: [{ rules: 4331 }], ...rest }, { seeksFailuresOnly: true });
    expect(result.roles[0]).toMatchObject({ id: 'a', list: 'fires', isStated: false, roles, doubts });
  });

  test('that is a screen may be a building or a tank, unless it is a wall or off site', () => {
    const screen = (id, shape, role) => ({ id, footprint: shape, height: 3, role });
    const screens = [
      screen('round', { circle: { x: 30, y: 0, diameter: 4 } }),
      screen('hut', rectangle(30, 10, 2.1, 2.1)),
      screen('pier', rectangle(30, 20, 1.9, 1.9)),
      wall('wall', [30, 30], [40, 30], 3),
      screen('yard', line([50, 30], [59, 30], [59, 39], [50, 39], [50, 30])),
      screen('bay', line([70, 30], [79, 30], [79, 39], [70, 39])),
      screen('around', line([-1, -1], [11, -1], [11, 9], [-1, 9], [-1, -1])),
      screen('next-door', rectangle(300, 0, 9, 9)),
      screen('mound', rectangle(30, 40, 9, 9), 'other'),
    ];
    const { roles } = assess({
      fires: [faint('a', 'bund')],
      screens,
      ...over('tank', { position: [50, 0] }),
      requirements: [{ rules: 4331 }],
    });
    expect(roles.map(({ id, list, roles: own, doubts, isStated }) => [id, list, own, doubts, isStated])).toEqual([
      ['a', 'fires', ['bund'], [], true],
      ['s', 'surroundings', ['tank'], [], true],
      ['round', 'screens', ['other'], ['tank', 'building'], false],
      ['hut', 'screens', ['other'], ['building'], false],
      ['yard', 'screens', ['other'], ['building'], false],
      ['mound', 'screens', ['other'], [], true],
    ]);
  });

  test('shows only the doubts that the rules asked for care about, and nothing without rules', () => {
    expect(assess({ fires: [pool()], requirements: [{ rules: 1530 }] }).roles[0].doubts).toEqual([]);
    expect(assess({ fires: [pool()], requirements: [{ under: 5, at: 'off-site' }] })).not.toHaveProperty('roles');
  });

  test('fails a rule in any role that it is taken as, and leaves it not assessed in one that it only may have', () => {
    const unknown = { site: around(10), fires: [faint('a')] };
    expect(rule(1532, 'Closed cells')(unknown)).toMatchObject({
      status: 'not-met',
      remark: expect.stringContaining('In doubt, "a" is taken as: closed cell.'),
    });
    expect(rule(1530, 'Stock 20 m')(unknown).remark).not.toContain('In doubt');
    const asTank = rule(4331, 'Tanks 30 m');
    expect(
      asTank({
        ...unknown,
        fires: [faint('a'), faint('t', 'tank', 100, 0)],
        site: { boundary: rectangle(-10, -50, 200, 100) },
      }),
    ).toMatchObject({
      statuses: { a: 'not-assessed', t: 'met' },
      remark: expect.stringContaining('That only counts if "a" is: tank.'),
    });
    expect(asTank({ fires: [faint('a')] })).toMatchObject({
      statuses: { a: 'met', tank: 'not-assessed' },
      reasons: { a: expect.not.stringContaining('role') },
    });
  });

  test('that is a stock with no height is checked in both roles, but does not show that the site has either', () => {
    expect(rule(4331, 'Mobile containers 2 m')({ fires: [stock()] }).statuses).toEqual({
      a: 'met',
      'outdoor-storage': 'not-assessed',
    });
    expect(rule(1530, 'Stock 20 m')({ fires: [stock()] }).status).toBe('met');
  });

  test('beside a known cell fails as outdoor storage, but two unknown neighbours are not assessed', () => {
    const outdoors = rule(1510, 'Outdoor stock');
    const known = { installation: { storageHeight: 3 } };
    expect(outdoors({ fires: [item('c', 'closed-cell'), item('y', undefined, 12, 0)] }).status).toBe('not-met');
    expect(outdoors({ fires: [item('c'), item('y', 'outdoor-storage', 12, 0)] }).statuses.y).toBe('not-met');
    expect(outdoors({ fires: [item('c'), item('y', undefined, 12, 0)] }).statuses).toEqual({
      c: 'not-assessed',
      y: 'not-assessed',
    });
    expect(outdoors({ fires: [item('c', undefined, 0, 0, known), item('y', undefined, 30, 0, known)] }).status).toBe(
      'met',
    );
    expect(outdoors({ fires: [item('c')] }).status).toBe('not-assessed');
    expect(rule(2663, 'Outdoor stock')({ fires: [faint('c')] }).remark).toContain('absent: [own-building]');
  });

  test.each([stock({ storageHeight: 3 }), pool()])(
    'that is taken to be outdoors is a caveat where a cell would fail',
    (stated) => {
      const closed = rule(1532, 'Closed cells');
      expect(closed({ site: around(10), fires: [stated] })).toMatchObject({
        codes: ['inferred-role'],
        caveats: [{ message: expect.stringContaining('"a"') }],
        reasons: { a: expect.stringContaining('inferred role: outdoor storage') },
      });
      expect(closed({ site: around(30), fires: [stated] }).codes).toEqual([]);
      expect(closed({ site: around(10), fires: [{ ...stated, role: 'outdoor-storage' }] }).codes).toEqual([]);
      expect(closed({ site: around(10), fires: [stated], ...absent('storage-building') }).codes).toEqual([]);
      expect(closed({ site: around(10), fires: [stated] }, { seeksFailuresOnly: true }).codes).toEqual([]);
      expect(rule(4331, 'Tanks 30 m')({ site: around(10), fires: [stated], ...absent('tank') }).codes).toEqual([]);
    },
  );
});

describe('a warehouse', () => {
  test('keeps its stock, not its walls, 20 m from the boundary, and each heap has its own height', () => {
    const wide = { footprint: rectangle(0, 0, 10, 8), ignition: [5, 4] };
    const setBack = {
      site: around(18),
      fires: [roofed([{ rating: 15 }], { ...wide, storage: [bulk(2, { setback: 2 })] })],
    };
    expect(rule(1530, 'Stock 20 m')(setBack).measure.value).toBeCloseTo(20, 5);
    expect(rule(1532, 'Closed cells')(setBack).measure.value).toBeCloseTo(18, 5);
    const heaps = (near, far) => ({
      fires: [
        store({
          ...wide,
          storage: [bulk(near, { footprint: rectangle(0, 0, 3, 8) }), bulk(far, { footprint: rectangle(7, 0, 3, 8) })],
        }),
      ],
      ...over('dwelling', { footprint: rectangle(-105, 0, 10, 8) }),
    });
    expect([heaps(3, 5), heaps(5, 3)].map((study) => rule('waste-sorting', 'Waste at most')(study).status)).toEqual([
      'met',
      'not-met',
    ]);
  });

  test('lets outdoor stock stand 1 m from walls of 120 min that are 2 m taller than it and have no door', () => {
    const beside = (walls, stated = {}, installation = {}) =>
      rule(1510, 'Outdoor stock')(
        {
          fires: [
            roofed([{ rating: 15 }, ...walls], { footprint: rectangle(0, 0, 7, 8) }),
            fire('y', rectangle(9, 0, 5, 8), 5, 200, {
              role: 'outdoor-storage',
              installation: { storageHeight: 3, ...installation },
              ...stated,
            }),
          ],
        },
        { seeksFailuresOnly: true },
      );
    const east = { sides: [2], rating: 'REI 120', height: 5 };
    expect(beside([east])).toMatchObject({
      status: 'met',
      measure: { value: 2, limit: 1 },
      remark: expect.stringContaining('REI'),
    });
    expect(beside([east, { ...east, sides: [3] }], { footprint: rectangle(9, 4, 5, 8) }).status).toBe('met');
    expect(beside([east], { footprint: rectangle(16, 0, 5, 13), base: 0 }).status).toBe('not-met');
    expect(beside([east], { footprint: { circle: { x: 11, y: 4, diameter: 4 } } }).status).toBe('met');
    expect(
      [
        beside([{ ...east, rating: 119 }]),
        beside([{ ...east, height: 4.9 }]),
        beside([{ ...east, doors: { count: 1 } }]),
        beside([{ ...east, sides: [4] }]),
        beside([east], { base: 0.5 }),
        beside([east], { footprint: rectangle(9, 4, 5, 8) }),
        beside([east], {}, { storageHeight: undefined }),
        beside([east], {}, { fireWall: false }),
      ].map(({ status }) => status),
    ).toEqual(Array(8).fill('not-met'));
  });

  test('holds liquids if its storage does; so does a pool, and a stock of a liquid fuel', () => {
    const fromCell = (stated) =>
      rule(1510, 'Remote bunds')({ fires: [stated], ...over('remote-bund', { footprint: rectangle(0, 6.5, 7, 3) }) })
        .status;
    const liquid = { kind: 'liquid', fuel: 'diesel', volume: 1, footprint: rectangle(0, 0, 7, 5) };
    const hall = (storage) => roofed([], { footprint: rectangle(0, 0, 12, 6), storage });
    expect(
      [
        hall([liquid, bulk(2, { footprint: rectangle(9, 0, 3, 6) })]),
        pool({ role: 'closed-cell' }),
        stock({ ridgeHeight: 5, fuel: 'heptane' }),
        hall([bulk(4)]),
        stock({ ridgeHeight: 5 }),
      ].map(fromCell),
    ).toEqual(['not-met', 'not-met', 'not-met', 'not-assessed', 'not-assessed']);
  });
});

describe('bad input', () => {
  const problems = (rest) =>
    problemsOf(JSON.stringify({ format: 1, site: around(30), fires: [flame], ...rest }, null, 1));
  const ROLES = [
    'closed-cell',
    'open-shed',
    'building',
    'outdoor-storage',
    'outdoor-workshop',
    'tank',
    'bund',
    'remote-bund',
    'other',
  ];
  const only = (...roles) => [...roles, 'other'];

  test.each([
    ['a tank fire', tank(3), only('tank')],
    ['a walled cell', roofed([{ sides: [1, 3], rating: 15 }]), only('closed-cell')],
    ['a roof over low walls', roofed([{ height: 3.4, rating: 15 }]), only('closed-cell', 'open-shed')],
    ['a roof over taller walls', roofed([{ height: 3.5, rating: 15 }]), only('closed-cell')],
    ['one wall above its roof', roofed([{ sides: [1], height: 15, rating: 15 }]), only('closed-cell', 'open-shed')],
    ['a store in the open', store(), only('outdoor-storage', 'outdoor-workshop')],
    ['a stock with a ridge', stock({ ridgeHeight: 5 }), only(...ROLES.slice(0, 3))],
    ['a stock', stock({ storageHeight: 3 }), only(...ROLES.slice(0, 5))],
    ['a pool', pool(), ROLES.filter((role) => role !== 'tank')],
    ['a stated flame', flame, ROLES],
  ])('%s takes only the roles that fit it', (_, stated, allowed) => {
    const refusals = ROLES.map((role) => problems({ fires: [{ ...stated, role }] }));
    expect(ROLES.filter((_, index) => refusals[index].length === 0)).toEqual(allowed);
    for (const problem of refusals.flat())
      expect(problem).toMatchObject({
        path: 'fires[0].role',
        line: expect.any(Number),
        message: expect.stringMatching(/^got ".*; expected .*other\. It /),
      });
  });

  const road = { id: 'r', kind: 'road', footprint: line([0, 50], [9, 50]) };
  const land = (kind, rest) => ({ surroundings: [{ id: 'l', kind, footprint: rectangle(0, 50, 9, 9), ...rest }] });
  test.each([
    [
      'declarations[0].absent[1]',
      /"road" is declared absent, but the study has "r"/,
      { surroundings: [road], ...absent('railway', 'road') },
    ],
    ['declarations[0].absent[0]', /gravity.land/, { gravity: { land: 'housing-land' }, ...absent('housing-land') }],
    ['declarations[0].absent[0]', /"a"/, { fires: [stock({ storageHeight: 3 })], ...absent('outdoor-storage') }],
    ['declarations[0].absent[0]', /"t"/, { fires: [tank(3)], ...absent('tank') }],
    ['declarations[0].absent[1]', /"a"/, absent('outdoor-storage', 'own-building')],
    [
      'declarations[0].absent[0]',
      /"s"/,
      { screens: [{ id: 's', role: 'tank', footprint, height: 2 }], ...absent('tank') },
    ],
    ['declarations[0].absent[0]', /railway/, absent('railroad')],
    ['screens[0].role', /area/, { screens: [{ ...wall('w', [0, 9], [9, 9], 3), role: 'building' }] }],
    ['surroundings[0].exempt', /public-building/, { surroundings: [{ ...road, exempt: 'category-5' }] }],
    ['fires[0].installation.ridgeHeight', /already/, { fires: [store({ installation: { ridgeHeight: 5 } })] }],
    [
      'fires[0].installation.storageHeight',
      /already/,
      { fires: [stock({ storageHeight: 3, installation: { storageHeight: 2 } })] },
    ],
    [
      'fires[0].installation.storageHeight',
      /ridge/,
      { fires: [stock({ ridgeHeight: 3, installation: { storageHeight: 4 } })] },
    ],
    [
      'fires[0].installation.liquidVolume',
      /at least the 20/,
      { fires: [pool({ volume: 20, installation: { liquidVolume: 9 } })] },
    ],
    [
      'fires[0].installation.liquidVolume',
      /at least the 25/,
      { fires: [pool({ mass: '21 t', installation: { liquidVolume: 9 } })] },
    ],
    ['fires[0].installation.liquidVolume', /a liquid burns/, { fires: [pool({ installation: { liquidVolume: 0 } })] }],
    ['requirements[0].existing', /one or the other/, { requirements: [{ under: 5, at: 'off-site', existing: true }] }],
    ['surroundings[0].capacity', /frequented-land/, land('open-land', { capacity: 9 })],
    ['surroundings[0].housing', /housing-land/, land('open-land', { housing: 'scattered' })],
    ['surroundings[0].jammedLanes', /road/, land('road', { jammedLanes: 2 })],
    ['surroundings[0].inaccessible', /land/, land('dwelling', { inaccessible: true })],
  ])('%s: %s', (path, message, rest) => {
    expect(problems(rest)).toMatchObject([{ path, message: expect.stringMatching(message), line: expect.any(Number) }]);
  });

  test('an exempt road does not contradict the absence of roads', () => {
    expect(problems({ surroundings: [{ ...road, exempt: 'service-road' }], ...absent('road') })).toEqual([]);
  });
});

describe('a key that only rules or headcounts read', () => {
  const unusedIn = (rest) => {
    const study = studyOf({ site: around(30), ...rest });
    return inputWarnings(study, resolveStudy(study)).flatMap(({ code, path }) => (code === 'unused-key' ? [path] : []));
  };
  const on = (role, installation) => ({ fires: [faint('a', role, 0, 0, { installation })] });
  const under = (rules, rest) => ({ requirements: [{ rules, ...rest }] });
  const near = (kind, rest) => ({ surroundings: [{ id: 's', kind, position: [0, 60], height: 3, ...rest }] });

  test.each([
    ['fires[0].role', on('tank'), {}, under(1510)],
    ['declarations', absent('railway'), {}, under(1510)],
    [
      'fires[0].installation.sprinklers',
      on('closed-cell', { sprinklers: true }),
      under(1510),
      under(1510, { existing: true }),
    ],
    ['fires[0].installation.rawWood', on('outdoor-storage', { rawWood: true }), under(2663), under(1532)],
    ['fires[0].installation.dusty', on('open-shed', { dusty: true }), under(2663), under(1532)],
    ['fires[0].installation.fireWall', on('outdoor-storage', { fireWall: true }), under(2663), under(1510)],
    [
      'fires[0].installation.boundaryWall',
      on('open-shed', { boundaryWall: true }),
      under(1510),
      under(1510, { regime: 'declaration' }),
    ],
    [
      'fires[0].installation.steelContainers',
      on('outdoor-storage', { steelContainers: true }),
      under(1510),
      under(4331),
    ],
    ['fires[0].installation.liquidVolume', on('building', { liquidVolume: 3 }), under(1530), under(4331)],
    [
      'surroundings[0].installation.buried',
      near('remote-bund', { installation: { buried: true } }),
      under(4331),
      under(1510),
    ],
    ['surroundings[0].cooled', near('tank', { cooled: true }), under(1510), under(4331)],
    ['surroundings[0].exempt', near('public-building', { exempt: 'category-5' }), under('waste-sorting'), under(1510)],
    ['surroundings[0].people', near('premises', { people: 3 }), {}, { gravity: {} }],
    ['surroundings[0].threshold', near('tank', { threshold: 3 }), {}, { domino: true }],
    ['requirements[0].existing', {}, under(1530, { existing: true }), under(1510, { existing: true })],
    ['requirements[0].together', {}, under(1510, { together: 'listed' }), under(1530, { together: 'listed' })],
    [
      'gravity.housing',
      {},
      { gravity: { housing: 'scattered' } },
      { gravity: { housing: 'scattered', land: 'housing-land' } },
    ],
    ['gravity.existing', { gravity: { existing: true } }, {}, { scenarios: [{ id: 's', probability: 'C' }] }],
  ])('%s is warned of unless it acts', (path, stated, idle, active) => {
    expect(unusedIn({ ...stated, ...idle })).toEqual([path]);
    expect(unusedIn({ ...stated, ...active })).toEqual([]);
  });
});
