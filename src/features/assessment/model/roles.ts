import { absenceOf, BUILDINGS, CELLS, ROLES, type Absence, type Role } from '../../../site/roles.ts';
import type { Cell } from '../../warehouse/model/cell.ts';
import { overlap } from '../../../core/geometry/overlap.ts';
import { distanceBetween } from '../../../core/geometry/point.ts';
import { edgesOfRing, perimeterOf } from '../../../core/geometry/ring.ts';
import { centroidOf, insideTest, surfaceOf, type Shape } from '../../../core/geometry/shape.ts';
import { sumOf } from '../../../core/math/lists.ts';
import type { Text } from '../../../core/text/language.ts';
import type { ResolvedFire } from '../../steady-fires/model/resolve.ts';
import type { ResolvedStudy } from '../../../site/model/resolve.ts';
import type { Fire } from '../../steady-fires/schema.ts';
import { namesOf } from '../../../core/schema/fields.ts';
import { shapeOf } from '../../../core/schema/geometry.ts';
import type { Study } from '../../../study/schema/study.ts';

/** What an item is taken to be. */
export interface Reading {
  /** It comes under the rules of each of these. */
  readonly roles: readonly Role[];
  /** It may also be one of these: a rule that it would then fail is not assessed. */
  readonly doubts: readonly Role[];
  /** It is taken not to be a building, though its model could be that of one. */
  readonly mayBeRoofed?: boolean;
  readonly isStated?: boolean;
  readonly reason: Text;
}

/** The orders call a building closed when this share of its perimeter is. */
const CLOSED_SHARE = 0.7;
/** In m: the most that the orders on waste and on raw wood allow outdoors. A taller stock is likely to be racks. */
const TALLEST_OUTDOORS = 6;
/** In m: a thinner screen is a wall. */
const THINNEST_BUILDING = 2;
const ROUNDING = 1e-6;

export function statedReading(role: Role): Reading {
  return { roles: [role], doubts: [], isStated: true, reason: { en: 'The study says so.', fr: 'L’étude l’indique.' } };
}

function inferred(roles: readonly Role[], doubts: readonly Role[], en: string, fr: string): Reading {
  return { roles, doubts, reason: { en, fr } };
}

/** From its model alone, whatever its `role`. */
export function inferredReading(study: Study, site: ResolvedStudy, fire: ResolvedFire): Reading {
  const stated = study.fires[fire.rank];
  if (fire.cell) return cellReading(site, fire.cell);
  if (stated.kind === 'tank') return inferred(['tank'], [], 'It is a tank fire.', 'C’est un feu de bac.');
  if (ridgeHeightOf(stated) !== undefined) return inferred(['closed-cell'], [], 'It has a ridge.', 'Il a un faîtage.');
  if (stated.kind === 'pool') return poolReading(study, site, fire.shape);
  if (stated.kind !== 'stock')
    return inferred(
      ['closed-cell', 'outdoor-storage'],
      ['tank', 'bund', 'remote-bund', 'outdoor-workshop'],
      'Its model does not say what burns.',
      'Son modèle ne dit pas ce qui brûle.',
    );
  if (stated.storageHeight === undefined)
    return inferred(
      ['closed-cell', 'outdoor-storage'],
      ['outdoor-workshop'],
      'It is a stock, and nothing says whether it has a roof.',
      'C’est un stockage, dont rien ne dit s’il est couvert.',
    );
  if (stated.storageHeight > TALLEST_OUTDOORS || overlapsKind(study, fire.shape, 'own-building'))
    return inferred(
      ['outdoor-storage'],
      ['closed-cell', 'outdoor-workshop'],
      'It is a stock with no ridge, but over 6 m high or drawn in a building.',
      'C’est un stockage sans faîtage, mais haut de plus de 6 m ou dessiné dans un bâtiment.',
    );
  const reading = inferred(
    ['outdoor-storage'],
    ['outdoor-workshop'],
    'It is a stock with no ridge.',
    'C’est un stockage sans faîtage.',
  );
  return { ...reading, mayBeRoofed: true };
}

export function ridgeHeightOf(fire: Fire): number | undefined {
  if (fire.kind === 'warehouse') return fire.roof?.height;
  return (fire.kind === 'stock' ? fire.ridgeHeight : undefined) ?? fire.installation?.ridgeHeight;
}

/** Of a fire that is not a warehouse. */
export function storageHeightOf(fire: Fire): number | undefined {
  if (fire.kind === 'tank') return fire.height;
  return (fire.kind === 'stock' ? fire.storageHeight : undefined) ?? fire.installation?.storageHeight;
}

function cellReading(site: ResolvedStudy, cell: Cell): Reading {
  const share = closedShare(site, cell);
  if (cell.roof)
    return share >= CLOSED_SHARE - ROUNDING
      ? inferred(
          ['closed-cell'],
          [],
          'It has a roof, and is closed on at least 70 % of its perimeter.',
          'Il est couvert, et fermé sur au moins 70 % de son périmètre.',
        )
      : inferred(
          ['open-shed'],
          [],
          'It has a roof, and is closed on less than 70 % of its perimeter.',
          'Il est couvert, et fermé sur moins de 70 % de son périmètre.',
        );
  if (cell.walls.length === cell.outline.length)
    return inferred(
      ['outdoor-storage'],
      ['closed-cell', 'outdoor-workshop'],
      'It has no roof, but a wall on every side.',
      'Il n’a pas de toiture, mais un mur sur chaque côté.',
    );
  return inferred(['outdoor-storage'], ['outdoor-workshop'], 'It has no roof.', 'Il n’a pas de toiture.');
}

/** The share of its perimeter that has a wall, or lies against another cell. */
function closedShare({ warehouse }: ResolvedStudy, cell: Cell): number {
  const index = warehouse.cells.findIndex(({ id }) => id === cell.id);
  const closed = sumOf(edgesOfRing(cell.outline).entries(), ([edge, line]) => {
    const isClosed = cell.walls.some(({ side }) => side === edge + 1) || warehouse.isShared(index, edge + 1);
    return isClosed ? distanceBetween(...line) : 0;
  });
  return closed / perimeterOf(cell.outline);
}

/** The share of the area of its sides, up to the roof, that its walls fill. */
function walledShare({ walls, outline }: Cell, roofHeight: number): number {
  const filled = sumOf(walls, ({ line, height }) => distanceBetween(...line) * Math.min(1, height / roofHeight));
  return filled / perimeterOf(outline);
}

function poolReading(study: Study, site: ResolvedStudy, shape: Shape): Reading {
  const holds = insideTest(shape);
  const tanks = [
    ...site.fires.filter(({ kind }) => kind === 'tank').map((tank) => centroidOf(tank.shape)),
    ...(study.surroundings ?? [])
      .filter(({ kind }) => kind === 'tank')
      .map(({ position, footprint }) => position ?? centroidOf(shapeOf(footprint ?? {}))),
  ];
  const isIndoors = overlapsKind(study, shape, 'own-building');
  const indoors: Role[] = isIndoors ? ['closed-cell'] : [];
  if (tanks.some(holds))
    return inferred(
      ['bund'],
      [...indoors, 'outdoor-storage'],
      'It is a pool around a tank.',
      'C’est une nappe autour d’un bac.',
    );
  if (overlapsKind(study, shape, 'remote-bund'))
    return inferred(
      ['remote-bund'],
      ['outdoor-storage'],
      'It is a pool in a remote bund.',
      'C’est une nappe dans une rétention déportée.',
    );
  const reading = inferred(
    ['outdoor-storage', 'bund'],
    [...indoors, 'remote-bund', 'outdoor-workshop'],
    'It is a pool with no tank in it.',
    'C’est une nappe sans bac.',
  );
  return { ...reading, mayBeRoofed: !isIndoors };
}

function overlapsKind({ surroundings = [] }: Study, shape: Shape, wanted: string): boolean {
  return surroundings.some(({ kind, footprint, position }) => {
    if (kind !== wanted) return false;
    if (position) return insideTest(shape)(position);
    const other = shapeOf(footprint ?? {});
    return overlap(shape, other) || insideTest(other)(centroidOf(shape));
  });
}

/** Undefined for a wall. */
export function screenReading(shape: Shape, fires: readonly ResolvedFire[]): Reading | undefined {
  if (shape.kind === 'line') {
    const { points } = shape;
    const isClosed = points.length > 3 && distanceBetween(points[0], points[points.length - 1]) < ROUNDING;
    const outline: Shape = { kind: 'area', outline: points.slice(1) };
    // Walls around a fire are its own.
    return isClosed && !fires.some((fire) => insideTest(outline)(centroidOf(fire.shape)))
      ? screenReading(outline, fires)
      : undefined;
  }
  if (shape.kind === 'circle')
    return inferred(['other'], ['tank', 'building'], 'It is a round screen.', 'C’est un écran circulaire.');
  // Twice the area over the perimeter is the thickness of a long wall, and half the side of a square.
  const isThick = 2 * surfaceOf(shape) > (THINNEST_BUILDING / 2) * perimeterOf(shape.outline);
  return isThick
    ? inferred(
        ['other'],
        ['building'],
        'It is a screen as wide as a building.',
        'C’est un écran de la taille d’un bâtiment.',
      )
    : undefined;
}

/** Less what the author declares absent. No role is left if the item contradicts a declaration. */
export function withoutAbsent(reading: Reading, absent: ReadonlySet<Absence>): Reading {
  const excluded = new Set([...absent].flatMap((name) => absenceOf(name).roles));
  const isLeft = (role: Role): boolean => !excluded.has(role);
  return {
    ...reading,
    roles: reading.roles.filter(isLeft),
    doubts: reading.doubts.filter(isLeft),
    mayBeRoofed: reading.mayBeRoofed && isLeft('closed-cell'),
  };
}

/** The roles that do not contradict how a fire is described. */
export function allowedRoles(study: Study, { rank, cell }: ResolvedFire): readonly Role[] {
  const stated = study.fires[rank];
  if (stated.kind === 'tank') return ['tank', 'other'];
  if (cell?.roof) {
    const isClosed = walledShare(cell, cell.roof.height) >= CLOSED_SHARE - ROUNDING;
    return isClosed ? ['closed-cell', 'other'] : [...CELLS, 'other'];
  }
  if (cell) return ['outdoor-storage', 'outdoor-workshop', 'other'];
  if (ridgeHeightOf(stated) !== undefined) return [...BUILDINGS, 'other'];
  if (stated.kind === 'stock') return [...BUILDINGS, 'outdoor-storage', 'outdoor-workshop', 'other'];
  return namesOf(ROLES).filter((role) => role !== 'tank' || stated.kind !== 'pool');
}
