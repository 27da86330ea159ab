/** d = a K^0.85 (1 − b K^0.85), by threshold in kW/m². The instruction itself was not opened, and copies of it differ slightly. */
const COEFFICIENTS: ReadonlyMap<number, readonly [a: number, b: number]> = new Map([
  [3, [3.8, 3e-3]],
  [5, [2.8, 2.2e-3]],
  [8, [2.25, 1.8e-3]],
]);

/**
 * The distance from the edge of a bund by the technical instruction of 9 November 1989, in m, with K the root of its
 * area. Undefined for a threshold that it does not cover, and past the size at which its formula starts to fall.
 */
export function it89Distance(area: number, threshold: number): number | undefined {
  const [a, b] = COEFFICIENTS.get(threshold) ?? [];
  const size = Math.sqrt(area) ** 0.85;
  return a === undefined || b === undefined || size > 1 / (2 * b) ? undefined : a * size * (1 - b * size);
}
