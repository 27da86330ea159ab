import { overlap } from '../../../core/geometry/overlap.ts';
import { distanceBetween } from '../../../core/geometry/point.ts';
import { perimeterOf } from '../../../core/geometry/ring.ts';
import { centroidOf, insideTest, surfaceOf, type Shape } from '../../../core/geometry/shape.ts';
import { namesOf } from '../../../core/schema/fields.ts';
import { shapeOf } from '../../../core/schema/geometry.ts';
import { modelOf, type ResolvedFire, type ResolvedSite } from '../../../site/model/resolved.ts';
import { BUILDINGS, inferredAs, ROLES, type Role, type RoleReading } from '../../../site/roles.ts';
import type { AssessedFire, AssessedStudy } from '../schema/study.ts';
import { absenceOf, type Absence } from './absences.ts';

/** In m: a thinner screen is a wall. */
const THINNEST_BUILDING = 2;
const ROUNDING = 1e-6;

export function statedReading(role: Role): RoleReading {
  return { roles: [role], doubts: [], isStated: true, reason: { en: 'The study says so.', fr: 'L’étude l’indique.' } };
}

/** The roles that a fire's model implies, whatever `role` it states. */
export function inferredReading(study: AssessedStudy, site: ResolvedSite, fire: ResolvedFire): RoleReading {
  if (hasStatedRidge(study, fire)) return inferredAs(['closed-cell'], [], 'It has a ridge.', 'Il a un faîtage.');
  return (
    modelOf(site, fire).inferRole?.(fire, site, study) ??
    inferredAs(
      ['closed-cell', 'outdoor-storage'],
      ['tank', 'bund', 'remote-bund', 'outdoor-workshop'],
      'Its model does not say what burns.',
      'Son modèle ne dit pas ce qui brûle.',
    )
  );
}

/** The roles that do not contradict how a fire is described. */
export function allowedRoles(study: AssessedStudy, site: ResolvedSite, fire: ResolvedFire): readonly Role[] {
  if (hasStatedRidge(study, fire)) return [...BUILDINGS, 'other'];
  return modelOf(site, fire).allowedRoles?.(fire, site) ?? namesOf(ROLES);
}

/** A ridge makes a building of any fire whose model does not describe one itself. */
function hasStatedRidge({ fires }: AssessedStudy, fire: ResolvedFire): boolean {
  return !fire.body.givesAllHeights && ridgeHeightOf(fires[fire.index], fire) !== undefined;
}

export function ridgeHeightOf({ installation }: AssessedFire, { body }: ResolvedFire): number | undefined {
  return body.ridgeHeight ?? installation?.ridgeHeight;
}

export function storageHeightOf({ installation }: AssessedFire, { body }: ResolvedFire): number | undefined {
  return body.storageHeight ?? installation?.storageHeight;
}

/** Whether a shape overlaps a surrounding of some kind. */
export function overlapsKind({ surroundings = [] }: AssessedStudy, shape: Shape, wanted: string): boolean {
  return surroundings.some(({ kind, footprint, position }) => {
    if (kind !== wanted) return false;
    if (position) return insideTest(shape)(position);
    const other = shapeOf(footprint ?? {});
    return overlap(shape, other) || insideTest(other)(centroidOf(shape));
  });
}

/** The roles that the shape of a screen implies. Undefined for a wall. */
export function screenReading(shape: Shape, fires: readonly ResolvedFire[]): RoleReading | undefined {
  if (shape.kind === 'line') {
    const { points } = shape;
    const isClosed = points.length > 3 && distanceBetween(points[0], points[points.length - 1]) < ROUNDING;
    const outline: Shape = { kind: 'area', outline: points.slice(1) };
    // A closed wall around a fire belongs to that fire.
    return isClosed && !fires.some((fire) => insideTest(outline)(centroidOf(fire.shape)))
      ? screenReading(outline, fires)
      : undefined;
  }
  if (shape.kind === 'circle')
    return inferredAs(['other'], ['tank', 'building'], 'It is a round screen.', 'C’est un écran circulaire.');
  // Twice the area over the perimeter is the thickness of a long wall, and half the side of a square.
  const isThick = 2 * surfaceOf(shape) > (THINNEST_BUILDING / 2) * perimeterOf(shape.outline);
  return isThick
    ? inferredAs(
        ['other'],
        ['building'],
        'It is a screen as wide as a building.',
        'C’est un écran de la taille d’un bâtiment.',
      )
    : undefined;
}

/** Removes the roles that the author declares absent. No role is left if the item contradicts a declaration. */
export function withoutAbsent(reading: RoleReading, absent: ReadonlySet<Absence>): RoleReading {
  const excluded = new Set([...absent].flatMap((name) => absenceOf(name).roles));
  const isLeft = (role: Role): boolean => !excluded.has(role);
  return {
    ...reading,
    roles: reading.roles.filter(isLeft),
    doubts: reading.doubts.filter(isLeft),
    mayBeRoofed: reading.mayBeRoofed && isLeft('closed-cell'),
  };
}
