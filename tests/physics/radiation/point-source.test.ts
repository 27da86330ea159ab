import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fluxField, parseStudy, runStudy } from '../../../src/index.ts';
import { holds } from '../../support/scenes.ts';
import { fire, read, rectangle, studyOf } from '../../support/studies.ts';

/** Heskestad's flame for 2 MW on a disc of 2 m, and 600 kW over its sides and top. */
const HEIGHT = 0.235 * 2000 ** 0.4 - 1.02 * 2;
const EMITTED = 600 / (2 * Math.PI * HEIGHT + Math.PI);
const MODELS = ['worst', 'cube', 'vertical-horizontal', { normal: [-1, 0.3, 0.2] }];
const point = (rest) => ({
  id: 'p',
  kind: 'point',
  footprint: { circle: { x: 0, y: 0, diameter: 2 } },
  power: 2000,
  radiativeFraction: 0.3,
  sourceHeight: 1.5,
  ...rest,
});
const siteOf = (fires, rest) => studyOf({ atmosphere: { transmissivity: 1 }, fires, ...rest });

test('a target on a point source gets the emissive power of its flame', async () => {
  const { scenarios, warnings } = await runStudy(
    parseStudy(read('tests/fixtures/verdicts/target-on-point-source.yaml')),
  );
  expect(scenarios[0].targets[0].flux).toBeCloseTo(EMITTED, 9);
  expect(warnings.map(({ code }) => code)).toContain('inside-flame');
});

test('so does a receiver anywhere in the flame, whichever way it faces', () => {
  const field = fluxField(siteOf([point()]));
  for (const model of MODELS) {
    expect(field.at([0.9, 0, 0.1], model)).toBeCloseTo(EMITTED, 9);
    expect(field.at([0, 0, 2.8], model)).toBeCloseTo(EMITTED, 9);
  }
});

test('outside the flame the flux is Qr / (4π r²), up to that power', () => {
  const field = fluxField(siteOf([point()]));
  for (const distance of [1.01, 1.2, 1.4, 3, 20]) {
    const expected = Math.min(EMITTED, 600 / (4 * Math.PI * distance ** 2));
    expect(field.at([distance, 0, 1.5], 'worst') / expected).toBeCloseTo(1, 3);
    expect(field.at([distance, 0, 1.5], { normal: [-1, Math.sqrt(3), 0] }) / expected).toBeCloseTo(0.5, 3);
  }
});

test('no receiver gets more, however near one source or several, in their flames or above them', () => {
  const fields = [1.5, 6].map((sourceHeight) => {
    const twin = point({ id: 'q', sourceHeight, footprint: { circle: { x: 0, y: 2.1, diameter: 2 } } });
    return { sourceHeight, field: fluxField(siteOf([point({ sourceHeight }), twin])) };
  });
  const offset = fc
    .tuple(fc.integer({ min: -100, max: 100 }), fc.integer({ min: -7, max: -2 }))
    .map(([digits, exponent]) => 1.5 * digits * 10 ** exponent);
  holds(500, fc.constantFrom(...fields), offset, offset, offset, ({ field, sourceHeight }, x, y, z) => {
    for (const model of MODELS) expect(field.at([x, y, sourceHeight + z], model)).toBeLessThan(EMITTED + 1e-9);
  });
});

test('before a solid flame, it adds nothing past the brighter of the two, and takes nothing away', async () => {
  const wall = fire('wall', rectangle(-3, -50, 1.9, 100), 50, 30);
  const targets = [{ id: 't', position: [1.2, 0, 1.5], model: 'worst' }];
  const [target] = (await runStudy(siteOf([point(), wall], { targets, thresholds: [20] }))).scenarios[0].targets;
  expect(target.flux).toBeCloseTo(30, 9);
  expect(target.shares[0].flux + target.shares[1].flux).toBeCloseTo(30, 6);
  const cube = (fires) => fluxField(siteOf(fires)).at([-1.09, 3, 20], 'cube');
  expect(cube([wall])).toBeGreaterThan(35);
  expect(cube([point(), wall])).toBeCloseTo(cube([wall]), 6);
});

test('a zone covers the whole flame, and there is none above its emissive power', async () => {
  const trench = point({ footprint: rectangle(0, 0, 60, 2), power: 60_000, flameHeight: 4 });
  // 18 MW over 616 m² is 29.2 kW/m², and the point alone gives 20 kW/m² up to 8.5 m.
  const { zones } = (await runStudy(siteOf([trench], { thresholds: [20, 30] }))).scenarios[0];
  const radius = Math.sqrt(18_000 / (4 * Math.PI * 20));
  expect(zones[0].area / (Math.PI * radius ** 2 + 2 * (60 - 2 * radius))).toBeCloseTo(1, 1);
  expect(zones[1].area).toBe(0);
});
