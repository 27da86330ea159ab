import { sort } from 'd3-array';
import { distanceBetween, type Point } from '../../../core/geometry/point.ts';
import { centroidOf } from '../../../core/geometry/shape.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { spreadingScenarioName } from '../../../site/model/scenario-names.ts';
import type { SiteScenario } from '../../../site/schema/site.ts';
import type { Warehouse } from './spread.ts';

/**
 * For a study that lists none. Each cell burns alone, as the order of
 * 11 April 2017 asks; then, in each building, of the cells whose fire passes a wall, that nearest the middle is left to spread.
 */
export function cellScenarios(warehouse: Warehouse): SiteScenario[] {
  const { cells } = warehouse;
  const centres = cells.map(({ outline }): Point => centroidOf({ kind: 'area', outline }));
  const seen = new Set<number>();
  const middles = cells.flatMap((_, first) => {
    const building = seen.has(first) ? [] : warehouse.buildingOf(first);
    if (building.length < 2) return [];
    for (const index of building) seen.add(index);
    // Rounded, so that of two cells alike the first is taken however the building is turned.
    const remoteness = (index: number): number =>
      Math.round(1e4 * sumOf(building, (other) => distanceBetween(centres[index], centres[other])));
    const spreads = (index: number): boolean => warehouse.histories([index], true).some(({ length }) => length > 1);
    const middle = sort(building, remoteness).find(spreads);
    return middle === undefined ? [] : [cells[middle].id];
  });
  return [
    ...cells.map(({ id }) => ({ id, fires: [id], spread: false })),
    ...middles.map((id) => ({ id: spreadingScenarioName(id), fires: [id] })),
  ];
}
