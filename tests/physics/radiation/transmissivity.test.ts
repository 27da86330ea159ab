import { expect, test } from 'vitest';
import { absoluteHumidityOf, transmissivityOf } from '../../../src/physics/radiation/transmissivity.ts';
import { holds, real } from '../../support/scenes.ts';

const air = { temperature: 15, relativeHumidity: 70 };

test("Wayne's and Bagster's laws give their reference values", () => {
  const wayne = { 10: 0.8616, 20: 0.8191, 50: 0.7567, 100: 0.7047, 200: 0.6487 };
  for (const [distance, value] of Object.entries(wayne))
    expect(transmissivityOf('wayne', air)(+distance)).toBeCloseTo(value, 4);
  expect(transmissivityOf('bagster', air)(10)).toBeCloseTo(0.867, 3);
  expect(transmissivityOf('bagster', air)(100)).toBeCloseTo(0.705, 3);
});

test("Brzustowski's and Lannoy's laws follow eq. 9 and 10", () => {
  expect(transmissivityOf('brzustowski', { ...air, relativeHumidity: 30.5 })(100)).toBeCloseTo(0.79, 12);
  expect(transmissivityOf('brzustowski', air)(25)).toBeCloseTo(0.79 * 4 ** (1 / 16) * (30.5 / 70) ** (1 / 16), 12);
  expect(transmissivityOf('lannoy', { ...air, absoluteHumidity: 5 })(1000)).toBeCloseTo(0.33 + 0.67 / Math.E, 12);
});

test('air at 15 °C and 70 % holds 7.4 g of water per kg, as 70 % of 1,705 Pa gives', () => {
  expect(Math.abs(absoluteHumidityOf(air) - 7.41)).toBeLessThan(0.06);
});

test('every law stays between 0 and 1 and never rises with the distance, down to nought', () => {
  holds(300, real(-50, 60), real(0.1, 100), (temperature, relativeHumidity) => {
    for (const law of ['brzustowski', 'lannoy', 'bagster', 'wayne']) {
      const values = [0, 1e-7, 1e-3, 0.5, 10, 300, 1e5].map(transmissivityOf(law, { temperature, relativeHumidity }));
      values.forEach((value, i) => expect(value >= 0 && value <= (values[i - 1] ?? 1)).toBe(true));
    }
  });
});
