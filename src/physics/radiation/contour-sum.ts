const STEPS = 32;
const ARCTANGENTS = Float64Array.from({ length: STEPS + 1 }, (_, step) => Math.atan(step / STEPS));

/**
 * Lambert's contour formula for the view factor of a polygon seen from the origin: F = (1 / 2π) n · Σ γ u. Here γ is
 * the angle that an edge subtends, u the unit normal to the plane of that angle, and n the receiver's normal. It is
 * exact for a polygon wholly in front of the receiver.
 * Writes Σ γ u into `sum`, for the vertices x, y, z held in `points` between two offsets.
 */
export function sumContour(points: Float64Array, start: number, end: number, sum: Float64Array): void {
  let x = 0;
  let y = 0;
  let z = 0;
  let ax = points[end - 3];
  let ay = points[end - 2];
  let az = points[end - 1];
  for (let i = start; i < end; i += 3) {
    const bx = points[i];
    const by = points[i + 1];
    const bz = points[i + 2];
    const nx = by * az - bz * ay;
    const ny = bz * ax - bx * az;
    const nz = bx * ay - by * ax;
    // Both are times the lengths of the two vectors.
    const sineSquared = nx * nx + ny * ny + nz * nz;
    const cosine = ax * bx + ay * by + az * bz;
    let weight = 0;
    if (cosine > 0 && 100 * sineSquared < cosine * cosine) {
      // Under 0.1 rad this much of the series of atan(t) / t is exact to rounding, and far cheaper.
      const inverse = 1 / cosine;
      const t = sineSquared * inverse * inverse;
      const square = t * t;
      weight =
        inverse *
        (1 - t * (1 / 3) + square * (1 / 5 - t * (1 / 7) + square * (1 / 9 - t * (1 / 11) + square * (1 / 13))));
    } else if (sineSquared > 0) {
      const sine = Math.sqrt(sineSquared);
      weight = angleOf(sine, cosine) / sine;
    }
    x += weight * nx;
    y += weight * ny;
    z += weight * nz;
    ax = bx;
    ay = by;
    az = bz;
  }
  sum[0] = x;
  sum[1] = y;
  sum[2] = z;
}

/**
 * atan2 for a positive sine, to rounding, from the nearest entry of a table. Math.atan is a call out of the compiled
 * loop.
 */
function angleOf(sine: number, cosine: number): number {
  const size = Math.abs(cosine);
  const isSteep = sine > size;
  const ratio = isSteep ? size / sine : sine / size;
  const step = (ratio * STEPS + 0.5) | 0;
  const near = step / STEPS;
  const rest = (ratio - near) / (1 + ratio * near);
  const t = rest * rest;
  const small = ARCTANGENTS[step] + rest * (1 - t * (1 / 3 - t * (1 / 5 - t * (1 / 7))));
  const acute = isSteep ? Math.PI / 2 - small : small;
  return cosine < 0 ? Math.PI - acute : acute;
}
