import { centroidOf, insideTest } from '../../../core/geometry/shape.ts';
import { shapeOf } from '../../../core/schema/geometry.ts';
import type { ResolvedFire, ResolvedSite } from '../../../site/model/resolved.ts';
import { inferredAs, type Role, type RoleReading } from '../../../site/roles.ts';
import { overlapsKind, type AssessedStudy } from '../../assessment/index.ts';

/**
 * In m: the greatest height that the orders on waste and on raw wood allow outdoors. A taller stock is likely to be
 * racks.
 */
const TALLEST_OUTDOORS = 6;
export function inferPoolRole({ shape }: ResolvedFire, site: ResolvedSite, study: AssessedStudy): RoleReading {
  const holds = insideTest(shape);
  const tanks = [
    ...site.fires.filter(({ body }) => body.isScreen).map((tank) => centroidOf(tank.shape)),
    ...(study.surroundings ?? [])
      .filter(({ kind }) => kind === 'tank')
      .map(({ position, footprint }) => position ?? centroidOf(shapeOf(footprint ?? {}))),
  ];
  const isIndoors = overlapsKind(study, shape, 'own-building');
  const indoors: Role[] = isIndoors ? ['closed-cell'] : [];
  if (tanks.some(holds))
    return inferredAs(
      ['bund'],
      [...indoors, 'outdoor-storage'],
      'It is a pool around a tank.',
      'C’est une nappe autour d’un bac.',
    );
  if (overlapsKind(study, shape, 'remote-bund'))
    return inferredAs(
      ['remote-bund'],
      ['outdoor-storage'],
      'It is a pool in a remote bund.',
      'C’est une nappe dans une rétention déportée.',
    );
  const reading = inferredAs(
    ['outdoor-storage', 'bund'],
    [...indoors, 'remote-bund', 'outdoor-workshop'],
    'It is a pool with no tank in it.',
    'C’est une nappe sans bac.',
  );
  return { ...reading, mayBeRoofed: !isIndoors };
}

export function inferStockRole({ shape, body: { storageHeight } }: ResolvedFire, study: AssessedStudy): RoleReading {
  if (storageHeight === undefined)
    return {
      hasOnlyOneRole: true,
      ...inferredAs(
        ['closed-cell', 'outdoor-storage'],
        ['outdoor-workshop'],
        'It is a stock, and nothing says whether it has a roof.',
        'C’est un stockage, dont rien ne dit s’il est couvert.',
      ),
    };
  if (storageHeight > TALLEST_OUTDOORS || overlapsKind(study, shape, 'own-building'))
    return inferredAs(
      ['outdoor-storage'],
      ['closed-cell', 'outdoor-workshop'],
      'It is a stock with no ridge, but over 6 m high or drawn in a building.',
      'C’est un stockage sans faîtage, mais haut de plus de 6 m ou dessiné dans un bâtiment.',
    );
  const reading = inferredAs(
    ['outdoor-storage'],
    ['outdoor-workshop'],
    'It is a stock with no ridge.',
    'C’est un stockage sans faîtage.',
  );
  return { ...reading, mayBeRoofed: true };
}
