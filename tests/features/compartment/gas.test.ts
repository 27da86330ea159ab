import { describe, expect, test } from 'vitest';
import { ceilingFlux, flameLength, plumeTemperature } from '../../../src/physics/room-fires/localised.ts';
import { at, expectNear, figure, lining, parametric, ran, roomOf, windows } from '../../support/compartments.ts';

const gasAt = ({ time, gasTemperature }, minutes) => minutes.map((each) => at(time, gasTemperature, 60 * each));

test('the ISO curve has its published values', async () => {
  expectNear(gasAt(await ran({ model: 'nominal' }), [5, 10, 15, 30, 60, 120]), [576, 679, 739, 842, 945, 1049], 0.6);
});

test('the external and hydrocarbon curves have the values computed from their formulas', async () => {
  expectNear(gasAt(await ran({ model: 'nominal', curve: 'external' }), [0, 5, 120]), [20, 588.5, 680], 0.1);
  expectNear(gasAt(await ran({ model: 'nominal', curve: 'hydrocarbon' }), [0, 5, 120]), [20, 947.7, 1100], 0.1);
});

describe('the parametric fire', () => {
  test('gives Γ and the peak of Access Steel SX042', async () => {
    const whole = 2 * (85 + 18.5 * 3.15);
    const result = await ran({
      model: 'parametric',
      rooms: [roomOf(10, 8.5, 3.15, lining(1234))],
      openings: windows(0.1024 * whole),
      fireLoad: { design: (181.8 * whole) / 85 },
    });
    expectNear(figure(result.trace, 'gamma'), 5.79, 0.005);
    expectNear([result.peakGasTemperature, Math.max(...result.gasTemperature)], [1052, 1052], 0.5);
    expectNear(gasAt(result, [30]), 1566 - (250 * 5.791) / 2, 0.6);
    expect(result.warnings.map(({ code }) => code)).toEqual(['near-regime-change']);
  });

  test.each([
    [72, 689, 783, 167, 20, 20, 20, 20],
    [50.4, 689, 783, 402, 20, 20, 20, 20],
    [36.00001, 689, 783, 509, 237, 20, 20, 20],
    [32.4, 844, 947, 781, 541, 304, 70, 20],
    [21.6, 741, 828, 886, 819, 692, 566, 441],
    [14.4, 601, 727, 777, 813, 843, 780, 719],
    [7.2, 269, 430, 533, 604, 651, 685, 710],
  ])('follows figure 7 of Handbook 5 with %d m² of openings', async (area, ...published) => {
    expectNear(gasAt(await ran(parametric(area, { duration: 4200 })), [10, 20, 30, 40, 50, 60, 70]), published, 10);
  });

  test('warns near its jump, with the peak on the other side', async () => {
    const [under, over, far] = await Promise.all([35.99, 37, 21.6].map((area) => ran(parametric(area))));
    const other = ({ warnings }) => Number(/would be (\d+)/.exec(warnings[0].message)[1]);
    expectNear([other(under), other(over)], [over.peakGasTemperature, under.peakGasTemperature], 1);
    expect(under.peakGasTemperature - over.peakGasTemperature).toBeGreaterThan(150);
    expect(far.warnings).toEqual([]);
  });

  test('is never colder for a heavier load, even where k passes through zero', async () => {
    const loaded = (design) => ran(parametric(72, { rooms: [roomOf(10, 10, 4, lining(116))], fireLoad: { design } }));
    const fires = await Promise.all([150, 180, 194, 196, 200, 220, 240, 260, 280, 600, 1800, 2000].map(loaded));
    const peaks = fires.map(({ peakGasTemperature }) => Number(peakGasTemperature.toFixed(6)));
    expect(peaks).toEqual(peaks.toSorted((a, b) => a - b));
    // O = 0.2 and b = 116: k is zero at qt,d = 75 (1 − 1 / 3.6), where Olim = 0.01625.
    expect(figure(fires[4].trace, 'limitGamma')).toBeCloseTo((0.01625 / 116 / (0.04 / 1160)) ** 2, 9);
    expect(fires[4].warnings[0].message).toMatch(/colder than that of a lighter load, so 0.95 is taken/);
  });

  test('applies k to a light load in an airy, light room, unless k is not positive', async () => {
    const light = (area, inertia) =>
      ran(parametric(area, { rooms: [roomOf(10, 10, 4, lining(inertia))], fireLoad: { design: 180 } }));
    // O = 0.08, qt,d = 50 and b = 580: k = 1 − 1/6, and Olim = 0.015.
    expect(figure((await light(28.8, 580)).trace, 'limitGamma')).toBeCloseTo((5 / 6) * 0.75 ** 2, 9);
    const extreme = await light(72, 116);
    expect(figure(extreme.trace, 'limitGamma')).toBeCloseTo(3.75 ** 2, 9);
    expect(extreme.warnings[0].message).toMatch(/k of the parametric fire is −0.2, .* left out/);
  });

  test.each([
    ['slow', 25],
    ['medium', 20],
    ['fast', 15],
  ])('peaks at tlim when the fuel controls a %s fire', async (growth, minutes) => {
    expect((await ran(parametric(72, { growth }))).peakTime).toBeCloseTo(60 * minutes, 6);
  });

  test('weighs the heights of openings, and the inertia of surfaces, by their areas', async () => {
    const otherLinings = [{ part: 'walls', area: 50, layers: lining(500) }];
    const rooms = [roomOf(10, 10, 4, lining(1000), { floor: lining(2000), otherLinings })];
    const { trace } = await ran(parametric(0, { rooms, openings: [...windows(4, 2, 1), ...windows(6, 1, 2)] }));
    expect(figure(trace, 'openingFactor')).toBeCloseTo((10 * Math.sqrt(1.4)) / 360, 12);
    expect(figure(trace, 'inertia')).toBeCloseTo((200 * 1000 + 100 * 2000 + 50 * 500) / 350, 9);
  });

  test('counts a second layer only if it is the lighter and the heat gets to it', async () => {
    // b = 1000 and 100; in the 2 000 s of this fire the heat goes √(2000 × 0.5 / 2e6) m into the first.
    const heavy = lining(1000)[0];
    const light = lining(100)[0];
    const reach = Math.sqrt(5e-4);
    const walls = async (...layers) =>
      (await ran(parametric(21.6, { rooms: [roomOf(10, 10, 4, layers)] }))).linings[0].inertia;
    const thin = (layer, share) => ({ ...layer, thickness: share * reach });
    expect(await walls(thin(heavy, 0.5), light)).toBeCloseTo(550, 6);
    expect(await walls(thin(heavy, 0.25), thin(heavy, 0.25), light)).toBeCloseTo(550, 6);
    expect(await walls(thin(heavy, 1.1), light)).toBeCloseTo(1000, 6);
    expect(await walls(thin(light, 0.01), heavy)).toBeCloseTo(100, 6);
  });

  test.each([
    [{ rooms: [roomOf(30, 20, 4)], openings: windows(100) }, /Af = 600 m², but holds up to 500 m².*model: combined/],
    [{ rooms: [roomOf(10, 10, 5)] }, /H = 5 m, but holds up to 4 m/],
    [{ openings: windows(3.6) }, /O = 0.01 m\^½, but holds from 0.02 .* to 0.2 .*model: one-zone/],
    [{ rooms: [roomOf(10, 10, 4, lining(2500))] }, /b = 2 500 .* from 100 .* to 2 200/],
    [{ fireLoad: { design: 90 } }, /qt,d = 25 MJ\/m², but holds from 50 MJ\/m² to 1 000/],
    [
      { rooms: [roomOf(10, 10, 4, lining(1000), { ceiling: [{ material: 'glass', thickness: '4 mm' }] })] },
      /is 4 mm thick/,
    ],
  ])('computes outside its range, and warns: %#', async (change, message) => {
    const { warnings, peakGasTemperature } = await ran(parametric(21.6, change));
    expect(warnings.map((each) => each.message.replaceAll('\u00a0', ' '))).toEqual([expect.stringMatching(message)]);
    expect(peakGasTemperature).toBeGreaterThan(50);
  });
});

// The figures here are computed from the formulas, not published.
describe('a localised fire', () => {
  const steady = (heatReleaseRate, position) => ({ position, diameter: 2, heatRelease: [[0, heatReleaseRate]] });
  const under = (height, fires, members = []) =>
    ran({ model: 'localised', duration: 7200, rooms: [{ id: 'room', length: 30, width: 10, height }], fires, members });
  const fluxOn = ({ trace }) => figure(trace, 'localFlux');

  test('of 2 MW has the computed flame and plume', () => {
    const fire = { heatReleaseRate: 2000, diameter: 2, clearance: 9 };
    expectNear(flameLength(fire), 2.865, 0.001);
    expectNear(
      [1, 2, 3, 4, 6].map((z) => plumeTemperature(fire, z)),
      [900, 871.4, 486.8, 320.4, 179],
      0.06,
    );
  });

  test('of 5 MW gives the computed fluxes under a ceiling at 3 m', async () => {
    const computed = [70.96, 50.91, 30.85, 7.57];
    expectNear(
      [0, 1, 2, 4].map((r) => ceilingFlux({ heatReleaseRate: 5000, diameter: 2, clearance: 3 }, r)),
      computed,
      0.01,
    );
    const members = [0, 1, 2, 4].map((r) => ({ id: r, sectionFactor: 200, position: [10 + r, 5] }));
    const result = await under(3, [steady(5000, [10, 5])], members);
    expectNear(result.members.map(fluxOn), computed, 0.01);
    // Settled steel loses what it gets.
    const losses = result.members.map(
      ({ peakTemperature: t }) => (35 * (t - 20) + 0.7 * 5.67e-8 * ((t + 273.15) ** 4 - 293.15 ** 4)) / 1000,
    );
    expectNear(losses, computed, 0.02);
  });

  test('heats the ceiling, and a member lower in its plume, to the plume’s temperature', async () => {
    const { peakGasTemperature, members } = await under(
      6,
      [steady(2000)],
      [{ id: 'tie', sectionFactor: 200, level: 3, emissivity: 0.4 }],
    );
    expectNear([peakGasTemperature, members[0].peakTemperature], [179, 486.8], 0.06);
  });

  test('adds its flux to that of another, up to 100 kW/m²', async () => {
    const [apart, close] = await Promise.all(
      [4, 0.5].map((gap) => under(3, [steady(5000, [10, 5]), steady(5000, [10 + gap, 5])])),
    );
    expectNear([fluxOn(apart), fluxOn(close)], [70.96 + 7.57, 100], 0.02);
  });

  test('heats a beam most where it passes nearest', async () => {
    const [beam] = (
      await under(3, [steady(5000, [10.3, 5])], [{ id: 'b', sectionFactor: 200, from: [0, 6], to: [30, 6] }])
    ).members;
    expectNear([...beam.position, fluxOn(beam)], [10.3, 6, 50.91], 0.01);
    expect(Math.max(...beam.profile.peakTemperature)).toBe(beam.peakTemperature);
    expect(beam.profile.peakTemperature.at(-1)).toBeLessThan(30);
  });

  test('is warned of past 10 m and 50 MW', async () => {
    const { warnings } = await under(6, [{ diameter: 12, heatRelease: [[0, '60 MW']] }]);
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/D = 12.m, but holds up to 10.m/),
      expect.stringMatching(/Q = 60.MW.*50.MW.*combined/),
    ]);
  });
});
