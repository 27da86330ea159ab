import { appendFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { RadiationField } from '../../src/physics/radiation/field.ts';
import { receiverFor } from '../../src/physics/radiation/receivers.ts';

/** BRASIER_SEED and BRASIER_EFFORT try other scenes, and more of them. */
export function seeded(runs) {
  // So `npm run seeds` learns which tests to run again.
  const { testPath, currentTestName } = expect.getState();
  if (process.env.BRASIER_SEED_LOG)
    appendFileSync(process.env.BRASIER_SEED_LOG, `${JSON.stringify({ file: testPath, name: currentTestName })}\n`);
  const numRuns = Math.ceil(runs * Number(process.env.BRASIER_EFFORT ?? 1));
  return { seed: Number(process.env.BRASIER_SEED ?? 1), numRuns, endOnFailure: true };
}

export const holds = (runs, ...property) => fc.assert(fc.property(...property), seeded(runs));

export const box = (x, y, length, width) => ({
  kind: 'area',
  outline: [
    [x, y],
    [x + length, y],
    [x + length, y + width],
    [x, y + width],
  ],
});
export const circle = (x, y, radius) => ({ kind: 'circle', centre: [x, y], radius });
export const line = (...points) => ({ kind: 'line', points });
export const screen = (shape, top, base = 0) => ({ shape, base, top });
export const flame = (shape, top, emissivePower = 1, base = 0) => ({
  shape,
  base,
  top,
  bands: [{ top, emissivePower }],
  transmissivity: () => 1,
});

export function fluxAt(scene, position, model, angle = 0) {
  return new RadiationField({ screens: [], ...scene }).flux(...position, receiverFor(model, angle));
}

// Whole metres on a small plot, so that solids often overlap, cross and lie flush.
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
export const real = (min, max) => whole(0, 1e6).map((n) => min + ((max - min) * (n + 0.37)) / (1e6 + 1));
const corner = fc.tuple(whole(-7, 5), whole(-7, 5));

export const boxes = fc
  .tuple(corner, whole(1, 7), whole(1, 7))
  .map(([[x, y], length, width]) => box(x, y, length, width));
const circles = fc.tuple(corner, whole(1, 4)).map(([[x, y], radius]) => circle(x, y, radius));
const stars = fc
  .tuple(corner, fc.array(real(1, 6), { minLength: 5, maxLength: 9 }), fc.constantFrom(1, -1))
  .map(([[x, y], radii, winding]) => ({
    kind: 'area',
    outline: radii.map((radius, i) => {
      const angle = (winding * 2 * Math.PI * i) / radii.length;
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    }),
  }));
const yards = corner.map(([x, y]) => ({ ...box(x, y, 7, 6), holes: [box(x + 1, y + 1, 4, 4).outline.toReversed()] }));
export const straightLines = fc
  .tuple(corner, whole(1, 9), fc.constantFrom([1, 0], [0, 1], [1, 1], [-1, 0.5]))
  .map(([[x, y], length, [dx, dy]]) => line([x, y], [x + length * dx, y + length * dy]));
const bentLines = fc
  .uniqueArray(corner, { minLength: 2, maxLength: 4, selector: String })
  .map((points) => line(...points));

const flatSided = fc.oneof(boxes, boxes, stars, yards, straightLines, bentLines);
export const anyShape = fc.oneof({ arbitrary: flatSided, weight: 3 }, circles);

const bases = fc.constantFrom(0, 0, 0, 0, 0, 2, 3);
const leans = fc.oneof({ arbitrary: fc.constant([0, 0]), weight: 4 }, fc.tuple(real(-1, 1), real(-1, 1)));

export const screensOf = (shapes) =>
  fc.tuple(shapes, bases, whole(1, 6)).map(([shape, base, height]) => screen(shape, base + height, base));

export const flamesOf = (shapes) =>
  fc
    .tuple(shapes, bases, whole(2, 9), whole(2, 10), leans, fc.boolean())
    .map(([shape, base, height, tens, lean, isBanded]) => {
      const top = base + height;
      const smoke = isBanded ? [{ top, emissivePower: 15 }] : [];
      const bands = [{ top: isBanded ? base + 1.5 : top, emissivePower: 10 * tens }, ...smoke];
      return { ...flame(shape, top, 0, base), lean, bands };
    });

export const scenesOf = (shapes) =>
  fc.record({
    flames: fc.array(flamesOf(shapes), { minLength: 1, maxLength: 3 }),
    screens: fc.array(screensOf(shapes), { maxLength: 4 }),
  });

export const positions = fc.tuple(real(-14, 14), real(-14, 14), fc.oneof(real(0, 2), real(0, 13), fc.constant(0)));
export const normals = fc.tuple(real(-1, 1), real(-1, 1), real(-1, 1)).map((n) => n.map((c) => c / Math.hypot(...n)));
export const models = fc.oneof(
  fc.constantFrom('cube', 'vertical-horizontal', 'worst'),
  normals.map((normal) => ({ normal })),
);
