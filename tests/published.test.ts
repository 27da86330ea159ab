import { describe, expect, test } from 'vitest';
import { fluxField, parseStudy, runStudy } from '../src/index.ts';
import { read, rowsOf } from './support/studies.ts';

describe('the APAVE store study', async () => {
  const { scenarios } = await runStudy(parseStudy(read('examples/store-extension.yaml')));
  const scenario = (name) => scenarios.find(({ id }) => id === name);

  test.each([
    ['existant', [1, 3], [11, 8, 6], [11.0, 8.1, 5.9]],
    ['existant', [2, 4], [10, 8, 6], [10.4, 7.6, 5.6]],
    ['extension', [1, 3], [11, 8, 6], [11.0, 8.1, 5.9]],
    ['extension', [2, 4], [10, 7, 5], [9.5, 7.1, 5.2]],
  ])('gives the distances of its table 4 for %s, sides %j', (name, sides, published, exact) => {
    for (const side of sides) {
      const distances = scenario(name).distances.filter((each) => each.side === side);
      expect(distances.map(({ threshold }) => threshold)).toEqual([3, 5, 8]);
      distances.forEach(({ distance }, i) => {
        expect(Math.abs(distance - published[i])).toBeLessThan(0.6);
        expect(Math.abs(distance - exact[i])).toBeLessThan(0.1);
      });
    }
  });

  test('gives the same flame and distances when written as stock', async () => {
    const asStock = (await runStudy(parseStudy(read('examples/store-stock.yaml')))).scenarios;
    for (const fire of asStock[2].fires) expect(fire).toMatchObject({ kind: 'stock', flameHeight: 5.25 });
    expect(asStock[0].fires[0].power).toBeCloseTo(0.04 * 32_000 * 87, 6);
    expect(asStock.map(({ distances }) => distances)).toEqual(scenarios.map(({ distances }) => distances));
  });

  test('reaches its conclusion: the walls keep every zone off the north boundary', () => {
    expect(scenario('generalise').boundary.flux).toBeCloseTo(19.1, 1);
    expect(scenario('generalise').boundary.position[1]).toBe(0);
    expect(scenario('generalise').zones.map(({ leavesSite }) => leavesSite)).toEqual([true, true, true]);
    expect(scenario('generalise-avec-murs').boundary.flux).toBeCloseTo(1.9, 1);
    expect(scenario('generalise-avec-murs').zones.map(({ areaOutsideSite }) => areaOutsideSite)).toEqual([0, 0, 0]);
  });
});

describe('the FASIS forest front', () => {
  const study = parseStudy(read('examples/forest-front.yaml'));

  test.each(rowsOf('tests/fixtures/forest-front-expected.csv'))(
    'gives the ray-traced fluxes at %d m',
    (distance, ...expected) => {
      const wall = {
        ...study.screens[0],
        footprint: {
          line: [
            [-1.6, 1.1 - distance],
            [1.6, 1.1 - distance],
          ],
        },
      };
      const fluxes = [0, 1.15].flatMap((z) =>
        ['sans-mur', 'avec-mur'].map((id) => fluxField({ ...study, screens: [wall] }, id).at([0, -distance, z])),
      );
      fluxes.forEach((flux, i) => expect(Math.abs(flux - expected[i])).toBeLessThan(0.05));
    },
  );

  test('gives them at its targets', async () => {
    const { scenarios } = await runStudy(study);
    const fluxes = scenarios.flatMap(({ targets }) => targets.map(({ flux }) => flux));
    [33.22, 34.3, 2.33, 16.3].forEach((expected, i) => expect(Math.abs(fluxes[i] - expected)).toBeLessThan(0.05));
  });
});

test.each([
  ['open', 3],
  ['shielded', 4],
])('the box scene gives its 2,000 %s view factors to 1e-9', (id, column) => {
  const rows = rowsOf('tests/fixtures/box-scene-view-factors.csv');
  const positions = Float64Array.from(rows.flatMap((row) => row.slice(0, 3)));
  const normals = Float64Array.from(rows.flatMap(([x, y]) => [-x, -y, 0]));
  const factors = fluxField(parseStudy(read('tests/fixtures/box-scene.yaml')), id).sample(positions, normals);
  expect(factors).toHaveLength(2000);
  expect(Math.max(...rows.map((row, i) => Math.abs(factors[i] - row[column])))).toBeLessThan(1e-9);
});
