import { withCapacity } from '../../core/math/buffers.ts';
import { cutIntoChords, FINE, GRAZING, MAX_CHORDS, ROUGH } from './chords.ts';
import type { Prism } from './prism.ts';

/** A face whose plane passes nearer to the receiver than this, in m, is seen edge-on. */
export const EDGE_ON = 1e-10;

/** One prism seen from one receiver, which is the origin of all coordinates here. Reused from prism to prism. */
export class PrismView {
  /** ax, ay, bx, by of each edge of the section at the receiver's height. */
  edges = new Float64Array(4 * MAX_CHORDS);
  edgeCount = 0;
  /** Faces are numbered: the sides, then the parts of the top or of the underside, if either is in view. */
  faceCount = 0;
  low = NaN;
  high = NaN;
  leanX = NaN;
  leanY = NaN;
  /** What to add to the prism's own coordinates to get that section's. */
  shiftX = NaN;
  shiftY = NaN;

  /** The face last loaded: x, y, z of its vertices, counter-clockwise as the receiver sees them. */
  face = new Float64Array(8 * MAX_CHORDS);
  faceEnd = 0;
  /** Its plane: normal · point − offset is the distance in front of it. */
  normalX = NaN;
  normalY = NaN;
  normalZ = NaN;
  offset = NaN;

  private prism!: Prism;

  /** Circles are cut finely for an upright flame, and less so for a leaning one, whose shape is far less certain. */
  load(prism: Prism, x: number, y: number, z: number, isFine: boolean): void {
    this.prism = prism;
    this.low = prism.base - z;
    this.high = prism.top - z;
    this.leanX = prism.leanX;
    this.leanY = prism.leanY;
    const shiftX = -x - prism.leanX * this.low;
    const shiftY = -y - prism.leanY * this.low;
    this.shiftX = shiftX;
    this.shiftY = shiftY;
    const seesCap = this.seesTop() || this.seesUnderside();
    if (prism.radius > 0) {
      const { centreX, centreY, radius } = prism;
      const discMatters = prism.isFlame ? this.seesTop() : seesCap;
      const spacing = isFine ? (seesCap ? GRAZING : FINE) : prism.isFlame ? prism.leaningSpacing : ROUGH;
      this.edgeCount = cutIntoChords(
        centreX + shiftX,
        centreY + shiftY,
        radius,
        spacing,
        seesCap,
        discMatters,
        this.edges,
      );
      this.faceCount = this.edgeCount + (seesCap ? 1 : 0);
      return;
    }
    const source = prism.edges;
    if (source.length > this.edges.length) {
      this.edges = withCapacity(this.edges, source.length);
      this.face = withCapacity(this.face, 2 * this.edges.length);
    }
    const { edges } = this;
    for (let i = 0; i < source.length; i += 2) {
      edges[i] = source[i] + shiftX;
      edges[i + 1] = source[i + 1] + shiftY;
    }
    this.edgeCount = source.length >> 2;
    this.faceCount = this.edgeCount + (seesCap ? prism.caps.length : 0);
  }

  seesTop(): boolean {
    return this.high < -EDGE_ON;
  }

  seesUnderside(): boolean {
    return this.low > EDGE_ON;
  }

  /** 1 if the receiver is in front of a side, −1 if behind it, 0 if it sees it edge-on. */
  facing(side: number): number {
    const { edges } = this;
    const ex = edges[4 * side + 2] - edges[4 * side];
    const ey = edges[4 * side + 3] - edges[4 * side + 1];
    const inFront = ex * edges[4 * side + 1] - ey * edges[4 * side];
    if (inFront * inFront <= EDGE_ON * EDGE_ON * (ex * ex + ey * ey)) return 0;
    return inFront > 0 ? 1 : -1;
  }

  /** Loads a face, unless it is turned away from the receiver. */
  loadFace(index: number): boolean {
    if (index >= this.edgeCount) {
      this.loadCap(index - this.edgeCount);
      return true;
    }
    const facing = this.facing(index);
    if (facing === 0 || (facing < 0 && !this.prism.isSheet)) return false;
    const { edges, face, low, high, leanX, leanY } = this;
    const from = 4 * index + 1 - facing;
    const to = 4 * index + 1 + facing;
    const ax = edges[from];
    const ay = edges[from + 1];
    const bx = edges[to];
    const by = edges[to + 1];
    face[0] = ax + leanX * low;
    face[1] = ay + leanY * low;
    face[3] = bx + leanX * low;
    face[4] = by + leanY * low;
    face[6] = bx + leanX * high;
    face[7] = by + leanY * high;
    face[9] = ax + leanX * high;
    face[10] = ay + leanY * high;
    face[2] = low;
    face[5] = low;
    face[8] = high;
    face[11] = high;
    this.faceEnd = 12;
    const nx = by - ay;
    const ny = ax - bx;
    const nz = -nx * leanX - ny * leanY;
    const scale = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
    this.normalX = nx * scale;
    this.normalY = ny * scale;
    this.normalZ = nz * scale;
    this.offset = (nx * ax + ny * ay) * scale;
    return true;
  }

  /** Loads the outline of a run of sides between two heights. It is not flat, which a contour sum does not mind. */
  loadStrip(firstSide: number, endSide: number, low: number, high: number): void {
    const { edges, face, leanX, leanY } = this;
    const count = endSide - firstSide + 1;
    for (let i = 0; i < count; i++) {
      const from = 4 * (firstSide + i) - (i === 0 ? 0 : 2);
      const back = 3 * (2 * count - 1 - i);
      face[3 * i] = edges[from] + leanX * low;
      face[3 * i + 1] = edges[from + 1] + leanY * low;
      face[3 * i + 2] = low;
      face[back] = edges[from] + leanX * high;
      face[back + 1] = edges[from + 1] + leanY * high;
      face[back + 2] = high;
    }
    this.faceEnd = 6 * count;
  }

  private loadCap(part: number): void {
    const { face, prism } = this;
    const isTop = this.seesTop();
    const level = isTop ? this.high : this.low;
    const isDisc = prism.radius > 0;
    const points = isDisc ? this.edges : prism.caps[part];
    const stride = isDisc ? 4 : 2;
    const count = isDisc ? this.edgeCount : points.length >> 1;
    for (let i = 0; i < count; i++) {
      const from = stride * (isTop ? i : count - 1 - i);
      face[3 * i] = points[from] + (isDisc ? 0 : this.shiftX) + this.leanX * level;
      face[3 * i + 1] = points[from + 1] + (isDisc ? 0 : this.shiftY) + this.leanY * level;
      face[3 * i + 2] = level;
    }
    this.faceEnd = 3 * count;
    this.normalX = 0;
    this.normalY = 0;
    this.normalZ = isTop ? 1 : -1;
    this.offset = this.normalZ * level;
  }
}
