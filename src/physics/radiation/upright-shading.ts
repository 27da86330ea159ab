import { gapBetween } from '../../core/geometry/box.ts';
import { withCapacity } from '../../core/math/buffers.ts';
import type { Panel } from './panel.ts';
import type { PrismView } from './prism-view.ts';
import type { Prism } from './prism.ts';
import { FLUSH_TOLERANCE, NEARLY_PARALLEL } from './scene.ts';
import { SPAN_SIZE } from './skyline.ts';

/**
 * A ridge is a top edge of an obstacle: ax, ay, bx, by with the receiver on the right, and its height above the
 * receiver.
 */
const RIDGE_SIZE = 5;

/**
 * Shading for the usual case: an upright flame behind upright solids that start below every sight line. Each top edge
 * then hides all that is under its image on a side of the flame, and what is seen is what stands above their skyline.
 */
export class UprightShading {
  private ridges = new Float64Array(64 * RIDGE_SIZE);
  private readonly owners: Prism[] = [];
  private readonly sides: number[] = [];
  private ridgeCount = 0;

  constructor(
    private readonly panel: Panel,
    private readonly view: PrismView,
  ) {}

  /** Whether this shading is exact for that solid, on the sides of that flame, from that height. */
  static handles(solid: Prism, emitter: Prism, z: number): boolean {
    if (!solid.isUpright || solid.base > z || solid.base > emitter.base) return false;
    // From above, the far edges of a top stand for it, unless the flame rises through that top.
    return z <= solid.top || solid.isSheet || gapBetween(solid.box, emitter.box) > FLUSH_TOLERANCE;
  }

  clear(): void {
    this.ridgeCount = 0;
  }

  get isClear(): boolean {
    return this.ridgeCount === 0;
  }

  /** Adds the top edges of the solid that the view holds. */
  add(solid: Prism): void {
    const { view } = this;
    const { edges, edgeCount, high } = view;
    const room = RIDGE_SIZE * (this.ridgeCount + edgeCount);
    if (room > this.ridges.length) this.ridges = withCapacity(this.ridges, room);
    const { ridges } = this;
    const outermost = view.seesTop() ? -1 : 1;
    for (let side = 0; side < edgeCount; side++) {
      const facing = view.facing(side);
      if (solid.isSheet ? facing === 0 : facing !== outermost) continue;
      const at = RIDGE_SIZE * this.ridgeCount;
      ridges[at] = edges[4 * side + 1 - facing];
      ridges[at + 1] = edges[4 * side + 2 - facing];
      ridges[at + 2] = edges[4 * side + 1 + facing];
      ridges[at + 3] = edges[4 * side + 2 + facing];
      ridges[at + 4] = high;
      this.sides[this.ridgeCount] = side;
      this.owners[this.ridgeCount++] = solid;
    }
  }

  /** Leaves in the panel the visible pieces of the side that the view holds, and returns their count. */
  shade(emitter: Prism, side: number): number {
    const { ridges, panel } = this;
    const { skyline, image } = panel;
    const { face, low } = this.view;
    // A point is written α A + β B, from the ends of the side: it is between the receiver and the side when α and β are
    // positive and α + β < 1, and its image is at β / (α + β) along the side, enlarged by 1 / (α + β).
    const scale = 1 / (face[0] * face[4] - face[1] * face[3]);
    const alphaX = face[4] * scale;
    const alphaY = -face[3] * scale;
    const betaX = -face[1] * scale;
    const betaY = face[0] * scale;
    const flush = -FLUSH_TOLERANCE / this.view.offset;
    skyline.reset(low);
    for (let ridge = 0; ridge < this.ridgeCount; ridge++) {
      const at = RIDGE_SIZE * ridge;
      let beta0 = betaX * ridges[at] + betaY * ridges[at + 1];
      let beta1 = betaX * ridges[at + 2] + betaY * ridges[at + 3];
      if (beta0 <= 0 && beta1 <= 0) continue;
      let alpha0 = alphaX * ridges[at] + alphaY * ridges[at + 1];
      let alpha1 = alphaX * ridges[at + 2] + alphaY * ridges[at + 3];
      if (beta0 < 0) {
        alpha0 += ((alpha1 - alpha0) * beta0) / (beta0 - beta1);
        beta0 = 0;
      }
      if (alpha0 <= 0) continue;
      if (alpha1 < 0) {
        beta1 += ((beta0 - beta1) * alpha1) / (alpha1 - alpha0);
        alpha1 = 0;
      }
      let depth0 = alpha0 + beta0;
      let depth1 = alpha1 + beta1;
      const solid = this.owners[ridge];
      if (emitter.encircles(solid)) continue;
      const areFlat = solid.radius === 0 && emitter.radius === 0;
      if (areFlat && Math.abs(depth0 - 1) <= flush && Math.abs(depth1 - 1) <= flush && this.isParallel(at)) {
        if (solid === emitter ? this.sides[ridge] >= side : !solid.hidesWhenFlush(emitter)) continue;
      } else if ((depth0 > 1 || depth1 > 1) && !solid.encircles(emitter)) {
        if (depth0 >= 1 && depth1 >= 1) continue;
        const crossing = beta0 + ((beta1 - beta0) * (1 - depth0)) / (depth1 - depth0);
        if (depth0 > 1) beta0 = crossing;
        else beta1 = crossing;
        depth0 = Math.min(depth0, 1);
        depth1 = Math.min(depth1, 1);
      }
      image[0] = beta0 / depth0;
      image[1] = beta1 / depth1;
      image[2] = ridges[at + 4] / depth0;
      image[3] = ridges[at + 4] / depth1;
      if (image[0] < image[1] && (image[2] > low || image[3] > low)) skyline.raise(image);
    }
    panel.x = face[0];
    panel.y = face[1];
    panel.alongX = face[3] - face[0];
    panel.alongY = face[4] - face[1];
    panel.high = this.view.high;
    return panel.collectPieces();
  }

  /** Whether the last `shade` hid nothing. */
  isWhole(): boolean {
    const { spans, end } = this.panel.skyline;
    return end === SPAN_SIZE && spans[2] === this.view.low && spans[3] === this.view.low;
  }

  private isParallel(at: number): boolean {
    const x = this.ridges[at + 2] - this.ridges[at];
    const y = this.ridges[at + 3] - this.ridges[at + 1];
    return this.view.normalX * y - this.view.normalY * x >= NEARLY_PARALLEL * Math.sqrt(x * x + y * y);
  }
}
