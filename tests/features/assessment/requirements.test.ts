import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { RULE_SETS } from '../../../src/features/assessment/model/orders/rule-sets.ts';
import { fluxField, htmlReport, parseStudy, runStudy, studyJsonSchema } from '../../../src/index.ts';
import { fire, problemsOf, read, rectangle, studyOf } from '../../support/studies.ts';
import { cell } from '../../support/warehouses.ts';

const around = (margin) => ({ boundary: rectangle(-margin, -margin, 10 + 2 * margin, 8 + 2 * margin) });
const verdictsOf = async (rest) => (await runStudy(studyOf({ thresholds: [3, 5, 8], ...rest }))).verdicts;
const statusesOf = async (rest) => (await verdictsOf(rest)).map(({ status }) => status);
const tank = (id, x, rest) => ({
  id,
  kind: 'tank',
  fuel: 'diesel',
  footprint: { circle: { x, y: 4, diameter: 4 } },
  height: 4,
  ...rest,
});

describe('a requirement of the study’s own', () => {
  test('takes the worst of its scenarios, and gives the margin and the place', async () => {
    const study = studyOf({
      fires: [fire('near', rectangle(0, 0, 10, 8)), fire('far', rectangle(0, -30, 10, 8))],
      scenarios: [
        { id: 'far', fires: ['far'] },
        { id: 'near', fires: ['near'] },
      ],
      targets: [{ id: 'pump', position: [5, 12, 1] }],
      requirements: [
        { under: 8, at: 'pump' },
        { under: 8, at: 'pump', scenarios: ['far'] },
        { under: 8, at: 'near', scenarios: ['near'] },
      ],
    });
    const [all, far, burning] = (await runStudy(study)).verdicts;
    const flux = fluxField(study, 'near').at([5, 12, 1]);
    expect(all).toMatchObject({
      status: 'not-met',
      measure: { value: flux, margin: 8 - flux, scenario: 'near', position: [5, 12, 1] },
    });
    expect([far.status, burning.status]).toEqual(['met', 'not-assessed']);
  });

  test('fails for a flux that equals its limit', async () => {
    expect(
      await statusesOf({ targets: [{ id: 'in', position: [5, 4] }], requirements: [{ under: 30, at: 'in' }] }),
    ).toEqual(['not-met']);
  });
});

describe('a rule set', () => {
  // The store's 8, 5 and 3 kW/m² reach about 5.5, 8 and 11 m from its long sides.
  test.each([
    [4, [], ['not-met', 'not-assessed', 'not-assessed', 'not-met']],
    [
      7,
      [
        {
          id: 'a',
          kind: 'road',
          footprint: {
            line: [
              [-50, 15.2],
              [50, 15.2],
            ],
          },
        },
      ],
      ['met', 'not-met', 'not-assessed', 'not-met'],
    ],
    [9.5, [{ id: 'a', kind: 'public-building', position: [5, 18], height: 2 }], ['met', 'met', 'not-met', 'met']],
    [9.5, [{ id: 'a', kind: 'dwelling', position: [5, 18], height: 2 }], ['met', 'met', 'not-assessed', 'met']],
    [9.5, [{ id: 'a', kind: 'dwelling', position: [5, 18] }], ['met', 'not-assessed', 'not-assessed', 'met']],
    [25, [], ['met', 'met', 'met', 'met']],
  ])('1510, %s m from the boundary, among %j', async (margin, surroundings, expected) => {
    const verdicts = await verdictsOf({ site: around(margin), surroundings, requirements: [{ rules: 1510 }] });
    expect(verdicts.map(({ status }) => status)).toEqual([...expected, 'not-assessed']);
    expect(verdicts[0].rule).toEqual({ set: '1510', date: '2017-04-11', article: 'annexe II, 2.I' });
    for (const { status, remark } of verdicts) if (status === 'not-assessed') expect(remark).not.toBe('');
  });

  test('is not met by default: land for housing around, a receiver that looks away, a fire that never burns', async () => {
    const common = { site: around(7), requirements: [{ rules: 1510 }] };
    const surroundings = [{ id: 'far', kind: 'dwelling', position: [5, 90], height: 5 }];
    expect((await statusesOf({ ...common, surroundings }))[1]).toBe('met');
    expect((await statusesOf({ ...common, surroundings, gravity: { land: 'housing-land' } }))[1]).toBe('not-met');
    expect(await statusesOf({ ...common, receiver: { model: { normal: [0, 0, -1] } } })).not.toContain('met');
    const fires = [fire('a', rectangle(0, 0, 4, 4)), fire('b', rectangle(30, 0, 4, 4))];
    const scenarios = [{ id: 's', fires: ['a'] }];
    expect(await statusesOf({ site: around(30), fires, scenarios, requirements: [{ rules: 1530 }] })).toEqual([
      'met',
      'not-met',
    ]);
  });

  test('a set-back of so many heights needs the height, and is met when it is just reached', async () => {
    const requirements = [{ rules: '1511' }];
    const store = (ridgeHeight) => [
      { id: 's', kind: 'stock', fuel: 'wood', footprint: rectangle(0, 0, 10, 8), ridgeHeight },
    ];
    expect(await statusesOf({ site: around(24), requirements })).toEqual(['met', 'not-assessed']);
    expect(await statusesOf({ site: around(19), requirements })).toEqual(['met', 'not-met']);
    expect((await verdictsOf({ site: around(24), requirements, fires: store(16) }))[1]).toMatchObject({
      status: 'met',
      measure: { limit: 24, unit: 'm' },
    });
    expect((await verdictsOf({ site: around(24), requirements, fires: store(17) }))[1].measure.margin).toBeCloseTo(
      -1.5,
      9,
    );
  });

  test('4331 holds a tank to 12 kW/m², or 15 if it is cooled, and does not assess what the study lacks', async () => {
    const judged = (cooled) =>
      verdictsOf({
        site: around(40),
        fires: [fire('bund', rectangle(0, 0, 10, 8), 9, 20, { role: 'bund' }), tank('t', 15.5, { domino: { cooled } })],
        scenarios: [{ id: 'bund', fires: ['bund'] }],
        requirements: [{ rules: '4331' }],
      });
    const bare = await judged(false);
    const cooled = await judged(true);
    expect(bare.map(({ status }) => status)).toEqual([
      'met',
      'not-assessed',
      'not-assessed',
      'not-met',
      ...Array(6).fill('not-assessed'),
    ]);
    expect(bare[0].measure.value).toBeCloseTo(32.5, 6);
    expect(cooled[3]).toMatchObject({ status: 'met', measure: { limit: 15, subject: 't' } });
  });

  test('1510 judges cell by cell, and holds outdoor stock to 10 m', async () => {
    const yard = { id: 'yard', kind: 'stock', fuel: 'wood', footprint: rectangle(0, -9, 12, 6), storageHeight: 4 };
    const verdicts = await verdictsOf({
      site: around(30),
      fires: [
        cell('a', 0, 0, 12, 12, { walls: [{ rating: 15 }] }),
        cell('b', 12, 0, 12, 12, { walls: [{ rating: 15 }] }),
        yard,
      ],
      requirements: [{ rules: 1510 }],
    });
    expect(verdicts[0].measure.scenario).toMatch(/^[ab]$/);
    expect(verdicts[4]).toMatchObject({ status: 'not-met', measure: { subject: 'yard', value: 3, margin: -7 } });
  });

  test.each(Object.keys(RULE_SETS))('%s is never met by a fire across the boundary', async (rules) => {
    const fires = [{ id: 's', kind: 'stock', fuel: 'wood', footprint: rectangle(0, 0, 10, 8), ridgeHeight: 6 }];
    const statuses = await statusesOf({
      fires,
      site: { boundary: rectangle(5, -50, 99, 99) },
      requirements: [{ rules }],
    });
    expect(statuses).toContain('not-met');
    expect(statuses).not.toContain('met');
  });
});

test('people on a viaduct are counted where the flux reaches it, above zones that a wall keeps on site', async () => {
  const study = studyOf({
    site: around(3),
    gravity: {},
    fires: [fire('store', rectangle(0, 0, 10, 8), 8)],
    screens: [
      {
        id: 'w',
        footprint: {
          line: [
            [-2, -2],
            [12, -2],
            [12, 10],
            [-2, 10],
            [-2, -2],
          ],
        },
        height: 6.5,
      },
    ],
    surroundings: [
      {
        id: 'r',
        kind: 'road',
        footprint: {
          line: [
            [-60, 12],
            [70, 12],
          ],
        },
        base: 9,
        traffic: 5000,
      },
    ],
  });
  const field = fluxField(study);
  let length = 0;
  // From the deck to the heads of those on it.
  const levels = [9, 9.6, 10.2, 10.8];
  for (let x = -60; x < 70; x += 0.01) if (levels.some((z) => field.at([x, 12, z], 'worst') >= 3)) length += 0.01;
  const [{ terms }] = (await runStudy(study)).scenarios[0].gravity.zones;
  expect(length).toBeGreaterThan(5);
  expect(Math.abs(1000 * terms[0].quantity - length)).toBeLessThan(0.3);
});

describe('domino effects', () => {
  const row = (rest) => ({
    domino: true,
    thresholds: [8],
    fires: [0, 14, 28, 70].map((x, index) => fire('abcd'[index], rectangle(x, 0, 10, 8), 6, 30, rest?.['abcd'[index]])),
    scenarios: [{ id: 'start', fires: ['a'] }],
  });
  const linksOf = ({ domino }) => domino.flatMap(({ links }) => links.map(({ from, to }) => from + to));

  test('run along a row, and the chain is computed as the same fires stated together', async () => {
    const study = studyOf(row());
    const result = await runStudy(study);
    expect(linksOf(result)).toEqual(['ab', 'bc']);
    expect(result.domino[0]).toMatchObject({ fires: ['a', 'b', 'c'], combined: 'start + domino' });
    const stated = await runStudy(
      studyOf({ ...row(), domino: undefined, scenarios: [{ id: 'all', fires: ['a', 'b', 'c'] }] }),
    );
    expect(result.scenarios[1].distances).toEqual(stated.scenarios[0].distances);
    expect(fluxField(study, 'start + domino').at([33, 12, 1])).toBeGreaterThan(8);
    expect(htmlReport(study, result)).toContain('start + domino');
  });

  test('count in a requirement that only lists the scenario that starts them', async () => {
    const requirements = [{ under: 5, at: 'pump', scenarios: ['start'] }];
    expect(await statusesOf({ ...row(), targets: [{ id: 'pump', position: [41, 4] }], requirements })).toEqual([
      'not-met',
    ]);
  });

  test('do not pass between the cells of a building because a yard burns too', async () => {
    const walls = [{ rating: 15 }];
    const fires = [
      cell('a', 0, 0, 12, 12, { walls }),
      cell('b', 12, 0, 12, 12, { walls }),
      fire('c', rectangle(-4, 4, 3, 3), 2, 20),
    ];
    const scenarios = [{ id: 's', fires: ['a'], spread: false }];
    expect(linksOf(await runStudy(studyOf({ ...row(), fires, scenarios })))).toEqual(['ac']);
  }, 60_000);

  test('stop at an object’s own threshold', async () => {
    const flux = fluxField(studyOf(row())).at([14, 4, 1.8]);
    const chainAt = async (threshold) => linksOf(await runStudy(studyOf(row({ b: { domino: { threshold } } }))));
    expect(await chainAt(1.01 * flux)).toEqual([]);
    expect(await chainAt(0.99 * flux)).toEqual(['ab', 'bc']);
  });

  test('count in the requirements, and add no scenario that the study has', async () => {
    const rest = { targets: [{ id: 'pump', position: [41, 4] }], requirements: [{ under: 5, at: 'pump' }] };
    expect(await statusesOf({ ...row(), ...rest, domino: false })).toEqual(['met']);
    expect(await statusesOf({ ...row(), ...rest })).toEqual(['not-met']);
    const scenarios = [
      { id: 'start', fires: ['a'] },
      { id: 'three', fires: ['c', 'b', 'a'] },
    ];
    const result = await runStudy(studyOf({ ...row(), scenarios }));
    expect(result.scenarios).toHaveLength(2);
    expect(result.domino[0].combined).toBe('three');
  });

  test('take the time that a tank’s steel takes, and pass it down the chain', async () => {
    const member = { sectionFactor: 200, criticalTemperature: 250 };
    const common = {
      domino: true,
      thresholds: [8],
      receiver: { model: 'worst' },
      fires: [
        fire('a', rectangle(0, 0, 10, 8), 9, 60),
        tank('t', 15, { domino: { member } }),
        fire('c', rectangle(17.2, 3, 2, 2), 2, 30, { domino: { height: 6, threshold: 25 } }),
      ],
      scenarios: [{ id: 'start', fires: ['a'] }],
    };
    const [first, second] = (await runStudy(studyOf(common))).domino[0].links;
    const at = await runStudy(
      studyOf({
        ...common,
        domino: false,
        targets: [{ id: 'shell', position: first.position, model: 'worst', member }],
      }),
    );
    expect(first.time).toBeGreaterThan(30);
    expect(first.time / at.scenarios[0].targets[0].member.failureTime).toBeCloseTo(1, 2);
    expect(second).toMatchObject({ from: 't', to: 'c', time: first.time });
  });
});

describe('bad input', () => {
  const site = around(20);
  const candidate = {
    id: 'w',
    line: [
      [0, 9],
      [10, 9],
    ],
    maxHeight: 4,
  };
  test.each([
    ['requirements[0].rules', /site\.boundary/, { requirements: [{ rules: 1510 }] }],
    ['requirements[0].at', /site\.boundary/, { requirements: [{ under: 5, at: 'off-site' }] }],
    ['requirements[0].rules', /1510/, { site, requirements: [{ rules: 1501 }] }],
    ['requirements[0].regime', /registration/, { site, requirements: [{ rules: 1532, regime: 'declaration' }] }],
    ['requirements[0].at', /missing/, { site, requirements: [{ under: 5 }] }],
    ['requirements[0].at', /did you mean "off-site"/, { site, requirements: [{ under: 5, at: 'offsite' }] }],
    ['requirements[0].scenarios[0]', /all/, { site, requirements: [{ rules: 1510, scenarios: ['al'] }] }],
    ['surroundings[0].kind', /dwelling/, { surroundings: [{ id: 'r', kind: 'maison', position: [0, 30] }] }],
    ['gravity', /site\.boundary/, { gravity: {} }],
    ['thresholds', /3, 5 and 8/, { site, gravity: {}, thresholds: [3, 8] }],
    ['scenarios[0].probability', /frequency/, { site, scenarios: [{ id: 's', probability: 'F' }] }],
    ['surroundings[0].traffic', /line/, { surroundings: [{ id: 'r', kind: 'road', position: [0, 30], traffic: 9 }] }],
    ['solve.walls[0].minHeight', /maxHeight/, { solve: { walls: [{ ...candidate, minHeight: 5 }] } }],
    ['solve.walls[0].minLength', /at most 10/, { solve: { walls: [{ ...candidate, minLength: 12 }] } }],
    ['solve.walls[1].id', /"w"/, { solve: { walls: [candidate, candidate] } }],
    ['solve.stocks[0].fire', /storageHeight/, { solve: { stocks: [{ fire: 'store', minHeight: 2, cost: 1 }] } }],
    ['solve.setbacks[0].side', /sides/, { solve: { setbacks: [{ fire: 'store', side: 5, maxDistance: 2, cost: 1 }] } }],
  ])('%s: %s', (path, message, rest) => {
    const problems = problemsOf(JSON.stringify({ ...studyOf(), ...rest }, null, 1));
    expect(problems.map((problem) => problem.path)).toEqual([path]);
    expect(problems[0].message.replaceAll('\u00a0', ' ')).toMatch(message);
    expect(problems[0].line).toBeGreaterThan(3);
  });

  test.each([
    ['no-height', { surroundings: [{ id: 'h', kind: 'dwelling', position: [0, 40] }] }],
    [
      'no-height',
      {
        domino: true,
        fires: [fire('a', rectangle(0, 0, 3, 3)), fire('b', rectangle(9, 0, 3, 3))],
        scenarios: [{ id: 's', fires: ['a'] }],
      },
    ],
    [
      'below-ground',
      { site: { level: 120 }, surroundings: [{ id: 'h', kind: 'dwelling', position: [0, 40], base: 0, height: 6 }] },
    ],
    [
      'one-dwelling',
      {
        site,
        gravity: {},
        surroundings: [{ id: 'h', kind: 'dwelling', footprint: rectangle(0, 40, 60, 15), height: 9 }],
      },
    ],
    ['inside-site', { site, surroundings: [{ id: 'h', kind: 'dwelling', position: [0, 20], height: 5 }] }],
    [
      'nothing-to-set-off',
      { domino: true, fires: [fire('a', rectangle(0, 0, 3, 3)), fire('b', rectangle(9, 0, 3, 3))] },
    ],
  ])('%s is warned of', async (code, rest) => {
    expect((await runStudy(studyOf(rest))).warnings.map((warning) => warning.code)).toContain(code);
  });
});

describe.each(['requirements', 'roles'])('the sample with %s', (name) => {
  const text = read(`tests/fixtures/format-1-${name}.yaml`);

  test('opens whole, and fits the JSON Schema', () => {
    expect(parseStudy(text)).toEqual(parse(text));
    expect(new Ajv({ allowUnionTypes: true, strictTuples: false }).compile(studyJsonSchema())(parse(text))).toBe(true);
  });

  test.each(['en', 'fr'])('has a whole report in %s, which opens with the verdicts', async (language) => {
    const study = parseStudy(text);
    const result = await runStudy(study, { language });
    const html = htmlReport(study, result);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(html).not.toMatch(/NaN|undefined|Infinity|\[object/);
    expect(html.indexOf(name === 'roles' ? 'annexe VIII' : 'permit. 5')).toBeGreaterThan(0);
    expect(html.indexOf(name === 'roles' ? 'annexe VIII' : 'permit. 5')).toBeLessThan(html.indexOf('<svg'));
  });
});
