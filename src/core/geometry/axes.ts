import { directionOf, type Point, type Segment } from './point.ts';

/** In m. Local coordinates are rounded to it, so that a turned or moved outline gives the very same ones. */
const PRECISION = 1e-6;

/** Coordinates along a segment and to its left, from its start. */
export class Axes {
  private readonly origin: Point;
  private readonly along: Point;

  constructor(segment: Segment) {
    this.origin = segment[0];
    this.along = directionOf(...segment);
  }

  readonly toLocal = (point: Point): Point => {
    const x = point[0] - this.origin[0];
    const y = point[1] - this.origin[1];
    const [cos, sin] = this.along;
    const snapped = (value: number): number => Math.round(value / PRECISION) * PRECISION + 0;
    return [snapped(x * cos + y * sin), snapped(y * cos - x * sin)];
  };

  readonly toPlan = ([x, y]: Point): Point => {
    const [cos, sin] = this.along;
    return [this.origin[0] + x * cos - y * sin, this.origin[1] + x * sin + y * cos];
  };
}
