import { boxAround, diagonalOf } from '../core/geometry/box.ts';
import { unionOf } from '../core/geometry/clipping.ts';
import {
  between,
  crossingOf,
  distanceBetween,
  moved,
  rightOf,
  type Point,
  type Segment,
} from '../core/geometry/point.ts';
import type { Polygon, Ring } from '../core/geometry/ring.ts';
import { simplified } from '../core/geometry/simplify.ts';
import { JUST_OUTSIDE } from '../physics/radiation/scene.ts';
import { Lattice, type LatticeCell, type LatticeNode, type Resolution } from './lattice.ts';
import type { ScalarField } from './scalar-field.ts';

export interface Contour {
  readonly threshold: number;
  /** Where the value is at or above the threshold. */
  readonly polygons: readonly Polygon[];
  /** Points of their outlines, a lattice step apart at most. */
  readonly outline: readonly Point[];
}

/** A step of the lattice that leaves the zone: from the node (i, j), inside, to its neighbour (i + di, j + dj). */
interface Exit {
  readonly i: number;
  readonly j: number;
  readonly di: number;
  readonly dj: number;
}

/** Where an exit meets the contour, and the breakline that makes it if the value jumps there. */
interface Crossing {
  readonly point: Point;
  readonly breakline?: Segment;
}

/** Outlines are thinned to within this share of a lattice step. */
const THINNING = 1 / 32;

/** The default: outlines are true to 0.2 m. */
const FINE: Resolution = { step: 0.125, smallestCell: 4, landmarkCell: 4 };
/** For an envelope: outlines are still true to 0.2 m, but an island or a hole of a metre or two may be missed. */
const BROAD: Resolution = { step: 0.25, smallestCell: 8, landmarkCell: 32 };
/** For any other costly field, such as a warehouse's: true to 0.5 m, like the model itself. */
const WIDE: Resolution = { step: 1, smallestCell: 4, landmarkCell: 8 };
/** A field that spans fewer fine steps than this gets a finer lattice. */
const MIN_STEPS_ACROSS = 600;

/** The zone of each threshold. `minStep`, in m, coarsens the lattice of a field that is only drawn. */
export function contoursOf(field: ScalarField, thresholds: readonly number[], minStep = 0): Contour[] {
  const { step, ...cells } = field.envelope ? BROAD : field.isCostly ? WIDE : FINE;
  const finest = diagonalOf(field.extent(Math.min(...thresholds))) / MIN_STEPS_ACROSS;
  const shrinking = Math.min(1, finest / (step === WIDE.step ? step / 2 : FINE.step));
  const lattice = new Lattice(field, thresholds, { step: Math.max(minStep, step * shrinking), ...cells });
  const probes = new Map<string, number>();
  return thresholds.map((threshold) => {
    const rings = new ContourTracer(lattice, threshold, probes).traceAll();
    const thinned = rings.map((ring) =>
      simplified([...ring, ring[0]], (point) => point, THINNING * lattice.step).slice(1),
    );
    return { threshold, polygons: unionOf(thinned), outline: rings.flat() };
  });
}

/** Marching squares that follows each contour to its end, however narrow a beam gets and wherever it goes. */
class ContourTracer {
  private readonly visited = new Set<number>();

  constructor(
    private readonly lattice: Lattice,
    private readonly threshold: number,
    /** The value beside breaklines, where the contours of several thresholds often run together. */
    private readonly probes: Map<string, number>,
  ) {}

  /** Rings with the zone on their left. */
  traceAll(): Ring[] {
    const exits = this.lattice.leaves
      .filter(({ samples }) => samples.some((value) => value >= this.threshold !== samples[0] >= this.threshold))
      .flatMap((leaf) => this.exitsOf(leaf));
    this.prefetchNodes(exits);
    const rings: Ring[] = [];
    for (const exit of exits) if (!this.visited.has(this.keyOf(exit))) rings.push(this.trace(exit));
    return rings;
  }

  /** While other threads are free, follows the contour from all exits at once, to compute its nodes in batches. */
  private prefetchNodes(starts: readonly Exit[]): void {
    const seen = new Set<number>();
    const unseen = (exits: readonly Exit[]): Exit[] =>
      exits.filter((exit) => !seen.has(this.keyOf(exit)) && seen.add(this.keyOf(exit)));
    let front = starts;
    const ahead = (): LatticeNode[] => {
      front = unseen(front);
      return front.flatMap(({ i, j, di, dj }): LatticeNode[] => [
        [i - dj, j + di],
        [i - dj + di, j + di + dj],
      ]);
    };
    while (front.length > 1 && this.lattice.prefetch(ahead)) front = front.map((exit) => this.nextExit(exit));
  }

  private isInside(i: number, j: number): boolean {
    return this.lattice.value(i, j) >= this.threshold;
  }

  private keyOf({ i, j, di, dj }: Exit): number {
    return 4 * this.lattice.key(i, j) + (di === 0 ? 2 + dj : 1 + di);
  }

  /** An exit between each pair of neighbouring samples that lie on either side of the threshold. */
  private exitsOf({ i, j, size, samples }: LatticeCell): Exit[] {
    const half = size / 2;
    const exits: Exit[] = [];
    for (let index = 0; index < 9; index++) {
      const column = index % 3;
      const row = Math.floor(index / 3);
      const inside = samples[index] >= this.threshold;
      for (let di = 0; di < 2; di++) {
        const dj = 1 - di;
        if (column + di > 2 || row + dj > 2 || samples[index + di + 3 * dj] >= this.threshold === inside) continue;
        let fromI = i + column * half;
        let fromJ = j + row * half;
        for (let stride = half / 2; stride >= 1; stride /= 2) {
          if (this.isInside(fromI + di * stride, fromJ + dj * stride) !== inside) continue;
          fromI += di * stride;
          fromJ += dj * stride;
        }
        exits.push(inside ? { i: fromI, j: fromJ, di, dj } : { i: fromI + di, j: fromJ + dj, di: 0 - di, dj: 0 - dj });
      }
    }
    return exits;
  }

  private trace(start: Exit): Ring {
    const crossings: Crossing[] = [];
    for (let exit = start; !this.visited.has(this.keyOf(exit)); exit = this.nextExit(exit)) {
      this.visited.add(this.keyOf(exit));
      crossings.push(this.crossingOn(exit));
    }
    const ring: Point[] = [];
    crossings.forEach((crossing, index) => {
      const corner = this.cornerBetween(crossing, crossings[(index + 1) % crossings.length]);
      ring.push(crossing.point);
      if (corner) ring.push(corner);
    });
    return ring;
  }

  private nextExit({ i, j, di, dj }: Exit): Exit {
    const aheadI = i - dj;
    const aheadJ = j + di;
    const left = this.isInside(aheadI, aheadJ);
    const right = this.isInside(aheadI + di, aheadJ + dj);
    if (left && !right) return { i: aheadI, j: aheadJ, di, dj };
    const centre = this.lattice.position(i + (di - dj) / 2, j + (di + dj) / 2);
    // Between two diagonal nodes, the value at the centre says whether the zone is joined.
    const turnsRight = right && (left || this.lattice.field.at(...centre) >= this.threshold);
    return turnsRight ? { i: aheadI + di, j: aheadJ + dj, di: dj, dj: 0 - di } : { i, j, di: 0 - dj, dj: di };
  }

  /** A zone that a wall stops ends on the wall itself, so that it never seems to leak past a wall on the boundary. */
  private crossingOn({ i, j, di, dj }: Exit): Crossing {
    const { lattice, threshold } = this;
    const step: Segment = [lattice.position(i, j), lattice.position(i + di, j + dj)];
    const jumps: { at: number; breakline: Segment }[] = [];
    for (const breakline of lattice.field.breaklines.near(boxAround(step))) {
      const at = crossingOf(step, breakline);
      if (at !== undefined) jumps.push({ at, breakline });
    }
    // From the outside inwards: of several crossings, the outermost is the conservative one.
    let outer = 1;
    let outerValue = lattice.value(i + di, j + dj);
    const interpolated = (inner: number, innerValue: number): Crossing => ({
      point: between(...step, inner + ((outer - inner) * (innerValue - threshold)) / (innerValue - outerValue)),
    });
    for (const { at, breakline } of jumps.sort((a, b) => b.at - a.at)) {
      const point = between(...step, at);
      const normal = rightOf(...breakline);
      const outwards = Math.sign(normal[0] * di + normal[1] * dj) * JUST_OUTSIDE;
      const beyond = this.probe(moved(point, normal, outwards));
      if (beyond >= threshold) return interpolated(at, beyond);
      const within = moved(point, normal, -outwards);
      // One wind that reaches the threshold is enough, and the worst wind of the nearby node usually does.
      const wind = lattice.windAt(i, j);
      if (wind !== undefined && lattice.field.at(...within, wind) >= threshold) return { point, breakline };
      outerValue = this.probe(within);
      outer = at;
      if (outerValue >= threshold) return { point, breakline };
    }
    return interpolated(0, lattice.value(i, j));
  }

  private probe(point: Point): number {
    const key = `${Math.round(point[0] * 1e6)} ${Math.round(point[1] * 1e6)}`;
    let value = this.probes.get(key);
    if (value === undefined) {
      value = this.lattice.field.at(...point);
      this.probes.set(key, value);
    }
    return value;
  }

  private cornerBetween(a: Crossing, b: Crossing): Point | undefined {
    if (!a.breakline || !b.breakline || a.breakline === b.breakline) return undefined;
    const at = crossingOf(a.breakline, b.breakline);
    const corner = at === undefined ? undefined : between(...a.breakline, at);
    return corner && distanceBetween(corner, a.point) < 8 * this.lattice.step ? corner : undefined;
  }
}
