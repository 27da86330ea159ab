import { describe, expect, test } from 'vitest';
import { cylinderViewFactors, pointSourceFlux, rectangleViewFactor, wallViewFactors } from '../../../src/index.ts';
import { box, circle, flame, fluxAt, holds, line, real } from '../../support/scenes.ts';

const WEST = { normal: [-1, 0, 0] };
const UP = { normal: [0, 0, 1] };
const error = (value, expected) => Math.abs(value / expected - 1);

describe('the closed forms', () => {
  test('reach their known limits', () => {
    // An endless cylinder: R / 2x upright, asin(R / x) / π level. An endless quarter plane: 1/4 for both.
    const tall = cylinderViewFactors({ diameter: 2, height: 1e7, distance: 4 });
    expect(tall.vertical).toBeCloseTo(1 / 8, 6);
    expect(tall.horizontal).toBeCloseTo(Math.asin(1 / 4) / Math.PI, 6);
    const wide = wallViewFactors({ width: 1e8, height: 1e8, distance: 1 });
    expect(wide.vertical).toBeCloseTo(0.25, 6);
    expect(wide.horizontal).toBeCloseTo(0.25, 6);
  });

  test('spread a point source over a sphere', () => {
    expect(pointSourceFlux({ radiatedPower: 400 * Math.PI, distance: 10 })).toBeCloseTo(1, 12);
    expect(pointSourceFlux({ radiatedPower: 400 * Math.PI, distance: 10, angle: 60 })).toBeCloseTo(0.5, 12);
    expect(pointSourceFlux({ radiatedPower: 400 * Math.PI, distance: 10, angle: 120 })).toBe(0);
  });

  test('refuse what they do not cover', () => {
    expect(() => cylinderViewFactors({ diameter: 10, height: 5, distance: 4 })).toThrow(/radius, 5, got 4/);
    expect(() => wallViewFactors({ width: NaN, height: 5, distance: 4 })).toThrow(/width/);
    expect(() => rectangleViewFactor({ width: 9, height: 9, distance: 1, normal: [-1, 0, 1] })).toThrow(/cut/);
  });
});

describe('the kernel', () => {
  test('gives a wall its closed forms, eq. 13 and 14', () => {
    holds(200, real(0.1, 80), real(0.1, 40), real(0.01, 200), (width, height, distance) => {
      const scene = { flames: [flame(line([0, 0], [0, width]), height)] };
      const { vertical, horizontal } = wallViewFactors({ width, height, distance });
      expect(fluxAt(scene, [distance, 0, 0], WEST)).toBeCloseTo(vertical, 13);
      expect(fluxAt(scene, [distance, 0, 0], UP)).toBeCloseTo(horizontal, 13);
    });
  });

  test('gives a rectangle its general closed form', () => {
    holds(200, real(1, 30), real(1, 30), real(1, 50), real(0, 2), real(0, 2), (width, height, distance, i, j) => {
      const flux = fluxAt({ flames: [flame(box(-3, 0, 3, width), height)] }, [distance, 0, 0], { normal: [-1, i, j] });
      expect(flux).toBeCloseTo(rectangleViewFactor({ width, height, distance, normal: [i, j, 1] }), 13);
    });
  });

  test('gives a cylinder its closed forms, eq. 11 and 12, within 0.1 % from a millimetre to 300 radii', () => {
    for (const height of [0.2, 2, 10, 30, 400]) {
      for (let gap = 0.001; gap < 3000; gap *= 1.3) {
        const scene = { flames: [flame(circle(0, 0, 10), height)] };
        const { vertical, horizontal } = cylinderViewFactors({ diameter: 20, height, distance: 10 + gap });
        expect(error(fluxAt(scene, [10 + gap, 0, 0], WEST), vertical)).toBeLessThan(1e-3);
        expect(error(fluxAt(scene, [10 + gap, 0, 0], UP), horizontal)).toBeLessThan(1e-3);
      }
    }
  });

  test('gives a raised cylinder the difference of two, and a disc R² / (R² + h²)', () => {
    const raised = { flames: [flame(circle(0, 0, 10), 35, 1, 15)] };
    for (const distance of [10.05, 11, 14, 25, 80, 400]) {
      const upTo = (height) => cylinderViewFactors({ diameter: 20, height, distance }).vertical;
      expect(error(fluxAt(raised, [distance, 0, 0], WEST), upTo(35) - upTo(15))).toBeLessThan(1e-3);
      const above = fluxAt(raised, [0, 0, 35 + distance], { normal: [0, 0, -1] });
      expect(error(above, 100 / (100 + distance ** 2))).toBeLessThan(1e-3);
    }
  });

  test('tends to a point source far from a cube, of which one face in six is seen', () => {
    const flux = fluxAt({ flames: [flame(box(-1, -0.5, 1, 1), 1, 50)] }, [500, 0, 0.5], WEST);
    // A flat face sends four times its mean intensity along its normal.
    expect(error(flux, pointSourceFlux({ radiatedPower: 4 * 50, distance: 500 }))).toBeLessThan(1e-5);
  });
});
