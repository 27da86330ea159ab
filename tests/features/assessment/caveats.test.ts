import { describe, expect, test } from 'vitest';
import { fire, rectangle, wall } from '../../support/studies.ts';
import { around, assess, item, line, ruleOf } from '../../support/verdicts.ts';

// A caveat names a change under which the pass would fail: each is checked by making that change in the study.

const own = (under, at, rest, margins = true) =>
  ruleOf(assess({ requirements: [{ under, at }], ...rest }, { margins }), 'kW/m²');
const fluxOf = (at, rest) => own(1000, at, rest, false).measure.value;
const figureIn = ({ message }) => Number(/reaches ([\d.]+)/.exec(message)[1]);
const stock = (rest) => ({
  id: 'a',
  kind: 'stock',
  fuel: 'wood',
  burningRate: 0.02,
  storageHeight: 2,
  footprint: rectangle(0, 0, 10, 8),
  ...rest,
});

describe('a pass that depends on the default flame cap', () => {
  const ring = line([-0.5, -0.5], [10.5, -0.5], [10.5, 8.5], [-0.5, 8.5], [-0.5, -0.5]);
  const walled = { screens: [{ id: 'w', footprint: ring, height: 3.2 }], site: around(2) };

  test.each([
    ['off-site', walled],
    [
      'flats',
      { ...walled, surroundings: [{ id: 'flats', kind: 'dwelling', footprint: rectangle(-40, 14, 90, 5), height: 3 }] },
    ],
    ['hut', { screens: [...walled.screens, { id: 'hut', footprint: rectangle(0, 14, 10, 5), height: 3 }] }],
  ])('says so on %s, though a wall hides the whole capped flame', (at, rest) => {
    const free = fluxOf(at, { fires: [stock({ flameCap: 20 })], ...rest });
    const verdict = own(0.5 * free, at, { fires: [stock()], ...rest });
    expect(verdict).toMatchObject({ status: 'met', codes: ['flame-cap'] });
    expect(verdict.measure.value).toBeLessThan(0.05);
    expect(verdict.caveats[0].message).toContain('"a"');
    expect(figureIn(verdict.caveats[0]) / free).toBeGreaterThan(0.85);
    expect(figureIn(verdict.caveats[0]) / free).toBeLessThan(1.01);
    expect(own(1.05 * free, at, { fires: [stock()], ...rest }).codes).toEqual([]);
    expect(own(0.5 * free, at, { fires: [stock({ flameCap: 1.5 })], ...rest }).codes).toEqual([]);
  });
});

describe('a margin inside the spread of the assumptions', () => {
  const targets = [{ id: 't', position: [5, 25] }];

  test('of a burning rate that no source confirms', () => {
    const wood = stock({ burningRate: undefined, storageHeight: undefined });
    const faster = fluxOf('t', { fires: [{ ...wood, burningRate: 1.5 * 0.017 }], targets });
    const verdict = own(0.99 * faster, 't', { fires: [wood], targets });
    expect(verdict.caveats).toEqual([{ code: 'assumptions', message: expect.stringContaining('"burningRate"') }]);
    expect(figureIn(verdict.caveats[0])).toBeCloseTo(faster, 1);
    expect(own(1.01 * faster, 't', { fires: [wood], targets }).codes).toEqual([]);
    expect(own(0.99 * faster, 't', { fires: [{ ...wood, burningRate: 0.017 }], targets }).codes).toEqual([]);
  });

  test('of a method that the author did not choose', () => {
    const pool = (method) => ({
      fires: [{ id: 'a', kind: 'pool', fuel: 'diesel', method, footprint: rectangle(0, 0, 10, 8) }],
      targets,
    });
    const limit = 1.02 * fluxOf('t', pool('yellow-book'));
    expect(fluxOf('t', pool('gtdli'))).toBeGreaterThan(limit);
    expect(own(limit, 't', pool()).caveats).toEqual([
      { code: 'assumptions', message: expect.stringContaining('"method"') },
    ]);
    expect(own(limit, 't', pool('yellow-book')).codes).toEqual([]);
  });

  const hall = (rating, assumptions) => ({
    targets: [{ id: 't', position: [5, 12] }],
    fires: [
      {
        id: 'a',
        kind: 'warehouse',
        footprint: rectangle(0, 0, 10, 8),
        ignition: [5, 4],
        roof: { height: 6, rating: 0 },
        walls: [{ rating, height: 12 }],
        // 1 kg/m² lasts 1 / 0.017 s, so 2 m of 40 kg/m³ last about 80 min in the open.
        storage: [{ kind: 'bulk', fuel: 'wood', density: 40, height: 2 }],
        assumptions: { roofingShare: 1, ...assumptions },
      },
    ],
  });

  test('of a warehouse', () => {
    const brighter = fluxOf('t', hall(0, { flameCap: 2.5, smokeCover: 0.7 }));
    const { caveats, french } = own(0.999 * brighter, 't', hall(0, { flameCap: 2.5 }));
    expect(caveats).toEqual([{ code: 'assumptions', message: expect.stringContaining('"smokeCover"') }]);
    expect(french.caveats[0].message).toContain('smokeCover');
    expect(own(3 * brighter, 't', hall(0)).codes).toEqual([]);
  });

  test('a wall that only just outlasts its fire is named, with both times', () => {
    expect(fluxOf('t', hall(90))).toBeLessThan(0.01);
    expect(fluxOf('t', hall(40))).toBeGreaterThan(3);
    const { status, caveats } = own(3, 't', hall(90));
    expect(status).toBe('met');
    expect(caveats.find(({ code }) => code === 'wall-rating').message).toMatch(/"a".*90\smin against (7\d|8\d)\smin/);
    expect(own(3, 't', hall(240)).codes).toEqual([]);
  });
});

describe('a fire outside the range of its model', () => {
  const far = { targets: [{ id: 't', position: [5, 400] }] };
  const point = {
    id: 'a',
    kind: 'point',
    power: 1500,
    radiativeFraction: 0.3,
    footprint: { circle: { x: 0, y: 0, diameter: 2 } },
  };

  test('never passes, but may fail', () => {
    const fires = [stock({ burningRate: 0.001, storageHeight: undefined })];
    expect(own(5, 't', { fires, ...far })).toMatchObject({
      status: 'not-assessed',
      caveats: [],
      remark: expect.stringMatching(/"a" is outside the range.*L\/D/),
    });
    expect(own(0.001, 'off-site', { fires, site: around(5) }).status).toBe('not-met');
    const tall = {
      id: 'a',
      kind: 'warehouse',
      footprint: rectangle(0, 0, 4, 4),
      ignition: [2, 2],
      roof: { height: 24, rating: 0 },
      storage: [{ kind: 'bulk', fuel: 'wood', density: 10, height: 2 }],
    };
    expect(own(5, 't', { fires: [tall], ...far }, false).remark).toContain('extrapolation');
  });

  test('a point source only passes beyond five diameters', () => {
    const at = (y) => own(5, 't', { fires: [point], targets: [{ id: 't', position: [0, y] }] });
    expect(at(9.9)).toMatchObject({ status: 'not-assessed', remark: expect.stringContaining('5 diameters') });
    expect(at(10).status).toBe('met');
  });

  test.each([
    ['a long footprint', stock({ footprint: rectangle(0, 0, 30, 5), flameCap: 20 }), /a\/b/],
    ['a flame lower than its stock', stock({ storageHeight: 15 }), /lower than the stock/],
    [
      'a method that was not read',
      { id: 'a', kind: 'pool', fuel: 'diesel', method: 'gtdli', footprint: rectangle(0, 0, 10, 8) },
      /gtdli/,
    ],
    [
      'a low burning rate',
      { id: 'a', kind: 'pool', fuel: 'ethanol', method: 'flutherm', footprint: rectangle(0, 0, 10, 8) },
      /alcohols/,
    ],
    [
      'that of a liquid in a cell',
      {
        id: 'a',
        kind: 'warehouse',
        footprint: rectangle(0, 0, 10, 8),
        storage: [{ kind: 'liquid', fuel: 'ethanol', volume: 1 }],
      },
      /alcohols/,
    ],
  ])('%s is a caveat', (_, stated, words) => {
    const { status, caveats } = own(5, 't', { fires: [stated], ...far }, false);
    expect(status).toBe('met');
    expect(caveats).toContainEqual({
      code: 'model',
      message: expect.stringMatching(new RegExp(`^"a": .*${words.source}`)),
    });
  });
});

describe('a requirement of the study’s own', () => {
  const fires = [item('lit', undefined, 0, -40), item('unlit'), item('far', undefined, 60, -40)];
  const common = { fires, targets: [{ id: 't', position: [5, 12] }], scenarios: [{ id: 's', fires: ['lit'] }] };

  test('names a fire that no scenario lights, if it would fail', () => {
    expect(own(5, 't', common)).toMatchObject({
      status: 'met',
      statement: 'Under 5\u00a0kW/m² on "t"',
      statuses: { t: 'met' },
      caveats: [{ code: 'unlit-fire', message: expect.stringMatching(/^No scenario lights "unlit".* gives /) }],
    });
    const requirements = [{ id: 'Permit', under: 5, at: 't', scenarios: ['s'] }];
    expect(ruleOf(assess({ ...common, requirements }), 'Permit. Under')).toMatchObject({
      codes: [],
      french: { statement: expect.stringMatching(/^Permit\. Moins de 5/) },
    });
    expect(
      assess({ ...common, requirements: [{ under: 5, at: 't' }] }, { seeksFailuresOnly: true }).searched,
    ).toHaveLength(1);
  });

  test('has a subject for each thing of that name', () => {
    const screens = [wall('t', [0, -30], [10, -30], 3)];
    expect(own(5, 't', { ...common, screens }, false).subjects.map(({ status }) => status)).toEqual(['met', 'not-met']);
    expect(own(5, 'lit', common).remark).toBe('It burns in every scenario.');
    expect(own(5, 'off-site', common).french.statement).toBe('5\u00a0kW/m² reste dans le site');
  });

  test('needs the height of a fire that it protects, unless that is a bare pool', () => {
    const on = (stated) => own(5, 'x', { fires: [fires[0], stated], scenarios: common.scenarios }, false).status;
    const pool = { id: 'x', kind: 'pool', fuel: 'diesel', footprint: rectangle(0, 0, 5, 5) };
    const flame = (rest) => fire('x', rectangle(0, 0, 5, 5), 3, 30, rest);
    expect([pool, flame({ domino: { height: 3 } }), flame({ installation: { storageHeight: 3 } })].map(on)).toEqual(
      Array(3).fill('met'),
    );
    expect(
      [
        flame(),
        { ...pool, role: 'outdoor-storage' },
        flame({ role: 'open-shed', installation: { storageHeight: 3 } }),
      ].map(on),
    ).toEqual(Array(3).fill('not-assessed'));
  });

  test('that lists a scenario also holds in what it sets off', () => {
    const row = {
      domino: true,
      fires: [item('a'), item('b', undefined, 13, 0), item('c', undefined, 13, 60)],
      targets: [{ id: 't', position: [26, 4] }],
    };
    const scenarios = ['a', 'c'].map((id) => ({ id, fires: [id] }));
    const statusIn = (listed) =>
      assess({ ...row, scenarios, requirements: [{ under: 5, at: 't', scenarios: [listed] }] }).verdicts[0].status;
    expect(['a', 'c'].map(statusIn)).toEqual(['not-met', 'met']);
  });
});
