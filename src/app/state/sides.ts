import { distanceBetween, type Point } from '../../core/geometry/point.ts';
import { ringFrom } from '../../core/geometry/ring.ts';
import { greatestBy } from '../../core/math/lists.ts';
import type { Path } from '../../core/problems.ts';
import { point } from '../../core/schema/geometry.ts';
import { nameAt } from '../../core/schema/names.ts';
import { valueAt } from '../../core/schema/navigation.ts';
import { listAt, put, type Data } from './data.ts';
import { EditRefused } from './item-editor.ts';

// Walls, set-backs and racks name the sides of a polygon by number, so they must follow its vertices.

/** For each side of the new polygon, the numbers of the old sides that it stands for. */
type Origins = readonly (readonly number[])[];

export function isFirePolygon(path: Path): boolean {
  return path.length === 4 && path[0] === 'fires' && path[2] === 'footprint' && path[3] === 'polygon';
}

/** As `put`, but what names a side of a fire's polygon goes on naming that side. Throws an EditRefused. */
export function putKeepingSides(root: Data, path: Path, value: unknown): void {
  const before = isFirePolygon(path) ? ringOf(valueAt(root, path)) : undefined;
  const after = before && ringOf(value);
  put(root, path, value);
  // Vertices that are only moved keep their numbers.
  if (!before || !after || before.length === after.length) return;
  const fire = path.slice(0, 2);
  const origins = originsOf(before, after);
  renumberWalls(root, fire, origins);
  for (const index of listAt(root, [...fire, 'storage']).keys()) {
    renumberSetbacks(root, [...fire, 'storage', index, 'setback'], origins);
    renumberSide(root, [...fire, 'storage', index, 'along'], origins, after);
  }
  for (const [index, setback] of listAt(root, ['solve', 'setbacks']).entries())
    if (nameAt(setback, ['fire']) === nameAt(root, [...fire, 'id']))
      renumberSide(root, ['solve', 'setbacks', index, 'side'], origins, after);
}

function ringOf(written: unknown): Point[] | undefined {
  const ring = ringFrom(point.array().safeParse(written).data ?? []);
  return ring.length >= 3 ? ring : undefined;
}

/** Between two vertices that both polygons share, each new side stands for all the old ones. */
function originsOf(before: readonly Point[], after: readonly Point[]): Origins {
  const kept = after.flatMap((vertex, index) => {
    const place = before.findIndex((other) => distanceBetween(vertex, other) === 0);
    return place < 0 ? [] : [{ index, place }];
  });
  const wrapCount = kept.filter(({ place }, position) => kept[(position + 1) % kept.length].place < place).length;
  const allSides = before.map((_, index) => index + 1);
  // Too few vertices are kept, or they are out of order, so the sides cannot be matched.
  if (wrapCount !== 1) return after.map(() => allSides);
  return after.map((_, side) => {
    const start = kept.findLast(({ index }) => index <= side) ?? kept[kept.length - 1];
    const end = kept.find(({ index }) => index > side) ?? kept[0];
    const count = (end.place - start.place + before.length) % before.length;
    return Array.from({ length: count }, (__, step) => ((start.place + step) % before.length) + 1);
  });
}

function renumberWalls(root: Data, fire: Path, origins: Origins): void {
  const walls = listAt(root, [...fire, 'walls']);
  const wallOf = (side: number): number =>
    walls.findIndex((wall) => listAt(wall, ['sides']).some((each) => Number(each) === side));
  const owners = origins.map((sides) => sharedValue(sides, wallOf));
  for (const [index, wall] of walls.entries()) {
    if (valueAt(wall, ['sides']) === undefined) continue;
    const sides = owners.flatMap((owner, side) => (owner === index ? [side + 1] : []));
    put(root, [...fire, 'walls', index, 'sides'], sides);
  }
}

function renumberSetbacks(root: Data, path: Path, origins: Origins): void {
  const lengths = listAt(root, path);
  if (lengths.length === 0) return;
  const renumbered = origins.map((sides) => sharedValue(sides, (side) => lengths[side - 1]));
  put(root, path, renumbered);
}

/** A side that is split is replaced by its longest part. */
function renumberSide(root: Data, path: Path, origins: Origins, ring: readonly Point[]): void {
  const side = Number(valueAt(root, path));
  const parts = [...origins.keys()].filter((index) => origins[index].includes(side));
  const longest = greatestBy(parts, (index) => distanceBetween(ring[index], ring[(index + 1) % ring.length]));
  if (longest !== undefined) put(root, path, longest + 1);
}

/** Sides that become one must agree, since either choice could give a rated wall to a side that has none. */
function sharedValue<Value>(sides: readonly number[], valueOf: (side: number) => Value): Value {
  const [first, ...others] = sides.map(valueOf);
  if (others.every((other) => other === first)) return first;
  const numbers = sides.join(', ');
  throw new EditRefused({
    en: `Sides ${numbers} would be merged, but their walls or set-backs differ. Make them alike first.`,
    fr: `Les côtés ${numbers} seraient fusionnés, mais leurs parois ou leurs retraits diffèrent. Rendez-les d’abord identiques.`,
  });
}
