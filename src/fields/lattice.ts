import { boxHolds, centreOf, grown, type Box } from '../core/geometry/box.ts';
import { distanceToSegment, type Point, type Segment } from '../core/geometry/point.ts';
import type { SamplePoint, ScalarField } from './scalar-field.ts';

/** How far interpolation may move a contour, in steps, by an estimate that is two to eight times too high. */
const INTERPOLATION_TOLERANCE = 0.4;
/**
 * In an envelope, worst winds are interpolated in a cell that is at most `side` m wide and where they agree to `spread`
 * degrees.
 */
const STEADY_WINDS = { side: 8.5, spread: 14 };

export interface Resolution {
  /** The distance between nodes, in m. */
  readonly step: number;
  /** The side of the smallest cell, in steps: a power of 2. */
  readonly smallestCell: number;
  /** The side down to which a cell is split just for being near a landmark. */
  readonly landmarkCell: number;
}

/** A square of the quadtree, sampled at its corners, the middles of its sides and its centre, row by row from the south. */
export interface LatticeCell {
  readonly i: number;
  readonly j: number;
  readonly size: number;
  readonly samples: readonly number[];
  /** The largest error of its parent's interpolation at its samples; infinite where the value may jump. */
  readonly error: number;
  /** The worst wind at each sample, if it turns so little that it can be interpolated. */
  readonly winds: readonly number[] | undefined;
  children?: (LatticeCell | undefined)[];
}

/** A cell that is yet to be sampled, with the landmarks and the breaklines that are near its parent. */
interface LatticeSquare {
  readonly i: number;
  readonly j: number;
  readonly size: number;
  readonly parent: LatticeCell | undefined;
  readonly landmarks: readonly Point[];
  readonly breaklines: readonly Segment[];
}

export type LatticeNode = readonly [i: number, j: number];
/** A node, and the cell in which its worst wind may be interpolated. */
type NodeInCell = readonly [i: number, j: number, around: LatticeCell | undefined];

/** How many squares are prefetched at a time. */
const PREFETCH_SQUARES = 256;

/**
 * The value at the nodes of a fine lattice, of which few are ever computed. A quadtree closes in on the places where a
 * threshold may be crossed; in its cells a node is interpolated if that is shown to be safe, and computed otherwise.
 */
export class Lattice {
  readonly step: number;
  /** The cells that were not split. */
  readonly leaves: LatticeCell[] = [];
  private readonly origin: Point;
  private readonly nodesAcross: number;
  private root: LatticeCell | undefined;
  private readonly computed = new Map<number, number>();
  private readonly winds = new Map<number, number>();
  private readonly lowestThreshold: number;

  constructor(
    readonly field: ScalarField,
    private readonly thresholds: readonly number[],
    private readonly resolution: Resolution,
  ) {
    this.step = resolution.step;
    this.lowestThreshold = Math.min(...thresholds);
    const extent = field.extent(this.lowestThreshold);
    // Odd fractions keep nodes off the round coordinates where walls stand.
    this.origin = [extent.minX - 2.3719 * this.step, extent.minY - 2.6143 * this.step];
    const span = Math.max(extent.maxX - extent.minX, extent.maxY - extent.minY) / this.step + 6;
    const size = 2 ** Math.ceil(Math.log2(span));
    this.nodesAcross = size + 1;
    let squares: LatticeSquare[] = [
      { i: 0, j: 0, size, parent: undefined, landmarks: field.landmarks, breaklines: field.breaklines.segments },
    ];
    // Breadth first, so that many points can be prefetched together.
    while (squares.length > 0) {
      const candidates = squares.filter((square) => field.upperBound(this.boxOf(square)) >= this.lowestThreshold);
      squares = candidates.flatMap((square, index) => {
        if (index % PREFETCH_SQUARES === 0)
          this.computeAhead(() => candidates.slice(index, index + PREFETCH_SQUARES).flatMap(nodesOf));
        return this.sampleSquare(square);
      });
    }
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
    const cell = this.leafAt(i, j);
    return reliableValue(cell, i, j) ?? this.compute(i, j, cell);
  }

  /** Shares with other threads the nodes that `value` is about to be asked for. Returns false if no thread helps. */
  prefetch(nodes: () => readonly LatticeNode[]): boolean {
    return this.computeAhead(() =>
      nodes()
        .map(([i, j]): NodeInCell => [i, j, this.leafAt(i, j)])
        .filter(([i, j, cell]) => reliableValue(cell, i, j) === undefined),
    );
  }

  /** The worst wind at a node of an envelope, if its value was computed. */
  windAt(i: number, j: number): number | undefined {
    return this.winds.get(this.key(i, j));
  }

  private leafAt(i: number, j: number): LatticeCell | undefined {
    let cell = this.root;
    while (cell?.children) {
      const half = cell.size / 2;
      cell = cell.children[(i >= cell.i + half ? 1 : 0) + (j >= cell.j + half ? 2 : 0)];
    }
    return cell?.error === Infinity ? undefined : cell;
  }

  private compute(i: number, j: number, around?: LatticeCell): number {
    const key = this.key(i, j);
    let value = this.computed.get(key);
    if (value === undefined) {
      value = this.field.at(this.origin[0] + i * this.step, this.origin[1] + j * this.step, windIn(around, i, j));
      if (this.field.envelope) this.winds.set(key, this.field.envelope.lastWind);
      this.computed.set(key, value);
    }
    return value;
  }

  private computeAhead(nodes: () => readonly NodeInCell[]): boolean {
    const pending = new Map<number, NodeInCell>();
    const places = (): SamplePoint[] => {
      for (const node of nodes()) {
        const key = this.key(node[0], node[1]);
        if (!this.computed.has(key) && !pending.has(key)) pending.set(key, node);
      }
      return Array.from(pending.values(), ([i, j, around]) => [...this.position(i, j), windIn(around, i, j)]);
    };
    const isShared = this.field.prefetch?.(places) ?? false;
    for (const node of pending.values()) this.compute(...node);
    return isShared;
  }

  private boxOf({ i, j, size }: LatticeSquare): Box {
    const [minX, minY] = this.position(i, j);
    return { minX, minY, maxX: minX + size * this.step, maxY: minY + size * this.step };
  }

  /** Makes the cell of a square. Returns its quarters if it has to be split. */
  private sampleSquare(square: LatticeSquare): LatticeSquare[] {
    const { i, j, size, parent, landmarks, breaklines } = square;
    const side = size * this.step;
    const half = size / 2;
    const box = this.boxOf(square);
    const centre = centreOf(box);
    const surroundings = grown(box, side / 2);
    const nearby = landmarks.filter((landmark) => boxHolds(surroundings, landmark));
    const crossing = breaklines.filter((line) => distanceToSegment(centre, line) < 0.71 * side);
    const samples: number[] = [];
    let error = parent ? 0 : Infinity;
    for (let row = j; row <= j + size; row += half) {
      for (let column = i; column <= i + size; column += half) {
        const value = this.compute(column, row, parent);
        samples.push(value);
        if (parent) error = Math.max(error, Math.abs(value - interpolate(parent, column, row)));
      }
    }
    const hasBreakline = crossing.length > 0;
    const winds =
      this.field.envelope && !hasBreakline && side <= STEADY_WINDS.side ? this.steadyWinds(i, j, half) : undefined;
    const cell: LatticeCell = {
      i,
      j,
      size,
      samples,
      error: hasBreakline ? Infinity : error,
      winds,
      children: undefined,
    };
    const { smallestCell, landmarkCell } = this.resolution;
    if (!parent) this.root = cell;
    else {
      parent.children ??= [];
      parent.children[(i > parent.i ? 1 : 0) + (j > parent.j ? 2 : 0)] = cell;
    }
    if (!(size > landmarkCell && nearby.length > 0) && !(size > smallestCell && this.mayHideContour(cell, error))) {
      this.leaves.push(cell);
      return [];
    }
    cell.children = [undefined, undefined, undefined, undefined];
    return [0, 1, 2, 3].map((quarter) => ({
      i: i + (quarter & 1 ? half : 0),
      j: j + (quarter & 2 ? half : 0),
      size: half,
      parent: cell,
      landmarks: nearby,
      breaklines: crossing,
    }));
  }

  private steadyWinds(i: number, j: number, half: number): number[] | undefined {
    const windAt = (index: number): number =>
      this.windAt(i + (index % 3) * half, j + Math.floor(index / 3) * half) ?? NaN;
    const middle = windAt(4);
    // Counted from the middle one, so that 359° is next to 0°.
    const winds = Array.from({ length: 9 }, (_, index) => middle + ((windAt(index) - middle + 540) % 360) - 180);
    return Math.max(...winds) - Math.min(...winds) <= STEADY_WINDS.spread ? winds : undefined;
  }

  /** Whether a contour may run through a cell without its samples showing where. */
  private mayHideContour(cell: LatticeCell, error: number): boolean {
    const { i, j, size, samples } = cell;
    const min = Math.min(...samples);
    const max = Math.max(...samples);
    let low = min;
    let high = max;
    for (let row = 0; row <= 4; row++) {
      for (let column = 0; column <= 4; column++) {
        const value = interpolate(cell, i + (column * size) / 4, j + (row * size) / 4);
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    const isSmooth = cell.error <= (INTERPOLATION_TOLERANCE * (max - min)) / size;
    return this.thresholds.some(
      (threshold) =>
        threshold > low - 2 * error &&
        threshold <= high + 2 * error &&
        !(isSmooth && threshold > min && threshold <= max),
    );
  }
}

function nodesOf({ i, j, size, parent }: LatticeSquare): NodeInCell[] {
  return Array.from({ length: 9 }, (_, index) => [
    i + ((index % 3) * size) / 2,
    j + (Math.floor(index / 3) * size) / 2,
    parent,
  ]);
}

function windIn(cell: LatticeCell | undefined, i: number, j: number): number | undefined {
  return cell?.winds && interpolate(cell, i, j, cell.winds);
}

/** The value that a cell interpolates at a node; undefined if its error is too large. */
function reliableValue(cell: LatticeCell | undefined, i: number, j: number): number | undefined {
  if (!cell) return undefined;
  const value = interpolate(cell, i, j);
  const slope = Math.sqrt((interpolate(cell, i + 1, j) - value) ** 2 + (interpolate(cell, i, j + 1) - value) ** 2);
  return cell.error <= INTERPOLATION_TOLERANCE * slope ? value : undefined;
}

/** The biquadratic through a cell's nine samples. */
function interpolate(cell: LatticeCell, column: number, row: number, samples = cell.samples): number {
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
