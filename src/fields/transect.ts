import { boxAround } from '../core/geometry/box.ts';
import { crossingOf, directionOf, distanceBetween, moved, type Point, type Segment } from '../core/geometry/point.ts';
import { bisect, goldenSectionMax } from '../core/math/search.ts';
import { JUST_OUTSIDE } from '../physics/radiation/scene.ts';
import type { ScalarField } from './scalar-field.ts';

export interface Sample {
  /** From the start of the line, in m. */
  readonly distance: number;
  readonly value: number;
}

/** Samples are never closer than half this, in m. */
const MIN_STEP = 0.08;
const COSTLY_COARSENING = 3;

/** Samples a field along a straight line: on both sides of each wall, closely near corners, and at each peak. */
export class Transect {
  readonly samples: readonly Sample[];
  private readonly direction: Point;
  private readonly fineness: number;

  /**
   * @param fineness the longest step, as a share of the distance to the nearest landmark
   * @param skippedLength the length left out at the start, in m
   * @param stopValue sampling runs back from the far end, and stops at the first sample that reaches this value
   */
  constructor(
    private readonly field: ScalarField,
    readonly line: Segment,
    fineness: number,
    skippedLength = 0,
    private readonly stopValue = Infinity,
  ) {
    this.fineness = field.isCostly ? COSTLY_COARSENING * fineness : fineness;
    this.direction = directionOf(...line);
    const length = distanceBetween(...line);
    const jumps = field.breaklines
      .near(boxAround(line))
      .flatMap((breakline) => crossingOf(line, breakline) ?? [])
      .map((fraction) => fraction * length)
      .sort((a, b) => a - b);
    const landmarks = [...field.landmarks, ...jumps.map((jump) => this.pointAt(jump))];
    const starts = [skippedLength, ...jumps.map((jump) => jump + JUST_OUTSIDE)];
    const ends = [...jumps.map((jump) => jump - JUST_OUTSIDE), length];
    let samples: Sample[] = [];
    for (let i = starts.length - 1; i >= 0 && !samples.some(({ value }) => value >= stopValue); i--)
      if (starts[i] <= ends[i]) samples = this.sampleStretch(starts[i], ends[i], landmarks).concat(samples);
    this.samples = samples;
  }

  pointAt(distance: number): Point {
    return moved(this.line[0], this.direction, distance);
  }

  /** The distance to the farthest point at or above a threshold, to 0.1 mm; null if there is none. */
  farthestAt(threshold: number): number | null {
    const last = this.samples.findLastIndex(({ value }) => value >= threshold);
    if (last < 0) return null;
    const { distance } = this.samples[last];
    const next = this.samples[last + 1]?.distance ?? distance;
    return Math.round(bisect((at) => this.valueAt(at) >= threshold, distance, next, 4e-5) * 1e4) / 1e4;
  }

  private valueAt(distance: number): number {
    const [x, y] = this.pointAt(distance);
    return this.field.at(x, y);
  }

  private sampleStretch(start: number, end: number, landmarks: readonly Point[]): Sample[] {
    const distances = [start];
    const [x, y] = this.line[0];
    const [alongX, alongY] = this.direction;
    const along = Float64Array.from(landmarks, (point) => (point[0] - x) * alongX + (point[1] - y) * alongY);
    const across = Float64Array.from(landmarks, (point) => (point[1] - y) * alongX - (point[0] - x) * alongY);
    const indices = Int32Array.from(landmarks.keys());
    // The landmarks that are still near are moved to the front of `indices`, where the first `count` are the candidates.
    const divide = (from: number, to: number, count: number): void => {
      const middle = (from + to) / 2;
      const reach = ((to - from) / this.fineness) ** 2;
      let near = 0;
      for (let i = 0; i < count && to - from > MIN_STEP; i++) {
        const index = indices[i];
        if ((along[index] - middle) ** 2 + across[index] ** 2 >= reach) continue;
        indices[i] = indices[near];
        indices[near++] = index;
      }
      if (near === 0) {
        distances.push(to);
        return;
      }
      divide(from, middle, near);
      divide(middle, to, near);
    };
    divide(start, end, landmarks.length);
    const samples: Sample[] = [];
    distances.reverse();
    if (this.stopValue === Infinity) this.field.prefetch?.(() => distances.map((distance) => this.pointAt(distance)));
    for (const distance of distances) {
      const value = this.valueAt(distance);
      samples.push({ distance, value });
      if (value >= this.stopValue) break;
    }
    samples.reverse();
    return [...samples, ...this.peaksAmong(samples)].sort((a, b) => a.distance - b.distance);
  }

  private peaksAmong(samples: readonly Sample[]): Sample[] {
    return samples.flatMap(({ distance, value }, i) => {
      const before = samples[Math.max(0, i - 1)];
      const after = samples[Math.min(samples.length - 1, i + 1)];
      const isPeak =
        value >= Math.max(before.value, after.value) && value > Math.min(before.value, after.value) * (1 + 1e-9);
      if (!isPeak || value >= this.stopValue) return [];
      const peak = goldenSectionMax((x) => this.valueAt(x), before.distance, distance, after.distance, 0.005);
      return peak.value > value ? [{ distance: peak.at, value: peak.value }] : [];
    });
  }
}
