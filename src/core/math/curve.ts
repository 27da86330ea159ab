/** Points [x, y] by rising x, joined by straight lines and constant beyond the ends. */
export type Curve = readonly (readonly [number, number])[];

/** A constant, or a curve. */
export type Varying = number | Curve;

export function valueOn(curve: Varying, x: number): number {
  if (typeof curve === 'number') return curve;
  let low = 0;
  let high = curve.length - 1;
  if (x <= curve[low][0]) return curve[low][1];
  if (x >= curve[high][0]) return curve[high][1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (curve[middle][0] <= x) low = middle;
    else high = middle;
  }
  const share = (x - curve[low][0]) / (curve[high][0] - curve[low][0]);
  return curve[low][1] + share * (curve[high][1] - curve[low][1]);
}

/** Reads a curve quickly when x changes little between calls, by caching the current segment. */
export class CurveReader {
  private from = NaN;
  private to = NaN;
  private origin = NaN;
  private start = NaN;
  private slope = NaN;

  constructor(private readonly curve: Varying) {}

  at(x: number): number {
    if (!(x >= this.from && x < this.to)) this.moveTo(x);
    return this.start + this.slope * (x - this.origin);
  }

  private moveTo(x: number): void {
    const knots = knotsOf(this.curve);
    this.from = knots.findLast((knot) => knot <= x) ?? -Infinity;
    this.to = knots.find((knot) => knot > x) ?? Infinity;
    const width = this.to - this.from;
    this.origin = width < Infinity ? this.from : x;
    this.start = valueOn(this.curve, this.origin);
    this.slope = width < Infinity ? (valueOn(this.curve, this.to) - this.start) / width : 0;
  }
}

export function curveThrough(xs: readonly number[], ys: readonly number[]): Curve {
  return xs.map((x, i) => [x, ys[i]]);
}

export function scaled(curve: Varying, factor: number): Varying {
  return typeof curve === 'number' ? curve * factor : curve.map(([x, y]) => [x, y * factor]);
}

export function valuesOf(curve: Varying): number[] {
  return typeof curve === 'number' ? [curve] : curve.map(([, y]) => y);
}

/** The x of each point of a curve. */
export function knotsOf(curve: Varying): number[] {
  return typeof curve === 'number' ? [] : curve.map(([x]) => x);
}

export function areaUnder(curve: Varying, from: number, to: number): number {
  const xs = [from, ...knotsOf(curve).filter((x) => x > from && x < to), to];
  let area = 0;
  for (let i = 1; i < xs.length; i++) area += (xs[i] - xs[i - 1]) * valueOn(curve, (xs[i] + xs[i - 1]) / 2);
  return area;
}

/** The values of a sampled series at other rising abscissae within its range. */
export function resampled(xs: ArrayLike<number>, ys: ArrayLike<number>, at: readonly number[]): number[] {
  let i = 1;
  return at.map((x) => {
    if (xs.length === 1) return ys[0];
    while (i < xs.length - 1 && xs[i] < x) i++;
    return x >= xs[i] ? ys[i] : ys[i - 1] + ((ys[i] - ys[i - 1]) * (x - xs[i - 1])) / (xs[i] - xs[i - 1]);
  });
}

/** When a sampled series first reaches a level; null if it never does. */
export function firstReach(xs: ArrayLike<number>, ys: ArrayLike<number>, level: number): number | null {
  if (ys[0] >= level) return xs[0];
  for (let i = 1; i < ys.length; i++)
    if (ys[i] >= level) return xs[i - 1] + ((xs[i] - xs[i - 1]) * (level - ys[i - 1])) / (ys[i] - ys[i - 1]);
  return null;
}

/** The index of the first highest value. */
export function indexOfPeak(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}

/** Multiples of a step from 0, the given marks among them, and the end. */
export function stepsTo(end: number, step: number, marks: readonly number[] = []): number[] {
  const inner = marks.filter((mark) => mark > 0 && mark < end).sort((a, b) => a - b);
  const xs = [0];
  const add = (x: number): void => {
    if (x - xs[xs.length - 1] > 1e-6 && end - x > 1e-6) xs.push(x);
  };
  let next = 0;
  for (let i = 1; (i - 1) * step < end; i++) {
    while (next < inner.length && inner[next] < i * step - 1e-6) add(inner[next++]);
    add(i * step);
  }
  xs.push(end);
  return xs;
}
