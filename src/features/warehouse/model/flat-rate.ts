import { areaOf } from '../../../core/geometry/ring.ts';
import { sidesOf, surfaceOf } from '../../../core/geometry/shape.ts';
import { greatestBy, sumOf } from '../../../core/math/lists.ts';
import { shapeOf } from '../../../core/schema/geometry.ts';
import { axisTransect } from '../../../fields/distances.ts';
import { RadiationField } from '../../../physics/radiation/field.ts';
import { receiverFor } from '../../../physics/radiation/receivers.ts';
import { planField } from '../../../site/model/plan-field.ts';
import type { ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import { sceneOf } from '../../../site/model/scenes.ts';
import type { DistanceResult } from '../../../site/result.ts';
import { resolveStock } from '../../steady-fires/index.ts';
import type { CellResult } from '../result.ts';
import type { StudyCell } from './resolve.ts';
import { standingParts } from './walls.ts';

/** In s. The flat-rate method is steady, and assumes that a wall with at least this rating stands. */
export const FIRE_WALL_RATING = 7200;

/** Computes the cell as a fire of kind `stock`, with its main fuel and the default flame cap. */
export function flatRateOf(
  cell: StudyCell,
  site: ResolvedSite,
  { atmosphere, screens, receiver }: ResolvedScenario,
  thresholds: readonly number[],
): CellResult['flatRate'] {
  const { storages, stated, roof, base } = cell;
  if (storages.some(({ pool }) => pool)) return null;
  const { fuel } = greatestBy(storages, ({ power, duration }) => power * duration) ?? storages[0];
  const floorShare = Math.min(
    1,
    sumOf(storages, ({ pieces }) => areaOf(pieces)) / surfaceOf(shapeOf(stated.footprint)),
  );
  const cap = roof
    ? { ridgeHeight: roof.height }
    : { storageHeight: Math.max(...storages.map(({ height }) => height)) };
  const fire = resolveStock(
    { kind: 'stock', id: cell.id, footprint: stated.footprint, base, fuel: fuel.id, floorShare, ...cap },
    cell.index,
    {
      ground: site.ground,
      atmosphere,
      screens,
      findFuel: () => fuel,
    },
  );
  const scene = sceneOf({ fires: [fire], screens, atmosphere }, site.ground, 0);
  const walls = cell.walls
    .filter(({ rating }) => rating >= FIRE_WALL_RATING)
    .flatMap((wall) => standingParts(wall, base, []));
  const field = new RadiationField({ ...scene, screens: [...scene.screens, ...walls] });
  const planFlux = planField(
    field,
    [fire.shape],
    receiverFor(receiver.model, receiver.angle),
    site.ground,
    receiver.height,
  );
  const sides = sidesOf(fire.shape).map((side) => {
    const axis = axisTransect(planFlux, side, thresholds[0]);
    return { side: side.number, distances: thresholds.map((threshold) => axis.farthestAt(threshold)) };
  });
  return { fuel: fuel.id, flameHeight: fire.flameHeight, emissivePower: fire.emissivePower ?? 0, sides };
}

/** In m. A smaller difference between two distances is not reported. */
export const NEGLIGIBLE_DISTANCE = 0.5;

/** The distance of a threshold from one side of a fire, or 0 if the threshold is not reached. */
export function distanceOn(
  distances: readonly DistanceResult[],
  fire: string,
  side: number,
  threshold: number,
): number {
  return (
    distances.find((each) => each.fire === fire && each.side === side && each.threshold === threshold)?.distance ?? 0
  );
}

/** The sides of a cell on which the flat-rate method reaches farther. */
export function shorterSides(
  { id, flatRate }: CellResult,
  thresholds: readonly number[],
  distances: readonly DistanceResult[],
): number[] {
  return (flatRate?.sides ?? [])
    .filter(({ side, distances: flatRateDistances }) =>
      thresholds.some(
        (threshold, i) =>
          (flatRateDistances[i] ?? 0) > distanceOn(distances, id, side, threshold) + NEGLIGIBLE_DISTANCE,
      ),
    )
    .map(({ side }) => side);
}
