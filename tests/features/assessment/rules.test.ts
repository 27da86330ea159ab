import { describe, expect, test } from 'vitest';
import { RULE_SETS } from '../../../src/features/assessment/model/orders/rule-sets.ts';
import { fluxField } from '../../../src/index.ts';
import { fire, rectangle, studyOf, wall } from '../../support/studies.ts';
import { absent, around, assess, faint, item, line, rule, ruleOf } from '../../support/verdicts.ts';

// Distances are set by the drawing, and limits by the articles that the rules name.

const cell = (id, x, y, installation) =>
  item(id, 'closed-cell', x, y, { installation: { ridgeHeight: 6, ...installation } });
const yard = (id, x, y, installation) =>
  item(id, 'outdoor-storage', x, y, { installation: { storageHeight: 3, ...installation } });
const dim = (stated) => ({ ...stated, emissivePower: 1 });
const house = (kind, y, rest) => ({ id: 'it', kind, footprint: rectangle(0, y, 10, 5), height: 3, ...rest });
const lane = (kind, y, rest) => ({ id: 'it', kind, footprint: line([-50, y], [50, y]), ...rest });
const neighbour = (kind, y, rest) =>
  /road|way/.test(kind)
    ? lane(kind, y, rest)
    : house(kind, y, { ...(kind === 'housing-land' && { height: undefined }), ...rest });

describe('the fires of a rule', () => {
  const onSite = rule(1510, '8 kW/m² stays on site');
  const lethal = rule(2662, 'Lethal');
  const apart = [cell('near', 0, 0), cell('far', 0, -40)];
  const site = { boundary: rectangle(-60, -100, 130, 112) };

  test('are those of its subjects, whichever scenarios the study or the requirement lists', () => {
    const scenarios = [{ id: 'far', fires: ['far'] }];
    const verdict = rule(1510, '8 kW/m² stays on site', { scenarios: ['far'] })({ site, fires: apart, scenarios });
    expect(verdict.statuses).toEqual({ near: 'not-met', far: 'met' });
    expect(verdict.measure).toMatchObject({
      scenario: null,
      fires: ['near'],
      subject: 'off-site',
      limit: 8,
      unit: 'kW/m²',
    });
    const alone = fluxField(studyOf({ fires: [apart[0]] })).at([5, 12, 1.8]);
    expect(verdict.measure.value).toBeCloseTo(alone, 1);
    expect(verdict.measure.margin).toBeCloseTo(8 - alone, 1);
    expect(verdict.reasons.near).toMatch(
      /^The fire of "near" gives [\d.]+ kW\/m² off site, for a limit of 8 kW\/m²\.$/,
    );
    expect(verdict.french.remark).toMatch(/near.* hors du site/);
  });

  test('are computed once if a scenario is the same, and then bear its name', () => {
    const scenarios = [
      { id: 'first', fires: ['near'] },
      { id: 'again', fires: ['near'], spread: false },
    ];
    expect(onSite({ site, fires: apart, scenarios }).measure.scenario).toBe('first');
    const { searched } = assess({ site, fires: apart, scenarios, requirements: [{ rules: 1510 }, { rules: 2662 }] });
    const alone = searched.filter(({ scenario }) => scenario.fires.length === 1);
    expect(new Set(alone.map(({ scenario }) => scenario)).size).toBe(2);
  });

  const screens = [wall('w', [-20, 8.5], [30, 8.5], 9)];
  test.each([
    ['screens', { screens: [] }, { screens }],
    ['air', { atmosphere: { transmissivity: 1 } }, { atmosphere: { transmissivity: 0.3 } }],
    ['receiver', { receiver: { height: 3 } }, { screens: [wall('w', [-20, 11.9], [30, 11.9], 2.8)] }],
  ])('also burn with the %s of each scenario that lights them', (_, own, common) => {
    const fails = (scenarios, requirement) =>
      rule(1510, '8 kW/m² stays on site', requirement)({ site, fires: apart, scenarios, ...common });
    const both = { id: 'both', fires: ['near', 'far'], ...own };
    expect(fails([{ id: 'near', fires: ['near'] }]).status).toBe('met');
    expect(fails([both]).reasons.near).toMatch(/"near", in the conditions of the scenario "both", gives/);
    expect(fails([both]).french.remark).toContain('scénario');
    expect(fails([both]).status).toBe('not-met');
    expect(fails([{ id: 'far', fires: ['far'], ...own }]).status).toBe('not-met');
    expect(
      fails([
        { id: 'near', fires: ['near'] },
        { id: 'far', fires: ['far'], ...own },
      ]).status,
    ).toBe('met');
    expect(fails([{ id: 'near', fires: ['near'] }, both], { scenarios: ['near'] }).status).toBe('met');
  });

  test('are not assessed by a receiver that faces one way, unless only a scenario has it', () => {
    const receiver = { model: { normal: [0, 0, -1] } };
    expect(onSite({ fires: [cell('a', 0, 0)], receiver })).toMatchObject({
      status: 'not-assessed',
      remark: expect.stringContaining('one way'),
    });
    expect(onSite({ fires: [cell('a', 0, 0)], scenarios: [{ id: 's', receiver }] }).status).toBe('met');
    expect(
      onSite({ site: around(2), fires: [cell('a', 0, 0)], receiver: { model: { normal: [0, -1, 0] } } }).status,
    ).toBe('not-met');
  });

  test('are not assessed if they cannot be computed', () => {
    const pool = { id: 'p', kind: 'pool', fuel: 'diesel', role: 'closed-cell', footprint: rectangle(0, 0, 6, 6) };
    const cover = [{ id: 'slab', footprint: rectangle(-1, -1, 8, 8), height: 1 }];
    const verdict = onSite({ fires: [pool], screens: cover, scenarios: [{ id: 's', screens: [] }] });
    expect(verdict).toMatchObject({
      status: 'not-assessed',
      remark: expect.stringContaining('"p" cannot be computed'),
    });
  });

  describe('that may burn together', () => {
    // Alone, each gives about 4.3 kW/m² on the boundary, 9 m away; side by side, over 5.
    const row = [cell('a', 0, 0), cell('b', 10, 0)];
    const common = { site: { boundary: rectangle(-60, -60, 140, 77) }, fires: row };
    const each = [
      { id: 'a', fires: ['a'] },
      { id: 'b', fires: ['b'] },
    ];

    test('fail if a scenario has them so, and are not assessed if none does', () => {
      expect(lethal(common)).toMatchObject({ status: 'not-met', measure: { scenario: 'all', fires: ['a', 'b'] } });
      const unlisted = lethal({ ...common, scenarios: each });
      expect(unlisted.statuses).toEqual({ a: 'not-assessed', b: 'not-assessed' });
      expect(unlisted.remark).toMatch(/"a" and "b".*together: listed/);
    });

    test('are taken as listed if the author says so', () => {
      const listed = rule(2662, 'Lethal', { together: 'listed' });
      expect(listed({ ...common, scenarios: each }).status).toBe('met');
      expect(listed(common).status).toBe('not-met');
    });

    test('pass if they do so at once, though the sum of their peaks does not', () => {
      const fires = [cell('a', 0, 0), cell('b', 60, 0)];
      expect(lethal({ site: { boundary: rectangle(-60, -60, 190, 77) }, fires, scenarios: each }).status).toBe('met');
    });

    test('are not searched when the sum of their peaks passes, when one fails alone, or for `solve`', () => {
      const most = (rest, options) =>
        Math.max(
          ...assess({ ...common, scenarios: each, requirements: [{ rules: 2662 }], ...rest }, options).searched.map(
            ({ scenario }) => scenario.fires.length,
          ),
        );
      expect([most({}), most({ site: around(60) }), most({}, { seeksFailuresOnly: true })]).toEqual([2, 1, 1]);
      expect(most({ fires: [row[0], { ...row[1], emissivePower: 60 }] })).toBe(1);
    });

    test('leave out what the rule does not cover, and blame only those that burn', () => {
      expect(lethal({ ...common, fires: [row[0], { ...row[1], role: 'other' }] }).statuses).toEqual({
        a: 'met',
        b: 'not-applicable',
      });
      const scenarios = [{ id: 'pair', fires: ['a', 'b'] }];
      const listed = rule(2662, 'Lethal', { together: 'listed' });
      expect(listed({ ...common, fires: [...row, cell('c', 0, -30)], scenarios }).statuses).toEqual({
        a: 'not-met',
        b: 'not-met',
        c: 'met',
      });
    });

    test('are counted, not named, past three', () => {
      const fires = ['a', 'b', 'c', 'd'].map((id, index) => cell(id, 10 * index, 0));
      const verdict = lethal({ ...common, fires });
      expect([verdict.remark, verdict.french.remark]).toEqual([
        expect.stringContaining('4 items'),
        expect.stringContaining('4 foyers'),
      ]);
      expect(lethal({ ...common, fires: fires.slice(1) }).remark).toContain('"b", "c" and "d"');
    });

    test('are taken one at a time under 1510', () => {
      expect(rule(1510, '20 m from')(common).statuses).toEqual({ a: 'met', b: 'met' });
    });
  });

  test('a flux that equals its limit fails', () => {
    const fires = [{ ...cell('a', 0, 0), emissivePower: 5 }];
    const surroundings = [{ id: 'it', kind: 'dwelling', position: [5, 4], height: 1, model: 'worst' }];
    expect(rule(1510, 'no dwelling')({ fires, surroundings })).toMatchObject({
      status: 'not-met',
      measure: { value: 5 },
    });
  });
});

describe('what a rule covers', () => {
  const ROLES = [
    'closed-cell',
    'open-shed',
    'building',
    'outdoor-storage',
    'tank',
    'bund',
    'remote-bund',
    'outdoor-workshop',
    'other',
  ];
  const CELLS = ROLES.slice(0, 2);
  const STORAGE = [...CELLS, 'outdoor-storage'];
  const BUILDINGS = ROLES.slice(0, 3);
  const WASTE = ROLES.filter((role) => role !== 'remote-bund' && role !== 'other');
  const fires = ROLES.map((role, index) => faint(role, role, 40 * index, 0));
  const site = { boundary: rectangle(-200, -200, 800, 400) };
  const YARD = ['outdoor-storage'];

  test.each([
    ['1510', {}, [CELLS, CELLS, CELLS, CELLS, [...YARD, 'tank', 'bund'], ['remote-bund']]],
    ['1510', { regime: 'declaration' }, [CELLS, [...YARD, 'tank', 'bund']]],
    ['1511', {}, [CELLS, CELLS]],
    ['1530', {}, [STORAGE, STORAGE]],
    ['1532', {}, [STORAGE, ['closed-cell'], YARD, YARD]],
    ['2662', {}, Array(2).fill([...STORAGE, 'tank'])],
    ['2663', {}, [STORAGE, STORAGE, YARD]],
    ['waste-sorting', {}, [WASTE, WASTE, WASTE, [...BUILDINGS, ...YARD]]],
    [
      '4331',
      {},
      [
        ['tank'],
        BUILDINGS,
        BUILDINGS,
        ['tank'],
        ROLES.slice(0, 8),
        ROLES.slice(0, 8),
        ['remote-bund'],
        YARD,
        ['outdoor-workshop'],
        YARD,
      ],
    ],
  ])('under %s %j', (rules, requirement, expected) => {
    const scenarios = [{ id: 's', fires: ['other'] }];
    const { verdicts } = assess({ site, fires, scenarios, requirements: [{ rules, ...requirement }] });
    const covered = verdicts.map(({ subjects }) =>
      ROLES.filter((role) => subjects.find(({ id }) => id === role).status !== 'not-applicable'),
    );
    expect(covered).toEqual(expected);
  });

  test('is narrowed by an item’s headings; 4331 and 4734 share their order', () => {
    const near = (headings) => ({
      site: around(10),
      fires: [faint('t', 'tank', 0, 0, { installation: { headings } })],
    });
    const tanks = rule(4331, 'Tanks 30 m');
    expect([[4734], [1510, 4331]].map((headings) => tanks(near(headings)).status)).toEqual(['not-met', 'not-met']);
    expect(tanks(near([1510]))).toMatchObject({
      statuses: { t: 'not-applicable', tank: 'not-assessed' },
      reasons: { t: expect.stringContaining('headings') },
    });
  });

  test('but any outdoor storage must keep away from the cells of 1510 and the buildings of 2663', () => {
    const fires = (headings) => [cell('c', 0, 0, { headings }), yard('y', 13, 0, { headings: [1532] })];
    expect(rule(1510, 'Outdoor stock')({ fires: fires([1510]) }).status).toBe('not-met');
    expect(rule(1510, 'Outdoor stock')({ fires: fires([2663]) }).status).toBe('not-assessed');
    expect(rule(2663, 'Outdoor stock')({ fires: fires([2663]) }).status).toBe('not-met');
  });

  test('a rule with no subject is not assessed, until the author declares that there is none', () => {
    const outdoors = rule(1510, 'Outdoor stock');
    const fires = [faint('c', 'closed-cell')];
    expect(outdoors({ fires })).toMatchObject({
      status: 'not-assessed',
      statuses: { c: 'not-applicable', 'outdoor-storage': 'not-assessed' },
      reasons: { c: 'The rule does not cover its role: closed cell.' },
      remark: expect.stringMatching(/no outdoor storage.*absent: \[outdoor-storage\]/),
      measure: null,
    });
    expect(outdoors({ fires, ...absent('outdoor-storage') })).toMatchObject({
      status: 'met',
      isApplicable: false,
      caveats: [],
      remark: 'The author declares that there is no outdoor storage.',
    });
  });

  test('an order on cells is not assessed without a cell, and the 20 m of 1532 do not apply without a closed one', () => {
    const fires = [faint('y', 'outdoor-storage')];
    for (const words of ['8 kW/m² stays', 'no dwelling', '20 m from'])
      expect(rule(1510, words)({ fires })).toMatchObject({
        statuses: { y: 'not-applicable', 'closed-cell': 'not-assessed' },
        remark: expect.stringContaining('closed cell or open shed'),
      });
    expect(rule(1532, 'Closed cells')({ fires })).toMatchObject({
      status: 'met',
      isApplicable: false,
      remark: 'Nothing in the study comes under it.',
    });
  });

  test('a building without a fire holds nothing, which is a caveat if it would not pass', () => {
    const buildings = rule(4331, 'Buildings 20 m');
    const surroundings = [{ id: 'office', kind: 'own-building', footprint: rectangle(90, 0, 8, 8), height: 4 }];
    const verdict = buildings({ fires: [dim(cell('c', 0, 0))], surroundings });
    expect(verdict).toMatchObject({ statuses: { c: 'met', office: 'not-applicable' }, codes: ['inferred-role'] });
    expect(verdict.caveats[0].message).toContain('"office"');
    expect(rule(4331, 'Tanks 30 m')({ fires: [dim(cell('c', 0, 0))], surroundings }).statuses).not.toHaveProperty(
      'office',
    );
  });
});

describe('a set-back', () => {
  const at = (margin, stated, rest) => ({ site: around(margin), fires: [stated], ...rest });

  test.each([
    [1530, 'Stock 20 m', 'outdoor-storage', 20],
    [1532, 'Closed cells', 'closed-cell', 20],
    [1511, 'Buildings', 'open-shed', 20],
    [4331, 'Tanks 30 m', 'tank', 30],
    [4331, 'Buildings 20 m', 'building', 20],
    [4734, 'Mobile containers 2 m', 'outdoor-storage', 2],
    [4734, 'Outdoor workshops', 'outdoor-workshop', 20],
  ])('%s, %s: a %s is met at %s m and not under it', (rules, words, role, least) => {
    const stated = faint('a', role, 0, 0, { installation: /cell|shed|building/.test(role) ? { ridgeHeight: 6 } : {} });
    expect(rule(rules, words)(at(least, stated))).toMatchObject({
      status: 'met',
      remark: '',
      codes: [],
      measure: { limit: least, margin: 0, unit: 'm' },
    });
    const short = rule(rules, words)(at(least - 0.25, stated));
    expect(short).toMatchObject({
      status: 'not-met',
      measure: { value: least - 0.25, margin: -0.25, subject: 'a', scenario: null },
    });
    expect(short.reasons.a).toMatch(new RegExp(`from the boundary: 0.3 m short of ${least} m\\.$`));
    expect(short.french.remark).toContain('la limite du site');
  });

  test('keeps the decimals that tell a distance from its limit', () => {
    expect(rule(1530, 'Stock 20 m')(at(19.998, faint('a', 'open-shed'))).reasons.a).toBe(
      'It is 19.998 m from the boundary: 0.002 m short of 20 m.',
    );
    expect(rule(1530, 'Stock 20 m')(at(21.26, faint('a', 'open-shed'))).reasons.a).toBe(
      'It is 21.3 m from the boundary, for at least 20 m.',
    );
  });

  test('is nil for what crosses the boundary or lies beyond it', () => {
    for (const x of [25, 80])
      expect(rule(1530, 'Stock 20 m')(at(20, faint('a', 'open-shed', x, 0))).measure.value).toBe(0);
  });

  test('of 1.5 heights needs the height, which is at least that of the stock', () => {
    const high = rule(1511, 'Buildings');
    const building = (installation) => faint('a', 'closed-cell', 0, 0, { installation });
    expect(high(at(24, building({ ridgeHeight: 16 })))).toMatchObject({ status: 'met', measure: { limit: 24 } });
    expect(high(at(24, building({ ridgeHeight: 17 }))).measure.margin).toBe(-1.5);
    expect(high(at(24, building({ storageHeight: 17 }))).status).toBe('not-met');
    expect(high(at(24, building({ storageHeight: 5 })))).toMatchObject({
      status: 'not-assessed',
      remark: expect.stringContaining('"installation.ridgeHeight"'),
    });
    expect(high(at(19, building({}))).status).toBe('not-met');
  });

  test.each([1510, 'waste-sorting'])('of 20 m under %s is waived if 5 kW/m² stays on site', (rules) => {
    const twenty = rule(rules, '20 m from');
    expect(twenty(at(10, cell('a', 0, 0)))).toMatchObject({
      status: 'met',
      measure: { unit: 'kW/m²', limit: 5 },
      reasons: { a: 'It is 10 m from the boundary: 10 m short of 20 m. That is waived, since 5 kW/m² stays on site.' },
    });
    expect(twenty(at(7, cell('a', 0, 0)))).toMatchObject({
      status: 'not-met',
      measure: { unit: 'm', value: 7, margin: -13 },
      remark: expect.stringMatching(/short of.*off site/),
    });
    expect(twenty(at(20, { ...cell('a', 0, 0), emissivePower: 300 }))).toMatchObject({
      status: 'met',
      measure: { unit: 'm' },
    });
    expect(twenty(at(10, cell('a', 0, 0), { receiver: { model: { normal: [0, 0, -1] } } })).status).toBe(
      'not-assessed',
    );
  });

  test('under the declaration of 1510 is only waived behind an E120 wall', () => {
    const declared = rule(1510, 'E120', { regime: 'declaration' });
    const verdicts = [true, undefined, false].map((boundaryWall) =>
      declared(at(10, cell('a', 0, 0, { boundaryWall }))),
    );
    expect(verdicts.map(({ status }) => status)).toEqual(['met', 'not-assessed', 'not-met']);
    for (const { remark } of verdicts) expect(remark).toContain('E120');
    expect(declared(at(7, cell('a', 0, 0, { boundaryWall: true }))).status).toBe('not-met');
    expect(declared(at(25, cell('a', 0, 0, { ridgeHeight: 20, boundaryWall: false }))).measure.limit).toBe(30);
  });

  test('under 4331 is only 1.5 heights for a building that holds under 10 m³, 10 m from all else', () => {
    const buildings = rule(4331, 'Buildings 20 m');
    const site = { boundary: rectangle(-12, -100, 200, 200) };
    const statusOf = (installation, other, rest) =>
      buildings({ site, fires: [dim(cell('a', 0, 0, installation)), other], ...rest }).statuses.a;
    const tank = (x) => faint('t', 'tank', x, 0);
    expect(buildings({ site, fires: [dim(cell('a', 0, 0, { liquidVolume: 9 }))] })).toMatchObject({
      status: 'met',
      measure: { limit: 9 },
      remark: expect.stringContaining('isolated'),
    });
    expect(statusOf({ liquidVolume: 9 }, tank(20))).toBe('met');
    expect(statusOf({ liquidVolume: 9 }, faint('hedge', 'other', 12, 0))).toBe('met');
    const screens = [{ id: 'hut', footprint: rectangle(0, 12, 5, 5), height: 3 }];
    expect([
      statusOf({ liquidVolume: 9 }, tank(19.9)),
      statusOf({ liquidVolume: 9 }, tank(20), { screens }),
      statusOf({ liquidVolume: 10 }, tank(20)),
      statusOf({}, tank(20)),
      statusOf({ liquidVolume: 9, ridgeHeight: 9 }, tank(20)),
      statusOf({ liquidVolume: 9, ridgeHeight: undefined }, tank(20)),
    ]).toEqual(Array(6).fill('not-met'));
    expect(rule(1511, 'Buildings')({ site, fires: [dim(cell('a', 0, 0, { liquidVolume: 9 }))] }).status).toBe(
      'not-met',
    );
    expect(buildings({ site, fires: [dim(cell('a', 0, 0))] }).measure.unit).toBe('m');
  });

  test('of a tank that is only a position allows for its diameter', () => {
    const tankAt = (distance) =>
      rule(
        4331,
        'Tanks 30 m',
      )({
        fires: [faint('b', 'bund')],
        surroundings: [{ id: 't', kind: 'tank', position: [110 - distance, 4], height: 5 }],
      });
    expect([29, 30, 44.9, 45].map((distance) => tankAt(distance).statuses.t)).toEqual([
      'not-met',
      'not-assessed',
      'not-assessed',
      'met',
    ]);
    expect(tankAt(35).remark).toContain('"footprint"');
    expect(tankAt(50).caveats).toEqual([{ code: 'no-footprint', message: expect.stringMatching(/"t".*within 20\sm/) }]);
  });

  test('of dusty wood is 20 m and its height, once the study speaks of dust', () => {
    const dusty = rule(1532, 'dusty');
    const heap = (id, x, installation) => dim(yard(id, x, 0, installation));
    const plain = assess({ fires: [heap('a', 0)], requirements: [{ rules: 1532 }] });
    expect(plain.verdicts.map(({ statement }) => statement).join()).not.toContain('dusty');
    expect(plain.ruleSets[0].unchecked[0].statement).toMatch(/dusty products.*"installation.dusty"/);
    expect(dusty(at(22, heap('a', 0, { dusty: true, storageHeight: 22 }))).status).toBe('met');
    expect(dusty(at(22, heap('a', 0, { dusty: true, storageHeight: 23 }))).status).toBe('not-met');
    expect(dusty(at(22, heap('a', 0, { dusty: true, storageHeight: undefined }))).remark).toContain(
      '"installation.storageHeight"',
    );
    expect(dusty(at(22, dim(cell('a', 0, 0, { dusty: true, ridgeHeight: 23 })))).status).toBe('not-met');
    expect(dusty(at(5, heap('a', 0, { dusty: false })))).toMatchObject({
      isApplicable: false,
      reasons: { a: expect.stringContaining('not dusty') },
    });
    const mixed = dusty({ fires: [heap('a', 0, { dusty: true }), heap('near', 95), heap('far', 30)] });
    expect(mixed.statuses).toEqual({ a: 'met', near: 'not-assessed', far: 'met' });
    expect(mixed.remark).toContain('"installation.dusty"');
    expect(rule(1532, 'Lethal')(at(50, heap('a', 0, { dusty: false }))).isApplicable).toBe(true);
  });
});

describe('third parties', () => {
  const lethal = rule(1510, 'no dwelling');
  const irreversible = rule(1510, 'no high-rise');
  const common = { site: around(4), fires: [cell('a', 0, 0)] };
  const KINDS = [
    'dwelling',
    'premises',
    'public-building',
    'high-rise',
    'housing-land',
    'road',
    'major-road',
    'railway',
    'waterway',
  ];

  test('5 kW/m² protects buildings and roads, and 3 kW/m² crowds, railways, waterways and major roads', () => {
    const surroundings = KINDS.map((kind) => neighbour(kind, 13, { id: kind }));
    const result = assess({ ...common, surroundings, requirements: [{ rules: 1510 }] });
    const failing = (words) => KINDS.filter((kind) => ruleOf(result, words).statuses[kind] === 'not-met');
    expect(failing('no dwelling')).toEqual(KINDS.slice(0, 7));
    expect(failing('no high-rise')).toEqual(['public-building', 'high-rise', 'major-road', 'railway', 'waterway']);
    expect(['no dwelling', 'no high-rise'].map((words) => ruleOf(result, words).measure.limit)).toEqual([5, 3]);
  });

  test('each has its own verdict, and so has each cell', () => {
    const surroundings = [lane('road', 13, { id: 'near' }), lane('road', 60, { id: 'far' })];
    const verdict = lethal({
      site: { boundary: rectangle(-60, -90, 130, 102) },
      fires: [cell('a', 0, 0), cell('b', 0, -40)],
      surroundings,
    });
    expect(verdict.statuses).toEqual({
      near: 'not-met',
      far: 'met',
      'off-site': 'not-applicable',
      a: 'not-met',
      b: 'met',
    });
    expect(verdict.reasons.near).toContain('on "near"');
    expect(verdict.french.remark).toContain('sur «\u00a0near\u00a0»');
    expect(verdict.codes).toEqual([]);
  });

  test('a building without its height is never met, and still fails if its foot does', () => {
    for (const rest of [{}, { base: 0 }])
      expect(
        lethal({ ...common, surroundings: [house('dwelling', 60, { height: undefined, ...rest })] }),
      ).toMatchObject({
        statuses: { it: 'not-assessed' },
        remark: expect.stringContaining('state "height" for "it"'),
      });
    expect(lethal({ ...common, surroundings: [house('dwelling', 13, { height: undefined })] }).status).toBe('not-met');
  });

  test('a pass on those that are described says what is neither described nor declared, if the zone leaves the site', () => {
    const surroundings = [lane('railway', 60)];
    const { status, caveats, french } = irreversible({ ...common, surroundings, ...absent('high-rise', 'waterway') });
    expect([status, caveats[0].code]).toEqual(['met', 'listed-only']);
    expect(caveats[0].message).toMatch(/no public building \(ERP\) or major road\.$/);
    expect(french.caveats[0].message).toMatch(/ERP ou route à grande circulation\.$/);
    expect(irreversible({ ...common, surroundings, site: around(30) }).codes).toEqual([]);
    expect(
      irreversible({ ...common, surroundings, ...absent('high-rise', 'waterway', 'public-building', 'major-road') })
        .codes,
    ).toEqual([]);
  });

  test('with none described, the zone must stay on site at every height, or they must all be declared absent', () => {
    const all = ['high-rise', 'public-building', 'railway', 'waterway', 'major-road'];
    expect(irreversible(common)).toMatchObject({
      statuses: { 'off-site': 'not-assessed', a: 'not-assessed' },
      measure: { position: { 2: 1.8 } },
    });
    expect(irreversible({ ...common, ...absent(...all.slice(2)) }).remark).toContain(
      'absent: [high-rise, public-building].',
    );
    expect(irreversible({ ...common, ...absent(...all) })).toMatchObject({
      status: 'met',
      isApplicable: false,
      remark: expect.stringContaining('The author declares'),
    });
    expect(irreversible({ ...common, site: around(20) })).toMatchObject({
      status: 'met',
      isApplicable: true,
      remark: expect.stringContaining('every height'),
    });
    const ring = line([-1, -1], [11, -1], [11, 9], [-1, 9], [-1, -1]);
    const walled = irreversible({ ...common, screens: [{ id: 'w', footprint: ring, height: 4.6 }] });
    expect(walled).toMatchObject({ status: 'not-assessed', remark: expect.stringContaining('not higher up') });
    expect(walled.measure.position[2]).toBeGreaterThan(4.6);
    const blind = irreversible({ ...common, site: around(20), receiver: { model: { normal: [0, 0, -1] } } });
    expect(blind.remark).toMatch(/"model"\.$/);
  });

  test('`solve` does not search off site for what is not described', () => {
    const study = { ...common, site: around(20), requirements: [{ rules: 'waste-sorting' }] };
    expect(assess(study, { seeksFailuresOnly: true }).searched).toEqual([]);
  });

  test('land for housing all around is protected wherever the zone leaves the site', () => {
    const gravity = { land: 'housing-land' };
    expect(lethal({ ...common, gravity })).toMatchObject({
      statuses: { 'off-site': 'not-met' },
      remark: expect.stringContaining('"gravity.land"'),
    });
    expect(lethal({ ...common, gravity, site: around(9) }).status).toBe('met');
    expect(irreversible({ ...common, gravity }).status).toBe('not-assessed');
  });

  test.each([
    ['road', 'service-road', 'no dwelling', true],
    ['major-road', 'service-road', 'no high-rise', true],
    ['dwelling', 'related-installation', 'no dwelling', true],
    ['public-building', 'goods-counter', 'no high-rise', true],
    ['public-building', 'category-5', 'no high-rise', false],
    ['waterway', 'water-basin', 'no high-rise', true],
  ])('a %s may be exempt as %s', (kind, exempt, words, isAlsoForWaste) => {
    const study = { ...common, surroundings: [neighbour(kind, 13, { exempt })] };
    const verdict = rule(1510, words)(study);
    expect(verdict.statuses).toMatchObject({ it: 'not-applicable', 'off-site': 'not-assessed' });
    expect(rule(1510, words)({ ...study, site: around(30) }).caveats[0]).toEqual({
      code: 'author-statement',
      message: expect.stringMatching(/^"it": The author states that it is exempt/),
    });
    expect(verdict.reasons.it).toMatch(/^The author states that it is exempt: \w/);
    expect(rule('waste-sorting', words)(study).statuses.it).toBe(isAlsoForWaste ? 'not-applicable' : 'not-met');
  });
});

describe('annex VIII of 1510, for an existing site', () => {
  const large = rule(1510, 'A cell over', { existing: true });
  const occupied = rule(1510, 'permanently occupied', { existing: true });
  const hall = (length, margin, installation) => ({
    site: { boundary: rectangle(-100, -100, 300, 150 + margin) },
    fires: [fire('a', rectangle(0, 0, length, 50), 5, 30, { role: 'closed-cell', installation })],
  });

  test('replaces the 8 kW/m² of a new site, under every regime', () => {
    const articlesOf = (requirement) =>
      assess({ fires: [dim(cell('a', 0, 0))], requirements: [{ rules: 1510, ...requirement }] }).verdicts.map(
        ({ rule: own }) => own.article.replace('annexe ', ''),
      );
    const first = 'II, 2.I';
    const third = 'II, 2.III';
    const annex = ['VIII, 2.A', 'VIII, 2.B'];
    expect(articlesOf({ regime: 'authorisation' })).toEqual([first, first, first, first, third]);
    expect(articlesOf({ existing: true })).toEqual([first, first, first, third, ...annex]);
    expect(articlesOf({ existing: true, regime: 'declaration' })).toEqual(['II, 2.II', third, ...annex]);
  });

  test('asks for sprinklers in a cell over 3 000 m² whose 8 kW/m² leaves the site', () => {
    expect(large(hall(60, 3))).toMatchObject({ isApplicable: false, reasons: { a: 'Its area is 3 000 m².' } });
    expect(large(hall(61, 3))).toMatchObject({
      status: 'not-met',
      measure: { limit: 8 },
      remark: expect.stringContaining('divided'),
    });
    expect(large(hall(61, 3, { sprinklers: true }))).toMatchObject({ status: 'met', isApplicable: true });
    expect(large(hall(61, 30))).toMatchObject({ status: 'met', remark: '' });
  });

  test('keeps 8 kW/m² off occupied land, which is any land unless the author says otherwise', () => {
    const common = { site: around(2), fires: [cell('a', 0, 0)] };
    const declared = { ...common, ...absent('occupied-land') };
    expect(occupied({ ...common, site: around(8) }).status).toBe('met');
    expect(occupied({ ...common, surroundings: [house('dwelling', 60)] }).remark).toContain('absent: [occupied-land]');
    expect(occupied({ ...declared, surroundings: [house('dwelling', 60)] }).status).toBe('met');
    expect(
      occupied({ ...declared, surroundings: [house('premises', 11, { exempt: 'related-installation' })] }).status,
    ).toBe('not-met');
    const roads = [
      ['road', 5000],
      ['major-road', 5000],
      ['road', 5001],
      ['road', undefined],
    ].map(([kind, traffic]) => occupied({ ...declared, surroundings: [lane(kind, 11, { traffic })] }).statuses.it);
    expect(roads).toEqual(['not-applicable', 'not-applicable', 'not-met', 'not-met']);
    expect(rule(1510, 'no dwelling')({ ...common, surroundings: [lane('road', 11, { traffic: 0 })] }).status).toBe(
      'not-met',
    );
  });
});

describe('outdoor storage beside a cell of 1510', () => {
  const outdoors = rule(1510, 'Outdoor stock');
  const beside = (gap, stated = {}, installation = {}) =>
    outdoors({ fires: [cell('c', 0, 0), { ...yard('y', 10 + gap, 0, installation), emissivePower: 200, ...stated }] });

  test('is met at 10 m whatever its flux, and nearer only if its 8 kW/m² misses the cell', () => {
    expect(beside(10)).toMatchObject({ status: 'met', measure: { value: 10, limit: 10 } });
    expect(beside(9.9)).toMatchObject({
      status: 'not-met',
      measure: { unit: 'm', subject: 'y' },
      remark: expect.stringMatching(/from "c".* on "c"/),
    });
    expect(beside(7, { emissivePower: 30 })).toMatchObject({
      status: 'met',
      measure: { unit: 'kW/m²', limit: 8, subject: 'c' },
      remark: expect.stringMatching(/short of.* gives /),
    });
  });

  test.each(['sprinklers', 'fireWall'])('may be 1 m away with %s', (key) => {
    expect(beside(1, {}, { [key]: true })).toMatchObject({
      status: 'met',
      measure: { limit: 1 },
      remark: expect.stringContaining('The author states'),
    });
    expect(beside(1, {}, { [key]: true }).codes).toEqual(['author-statement']);
    expect(beside(0.9, {}, { [key]: true })).toMatchObject({ status: 'not-met', measure: { limit: 1 } });
  });

  test('counts tanks and bunds, but not a tank with automatic protection', () => {
    expect(['tank', 'bund'].map((role) => beside(3, { role }).status)).toEqual(['not-met', 'not-met']);
    expect(beside(0.5, { role: 'tank' }, { sprinklers: true }).isApplicable).toBe(false);
    const surroundings = [{ id: 't', kind: 'tank', footprint: { circle: { x: 16, y: 4, diameter: 4 } }, height: 3 }];
    expect(outdoors({ fires: [cell('c', 0, 0)], surroundings })).toMatchObject({
      status: 'not-met',
      measure: { value: 4, subject: 't' },
    });
  });

  test('is not assessed by its flux if the cell has no height', () => {
    const fires = [item('c', 'closed-cell'), yard('y', 17, 0)];
    expect(outdoors({ fires })).toMatchObject({
      status: 'not-assessed',
      remark: expect.stringContaining('"installation.ridgeHeight" for "c"'),
    });
  });

  test('takes the worst of the cells, and is not assessed without one', () => {
    expect(outdoors({ fires: [cell('far', 60, 0), cell('c', 0, 0), yard('y', 12, 0)] }).measure.value).toBe(2);
    expect(outdoors({ fires: [yard('y', 0, 0)] }).remark).toContain('No other fire is known to be a cell');
  });
});

describe('outdoor stock of 2663', () => {
  const outdoors = rule(2663, 'Outdoor stock');
  const footprint = (gap) => rectangle(10 + gap, 0, 8, 8);

  test('leaves 5 m clear to any building, burning or not', () => {
    const beside = (gap) =>
      [
        { fires: [faint('y', 'outdoor-storage'), faint('b', 'open-shed', 10 + gap, 0)] },
        { surroundings: [{ id: 'b', kind: 'own-building', footprint: footprint(gap) }] },
        { screens: [{ id: 'b', role: 'building', footprint: footprint(gap), height: 4 }] },
        {
          screens: [{ id: 'b', footprint: footprint(gap), height: 4 }],
          surroundings: [{ id: 'far', kind: 'own-building', footprint: footprint(50) }],
        },
      ].map((rest) => outdoors({ fires: [faint('y', 'outdoor-storage')], ...rest }).status);
    expect(beside(5)).toEqual(Array(4).fill('met'));
    expect(beside(4.9)).toEqual(['not-met', 'not-met', 'not-met', 'not-assessed']);
  });

  test('needs a building, or the word that the site has none', () => {
    const fires = [faint('y', 'outdoor-storage')];
    expect(outdoors({ fires }).remark).toContain('absent: [own-building]');
    expect(outdoors({ fires, screens: [{ id: 'b', footprint: footprint(50), height: 4 }] }).status).toBe(
      'not-assessed',
    );
    expect(outdoors({ fires, ...absent('own-building') }).isApplicable).toBe(false);
  });
});

describe('outdoor wood of 1532', () => {
  const wood = (gap, emissivePower, rawWood) => ({ ...yard('y', 10 + gap, 0, { rawWood }), emissivePower });
  const pipe = { id: 'pipe', kind: 'gas-pipe', footprint: line([10, 0], [10, 8]), base: 3 };

  // A flame of 30 kW/m² puts 8 kW/m² about 5 m away, and one of 1 500 past 25 m.
  test.each([
    [25, 1500, ['met', 'met', 'met']],
    [24.9, 1500, ['met', 'not-met', 'not-assessed']],
    [10, 30, ['met', 'met', 'met']],
    [9.9, 30, ['not-met', 'met', 'not-assessed']],
    [3, 30, ['not-met', 'not-met', 'not-met']],
  ])('%s m away, at %s kW/m², if raw, processed or unknown', (gap, power, expected) => {
    const verdicts = [true, false, undefined].map((rawWood) =>
      assess({
        site: around(300),
        fires: [dim(cell('c', 0, 0)), wood(gap, power, rawWood)],
        surroundings: [pipe],
        scenarios: [{ id: 'y', fires: ['y'] }],
        requirements: [{ rules: 1532, together: 'listed' }],
      }),
    );
    for (const words of ['10 m from buildings', 'gas pipes'])
      expect(verdicts.map((result) => ruleOf(result, words).status)).toEqual(expected);
    if (expected[2] === 'not-assessed')
      expect(ruleOf(verdicts[2], 'gas pipes').remark).toMatch(/short of.*"installation.rawWood"/);
  });

  test('needs the gas pipes and their height, or the word that there is none', () => {
    const pipes = rule(1532, 'gas pipes');
    const fires = [wood(12, 30, false)];
    expect(pipes({ fires, surroundings: [lane('road', 90)] }).remark).toContain('absent: [gas-pipe]');
    expect(pipes({ fires, ...absent('gas-pipe') }).isApplicable).toBe(false);
    expect(pipes({ fires, surroundings: [{ ...pipe, base: undefined }] }).status).toBe('not-assessed');
  });
});

describe('a heap of waste', () => {
  const heaps = rule('waste-sorting', 'Waste at most');
  const heap = (storageHeight, rest) =>
    heaps({ site: around(30), fires: [dim(yard('h', 0, 0, { storageHeight }))], ...rest });
  const near = (distance, kind = 'dwelling') => ({ surroundings: [house(kind, 8 + distance)] });

  test.each([
    [3, 40, 'met', 3],
    [3.1, 99.9, 'not-met', 3],
    [3.1, 100, 'met', 6],
    [6, 100, 'met', 6],
    [6.1, 100, 'not-met', 6],
    [7, 40, 'not-met', 3],
  ])('%s m high and %s m from a dwelling is %s', (height, distance, status, limit) => {
    const verdict = heap(height, near(distance));
    expect(verdict).toMatchObject({
      status,
      measure: { value: height, limit, margin: limit - height, unit: 'm', position: [5, 4] },
    });
    expect(verdict.reasons.h).toContain(`It is ${height} m high, for at most ${limit} m.`);
  });

  test('over 3 m needs the dwellings, unless they are declared absent or the boundary is 100 m away', () => {
    expect(heap(5)).toMatchObject({
      status: 'not-assessed',
      remark: expect.stringMatching(/Over 3 m.*absent: \[dwelling\]/),
    });
    expect(heap(5, near(40, 'premises')).status).toBe('not-assessed');
    expect(heap(7).status).toBe('not-met');
    expect(heap(5, absent('dwelling'))).toMatchObject({ status: 'met', isApplicable: true });
    expect(heap(5, { ...absent('dwelling'), ...near(40, 'premises') }).status).toBe('met');
    expect(heap(5, { site: around(100) })).toMatchObject({
      status: 'met',
      remark: expect.stringContaining('boundary'),
    });
    expect(heap(5, { site: around(100), ...near(40) }).status).toBe('not-met');
    expect(heap(5, { ...near(150), gravity: { land: 'housing-land' } }).remark).toContain('"gravity.land"');
    expect(heap(5, { ...absent('dwelling'), gravity: { land: 'housing-land' } }).status).toBe('not-assessed');
  });

  test.each(['high-rise', 'housing-land'])('is not assessed within 100 m of a %s', (kind) => {
    expect(heap(5, { ...absent('dwelling'), ...near(40, kind) }).remark).toContain('People may live there');
    expect(heap(5, { ...absent('dwelling'), ...near(140, kind) }).status).toBe('met');
  });

  test('keeps the caveat of a dwelling that is only a position', () => {
    expect(heap(5, { surroundings: [{ id: 'it', kind: 'dwelling', position: [5, 200], height: 4 }] }).codes).toEqual([
      'no-footprint',
      'listed-only',
    ]);
  });

  test('without its height is not assessed, unless its roof is low enough', () => {
    const under = (ridgeHeight) => heaps({ fires: [dim(cell('h', 0, 0, { ridgeHeight }))] });
    expect(heap(undefined).remark).toContain('"installation.storageHeight"');
    expect([6, 7].map((ridge) => under(ridge).status)).toEqual(['met', 'not-assessed']);
  });
});

describe('tanks and containers under 4331', () => {
  // The flame's face is 1 m from the item, which so takes nearly all of its emissive power.
  const source = (role, emissivePower, rest) =>
    fire('s', rectangle(-10, -20, 9, 48), 30, emissivePower, { role, ...rest });
  const exposed = (role, installation, cooled) =>
    faint('x', role, 0, 0, { installation: { storageHeight: 3, ...installation }, domino: { cooled } });
  const onTanks = rule(4331, 'on a tank');
  const onContainers = rule(4331, 'on mobile containers');
  const common = { receiver: { model: 'worst' }, atmosphere: { transmissivity: 1 } };

  test.each([
    ['tank', {}, false, 12],
    ['tank', {}, true, 15],
    ['outdoor-storage', {}, true, 8],
    ['outdoor-storage', { steelContainers: true }, false, 12],
    ['outdoor-storage', { steelContainers: true }, true, 15],
  ])('a %s with %j, cooled %s, may take %s kW/m²', (role, installation, cooled, limit) => {
    const check = role === 'tank' ? onTanks : onContainers;
    const verdicts = [limit - 0.5, limit + 0.5].map((power) =>
      check({ ...common, fires: [source('bund', power), exposed(role, installation, cooled)] }),
    );
    expect(verdicts.map(({ status }) => status)).toEqual(['met', 'not-met']);
    expect(verdicts[0].measure).toMatchObject({ limit, subject: 'x', fires: ['s'] });
  });

  test('from any bund or building, but not from a tank, nor from a building without liquids', () => {
    const from = (role, rest) =>
      onTanks({ ...common, fires: [source(role, 30, rest), exposed('tank'), faint('b', 'bund', 60, 0)] }).statuses.x;
    const roles = ['closed-cell', 'open-shed', 'building', 'bund', 'remote-bund', 'outdoor-storage', 'tank', 'other'];
    expect(roles.map((role) => from(role))).toEqual([...Array(6).fill('not-met'), 'met', 'met']);
    expect([0, 1].map((liquidVolume) => from('building', { installation: { liquidVolume } }))).toEqual([
      'met',
      'not-met',
    ]);
    const dry = onTanks({
      ...common,
      fires: [source('building', 30, { installation: { liquidVolume: 0 } }), exposed('tank')],
    });
    expect(dry.reasons.x).toContain('"s" holds no liquid');
  });

  test('not from their own bund; and without any bund, it is not assessed', () => {
    const own = fire('own', rectangle(-2, -2, 14, 12), 5, 60, { role: 'bund' });
    expect(onTanks({ fires: [own, exposed('tank')] })).toMatchObject({
      isApplicable: false,
      reasons: { x: expect.stringContaining('its own') },
    });
    expect(onTanks({ fires: [exposed('tank')] }).remark).toContain('absent: [bund]');
    expect(onTanks({ fires: [exposed('tank')], ...absent('bund') }).isApplicable).toBe(false);
    expect(onContainers({ fires: [exposed('outdoor-storage')] }).remark).toContain('absent: [bund]');
  });

  test('a tank among the surroundings or the screens counts, with its height', () => {
    const fires = [source('bund', 13)];
    const tank = (rest) =>
      onTanks({ ...common, fires, surroundings: [{ id: 't', kind: 'tank', position: [0, 4], ...rest }] });
    expect(tank({ height: 3 }).statuses.t).toBe('not-met');
    expect(tank({ height: 3, cooled: true })).toMatchObject({ status: 'met', codes: ['no-footprint'] });
    expect(tank({ cooled: true }).remark).toContain('state "height" for "t"');
    const screens = [{ id: 't', role: 'tank', footprint: { circle: { x: 2, y: 4, diameter: 4 } }, height: 3 }];
    expect(onTanks({ ...common, fires, screens }).statuses.t).toBe('not-met');
  });

  test('containers modelled as a pool need their height; a bund whose fire is not described is not assessed', () => {
    const drums = { id: 'x', kind: 'pool', fuel: 'diesel', footprint: rectangle(40, 0, 5, 5) };
    expect(onContainers({ fires: [faint('b', 'bund'), drums] }).remark).toContain(
      '"installation.storageHeight" for "x"',
    );
    const surroundings = [{ id: 'basin', kind: 'remote-bund', footprint: rectangle(60, 0, 5, 5) }];
    expect(onTanks({ fires: [exposed('tank')], surroundings })).toMatchObject({
      status: 'not-assessed',
      remark: expect.stringContaining('"basin"'),
    });
  });

  test.each([
    ['engine-road', 'road', 5],
    ['engine-parking', 'parking', 3],
  ])('the %s stays outside the zones of every installation', (kind, word, limit) => {
    const check = rule(4331, `Fire-engine ${word}`);
    const fires = [item('t', 'tank')];
    expect(check({ fires, surroundings: [lane(kind, 13)] })).toMatchObject({
      statuses: { it: 'not-met' },
      measure: { limit },
    });
    expect(check({ fires, surroundings: [lane(kind, 30)] }).statuses).toEqual({ it: 'met', t: 'met' });
    expect(check({ fires }).statuses[kind]).toBe('not-assessed');
    expect(check({ fires, ...absent(kind) }).isApplicable).toBe(false);
    const tank = (x) => ({ id: 'cold', kind: 'tank', position: [x, 4], height: 3 });
    expect(check({ fires, surroundings: [lane(kind, 30), tank(60)] }).statuses.cold).toBe('not-assessed');
    expect(check({ fires, surroundings: [lane(kind, 30), tank(5)] }).statuses.cold).toBe('not-applicable');
    expect(check({ fires: [item('t', 'bund')], surroundings: [lane(kind, 30), tank(5)] }).statuses.cold).toBe(
      'not-assessed',
    );
  });
});

describe('a remote bund', () => {
  const basin = (y, installation) => [
    { id: 'basin', kind: 'remote-bund', footprint: rectangle(0, y, 10, 5), installation },
  ];
  const of4331 = rule(4331, 'remote bund');
  const of1510 = rule(1510, 'Remote bunds');

  test('of 4331 stays outside 5 kW/m² of each building alone, buried or not', () => {
    expect(of4331({ fires: [item('b', 'building')], surroundings: basin(13, { buried: true }) })).toMatchObject({
      statuses: { basin: 'not-met' },
      measure: { limit: 5 },
    });
    expect(
      of4331({ fires: [cell('a', 0, 0), cell('b', -10, 0), item('t', 'bund', 12, 17)], surroundings: basin(17) })
        .status,
    ).toBe('met');
    expect(of4331({ fires: [cell('a', 0, 0), item('own', 'remote-bund', 0, 13)] }).statuses.own).toBe('not-met');
    expect(of4331({ fires: [cell('a', 0, 0), item('own', 'remote-bund', 0, 30)] }).statuses.own).toBe('met');
  });

  test('of 4331 does not answer to an isolated building that holds under 10 m³, and needs a building', () => {
    const fires = [{ ...cell('a', 0, 0, { liquidVolume: 5 }), emissivePower: 90 }];
    expect(of4331({ fires, surroundings: basin(18) })).toMatchObject({
      isApplicable: false,
      reasons: { basin: expect.stringContaining('"a" is isolated') },
    });
    expect(of1510({ fires, surroundings: basin(18) }).status).toBe('not-met');
    expect(of4331({ fires: [item('t', 'tank')], surroundings: basin(13) }).remark).toContain(
      'absent: [storage-building]',
    );
    expect(
      of4331({ fires: [item('t', 'tank')], surroundings: basin(13), ...absent('storage-building') }).isApplicable,
    ).toBe(false);
  });

  test('of 1510 answers to the cells of liquids, unless it is buried', () => {
    const from = (liquidVolume, y, installation) =>
      of1510({ fires: [cell('a', 0, 0, { liquidVolume })], surroundings: basin(y, installation) });
    expect([600, undefined, 0].map((volume) => from(volume, 13).statuses.basin)).toEqual([
      'not-met',
      'not-assessed',
      'not-applicable',
    ]);
    expect(from(undefined, 13).remark).toContain('"installation.liquidVolume"');
    expect(from(undefined, 30).status).toBe('met');
    expect(from(600, 13, { buried: true }).reasons.basin).toContain('buried');
    expect(of1510({ fires: [item('b', 'building'), dim(cell('a', 0, -50))], surroundings: basin(13) }).status).toBe(
      'met',
    );
  });

  test('of 1510 is checked once the study has one, or a cell of liquids, and is listed as unchecked before', () => {
    expect(of1510({ fires: [dim(cell('a', 0, 0, { liquidVolume: 600 })), dim(cell('b', 30, 0))] }).remark).toContain(
      'absent: [remote-bund]',
    );
    const tank = {
      id: 't',
      kind: 'tank',
      fuel: 'diesel',
      height: 3,
      footprint: { circle: { x: 50, y: 0, diameter: 3 } },
    };
    const { verdicts, ruleSets } = assess({ fires: [dim(cell('a', 0, 0)), tank], requirements: [{ rules: 1510 }] });
    expect(verdicts).toHaveLength(5);
    expect(ruleSets[0].unchecked[0]).toEqual({
      article: 'annexe II, 28.3.VII',
      statement: expect.stringContaining('checked once'),
    });
  });
});

describe('each rule set', () => {
  test.each([
    ['1510', '2017-04-11', []],
    ['1511', '2010-04-15', []],
    ['1530', '2010-04-15', []],
    ['1532', '2013-09-11', []],
    ['2662', '2010-04-15', []],
    ['2663', '2010-04-15', []],
    ['waste-sorting', '2018-06-06', ['2023-12-22', '2024-01-17']],
    ['4331', '2015-06-01', ['2021-09-22', '2022-09-24']],
    ['4734', '2015-06-01', ['2021-09-22', '2022-09-24']],
  ])('%s gives its date, its amendments and what it does not check', (set, date, amendments) => {
    const requirements = [{ under: 50, at: 'off-site' }, { rules: set }];
    const { verdicts, ruleSets, french } = assess({ fires: [dim(cell('a', 0, 0))], requirements });
    expect(ruleSets).toMatchObject([{ requirement: 1, set, date, readAsOf: '2021-09-09', amendments }]);
    expect(ruleSets[0].unchecked.length).toBeGreaterThan(1);
    expect(verdicts[1]).toMatchObject({ requirement: 1, rule: { set, date } });
    const statementsOf = (result) =>
      [...result.verdicts, ...result.ruleSets[0].unchecked].map(({ statement }) => statement);
    statementsOf({ verdicts, ruleSets }).forEach((statement, index) => {
      expect([statement, statementsOf(french)[index]]).toEqual(Array(2).fill(expect.stringMatching(/^\S.{10,}[^( ]$/)));
      expect(statementsOf(french)[index]).not.toBe(statement);
    });
    for (const { article } of [...RULE_SETS[set].rules, ...RULE_SETS[set].unchecked])
      expect(article).toMatch(/^(art\.|annexe) /);
  });

  test('says that it is not FLUMILOG beside each verdict that may rest on a flux, if its order asks for that', () => {
    const saidUnder = (requirement) =>
      assess({ fires: [cell('a', 0, 0), yard('y', 30, 0)], requirements: [requirement] }).verdicts.map(({ caveats }) =>
        caveats.some(({ code, message }) => code === 'not-flumilog' && message.includes('FLUMILOG')),
      );
    expect(saidUnder({ rules: 1510 })).toEqual(Array(5).fill(true));
    expect(saidUnder({ rules: 1510, regime: 'declaration' })).toEqual([true, true]);
    expect(saidUnder({ rules: 2663 })).toEqual([true, false, false]);
    expect(saidUnder({ rules: 'waste-sorting' })).not.toContain(true);
    expect(saidUnder({ under: 5, at: 'off-site' })).toEqual([false]);
  });
});

describe('what must not slip through', () => {
  const onSite = rule(1510, '8 kW/m² stays on site');

  test('a fire drawn in a building has the walls and the height of that building', () => {
    const hall = (height, rest) => ({
      id: 'hall',
      kind: 'own-building',
      footprint: rectangle(-25, -5, 40, 18),
      height,
      ...rest,
    });
    const common = { site: around(40), fires: [dim(cell('a', 0, 0)), faint('far', 'bund', 30, 30)] };
    expect(rule(1532, 'Closed cells')({ ...common, surroundings: [hall(6)] })).toMatchObject({
      statuses: { a: 'met', hall: 'not-met' },
      measure: { value: 15 },
    });
    expect(rule(1530, 'Stock 20 m')({ ...common, surroundings: [hall(6)] }).measure.value).toBe(40);
    expect(rule(1510, '20 m from')({ ...common, surroundings: [hall(6)] }).statuses.hall).toBe('met');
    expect(rule(1511, 'Buildings')({ ...common, site: around(60), surroundings: [hall(24)] }).measure.limit).toBe(36);
    const beside = { fires: [cell('a', 0, 0), yard('y', -37, 0)], surroundings: [hall(6)] };
    expect(rule(1510, 'Outdoor stock')(beside)).toMatchObject({ status: 'not-met', measure: { value: 2 } });
    const outdoors = {
      site: around(40),
      fires: [faint('y', 'outdoor-storage'), dim(cell('a', 20, 20))],
      surroundings: [hall(6)],
    };
    expect(rule(1532, 'Closed cells')(outdoors).statuses).not.toHaveProperty('hall');
    const small = {
      site: around(15),
      fires: [dim(cell('a', 0, 0, { liquidVolume: 5 }))],
      surroundings: [hall(6, { footprint: rectangle(-1, -1, 12, 10) })],
    };
    expect(rule(4331, 'Buildings 20 m')(small).statuses.a).toBe('met');
  });

  test('a stock drawn in a building makes it one that holds goods, and perhaps a cell', () => {
    const stock = { id: 's', kind: 'stock', fuel: 'wood', storageHeight: 2, footprint: rectangle(0, 0, 10, 8) };
    const study = {
      site: around(40),
      fires: [stock],
      surroundings: [{ id: 'hall', kind: 'own-building', footprint: rectangle(-25, -5, 40, 18), height: 6 }],
    };
    expect(rule(4331, 'Buildings 20 m')(study).statuses.hall).toBe('not-met');
    expect(rule(1532, 'Closed cells')(study).statuses.hall).toBe('not-assessed');
    expect(assess({ ...study, requirements: [{ rules: 1532 }] }).roles[1]).toMatchObject({
      isStated: false,
      reason: 'A fire is drawn in it.',
    });
  });

  test('a building that has a heading and no fire is not assessed as a neighbour', () => {
    const store = {
      id: 'store',
      kind: 'own-building',
      footprint: rectangle(12, 0, 9, 9),
      height: 5,
      installation: { headings: [4331] },
    };
    expect(
      rule(
        4331,
        'on a tank',
      )({ fires: [faint('t', 'tank', 0, 0, { installation: { storageHeight: 3 } })], surroundings: [store] }).remark,
    ).toContain('"store" is not described');
  });

  test('a low cell keeps 1.5 times the height of the building that it is part of', () => {
    const limitWith = (x, role = 'building') => {
      const fires = [
        dim(cell('low', 0, 0)),
        dim(cell('mid', 10, 0)),
        { ...dim(cell('tall', x, 0, { ridgeHeight: 22 })), role },
      ];
      return rule(1511, 'Buildings')({ site: { boundary: rectangle(-22, -90, 200, 200) }, fires }).measure.limit;
    };
    expect([limitWith(21), limitWith(21.1), limitWith(21, 'other')]).toEqual([33, 20, 20]);
  });

  test('an L-shaped yard does not take the bund in its corner for its own', () => {
    const polygon = [
      [0, 0],
      [30, 0],
      [30, 3],
      [3, 3],
      [3, 30],
      [0, 30],
    ];
    const fires = [{ ...dim(yard('y', 0, 0)), footprint: { polygon } }, item('b', 'bund', 5, 5)];
    expect(rule(4331, 'on mobile containers')({ fires }).statuses.y).toBe('not-met');
  });

  test('a tank takes the flux on its whole shell, whatever its `domino.height`', () => {
    const tank = (height) => faint('t', 'tank', 0, 11, { installation: { storageHeight: 8 }, domino: { height } });
    const screens = [wall('w', [-20, 10.5], [30, 10.5], 3)];
    const study = (height) => ({
      fires: [item('b', 'bund'), tank(height)],
      screens,
      scenarios: [{ id: 'b', fires: ['b'] }],
    });
    const { verdicts } = assess({ ...study(0.5), requirements: [{ under: 12, at: 't' }, { rules: 4331 }] });
    expect([verdicts[0].status, verdicts[4].status]).toEqual(['met', 'not-met']);
  });

  test('a pass on a tank says that another tank has no bund described', () => {
    const tank = (id, x) => faint(id, 'tank', x, 0, { installation: { storageHeight: 3 } });
    const bund = fire('b', rectangle(-1, -1, 12, 10), 5, 1, { role: 'bund' });
    const { status, caveats } = rule(
      4331,
      'on a tank',
    )({
      fires: [
        bund,
        tank('in', 0),
        tank('out', 30),
        faint('unknown', undefined, 60, 0, { installation: { storageHeight: 1 } }),
      ],
    });
    expect([status, caveats.slice(0, -1)]).toEqual([
      'met',
      [{ code: 'listed-only', message: expect.stringMatching(/^"out": No bund/) }],
    ]);
    expect(rule(4331, 'on a tank')({ fires: [bund, tank('out', 30)] }).codes).toEqual([]);
  });

  test('a neighbour that looks away, or lies underground, is not assessed', () => {
    const lethal = (rest, site = around(4)) =>
      rule(1510, 'no dwelling')({ site, fires: [cell('a', 0, 0)], surroundings: [house('dwelling', 13, rest)] });
    expect(lethal({ model: { normal: [0, 1, 0] } }).status).toBe('not-assessed');
    expect(lethal({ base: 0 }, { ...around(4), level: 120 }).remark).toContain('"it" is wholly under the ground');
  });

  test('a building astride a bank is searched up to its top on the bank', () => {
    const site = { ...around(4), ground: [{ footprint: rectangle(-50, 14, 100, 50), level: 4 }] };
    const screens = [wall('w', [-20, 8.5], [30, 8.5], 3.5)];
    const { measure } = rule(
      1510,
      'no dwelling',
    )({ site, screens, fires: [cell('a', 0, 0)], surroundings: [house('dwelling', 13.5)] });
    expect(measure.position[2]).toBeGreaterThan(3.5);
  });

  test('zones that are drawn at another height are also judged at that of a person', () => {
    const at = (height) => onSite({ site: around(4), fires: [cell('a', 0, 0)], receiver: { height } });
    expect(at(40)).toMatchObject({ status: 'not-met', measure: { scenario: null, position: { 2: 1.8 } } });
    const countAt = (height) =>
      assess({ fires: [dim(cell('a', 0, 0))], receiver: { height }, requirements: [{ rules: 1530 }] }).searched.filter(
        ({ scenario }) => scenario.receiver.height !== height,
      ).length > 0;
    expect([1.4, 1.5, 2, 2.1].map(countAt)).toEqual([true, false, false, true]);
  });

  test('one far neighbour does not hide that the zone leaves the site higher up', () => {
    const screens = [{ id: 'w', footprint: line([-1, -1], [11, -1], [11, 9], [-1, 9], [-1, -1]), height: 4.6 }];
    const study = { site: around(4), fires: [cell('a', 0, 0)], screens, surroundings: [lane('railway', 500)] };
    expect(rule(1510, 'no high-rise')(study).codes).toEqual(['listed-only']);
  });

  test.each(['building', 'other'])('the role %s is a caveat on a rule that a cell would fail', (role) => {
    const beside = (x) => onSite({ fires: [dim(cell('a', 0, 0)), item('b', role, x, 0)] }).caveats[0];
    expect(beside(98)).toEqual({ code: 'author-statement', message: expect.stringMatching(/^"b": .*As a cell/) });
    expect(beside(40).code).toBe('not-flumilog');
  });
});
