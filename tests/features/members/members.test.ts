import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runStudy } from '../../../src/index.ts';
import { at, expectNear, figure, lining, parametric, ran, roomOf } from '../../support/compartments.ts';
import { seeded } from '../../support/scenes.ts';
import { covered, iso, specificHeat, stepped } from '../../support/steel.ts';
import { fire, rectangle, solve, studyOf } from '../../support/studies.ts';

const inFire = async (compartment, member, rest) => {
  const { members, time, codes } = await ran({ ...compartment, members: [{ id: 'm', ...member }] }, rest);
  return { ...members[0], time, codes };
};
const inFurnace = (member, rest) => inFire({ model: 'nominal' }, member, rest);
const HEB200 = { kind: 'i', height: '200 mm', width: '200 mm', web: '9 mm', flange: '15 mm', rootRadius: '18 mm' };
const BOARD = { conductivity: 0.2, density: 800, specificHeat: 1700 };

const byHand = (gasAt, seconds, factor, thickness) => stepped(covered(factor, BOARD, thickness), gasAt, seconds).peak;

test.each([
  [50, 383.6, 690.4, 923],
  [100, 564.8, 767.5, 938],
  [200, 682, 828.2, 941.8],
])(
  'bare steel of %d /m under the ISO curve has the computed, not published, temperatures',
  async (sectionFactor, ...computed) => {
    const { time, temperature } = await inFurnace({ sectionFactor });
    expectNear(
      [900, 1800, 3600].map((seconds) => at(time, temperature, seconds)),
      computed,
      0.5,
    );
  },
);

test('protected steel follows the standard’s explicit steps, in a furnace and through a cooling fire', async () => {
  const member = { sectionFactor: 150, protection: { ...BOARD, thickness: 0.02 } };
  expectNear((await inFurnace(member)).peakTemperature, byHand(iso, 7200, 150, 0.02), 0.3);
  const { time, gasTemperature, members } = await ran(parametric(21.6, { members: [{ id: 'm', ...member }] }));
  const gas = (t) => {
    const i = Math.min(time.length - 2, Math.floor(t / 10));
    return gasTemperature[i] + ((gasTemperature[i + 1] - gasTemperature[i]) * (t - time[i])) / (time[i + 1] - time[i]);
  };
  expectNear(members[0].peakTemperature, byHand(gas, time.at(-1), 150, 0.02), 0.3);
});

test.each([0.02, 0.06, 0.1])(
  'steel in %d m of concrete is about as hot as conduction through it makes it, or hotter',
  async (thickness) => {
    const dx = thickness / 20;
    const nodes = new Array(21).fill(20);
    for (let t = 0; t < 7200; t += 0.2) {
      nodes[0] = iso(t);
      const flows = nodes.slice(1).map((node, i) => (1.3 * (nodes[i] - node)) / dx);
      for (let i = 1; i < 20; i++) nodes[i] += (0.2 * (flows[i - 1] - flows[i])) / (2.3e6 * dx);
      nodes[20] += (0.2 * flows[19]) / (1.15e6 * dx + (7850 * specificHeat(nodes[20])) / 300);
    }
    const protection = { thickness, conductivity: 1.3, density: 2300, specificHeat: 1000 };
    const ratio = (await inFurnace({ sectionFactor: 300, protection })).peakTemperature / nodes[20];
    expect(ratio).toBeGreaterThan(0.98);
    expect(ratio).toBeLessThan(1.25);
  },
);

describe('a section', () => {
  test('HEB 200 has the 147 /m of DIFISEK, and its shadow factor', async () => {
    const furnace = await inFurnace({ section: HEB200 });
    const natural = await inFire(parametric(), { section: HEB200 });
    expectNear(furnace.sectionFactor, 147, 0.5);
    expectNear([furnace.shadowFactor, natural.shadowFactor], [(0.9 * 0.8) / 1.151, 0.8 / 1.151], 0.001);
  });

  test.each([
    [{ section: { ...HEB200, rootRadius: 0 }, sides: 3 }, 0.982 / 0.00753],
    [{ section: { kind: 'box', height: 0.2, width: 0.1, thickness: 0.01 } }, 0.6 / (0.02 - 0.18 * 0.08)],
    [{ section: { kind: 'box', height: 0.2, width: 0.1 }, sides: 3 }, 25],
    [{ section: { kind: 'round', diameter: 0.1, thickness: 0.01 } }, 0.4 / (0.01 - 0.0064)],
    [{ section: { kind: 'round', diameter: 0.04 } }, 100],
    [{ section: { kind: 'plate', thickness: 0.01 } }, 200],
  ])('has its perimeter over its area: %#', async (member, factor) => {
    expect((await inFurnace(member)).sectionFactor).toBeCloseTo(factor, 6);
  });

  test('that is boxed in heats as the box does', async () => {
    const protection = { ...BOARD, thickness: 0.02 };
    const boxed = await inFurnace({ section: HEB200, sides: 3, protection: { ...protection, fitting: 'box' } });
    expectNear(
      boxed.peakTemperature,
      (await inFurnace({ sectionFactor: 0.6 / 0.007808, protection })).peakTemperature,
      0.05,
    );
  });
});

describe('mechanical actions', () => {
  const loads = {
    permanent: 10,
    variable: [
      { category: 'snow', value: 8 },
      { category: 'B', value: 5 },
    ],
  };

  test('take the worst leading action, hot and cold', async () => {
    const { trace, actions, utilisation } = await inFurnace({ sectionFactor: 100, loads });
    // Hot: 10 + 0.2 × 8 + 0.3 × 5, over 10 + 0.5 × 5. Cold: 13.5 + 1.5 (8 + 0.7 × 5).
    expectNear(
      [figure(trace, 'fireEffect'), figure(trace, 'coldEffect'), utilisation],
      [13.1, 30.75, 13.1 / 30.75],
      1e-9,
    );
    expect(actions.map(({ isLeading }) => isLeading)).toEqual([true, false]);
  });

  test('follow a national annex, and a stated resistance', async () => {
    const actions = { leading: 'psi2', psi: [{ category: 'snow', psi2: 0.1 }] };
    expect(
      (await inFurnace({ sectionFactor: 100, loads: { ...loads, resistance: 24.6 } }, { actions })).utilisation,
    ).toBeCloseTo(0.5, 9);
  });

  test('take ψ1 = 0.9 for storage, which DIFISEK misprints', async () => {
    const storage = { permanent: 1, variable: [{ category: 'E', value: 1 }], designRatio: 0.5 };
    expect((await inFurnace({ sectionFactor: 100, loads: storage })).utilisation).toBeCloseTo(0.95 / 2.85, 9);
  });

  test('that exceed the resistance fail at once', async () => {
    const member = await inFurnace({ sectionFactor: 100, loads: { permanent: 2, resistance: 1 } });
    expect(member).toMatchObject({ failureTime: 0, holds: false, codes: ['overloaded'] });
  });
});

describe('a verdict', () => {
  test('comes when the steel reaches 585 °C at a utilisation of 0.5', async () => {
    const member = await inFurnace({ sectionFactor: 100, utilisation: 0.5, requiredTime: '15 min' });
    expectNear(member.criticalTemperature, 585, 0.5);
    const before = at(member.time, member.temperature, 10 * Math.floor(member.failureTime / 10));
    const after = at(member.time, member.temperature, 10 * Math.ceil(member.failureTime / 10));
    expect([before < member.criticalTemperature, after > member.criticalTemperature, member.holds]).toEqual([
      true,
      true,
      true,
    ]);
    expect((await inFurnace({ sectionFactor: 100, utilisation: 0.5, requiredTime: '30 min' })).holds).toBe(false);
    expect((await inFurnace({ sectionFactor: 100 })).holds).toBeNull();
  });

  test('that a calculation cuts short is warned of', async () => {
    expect(await inFire(parametric(21.6, { duration: 600 }), { sectionFactor: 50, utilisation: 0.5 })).toMatchObject({
      holds: true,
      codes: ['still-heating'],
    });
  });

  test('has the ISO time that gives the same peak', async () => {
    const natural = await inFire(parametric(14.4), { section: HEB200 });
    const tested = await inFire({ model: 'nominal', duration: natural.equivalentIsoTime }, { section: HEB200 });
    expectNear(tested.peakTemperature, natural.peakTemperature, 0.05);
  });

  test.each([
    [parametric(), undefined],
    [{ model: 'nominal' }, 3600],
  ])('has the least protection that holds: %#', async (compartment, requiredTime) => {
    const withBoard = (thickness) =>
      inFire(compartment, { sectionFactor: 200, utilisation: 0.6, requiredTime, protection: { ...BOARD, thickness } });
    const { leastProtection, protectionThickness, holds } = await withBoard(undefined);
    expect([protectionThickness, holds]).toEqual([leastProtection, true]);
    expect((await withBoard(leastProtection - 0.001)).holds).toBe(false);
  });

  test('says when no protection is needed, and when none is enough', async () => {
    const sized = (criticalTemperature, conductivity) =>
      inFire(parametric(), { sectionFactor: 200, criticalTemperature, protection: { ...BOARD, conductivity } });
    expect(await sized(1100, 0.2)).toMatchObject({ leastProtection: 0, holds: true });
    expect(await sized(100, 5)).toMatchObject({ leastProtection: null, holds: false });
  });
});

describe('in random parametric fires', () => {
  const within = (min, max, scale = 1) => fc.integer({ min, max }).map((value) => value / scale);
  const fires = fc
    .tuple(within(8, 72), within(100, 2200), within(180, 3000))
    .map(([area, inertia, design]) =>
      parametric(area, { rooms: [roomOf(10, 10, 4, lining(inertia))], fireLoad: { design } }),
    );
  const covers = fc.record({
    conductivity: within(3, 150, 100),
    density: within(50, 2300),
    specificHeat: within(800, 1700),
  });
  const check = (runs, ...property) => fc.assert(fc.asyncProperty(...property), seeded(runs));

  test('more protection never gives hotter steel', () =>
    check(60, fires, within(20, 600), covers, async (compartment, sectionFactor, cover) => {
      const members = [0, 0.2, 1, 3, 8, 15, 25, 40, 70, 120, 200].map((mm) => ({
        id: mm,
        sectionFactor,
        protection: mm ? { ...cover, thickness: mm / 1000 } : undefined,
      }));
      const peaks = (await ran({ ...compartment, members })).members.map(({ peakTemperature }) => peakTemperature);
      peaks.slice(1).forEach((peak, i) => expect(peak).toBeLessThanOrEqual(peaks[i] + 0.05));
    }));

  test('a thick cover is no worse than a thin one on steel that follows the gas', async () => {
    const lining = [{ thickness: 1, conductivity: 0.0061605, density: 2000, specificHeat: 1000 }];
    const { members } = await ran({
      model: 'parametric',
      rooms: [{ id: 'room', length: 10, width: 10, height: 4, walls: lining, ceiling: lining, floor: lining }],
      openings: [{ between: ['room', 'outside'], height: 1, width: 5.8, count: 10 }],
      fireLoad: { design: 188 },
      members: [4, 15, 18, 25].map((mm) => ({
        id: mm,
        sectionFactor: 464,
        protection: { conductivity: 0.92, density: 797, specificHeat: 1164, thickness: mm / 1000 },
      })),
    });
    for (const { peakTemperature } of members)
      expect(peakTemperature).toBeLessThanOrEqual(members[0].peakTemperature + 0.05);
  });

  test('halving the time step moves a peak by under 1 K', () =>
    check(
      80,
      fires,
      within(10, 2000),
      covers,
      within(1, 60, 1000),
      async (compartment, sectionFactor, cover, thickness) => {
        const members = [
          { id: 'bare', sectionFactor },
          { id: 'protected', sectionFactor, protection: { ...cover, thickness } },
        ];
        const [usual, finer] = await Promise.all(
          [undefined, 2.5].map((timeStep) => ran({ ...compartment, members, timeStep })),
        );
        expectNear(...[usual, finer].map((result) => result.members.map(({ peakTemperature }) => peakTemperature)), 1);
      },
    ));
});

describe('a tank wall at a target', () => {
  const wall = { section: { kind: 'plate', thickness: '8 mm' }, criticalTemperature: 250 };
  const heated = async (member, rest = {}, position = [5, -2, 2]) => {
    const targets = [{ id: 'tank', position, model: 'worst', member }];
    const { scenarios, warnings } = await runStudy(
      studyOf({ thresholds: [50], fires: [fire('store', rectangle(0, 0, 10, 8), 8, 40)], targets, ...rest }),
    );
    return { ...scenarios[0].targets[0], codes: warnings.map(({ code }) => code) };
  };
  const loss = (t) => 10 * (t - 15) + 0.7 * 5.67e-8 * ((t + 273.15) ** 4 - 288.15 ** 4);

  test('reaches its critical temperature when the integral of its heat balance says', async () => {
    const { flux, member, codes } = await heated(wall);
    let seconds = 0;
    for (let t = 15.05; t < 250; t += 0.1) seconds += (0.1 * 0.008 * 7850 * specificHeat(t)) / (700 * flux - loss(t));
    expectNear(member.failureTime / seconds, 1, 0.001);
    expectNear(
      member.steadyTemperature,
      solve((t) => -loss(t), -700 * flux, 15, 2000),
      0.02,
    );
    expect(codes).toContain('duration-assumed');
  });

  test('holds if the fire burns out first, or a wall hides it', async () => {
    const pool = {
      id: 'p',
      kind: 'pool',
      fuel: 'diesel',
      footprint: rectangle(0, 0, 10, 8),
      burningRate: 0.05,
      mass: 200,
    };
    expect((await heated(wall, { fires: [pool] })).member).toMatchObject({
      holds: true,
      time: [0, 10, 20, 30, 40, 50],
    });
    const screens = [
      {
        id: 'w',
        footprint: {
          line: [
            [-20, -1],
            [30, -1],
          ],
        },
        height: 9,
      },
    ];
    expect((await heated(wall, { screens })).member).toMatchObject({
      holds: true,
      peakTemperature: expect.closeTo(15, 6),
    });
  });

  test('is not cooled by the air inside a flame', async () => {
    expectNear(
      (await heated(wall, {}, [5, 4, 2])).member.steadyTemperature,
      (40_000 / 5.67e-8 + 288.15 ** 4) ** 0.25 - 273.15,
      0.05,
    );
  });
});
