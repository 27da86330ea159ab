import { expect } from 'vitest';
import { resolveStudy } from '../../src/study/resolve.ts';
import { studyOf } from './studies.ts';

export const circle = (diameter, x = 0, y = 0) => ({ circle: { x, y, diameter } });
export const pool = (rest) => ({ id: 'pool', kind: 'pool', fuel: 'gasoline', footprint: circle(20), ...rest });

/** A fire as the product works it out, without the cost of its zones. */
export const modelOf = (fire, rest = {}) => resolveStudy(studyOf({ fires: [fire], ...rest })).fires[0];
export const traced = (model, name) => model.trace.findLast((entry) => entry.name === name);
export const codesOf = (model) => model.remarks.map(({ code }) => code);

export function expectWithin(value, expected, share) {
  expect(Math.abs(value / expected - 1), `${value} against ${expected}`).toBeLessThan(share);
}
