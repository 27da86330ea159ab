/**
 * Where a condition stops holding, between a point where it holds and one where it does not; either may be the lower.
 * Bisection, because a flux jumps at walls. Returns the end of the last bracket at which the condition fails.
 */
export function edgeOf(holds: (x: number) => boolean, inside: number, outside: number, tolerance: number): number {
  while (Math.abs(outside - inside) > tolerance) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}

const GOLDEN_CUT = (3 - Math.sqrt(5)) / 2;

/** Golden-section search for a peak of f between two bounds, from a point at least as high as both. */
export function peakOf(
  f: (x: number) => number,
  low: number,
  start: number,
  high: number,
  tolerance: number,
): { at: number; value: number } {
  let at = start;
  let value = f(start);
  while (high - low > tolerance) {
    const probe = at + GOLDEN_CUT * (high - at > at - low ? high - at : low - at);
    const probed = f(probe);
    if (probed > value) {
      if (probe > at) low = at;
      else high = at;
      at = probe;
      value = probed;
    } else if (probe > at) high = probe;
    else low = probe;
  }
  return { at, value };
}
