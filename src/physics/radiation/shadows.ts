import { withCapacity } from '../../core/math/buffers.ts';
import { Azimuths, writeAzimuths, writeFullTurn } from './azimuths.ts';
import { CLEAR_MARGIN, type FlameExtent } from './extent.ts';
import { ON_PLANE } from './polygon-pool.ts';
import type { PrismView } from './prism-view.ts';
import type { Prism } from './prism.ts';

/**
 * nx, ny, nz, d; then, for the plane of a face, x, y, z of two opposite corners of that face; then the azimuths in
 * which it matters.
 */
export const PLANE_SIZE = 12;
export const PLANE_AZIMUTHS = 10;
const WHOLE_PRISM = -1;

/**
 * The convex region that a convex prism, or one face of any other, hides from the receiver. It is above all its planes:
 * first those through the receiver and the silhouette, then those of the faces themselves.
 */
export class Shadow {
  prism!: Prism;
  face = WHOLE_PRISM;
  /** Whether the flame stands on it. */
  isShell = false;
  planesStart = 0;
  facePlanesStart = 0;
  planesEnd = 0;
  /** Points whose hull holds what casts the shadow. */
  hullStart = 0;
  hullEnd = 0;
  readonly azimuths = new Azimuths();
}

/** The shadows that may fall on one flame. */
export class Shadows {
  readonly list: Shadow[] = [];
  count = 0;
  planes = new Float64Array(4096);
  hulls = new Float64Array(1024);
  private planesUsed = 0;
  private hullsUsed = 0;
  private needsTop = true;
  private needsBottom = true;
  private needsFaces = true;
  private mayTrim = true;
  private misses = false;

  constructor(private readonly extent: FlameExtent) {}

  clear(): void {
    this.count = 0;
    this.planesUsed = 0;
    this.hullsUsed = 0;
  }

  /**
   * Appends the shadows of the prism that the view holds. One that is `isBefore` the flame hides all of its silhouette.
   */
  addShadowsOf(prism: Prism, emitter: Prism, view: PrismView, isBefore: boolean): void {
    this.needsFaces = !isBefore;
    // The flame's own faces, and those of a cylinder around it, may touch it, so its extent cannot rule them out.
    this.mayTrim = prism !== emitter && !prism.encircles(emitter);
    // No sight line passes under a prism that starts below both its ends, nor over one that ends above them.
    this.needsBottom = view.low > 0 || prism.base > emitter.base;
    this.needsTop = view.high < 0 || prism.top < emitter.top;
    const planeRoom = this.planesUsed + PLANE_SIZE * (6 * view.faceCount + 2 * view.edgeCount);
    const hullRoom = this.hullsUsed + 12 * (view.faceCount + view.edgeCount) + 24;
    if (planeRoom > this.planes.length) this.planes = withCapacity(this.planes, planeRoom);
    if (hullRoom > this.hulls.length) this.hulls = withCapacity(this.hulls, hullRoom);
    if (prism.isConvex) {
      this.addPrismShadow(prism, view, prism.carries(emitter));
      return;
    }
    for (let face = 0; face < view.faceCount; face++) if (view.loadFace(face)) this.addFaceShadow(prism, view, face);
  }

  private addFaceShadow(prism: Prism, view: PrismView, index: number): void {
    const shadow = this.open(prism, index);
    const { face, faceEnd } = view;
    if (index < view.edgeCount) {
      this.addSilhouette(face, 3, 6);
      this.addSilhouette(face, 9, 0);
      if (this.needsTop) this.addSilhouette(face, 6, 9);
      if (this.needsBottom) this.addSilhouette(face, 0, 3);
    } else {
      for (let i = 0; i < faceEnd; i += 3) this.addSilhouette(face, i, (i + 3) % faceEnd);
    }
    shadow.facePlanesStart = this.planesUsed;
    if (this.needsFaces) this.addFacePlane(view);
    for (let i = 0; i < faceEnd; i++) this.hulls[this.hullsUsed++] = face[i];
    this.close(shadow);
  }

  private addPrismShadow(prism: Prism, view: PrismView, isShell: boolean): void {
    const shadow = this.open(prism, WHOLE_PRISM);
    shadow.isShell = isShell;
    const { edgeCount, face } = view;
    // The two ends come first: most of what a shadow misses, it misses sideways.
    let hasEnds = false;
    let wasFacing = view.facing(edgeCount - 1) > 0;
    for (let side = 0; side < edgeCount; side++) {
      const isFacing = view.facing(side) > 0;
      if (isFacing && !wasFacing && view.loadFace(side)) this.addSilhouette(face, 9, 0);
      if (wasFacing && !isFacing && view.loadFace((side || edgeCount) - 1)) this.addSilhouette(face, 3, 6);
      hasEnds ||= isFacing;
      wasFacing = isFacing;
    }
    if (this.misses) {
      this.close(shadow);
      return;
    }
    // Seen from outside, each chord of a cylinder bounds the shadow only in its own azimuths.
    const byChord = prism.radius > 0 && hasEnds;
    const seesTop = view.seesTop();
    const seesUnderside = view.seesUnderside();
    for (let side = 0; side < edgeCount; side++) {
      const isFacing = view.facing(side) > 0;
      const first = this.planesUsed;
      if (this.needsTop && isFacing !== seesTop) this.addRim(view, side, view.high, seesTop);
      if (this.needsBottom && isFacing !== seesUnderside) this.addRim(view, side, view.low, !seesUnderside);
      for (let at = first; at < this.planesUsed && byChord; at += PLANE_SIZE)
        writeAzimuths(view.edges, side, this.planes, at + PLANE_AZIMUTHS);
    }
    shadow.facePlanesStart = this.planesUsed;
    for (let index = 0; index < view.faceCount && this.needsFaces; index++) {
      if (!view.loadFace(index)) continue;
      const at = this.planesUsed + PLANE_AZIMUTHS;
      this.addFacePlane(view);
      if (byChord && index < edgeCount && this.planesUsed > at) writeAzimuths(view.edges, index, this.planes, at);
    }
    if (prism.radius > 0) {
      for (let corner = 0; corner < 4; corner++) {
        const x = prism.centreX + view.shiftX + (corner & 1 ? prism.radius : -prism.radius);
        const y = prism.centreY + view.shiftY + (corner & 2 ? prism.radius : -prism.radius);
        this.addHullColumn(view, x, y);
      }
    } else {
      for (let i = 0; i < 4 * edgeCount; i += 4) this.addHullColumn(view, view.edges[i], view.edges[i + 1]);
    }
    this.close(shadow);
  }

  private addHullColumn({ low, high, leanX, leanY }: PrismView, x: number, y: number): void {
    const { hulls, hullsUsed: at } = this;
    hulls[at] = x + leanX * low;
    hulls[at + 1] = y + leanY * low;
    hulls[at + 2] = low;
    hulls[at + 3] = x + leanX * high;
    hulls[at + 4] = y + leanY * high;
    hulls[at + 5] = high;
    this.hullsUsed += 6;
  }

  /** The top or bottom edge of a side, as part of the silhouette. */
  private addRim({ edges, face, leanX, leanY }: PrismView, side: number, level: number, forwards: boolean): void {
    face[0] = edges[4 * side] + leanX * level;
    face[1] = edges[4 * side + 1] + leanY * level;
    face[3] = edges[4 * side + 2] + leanX * level;
    face[4] = edges[4 * side + 3] + leanY * level;
    face[2] = level;
    face[5] = level;
    this.addSilhouette(face, forwards ? 0 : 3, forwards ? 3 : 0);
  }

  /** The plane through the receiver and an edge that has the shadow on its left. */
  private addSilhouette(points: Float64Array, from: number, to: number): void {
    const nx = points[to + 1] * points[from + 2] - points[to + 2] * points[from + 1];
    const ny = points[to + 2] * points[from] - points[to] * points[from + 2];
    const nz = points[to] * points[from + 1] - points[to + 1] * points[from];
    // Near enough to unit length for a tolerance in metres to apply.
    const scale = 1 / (Math.abs(nx) + Math.abs(ny) + Math.abs(nz));
    const { planes, planesUsed: at } = this;
    planes[at] = nx * scale;
    planes[at + 1] = ny * scale;
    planes[at + 2] = nz * scale;
    planes[at + 3] = 0;
    writeFullTurn(planes, at + PLANE_AZIMUTHS);
    this.commitPlane(ON_PLANE);
  }

  private addFacePlane(view: PrismView): void {
    const { planes, planesUsed: at } = this;
    planes[at] = -view.normalX;
    planes[at + 1] = -view.normalY;
    planes[at + 2] = -view.normalZ;
    planes[at + 3] = -view.offset;
    writeFullTurn(planes, at + PLANE_AZIMUTHS);
    for (let axis = 0; axis < 3; axis++) {
      planes[at + 4 + axis] = view.face[axis];
      planes[at + 7 + axis] = view.face[6 + axis];
    }
    this.commitPlane(CLEAR_MARGIN);
  }

  /** The plane just written bounds nothing if the whole flame is above it, and leaves no shadow if it is below. */
  private commitPlane(margin: number): void {
    const { extent } = this;
    if (this.mayTrim) {
      extent.measure(this.planes, this.planesUsed);
      if (extent.min > margin) return;
      if (extent.max < -margin) this.misses = true;
    }
    this.planesUsed += PLANE_SIZE;
  }

  private open(prism: Prism, face: number): Shadow {
    if (this.count === this.list.length) this.list.push(new Shadow());
    const shadow = this.list[this.count++];
    this.misses = false;
    shadow.prism = prism;
    shadow.face = face;
    shadow.isShell = false;
    shadow.planesStart = this.planesUsed;
    shadow.hullStart = this.hullsUsed;
    return shadow;
  }

  private close(shadow: Shadow): void {
    if (this.misses) {
      this.count--;
      this.planesUsed = shadow.planesStart;
      this.hullsUsed = shadow.hullStart;
      return;
    }
    shadow.planesEnd = this.planesUsed;
    shadow.hullEnd = this.hullsUsed;
    shadow.azimuths.cover(this.hulls, shadow.hullStart, shadow.hullEnd, shadow.prism);
  }
}
