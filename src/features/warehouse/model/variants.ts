import type { ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import { NO_CAP, type VariedAssumption, type VariedFire } from '../../../site/model/variants.ts';
import { ASSUMPTION_NAMES, ASSUMPTIONS, type AssumptionName } from './assumptions.ts';
import { variedFields } from './sensitivity.ts';
import { Warehouse } from './spread.ts';
import { firesOf, timelineOf } from './timeline.ts';

/** A wall is marginal if its rating is below this multiple of the fire's duration. */
const MARGINAL_RATIO = 1.25;

export function cellVariants(site: ResolvedSite, scenario: ResolvedScenario): VariedFire[] {
  const timeline = timelineOf(scenario);
  if (!timeline) return [];
  const { warehouse } = timeline;
  const fieldFor = variedFields(site, scenario, timeline);
  const isUsed = (key: AssumptionName): boolean =>
    timeline.cells.some(({ usedAssumptions }) => usedAssumptions.includes(key));
  const vary = (change: VariedAssumption, other: () => Warehouse): VariedFire => ({
    change,
    field: () => fieldFor(other().histories(timeline.lit, timeline.spreads)),
  });
  const capped = timeline.cells.filter(({ stated }) => stated.assumptions?.flameCap === undefined).map(({ id }) => id);
  const uncapped = vary({ kind: 'flame-cap', fires: capped }, () => warehouse.withAssumption('flameCap', () => NO_CAP));
  const marginalWalls = timeline.cells.flatMap((cell) => {
    const duration = Math.max(...firesOf(timeline, cell).map((fire) => fire.duration));
    const isMarginal = ({ rating }: { rating: number }): boolean =>
      rating >= duration && rating < MARGINAL_RATIO * duration;
    const wall = cell.walls.find(isMarginal);
    if (!wall) return [];
    const walls = cell.walls.map((each) => (isMarginal(each) ? { ...each, rating: duration / 2 } : each));
    const cells = warehouse.cells.map((each) => (each === cell ? { ...cell, walls } : each));
    return vary({ kind: 'wall-rating', fire: cell.id, rating: wall.rating, duration }, () => new Warehouse(cells));
  });
  const assumed = ASSUMPTION_NAMES.filter(isUsed).flatMap((key) =>
    [ASSUMPTIONS[key].lower, ASSUMPTIONS[key].higher].map((change) =>
      vary({ kind: 'assumptions', key }, () => warehouse.withAssumption(key, change)),
    ),
  );
  return [...(capped.length > 0 && isUsed('flameCap') ? [uncapped] : []), ...marginalWalls, ...assumed];
}
