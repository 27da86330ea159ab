import { sumOf } from '../../core/math/lists.ts';
import { FlameExtent } from './extent.ts';
import { FixedShading, MAX_PAIRS } from './fixed-shading.ts';
import { GeneralShading } from './general-shading.ts';
import { MAX_UNINDEXED, Neighbours } from './neighbours.ts';
import { Panel } from './panel.ts';
import type { Patches } from './patches.ts';
import { pointFactor } from './point-flame.ts';
import { NONE } from './polygon-pool.ts';
import { EDGE_ON, PrismView } from './prism-view.ts';
import type { Prism } from './prism.ts';
import { FLUSH_TOLERANCE } from './scene.ts';
import { UprightShading } from './upright-shading.ts';
import { VisibilityCache, type BlockVisibility } from './visibility-cache.ts';

const MAX_FACADES = 12;

/** Finds what a receiver sees of the flames: each face turned towards it, less the shadows of all solids. */
export class Visibility {
  /** Whether its solids are replaced from one receiver to the next, so that nothing can be prepared. */
  isChanging = false;
  /** Whether that goes for its screens too. */
  isReordered = false;
  /** While `isChanging`: for each solid, 1 if it may have hidden something from the last receiver. */
  readonly hasShaded: Uint8Array;
  private readonly view = new PrismView();
  private readonly extent = new FlameExtent();
  private readonly upright: UprightShading;
  private readonly general: GeneralShading;
  /** The solids that may hide part of the current flame. */
  private readonly obstacles: Prism[] = [];
  private obstacleCount = 0;
  private readonly panel: Panel;
  /** By the index of a flame. It is filled for the first receiver. */
  private fixed: readonly (FixedShading | undefined)[] = [];
  private visibilityCache: VisibilityCache | undefined;
  /** Neighbours are ordered about these, so that no flux depends on which wind came first. */
  private readonly firstPrisms: readonly Prism[];
  private readonly neighbours: Neighbours[] = [];
  /** Of the receiver; the panel has its level. */
  private x = NaN;
  private y = NaN;
  private readonly bandTop = new Float64Array([0, 0, 1, 0]);

  constructor(
    /** Flames first. */
    public prisms: readonly Prism[],
    private readonly patches: Patches,
  ) {
    this.hasShaded = new Uint8Array(prisms.length);
    this.firstPrisms = [...prisms];
    this.panel = new Panel(patches.pool);
    this.upright = new UprightShading(this.panel, this.view);
    this.general = new GeneralShading(patches.pool, this.view, this.hasShaded, this.extent);
  }

  /** Fills the patches for a receiver that is outside every solid. */
  lookFrom(x: number, y: number, z: number): void {
    const { prisms, patches } = this;
    patches.clear();
    if (this.isChanging) for (let index = 0; index < this.hasShaded.length; index++) this.hasShaded[index] = 0;
    if (!this.isChanging) this.visibilityCache ??= this.prepare();
    const visibilityCache = this.isChanging ? undefined : this.visibilityCache;
    let visible: BlockVisibility | undefined;
    this.x = x;
    this.y = y;
    this.panel.level = z;
    for (let index = 0; index < prisms.length; index++) {
      const emitter = prisms[index];
      if (!emitter.transmissivity) return;
      const first = patches.count;
      const fixed = visibilityCache && this.fixed[index];
      if (fixed && z >= fixed.lowest && z <= fixed.highest) {
        visible ??= visibilityCache.at(x, y, z);
        this.emitFacades(fixed, emitter, visible);
      } else this.emitVisible(emitter, this.prepareShading(emitter, x, y, z));
      if (patches.count === first) continue;
      const factor = emitter.isPoint
        ? pointFactor(
            emitter.bands[1],
            emitter.bodyPower,
            emitter.boundX - x,
            emitter.boundY - y,
            (emitter.base + emitter.top) / 2 - z,
          )
        : 1;
      patches.attenuateFrom(first, factor * emitter.transmissivity(emitter.distanceFrom(x, y, z)));
    }
  }

  private prepare(): VisibilityCache {
    const flames = this.prisms.filter(({ isFlame }) => isFlame);
    const edgesOf = (solids: readonly Prism[]): number => sumOf(solids, ({ edges }) => edges.length / 4);
    const fits = edgesOf(this.prisms) * edgesOf(flames) <= MAX_PAIRS;
    // Many sides are quicker as strips.
    this.fixed = flames.map((flame) =>
      fits && edgesOf([flame]) <= MAX_FACADES ? FixedShading.of(flame, this.prisms) : undefined,
    );
    return new VisibilityCache(this.fixed.map((fixed) => fixed?.facades ?? []));
  }

  private emitFacades({ facades }: FixedShading, emitter: Prism, visible: BlockVisibility): void {
    const { panel } = this;
    panel.low = emitter.base - panel.level;
    panel.high = emitter.top - panel.level;
    for (let at = visible[emitter.index]; at < visible[emitter.index + 1]; at += 2 + visible[at + 1]) {
      const facade = facades[visible[at]];
      panel.x = facade.x - this.x;
      panel.y = facade.y - this.y;
      if (panel.y * facade.alongX - panel.x * facade.alongY <= EDGE_ON) continue;
      panel.skyline.reset(panel.low);
      if (visible[at + 1] > 0 && !facade.shade(panel, visible, at + 2, at + 2 + visible[at + 1])) continue;
      panel.alongX = facade.alongX * facade.length;
      panel.alongY = facade.alongY * facade.length;
      const count = panel.collectPieces();
      for (let i = 0; i < count; i++) this.emitPiece(panel.pieces[i], emitter);
    }
  }

  /**
   * Gives the obstacles to one of the two shadings, leaves the flame in the view, and returns whether it is the upright
   * one.
   */
  private prepareShading(emitter: Prism, x: number, y: number, z: number): boolean {
    const { view, obstacles, upright, general } = this;
    this.findObstacles(emitter, x, y, z);
    let isUpright = emitter.isUpright && z <= emitter.top && !emitter.radiatesBelow;
    for (let i = 0; i < this.obstacleCount && isUpright; i++)
      isUpright = UprightShading.handles(obstacles[i], emitter, z);
    upright.clear();
    general.clear();
    if (this.obstacleCount > 0) this.extent.load(emitter, x, y, z);
    for (let i = 0; i < this.obstacleCount; i++) {
      const isWorthTesting = obstacles[i] !== emitter && (!isUpright || obstacles[i].radius > 0);
      const placement = isWorthTesting ? this.extent.placementOf(obstacles[i]) : 'unsure';
      if (placement === 'aside') continue;
      view.load(obstacles[i], x, y, z, !emitter.leans);
      if (isUpright) {
        upright.add(obstacles[i]);
        this.hasShaded[obstacles[i].index] = 1;
      } else general.add(obstacles[i], emitter, placement === 'before');
    }
    view.load(emitter, x, y, z, !emitter.leans);
    return isUpright;
  }

  private emitVisible(emitter: Prism, isUpright: boolean): void {
    const { view, upright, general } = this;
    const { edgeCount } = view;
    const faceCount = view.seesTop() || emitter.radiatesBelow ? view.faceCount : edgeCount;
    // Sides of a convex flame that are wholly in view go out as one strip, since the edges between them cancel.
    const makesStrips = emitter.isConvex && edgeCount > 4;
    const isClear = isUpright ? upright.isClear : general.isClear;
    let stripStart = 0;
    for (let face = 0; face < faceCount; face++) {
      const mayJoin = makesStrips && face < edgeCount;
      if (mayJoin && isClear && view.facing(face) > 0) continue;
      const count = view.loadFace(face) ? (isUpright ? upright.shade(emitter, face) : general.shade(emitter, face)) : 0;
      if (mayJoin && count === 1 && (isUpright ? upright.isWhole() : general.isWhole())) continue;
      const pieces = isUpright ? this.panel.pieces : general.pieces;
      for (let i = 0; i < count; i++) this.emitPiece(pieces[i], emitter);
      if (stripStart < face) this.emitStrip(emitter, stripStart, face);
      stripStart = face + 1;
    }
    if (stripStart < faceCount) this.emitStrip(emitter, stripStart, faceCount);
  }

  private findObstacles(emitter: Prism, x: number, y: number, z: number): void {
    const { prisms } = this;
    const lowest = Math.min(z, emitter.base);
    const highest = Math.max(z, emitter.top) + FLUSH_TOLERANCE;
    const ex = emitter.boundX - x;
    const ey = emitter.boundY - y;
    const farthest = Math.sqrt(ex * ex + ey * ey) + emitter.boundRadius;
    const tangentSquared = ex * ex + ey * ey - emitter.boundRadius ** 2;
    // No sight line to a raised flame climbs less steeply than this.
    const minSlope = (emitter.base - z) / farthest;
    this.obstacleCount = 0;
    let near: Neighbours | undefined;
    if (prisms.length > MAX_UNINDEXED && !this.isReordered) {
      this.neighbours[emitter.index] ??= new Neighbours(this.firstPrisms[emitter.index], prisms);
      near = this.neighbours[emitter.index];
    }
    const count = near ? near.countBetween(emitter, x, y) : prisms.length;
    for (let i = 0; i < count; i++) {
      const prism = prisms[near ? near.indices[i] : i];
      if (prism.top <= lowest || prism.base > highest || (prism === emitter && prism.isConvex)) continue;
      const px = prism.boundX - x;
      const py = prism.boundY - y;
      const nearest = Math.sqrt(px * px + py * py) - prism.boundRadius;
      if (nearest > farthest || (minSlope > 0 && nearest * minSlope > prism.top - z)) continue;
      // Two circles are seen apart when the angle between their centres exceeds the sum of their half-angles.
      const obstacleTangentSquared = px * px + py * py - prism.boundRadius ** 2;
      if (tangentSquared > 0 && obstacleTangentSquared > 0) {
        const touching = Math.sqrt(tangentSquared * obstacleTangentSquared) - emitter.boundRadius * prism.boundRadius;
        if (ex * px + ey * py < touching) continue;
      }
      if (prism.isSheet && isBehind(prism, emitter, x, y)) continue;
      this.obstacles[this.obstacleCount++] = prism;
    }
  }

  /** Records a visible piece, cut into the flame's bands. */
  private emitPiece(piece: number, { bands, index }: Prism): void {
    const { patches, bandTop } = this;
    const { pool } = patches;
    const last = bands.length - 2;
    for (let band = 0; band < last && piece !== NONE; band += 2) {
      bandTop[3] = bands[band] - this.panel.level;
      pool.split(piece, bandTop, 0);
      if (pool.below !== NONE) patches.add(pool.below, index, bands[band + 1]);
      piece = pool.above;
    }
    if (piece !== NONE) patches.add(piece, index, bands[last + 1]);
  }

  private emitStrip({ bands, index }: Prism, firstSide: number, endSide: number): void {
    const { patches, view } = this;
    for (let band = 0, low = view.low; band < bands.length; band += 2) {
      const high = band + 2 === bands.length ? view.high : bands[band] - this.panel.level;
      view.loadStrip(firstSide, endSide, low, high);
      patches.add(patches.pool.add(view.face, view.faceEnd), index, bands[band + 1]);
      low = high;
    }
  }
}

/** Whether a flat wall has the receiver and the whole of an upright flame on one side. */
function isBehind({ edges: wall, isUpright }: Prism, emitter: Prism, x: number, y: number): boolean {
  const { edges } = emitter;
  if (wall.length > 4 || !isUpright || !emitter.isUpright || edges.length === 0 || edges.length > 32) return false;
  const alongX = wall[2] - wall[0];
  const alongY = wall[3] - wall[1];
  const side = Math.sign(alongX * (y - wall[1]) - alongY * (x - wall[0]));
  const margin = 2 * FLUSH_TOLERANCE * (Math.abs(alongX) + Math.abs(alongY));
  for (let i = 0; i < edges.length; i += 2)
    if (side * (alongX * (edges[i + 1] - wall[1]) - alongY * (edges[i] - wall[0])) <= margin) return false;
  return true;
}
