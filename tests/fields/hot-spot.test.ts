import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HotSpotSearch } from '../../src/features/assessment/model/hot-spot-search.ts';
import { Receptors } from '../../src/features/assessment/model/receptors.ts';
import { fluxField, runStudy } from '../../src/index.ts';
import { resolveStudy } from '../../src/study/resolve.ts';
import { holds, real } from '../support/scenes.ts';
import { fire, rectangle, studyOf, wall } from '../support/studies.ts';

const steps = (from, to, count) => Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
const scan = (study, xs, ys, zs) => {
  const field = fluxField(study);
  let most = 0;
  for (const x of xs) for (const y of ys) for (const z of zs) most = Math.max(most, field.at([x, y, z]));
  return most;
};

test('a beam through a 1 m gap is caught on a long boundary and on a long building', async () => {
  const common = {
    fires: [fire('store', rectangle(0, 0, 60, 10), 6, 40)],
    site: { boundary: rectangle(-500, -500, 1300, 511.5) },
    requirements: [
      { under: 5, at: 'off-site' },
      { under: 5, at: 'terrace' },
    ],
    surroundings: [
      { id: 'terrace', kind: 'dwelling', footprint: rectangle(-400, 11.5, 900, 8), height: 5, model: 'cube' },
    ],
  };
  const closed = await runStudy(studyOf({ ...common, screens: [wall('whole', [-60, 11], [120, 11], 7)] }));
  expect(closed.verdicts.map(({ status }) => status)).toEqual(['met', 'met']);

  const study = studyOf({
    ...common,
    screens: [wall('a', [-60, 11], [37.3, 11], 7), wall('b', [38.3, 11], [120, 11], 7)],
  });
  const { verdicts } = await runStudy(study);
  expect(verdicts.map(({ status }) => status)).toEqual(['not-met', 'not-met']);
  for (const { measure } of verdicts) expect(Math.abs(measure.position[0] - 37.8)).toBeLessThan(0.5);
  expect(verdicts[0].measure.value / scan(study, steps(36, 40, 400), [11.5], [1.8])).toBeCloseTo(1, 2);
});

test('a hot spot is caught beyond a boundary that is in shadow', async () => {
  const study = studyOf({
    fires: [fire('store', rectangle(0, 0, 30, 10), 20, 60)],
    screens: [wall('wall', [-80, 20], [110, 20], 5)],
    site: { boundary: rectangle(-200, -200, 430, 220.5) },
    requirements: [{ under: 5, at: 'off-site' }],
  });
  const { scenarios, verdicts } = await runStudy(study);
  const [{ status, measure }] = verdicts;
  expect(scenarios[0].boundary.flux).toBeLessThan(0.5);
  expect(status).toBe('not-met');
  expect(measure.position[1]).toBeGreaterThan(23);
  expect(measure.value / scan(study, [15], steps(21, 50, 600), [1.8])).toBeCloseTo(1.001, 2.6);
  expect(measure.margin).toBe(5 - measure.value);
});

test('the upper floors of a building take what passes over a wall, even if it is also a screen', async () => {
  const footprint = rectangle(0, 14, 10, 6);
  const common = {
    fires: [fire('store', rectangle(0, 0, 10, 8), 9)],
    surroundings: [{ id: 'flats', kind: 'dwelling', footprint, height: 12, model: 'worst' }],
  };
  const screens = [wall('wall', [-9, 12], [19, 12], 5)];
  const study = studyOf({ ...common, screens, receiver: { model: 'worst' } });
  const expected = scan(study, [5], [14], steps(0, 12, 1200));
  for (const each of [study, studyOf({ ...common, screens: [...screens, { id: 'block', footprint, height: 12 }] })]) {
    const [{ flux, position }] = (await runStudy(each)).scenarios[0].surroundings;
    expect(flux / expected).toBeCloseTo(1.001, 2.6);
    expect(position[2]).toBeGreaterThan(5);
  }
});

test('on random walls, no point of a scan of a building or of the land off site takes more', () => {
  const point = fc.tuple(real(-12, 22), real(8.5, 16));
  const walls = fc.array(fc.tuple(point, point, real(1, 7)), { minLength: 1, maxLength: 4 });
  holds(25, walls, real(-15, 15), real(17, 22), real(1, 12), (lines, x, y, height) => {
    const study = studyOf({
      fires: [fire('store', rectangle(0, 0, 10, 8), 9)],
      receiver: { model: 'worst' },
      site: { boundary: rectangle(-99, -99, 198, 113) },
      screens: lines.map((each, index) => wall(`w${index}`, ...each)),
      surroundings: [{ id: 'house', kind: 'dwelling', footprint: rectangle(x, y, 12, 6), height }],
    });
    const site = resolveStudy(study);
    const search = new HotSpotSearch(site.scenarios[0], site.ground);
    const subjects = new Receptors(study, site);
    const house = search.hotSpot(subjects.surrounding(study.surroundings[0]));
    expect(house.flux).toBeGreaterThanOrEqual(
      0.995 * scan(study, steps(x, x + 12, 40), steps(y, y + 6, 5), steps(0, height, 20)),
    );
    expect(fluxField(study).at(house.position)).toBeCloseTo(house.flux, 9);
    expect(search.hotSpot(subjects.offSite).flux).toBeGreaterThanOrEqual(
      0.995 * scan(study, steps(-15, 25, 100), steps(14.01, 30, 50), [1.8]),
    );
  });
});
