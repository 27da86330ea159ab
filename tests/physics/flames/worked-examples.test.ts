import { describe, expect, test } from 'vitest';
import { fluxField, runStudy } from '../../../src/index.ts';
import { circle, expectWithin, pool, traced } from '../../support/fires.ts';
import { rectangle, studyOf } from '../../support/studies.ts';

test('the benzene pool of the Yellow Book, example 6.6.3', async () => {
  const study = studyOf({
    atmosphere: { transmissivity: 0.71474, wind: { speed: 5, from: 270 } },
    thresholds: [5],
    fires: [pool({ fuel: 'benzene', method: 'yellow-book', footprint: circle(42.445), heatOfCombustion: 40.15 })],
    targets: [{ id: 'target', position: [100, 0, 0], model: 'vertical-horizontal' }],
  });
  const [{ fires, targets }] = (await runStudy(study)).scenarios;
  expectWithin(fires[0].flameLength, 46.7725, 0.001);
  expectWithin(fires[0].tilt, 50.8286, 0.001);
  expectWithin(traced(fires[0], 'grossEmissivePower').value, 252.4, 0.001);
  expectWithin(fires[0].emissivePower, 66.48, 0.001);
  expectWithin(targets[0].flux, 4.581, 0.003);
  expect(targets[0].windFrom).toBe(270);
});

describe('NUREG-1805', () => {
  const FOOT = 0.3048;
  const discOf = (area) => circle(Math.sqrt((4 * area) / Math.PI));
  const fluxOf = (fire, position, model) => fluxField(studyOf({ fires: [fire] })).at(position, model);
  const facing = { normal: [-1, 0, 0] };

  test.each([
    ['lube oil', 9 * FOOT ** 2, [(10 + Math.sqrt(9 / Math.PI)) * FOOT, 0, 0], 'vertical-horizontal', 3.05],
    ['JP-4', 0.84, [3.56509, 0, 0], 'vertical-horizontal', 3.87389],
    ['JP-5', 0.89, [3.58026, 0, 2.4384], facing, 4.77736],
  ])('a solid flame of %s', (fuel, area, position, model, expected) => {
    expectWithin(
      fluxOf(pool({ fuel, method: 'nureg-1805', footprint: discOf(area) }), position, model),
      expected,
      0.003,
    );
  });

  const pointFlux = (sourceHeight, x) => {
    const footprint = rectangle(-0.15, -0.15, 0.3, 0.3);
    const fire = { id: 'burner', kind: 'point', footprint, power: 100, radiativeFraction: 0.35, sourceHeight };
    return fluxField(studyOf({ atmosphere: { transmissivity: 1 }, fires: [fire] })).at([x, 0, 0], facing);
  };

  test('its point source', () => {
    expectWithin(pointFlux(0, 0.66926), 6.21831, 0.001);
  });

  test.each([
    [0.5, 6.01],
    [0.75, 3.65],
    [1, 2.33],
  ])("NIST's point source at a third of the flame, from %d m", (x, expected) => {
    // D (3.7 Q*^0.4 − 1.02), the form that its figures follow.
    const flameHeight = 1.072;
    expectWithin(pointFlux(flameHeight / 3, x), expected, 0.005);
  });
});
