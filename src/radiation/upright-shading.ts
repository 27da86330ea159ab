import { gapBetween } from '../geometry/box.ts';
import { withRoom } from '../math/buffers.ts';
import { ON_PLANE, type PolygonPool } from './polygon-pool.ts';
import type { PrismView } from './prism-view.ts';
import type { Prism } from './prism.ts';
import { FLUSH_TOLERANCE, NEARLY_PARALLEL } from './scene.ts';
import { Skyline, SPAN_SIZE } from './skyline.ts';

/** ax, ay, bx, by with the receiver on the right, and the height above the receiver. */
const RIDGE_SIZE = 5;

/**
 * Shading for the usual case: an upright flame behind upright solids that start below every sight line. Each top edge
 * then hides all that is under its image on a side of the flame, and what is seen is what stands above their skyline.
 */
export class UprightShading {
  /** The polygons left by the last `shade`. */
  readonly pieces: number[] = [];
  private ridges = new Float64Array(64 * RIDGE_SIZE);
  private readonly owners: Prism[] = [];
  private readonly sides: number[] = [];
  private ridgeCount = 0;
  readonly skyline = new Skyline();
  readonly image = new Float64Array(SPAN_SIZE);
  private readonly vertices = new Float64Array(12);

  constructor(
    private readonly pool: PolygonPool,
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

  /** Adds the top edges of the solid that the view holds. */
  add(solid: Prism): void {
    const { view } = this;
    const { edges, edgeCount, high } = view;
    const room = RIDGE_SIZE * (this.ridgeCount + edgeCount);
    if (room > this.ridges.length) this.ridges = withRoom(this.ridges, room);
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

  /** Finds the visible pieces of the side that the view holds, and returns their count. */
  shade(emitter: Prism, side: number): number {
    const { ridges, skyline, image } = this;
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
    return this.collectPieces(face[0], face[1], face[3] - face[0], face[4] - face[1], this.view.high);
  }

  /** Whether the last `shade` hid nothing. */
  isWhole(): boolean {
    const { spans, end } = this.skyline;
    return end === SPAN_SIZE && spans[2] === this.view.low && spans[3] === this.view.low;
  }

  private isParallel(at: number): boolean {
    const x = this.ridges[at + 2] - this.ridges[at];
    const y = this.ridges[at + 3] - this.ridges[at + 1];
    return this.view.normalX * y - this.view.normalY * x >= NEARLY_PARALLEL * Math.sqrt(x * x + y * y);
  }

  /** What stands above the skyline, on a side that starts at (x, y). */
  collectPieces(x: number, y: number, alongX: number, alongY: number, high: number): number {
    const { spans, end } = this.skyline;
    const { vertices } = this;
    const sliver = ON_PLANE / (Math.abs(alongX) + Math.abs(alongY));
    let count = 0;
    for (let i = 0; i < end; i += SPAN_SIZE) {
      let left = spans[i];
      let right = spans[i + 1];
      const leftGap = high - spans[i + 2];
      const rightGap = high - spans[i + 3];
      if (leftGap <= ON_PLANE && rightGap <= ON_PLANE) continue;
      if (leftGap < 0) left += ((right - left) * leftGap) / (leftGap - rightGap);
      else if (rightGap < 0) right += ((left - right) * rightGap) / (rightGap - leftGap);
      if (right - left <= sliver) continue;
      vertices[0] = vertices[9] = x + alongX * left;
      vertices[1] = vertices[10] = y + alongY * left;
      vertices[3] = vertices[6] = x + alongX * right;
      vertices[4] = vertices[7] = y + alongY * right;
      vertices[2] = leftGap > 0 ? spans[i + 2] : high;
      vertices[5] = rightGap > 0 ? spans[i + 3] : high;
      vertices[8] = vertices[11] = high;
      this.pieces[count++] = this.pool.add(vertices, 12);
    }
    return count;
  }
}
