import { sort } from 'd3-array';
import type { Warehouse } from './spread.ts';
import { distanceBetween, type Point } from '../../../core/geometry/point.ts';
import { centroidOf } from '../../../core/geometry/shape.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { DEFAULTS } from '../../../site/model/defaults.ts';
import type { Scenario, Study } from '../../../study/schema/study.ts';

/**
 * For a study that lists none. Its steady fires burn together. Each cell of a warehouse burns alone, as the order of
 * 11 April 2017 asks; then, in each building, of the cells whose fire passes a wall, that nearest the middle is left to spread.
 */
export function usualScenarios({ fires }: Study, warehouse: Warehouse): Scenario[] {
  const { cells } = warehouse;
  if (fires.length === 1 || (cells.length === 0 && fires.length > 0)) return [{ id: DEFAULTS.scenario }];
  const steady = fires.filter(({ kind }) => kind !== 'warehouse').map(({ id }) => id);
  const centres = cells.map(({ outline }): Point => centroidOf({ kind: 'area', outline }));
  const seen = new Set<number>();
  const middles = cells.flatMap((_, first) => {
    const building = seen.has(first) ? [] : warehouse.buildingOf(first);
    if (building.length < 2) return [];
    for (const rank of building) seen.add(rank);
    // Rounded, so that of two cells alike the first is taken however the building is turned.
    const remoteness = (rank: number): number =>
      Math.round(1e4 * sumOf(building, (other) => distanceBetween(centres[rank], centres[other])));
    const spreads = (rank: number): boolean => warehouse.histories([rank], true).some(({ length }) => length > 1);
    const middle = sort(building, remoteness).find(spreads);
    return middle === undefined ? [] : [cells[middle].id];
  });
  return [
    ...cells.map(({ id }) => ({ id, fires: [id], spread: false })),
    ...middles.map((id) => ({ id: `${id} + propagation`, fires: [id] })),
    ...(steady.length > 0
      ? [{ id: steady.length > 1 ? `${steady[0]} + ${steady.length - 1}` : steady[0], fires: steady }]
      : []),
  ];
}
