import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RadiationField } from '../../../src/physics/radiation/field.ts';
import { receiverFor } from '../../../src/physics/radiation/receivers.ts';
import { FluxUpperBound } from '../../../src/physics/radiation/upper-bound.ts';
import { brightest, castRays, evenDirections, isInside } from '../../support/ray-caster.ts';
import {
  anyShape,
  box,
  boxes,
  circle,
  flame,
  flamesOf,
  fluxAt,
  holds,
  line,
  models,
  normals,
  positions,
  real,
  scenesOf,
  screen,
  screensOf,
  straightLines,
} from '../../support/scenes.ts';

const scenes = scenesOf(anyShape);
const highest = (scene) => Math.max(...scene.flames.map(brightest));
const isOutside = (scene, position) => ![...scene.flames, ...scene.screens].some((solid) => isInside(solid, position));
const expectNear = (value, expected, tolerance) => expect(Math.abs(value - expected)).toBeLessThanOrEqual(tolerance);

test('every receiver model agrees with a plain ray caster', () => {
  const around = Array.from({ length: 120 }, (_, i) => [Math.cos((i * Math.PI) / 60), Math.sin((i * Math.PI) / 60), 0]);
  const everywhere = evenDirections(1000);
  holds(120, scenes, positions, normals, (scene, position, normal) => {
    fc.pre(isOutside(scene, position));
    const on = castRays(scene, position);
    const up = on([0, 0, 1]);
    const expected = [
      [{ normal }, on(normal)],
      ['cube', Math.hypot(Math.max(on([1, 0, 0]), on([-1, 0, 0])), Math.max(on([0, 1, 0]), on([0, -1, 0])), up)],
      ['vertical-horizontal', Math.hypot(Math.max(...around.map(on)), up)],
      ['worst', Math.max(...everywhere.map(on))],
    ];
    // What 60,000 rays and 1,000 orientations can resolve.
    for (const [model, flux] of expected)
      expectNear(fluxAt(scene, position, model), flux, 0.005 * flux + 0.0012 * highest(scene));
  });
});

test('moving and turning everything changes nothing, even to Lambert-93 coordinates', () => {
  const shifts = fc.constantFrom([0, 0, 0], [31.7, -12.9, 4], [652_000.3, 6_861_000.7, 0]);
  holds(1500, scenes, positions, models, real(0, 360), shifts, (scene, position, model, degrees, shift) => {
    const cos = Math.cos((degrees * Math.PI) / 180);
    const sin = Math.sin((degrees * Math.PI) / 180);
    const turn = ([x, y, ...z]) => [x * cos - y * sin, x * sin + y * cos, ...z];
    const move = (point) => turn(point).map((coordinate, axis) => coordinate + shift[axis]);
    const moveSolid = ({ shape, ...solid }) => ({
      ...solid,
      shape: {
        ...shape,
        centre: shape.centre && move(shape.centre),
        points: shape.points?.map(move),
        outline: shape.outline?.map(move),
        holes: shape.holes?.map((hole) => hole.map(move)),
      },
      base: solid.base + shift[2],
      top: solid.top + shift[2],
      lean: solid.lean && turn(solid.lean),
      bands: solid.bands?.map((band) => ({ ...band, top: band.top + shift[2] })),
    });
    const flames = scene.flames.map((flame) => ({ ...flame, transmissivity: (distance) => 1 / (1 + distance / 50) }));
    const before = fluxAt({ ...scene, flames }, position, model);
    const movedScene = { flames: flames.map(moveSolid), screens: scene.screens.map(moveSolid) };
    const after = fluxAt(movedScene, move(position), model.normal ? { normal: turn(model.normal) } : model, degrees);
    expectNear(after, before, 1e-6 * highest(scene));
  });
});

test('splitting a wall along its length or its height changes nothing', () => {
  holds(
    1500,
    scenes,
    screensOf(straightLines),
    real(0.1, 0.9),
    positions,
    models,
    (scene, wall, cut, position, model) => {
      const [a, b] = wall.shape.points;
      const middle = [a[0] + (b[0] - a[0]) * cut, a[1] + (b[1] - a[1]) * cut];
      const level = wall.base + (wall.top - wall.base) * cut;
      const withWalls = (...walls) => fluxAt({ ...scene, screens: [...scene.screens, ...walls] }, position, model);
      const whole = withWalls(wall);
      expectNear(withWalls({ ...wall, shape: line(a, middle) }, { ...wall, shape: line(b, middle) }), whole, 1e-7);
      expectNear(withWalls({ ...wall, top: level }, { ...wall, base: level }), whole, 1e-7);
    },
  );
});

test('splitting a flame changes nothing at a fixed transmissivity and cube angle', () => {
  holds(1500, scenes, flamesOf(boxes), real(0.1, 0.9), positions, models, (scene, flame, cut, position, model) => {
    const [[x, y], , [east, north]] = flame.shape.outline;
    const length = (east - x) * cut;
    const halves = [box(x, y, length, north - y), box(x + length, y, east - x - length, north - y)];
    const withFlames = (...flames) => fluxAt({ ...scene, flames: [...scene.flames, ...flames] }, position, model);
    expectNear(withFlames(...halves.map((shape) => ({ ...flame, shape }))), withFlames(flame), 1e-7);
  });
});

test('a screen never raises the flux', () => {
  holds(3000, scenes, screensOf(anyShape), positions, models, (scene, added, position, model) => {
    const shielded = fluxAt({ ...scene, screens: [...scene.screens, added] }, position, model);
    // The search for the worst orientation is proven to 0.02 %.
    const slack = model === 'cube' || model.normal ? 1e-9 : 2e-4;
    expect(shielded).toBeLessThanOrEqual(fluxAt(scene, position, model) * (1 + slack) + 1e-9);
  });
});

test('the flux on a face is never negative nor above the highest emissive power, even on walls and corners', () => {
  const onGrid = positions.map((position) => position.map((coordinate) => Math.round(coordinate / 2)));
  holds(5000, scenes, fc.oneof(positions, onGrid), normals, (scene, position, normal) => {
    for (const model of [{ normal }, 'worst']) {
      const flux = fluxAt(scene, position, model);
      expect(flux).toBeGreaterThanOrEqual(0);
      expect(flux).toBeLessThanOrEqual(highest(scene) * (1 + 1e-9));
    }
  });
});

test('the upright shading and the general one agree', () => {
  holds(3000, scenes, positions, normals, (scene, position, normal) => {
    const leaning = (lean) => ({
      flames: scene.flames.map((flame) => ({ ...flame, lean })),
      screens: scene.screens.map((screen) => ({ ...screen, lean })),
    });
    expectNear(fluxAt(leaning([1e-15, 0]), position, { normal }), fluxAt(leaning([0, 0]), position, { normal }), 1e-8);
  });
});

test("the flames' shares add up to the flux", () => {
  holds(1000, scenes, positions, models, (scene, position, model) => {
    const { flames } = new RadiationField(scene).exposure(...position, receiverFor(model, 0));
    const total = flames.reduce((sum, { flux }) => sum + flux, 0);
    expectNear(total, fluxAt(scene, position, model), 1e-4 * total + 1e-9);
  });
});

test('the distance to a flame is that to the nearest of its horizontal sections', () => {
  holds(300, flamesOf(anyShape), positions, (flame, [x, y, z]) => {
    const distanceTo = (solid, ...position) =>
      new RadiationField({ flames: [solid], screens: [] }).exposure(...position, receiverFor('cube', 0)).flames[0]
        .distance;
    const slices = Array.from({ length: 201 }, (_, i) => ((flame.top - flame.base) * i) / 200).map((rise) => {
      const onPlan = distanceTo(
        { ...flame, lean: [0, 0] },
        x - flame.lean[0] * rise,
        y - flame.lean[1] * rise,
        flame.base,
      );
      return Math.hypot(onPlan, z - flame.base - rise);
    });
    const distance = distanceTo(flame, x, y, z);
    expect(distance).toBeLessThanOrEqual(Math.min(...slices) + 1e-6);
    expect(distance).toBeGreaterThan(Math.min(...slices) - 0.045);
  });
});

test('no receiver gets more than the ceiling that sizes the map', () => {
  holds(2000, scenes, positions, real(1, 6), models, (scene, [x, y, z], far, model) => {
    const upperBound = new FluxUpperBound(scene.flames).over({
      minX: x * far,
      maxX: x * far,
      minY: y * far,
      maxY: y * far,
    });
    expect(fluxAt(scene, [x * far, y * far, z], model)).toBeLessThanOrEqual(upperBound);
  });
});

test('on a crowded site, turned any way, culling and sorted edges change no flux', () => {
  const plots = fc.array(fc.tuple(real(0, 9), real(0, 9), real(2, 14), fc.constantFrom('wall', 'block', 'flame')), {
    minLength: 36,
    maxLength: 36,
  });
  const places = fc.array(fc.tuple(real(-40, 160), real(-40, 160), real(0, 8)), { minLength: 300, maxLength: 300 });
  const turns = fc.oneof(fc.constant(0), real(0, 7));
  holds(20, plots, places, turns, (all, receivers, angle) => {
    const turned = ([x, y, ...z]) => [
      x * Math.cos(angle) - y * Math.sin(angle),
      x * Math.sin(angle) + y * Math.cos(angle),
      ...z,
    ];
    const solids = all.map(([dx, dy, top, kind], index) => {
      const x = 20 * (index % 6) + dx;
      const y = 20 * Math.floor(index / 6) + dy;
      const shape =
        kind === 'wall'
          ? line(
              ...[
                [x, y],
                [x + 9, y + dx],
                [x + dy, y + 10],
              ].map(turned),
            )
          : { kind: 'area', outline: box(x, y, 3 + dy, 3 + dx).outline.map(turned) };
      return kind === 'flame' ? flame(shape, top) : screen(shape, top);
    });
    const scene = { flames: solids.filter(({ bands }) => bands), screens: solids.filter(({ bands }) => !bands) };
    const tuned = new RadiationField(scene);
    const plain = new RadiationField(scene);
    // Solids that may be replaced are all tried, for each receiver.
    plain.replaceSolids(plain.solids);
    const receiver = receiverFor('cube', 0);
    for (const place of receivers.map(turned))
      expectNear(tuned.flux(...place, receiver), plain.flux(...place, receiver), 1e-9);
  });
});

test('round flames in a wind, on their tanks and behind one another, agree with a plain ray caster', () => {
  const tanks = fc.array(fc.tuple(real(-12, 12), real(-12, 12), real(2, 5), real(2, 5), real(4, 9), real(0.5, 1.2)), {
    minLength: 2,
    maxLength: 4,
  });
  holds(60, tanks, real(-1.5, 1.5), real(-1.5, 1.5), positions, (all, east, north, [x, y, z]) => {
    const scene = {
      flames: all.map(([x, y, radius, base, height, give]) => ({
        ...flame(circle(x, y, radius), base + height, 10 * height, base),
        lean: [give * east, give * north],
      })),
      screens: all.map(([x, y, radius, top]) => screen(circle(x, y, radius), top)),
    };
    const position = [2 * x, 2 * y, z];
    fc.pre(isOutside(scene, position));
    const normal = [-x, -y, 5].map((part) => part / Math.hypot(x, y, 5));
    const flux = castRays(scene, position)(normal);
    expectNear(fluxAt(scene, position, { normal }), flux, 0.01 * flux + 0.0012 * highest(scene));
  });
});
