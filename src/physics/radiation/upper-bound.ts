import { boxAround, centreOf, diagonalOf, gapBetween, grown, mergeBoxes, type Box } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import { boxOf, surfaceOf } from '../../core/geometry/shape.ts';
import { greatestBy, sumOf } from '../../core/math/lists.ts';
import { bisect } from '../../core/math/search.ts';
import { boundsOf, brightestOf, type Flame } from './scene.ts';

/** What a flame's box may gain, as a share of its diagonal, in a wind between two of those that were sampled. */
const BETWEEN_WINDS = 0.03;

interface FluxSource {
  readonly box: Box;
  readonly top: number;
  readonly at: (distance: number) => number;
}

/**
 * An upper bound on the flux at any receiver, whatever its model, its height and the screens: E τ Ω / π summed over the
 * flames, where the solid angle Ω is at most the flame's largest projected area over the square of the distance to it.
 */
export class FluxUpperBound {
  private sources: readonly FluxSource[];
  /** Sets of sources of which one burns at a time. */
  private sets: readonly (readonly FluxSource[])[];

  /** For each fire, its flame; or its flames in winds from all round. */
  constructor(fires: readonly (Flame | readonly Flame[])[]) {
    this.sources = fires.map((fire) => {
      const flames = [fire].flat();
      const intensity = Math.max(...flames.map((flame) => (brightestOf(flame) * maxProjectedArea(flame)) / Math.PI));
      const bounds = flames.map(boundsOf);
      const box = mergeBoxes(bounds.map((each) => each.box));
      const [{ top }] = bounds;
      const [{ transmissivity }] = flames;
      return {
        box: flames.length > 1 ? grown(box, BETWEEN_WINDS * diagonalOf(box)) : box,
        top,
        at: (distance) => (distance > 0 ? (intensity * transmissivity(distance)) / distance ** 2 : Infinity),
      };
    });
    this.sets = [this.sources];
  }

  /** For sets of flames that never burn together. */
  static ofAny(sets: readonly (readonly Flame[])[]): FluxUpperBound {
    const upperBound = new FluxUpperBound([]);
    upperBound.sets = sets.map((flames) => new FluxUpperBound(flames).sources);
    upperBound.sources = upperBound.sets.flat();
    return upperBound;
  }

  private highest(fluxOf: (source: FluxSource) => number): number {
    return this.sets.reduce((max, set) => Math.max(max, sumOf(set, fluxOf)), 0);
  }

  /** The upper bound over an area of the plan, from a level upwards. */
  over(area: Box, level = -Infinity): number {
    return this.highest(({ box, top, at }) => at(Math.hypot(gapBetween(box, area), Math.max(0, level - top))));
  }

  /** A distance from the flames beyond which the flux stays under a threshold. */
  range(threshold: number): number {
    const mayReach = (distance: number): boolean => this.highest(({ at }) => at(distance)) >= threshold;
    let far = 1;
    while (mayReach(far)) far *= 2;
    return bisect(mayReach, 0, far, far / 100);
  }

  /** A box outside which the flux stays under a threshold. */
  extent(threshold: number): Box {
    return grown(mergeBoxes(this.sources.map(({ box }) => box)), this.range(threshold));
  }

  nearestCentre(point: Point): Point {
    const place = boxAround([point]);
    return centreOf((greatestBy(this.sources, ({ box }) => -gapBetween(box, place)) ?? this.sources[0]).box);
  }
}

/** An upper bound on a flame's projected area from any direction, in m². */
function maxProjectedArea({ shape, base, top, lean = [0, 0] }: Flame): number {
  const breadth = shape.kind === 'circle' ? 2 * shape.radius : diagonalOf(boxOf(shape));
  return breadth * (top - base) * Math.hypot(1, ...lean) + surfaceOf(shape);
}
