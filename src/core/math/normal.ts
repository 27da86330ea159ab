const densityAt = (x: number): number => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

/** Φ, the standard normal distribution function, with a small relative error far into the lower tail. */
export function normalCdf(x: number): number {
  if (x > 0) return 1 - normalCdf(-x);
  const density = densityAt(x);
  if (x < -2.5) {
    // Laplace's continued fraction, since the series would lose its digits against 1/2.
    let tail = -x;
    for (let n = 80; n > 0; n--) tail = -x + n / tail;
    return density / tail;
  }
  let sum = 0;
  for (let n = 3, term = x; Math.abs(term) > 1e-17; term *= (x * x) / n, n += 2) sum += term;
  return 0.5 + density * sum;
}

/** Φ⁻¹, for a probability strictly between 0 and 1. */
export function normalQuantile(probability: number): number {
  if (probability > 0.5) return -normalQuantile(1 - probability);
  // ln Φ is concave, so Newton's method climbs straight to the root from any start below it.
  let x = -Math.sqrt(-2 * Math.log(probability));
  for (let step = Infinity; Math.abs(step) > 1e-10; x += step) {
    const below = normalCdf(x);
    step = (Math.log(probability / below) * below) / densityAt(x);
  }
  return x;
}
