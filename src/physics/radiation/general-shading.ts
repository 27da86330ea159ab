import { Azimuths } from './azimuths.ts';
import type { FlameExtent } from './extent.ts';
import { NONE, type PolygonPool } from './polygon-pool.ts';
import type { PrismView } from './prism-view.ts';
import type { Prism } from './prism.ts';
import { FLUSH_TOLERANCE, NEARLY_PARALLEL } from './scene.ts';
import { PLANE_AZIMUTHS, PLANE_SIZE, Shadows, type Shadow } from './shadows.ts';

/** Shading for any face behind any solids, leaning or raised: each convex shadow is cut out of the face in turn. */
export class GeneralShading {
  /** The polygons left by the last `shade`. */
  pieces: number[] = [];
  private spare: number[] = [];
  private pieceCount = 0;
  private whole = NONE;
  private readonly shadows: Shadows;
  private readonly faceAzimuths = new Azimuths();
  /** Where the planes are that bound the current shadow on the current face. */
  private readonly bounds: number[] = [];
  private boundCount = 0;
  /** Those of them that cross the current piece. */
  private readonly cutting: number[] = [];

  constructor(
    private readonly pool: PolygonPool,
    private readonly view: PrismView,
    /** Set, by index, for each solid that hides something. */
    private readonly hasShaded: Uint8Array,
    extent: FlameExtent,
  ) {
    this.shadows = new Shadows(extent);
  }

  clear(): void {
    this.shadows.clear();
  }

  /** Adds the shadows that the solid in the view may cast on a flame. */
  add(solid: Prism, emitter: Prism, isBefore: boolean): void {
    this.shadows.addShadowsOf(solid, emitter, this.view, isBefore);
  }

  get isClear(): boolean {
    return this.shadows.count === 0;
  }

  /** Finds the visible pieces of the face that the view holds, and returns their count. */
  shade(emitter: Prism, face: number): number {
    const { view, faceAzimuths, shadows } = this;
    this.whole = this.pool.add(view.face, view.faceEnd);
    this.pieces[0] = this.whole;
    this.pieceCount = 1;
    // A tank's shell hides no side whose foot is on the part of its rim that the receiver sees.
    const showsFoot = face < view.edgeCount && view.face[3] * view.face[1] > view.face[0] * view.face[4];
    let axis: Prism | undefined;
    for (let i = 0; i < shadows.count && this.pieceCount > 0; i++) {
      const shadow = shadows.list[i];
      if (showsFoot && shadow.isShell) continue;
      if (!axis || axis.leanX !== shadow.prism.leanX || axis.leanY !== shadow.prism.leanY) {
        axis = shadow.prism;
        faceAzimuths.cover(view.face, 0, view.faceEnd, axis);
      }
      if (shadow.azimuths.overlaps(faceAzimuths) && this.chooseBounds(shadow, emitter, face))
        this.subtractShadow(shadow);
    }
    return this.pieceCount;
  }

  /** Whether the last `shade` hid nothing. */
  isWhole(): boolean {
    return this.pieces[0] === this.whole;
  }

  /** Lists the planes that bound a shadow on the current face; false if it cannot fall there. */
  private chooseBounds(shadow: Shadow, emitter: Prism, face: number): boolean {
    const { prism } = shadow;
    const { hulls, planes } = this.shadows;
    const { bounds, view, faceAzimuths } = this;
    const isSide = face < view.edgeCount;
    let min = Infinity;
    let max = -Infinity;
    const hasFaces = shadow.planesEnd > shadow.facePlanesStart;
    for (let i = shadow.hullStart; i < shadow.hullEnd && hasFaces; i += 3) {
      const inFront = this.inFrontOfFace(hulls, i);
      if (inFront < min) min = inFront;
      if (inFront > max) max = inFront;
    }
    if (hasFaces && max < -FLUSH_TOLERANCE) return false;
    // Chords of two close circles interlace, so the circles themselves say which is in front.
    if (isSide && emitter.encircles(prism)) return false;
    const isRinged = isSide && prism.encircles(emitter);
    // A round side that touches a flat one does so along a line: they are not flush.
    const mayBeFlush = !isSide || (emitter.radius === 0 && prism.radius === 0);

    let count = 0;
    for (let at = shadow.planesStart; at < shadow.facePlanesStart; at += PLANE_SIZE)
      if (faceAzimuths.overlapsStored(planes, at + PLANE_AZIMUTHS)) bounds[count++] = at;
    // A solid wholly in front hides all of its silhouette. That may be left open above or below, which a lean could enter.
    const isInFront = min > FLUSH_TOLERANCE && prism.isUpright && emitter.isUpright;
    const facePlanesEnd = isInFront ? shadow.facePlanesStart : shadow.planesEnd;
    for (let at = shadow.facePlanesStart; at < facePlanesEnd; at += PLANE_SIZE) {
      if (!faceAzimuths.overlapsStored(planes, at + PLANE_AZIMUTHS)) continue;
      if (isRinged && Math.abs(planes[at + 2]) < 1) continue;
      if (!mayBeFlush || !this.isFlushWithFace(planes, at)) bounds[count++] = at;
      else if (prism === emitter ? shadow.face >= face : !prism.hidesWhenFlush(emitter)) return false;
    }
    this.boundCount = count;
    return true;
  }

  private inFrontOfFace(points: Float64Array, at: number): number {
    const { view } = this;
    return view.normalX * points[at] + view.normalY * points[at + 1] + view.normalZ * points[at + 2] - view.offset;
  }

  /** Whether a shadow's face lies in the plane of the current face, or the current face in its plane. */
  private isFlushWithFace(planes: Float64Array, at: number): boolean {
    const { face, normalX, normalY, normalZ } = this.view;
    const nx = planes[at];
    const ny = planes[at + 1];
    const nz = planes[at + 2];
    if (nx * normalX + ny * normalY + nz * normalZ > -NEARLY_PARALLEL) return false;
    const fromFace = Math.max(
      Math.abs(this.inFrontOfFace(planes, at + 4)),
      Math.abs(this.inFrontOfFace(planes, at + 7)),
    );
    const fromPlane = Math.max(
      Math.abs(nx * face[0] + ny * face[1] + nz * face[2] - planes[at + 3]),
      Math.abs(nx * face[6] + ny * face[7] + nz * face[8] - planes[at + 3]),
    );
    return Math.min(fromFace, fromPlane) <= FLUSH_TOLERANCE;
  }

  private subtractShadow({ prism }: Shadow): void {
    const { pieces, spare: left, bounds, boundCount, cutting } = this;
    const { pool } = this;
    const { planes } = this.shadows;
    let count = 0;
    for (let i = 0; i < this.pieceCount; i++) {
      const countBefore = count;
      let shaded = pieces[i];
      // Most shadows miss, and finding that out takes no cutting.
      const cutCount = pool.crossingPlanes(shaded, planes, bounds, boundCount, cutting);
      if (cutCount === NONE) shaded = NONE;
      for (let bound = 0; bound < cutCount && shaded !== NONE; bound++) {
        pool.split(shaded, planes, cutting[bound]);
        if (pool.below !== NONE) left[count++] = pool.below;
        shaded = pool.above;
      }
      // The shadow missed after all: keep the piece whole rather than its fragments.
      if (shaded === NONE) {
        count = countBefore;
        left[count++] = pieces[i];
      } else this.hasShaded[prism.index] = 1;
    }
    this.pieces = left;
    this.spare = pieces;
    this.pieceCount = count;
  }
}
