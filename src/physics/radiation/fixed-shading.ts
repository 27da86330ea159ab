import { gapBetween } from '../../core/geometry/box.ts';
import type { Panel } from './panel.ts';
import type { Prism } from './prism.ts';
import { FLUSH_TOLERANCE, NEARLY_PARALLEL } from './scene.ts';
import { UprightShading } from './upright-shading.ts';

/**
 * A ridge is a top edge of an obstacle, held in a facade's axes: u along it, and v in front of it. Its numbers are u
 * and v of both ends, its level, 1 if it is a wall's and else 0, and a lower bound on its distance from the facade.
 */
export const RIDGE_SIZE = 7;
/**
 * The maximum of flame sides times solid edges. A larger scene would take too much memory, and uses the other shadings.
 */
export const MAX_PAIRS = 400_000;

/** A side of a flame, and the top edges in front of it, nearest first. */
export class Facade {
  readonly x: number = NaN;
  readonly y: number = NaN;
  readonly alongX: number = NaN;
  readonly alongY: number = NaN;
  readonly length: number = NaN;
  readonly base: number = NaN;
  readonly top: number = NaN;
  readonly ridges: Float64Array;

  constructor([ax, ay, bx, by]: Float64Array, emitter: Prism, obstacles: readonly Prism[]) {
    const length = Math.hypot(bx - ax, by - ay);
    const alongX = (bx - ax) / length;
    const alongY = (by - ay) / length;
    this.x = ax;
    this.y = ay;
    this.alongX = alongX;
    this.alongY = alongY;
    this.length = length;
    const ridges: number[][] = [];
    for (const solid of obstacles)
      for (let i = 0; i < solid.edges.length; i += 4) {
        const px = solid.edges[i] - ax;
        const py = solid.edges[i + 1] - ay;
        const qx = solid.edges[i + 2] - ax;
        const qy = solid.edges[i + 3] - ay;
        const ends = [
          px * alongX + py * alongY,
          px * alongY - py * alongX,
          qx * alongX + qy * alongY,
          qx * alongY - qy * alongX,
        ];
        for (const [u0, v0, u1, v1] of partsInFront(ends, length, solid.hidesWhenFlush(emitter)))
          ridges.push([
            u0,
            v0,
            u1,
            v1,
            solid.top,
            Number(solid.isSheet),
            Math.max(Math.min(v0, v1), Math.min(u0, u1) - length, -Math.max(u0, u1)),
          ]);
      }
    this.ridges = Float64Array.from(ridges.sort((a, b) => a[6] - b[6]).flat());
    this.base = emitter.base;
    this.top = emitter.top;
  }

  /**
   * Raises the skyline of a panel that holds this side, by the ridges `indices[first..end]`. Returns false if it finds
   * all hidden.
   */
  shade(panel: Panel, indices: Int32Array, first: number, end: number): boolean {
    const { ridges, length } = this;
    const { skyline, image, low, high } = panel;
    const u = -panel.x * this.alongX - panel.y * this.alongY;
    const v = panel.y * this.alongX - panel.x * this.alongY;
    const z = panel.level;
    const farthest = Math.max(v, u - length, -u);
    const inverse = 1 / v;
    const perLength = 1 / length;
    const share = u * perLength;
    for (let i = first; i < end; i++) {
      const at = RIDGE_SIZE * indices[i];
      if (ridges[at + 6] >= farthest) break;
      // As in UprightShading: depth is 0 at the receiver and 1 on the side, and beta / depth is the place of the image.
      let depth0 = 1 - ridges[at + 1] * inverse;
      let depth1 = 1 - ridges[at + 3] * inverse;
      let beta0 = (ridges[at] - u) * perLength + share * depth0;
      let beta1 = (ridges[at + 2] - u) * perLength + share * depth1;
      if ((beta0 <= 0 && beta1 <= 0) || (beta0 >= depth0 && beta1 >= depth1)) continue;
      const height = ridges[at + 4] - z;
      const turn = beta1 * depth0 - beta0 * depth1;
      // Of a block, the near edges stand for its top; or the far ones, from above.
      if (turn === 0 || (ridges[at + 5] === 0 && turn > 0 !== height >= 0)) continue;
      if (turn < 0) {
        const depth = depth0;
        const beta = beta0;
        depth0 = depth1;
        beta0 = beta1;
        depth1 = depth;
        beta1 = beta;
      }
      if (beta0 < 0) {
        depth0 += ((depth1 - depth0) * beta0) / (beta0 - beta1);
        beta0 = 0;
      }
      if (beta0 >= depth0) continue;
      if (beta1 > depth1) {
        depth1 += ((depth0 - depth1) * (beta1 - depth1)) / (beta1 - depth1 + depth0 - beta0);
        beta1 = depth1;
      }
      const enlarged0 = 1 / depth0;
      const enlarged1 = 1 / depth1;
      image[0] = beta0 * enlarged0;
      image[1] = beta1 === depth1 ? 1 : beta1 * enlarged1;
      image[2] = height * enlarged0;
      image[3] = height * enlarged1;
      if (!(image[0] < image[1] && (image[2] > low || image[3] > low))) continue;
      if (image[0] === 0 && image[1] === 1 && image[2] >= high && image[3] >= high) return false;
      skyline.raise(image);
    }
    return true;
  }
}

/**
 * The parts of an edge (u, v, u, v) in front of a side. A part that lies on the side is put exactly on it if it hides
 * it, and is otherwise left out.
 */
function partsInFront([u0, v0, u1, v1]: readonly number[], length: number, hidesWhenFlush: boolean): number[][] {
  const at = (share: number): number[] => [u0 + share * (u1 - u0), v0 + share * (v1 - v0)];
  const front = (from: number, to: number): number[][] => {
    const a = at(from);
    const b = at(to);
    if (from >= to || (a[1] <= 0 && b[1] <= 0)) return [];
    const crossing = [at(v0 / (v0 - v1))[0], 0];
    return [[...(a[1] < 0 ? crossing : a), ...(b[1] < 0 ? crossing : b)]];
  };
  if (Math.abs(u1 - u0) < NEARLY_PARALLEL * Math.hypot(u1 - u0, v1 - v0)) return front(0, 1);
  const [first, last] = [0, length].map((u) => Math.min(1, Math.max(0, (u - u0) / (u1 - u0)))).sort((a, b) => a - b);
  const a = at(first);
  const b = at(last);
  if (first === last || Math.max(Math.abs(a[1]), Math.abs(b[1])) > FLUSH_TOLERANCE) return front(0, 1);
  return [...front(0, first), ...(hidesWhenFlush ? [[a[0], 0, b[0], 0]] : []), ...front(last, 1)];
}

/**
 * What UprightShading works out for each receiver, done once for a convex flame among straight-sided solids that stay
 * where they are: which edges are in front of each side, and which lie on it. It holds between two levels.
 */
export class FixedShading {
  private constructor(
    readonly facades: readonly Facade[],
    readonly lowest: number,
    readonly highest: number,
  ) {}

  static of(emitter: Prism, solids: readonly Prism[]): FixedShading | undefined {
    const obstacles = solids.filter((solid) => solid !== emitter);
    const isPlain = (solid: Prism): boolean => solid.radius === 0 && UprightShading.handles(solid, emitter, solid.base);
    if (!emitter.isConvex || emitter.isPoint || emitter.radiatesBelow || !solids.every(isPlain)) return undefined;
    const facades = Array.from(
      { length: emitter.edges.length / 4 },
      (_, side) => new Facade(emitter.edges.subarray(4 * side, 4 * side + 4), emitter, obstacles),
    );
    const touching = obstacles.filter(
      (solid) => !solid.isSheet && gapBetween(solid.box, emitter.box) <= FLUSH_TOLERANCE,
    );
    const lowest = obstacles.reduce((level, { base }) => Math.max(level, base), -Infinity);
    return new FixedShading(
      facades,
      lowest,
      touching.reduce((level, { top }) => Math.min(level, top), emitter.top),
    );
  }
}
