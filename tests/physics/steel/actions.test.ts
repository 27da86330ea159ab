import { expect, test } from 'vitest';
import { TraceRecorder } from '../../../src/core/trace/recorder.ts';
import { utilisationOf } from '../../../src/physics/steel/actions.ts';
import { rowsOf } from '../../support/steel.ts';

function combined(loads, national = {}) {
  const recorder = new TraceRecorder();
  return { ...utilisationOf(loads, national, recorder), rows: rowsOf(recorder.trace) };
}
const near = (value) => expect.closeTo(value, 9);
const action = (category, value) => ({ category, value });

test('an office floor has the ηfi of 0.477 of Steel Buildings in Europe, MSB06', () => {
  const { utilisation, rows } = combined({ permanent: 3.5, variable: [action('B', 3)] }, { leading: 'psi2' });
  expect(utilisation).toBeCloseTo(0.477, 3);
  expect(rows).toEqual({
    permanentLoad: [3.5, 'stated'],
    fireEffect: [near(4.4), 'Gk + ψ2 Qk,1 + Σ ψ2 Qk,i', 'DIFISEK, 7'],
    gammaG: [1.35, 'default', 'DIFISEK, 5.4.1'],
    gammaQ: [1.5, 'default', 'DIFISEK, 5.4.1'],
    coldEffect: [near(9.225), 'γG Gk + γQ (Qk,1 + Σ ψ0 Qk,i)', 'DIFISEK, 7'],
    loadLevel: [near(4.4 / 9.225), 'Efi,d / Ed', 'DIFISEK, 7'],
    designRatio: [1, 'default'],
    utilisation: [near(4.4 / 9.225), 'ηfi Ed / Rd', 'EN 1993-1-2', 'assumed'],
  });
});

test('a permanent load alone gives 1 / γG', () => {
  expect(combined({ permanent: 7 })).toMatchObject({ utilisation: near(1 / 1.35), actions: [] });
  expect(combined({ permanent: 7, designRatio: 0.6 }, { gammaG: 1.2 }).utilisation).toBeCloseTo(0.5, 9);
});

test('the action that leads in fire need not be the first, nor the one that leads when cold', () => {
  const loads = { permanent: 10, variable: [action('H', 20), action('wind', 5)], resistance: 22 };
  const { actions, rows } = combined(loads, { gammaQ: 1.6 });
  expect(actions.map(({ isLeading }) => isLeading)).toEqual([false, true]);
  expect(rows).toMatchObject({
    fireEffect: [near(10 + 0.2 * 5), 'Gk + ψ1 Qk,1 + Σ ψ2 Qk,i', 'DIFISEK, 7'],
    resistance: [22, 'stated'],
    utilisation: [near(0.5), 'Efi,d / Rfi,d,0', 'EN 1993-1-2', 'assumed'],
  });
  expect(rows).not.toHaveProperty('coldEffect');
  expect(combined({ ...loads, resistance: undefined }, { gammaQ: 1.6 }).rows).toMatchObject({
    coldEffect: [near(13.5 + 1.6 * (20 + 0.6 * 5)), expect.any(String), 'EN 1990', 'assumed'],
  });
});

test('a national annex changes only the factors that it states, and each action says where its own are from', () => {
  const variable = ['A', 'C', 'E', 'F'].map((category) => action(category, 1));
  const { actions } = combined({ permanent: 1, variable }, { psi: [{ category: 'C', psi1: 0.8 }] });
  expect(actions.map(({ category, psi0, psi1, psi2, origin }) => [category, psi0, psi1, psi2, origin])).toEqual([
    ['A', 0.7, 0.5, 0.3, 'catalogue'],
    ['C', 0.7, 0.8, 0.6, 'stated'],
    ['E', 1, 0.9, 0.8, 'assumption'],
    ['F', 0.7, 0.7, 0.6, 'assumption'],
  ]);
});
