/**
 * Where a condition stops holding, between a point where it holds and one where it does not; either may be the lower.
 * Bisection, because a flux jumps at walls. Returns the end of the last bracket at which the condition fails.
 */
export function bisect(holds: (x: number) => boolean, inside: number, outside: number, tolerance: number): number {
  while (Math.abs(outside - inside) > tolerance) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}

const GOLDEN_CUT = (3 - Math.sqrt(5)) / 2;

/** Golden-section search for a peak of f between two bounds, from a point at least as high as both. */
export function goldenSectionMax(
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

const COMPASS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [0.7, 0.7],
  [-0.7, 0.7],
  [0.7, -0.7],
  [-0.7, -0.7],
];
const MAX_MOVES = 60;

/** Compass search for a peak of f near a point. It needs no gradient, so f may jump, or be −∞ outside its domain. */
export function climb(
  f: (u: number, v: number) => number,
  u: number,
  v: number,
  step: number,
  tolerance: number,
): number {
  let value = f(u, v);
  for (let moves = 0; step > tolerance && moves < MAX_MOVES; moves++) {
    const fromU = u;
    const fromV = v;
    for (const [du, dv] of COMPASS) {
      const probed = f(fromU + du * step, fromV + dv * step);
      if (probed > value * (1 + 1e-7)) {
        value = probed;
        u = fromU + du * step;
        v = fromV + dv * step;
      }
    }
    if (u === fromU && v === fromV) step /= 2;
  }
  return value;
}
