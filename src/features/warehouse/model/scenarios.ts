import { sort } from 'd3-array';
import { distanceBetween, type Point } from '../../../core/geometry/point.ts';
import { centroidOf } from '../../../core/geometry/shape.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { spreadingScenarioName } from '../../../site/model/scenario-names.ts';
import type { SiteScenario } from '../../../site/schema/site.ts';
import type { Warehouse } from './spread.ts';

/**
 * The scenarios of a study that lists none. Each cell burns alone, as the order of 11 April 2017 requires. Each
 * building then gets a spreading scenario, which starts in the most central cell whose fire can cross a wall.
 */
export function cellScenarios(warehouse: Warehouse): SiteScenario[] {
  const { cells } = warehouse;
  const centres = cells.map(({ outline }): Point => centroidOf({ kind: 'area', outline }));
  const seen = new Set<number>();
  const spreadingCells = cells.flatMap((_, first) => {
    const building = seen.has(first) ? [] : warehouse.buildingOf(first);
    if (building.length < 2) return [];
    for (const index of building) seen.add(index);
    // Rounded, so that equivalent cells tie however the building is rotated.
    const remoteness = (index: number): number =>
      Math.round(1e4 * sumOf(building, (other) => distanceBetween(centres[index], centres[other])));
    const spreads = (index: number): boolean => warehouse.histories([index], true).some(({ length }) => length > 1);
    const central = sort(building, remoteness).find(spreads);
    return central === undefined ? [] : [cells[central].id];
  });
  return [
    ...cells.map(({ id }) => ({ id, fires: [id], spread: false })),
    ...spreadingCells.map((id) => ({ id: spreadingScenarioName(id), fires: [id] })),
  ];
}
