import { expect, test } from 'vitest';
import { SmallerFires } from '../../../src/features/compartment/model/smaller-fires.ts';
import { worstMemberCheck } from '../../../src/features/compartment/model/worst-fire.ts';
import { IndoorRecorder } from '../../../src/physics/indoors/recorder.ts';
import { exposureOf } from '../../../src/physics/steel/exposure.ts';
import { memberOf } from '../../../src/physics/steel/member.ts';
import { roomOf, textOf, windows } from '../../support/compartments.ts';
import { problemsOf } from '../../support/studies.ts';

const STEEL = { sectionFactor: 300, criticalTemperature: 500, requiredTime: 900 };

/** What a zone model gives: a steady gas, computed up to a time. */
const fireOf = (temperature, end, isComplete, peakPower) => ({
  gas: exposureOf(() => temperature, end, 5),
  ambient: 20,
  simulated: { isComplete },
  regime: { limits: [], contacts: [false] },
  fires: [{ stated: {}, fuelArea: 10, peakPower }],
});

/** Of a member that holds under the stated fire. */
function verdictOf(stated, smaller) {
  const recorder = new IndoorRecorder();
  const member = memberOf(STEEL, { kind: 'natural', convection: 35, national: {} }, recorder);
  const checkUnder = ({ gas }) => ({ member, recorder, result: { holds: gas.gas[0] < 500, leastProtection: null } });
  const { result } = worstMemberCheck(STEEL, checkUnder, new SmallerFires({}, stated, () => smaller));
  return [result.holds, recorder.remarks.map(({ code }) => code)];
}

test('a run that stops after the required time is still compared with smaller fires', () => {
  expect(verdictOf(fireOf(300, 1200, false, 1000), fireOf(900, 1200, true, 5))).toEqual([false, ['smaller-fire']]);
});

test('a smaller fire that stops before the required time leaves the member not assessed', () => {
  const stated = fireOf(300, 3600, true, 1000);
  expect(verdictOf(stated, fireOf(200, 600, false, 5))).toEqual([null, ['incomplete']]);
  expect(verdictOf(stated, fireOf(200, 1200, false, 5))).toEqual([true, []]);
});

test('design fires of one room need not all name it', () => {
  const compartment = { model: 'two-zone', rooms: [roomOf(9, 9, 3)], openings: windows(9), fireLoad: { design: 300 } };
  expect(problemsOf(textOf({ ...compartment, fires: [{}, { room: 'room' }] }))).toEqual([]);
});
