import { describe, expect, test } from 'vitest';
import { wallViewFactors } from '../../../src/physics/radiation/closed-forms.ts';
import { box, circle, flame, fluxAt, line, screen } from '../../support/scenes.ts';

const store = flame(box(0, 0, 10, 8), 5, 30);
const SOUTH = { normal: [0, -1, 0] };
/** On the axis of the store's north side, at ground level, the part of that side below a height. */
const northSide = (height, distance) => 60 * wallViewFactors({ width: 5, height, distance }).vertical;

// The slightest lean sends a flame through the general shading.
describe.each([
  ['upright', [0, 0]],
  ['general', [1e-15, 0]],
])('with the %s shading', (_, lean) => {
  const flux = (flames, screens, position, model = 'worst') =>
    fluxAt(
      { flames: flames.map((each) => ({ ...each, lean })), screens: screens.map((each) => ({ ...each, lean })) },
      position,
      model,
    );

  test('a wall on a face hides it, to the millimetre; a wall buried in the flame hides nothing', () => {
    const behindWall = (y, height) => flux([store], [screen(line([0, y], [10, y]), height)], [5, 14, 0], SOUTH);
    expect(behindWall(8, 5)).toBe(0);
    expect(behindWall(8, 3)).toBeCloseTo(northSide(5, 6) - northSide(3, 6), 10);
    expect(behindWall(7.9993, 6)).toBeLessThan(0.002);
    expect(behindWall(7.99, 6)).toBeCloseTo(northSide(5, 6), 10);
  });

  test('a building with the footprint of the flame leaves what rises above it', () => {
    expect(flux([store], [screen(store.shape, 3)], [5, 14, 0], SOUTH)).toBeCloseTo(
      northSide(5, 6) - northSide(3, 6),
      10,
    );
  });

  test('two walls that overlap are not subtracted twice', () => {
    const walls = [screen(line([0, 8], [7, 8]), 3), screen(line([3, 8], [10, 8]), 3)];
    expect(flux([store], walls, [5, 14, 0], SOUTH)).toBeCloseTo(northSide(5, 6) - northSide(3, 6), 10);
  });

  test('a flame stated twice counts once, by the brighter', () => {
    expect(flux([store, store], [], [5, 14, 0], SOUTH)).toBeCloseTo(northSide(5, 6), 10);
    expect(flux([store, flame(store.shape, 5, 60)], [], [5, 14, 0], SOUTH)).toBeCloseTo(2 * northSide(5, 6), 10);
  });

  test('a line radiates from both faces, and once where it doubles back', () => {
    const front = flame(line([0, 8], [10, 8], [4, 8]), 5, 30);
    expect(flux([front], [], [5, 14, 0], SOUTH)).toBeCloseTo(northSide(5, 6), 10);
    expect(flux([front], [], [5, 2, 0], { normal: [0, 1, 0] })).toBeCloseTo(northSide(5, 6), 10);
  });

  test('a round flame is hidden by a shell, a wider ring or a square that just touches it', () => {
    const pool = flame(circle(0, 0, 10), 5, 100);
    for (const shape of [circle(0, 0, 10), circle(0, 0, 10.002), circle(1, 0, 11), box(-10, -10, 20, 20)]) {
      for (const distance of [12.5, 20, 90])
        expect(flux([pool], [screen(shape, 5.5)], [-distance, 1, 1.8])).toBeLessThan(1e-9);
    }
  });

  test('a tank just inside a round flame hides none of it', () => {
    const pool = flame(circle(0, 0, 10), 5, 100);
    expect(flux([pool], [screen(circle(0, 0, 9.995), 5)], [25, 3, 1.8])).toBeCloseTo(flux([pool], [], [25, 3, 1.8]), 9);
  });

  test('a receiver gets the emissive power in a flame, and nothing in a building, even one in the flame', () => {
    expect(flux([store], [], [5, 4, 1], 'cube')).toBe(30);
    expect(flux([store], [screen(box(0, 20, 10, 5), 4)], [5, 22, 0])).toBe(0);
    expect(flux([store], [screen(circle(5, 4, 2), 4)], [5, 4, 1])).toBe(0);
  });

  test("a receiver on a building's front is lit; on its back, or on a roof above the flame's top, it is not", () => {
    const building = [screen(box(0, 14, 10, 5), 6)];
    expect(flux([store], building, [5, 14, 0], SOUTH)).toBeCloseTo(northSide(5, 6), 4);
    expect(flux([store], building, [5, 19, 1])).toBe(0);
    expect(flux([store], building, [10, 19, 1])).toBeLessThan(1e-5);
    expect(flux([store], building, [5, 17, 6])).toBe(0);
  });

  test('the underside of a raised flame hides and does not emit', () => {
    expect(flux([flame(box(0, 0, 10, 8), 9, 30, 4), flame(box(4, 3, 2, 2), 20, 30, 15)], [], [5, 4, 1])).toBe(0);
  });
});

test('beside a flame the cube gives up to √1.5 times the emissive power, and the worst surface that power', () => {
  const wall = { flames: [flame(line([0, -1e4], [0, 1e4]), 2e4, 1)] };
  expect(fluxAt(wall, [0.01, 0, 1e4], 'cube')).toBeCloseTo(Math.sqrt(1.5), 4);
  expect(fluxAt(wall, [0.01, 0, 1e4], 'worst')).toBeCloseTo(1, 4);
});

test('between two fires, the worst surface faces the stronger, not their sum', () => {
  const near = flame(line([-6, -1], [-6, 1]), 2, 100);
  const far = flame(line([6, -1], [6, 1]), 2, 99);
  for (const model of ['worst', 'vertical-horizontal']) {
    const alone = fluxAt({ flames: [near] }, [0, 0, 1], { normal: [-1, 0, 0] });
    const flux = fluxAt({ flames: [far, near] }, [0, 0, 1], model);
    expect(flux).toBeGreaterThanOrEqual(alone - 1e-9);
    expect(flux).toBeLessThan(alone * 1.01);
  }
});
