import type { Vector } from '../../core/geometry/point.ts';

/** View factors of an upright surface that faces the flame, and of a level one that faces up. */
export interface ViewFactors {
  readonly vertical: number;
  readonly horizontal: number;
}

/**
 * The view factors of an upright cylinder, seen from the level of its base (Omega 2, eq. 11 and 12).
 * Lengths are in m. The distance d is from the AXIS, and must exceed the radius R.
 * With x = d / R, l = height / R, a = (x + 1)² + l², b = (x − 1)² + l², t = √((x − 1) / (x + 1)) and r = atan(t √(a /
 * b)) / √(a b):
 * π x Fv = atan(l / √(x² − 1)) + l ((a − 2 x) r − atan t), and π Fh = atan(1 / t) − (x² − 1 + l²) r.
 */
export function cylinderViewFactors(cylinder: { diameter: number; height: number; distance: number }): ViewFactors {
  const { diameter, height, distance } = cylinder;
  expectPositive({ diameter, height, distance });
  if (distance <= diameter / 2) {
    throw new RangeError(`Expected a distance from the axis above the radius, ${diameter / 2}, got ${distance}.`);
  }
  const x = (2 * distance) / diameter;
  const l = (2 * height) / diameter;
  const a = (x + 1) ** 2 + l * l;
  const b = (x - 1) ** 2 + l * l;
  const tangent = Math.sqrt((x - 1) / (x + 1));
  const rim = Math.atan(tangent * Math.sqrt(a / b)) / Math.sqrt(a * b);
  return {
    vertical: (Math.atan(l / Math.sqrt(x * x - 1)) + l * ((a - 2 * x) * rim - Math.atan(tangent))) / (Math.PI * x),
    horizontal: (Math.atan(1 / tangent) - (x * x - 1 + l * l) * rim) / Math.PI,
  };
}

/**
 * The view factors of an upright rectangle, or plane flame, seen from a point straight in front of one of its bottom
 * CORNERS (Omega 2, eq. 13 and 14). Its width w, its height h and the distance d are in m, and above 0.
 * With p = √(w² + d²) and q = √(h² + d²):
 * 2π Fv = (w / p) atan(h / p) + (h / q) atan(w / q), and 2π Fh = atan(w / d) − (d / q) atan(w / q).
 */
export function wallViewFactors(wall: { width: number; height: number; distance: number }): ViewFactors {
  const { width, height, distance } = wall;
  expectPositive({ width, height, distance });
  const term = (side: number, other: number): number => {
    const slant = Math.hypot(side, distance);
    return (side / slant) * Math.atan(other / slant);
  };
  const toTop = Math.hypot(height, distance);
  return {
    vertical: (term(width, height) + term(height, width)) / (2 * Math.PI),
    horizontal: (Math.atan(width / distance) - (distance / toTop) * Math.atan(width / toTop)) / (2 * Math.PI),
  };
}

/**
 * The view factor of the same rectangle, for a surface of any orientation whose plane does not cut it (Omega 2,
 * figure 10). Lengths are in m.
 * The normal is given along the width, along the height and towards the rectangle, and need not have length 1.
 */
export function rectangleViewFactor(rectangle: {
  width: number;
  height: number;
  distance: number;
  normal: Vector;
}): number {
  const { width, height, distance, normal } = rectangle;
  const length = Math.hypot(...normal);
  expectPositive({ width, height, distance, 'length of the normal': length });
  const [cosI, cosJ, cosK] = normal.map((component) => component / length);
  const a = width / distance;
  const b = height / distance;
  const corners = [cosK, cosK + a * cosI, cosK + b * cosJ, cosK + a * cosI + b * cosJ];
  if (corners.every((ahead) => ahead <= 0)) return 0;
  if (corners.some((ahead) => ahead < -1e-12)) {
    throw new RangeError(
      `Expected a surface whose plane does not cut the rectangle, got the normal [${normal.join(', ')}].`,
    );
  }
  const term = (side: number, other: number, cos: number): number =>
    Math.atan(other) * cos + ((side * cosK - cos) / Math.hypot(1, side)) * Math.atan(other / Math.hypot(1, side));
  return (term(a, b, cosI) + term(b, a, cosJ)) / (2 * Math.PI);
}

/**
 * The point source (Omega 2, eq. 4 and 6): q = Qr cos θ / (4π R²). Qr in kW, R in m, θ in degrees from the surface's
 * normal (default 0); returns kW/m². Holds beyond five diameters of the fire.
 */
export function pointSourceFlux(source: { radiatedPower: number; distance: number; angle?: number }): number {
  const { radiatedPower, distance, angle = 0 } = source;
  expectPositive({ radiatedPower, distance });
  if (!Number.isFinite(angle)) throw new RangeError(`Expected a finite angle, got ${angle}.`);
  return (radiatedPower * Math.max(0, Math.cos((angle * Math.PI) / 180))) / (4 * Math.PI * distance * distance);
}

function expectPositive(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!(Number.isFinite(value) && value > 0))
      throw new RangeError(`Expected a finite ${name} above 0, got ${value}.`);
  }
}
