import { distanceBetween } from '../../../core/geometry/point.ts';
import { edgesOfRing, perimeterOf } from '../../../core/geometry/ring.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { CELLS, inferredAs, type Role, type RoleReading } from '../../../site/roles.ts';
import type { WarehouseCell } from './cell.ts';
import type { Warehouse } from './spread.ts';

/** Under the ministerial orders, a building is closed if at least this share of its perimeter is. */
const CLOSED_SHARE = 0.7;
const ROUNDING = 1e-6;

export function inferCellRole(warehouse: Warehouse, cell: WarehouseCell): RoleReading {
  const share = closedShare(warehouse, cell);
  if (cell.roof)
    return share >= CLOSED_SHARE - ROUNDING
      ? inferredAs(
          ['closed-cell'],
          [],
          'It has a roof, and is closed on at least 70 % of its perimeter.',
          'Il est couvert, et fermé sur au moins 70 % de son périmètre.',
        )
      : inferredAs(
          ['open-shed'],
          [],
          'It has a roof, and is closed on less than 70 % of its perimeter.',
          'Il est couvert, et fermé sur moins de 70 % de son périmètre.',
        );
  if (cell.walls.length === cell.outline.length)
    return inferredAs(
      ['outdoor-storage'],
      ['closed-cell', 'outdoor-workshop'],
      'It has no roof, but a wall on every side.',
      'Il n’a pas de toiture, mais un mur sur chaque côté.',
    );
  return inferredAs(['outdoor-storage'], ['outdoor-workshop'], 'It has no roof.', 'Il n’a pas de toiture.');
}

/** The share of its perimeter that has a wall, or lies against another cell. */
function closedShare(warehouse: Warehouse, cell: WarehouseCell): number {
  const index = warehouse.cells.findIndex(({ id }) => id === cell.id);
  const closed = sumOf(edgesOfRing(cell.outline).entries(), ([edge, line]) => {
    const isClosed = cell.walls.some(({ side }) => side === edge + 1) || warehouse.isShared(index, edge + 1);
    return isClosed ? distanceBetween(...line) : 0;
  });
  return closed / perimeterOf(cell.outline);
}

/** The share of the area of its sides, up to the roof, that is wall. */
function walledShare({ walls, outline }: WarehouseCell, roofHeight: number): number {
  const filled = sumOf(walls, ({ line, height }) => distanceBetween(...line) * Math.min(1, height / roofHeight));
  return filled / perimeterOf(outline);
}

export function rolesAllowedIn(cell: WarehouseCell): readonly Role[] {
  if (!cell.roof) return ['outdoor-storage', 'outdoor-workshop', 'other'];
  const isClosed = walledShare(cell, cell.roof.height) >= CLOSED_SHARE - ROUNDING;
  return isClosed ? ['closed-cell', 'other'] : [...CELLS, 'other'];
}
