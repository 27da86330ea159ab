import type { Vector } from '../../core/geometry/point.ts';
import { ALL_FLAMES, type Patches } from './patches.ts';

/** A surface by its unit normal, and the flux on it. */
export interface OrientedSurface {
  readonly normal: Vector;
  readonly flux: number;
}

/** No orientation left unexamined can beat the one found by more than this factor. */
const PROVEN_WITHIN = 1 + 2e-4;
const MAX_CLIMBS = 100;

/**
 * The surface that gets the most flux, among upright ones or among all.
 *
 * Turning a surface towards the flux vector of its own half-space never lowers its flux, but between two fires that climb
 * may end on the lesser. The flux is a convex function of the normal, so its values at the corners of an arc or of a
 * spherical triangle bound it inside: those that could still hold a better surface are halved until none is left.
 */
export function worstSurface(patches: Patches, upright: boolean): OrientedSurface {
  patches.sumAll();
  const whole = facingSum(patches, upright);
  // Within 60° of their sum, no part of the radiation has a longer vector than the whole.
  if (whole.flux > 0 && patches.liesAround(whole.normal[0], whole.normal[1], whole.normal[2], upright)) return whole;
  return new OrientationSearch(patches, upright).from(whole.normal);
}

/** The surface that faces the vector last summed, with a flux that it is sure to get. */
function facingSum({ x, y, z }: Patches, upright: boolean): OrientedSurface {
  const up = upright ? 0 : z;
  const flux = Math.sqrt(x * x + y * y + up * up);
  return { normal: flux > 0 ? [x / flux, y / flux, up / flux] : [1, 0, 0], flux };
}

class OrientationSearch {
  private best: OrientedSurface = { normal: [1, 0, 0], flux: 0 };

  constructor(
    private readonly patches: Patches,
    private readonly upright: boolean,
  ) {}

  from(start: Vector): OrientedSurface {
    this.measure(start);
    const ahead = this.best.normal;
    const left = unit(cross(Math.abs(ahead[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0], ahead));
    const over = cross(ahead, left);
    const equator = [ahead, left, opposite(ahead), opposite(left)].map((normal) => this.measure(normal));
    const poles = this.upright ? [] : [over, opposite(over)].map((normal) => this.measure(normal));
    for (const [i, corner] of equator.entries()) {
      const next = equator[(i + 1) % 4];
      if (this.upright) this.searchArc(corner, next);
      for (const pole of poles) this.searchTriangle(corner, next, pole);
    }
    return this.best;
  }

  /** The flux on a surface; climbs from there if that is sure to beat the best so far. */
  private measure(normal: Vector): OrientedSurface {
    const { patches } = this;
    const flux = patches.sumFacing(normal[0], normal[1], normal[2], ALL_FLAMES);
    for (let climbs = 0; climbs < MAX_CLIMBS; climbs++) {
      const turned = facingSum(patches, this.upright);
      if (turned.flux <= this.best.flux * (1 + 1e-12)) break;
      this.best = turned;
      patches.sumFacing(turned.normal[0], turned.normal[1], turned.normal[2], ALL_FLAMES);
    }
    return { normal, flux };
  }

  private isSettled(bound: number): boolean {
    // The second term ends the search when all that is in view is a sliver of rounding error.
    return bound <= this.best.flux * PROVEN_WITHIN + 1e-12;
  }

  private halfway({ normal: a }: OrientedSurface, { normal: b }: OrientedSurface): OrientedSurface {
    return this.measure(unit([a[0] + b[0], a[1] + b[1], a[2] + b[2]]));
  }

  private searchArc(a: OrientedSurface, b: OrientedSurface): void {
    if (this.isSettled(boundOnArc(a, b))) return;
    const middle = this.halfway(a, b);
    this.searchArc(a, middle);
    this.searchArc(middle, b);
  }

  private searchTriangle(a: OrientedSurface, b: OrientedSurface, c: OrientedSurface): void {
    if (this.isSettled(boundOnTriangle(a, b, c))) return;
    const ab = dot(a.normal, b.normal);
    const bc = dot(b.normal, c.normal);
    const ca = dot(c.normal, a.normal);
    const [from, to, apex] = ab <= bc && ab <= ca ? [a, b, c] : bc <= ca ? [b, c, a] : [c, a, b];
    const middle = this.halfway(from, to);
    this.searchTriangle(from, middle, apex);
    this.searchTriangle(middle, to, apex);
  }
}

/** The peak, over the arc, of the linear function that takes the fluxes of its ends. */
function boundOnArc(a: OrientedSurface, b: OrientedSurface): number {
  const cos = dot(a.normal, b.normal);
  if (a.flux <= cos * b.flux || b.flux <= cos * a.flux) return Math.max(a.flux, b.flux);
  return Math.sqrt(a.flux ** 2 + (b.flux - cos * a.flux) ** 2 / (1 - cos * cos));
}

function boundOnTriangle(a: OrientedSurface, b: OrientedSurface, c: OrientedSurface): number {
  const acrossA = cross(b.normal, c.normal);
  const acrossB = cross(c.normal, a.normal);
  const acrossC = cross(a.normal, b.normal);
  const along = (axis: number): number => a.flux * acrossA[axis] + b.flux * acrossB[axis] + c.flux * acrossC[axis];
  // The gradient of the linear function, times the volume that the three normals span.
  const gradient: Vector = [along(0), along(1), along(2)];
  const peaksInside = dot(gradient, acrossA) > 0 && dot(gradient, acrossB) > 0 && dot(gradient, acrossC) > 0;
  if (peaksInside) return Math.sqrt(dot(gradient, gradient)) / Math.abs(dot(a.normal, acrossA));
  return Math.max(boundOnArc(a, b), boundOnArc(b, c), boundOnArc(c, a));
}

function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function opposite(a: Vector): Vector {
  return [-a[0], -a[1], -a[2]];
}

function unit(a: Vector): Vector {
  const length = Math.sqrt(dot(a, a));
  return [a[0] / length, a[1] / length, a[2] / length];
}
