import { describe, expect, test } from 'vitest';
import { equivalentGas, exposureOf, netFlux } from '../../../src/physics/steel/exposure.ts';
import { BareSteel, heatedSteel, ProtectedSteel, thicknessAtMaxLag } from '../../../src/physics/steel/heating.ts';
import { steelSpecificHeat } from '../../../src/physics/steel/steel.ts';
import { expectNear } from '../../support/compartments.ts';
import { bare, covered, iso, netHeat, sampled, specificHeat, stepped, triangle } from '../../support/steel.ts';

const EXCHANGE = { emissivity: 0.7, convection: 25 };
const BOARD = { conductivity: 0.2, density: 800, specificHeat: 1700 };

test.each([20, 599, 600, 700, 735, 736, 899, 900, 1200])('steel at %d °C has the standard’s specific heat', (at) => {
  expect(steelSpecificHeat(at)).toBeCloseTo(specificHeat(at), 9);
});

describe('an exposure', () => {
  test('has each step, each bend and its end, while the gas moves by 2 K/s at most', () => {
    expect(exposureOf((time) => 20 + 2 * time, 12, 5)).toEqual({ time: [0, 5, 10, 12], gas: [20, 30, 40, 44] });
    expect(exposureOf(() => 20, 12, 5, [7]).time).toEqual([0, 5, 7, 10, 12]);
  });

  test.each([8, -8])('halves its steps until the gas moves by 2 K for each second of a whole one: %d K/s', (rate) => {
    const time = [0, 1, 2, 3, 4, 5, 6, 7, 8];
    expect(exposureOf((at) => 500 + rate * at, 8, 4)).toEqual({ time, gas: time.map((at) => 500 + rate * at) });
  });

  test('closes in on a jump to 0.01 s', () => {
    const { time, gas } = exposureOf((at) => (at < 7 ? 20 : 900), 10, 5);
    const after = gas.indexOf(900);
    expect(time[after] - time[after - 1]).toBe(5 / 512);
  });
});

describe('a flux', () => {
  test('from a gas is that of convection and of Stefan and Boltzmann', () => {
    expect(netFlux(EXCHANGE, 800, 300)).toBeCloseTo(netHeat(EXCHANGE, 800, 300) / 1000, 2);
  });

  test.each([0, 0.5, 8, 150])('of %d kW/m² is worth the gas at which a surface loses just as much', (flux) => {
    expect(netHeat(EXCHANGE, equivalentGas(EXCHANGE, flux, 15), 15) / 1000).toBeCloseTo(flux, 1.5);
  });
});

describe('a law of constant rate and lag, in a gas that moves steadily,', () => {
  const lawOf = (rate, lag, isProtected) => ({
    isProtected,
    evaluate: (_steel, _gas, into) => Object.assign(into, { rate, lag }),
  });
  const ramp = (start, slope, step) => sampled((time) => start + slope * time, 4 * step, step);

  // The steel tends to trail the gas by slope (1 + lag) / rate.
  test.each([
    [0.001, 0, 1],
    [0.0099, 0.2, 0.01],
    [0.1, 0.2, -0.01],
    [0.1, 0.1, 10],
    [50, 0, -1],
  ])('gives the closed form: a rate of %d /s, a lag of %d, %d K/s', (rate, lag, slope) => {
    const exposure = ramp(40, slope, 5);
    const trail = (slope * (1 + lag)) / rate;
    const exact = exposure.time.map((time) => 40 + slope * time - trail + (trail - 20) * Math.exp(-rate * time));
    expectNear([...heatedSteel(exposure, lawOf(rate, lag, false), 20)], exact, 1e-9);
  });

  test('cools protected steel only if the gas is not heating', () => {
    const last = (rate, isProtected) => heatedSteel(ramp(20, rate, 5), lawOf(0.01, 0, isProtected), 100).at(-1);
    expect(last(1, true)).toBe(100);
    expect(last(1, false)).toBeCloseTo(-60 + 180 * Math.exp(-0.2), 9);
    expect(last(0, true)).toBeCloseTo(20 + 80 * Math.exp(-0.2), 9);
  });

  test('stops at the first time that reaches a level', () => {
    // 100 − 80 exp(−t / 100) is 23.9 °C at 5 s and 27.6 °C at 10 s.
    expect(heatedSteel(ramp(100, 0, 5), lawOf(0.01, 0, false), 20, 25)).toHaveLength(3);
    expect(heatedSteel(ramp(20, 0, 5), lawOf(0.01, 0, false), 20, 20)).toHaveLength(2);
  });
});

describe('bare steel', () => {
  test.each([
    [100, 1800, 5],
    [150, 1800, 60],
    [2000, 120, 10],
  ])('of %d /m follows the explicit steps to %d s, in steps of %d s', (factor, seconds, step) => {
    const gasAt = (time) => 700 + (300 * time) / seconds;
    const law = new BareSteel(factor, EXCHANGE);
    const temperature = heatedSteel(sampled(gasAt, seconds, step), law, 20);
    for (const time of [seconds / 6, seconds / 3, seconds]) {
      const { last } = stepped(bare(factor, EXCHANGE), gasAt, time, { step: time / 20_000 });
      expectNear(temperature[time / step], last, 0.1);
    }
  });
});

describe('protected steel', () => {
  test('has the 554 °C of Access Steel SX044: HEB 180 in 20 mm of spray, after 90 min', () => {
    const spray = { conductivity: 0.12, density: 550, specificHeat: 1100 };
    expectNear(heatedSteel(sampled(iso, 5400), new ProtectedSteel(159, spray, 0.02), 20).at(-1), 554, 2.5);
  });

  test.each([0.004, 0.02, 0.06])('under %d m follows the explicit steps, as it heats and as it cools', (thickness) => {
    const gasAt = triangle(1000, 1200, 1800);
    const temperature = heatedSteel(sampled(gasAt, 3600), new ProtectedSteel(200, BOARD, thickness), 20);
    const { peak, last } = stepped(covered(200, BOARD, thickness), gasAt, 3600);
    expectNear([Math.max(...temperature), temperature.at(-1)], [peak, last], 0.1);
  });

  test('reads the properties of its cover midway between the gas and itself', () => {
    const line = (cold, hot) => [
      [0, cold],
      [1000, hot],
    ];
    const curves = { density: 500, conductivity: line(0.1, 0.4), specificHeat: line(800, 1800) };
    const laws = { density: 500, conductivity: (t) => 0.1 + 3e-4 * t, specificHeat: (t) => 800 + t };
    const gasAt = triangle(1000, 1800, 1800);
    const temperature = heatedSteel(sampled(gasAt, 1800), new ProtectedSteel(200, curves, 0.02), 20);
    expectNear(temperature.at(-1), stepped(covered(200, laws, 0.02), gasAt, 1800).last, 0.1);
  });

  test('first has its greatest lag, 4/π − 1, when it is cold and its cover stores the most', () => {
    const specificHeat = [
      [20, 900],
      [100, 1700],
    ];
    const phi = (1700 * 800 * thicknessAtMaxLag(200, { ...BOARD, specificHeat }) * 200) / (7850 * 439.8);
    expect(Math.exp(phi / 10) - 1).toBeCloseTo(4 / Math.PI - 1, 5);
  });
});
