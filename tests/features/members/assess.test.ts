import { describe, expect, test } from 'vitest';
import { TraceRecorder } from '../../../src/core/trace/recorder.ts';
import { assessMember, resolveMember } from '../../../src/features/members/model/assess.ts';
import { heatAtTarget } from '../../../src/features/members/model/target-member.ts';
import { expectNear } from '../../support/compartments.ts';
import { bare, covered, iso, netHeat, rowsOf, sampled, stepped, triangle } from '../../support/steel.ts';

const EXCHANGE = { emissivity: 0.7, convection: 35 };
const BOARD = { conductivity: 0.2, density: 800, specificHeat: 1700 };

describe('a member in a room', () => {
  const fire = triangle(1000, 600, 900);
  const exposure = sampled(fire, 1800);
  function assessed(stated, rest = {}) {
    const recorder = new TraceRecorder();
    const setting = { kind: 'natural', convection: 35, national: {} };
    const member = resolveMember({ sectionFactor: 200, ...stated }, setting, recorder);
    const trial = { id: 'm', member, places: [{ exposure }], ambient: 20, time: [0, 600], ...rest };
    return { ...assessMember(trial, recorder), remarks: recorder.remarks };
  }
  const peakUnder = (thickness) => stepped(covered(200, BOARD, thickness), fire, 1800).peak;
  /** 8 mm hold it, and 7 do not. */
  const protectedBy = (thickness) => ({
    criticalTemperature: peakUnder(0.0075),
    protection: { ...BOARD, thickness },
  });

  test('holds only if it lasts for its required time, or else for the whole fire', () => {
    const { reached } = stepped(bare(200, EXCHANGE), fire, 1800, { level: 500 });
    const verdicts = [reached - 1, reached + 1, undefined].map((requiredTime) =>
      assessed({ criticalTemperature: 500 }, { requiredTime }),
    );
    expect(verdicts).toMatchObject([
      { holds: true, requiredTime: reached - 1 },
      { holds: false, requiredTime: reached + 1 },
      { holds: false, requiredTime: null, protectionThickness: null, leastProtection: null, remarks: [] },
    ]);
  });

  test('has the times at which a furnace gives its peak and its critical temperature', () => {
    const { equivalentIsoTime, isoFailureTime } = assessed({ criticalTemperature: 500 });
    const inFurnace = (seconds) => stepped(bare(200, { ...EXCHANGE, convection: 25 }), iso, seconds).last;
    const { peak } = stepped(bare(200, EXCHANGE), fire, 1800);
    expectNear([equivalentIsoTime, isoFailureTime].map(inFurnace), [peak, 500], 0.5);
  });

  test('has no verdict, and no least protection, without a critical temperature', () => {
    expect(assessed({ protection: { ...BOARD, thickness: 0.01 } })).toMatchObject({
      holds: null,
      failureTime: null,
      isoFailureTime: null,
      leastProtection: null,
      protectionThickness: 0.01,
    });
  });

  test('is judged on its stated protection, and told the least', () => {
    expect([0.007, 0.01, undefined].map((thickness) => assessed(protectedBy(thickness)))).toMatchObject([
      { holds: false, protectionThickness: 0.007, leastProtection: 0.008, remarks: [] },
      { holds: true, protectionThickness: 0.01, leastProtection: 0.008 },
      { holds: true, protectionThickness: 0.008, leastProtection: 0.008 },
    ]);
  });

  test('has the same verdict in brief, where a protection is sized only if it has no thickness', () => {
    expect([0.007, undefined].map((thickness) => assessed(protectedBy(thickness), { isBrief: true }))).toMatchObject([
      { holds: false, leastProtection: null, equivalentIsoTime: null, isoFailureTime: null },
      { holds: true, leastProtection: 0.008 },
    ]);
  });

  test('fails under the thickest protection if none is enough', () => {
    expect(assessed({ criticalTemperature: 61, protection: { ...BOARD, conductivity: 50 } })).toMatchObject({
      holds: false,
      protectionThickness: 0.2,
      leastProtection: null,
    });
  });

  test('is warned that a film is not counted', () => {
    const message = {
      en: expect.stringMatching(/under 0\.2.mm of protection than under 0.mm/),
      fr: expect.stringMatching(/sous 0,2.mm de protection que sous 0.mm/),
    };
    expect(assessed(protectedBy(0.0002)).remarks).toEqual([
      { code: 'protection-not-counted', key: 'protection', message },
    ]);
  });

  test('is judged at its worst place, and gives its peak at each', () => {
    const fires = [400, 1000, 700].map((peak) => triangle(peak, 600, 900));
    const places = fires.map((gasAt, index) => ({
      exposure: sampled(gasAt, 1800),
      position: [index, 0],
      distance: index,
      explain: (recorder) => recorder.stated('place', '', index),
    }));
    const { holds, position, profile, gasTemperature, trace } = assessed({ criticalTemperature: 500 }, { places });
    expect([holds, position, gasTemperature, rowsOf(trace).place[0]]).toEqual([false, [1, 0], [20, 1000], 1]);
    expect(profile.distance).toEqual([0, 1, 2]);
    const peaks = fires.map((gasAt) => stepped(bare(200, EXCHANGE), gasAt, 1800).peak);
    expectNear(profile.peakTemperature, peaks, 0.5);
    expect(assessed({})).toMatchObject({ position: null, profile: null });
  });
});

describe('a member at a target', () => {
  const STILL_AIR = { emissivity: 0.7, convection: 10 };
  /** Each fire is seen, unless it has no `flux`. */
  function heated(stated, fires = [{ flux: 20, duration: 600 }], rest = {}) {
    const shares = fires.map(({ flux = 0 }, index) => ({ fire: `${index}`, flux }));
    const scenario = {
      atmosphere: { weather: { temperature: 20 } },
      fires: fires.map((fire, index) => ({ id: `${index}`, isSteady: true, ...fire })),
    };
    const wall = { section: { kind: 'plate', thickness: 0.01 }, criticalTemperature: 200, ...stated };
    const { member, recorder } = heatAtTarget(wall, { id: 't', flux: 20, shares, ...rest }, scenario, {});
    return { ...member, rows: rowsOf(member.trace), remarks: recorder.remarks };
  }
  const lasting = (duration) => ({ flux: 1, duration });

  test('absorbs ε of its share of the flux, and fails when its heat balance says', () => {
    const { steadyTemperature, failureTime, holds, rows } = heated({ exposedShare: 0.8 }, [lasting(1800)]);
    expectNear(netHeat(STILL_AIR, steadyTemperature, 20), 0.7 * 0.8 * 20_000, 2);
    const { reached } = stepped(bare(100, STILL_AIR), () => steadyTemperature, 1800, { level: 200 });
    expectNear(failureTime, reached, 0.2);
    expect(holds).toBe(false);
    expect(rows).toMatchObject({
      airTemperature: [20, '°C', 'derived'],
      exposedShare: [0.8, 'stated'],
      targetFlux: [20, 'kW/m²', 'derived'],
      equivalentGas: [steadyTemperature, '°C', 'αc (θg − θair) + ε σ (Tg⁴ − Tair⁴) = ε f φ'],
      exposureTime: [1800, 's', 'default'],
    });
  });

  test('only radiates inside a flame', () => {
    const { steadyTemperature, rows } = heated({}, undefined, { inside: 'flame' });
    expectNear(steadyTemperature, (20_000 / 5.67e-8 + 293.15 ** 4) ** 0.25 - 273.15, 0.05);
    expect(rows.equivalentGas[2]).toBe('ε σ (Tg⁴ − Tair⁴) = ε f φ');
  });

  const history = { time: [0, 450, 900] };
  test.each([
    ['the longest fire in view', {}, [lasting(300), lasting(600), { duration: 5000 }], {}, 600],
    ['the history of a cell', {}, [{ ...lasting(5000), isSteady: false }, lasting(300)], { history }, 900],
    ['its required time, if longer', { requiredTime: 900 }, [lasting(600)], {}, 900],
    ['the fire, if longer than its required time', { requiredTime: 300 }, [lasting(600)], {}, 600],
    ['its stated duration', { duration: 120 }, [lasting(null)], {}, 120],
    ['2 h if it sees no fire', {}, [{ duration: 600 }], {}, 7200],
    ['2 h at least if a fire has no end', { requiredTime: 900 }, [lasting(null)], {}, 7200],
    ['48 h at most', {}, [lasting(1e6)], {}, 48 * 3600],
  ])('is heated for %s', (_, stated, fires, rest, seconds) => {
    const { time, remarks } = heated(stated, fires, rest);
    expect([time.at(-1), remarks]).toEqual([seconds, []]);
  });

  test('is warned that 2 h are assumed for a fire without an end', () => {
    const { rows, remarks } = heated({}, [lasting(600), lasting(null)]);
    expect(rows.exposureTime).toEqual([7200, 's', 'default', 'assumed']);
    const message = { en: expect.stringContaining('for 2 h'), fr: expect.stringContaining('chauffé 2 h') };
    expect(remarks).toEqual([{ code: 'duration-assumed', key: 'duration', message }]);
  });

  test('has a curve of at most 720 steps, each a multiple of 10 s', () => {
    expect([7200, 7201].map((duration) => heated({ duration }).time[1])).toEqual([10, 20]);
  });
});
