import { boxHolds, centreOf, grown, type Box } from '../geometry/box.ts';
import { distanceBetween, nearestOnSegment, type Point, type Segment } from '../geometry/point.ts';
import type { FluxMap } from './flux-map.ts';

/** How far interpolation may move a contour, in steps, by an estimate that is two to eight times too high. */
const INTERPOLATION_TOLERANCE = 0.4;
/** In a cell of an envelope that is at most this wide, in m, and whose worst winds agree to this many degrees, they are interpolated. */
const STEADY_WINDS = { side: 8.5, spread: 14 };

export interface Resolution {
  /** Of the lattice, in m. */
  readonly step: number;
  /** The side of the smallest cell, in steps: a power of 2. */
  readonly smallestCell: number;
  /** The side down to which a cell is split just for being near a landmark. */
  readonly landmarkCell: number;
}

/** A square of the quadtree, sampled at its corners, the middles of its sides and its centre, row by row from the south. */
export interface Cell {
  readonly i: number;
  readonly j: number;
  readonly size: number;
  readonly samples: readonly number[];
  /** How far its parent's samples were from foretelling its own; infinite where the flux may jump. */
  readonly error: number;
  /** The worst wind at each sample, if it turns so little that it can be interpolated. */
  readonly winds: readonly number[] | undefined;
  children?: (Cell | undefined)[];
}

/**
 * The flux at the nodes of a fine lattice, of which few are ever computed. A quadtree closes in on the places where a
 * threshold may be crossed; in its cells a node is interpolated if that is shown to be safe, and computed otherwise.
 */
export class Lattice {
  readonly step: number;
  /** The cells that were not split. */
  readonly leaves: Cell[] = [];
  private readonly origin: Point;
  private readonly nodesAcross: number;
  private readonly root: Cell | undefined;
  private readonly computed = new Map<number, number>();
  private readonly winds = new Map<number, number>();
  private readonly lowest: number;

  constructor(
    readonly map: FluxMap,
    private readonly thresholds: readonly number[],
    private readonly resolution: Resolution,
  ) {
    this.step = resolution.step;
    this.lowest = Math.min(...thresholds);
    const extent = map.extent(this.lowest);
    // Odd fractions keep nodes off the round coordinates where walls stand.
    this.origin = [extent.minX - 2.3719 * this.step, extent.minY - 2.6143 * this.step];
    const span = Math.max(extent.maxX - extent.minX, extent.maxY - extent.minY) / this.step + 6;
    const size = 2 ** Math.ceil(Math.log2(span));
    this.nodesAcross = size + 1;
    this.root = this.explore(0, 0, size, undefined, map.landmarks, map.breaklines.segments);
  }

  position(i: number, j: number): Point {
    return [this.origin[0] + i * this.step, this.origin[1] + j * this.step];
  }

  key(i: number, j: number): number {
    return j * this.nodesAcross + i;
  }

  /** The same node always gives the same value, which is what makes contours close. */
  value(i: number, j: number): number {
    const known = this.computed.get(this.key(i, j));
    if (known !== undefined) return known;
    let cell = this.root;
    while (cell?.children) {
      const half = cell.size / 2;
      cell = cell.children[(i >= cell.i + half ? 1 : 0) + (j >= cell.j + half ? 2 : 0)];
    }
    if (!cell || cell.error === Infinity) return this.compute(i, j);
    const value = interpolate(cell, i, j);
    const slope = Math.sqrt((interpolate(cell, i + 1, j) - value) ** 2 + (interpolate(cell, i, j + 1) - value) ** 2);
    return cell.error <= INTERPOLATION_TOLERANCE * slope ? value : this.compute(i, j, cell);
  }

  /** The worst wind at a node of an envelope, if its flux was computed. */
  windAt(i: number, j: number): number | undefined {
    return this.winds.get(this.key(i, j));
  }

  private compute(i: number, j: number, around?: Cell): number {
    const key = this.key(i, j);
    let value = this.computed.get(key);
    if (value === undefined) {
      const wind = around?.winds && interpolate(around, i, j, around.winds);
      value = this.map.at(this.origin[0] + i * this.step, this.origin[1] + j * this.step, wind);
      if (this.map.envelope) this.winds.set(key, this.map.envelope.lastWind);
      this.computed.set(key, value);
    }
    return value;
  }

  private explore(
    i: number,
    j: number,
    size: number,
    parent: Cell | undefined,
    landmarks: readonly Point[],
    breaklines: readonly Segment[],
  ): Cell | undefined {
    const minX = this.origin[0] + i * this.step;
    const minY = this.origin[1] + j * this.step;
    const side = size * this.step;
    const half = size / 2;
    const box: Box = { minX, minY, maxX: minX + side, maxY: minY + side };
    if (this.map.ceiling(box) < this.lowest) return undefined;

    const centre = centreOf(box);
    const surroundings = grown(box, side / 2);
    const nearby = landmarks.filter((landmark) => boxHolds(surroundings, landmark));
    const crossing = breaklines.filter((line) => distanceBetween(centre, nearestOnSegment(centre, line)) < 0.71 * side);
    const samples: number[] = [];
    let error = parent ? 0 : Infinity;
    for (let row = j; row <= j + size; row += half) {
      for (let column = i; column <= i + size; column += half) {
        const value = this.compute(column, row, parent);
        samples.push(value);
        if (parent) error = Math.max(error, Math.abs(value - interpolate(parent, column, row)));
      }
    }
    const isBroken = crossing.length > 0;
    const winds =
      this.map.envelope && !isBroken && side <= STEADY_WINDS.side ? this.steadyWinds(i, j, half) : undefined;
    const cell: Cell = { i, j, size, samples, error: isBroken ? Infinity : error, winds, children: undefined };
    const { smallestCell, landmarkCell } = this.resolution;
    if ((size > landmarkCell && nearby.length > 0) || (size > smallestCell && this.isInDoubt(cell, error))) {
      cell.children = [0, 1, 2, 3].map((quarter) =>
        this.explore(i + (quarter & 1 ? half : 0), j + (quarter & 2 ? half : 0), half, cell, nearby, crossing),
      );
    } else this.leaves.push(cell);
    return cell;
  }

  private steadyWinds(i: number, j: number, half: number): number[] | undefined {
    const windAt = (rank: number): number => this.windAt(i + (rank % 3) * half, j + Math.floor(rank / 3) * half) ?? NaN;
    const middle = windAt(4);
    // Counted from the middle one, so that 359° is next to 0°.
    const winds = Array.from({ length: 9 }, (_, rank) => middle + ((windAt(rank) - middle + 540) % 360) - 180);
    return Math.max(...winds) - Math.min(...winds) <= STEADY_WINDS.spread ? winds : undefined;
  }

  /** Whether a contour may run through a cell without its samples showing where. */
  private isInDoubt(cell: Cell, error: number): boolean {
    const { i, j, size, samples } = cell;
    const least = Math.min(...samples);
    const most = Math.max(...samples);
    let low = least;
    let high = most;
    for (let row = 0; row <= 4; row++) {
      for (let column = 0; column <= 4; column++) {
        const value = interpolate(cell, i + (column * size) / 4, j + (row * size) / 4);
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    const isSmooth = cell.error <= (INTERPOLATION_TOLERANCE * (most - least)) / size;
    return this.thresholds.some(
      (threshold) =>
        threshold > low - 2 * error &&
        threshold <= high + 2 * error &&
        !(isSmooth && threshold > least && threshold <= most),
    );
  }
}

/** The biquadratic through a cell's nine samples. */
function interpolate(cell: Cell, column: number, row: number, samples = cell.samples): number {
  const { i, j, size } = cell;
  const u = (2 * (column - i)) / size - 1;
  return parabola(
    parabola(samples[0], samples[1], samples[2], u),
    parabola(samples[3], samples[4], samples[5], u),
    parabola(samples[6], samples[7], samples[8], u),
    (2 * (row - j)) / size - 1,
  );
}

function parabola(before: number, middle: number, after: number, at: number): number {
  return middle + (at * (after - before + at * (after - 2 * middle + before))) / 2;
}
