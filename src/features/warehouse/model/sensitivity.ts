import { sort } from 'd3-array';
import { moved } from '../../../core/geometry/point.ts';
import { sidesOf, type Side } from '../../../core/geometry/shape.ts';
import { edgeOf } from '../../../core/math/search.ts';
import { receiverFor } from '../../../physics/radiation/receivers.ts';
import { JUST_OUTSIDE } from '../../../physics/radiation/scene.ts';
import type { TimeEnvelope } from '../../../physics/radiation/time-envelope.ts';
import type { ResolvedScenario, ResolvedStudy } from '../../../site/model/resolved.ts';
import { sceneOf } from '../../../site/model/scenes.ts';
import type { DistanceResult } from '../../../site/result.ts';
import type { CourseResult, Outlook } from '../result.ts';
import { ASSUMPTION_NAMES, ASSUMPTIONS, type AssumptionName } from './assumptions.ts';
import { glanceAt } from './field.ts';
import { distanceOn } from './flat-rate.ts';
import type { StudyCell } from './resolve.ts';
import type { History, Warehouse } from './spread.ts';
import type { WarehouseTimeline } from './timeline.ts';

/** The outer sides that are looked at: for each threshold, so many that reach farthest as the study stands. */
const MOST_SIDES = 2;
/** An axis is walked inwards, each stride keeping this share of the distance, then bisected to so many m. */
const [STRIDE, TOLERANCE] = [0.8, 0.04];

/** The field of a scenario whose cells burn in some other way. */
export function variedFields(
  { ground }: ResolvedStudy,
  scenario: ResolvedScenario,
  course: WarehouseTimeline,
): (histories: readonly History[]) => TimeEnvelope {
  const { atmosphere } = scenario;
  // Any cell may catch fire under another assumption; here a cell's own flame only lends its transmissivity.
  const [model] = scenario.fires.filter(({ rank }) => rank === course.cells[0].rank);
  const fires = [
    ...scenario.fires.filter(({ isSteady }) => isSteady),
    ...course.warehouse.cells.map(({ id }) => ({ ...model, id })),
  ];
  const scene = sceneOf({ ...scenario, fires }, ground, atmosphere.windFrom ?? 0);
  return (histories) => glanceAt(histories, fires, scene);
}

export function sensitivityOf(
  site: ResolvedStudy,
  scenario: ResolvedScenario,
  course: WarehouseTimeline,
  distances: readonly DistanceResult[],
  thresholds: readonly number[],
): CourseResult['sensitivity'] {
  const { ground } = site;
  const { warehouse } = course;
  const { receiver } = scenario;
  const sides = farthestSides(warehouse, course, distances, thresholds);
  const surfaces = receiverFor(receiver.model, receiver.angle);
  const fieldOf = variedFields(site, scenario, course);

  const outlookOf = (histories: readonly History[]): Outlook => {
    const field = fieldOf(histories);
    // No threshold reaches past a lower one.
    let far = field.ceiling.range(thresholds[0]);
    const reachOf = (threshold: number): number | null => {
      let best = 0;
      for (const { middle, normal } of sides) {
        const holds = (distance: number): boolean => {
          const point = moved(middle, normal, distance);
          return field.reaches(threshold, ...point, ground.levelAt(point) + receiver.height, surfaces);
        };
        const nearest = Math.max(best, JUST_OUTSIDE);
        for (let outer = far; outer > nearest; outer = Math.max(nearest, STRIDE * outer - 0.2)) {
          const inner = Math.max(nearest, STRIDE * outer - 0.2);
          if (holds(inner)) {
            best = edgeOf(holds, inner, outer, TOLERANCE);
            break;
          }
        }
      }
      far = best;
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
  ): Outlook & { value: number } => {
    const other = warehouse.assuming(name, change);
    return { value: other.cells[cell].assumptions[name], ...outlookOf(other.histories(course.lit, course.spreads)) };
  };
  const burning = [...course.lit, ...course.cells.map((cell) => warehouse.cells.indexOf(cell))];
  return {
    base: outlookOf(course.histories),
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
    ).slice(0, MOST_SIDES),
  );
  return [...new Set(farthest)].map(({ side }) => side);
}
