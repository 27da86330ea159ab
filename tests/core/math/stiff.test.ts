import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BlockMatrix } from '../../../src/core/math/block-matrix.ts';
import { StiffIntegrator } from '../../../src/core/math/stiff.ts';
import { expectNear } from '../../support/compartments.ts';
import { holds } from '../../support/scenes.ts';

function integrator(f, start, tolerance) {
  const size = start.length;
  const matrix = new BlockMatrix([size], size, []);
  let columns;
  return new StiffIntegrator(
    {
      rates: (time, state, into) => (into.set(f(time, [...state])), true),
      linearise(time, state) {
        const base = f(time, [...state]);
        columns = start.map((_, j) =>
          f(time, [...state].with(j, state[j] + 1e-10)).map((rate, i) => (rate - base[i]) / 1e-10),
        );
      },
      factor(gamma) {
        matrix.diagonal[0].set(
          start.flatMap((_, i) => columns.map((column, j) => Number(i === j) - gamma * column[i])),
        );
        matrix.factor();
      },
      solve: (vector) => matrix.solve(vector, [0]),
      tolerances: (state, into) => into.set(state.map((value) => tolerance * (Math.abs(value) + 1e-6))),
    },
    Float64Array.from(start),
  );
}

function ranTo(solver, end) {
  while (solver.time < end) expect(solver.advance(end, 1e5)).toBe(true);
  return [...solver.state];
}

test("Robertson's reactions have their known values at t = 40, in few steps", () => {
  const solver = integrator(
    (_, [a, b, c]) => [-0.04 * a + 1e4 * b * c, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b],
    [1, 0, 0],
    1e-5,
  );
  const [a, b, c] = ranTo(solver, 40);
  expectNear([a, 1e4 * b, c], [0.7158271, 0.0918553, 0.2841637], 2e-4);
  expect(solver.attempts).toBeLessThan(1000);
});

test('the error falls with the tolerance, as that of a method of order 2 does', () => {
  const errorAt = (tolerance) =>
    Math.abs(
      ranTo(
        integrator((time, [y]) => [y * Math.cos(time)], [1], tolerance),
        2,
      )[0] - Math.exp(Math.sin(2)),
    );
  expect(errorAt(1e-4) / errorAt(1e-7)).toBeGreaterThan(40);
});

test('a step ends just past an event, and none is taken past the budget', () => {
  const solver = integrator((_, [y]) => [-y / 100], [1], 1e-6);
  while (solver.state[0] > 0.5) solver.advance(1000, 1e5, (_, [y]) => 0.5 - y);
  expectNear(solver.time, 100 * Math.LN2 + 0.025, 0.04);
  expect(solver.advance(1000, solver.attempts)).toBe(false);
});

test('a block matrix solves its equations on any graph, loops and all', () => {
  const pair = fc.tuple(fc.nat(7), fc.nat(7)).filter(([a, b]) => a !== b);
  holds(
    40,
    fc.array(fc.integer({ min: 2, max: 5 }), { minLength: 8, maxLength: 8 }),
    fc.array(pair, { maxLength: 20 }),
    (sizes, pairs) => {
      const matrix = new BlockMatrix(sizes, 2, pairs);
      const offsets = sizes.map((_, index) => sizes.slice(0, index).reduce((sum, size) => sum + size, 0));
      const wanted = sizes.flatMap((size, index) => Array.from({ length: size }, (_, i) => index - i));
      const vector = new Float64Array(wanted.length);
      const fill = (block, size, row, column) => {
        for (let i = 0; i < size * size; i++) {
          const r = Math.floor(i / size);
          const c = i % size;
          // The large entries are off the diagonal, so that it must pivot.
          const entry = row === column && c === (r + 1) % size ? 50 : Math.sin(1 + i + 7 * row + 3 * column);
          block[i] += entry;
          vector[offsets[row] + r] += entry * wanted[offsets[column] + c];
        }
      };
      sizes.forEach((size, index) => fill(matrix.diagonal[index], size, index, index));
      for (const [a, b] of [...pairs, ...pairs.map((each) => each.toReversed())]) fill(matrix.block(a, b), 2, a, b);
      matrix.factor();
      matrix.solve(vector, offsets);
      expectNear([...vector], wanted, 1e-9);
    },
  );
});
