import { describe, expect, test } from 'vitest';
import { StiffIntegrator } from '../../../src/core/math/stiff.ts';
import { curveFiles, htmlReport, parseStudy, runStudy } from '../../../src/index.ts';
import { Lining } from '../../../src/physics/zone-model/lining.ts';
import { PLUMES } from '../../../src/physics/zone-model/plumes.ts';
import { flawsOf, randomBuilding } from '../../support/buildings.ts';
import { at, expectNear, figure, ran, roomOf, textOf } from '../../support/compartments.ts';
import { seeded } from '../../support/scenes.ts';
import { problemsOf, read, solve } from '../../support/studies.ts';

const CP = 1012;
const AIR = 101_325 / (1012 * (0.4 / 1.4) * 293.15);
const CONCRETE = [{ material: 'normal-concrete', thickness: 0.15 }];
const BOARD = [{ material: 'gypsum-board', thickness: 0.025 }];
const bare = (length, width, height, rest) => ({ id: 'room', length, width, height, ...rest });
const door = (rest) => ({ between: ['room', 'outside'], height: 2, width: 1, ...rest });
/** Its fuel weighs next to nothing, and it does not radiate, as closed forms assume. */
const ideal = (heatReleaseRate, rest) => ({
  heatRelease: [[0, heatReleaseRate]],
  area: 0.1,
  radiativeFraction: 0,
  heatOfCombustion: 150,
  sootYield: 0,
  ...rest,
});
const zones = (rest) => ran({ model: 'two-zone', duration: 600, ...rest });
const integral = (time, values) =>
  values.slice(1).reduce((sum, value, i) => sum + ((value + values[i]) * (time[i + 1] - time[i])) / 2, 0);

test('a block that cools through one face follows the exact series (computed, for DIN EN 1991-1-2/NA, example 1)', () => {
  // Its far face is the one that the room sees, and gets nothing.
  const lining = new Lining(
    [{ thickness: 1, conductivity: 1, density: 1000, specificHeat: 1, emissivity: 0 }],
    273.15,
    1,
  );
  let diagonal;
  const solver = new StiffIntegrator(
    {
      rates: (_, state, into) => (lining.conduct(state, 0, 1, into), true),
      linearise() {},
      factor: (gamma) => (diagonal = 1 + lining.factor(gamma)),
      solve(vector) {
        lining.sweepIn(vector, 0, 1);
        vector[0] /= diagonal;
        lining.sweepOut(vector, 0, 1);
      },
      tolerances: (_, into) => into.fill(0.02).fill(Infinity, -1),
    },
    new Float64Array(1 + lining.length).fill(1273.15, 0, -1),
  );
  const far = [60, 300, 600, 900, 1200, 1500, 1800].map((end) => {
    while (solver.time < end) solver.advance(end, 1e5);
    return solver.state[0] - 273.15;
  });
  expectNear(far, [999.3, 891.8, 717.7, 574.9, 460.4, 368.7, 295.3], 1.5);
});

describe('against closed forms', () => {
  test("smoke fills a room that leaks at its floor as Zukoski's equation says", async () => {
    const { time, rooms } = await zones({
      duration: 300,
      plume: 'zukoski',
      rooms: [bare(10, 10, 5)],
      openings: [door({ height: 0.02, width: 10 })],
      fires: [ideal(100)],
    });
    // A dz/dt = −(plume + expansion), so the time to a height is an integral over heights.
    const timeTo = (height) => {
      let sum = 0;
      for (let i = 0.5; i < 2000; i++) {
        const z = height + ((5 - height) * i) / 2000;
        sum +=
          (100 * (5 - height)) / 2000 / ((0.071 * Math.cbrt(100) * z ** (5 / 3)) / AIR + 1e5 / (AIR * CP * 293.15));
      }
      return sum;
    };
    const times = [30, 60, 120, 240];
    expectNear(
      times.map((each) => at(time, rooms[0].interfaceHeight, each)),
      times.map((each) => solve(timeTo, each, 0, 5)),
      0.04,
    );
  });

  test('a sealed room that keeps its heat has its pressure rise by (γ − 1) E / V', async () => {
    const { rooms, codes } = await zones({ duration: 100, rooms: [bare(10, 10, 5)], fires: [ideal(100)] });
    expectNear(rooms[0].pressure.at(-1) / ((0.4 * 1e7) / 500), 1, 0.003);
    expect(codes).toEqual(['adiabatic', 'high-pressure']);
  });

  test('one zone draws through its opening what Bernoulli gives, about 0.5 A √H', async () => {
    const {
      rooms,
      zones: { flows },
    } = await zones({
      model: 'one-zone',
      duration: 1800,
      rooms: [roomOf(4, 4, 3, BOARD)],
      openings: [door()],
      fires: [ideal(1500)],
    });
    const ratio = (rooms[0].upperTemperature.at(-1) + 273.15) / 293.15;
    const exact = (2 / 3) * 0.7 * AIR * 2 * Math.sqrt((2 * 9.81 * 2 * (1 - 1 / ratio)) / (1 + Math.cbrt(ratio)) ** 3);
    expectNear(flows[0].backward.at(-1) / exact, 1, 0.01);
    expectNear(exact / (2 * Math.SQRT2), 0.5, 0.04);
  });

  test('an extraction holds the interface where the plume matches it, at Q / (m cp)', async () => {
    const fans = [{ from: 'room', to: 'outside', flow: 6 }];
    const {
      rooms,
      zones: { flows },
    } = await zones({
      duration: 1800,
      plume: 'zukoski',
      rooms: [bare(10, 10, 8)],
      openings: [door({ height: 0.3, width: 10 })],
      fans,
      fires: [ideal(500)],
    });
    const upper = rooms[0].upperTemperature.at(-1);
    const lower = rooms[0].lowerTemperature.at(-1);
    const mass = flows[1].forward.at(-1);
    expectNear(mass / (AIR * 6 - 5e5 / (CP * 293.15)), 1, 0.02);
    expectNear(0.071 * Math.cbrt(500) * rooms[0].interfaceHeight.at(-1) ** (5 / 3), mass, 0.02 * mass);
    expectNear(((upper - 20) * mass * CP) / 5e5, 1, 0.05);
    expect(lower).toBeLessThan(30);
  });

  test('a roof vent passes what the depth of the layer drives through it', async () => {
    const vents = [{ below: 'room', above: 'outside', area: 0.5, count: 4 }];
    const {
      rooms,
      zones: { flows },
    } = await zones({
      duration: 1800,
      rooms: [roomOf(20, 20, 8, CONCRETE)],
      openings: [door({ width: 20, count: 2, height: 1 })],
      vents,
      fires: [ideal(1000, { area: 2 })],
    });
    const hot = AIR * (293.15 / (rooms[0].upperTemperature.at(-1) + 273.15));
    const depth = 8 - rooms[0].interfaceHeight.at(-1);
    // The lower layer is a little warm too, from the middle of the inlets up.
    const warm = AIR * (293.15 / (rooms[0].lowerTemperature.at(-1) + 273.15));
    const head = 9.81 * (depth * (AIR - hot) + (7.5 - depth) * (AIR - warm));
    expectNear(flows[1].forward.at(-1) / (0.68 * 2 * Math.sqrt(2 * hot * head)), 1, 0.01);
  });

  test('a sealed room burns 13.1 MJ for each kg of its oxygen, and no more', async () => {
    const {
      zones: { balance },
      codes,
    } = await zones({
      model: 'one-zone',
      duration: 3000,
      rooms: [roomOf(4, 4, 3, CONCRETE)],
      unburntFuel: 'ignored',
      fires: [ideal(300)],
    });
    // The flame fades before the last of it is gone.
    expectNear(balance.released / (13.1 * 0.23 * AIR * 48), 0.995, 0.005);
    expect(codes).toContain('starved');
  });

  test('soot and CO build up as their yields say', async () => {
    const fire = ideal(10, { heatOfCombustion: 20, sootYield: 0.1, coYield: 0.05 });
    const [room] = (
      await zones({ model: 'one-zone', duration: 200, rooms: [roomOf(10, 10, 3, CONCRETE)], fires: [fire] })
    ).rooms;
    // 0.1 kg of fuel in 300 m³; the visibility is 10 m once there are 3 / 87 000 kg of soot in a m³.
    expectNear(
      [room.upperVisibility.at(-1) / (3 / ((8700 * 0.01) / 300)), room.upperCo.at(-1) / ((5000 * 1.034) / (300 * AIR))],
      [1, 1],
      0.005,
    );
    expect(room.untenableTime).toBeNull();
    const [later] = (await zones({ model: 'one-zone', rooms: [roomOf(10, 10, 3, CONCRETE)], fires: [fire] })).rooms;
    expect(later.untenableBy).toBe('visibility');
    expectNear(later.untenableTime, (300 * 3) / 87_000 / 5e-5, 1.5);
  });

  test('a gable roof fills from its ridge, by volume', async () => {
    const roofed = (crossSection) =>
      zones({
        duration: 20,
        plume: 'thomas',
        rooms: [bare(40, 20, 10, { crossSection })],
        openings: [door()],
        fires: [ideal(50, { area: 0.01 })],
      });
    const [flat, gabled] = (
      await Promise.all(
        [
          undefined,
          [
            [0, 800],
            [6, 800],
            [10, 0],
          ],
        ].map(roofed),
      )
    ).map(({ rooms }) => rooms[0].interfaceHeight.at(-1));
    // A triangle 4 m high holds 100 d² under its ridge. The plume is a little shorter there.
    expectNear((100 * (10 - gabled) ** 2) / (800 * (10 - flat)), 0.95, 0.05);
  });
});

test('the plumes agree far above a fire, and a wall or a corner cuts the air to 2^(−2/3) and 4^(−2/3)', async () => {
  const flows = ['heskestad', 'mccaffrey', 'zukoski'].map((name) => PLUMES[name](10, 1000, 700, 1.2));
  expectNear(
    flows.map((flow) => Math.log(flow / flows[0])),
    [0, 0, 0],
    0.6,
  );
  const drops = await Promise.all(
    [
      [20, 20],
      [0, 20],
      [0.1, 39.9],
    ].map(async (position) => {
      const { rooms } = await zones({
        duration: 30,
        plume: 'zukoski',
        rooms: [bare(40, 40, 10)],
        openings: [door()],
        fires: [ideal(20, { position })],
      });
      return 10 - rooms[0].interfaceHeight.at(-1);
    }),
  );
  expectNear(
    drops.map((drop) => drop / drops[0]),
    [1, 0.63, 0.397],
    0.015,
  );
});

describe('a fire that lacks air', () => {
  const starved = (rest) =>
    zones({
      model: 'one-zone',
      duration: undefined,
      rooms: [roomOf(5, 4, 3, CONCRETE)],
      openings: [door()],
      fires: [
        {
          area: 20,
          heatRelease: [
            [0, 0],
            [100, 8000],
            [900, 8000],
            [1000, 0],
          ],
        },
      ],
      ...rest,
    });

  test('burns the rest outside, or for longer, or loses it', async () => {
    const [outside, longer, ignored] = await Promise.all(
      ['outside', 'longer', 'ignored'].map((unburntFuel) => starved({ unburntFuel })),
    );
    const flames = ({ time, zones: { heatOutside } }) => integral(time, heatOutside) / 1000;
    expectNear(
      [(outside.zones.balance.released + flames(outside)) / 7200, longer.zones.balance.released / 7200],
      [1, 1],
      0.01,
    );
    expect(flames(outside)).toBeGreaterThan(2500);
    expect([flames(longer), flames(ignored)]).toEqual([0, 0]);
    expect(ignored.zones.balance.released).toBeLessThan(4500);
    // The usual limit is 1.5 A √H MW.
    expectNear(at(longer.time, longer.heatRelease, 1200) / (1500 * 2 * Math.SQRT2), 1, 0.1);
  });

  test('burns as stated with no limit', async () => {
    expectNear((await starved({ oxygenLimit: 'none' })).zones.balance.released / 7200, 1, 0.001);
  });
});

test('glazing breaks when the layer reaches its temperature, and a vent opens at its time', async () => {
  const openings = [door({ width: 0.3 }), door({ sill: 1, height: 1, openWhenHot: [[150, 1]] })];
  const vents = [
    {
      below: 'room',
      above: 'outside',
      area: 1,
      open: [
        [400, 0],
        [400, 1],
      ],
    },
  ];
  const {
    time,
    rooms,
    zones: { flows },
  } = await zones({
    rooms: [roomOf(5, 4, 3, BOARD)],
    openings,
    vents,
    fires: [
      {
        area: 1,
        heatRelease: [
          [0, 0],
          [200, 600],
          [600, 100],
        ],
      },
    ],
  });
  const [{ time: broken }] = flows[1].opened;
  expectNear(at(time, rooms[0].upperTemperature, broken), 150, 0.2);
  expect(flows[1].forward.map((flow) => flow > 0)).toEqual(time.map((each) => each > broken));
  expect(flows[2].forward.map((flow) => flow > 0)).toEqual(time.map((each) => each > 400));
  expect(rooms[0].upperTemperature.at(-1)).toBeLessThan(150);
});

describe('a combined model', () => {
  const office = (rest) =>
    zones({
      model: 'combined',
      duration: undefined,
      rooms: [roomOf(6, 5, 3, BOARD)],
      openings: [door({ width: 4 })],
      fireLoad: { design: 400 },
      ...rest,
    });

  test.each([
    ['C1', {}, ({ upperTemperature }) => upperTemperature, 500, 0.3],
    ['C2', { criteria: { fuelHeight: 2.5 } }, ({ upperTemperature }) => upperTemperature, 300, 0.3],
    ['C3', { criteria: { interfaceShare: 0.6 } }, ({ interfaceHeight }) => interfaceHeight, 1.8, 0.005],
  ])('switches on %s, and burns its whole load', async (criterion, rest, reading, threshold, tolerance) => {
    const {
      time,
      rooms: [room],
      zones: { balance },
    } = await office({ criteria: { fuelHeight: 0, fireShare: 1 }, ...rest });
    expect(room.switched.criterion).toBe(criterion);
    expectNear(at(time, reading(room), room.switched.time), threshold, tolerance);
    expect(room.interfaceHeight.map((height) => height === 0)).toEqual(time.map((each) => each > room.switched.time));
    expectNear([balance.released / 12_000, balance.mass, balance.energy], [1, 0, 0], 0.001);
  });

  test('switches on C4 when the fire has that share of the floor, with no jump', async () => {
    const {
      rooms: [room],
      time,
      heatRelease,
    } = await office({ criteria: { fireShare: 0.1 } });
    // 3 m² at 250 kW/m², on a curve that reaches 1 MW in 300 s.
    expect(room.switched).toEqual({ criterion: 'C4', time: expect.closeTo(300 * Math.sqrt(0.75), 0) });
    expectNear(at(time, heatRelease, 300), 1000, 1);
  });

  test('jumps to the power of the whole floor at flashover', async () => {
    const {
      rooms: [room],
      time,
      zones: { heatDemand },
    } = await office({ fires: [{ area: 14 }] });
    const index = time.indexOf(room.flashoverTime);
    expect([heatDemand[index] <= 3500, heatDemand[index + 1]]).toEqual([true, 7500]);
  });
});

test('a member takes the hotter of its layer and the localised fire', async () => {
  const hall = {
    duration: 1200,
    rooms: [roomOf(30, 10, 3, CONCRETE)],
    openings: [door({ width: 10 })],
    fires: [{ position: [5, 5], diameter: 2, heatRelease: [[0, 5000]] }],
  };
  const members = [
    [5, 5],
    [29, 5],
    [29, 5],
  ].map((position, index) => ({ id: index, sectionFactor: 200, position, level: index === 2 ? 0.05 : undefined }));
  const {
    rooms: [room],
    members: [over, far, low],
  } = await zones({ ...hall, members });
  expectNear(figure(over.trace, 'localFlux'), 70.96, 0.01);
  expectNear(
    [far, low].map(({ gasTemperature }) => gasTemperature.at(-1)),
    [room.upperTemperature.at(-1), room.lowerTemperature.at(-1)],
    1e-6,
  );
  expect(over.peakTemperature).toBeGreaterThan(room.upperTemperature.at(-1) + 300);
});

test('the order of rooms and of the sides of an opening changes nothing', async () => {
  const rooms = ['room', 'hall', 'store'].map((id, index) => ({ ...roomOf(5, 4 + index, 3, BOARD), id }));
  const openings = [
    ['room', 'hall'],
    ['hall', 'store'],
    ['store', 'room'],
    ['hall', 'outside'],
  ].map((between) => door({ between }));
  const fires = [
    {
      room: 'room',
      area: 1,
      heatRelease: [
        [0, 0],
        [100, 700],
      ],
    },
  ];
  const [one, other] = await Promise.all([
    zones({ rooms, openings, fires }),
    zones({
      rooms: rooms.toReversed(),
      openings: openings.map((each) => ({ ...each, between: each.between.toReversed() })),
      fires,
    }),
  ]);
  expectNear(
    ...[one.rooms, other.rooms.toReversed()].map((each) => each.flatMap(({ upperTemperature }) => upperTemperature)),
    0.3,
  );
});

test('past its budget a run ends with what it has, and says where, when and why', async () => {
  const members = [{ id: 'm', sectionFactor: 50, utilisation: 0.3 }];
  const fires = [
    {
      area: 1,
      heatRelease: [
        [0, 0],
        [100, 700],
        [600, 700],
      ],
    },
  ];
  const study = parseStudy(
    textOf({ model: 'two-zone', stepBudget: 20, rooms: [roomOf(5, 4, 3, BOARD)], openings: [door()], fires, members }),
  );
  const result = await runStudy(study);
  expect(result.compartments[0]).toMatchObject({ isComplete: false, members: [{ holds: null }] });
  expect(result.warnings).toMatchObject([
    { code: 'incomplete', message: expect.stringMatching(/stops at [\d.]+.s.*"room".*"stepBudget" is too low/) },
  ]);
  expect(htmlReport(study, result)).toContain('INCOMPLETE');
});

const { seed, numRuns } = seeded(50);
test.each(Array.from({ length: numRuns }, (_, i) => 1000 * (seed - 1) + i))(
  'random building %d finishes, sound and in balance',
  async (index) => {
    expect(flawsOf(await ran(randomBuilding(index)))).toEqual([]);
  },
);

// Their dimensions are those of NIST's inputs for CFAST, which stalls on both.
test.each(['nbs-mv100o', 'llnl-21'])('the test %s finishes', async (name) => {
  expect(flawsOf((await runStudy(parseStudy(read(`tests/fixtures/${name}.yaml`)))).compartments[0])).toEqual([]);
});

const upstairs = [roomOf(5, 4, 3, BOARD), { ...roomOf(5, 4, 3, BOARD), id: 'loft', elevation: 3 }];
test.each([
  [{ vents: [{ below: 'room', above: 'lof', area: 1 }] }, 'vents[0].above', /did you mean "loft"/],
  [{ vents: [{ below: 'loft', above: 'room', area: 1 }] }, 'vents[0].above', /"elevation" of at least 6.m/],
  [{ vents: [{ below: 'room', above: 'loft', area: 21 }] }, 'vents[0].area', /at most 20.m²/],
  [{ fans: [{ from: 'outside', to: 'room', flow: 1, height: 4 }] }, 'fans[0].height', /at most 3.m/],
  [{ fans: [{ from: 'room', to: 'room', flow: 1 }] }, 'fans[0].to', /same name twice/],
  [
    { openings: [door({ between: ['room', 'loft'] })] },
    'openings[0].sill',
    /at least 3.m, the floor of the other room/,
  ],
  [{ openings: [door({ open: 50 })] }, 'openings[0].open', /got 50; expected a fraction/],
  [{ fires: [{ heatRelease: [[0, 9]] }] }, 'fires[0].room', /several rooms/],
  [{ fires: undefined, fireLoad: { design: 9 } }, 'fires', /several rooms/],
  [{ fires: [{ room: 'room' }, { room: 'loft' }], fireLoad: { design: 9 } }, 'fires[1].room', /that of one room/],
  [
    {
      rooms: [
        {
          ...upstairs[0],
          crossSection: [
            [0, 20],
            [4, 0],
          ],
        },
      ],
    },
    'rooms[0].crossSection[1][0]',
    /at most 3.m/,
  ],
  [
    {
      rooms: [
        {
          ...upstairs[0],
          crossSection: [
            [0, 0],
            [3, 20],
          ],
        },
      ],
    },
    'rooms[0].crossSection[0][1]',
    /above zero/,
  ],
])('a bad zone model gets one located error: %#', (change, path, message) => {
  const problems = problemsOf(
    textOf({ model: 'two-zone', rooms: upstairs, fires: [{ room: 'room', heatRelease: [[0, 9]] }], ...change }),
  );
  expect(problems).toMatchObject([{ path: `compartments[0].${path}`, message: expect.stringMatching(message) }]);
});

test.each(['en', 'fr'])(
  'the sample with zone models opens, and has a whole report and curves in %s',
  async (language) => {
    const study = parseStudy(read('tests/fixtures/format-1-zones.yaml'));
    const result = await runStudy(study, { language });
    expect(result.compartments.flatMap(flawsOf)).toEqual([]);
    expect(htmlReport(study, result)).not.toMatch(/NaN|undefined|Infinity|\[object/);
    expect(htmlReport(study, result)).toMatch(
      { en: /The layers in section[^]*energy to within/, fr: /Les couches en coupe[^]*l’énergie à/ }[language],
    );
    expect(curveFiles(result)['curves-works.csv']).toContain(
      { en: 'Interface loft (m)', fr: 'Interface loft (m)' }[language],
    );
  },
);
