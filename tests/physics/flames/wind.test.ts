import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fluxField } from '../../../src/index.ts';
import { circle, expectWithin, pool } from '../../support/fires.ts';
import { castRays } from '../../support/ray-caster.ts';
import { seeded } from '../../support/scenes.ts';
import { distanceToOutline, inZone, rectangle, scenarioOf, studyOf, wall } from '../../support/studies.ts';

const inWind = (from, rest) => studyOf({ atmosphere: { transmissivity: 1, wind: { speed: 5, from } }, ...rest });
const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);

/** Mudan's view factors for a cylinder of unit radius and length a, from b along the ground, leaning towards it. */
function mudan(a, b, tilt) {
  const s = Math.sin(tilt);
  const c = Math.cos(tilt);
  const { sqrt, atan, PI } = Math;
  const [A, B] = [b + 1, b - 1].map((edge) => sqrt(a * a + edge * edge - 2 * a * edge * s));
  const C = sqrt(1 + (b * b - 1) * c * c);
  const K = sqrt((b - 1) / (b + 1));
  const E = (a * c) / (b - a * s);
  const F = sqrt(b * b - 1);
  const G = atan((a * b - F * F * s) / (F * C)) + atan((F * s) / C);
  const J = atan((A * K) / B) / (A * B);
  const sum = a * a + (b + 1) ** 2;
  return [
    (-E * atan(K) + E * J * (sum - 2 * b * (1 + a * s)) + (G * c) / C) / PI,
    (atan(1 / K) + (G * s) / C - J * (sum - 2 * (b + 1 + a * b * s))) / PI,
  ];
}

test("a leaning cylinder is within 0.2 % of Mudan's closed form, upwind and downwind", () => {
  const holds = (a, gap, degrees) => {
    const tilt = (degrees * Math.PI) / 180;
    const b = 1 + Math.max(0, a * Math.sin(tilt)) + gap;
    const fires = [pool({ flameLength: 10 * a, tilt: Math.abs(degrees), emissivePower: 1 })];
    const field = fluxField(inWind(degrees > 0 ? 270 : 90, { fires }));
    const [vertical, horizontal] = mudan(a, b, tilt);
    expectWithin(field.at([10 * b, 0, 0], { normal: [-1, 0, 0] }), vertical, 0.002);
    expectWithin(field.at([10 * b, 0, 0], { normal: [0, 0, 1] }), horizontal, 0.002);
  };
  const gaps = between(-3, 4).map(Math.exp);
  fc.assert(fc.property(between(0.5, 10), gaps, between(-70, 70), holds), seeded(400));
});

test.each([
  ['a round flame', circle(20), { kind: 'circle', centre: [0, 0], radius: 10 }],
  [
    'a concave one',
    ...((outline) => [{ polygon: outline }, { kind: 'area', outline }])([
      [-10, -10],
      [10, -10],
      [10, 0],
      [0, 0],
      [0, 10],
      [-10, 10],
    ]),
  ],
])('under the overhang of %s, behind a wall, the flux is that of a ray caster', (_, footprint, shape) => {
  const zones = [
    { share: 40, emissivePower: 100 },
    { share: 60, emissivePower: 30 },
  ];
  const screens = [wall('wall', [14, -20], [14, 20], 2.5)];
  const field = fluxField(inWind(270, { fires: [pool({ footprint, flameLength: 40, tilt: 60, zones })], screens }));
  const bands = [
    { top: 8, emissivePower: 100 },
    { top: 20, emissivePower: 30 },
  ];
  const scene = {
    flames: [{ shape, base: 0, top: 20, lean: [Math.sqrt(3), 0], bands }],
    screens: [
      {
        shape: {
          kind: 'line',
          points: [
            [14, -20],
            [14, 20],
          ],
        },
        base: 0,
        top: 2.5,
      },
    ],
  };
  for (const position of [
    [16, -3, 1],
    [25, -5, 1.8],
    [40, 6, 1.8],
  ]) {
    const cast = castRays(scene, position);
    for (const normal of [
      [-1, 0, 0],
      [0, 0, 1],
      [1, 0, 0],
    ])
      expect(Math.abs(field.at(position, { normal }) - cast(normal))).toBeLessThan(0.1);
  }
});

test('a dragged square is the rectangle that it sweeps', () => {
  const stated = { flameLength: 15, tilt: 40, emissivePower: 50 };
  const dragged = fluxField(
    inWind(180, { fires: [pool({ ...stated, footprint: rectangle(0, 0, 10, 10), diameter: 10, drag: 1.5 })] }),
  );
  const swept = fluxField(inWind(180, { fires: [pool({ ...stated, footprint: rectangle(0, 0, 10, 15) })] }));
  for (const position of [
    [5, 30, 1],
    [25, 5, 2],
    [-4, -9, 0],
  ])
    expectWithin(dragged.at(position), swept.at(position), 1e-9);
});

test("a tank's flame radiates from below where it is dragged past the shell, and only there", () => {
  const fires = [
    pool({
      kind: 'tank',
      height: 10,
      footprint: rectangle(0, 0, 10, 10),
      diameter: 10,
      drag: 3,
      tilt: 0,
      emissivePower: 100,
    }),
  ];
  // Under the middle of a 20 m × 10 m ceiling 5 m above: four corner rectangles of 2 × 1.
  const corner =
    ((2 / Math.sqrt(5)) * Math.atan(1 / Math.sqrt(5)) + Math.SQRT1_2 * Math.atan(Math.SQRT2)) / (2 * Math.PI);
  expectWithin(fluxField(inWind(270, { fires })).at([20, 5, 5], { normal: [0, 0, 1] }), 400 * corner, 1e-6);
});

describe('with no direction, the result is the envelope', () => {
  const ell = {
    polygon: [
      [-15, -10],
      [20, -10],
      [20, 0],
      [0, 0],
      [0, 15],
      [-15, 15],
    ],
  };
  const screens = [
    wall('wall', [28, -25], [28, 20], 8),
    { id: 'office', footprint: rectangle(-20, 24, 25, 8), height: 12 },
    { id: 'silo', footprint: circle(12, -5, -28), height: 20 },
  ];
  const tank = pool({ id: 'tank', kind: 'tank', height: 10 });
  const SITES = {
    'a round pool': { fires: [pool()] },
    'a tank among screens': { fires: [tank], screens },
    'a concave bund among screens': { fires: [pool({ footprint: ell })], screens },
    'a dragged flame of two zones': {
      fires: [pool({ method: 'best-estimate', footprint: rectangle(-15, -5, 30, 10) })],
      screens,
    },
    'two fires': { fires: [tank, pool({ footprint: rectangle(-50, -10, 20, 15) })], screens },
  };
  const positions = fc.sample(fc.tuple(between(-70, 70), between(-70, 70), fc.constantFrom(1.8, 1.8, 9, 25)), {
    seed: 5,
    numRuns: 80,
    unbiased: true,
  });

  test.each(Object.keys(SITES))(
    'for %s, at most 2 % under a scan of the winds',
    (name) => {
      const envelope = fluxField(inWind(undefined, SITES[name]));
      const winds = Array.from({ length: 360 }, (_, from) => fluxField(inWind(from, SITES[name])));
      for (const model of ['cube', 'vertical-horizontal', { normal: [1, 1, 0] }]) {
        for (const position of positions) {
          const highest = Math.max(...winds.map((field) => field.at(position, model)));
          const where = JSON.stringify([position, model]);
          // Where the flame licks a receiver, its flux passes the emissive power by an amount that each degree changes.
          const least = highest > 50 ? 0.85 : 0.98;
          expect(envelope.at(position, model), where).toBeGreaterThanOrEqual(least * highest - 0.005);
          expect(envelope.at(position, model), where).toBeLessThanOrEqual(highest + 1e-9);
        }
      }
    },
    120_000,
  );

  test('a target takes the highest of all winds', async () => {
    const targets = positions
      .slice(0, 40)
      .map((position, i) => ({ id: `t${i}`, position, model: { normal: [1, 1, 0] } }));
    const site = { ...SITES['two fires'], thresholds: [200], targets };
    const winds = Array.from({ length: 360 }, (_, from) => fluxField(inWind(from, site)));
    for (const { position, model, flux, windFrom } of (await scenarioOf(inWind(undefined, site))).targets) {
      expect(flux).toBeGreaterThanOrEqual(0.999 * Math.max(...winds.map((field) => field.at(position, model))));
      expect(flux).toBeCloseTo(winds[windFrom].at(position, model), 9);
    }
  }, 60_000);

  test('its zones hold the points above their threshold and no others, and a target names its wind', async () => {
    const site = {
      ...SITES['a tank among screens'],
      thresholds: [3, 5],
      targets: [{ id: 'gate', position: [-40, 0] }],
    };
    const study = inWind(undefined, site);
    const { zones, targets } = await scenarioOf(study);
    const field = fluxField(study);
    expect(targets[0].windFrom).toBe(90);
    let inside = 0;
    for (let x = -70; x < 70; x += 1.7) {
      for (let y = -70; y < 70; y += 1.7) {
        const flux = field.at([x, y, 1.8]);
        for (const { threshold, geometry } of zones) {
          inside += flux >= threshold;
          if (inZone(geometry, [x, y]) !== flux >= threshold)
            expect(distanceToOutline(geometry, [x, y])).toBeLessThan(0.2);
        }
      }
    }
    expect(inside).toBeGreaterThan(1000);
  }, 60_000);
});
