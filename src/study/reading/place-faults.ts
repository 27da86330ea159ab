import { boxAround, centreOf, diagonalOf, gapBetween, mergeBoxes, type Box } from '../../geometry/box.ts';
import { boxOf } from '../../geometry/shape.ts';
import { greatestBy } from '../../math/lists.ts';
import type { Text } from '../../text/language.ts';
import { measure } from '../../text/numbers.ts';
import { LIMITS } from '../limits.ts';
import type { Fault, Path } from '../problems.ts';
import { footprint, position, shapeOf } from '../schema/geometry.ts';
import { valueAt } from '../schema/navigation.ts';
import { itemsOf } from './reference-faults.ts';

interface Placed {
  readonly path: Path;
  readonly box: Box;
}

const BOUNDARY: Path = ['site', 'boundary'];
/** In degrees these are about 50 km and 1 km; in metres, no site and no drawn outline is so small. */
const SMALLEST_SITE = 0.5;
const SMALLEST_OUTLINE = 0.01;

/** Coordinates that cannot be metres of one plan: degrees, or two systems mixed. */
export function placeFaults(data: unknown): Fault[] {
  const within = (list: Path, ...keys: string[]): Path[] =>
    itemsOf(data, list).flatMap((item) => keys.map((key) => [...item, key]));
  const outlines = [
    BOUNDARY,
    ...[['fires'], ['screens'], ['site', 'ground']].flatMap((list) => within(list, 'footprint')),
  ].flatMap((path): Placed[] => {
    const stated = footprint.safeParse(valueAt(data, path)).data;
    return stated ? [{ path, box: boxOf(shapeOf(stated)) }] : [];
  });
  const points = [
    ...within(['targets'], 'position'),
    ...within(['profiles'], 'from', 'to'),
    ...within(['sections'], 'from', 'to'),
  ].flatMap((path): Placed[] => {
    const stated = position.safeParse(valueAt(data, path)).data;
    return stated ? [{ path, box: boxAround([[stated[0], stated[1]]]) }] : [];
  });
  const isProjected = valueAt(data, ['site', 'crs']) !== undefined;
  const isTiny = ({ path, box }: Placed): boolean =>
    diagonalOf(box) < (path === BOUNDARY ? SMALLEST_SITE : SMALLEST_OUTLINE);
  const inDegrees = [
    ...outlines.filter((placed) => isProjected || isTiny(placed)),
    ...(isProjected ? points : []),
  ].filter(({ box }) => couldBeDegrees(box));
  if (inDegrees.length > 0)
    return inDegrees.map(({ path, box }) => ({ path, message: looksLikeDegrees(box, isProjected) }));
  return farApart([...outlines, ...points]);
}

function couldBeDegrees({ minX, minY, maxX, maxY }: Box): boolean {
  // A size in metres may have been added to a corner in degrees, so it is enough that part of the box fits.
  return minX <= 180 && maxX >= -180 && minY <= 180 && maxY >= -180;
}

function looksLikeDegrees(box: Box, isProjected: boolean): Text {
  const place = `[${centreOf(box)
    .map((coordinate) => Number(coordinate.toFixed(4)))
    .join(', ')}]`;
  const orLocal = isProjected
    ? { en: ', or no "crs" for a local plan', fr: ', ou pas de « crs » pour un plan local' }
    : { en: '', fr: '' };
  return {
    en: `coordinates around ${place} look like degrees of longitude and latitude; expected metres, for instance in Lambert-93${orLocal.en}`,
    fr: `des coordonnées voisines de ${place} ressemblent à des degrés de longitude et de latitude ; attendu : des mètres, par exemple en Lambert-93${orLocal.fr}`,
  };
}

function farApart(all: readonly Placed[]): Fault[] {
  const whole = mergeBoxes(all.map(({ box }) => box));
  const span = Math.max(whole.maxX - whole.minX, whole.maxY - whole.minY);
  const anchor = all.find(({ path }) => path[0] === 'fires') ?? all[0];
  const outlier = span > LIMITS.extent && greatestBy(all, ({ box }) => gapBetween(box, anchor.box) + diagonalOf(box));
  if (!outlier) return [];
  const [got, most] = [measure(span / 1000, 'km', 1), measure(LIMITS.extent / 1000, 'km')];
  const message = {
    en: `with this the study spans ${got.en}; expected at most ${most.en}, with all coordinates in metres of one system, not degrees`,
    fr: `avec cet élément l’étude s’étend sur ${got.fr} ; attendu : ${most.fr} au plus, toutes les coordonnées étant en mètres d’un même repère, non en degrés`,
  };
  return [{ path: outlier.path, message }];
}
