import { centreOf, type Box } from '../../core/geometry/box.ts';
import { convexParts } from '../../core/geometry/convex-parts.ts';
import { distanceBetween, moved, type Point } from '../../core/geometry/point.ts';
import { isConvex } from '../../core/geometry/ring.ts';
import { edgesOf, polygonOf } from '../../core/geometry/shape.ts';
import { goldenSectionMax } from '../../core/math/search.ts';
import { leaningSpacing, type ChordSpacing } from './chords.ts';
import { brightestOf, FLUSH_TOLERANCE, planBoxOf, type Flame, type Solid } from './scene.ts';

/**
 * A solid laid out in flat arrays for the hot loops. Here and in the rest of the kernel, fields start as NaN so that
 * the engine stores them as floats from the first, rather than recompiling when a whole number gives way to a fraction.
 */
export class Prism {
  readonly base: number = NaN;
  readonly top: number = NaN;
  readonly leanX: number = NaN;
  readonly leanY: number = NaN;
  readonly isUpright: boolean;
  /** Whether it leans by more than rounding. */
  readonly leans: boolean;
  readonly isSheet: boolean;
  readonly isConvex: boolean;
  /** 0 unless the shape is a circle, which has no fixed edges: it is cut into chords for each receiver. */
  readonly radius: number = NaN;
  readonly centreX: number = NaN;
  readonly centreY: number = NaN;
  /** ax, ay, bx, by for each edge, with the outside on its right. */
  readonly edges: Float64Array;
  /** x, y of the convex parts of the top. */
  readonly caps: readonly Float64Array[];
  /** Bounds of the whole solid on the plan, lean included: a box, and a circle about its centre. */
  readonly box: Box;
  readonly boundX: number = NaN;
  readonly boundY: number = NaN;
  readonly boundRadius: number = NaN;
  /** Which of two flush faces is seen: a screen before any flame, a brighter flame before a dimmer. */
  readonly precedence: number = NaN;
  /** The top and the emissive power of each band of a flame. */
  readonly bands: Float64Array;
  /** Undefined for a screen. */
  readonly transmissivity: Flame['transmissivity'] | undefined;
  readonly isFlame: boolean;
  readonly isPoint: boolean;
  /** The flame that a point source stands for, and its emissive power. */
  readonly body: Prism | undefined;
  readonly bodyPower: number = NaN;
  readonly radiatesBelow: boolean;
  readonly leaningSpacing: ChordSpacing;

  constructor(
    { shape, base, top, lean = [0, 0] }: Solid,
    readonly index: number,
    flame: Flame | undefined,
  ) {
    const isCircle = shape.kind === 'circle';
    const polygon = shape.kind === 'area' ? polygonOf(shape) : [];
    const sides = isCircle ? [] : edgesOf(shape);
    this.base = base;
    this.top = top;
    this.leanX = lean[0];
    this.leanY = lean[1];
    this.isUpright = lean[0] === 0 && lean[1] === 0;
    this.leans = Math.hypot(...lean) > 1e-9;
    this.isSheet = shape.kind === 'line';
    this.isConvex = isCircle || (polygon.length === 1 && isConvex(polygon[0]));
    this.radius = isCircle ? shape.radius : 0;
    this.centreX = isCircle ? shape.centre[0] : 0;
    this.centreY = isCircle ? shape.centre[1] : 0;
    this.edges = new Float64Array(4 * sides.length);
    sides.forEach(([a, b], i) => this.edges.set([a[0], a[1], b[0], b[1]], 4 * i));
    this.caps = polygon.length > 0 ? convexParts(polygon).map((part) => new Float64Array(part.flat())) : [];
    this.box = planBoxOf({ shape, base, top, lean });
    const centre = centreOf(this.box);
    this.boundX = centre[0];
    this.boundY = centre[1];
    const extent = isCircle
      ? shape.radius + distanceBetween(centre, shape.centre)
      : distanceBetween(centre, [this.box.minX, this.box.minY]);
    this.boundRadius = extent + FLUSH_TOLERANCE;
    this.isFlame = flame !== undefined;
    this.leaningSpacing = leaningSpacing(Math.hypot(this.leanX, this.leanY));
    this.body = flame?.body && new Prism(flame.body, index, undefined);
    this.bodyPower = flame?.body?.emissivePower ?? NaN;
    this.isPoint = this.body !== undefined;
    this.radiatesBelow = flame?.radiatesBelow ?? false;
    this.bands = new Float64Array(flame?.bands.flatMap((band) => [band.top, band.emissivePower]) ?? []);
    this.transmissivity = flame?.transmissivity;
    this.precedence = flame ? brightestOf(flame) : Infinity;
  }

  /** The emissive power at a level; 0 for a screen. */
  powerAt(z: number): number {
    if (this.isPoint) return this.bodyPower;
    const { bands } = this;
    for (let i = 0; i < bands.length; i += 2) if (z <= bands[i] || i + 2 === bands.length) return bands[i + 1];
    return 0;
  }

  hidesWhenFlush(other: Prism): boolean {
    return this.precedence > other.precedence || (this.precedence === other.precedence && this.index < other.index);
  }

  /** Whether this is an upright cylinder and the other stands on it, on the same circle. */
  carries(other: Prism): boolean {
    const isSameCircle =
      this.radius === other.radius && this.centreX === other.centreX && this.centreY === other.centreY;
    return this.radius > 0 && this.top === other.base && isSameCircle && this.shiftAtTop() <= FLUSH_TOLERANCE;
  }

  private shiftAtTop(): number {
    return (Math.abs(this.leanX) + Math.abs(this.leanY)) * (this.top - this.base);
  }

  /** Whether both are cylinders and the other's section stays within this one's. */
  encircles(other: Prism): boolean {
    if (this.radius === 0 || other.radius === 0 || this.leanX !== other.leanX || this.leanY !== other.leanY)
      return false;
    const rise = other.base - this.base;
    const apartX = this.centreX + this.leanX * rise - other.centreX;
    const apartY = this.centreY + this.leanY * rise - other.centreY;
    const spare = this.radius - other.radius - Math.sqrt(apartX * apartX + apartY * apartY);
    return spare > (this.hidesWhenFlush(other) ? -FLUSH_TOLERANCE : FLUSH_TOLERANCE);
  }

  /** The distance from a point to the outline at the point's own height: negative inside. */
  clearance(x: number, y: number, z: number): number {
    x -= this.leanX * (z - this.base);
    y -= this.leanY * (z - this.base);
    if (this.radius > 0) return Math.sqrt((x - this.centreX) ** 2 + (y - this.centreY) ** 2) - this.radius;
    const { edges } = this;
    let minSquared = Infinity;
    let inside = false;
    for (let i = 0; i < edges.length; i += 4) {
      const px = x - edges[i];
      const py = y - edges[i + 1];
      const ex = edges[i + 2] - edges[i];
      const ey = edges[i + 3] - edges[i + 1];
      const along = clamp((px * ex + py * ey) / (ex * ex + ey * ey), 1);
      minSquared = Math.min(minSquared, (px - along * ex) ** 2 + (py - along * ey) ** 2);
      if (edges[i + 1] > y !== edges[i + 3] > y && px < (py * ex) / ey) inside = !inside;
    }
    return inside && !this.isSheet ? -Math.sqrt(minSquared) : Math.sqrt(minSquared);
  }

  /** The shortest distance from a point outside the solid to it. */
  distanceFrom(x: number, y: number, z: number): number {
    const nearestLevel = this.base + clamp(z - this.base, this.top - this.base);
    const squared = this.squaredDistanceAt(x, y, z, nearestLevel);
    if (this.isUpright) return Math.sqrt(squared);
    if (this.radius === 0) return Math.sqrt(Math.min(squared, this.squaredDistanceToSides(x, y, z)));
    // The distance to a convex solid's section is a convex function of the section's level.
    const nearness = (level: number): number => -this.squaredDistanceAt(x, y, z, level);
    const inner = goldenSectionMax(nearness, this.base, nearestLevel, this.top, 1e-4 * Math.sqrt(squared) + 1e-9).value;
    return Math.sqrt(-Math.max(inner, nearness(this.base), nearness(this.top)));
  }

  /** The way out of the solid from a point on its sides; at a corner, the sum of both normals. */
  outwardAt(x: number, y: number, z: number, tolerance: number): Point {
    x -= this.leanX * (z - this.base);
    y -= this.leanY * (z - this.base);
    if (this.radius > 0) return [(x - this.centreX) / this.radius, (y - this.centreY) / this.radius];
    let outward: Point = [0, 0];
    for (let i = 0; i < this.edges.length; i += 4) {
      const [ax, ay, bx, by] = this.edges.subarray(i, i + 4);
      const length = distanceBetween([ax, ay], [bx, by]);
      const along = clamp(((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / length ** 2, 1);
      const touches = distanceBetween([x, y], moved([ax, ay], [bx - ax, by - ay], along)) <= tolerance;
      if (touches) outward = moved(outward, [by - ay, ax - bx], 1 / length);
    }
    return outward;
  }

  private squaredDistanceAt(x: number, y: number, z: number, level: number): number {
    return Math.max(0, this.clearance(x, y, level)) ** 2 + (level - z) ** 2;
  }

  /** Each side is a parallelogram, spanned by an edge and by the leaning axis. */
  private squaredDistanceToSides(x: number, y: number, z: number): number {
    const { edges, leanX, leanY } = this;
    const height = this.top - this.base;
    const axisAxis = leanX * leanX + leanY * leanY + 1;
    const pz = z - this.base;
    let minSquared = Infinity;
    for (let i = 0; i < edges.length; i += 4) {
      const px = x - edges[i];
      const py = y - edges[i + 1];
      const ex = edges[i + 2] - edges[i];
      const ey = edges[i + 3] - edges[i + 1];
      const edgeEdge = ex * ex + ey * ey;
      const edgeAxis = ex * leanX + ey * leanY;
      const pointEdge = px * ex + py * ey;
      const pointAxis = px * leanX + py * leanY + pz;
      // With two unknowns, clamping one, then the other, then the first again reaches the constrained minimum.
      const freeRise = (edgeEdge * pointAxis - edgeAxis * pointEdge) / (edgeEdge * axisAxis - edgeAxis * edgeAxis);
      const along = clamp((pointEdge - edgeAxis * clamp(freeRise, height)) / edgeEdge, 1);
      const rise = clamp((pointAxis - edgeAxis * along) / axisAxis, height);
      const dx = px - along * ex - rise * leanX;
      const dy = py - along * ey - rise * leanY;
      minSquared = Math.min(minSquared, dx * dx + dy * dy + (pz - rise) ** 2);
    }
    return minSquared;
  }
}

function clamp(value: number, max: number): number {
  return value < 0 ? 0 : value > max ? max : value;
}
