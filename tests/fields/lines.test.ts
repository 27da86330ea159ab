import { expect, test } from 'vitest';
import { fluxField, runStudy } from '../../src/index.ts';
import { distanceToOutline, fire, inZone, rectangle, scenarioOf, studyOf, wall } from '../support/studies.ts';

const screens = [wall('wall', [-5, 11], [15, 11], 3)];

test('a profile follows the flux, through the drop behind a wall', async () => {
  const study = studyOf({ screens, profiles: [{ id: 'path', from: [3, 9], to: [3, 49] }] });
  const { distance, flux } = (await runStudy(study)).scenarios[0].profiles.find(({ id }) => id === 'path');
  const field = fluxField(study);
  expect([distance[0], distance.at(-1)]).toEqual([0, 40]);
  for (let at = 0.13; at < 40; at += 0.25) {
    const next = distance.findIndex((each) => each > at);
    const drawn =
      flux[next - 1] +
      ((flux[next] - flux[next - 1]) * (at - distance[next - 1])) / (distance[next] - distance[next - 1]);
    const exact = field.at([3, 9 + at, 1.8]);
    expect(Math.abs(drawn - exact)).toBeLessThan(0.005 * exact + 0.05);
  }
});

test('a section holds the points of its plane that reach each threshold, up to the top of the zone', async () => {
  const study = studyOf({ screens, sections: [{ id: 'cut', from: [3, -20], to: [3, 30], model: 'worst' }] });
  const [{ zones }] = (await runStudy(study)).scenarios[0].sections;
  const field = fluxField(study);
  for (let along = 0.3; along < 50; along += 1.1) {
    for (let z = 0.2; z < 30; z += 0.9) {
      const flux = field.at([3, along - 20, z], 'worst');
      const wrong = zones.filter(({ threshold, geometry }) => inZone(geometry, [along, z]) !== flux >= threshold);
      for (const { geometry } of wrong) expect(distanceToOutline(geometry, [along, z])).toBeLessThan(0.2);
    }
  }
});

test('the default section is on the axis that faces the hottest part of the boundary', async () => {
  const { sections } = await scenarioOf({ sections: undefined, site: { boundary: rectangle(-4, -50, 100, 100) } });
  expect(sections).toMatchObject([{ fire: 'store', side: 4 }]);
});

test('the default section of a raised flame is long enough for its zones', async () => {
  const { sections } = await scenarioOf({
    sections: undefined,
    fires: [fire('flare', rectangle(0, 0, 4, 4), 4, 150, { base: 40 })],
  });
  const [{ from, to, zones }] = sections;
  const along = zones[0].geometry.coordinates.flat(2).map(([distance]) => distance);
  expect(Math.min(...along)).toBeGreaterThan(0.1);
  expect(Math.max(...along)).toBeLessThan(Math.hypot(to[0] - from[0], to[1] - from[1]) - 0.1);
});

test('sides follow the vertices in either winding, and a line has its right-hand side first', async () => {
  const bearings = async (footprint) =>
    (await scenarioOf({ fires: [fire('f', footprint)], thresholds: [8] })).profiles.map(
      ({ from, to }) => `${from} ${to.map((end, axis) => Math.sign(end - from[axis]))}`,
    );
  expect(await bearings(rectangle(0, 0, 4, 2))).toEqual(['2,0 0,-1', '4,1 1,0', '2,2 0,1', '0,1 -1,0']);
  expect(await bearings(rectangle(0, 0, 4, 2, 90))).toEqual(['0,2 1,0', '-1,4 0,1', '-2,2 -1,0', '-1,0 0,-1']);
  expect(
    await bearings({
      polygon: [
        [0, 0],
        [0, 2],
        [4, 2],
        [4, 0],
      ],
    }),
  ).toEqual(['0,1 -1,0', '2,2 0,1', '4,1 1,0', '2,0 0,-1']);
  expect(await bearings({ circle: { x: 0, y: 0, diameter: 2 } })).toEqual([
    '0,-1 0,-1',
    '1,0 1,0',
    '0,1 0,1',
    '-1,0 -1,0',
  ]);
  expect(
    await bearings({
      line: [
        [0, 0],
        [4, 0],
        [4, 2],
      ],
    }),
  ).toEqual(['2,0 0,-1', '2,0 0,1', '4,1 1,0', '4,1 -1,0']);
});
