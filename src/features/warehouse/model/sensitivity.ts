import { sort } from 'd3-array';
import { moved } from '../../../core/geometry/point.ts';
import { sidesOf, type Side } from '../../../core/geometry/shape.ts';
import { bisect } from '../../../core/math/search.ts';
import { receiverFor } from '../../../physics/radiation/receivers.ts';
import { JUST_OUTSIDE } from '../../../physics/radiation/scene.ts';
import type { TimeEnvelope } from '../../../physics/radiation/time-envelope.ts';
import type { ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import { sceneOf } from '../../../site/model/scenes.ts';
import type { DistanceResult } from '../../../site/result.ts';
import type { SensitivityCase, WarehouseTimelineResult } from '../result.ts';
import { ASSUMPTION_NAMES, ASSUMPTIONS, type AssumptionName } from './assumptions.ts';
import { quickFieldOf } from './field.ts';
import { distanceOn } from './flat-rate.ts';
import type { StudyCell } from './resolve.ts';
import type { FireHistory, Warehouse } from './spread.ts';
import type { WarehouseTimeline } from './timeline.ts';

/** For each threshold, only this many outer sides are searched: those with the longest distances in the base case. */
const MAX_SIDES = 2;
/** The search moves inwards along a side's axis, and each step keeps this share of the distance. */
const STEP_RATIO = 0.8;
/** The precision of the final bisection, in m. */
const TOLERANCE = 0.04;

/** Returns a function that gives the scenario's field for other histories of its cells. */
export function variedFields(
  { ground }: ResolvedSite,
  scenario: ResolvedScenario,
  timeline: WarehouseTimeline,
): (histories: readonly FireHistory[]) => TimeEnvelope {
  const { atmosphere } = scenario;
  // Any cell may ignite under another assumption, so each gets a copy of one fire. Only its transmissivity is used.
  const [template] = scenario.fires.filter(({ index }) => index === timeline.cells[0].index);
  const fires = [
    ...scenario.fires.filter(({ isSteady }) => isSteady),
    ...timeline.warehouse.cells.map(({ id }) => ({ ...template, id })),
  ];
  const scene = sceneOf({ ...scenario, fires }, ground, atmosphere.windFrom ?? 0);
  return (histories) => quickFieldOf(histories, fires, scene);
}

export function sensitivityOf(
  site: ResolvedSite,
  scenario: ResolvedScenario,
  timeline: WarehouseTimeline,
  distances: readonly DistanceResult[],
  thresholds: readonly number[],
): WarehouseTimelineResult['sensitivity'] {
  const { ground } = site;
  const { warehouse } = timeline;
  const { receiver } = scenario;
  const sides = farthestSides(warehouse, timeline, distances, thresholds);
  const surfaces = receiverFor(receiver.model, receiver.angle);
  const fieldOf = variedFields(site, scenario, timeline);

  const sensitivityCaseOf = (histories: readonly FireHistory[]): SensitivityCase => {
    const field = fieldOf(histories);
    // Thresholds are in ascending order, so each distance bounds the search for the next.
    let maxDistance = field.upperBound.range(thresholds[0]);
    const reachOf = (threshold: number): number | null => {
      let best = 0;
      for (const { middle, normal } of sides) {
        const isReached = (distance: number): boolean => {
          const point = moved(middle, normal, distance);
          return field.reaches(threshold, ...point, ground.levelAt(point) + receiver.height, surfaces);
        };
        const nearest = Math.max(best, JUST_OUTSIDE);
        for (let outer = maxDistance; outer > nearest; outer = Math.max(nearest, STEP_RATIO * outer - 0.2)) {
          const inner = Math.max(nearest, STEP_RATIO * outer - 0.2);
          if (isReached(inner)) {
            best = bisect(isReached, inner, outer, TOLERANCE);
            break;
          }
        }
      }
      maxDistance = best;
      return best || null;
    };
    return {
      distances: thresholds.map(reachOf),
      duration: Math.max(...histories.flat().map(({ fire }) => fire.duration)),
      cellCount: Math.max(...histories.map(({ length }) => length)),
    };
  };
  const varied = (
    name: AssumptionName,
    cell: number,
    change: (value: number) => number,
  ): SensitivityCase & { value: number } => {
    const other = warehouse.withAssumption(name, change);
    return {
      value: other.cells[cell].assumptions[name],
      ...sensitivityCaseOf(other.histories(timeline.lit, timeline.spreads)),
    };
  };
  const burning = [...timeline.lit, ...timeline.cells.map((cell) => warehouse.cells.indexOf(cell))];
  return {
    base: sensitivityCaseOf(timeline.histories),
    assumptions: ASSUMPTION_NAMES.flatMap((name) => {
      // The values shown are those of the first cell that uses the assumption.
      const cell = burning.find((index) => warehouse.cells[index].usedAssumptions.includes(name));
      if (cell === undefined) return [];
      return {
        name,
        value: warehouse.cells[cell].assumptions[name],
        lower: varied(name, cell, ASSUMPTIONS[name].lower),
        higher: varied(name, cell, ASSUMPTIONS[name].higher),
      };
    }),
  };
}

function farthestSides(
  warehouse: Warehouse<StudyCell>,
  { cells }: WarehouseTimeline,
  distances: readonly DistanceResult[],
  thresholds: readonly number[],
): Side[] {
  const all = cells.flatMap((cell) => sidesOf({ kind: 'area', outline: cell.outline }).map((side) => ({ cell, side })));
  const outer = all.filter(({ cell, side }) => !warehouse.isShared(warehouse.cells.indexOf(cell), side.number));
  const farthest = thresholds.flatMap((threshold) =>
    sort(
      outer.length > 0 ? outer : all,
      ({ cell, side }) => -distanceOn(distances, cell.id, side.number, threshold),
    ).slice(0, MAX_SIDES),
  );
  return [...new Set(farthest)].map(({ side }) => side);
}
