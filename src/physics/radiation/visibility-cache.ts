import { sumOf } from '../../core/math/lists.ts';
import { RIDGE_SIZE, type Facade } from './fixed-shading.ts';
import { HIDDEN, RidgeCulling } from './ridge-culling.ts';

/**
 * What a receiver has to look at. It starts with where each flame's part begins, and where the last ends. A part holds,
 * for each facade that may be in view: its index, how many of its ridges may matter, and their indices.
 */
export type BlockVisibility = Int32Array;

interface CacheNode {
  readonly visible: BlockVisibility;
  children: (CacheNode | undefined)[] | undefined;
}

/** The side of the largest blocks, in m. Each holds 4 × 4 × 4 smaller ones. */
const LARGEST_BLOCK = 64;
/** A block is this many times wider than high, since most receivers are at one height. */
const FLATNESS = 16;
/** With more ridges than the first, the smallest blocks are 16 m wide; with more than the second, 4 m. */
const RIDGE_COUNTS_BY_DEPTH = [24, 2000];
/** In 32-bit words. Past it, the cache is cleared, and filled again as needed. */
const MAX_KEPT = 16e6;

/**
 * What may be visible from each block of space, refined from the block around it. An entry depends on the place alone,
 * so no flux depends on those computed before it.
 */
export class VisibilityCache {
  private readonly whole: BlockVisibility;
  private readonly depth: number;
  private readonly culling = new RidgeCulling();
  private readonly largest = new Map<string, CacheNode>();
  private last: CacheNode | undefined;
  private column = NaN;
  private row = NaN;
  private layer = NaN;
  private kept = 0;

  constructor(/** By flame. */ private readonly facades: readonly (readonly Facade[])[]) {
    const indicesOf = ({ ridges }: Facade): number[] => Array.from({ length: ridges.length / RIDGE_SIZE }, (_, i) => i);
    const parts = facades.map((ofFlame) =>
      ofFlame.map(indicesOf).flatMap((indices, side) => [side, indices.length, ...indices]),
    );
    const starts = [facades.length + 1];
    for (const part of parts) starts.push(starts[starts.length - 1] + part.length);
    this.whole = Int32Array.from([starts, ...parts].flat());
    const ridgeCount = sumOf(facades.flat(), ({ ridges }) => ridges.length / RIDGE_SIZE);
    this.depth = RIDGE_COUNTS_BY_DEPTH.filter((limit) => ridgeCount > limit).length;
  }

  at(x: number, y: number, z: number): BlockVisibility {
    if (this.depth === 0) return this.whole;
    const column = Math.floor(x / LARGEST_BLOCK);
    const row = Math.floor(y / LARGEST_BLOCK);
    const layer = Math.floor((z * FLATNESS) / LARGEST_BLOCK);
    if (!this.last || column !== this.column || row !== this.row || layer !== this.layer) {
      if (this.kept > MAX_KEPT) this.clear();
      const key = `${column} ${row} ${layer}`;
      this.last = this.largest.get(key) ?? this.refined(this.whole, x, y, z, LARGEST_BLOCK);
      this.largest.set(key, this.last);
      this.column = column;
      this.row = row;
      this.layer = layer;
    }
    let node: CacheNode = this.last;
    for (let depth = 0, side = LARGEST_BLOCK / 4; depth < this.depth; depth++, side /= 4) {
      const index =
        (Math.floor(x / side) & 3) + 4 * (Math.floor(y / side) & 3) + 16 * (Math.floor((z * FLATNESS) / side) & 3);
      node.children ??= new Array<CacheNode | undefined>(64);
      node.children[index] ??= this.refined(node.visible, x, y, z, side);
      node = node.children[index];
    }
    return node.visible;
  }

  private clear(): void {
    this.largest.clear();
    this.kept = 0;
  }

  private refined(around: BlockVisibility, x: number, y: number, z: number, side: number): CacheNode {
    const height = side / FLATNESS;
    const floor = Math.floor(z / height) * height;
    const middleOf = (at: number): number => (Math.floor(at / side) + 0.5) * side;
    const block = { x: middleOf(x), y: middleOf(y), half: side / 2, floor, upperBound: floor + height };
    const words = new Array<number>(this.facades.length + 1).fill(this.facades.length + 1);
    this.facades.forEach((facades, flame) => {
      for (let at = around[flame]; at < around[flame + 1]; at += 2 + around[at + 1]) {
        words.push(around[at], 0);
        const start = words.length;
        const count = this.culling.cull(facades[around[at]], block, around, at + 2, at + 2 + around[at + 1], words);
        if (count === HIDDEN) words.length -= 2;
        else words[start - 1] = count;
      }
      words[flame + 1] = words.length;
    });
    // A node weighs about as much as 64 words.
    this.kept += words.length + 64;
    return { visible: new Int32Array(words), children: undefined };
  }
}
