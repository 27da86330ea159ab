import type { Point } from '../../core/geometry/point.ts';
import { rectangle } from '../../core/geometry/shape.ts';
import type { Flame, FlameBody } from './scene.ts';

/** In m: too small to matter, and still well above rounding in coordinates of millions. */
const SIDE = 2 ** -13;

/**
 * A point source, which radiates a power in kW evenly in all directions. It is a tiny cube, so that it is shaded like
 * any flame.
 */
export function pointFlame(
  [x, y]: Point,
  level: number,
  radiatedPower: number,
  body: FlameBody,
  transmissivity: Flame['transmissivity'],
): Flame {
  const top = level + SIDE / 2;
  return {
    shape: rectangle([x - SIDE / 2, y - SIDE / 2], SIDE, SIDE, 0),
    base: top - SIDE,
    top,
    bands: [{ top, emissivePower: radiatedPower / (6 * SIDE * SIDE) }],
    transmissivity,
    body,
    radiatesBelow: true,
  };
}

/**
 * What to multiply the tiny cube's flux by, at a receiver from which it lies at x, y, z. Qr / (4π r²) has no bound, so
 * it is held to the emissive power of the flame. Both powers are in kW/m².
 */
export function pointFactor(cubePower: number, bodyPower: number, x: number, y: number, z: number): number {
  const facing = (cubePower * 6 * SIDE * SIDE) / (4 * Math.PI * (x * x + y * y + z * z));
  return evennessTowards(x, y, z) * (facing > bodyPower ? bodyPower / facing : 1);
}

/** A cube looks larger from a corner than from a face; this evens it out, to the mean of a quarter of its surface. */
function evennessTowards(x: number, y: number, z: number): number {
  return (1.5 * Math.sqrt(x * x + y * y + z * z)) / (Math.abs(x) + Math.abs(y) + Math.abs(z));
}
