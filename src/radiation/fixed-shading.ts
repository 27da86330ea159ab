import { gapBetween } from '../geometry/box.ts';
import type { Prism } from './prism.ts';
import { FLUSH_TOLERANCE, NEARLY_PARALLEL } from './scene.ts';
import { UprightShading } from './upright-shading.ts';
import { SPAN_SIZE, type Skyline } from './skyline.ts';

/** In a side's own axes, u along it and v in front: u and v of both ends; the level of the top; 1 for a wall's; how near it comes. */
const RIDGE_SIZE = 7;
/** Sides times edges. A larger scene is left to the other shadings, for the memory that this one takes. */
export const MOST_PAIRS = 400_000;
/** With more ridges than this, receivers in one square of ground share a list of those that can matter. */
const FEW_RIDGES = 32;
/** In m. */
const SQUARE = 16;
const MOST_SQUARES = 1024;

/** A side of a flame, and the top edges in front of it, nearest first. */
export class Facade {
  readonly x: number = NaN;
  readonly y: number = NaN;
  readonly alongX: number = NaN;
  readonly alongY: number = NaN;
  readonly length: number = NaN;
  private readonly ridges: Float64Array;
  /** Where each ridge starts. */
  private readonly all: number[];
  private readonly lowestTop: number = NaN;
  private readonly bySquare = new Map<number, number[]>();

  constructor([ax, ay, bx, by]: Float64Array, emitter: Prism, obstacles: readonly Prism[]) {
    const length = Math.hypot(bx - ax, by - ay);
    const [alongX, alongY] = [(bx - ax) / length, (by - ay) / length];
    [this.x, this.y, this.alongX, this.alongY, this.length] = [ax, ay, alongX, alongY, length];
    const ridges: number[][] = [];
    for (const solid of obstacles)
      for (let i = 0; i < solid.edges.length; i += 4) {
        const [px, py, qx, qy] = [
          solid.edges[i] - ax,
          solid.edges[i + 1] - ay,
          solid.edges[i + 2] - ax,
          solid.edges[i + 3] - ay,
        ];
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
    this.all = ridges.map((_, rank) => rank * RIDGE_SIZE);
    this.lowestTop = obstacles.reduce((level, { top }) => Math.min(level, top), Infinity);
  }

  /** The ridges that may stand between the side and some point of the square that holds (u, v). */
  private ridgesNear(u: number, v: number, isLow: boolean): number[] {
    const column = Math.floor(u / SQUARE);
    const row = Math.floor(v / SQUARE);
    // A pairing of the whole numbers, so that no two squares share a key.
    const diagonal = row + (column < 0 ? -2 * column - 1 : 2 * column);
    const key = diagonal * (diagonal + 1) + 2 * row + Number(isLow);
    const known = this.bySquare.get(key);
    if (known) return known;
    if (this.bySquare.size >= MOST_SQUARES) this.bySquare.clear();
    const found = this.ridgesBefore(column * SQUARE, row * SQUARE, isLow);
    this.bySquare.set(key, found);
    return found;
  }

  /** From under every top, the far edges of blocks count for nothing. */
  private ridgesBefore(left: number, near: number, isLow: boolean): number[] {
    const { ridges, length } = this;
    const [far, right] = [near + SQUARE, left + SQUARE - length];
    const [leftV, rightV] = [left < 0 ? near : far, right > 0 ? near : far];
    const isLeft = (at: number): boolean => left * ridges[at + 1] - leftV * ridges[at] > FLUSH_TOLERANCE;
    const isRight = (at: number): boolean => rightV * (ridges[at] - length) - right * ridges[at + 1] > FLUSH_TOLERANCE;
    const turnsAway = (at: number): boolean => {
      const [du, dv] = [ridges[at + 2] - ridges[at], ridges[at + 3] - ridges[at + 1]];
      const [u, v] = [dv > 0 ? left : left + SQUARE, du > 0 ? far : near];
      return du * (v - ridges[at + 1]) - dv * (u - ridges[at]) < -FLUSH_TOLERANCE;
    };
    return this.all.filter(
      (at) =>
        Math.min(ridges[at + 1], ridges[at + 3]) <= far &&
        !(isLeft(at) && isLeft(at + 2)) &&
        !(isRight(at) && isRight(at + 2)) &&
        !(isLow && ridges[at + 5] === 0 && turnsAway(at)),
    );
  }

  /** Raises a skyline, in shares of the side's length and heights above a receiver at (u, v, z). Returns false if it finds all hidden. */
  shade(u: number, v: number, z: number, low: number, high: number, skyline: Skyline, image: Float64Array): boolean {
    const { ridges, length } = this;
    const farthest = Math.max(v, u - length, -u);
    const inverse = 1 / v;
    const share = u / length;
    const perLength = 1 / length;
    let isShaded = false;
    const starts = this.all.length > FEW_RIDGES ? this.ridgesNear(u, v, z < this.lowestTop) : this.all;
    for (let rank = 0; rank < starts.length; rank++) {
      const at = starts[rank];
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
      const isAcross = image[0] === 0 && image[1] === 1;
      if (isAcross && image[2] >= high && image[3] >= high) return false;
      if (!isShaded && isAcross && image[2] >= low && image[3] >= low)
        for (let i = 0; i < SPAN_SIZE; i++) skyline.spans[i] = image[i];
      else skyline.raise(image);
      isShaded = true;
    }
    return true;
  }
}

/** Of an edge (u, v, u, v). Where it lies on the side, it is put exactly there if it hides it, and is otherwise left out. */
function partsInFront([u0, v0, u1, v1]: readonly number[], length: number, hidesWhenFlush: boolean): number[][] {
  const at = (share: number): number[] => [u0 + share * (u1 - u0), v0 + share * (v1 - v0)];
  const front = (from: number, to: number): number[][] => {
    const [a, b] = [at(from), at(to)];
    if (from >= to || (a[1] <= 0 && b[1] <= 0)) return [];
    const crossing = [at(v0 / (v0 - v1))[0], 0];
    return [[...(a[1] < 0 ? crossing : a), ...(b[1] < 0 ? crossing : b)]];
  };
  if (Math.abs(u1 - u0) < NEARLY_PARALLEL * Math.hypot(u1 - u0, v1 - v0)) return front(0, 1);
  const [first, last] = [0, length].map((u) => Math.min(1, Math.max(0, (u - u0) / (u1 - u0)))).sort((a, b) => a - b);
  const [a, b] = [at(first), at(last)];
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
