/** By threshold, in kW/m². The instruction itself was not read, and copies of it differ slightly. */
const COEFFICIENTS: ReadonlyMap<number, readonly [a: number, b: number]> = new Map([
  [3, [3.8, 3e-3]],
  [5, [2.8, 2.2e-3]],
  [8, [2.25, 1.8e-3]],
]);

/**
 * IT 89, the technical instruction of 9 November 1989: the effect distance from the edge of a bund.
 * d = a K^0.85 (1 − b K^0.85), with d in m and K the square root of the area in m².
 * Undefined for a threshold other than 3, 5 or 8 kW/m², and past the size at which d starts to fall.
 */
export function it89Distance(area: number, threshold: number): number | undefined {
  const [a, b] = COEFFICIENTS.get(threshold) ?? [];
  const size = Math.sqrt(area) ** 0.85;
  return a === undefined || b === undefined || size > 1 / (2 * b) ? undefined : a * size * (1 - b * size);
}
