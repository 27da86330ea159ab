import { diagonalOf, gapBetween, grown, mergeBoxes, type Box } from '../geometry/box.ts';
import { boxOf, surfaceOf } from '../geometry/shape.ts';
import { sumOf } from '../math/lists.ts';
import { edgeOf } from '../math/search.ts';
import { Prism } from './prism.ts';
import { brightestOf, type Flame } from './scene.ts';

/**
 * A flux that no receiver can exceed, whatever its model, its height and the screens: E τ Ω / π summed over the flames,
 * where the solid angle Ω is at most the flame's greatest outline over the square of the distance to it.
 */
export class FluxCeiling {
  private readonly sources: readonly { box: Box; top: number; at: (distance: number) => number }[];

  constructor(flames: readonly Flame[]) {
    this.sources = flames.map((flame) => {
      const { shape, base, top, lean = [0, 0] } = flame;
      const breadth = shape.kind === 'circle' ? 2 * shape.radius : diagonalOf(boxOf(shape));
      const outline = breadth * (top - base) * Math.hypot(1, ...lean) + surfaceOf(shape);
      const intensity = (brightestOf(flame) * outline) / Math.PI;
      return {
        box: new Prism(flame, 0, flame).box,
        top,
        at: (distance) => (distance > 0 ? (intensity * flame.transmissivity(distance)) / distance ** 2 : Infinity),
      };
    });
  }

  /** The ceiling over an area of the plan, from a level upwards. */
  over(area: Box, level = -Infinity): number {
    return sumOf(this.sources, ({ box, top, at }) => at(Math.hypot(gapBetween(box, area), Math.max(0, level - top))));
  }

  /** A distance from the flames beyond which the flux stays under a threshold. */
  range(threshold: number): number {
    const mayReach = (distance: number): boolean => sumOf(this.sources, ({ at }) => at(distance)) >= threshold;
    let far = 1;
    while (mayReach(far)) far *= 2;
    return edgeOf(mayReach, 0, far, far / 100);
  }

  /** A box outside which the flux stays under a threshold. */
  extent(threshold: number): Box {
    return grown(mergeBoxes(this.sources.map(({ box }) => box)), this.range(threshold));
  }
}
