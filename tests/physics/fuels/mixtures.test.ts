import { expect, test } from 'vitest';
import { resolveStudy } from '../../../src/study/resolve.ts';
import { rectangle, studyOf } from '../../support/studies.ts';

function poolOf(names, method) {
  const mixture = names.map((fuel) => ({ fuel, share: 100 / names.length }));
  const fires = [{ id: 'p', kind: 'pool', fuel: 'mix', method, footprint: rectangle(0, 0, 20, 20) }];
  const [{ trace, remarks }] = resolveStudy(studyOf({ fuels: [{ id: 'mix', mixture }], fires })).fires;
  return { rate: trace.find(({ name }) => name === 'burningRate').value, codes: remarks.map(({ code }) => code) };
}

test('a mixture keeps the doubt on the burning rate of its parts', () => {
  expect(poolOf(['ethanol', 'methanol']).codes).toContain('low-burning-rate');
  expect(poolOf(['heptane', 'hexane']).codes).not.toContain('low-burning-rate');
});

test('by "gtdli", a mixture burns at least at the flat rate of its family', () => {
  expect(poolOf(['ethanol', 'methanol'], 'gtdli').rate).toBe(0.025);
  expect(poolOf(['benzene', 'xylene'], 'gtdli').rate).toBeGreaterThan(0.055);
});
