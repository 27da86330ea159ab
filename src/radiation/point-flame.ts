import type { Point } from '../geometry/point.ts';
import { rectangle } from '../geometry/shape.ts';
import type { Flame } from './scene.ts';

/** In m: too small to matter, and still well above rounding in coordinates of millions. */
const SIDE = 2 ** -13;

/** A point that sends a power, in kW, evenly in all directions: a speck of a cube, so that it is shaded like any flame. */
export function pointFlame(
  [x, y]: Point,
  level: number,
  radiatedPower: number,
  transmissivity: Flame['transmissivity'],
): Flame {
  const top = level + SIDE / 2;
  return {
    shape: rectangle([x - SIDE / 2, y - SIDE / 2], SIDE, SIDE, 0),
    base: top - SIDE,
    top,
    bands: [{ top, emissivePower: radiatedPower / (6 * SIDE * SIDE) }],
    transmissivity,
    isPoint: true,
    radiatesBelow: true,
  };
}

/** A cube looks larger from a corner than from a face; this evens it out, to the mean of a quarter of its surface. */
export function evennessTowards(x: number, y: number, z: number): number {
  return (1.5 * Math.sqrt(x * x + y * y + z * z)) / (Math.abs(x) + Math.abs(y) + Math.abs(z));
}
