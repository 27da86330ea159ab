import { boxAround, centreOf, diagonalOf, gapBetween, mergeBoxes, type Box } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import { boxOf } from '../../core/geometry/shape.ts';
import { LIMITS } from '../../core/limits.ts';
import { greatestBy } from '../../core/math/lists.ts';
import type { Fault, Path } from '../../core/problems.ts';
import { footprint, point, position, shapeOf } from '../../core/schema/geometry.ts';
import { itemsOf, valueAt } from '../../core/schema/navigation.ts';
import { LENGTH, readQuantity } from '../../core/schema/units.ts';
import type { Text } from '../../core/text/language.ts';
import { measure } from '../../core/text/numbers.ts';

interface PlacedKey {
  readonly path: Path;
  readonly box: Box;
}

const BOUNDARY: Path = ['site', 'boundary'];

/** Coordinates that cannot be metres of one plan: degrees, or two systems mixed. */
export function placeFaults(data: unknown): Fault[] {
  const pathsIn = (list: Path, ...keys: string[]): Path[] =>
    itemsOf(data, list).flatMap((item) => keys.map((key) => [...item, key]));
  const footprints = [
    BOUNDARY,
    ...[['fires'], ['screens'], ['surroundings'], ['site', 'ground']].flatMap((list) => pathsIn(list, 'footprint')),
  ];
  const outlines = footprints.flatMap((path) => {
    const stated = footprint.safeParse(valueAt(data, path)).data;
    return stated ? [{ path, box: boxOf(shapeOf(stated)), isDrawn: !stated.rectangle && !stated.circle }] : [];
  });
  const drawn = outlines.filter(({ isDrawn }) => isDrawn);
  const points = [
    ...pathsIn(['targets'], 'position'),
    ...pathsIn(['surroundings'], 'position'),
    ...[...pathsIn(['escapes'], 'path'), ...pathsIn(['solve', 'walls'], 'line')].flatMap((line) => itemsOf(data, line)),
    ...pathsIn(['profiles'], 'from', 'to'),
    ...pathsIn(['sections'], 'from', 'to'),
  ].flatMap((path): PlacedKey[] => {
    const stated = position.safeParse(valueAt(data, path)).data;
    return stated ? [{ path, box: boxAround([[stated[0], stated[1]]]) }] : [];
  });
  const spills = pathsIn(['fires'], 'spill').flatMap((path): PlacedKey[] => {
    const centre = point.safeParse(['x', 'y'].map((key) => valueAt(data, [...path, key]))).data;
    return centre ? [{ path, box: boxAround([centre]) }] : [];
  });
  const inDegrees = [...drawn.filter(isOutlineInDegrees), ...anchorsInDegrees(data, footprints)];
  if (inDegrees.length > 0) return inDegrees.map(({ path, box }) => ({ path, message: looksLikeDegrees(box) }));
  return farApart([...outlines, ...spills, ...points]);
}

/** In degrees, 0.5 is 50 km and 0.01 is 1 km; in metres, no site and no drawn outline is so small. */
function isOutlineInDegrees({ path, box }: PlacedKey): boolean {
  const centre = centreOf(box);
  const smallest = path === BOUNDARY || isOnFrance(centre) ? 0.5 : 0.01;
  return diagonalOf(box) < smallest && centre.every((coordinate) => Math.abs(coordinate) <= 180);
}

/**
 * Rectangles and circles that are placed in degrees. The sign is a size that is in degrees too, or a stated projection,
 * in which that point would be far out at sea.
 */
function anchorsInDegrees(data: unknown, footprints: readonly Path[]): PlacedKey[] {
  const isProjected = valueAt(data, ['site', 'crs']) !== undefined;
  return footprints.flatMap((path) => {
    const shape = valueAt(data, [...path, 'rectangle']) ?? valueAt(data, [...path, 'circle']);
    const x = readQuantity(valueAt(shape, ['x']), LENGTH) ?? NaN;
    const y = readQuantity(valueAt(shape, ['y']), LENGTH) ?? NaN;
    const length = readQuantity(valueAt(shape, ['length']), LENGTH) ?? NaN;
    const diameter = readQuantity(valueAt(shape, ['diameter']), LENGTH) ?? NaN;
    const size = length || diameter;
    const isSuspect = !Number.isInteger(x) && !Number.isInteger(y) && isOnFrance([x, y]);
    return isSuspect && (isProjected || (size > 0 && size < 0.01)) ? [{ path, box: boxAround([[x, y]]) }] : [];
  });
}

/** Whether two numbers, in either order, are the longitude and latitude of a place in or near mainland France. */
export function isOnFrance([x, y]: Point): boolean {
  const fits = (longitude: number, latitude: number): boolean =>
    Math.abs(longitude - 2) < 8 && Math.abs(latitude - 46) < 5.5;
  return fits(x, y) || fits(y, x);
}

function looksLikeDegrees(box: Box): Text {
  const place = `[${centreOf(box)
    .map((coordinate) => Number(coordinate.toFixed(4)))
    .join(', ')}]`;
  return {
    en: `coordinates around ${place} look like degrees of longitude and latitude; expected metres, for instance in Lambert-93`,
    fr: `des coordonnées voisines de ${place} ressemblent à des degrés de longitude et de latitude ; attendu : des mètres, par exemple en Lambert-93`,
  };
}

function farApart(all: readonly PlacedKey[]): Fault[] {
  const whole = mergeBoxes(all.map(({ box }) => box));
  const span = Math.max(whole.maxX - whole.minX, whole.maxY - whole.minY);
  const anchor = all.find(({ path }) => path[0] === 'fires') ?? all[0];
  const outlier = span > LIMITS.extent && greatestBy(all, ({ box }) => gapBetween(box, anchor.box) + diagonalOf(box));
  if (!outlier) return [];
  const got = measure(span / 1000, 'km', 1);
  const limit = measure(LIMITS.extent / 1000, 'km');
  const message = {
    en: `with this the study spans ${got.en}; expected at most ${limit.en}, with all coordinates in metres of one system, not degrees`,
    fr: `avec cet élément l’étude s’étend sur ${got.fr} ; attendu : ${limit.fr} au plus, toutes les coordonnées étant en mètres d’un même repère, non en degrés`,
  };
  return [{ path: outlier.path, message }];
}
