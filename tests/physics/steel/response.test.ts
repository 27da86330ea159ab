import { describe, expect, test } from 'vitest';
import { Heating, lasts } from '../../../src/physics/steel/response.ts';
import { expectNear } from '../../support/compartments.ts';
import { bare, covered, iso, sampled, stepped, triangle } from '../../support/steel.ts';

const EXCHANGE = { emissivity: 0.7, convection: 35 };
const BOARD = { conductivity: 0.2, density: 800, specificHeat: 1700 };
const CONCRETE = { conductivity: 1.3, density: 2300, specificHeat: 1000 };

function heatingOf({ sectionFactor = 200, cover = undefined, ...rest }) {
  const protection = cover && { ...cover, sectionFactor };
  const usual = { shadowFactor: 1, nominalShadowFactor: 1, utilisation: null, criticalTemperature: null };
  return new Heating({ ...usual, sectionFactor, exchange: EXCHANGE, protection, ...rest }, 20);
}

const fire = triangle(1000, 600, 900);
const exposure = sampled(fire, 1800);

describe('a response', () => {
  test('has the peak and the failure time of the explicit steps, with the shadow factor', () => {
    const response = heatingOf({ shadowFactor: 0.6, criticalTemperature: 500 }).under(exposure, 0);
    const { peak, peakTime, reached } = stepped(bare(120, EXCHANGE), fire, 1800, { level: 500 });
    expectNear([response.peak, response.failureTime], [peak, reached], 0.15);
    expectNear(response.peakTime, peakTime, 2.5);
  });

  test('has no failure without a critical temperature, or under it', () => {
    expect(heatingOf({}).under(exposure, 0).failureTime).toBeNull();
    expect(heatingOf({ criticalTemperature: 1000, utilisation: 1 }).under(exposure, 0).failureTime).toBeNull();
  });

  test('fails at once if the member is overloaded, even in frost', () => {
    const frost = sampled(() => -10, 60);
    expect(heatingOf({ criticalTemperature: 500, utilisation: 1.01 }).under(frost, 0).failureTime).toBe(0);
  });

  test('sees a peak, and a failure, that fall between two steps', () => {
    const sharp = triangle(500, 600, 100);
    const { peak, peakTime } = stepped(bare(3000, EXCHANGE), sharp, 700, { step: 0.01 });
    const { reached } = stepped(bare(3000, EXCHANGE), sharp, 700, { step: 0.01, level: peak - 0.1 });
    const response = heatingOf({ sectionFactor: 3000, criticalTemperature: peak - 0.1 }).under(sampled(sharp, 700), 0);
    expect(Math.max(...response.temperature)).toBeLessThan(peak - 0.2);
    expectNear(response.peak, peak, 0.02);
    expectNear([response.peakTime, response.failureTime], [peakTime, reached], 0.2);
  });

  test('has its peak at the end of a fire that grows, and at the start of one that is cold', () => {
    const peakTimeIn = (gasAt) => heatingOf({}).under(sampled(gasAt, 600), 0).peakTime;
    expect([peakTimeIn(iso), peakTimeIn(() => 0)]).toEqual([600, 0]);
  });

  test('is that of its own fire and thickness, whatever was asked before', () => {
    const heating = heatingOf({ cover: BOARD });
    const mild = triangle(500, 600, 900);
    for (const [gasAt, given, thickness] of [
      [fire, exposure, 0.005],
      [fire, exposure, 0.01],
      [mild, sampled(mild, 1800), 0.01],
    ]) {
      const { peak, counted } = heating.under(given, thickness);
      expectNear(peak, stepped(covered(200, BOARD, thickness), gasAt, 1800).peak, 0.1);
      expect(counted).toBe(thickness);
    }
  });
});

describe('more protection', () => {
  test('than none is no worse than none, though the law makes a film so', () => {
    const film = stepped(covered(200, BOARD, 0.0002), iso, 600).peak;
    const none = stepped(bare(200, EXCHANGE), iso, 600).peak;
    expect(film).toBeGreaterThan(none + 50);
    const { peak, counted } = heatingOf({ cover: BOARD }).under(sampled(iso, 600), 0.0002);
    expectNear(peak, none, 0.5);
    expect(counted).toBe(0);
  });

  // A short, fierce fire: the law has a heavy cover give back, as the gas cools, more than it held up.
  test.each([
    [BOARD, 200, 0.02],
    [BOARD, 200, 0.03],
    [BOARD, 200, 0.2],
    [BOARD, 40, 0.1],
    [CONCRETE, 200, 0.2],
    [CONCRETE, 20, 0.15],
    [{ ...BOARD, density: 100 }, 100, 0.2],
  ])('gives the lowest peak that a scan of thinner covers finds: %#', (cover, sectionFactor, thickness) => {
    const flash = triangle(1100, 60, 120);
    const peakUnder = (depth) => stepped(covered(sectionFactor, cover, depth), flash, 600, { step: 0.25 }).peak;
    const scan = Array.from({ length: 60 }, (_, index) => peakUnder(thickness * 0.93 ** index));
    const { peak, counted } = heatingOf({ cover, sectionFactor }).under(sampled(flash, 600), thickness);
    expect(counted).toBeLessThanOrEqual(thickness);
    expect(peak).toBeLessThan(Math.min(...scan) + 0.3);
    const { peak: none } = stepped(bare(sectionFactor, EXCHANGE), flash, 600);
    expectNear(peak, counted > 0 ? peakUnder(counted) : none, 0.3);
  });
});

describe('the least protection', () => {
  const furnace = sampled(iso, 3600);
  const peakUnder = (millimetres, seconds = 3600) =>
    stepped(covered(200, BOARD, millimetres / 1000), iso, seconds, { step: 1 }).peak;
  /** Holds under so many mm, and not under one fewer. */
  const needing = (millimetres, seconds) =>
    heatingOf({
      cover: BOARD,
      criticalTemperature: (peakUnder(millimetres, seconds) + peakUnder(millimetres - 1, seconds)) / 2,
    });

  test.each([5, 15, 16, 17, 32, 33, 45])('is %d mm where the explicit steps fail with one fewer', (millimetres) => {
    expect(needing(millimetres).leastProtection([furnace], Infinity)).toBe(millimetres / 1000);
  });

  test('need last only for the required time', () => {
    expect(needing(12, 1800).leastProtection([furnace], 1800)).toBe(0.012);
  });

  test('is that of the worst place, in any order', () => {
    const shorter = sampled(iso, 1800);
    expect(needing(25).leastProtection([shorter, furnace], Infinity)).toBe(0.025);
    expect(needing(25).leastProtection([furnace, shorter], Infinity)).toBe(0.025);
  });

  test('is none if bare steel holds', () => {
    expect(heatingOf({ cover: BOARD, criticalTemperature: 950 }).leastProtection([furnace], Infinity)).toBe(0);
  });

  test('is sought up to 200 mm', () => {
    const cover = { conductivity: 1, density: 10, specificHeat: 1000 };
    const steady = sampled(() => 800, 600);
    const leastToMatch = (thickness) => {
      const criticalTemperature = stepped(covered(200, cover, thickness), () => 800, 600).peak;
      return heatingOf({ cover, criticalTemperature }).leastProtection([steady], Infinity);
    };
    expect([0.1495, 0.1995, 0.2005].map(leastToMatch)).toEqual([0.15, 0.2, null]);
  });

  test('is found where a thick cover, by the law as written, would fail again', () => {
    const flash = triangle(1100, 60, 120);
    const peaks = Array.from(
      { length: 40 },
      (_, index) => stepped(covered(400, BOARD, (index + 1) / 1000), flash, 600, { step: 0.25 }).peak,
    );
    const criticalTemperature = Math.min(...peaks) + 2;
    expect(Math.min(peaks[15], peaks[31])).toBeGreaterThan(criticalTemperature);
    const heating = heatingOf({ sectionFactor: 400, cover: BOARD, criticalTemperature });
    const least = 1 + peaks.findIndex((peak) => peak < criticalTemperature);
    expect(heating.leastProtection([sampled(flash, 600)], Infinity)).toBe(least / 1000);
  });
});

test.each([
  [0, bare(100, { ...EXCHANGE, convection: 25 })],
  [0.01, covered(200, BOARD, 0.01)],
])('a furnace heats a member under %d m with its own convection and shadow factor', (thickness, law) => {
  const heating = heatingOf({ cover: BOARD, shadowFactor: 0.8, nominalShadowFactor: 0.5 });
  const [first, second, never] = heating.furnaceTimes(sampled(iso, 1800, 1), 25, thickness, [300, 450, 900]);
  const reached = [300, 450].map((level) => stepped(law, iso, 1800, { level }).reached);
  expectNear([first, second], reached, 0.5);
  expect(never).toBeNull();
});

test('the worst place is the first to fail, or else the hottest', () => {
  const place = (peak, failureTime = null) => ({ peak, failureTime });
  expect(Heating.worstOf([place(900), place(800, 700), place(600, 650), place(700, 900)])).toEqual(place(600, 650));
  expect(Heating.worstOf([place(300), place(400), place(350)])).toEqual(place(400));
});

test('a member lasts if it does not fail before the required time', () => {
  expect([1799, 1800, null].map((failureTime) => lasts({ failureTime }, 1800))).toEqual([false, true, true]);
});
