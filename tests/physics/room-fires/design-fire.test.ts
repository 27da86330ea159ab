import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TraceRecorder } from '../../../src/core/trace/recorder.ts';
import { designFire } from '../../../src/physics/room-fires/design-fire.ts';
import { at, expectNear, parametric, ran } from '../../support/compartments.ts';
import { holds } from '../../support/scenes.ts';

const within = (min, max) => fc.integer({ min, max });

function energyOf(heatReleaseRate, from, to) {
  let sum = 0;
  for (let i = 0.5; i < 4000; i++) sum += heatReleaseRate(from + ((to - from) * i) / 4000);
  return (sum * (to - from)) / 4000 / 1000;
}

test('a design fire releases its load within 0.1 %, and 70 % of it before it decays', () => {
  const controls = new Set();
  const fuelled = fc.record({
    load: within(1, 3000),
    area: within(1, 2000),
    heatReleaseDensity: within(50, 2000),
    growthTime: within(30, 900),
    ventilationLimit: within(200, 200_000),
  });
  holds(300, fuelled, (stated) => {
    const { at: heatReleaseRate, knots, control } = designFire(stated, new TraceRecorder());
    const load = stated.load * stated.area;
    controls.add(control);
    expectNear(
      [energyOf(heatReleaseRate, 0, 1.2 * knots[2]) / load, energyOf(heatReleaseRate, 0, knots[1]) / load],
      [1, 0.7],
      0.001,
    );
  });
  expect([...controls].sort()).toEqual(['fuel', 'load', 'ventilation']);
});

test('it reaches 1 MW at tα, and stops at what the fuel or the openings allow', async () => {
  const [airy, close] = await Promise.all([36, 7.2].map((area) => ran(parametric(area, { growth: 'fast' }))));
  expect(at(airy.time, airy.heatRelease, 150)).toBeCloseTo(1000, 6);
  expect(airy.fires[0]).toMatchObject({ control: 'fuel', peakPower: 25_000 });
  expect(close.fires[0]).toMatchObject({ control: 'ventilation', peakPower: expect.closeTo(1400 * 7.2, 6) });
});

test('a stated curve starts when it is lit, and its last power is held with a warning', async () => {
  const fires = [
    {
      start: '1 min',
      area: 1,
      heatRelease: [
        [0, 100],
        ['2 min', '1 MW'],
      ],
    },
  ];
  const { time, heatRelease, codes } = await ran({
    model: 'localised',
    rooms: [{ id: 'room', length: 10, width: 10, height: 3 }],
    fires,
  });
  expect([50, 60, 120, 3600].map((seconds) => at(time, heatRelease, seconds))).toEqual([0, 100, 550, 1000]);
  expect(codes).toEqual(['curve-held']);
});
