import { describe, expect, test } from 'vitest';
import { DISTRIBUTIONS, truncated } from '../../../src/core/math/distributions.ts';
import { MAX_DIMENSIONS, SAMPLERS } from '../../../src/core/math/sampling.ts';
import { shareOf, Summary } from '../../../src/core/math/statistics.ts';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const meanOf = (values) => values.reduce((sum, value) => sum + value) / values.length;
const drawn = (quantile) => upTo(100_000).map((index) => quantile((index + 0.5) / 100_000));

describe.each([
  ['latin-hypercube', 1000],
  ['sobol', 1024],
])('%s', (method, count) => {
  const columns = (seed) => {
    const sampler = SAMPLERS[method](count, seed);
    return upTo(MAX_DIMENSIONS).map((dimension) => upTo(count).map((index) => sampler(index, dimension)));
  };

  test.each([0, 1, 12345])('puts one sample in each slice of each input, and ties no two inputs (seed %i)', (seed) => {
    const all = columns(seed);
    for (const [index, column] of all.entries()) {
      expect(column.map((share) => Math.floor(share * count)).sort((a, b) => a - b)).toEqual(upTo(count));
      for (const other of all.slice(0, index))
        expect(Math.abs(12 * meanOf(column.map((share, i) => (share - 0.5) * (other[i] - 0.5))))).toBeLessThan(0.15);
    }
  });

  test('hangs on its seed alone', () => {
    expect(columns(3)).toEqual(columns(3));
    expect(columns(3)[0]).not.toEqual(columns(4)[0]);
  });

  test("gives the variance shares of Ishigami's function: 0.314, 0.442 and 0", () => {
    const sampler = SAMPLERS[method](16_384, 1);
    const summary = new Summary(3, 40);
    for (const index of upTo(16_384)) {
      const shares = upTo(3).map((dimension) => sampler(index, dimension));
      const [x, y, z] = shares.map((share) => Math.PI * (2 * share - 1));
      summary.add(Math.sin(x) * (1 + 0.1 * z ** 4) + 7 * Math.sin(y) ** 2, shares);
    }
    const first = (1 + (0.1 * Math.PI ** 4) / 5) ** 2 / 2;
    const second = 49 / 8;
    const whole = first + second + (0.08 * Math.PI ** 8) / 225;
    [first / whole, second / whole, 0].forEach((share, i) =>
      expect(Math.abs(summary.influences[i] - share)).toBeLessThan(0.02),
    );
  });
});

test.each([
  ['uniform', { min: 2, max: 8 }, 5, Math.sqrt(3)],
  ['triangular', { min: 1, mode: 2, max: 6 }, 3, Math.sqrt(21 / 18)],
  ['normal', { mean: 4, deviation: 2 }, 4, 2],
  ['log-normal', { mean: 30, deviation: 9 }, 30, 9],
  ['gumbel', { mean: 420, deviation: 126 }, 420, 126],
])('%s has its mean and its deviation', (name, parameters, mean, deviation) => {
  const { quantile, cdf } = DISTRIBUTIONS[name](parameters);
  const values = drawn(quantile);
  expect(meanOf(values) / mean).toBeCloseTo(1, 4);
  expect(Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2))) / deviation).toBeCloseTo(1, 3);
  for (const share of [0.001, 0.1, 0.5, 0.99]) expect(cdf(quantile(share))).toBeCloseTo(share, 6);
});

test("an office's fire load has the 80 % fractile of EN 1991-1-2, table E.4", () => {
  expect(DISTRIBUTIONS.gumbel({ mean: 420, deviation: 126 }).quantile(0.8)).toBeCloseTo(511, 0);
});

test('half a normal distribution has the mean √(2/π)', () => {
  expect(meanOf(drawn(truncated(DISTRIBUTIONS.normal({ mean: 0, deviation: 1 }), 0, 100)))).toBeCloseTo(
    Math.sqrt(2 / Math.PI),
    4,
  );
});

test("the bounds of a share solve Wilson's equation", () => {
  const { value, low, high } = shareOf(7, 50);
  for (const bound of [low, high])
    expect(Math.abs(value - bound) / Math.sqrt((bound * (1 - bound)) / 50)).toBeCloseTo(1.96, 3);
  expect(shareOf(0, 1000).high).toBeCloseTo(3.84 / 1003.84, 5);
});
