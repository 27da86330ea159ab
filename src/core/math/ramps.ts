export function clamped(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** From 0 to 1 as x goes from 0 to 1, with no kink at either end. */
export function smoothStep(x: number): number {
  return x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x);
}
