import { cornersOf, type Box } from '../../../core/geometry/box.ts';
import { clippedToBox, intersectionOf } from '../../../core/geometry/clipping.ts';
import { areaOf, isConvex, perimeterOf, type Polygon } from '../../../core/geometry/ring.ts';
import { GRAVITY } from '../../../core/math/constants.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { SMOKE_POWER } from '../../../physics/flames/correlations/emissive-power.ts';
import type { Assumptions } from './assumptions.ts';
import type { Stack } from './stacks.ts';

/** The flame of a stack at one time. Heights are in m above the floor. */
export interface StackFlame {
  /** The bounding box of the burning stock, in the cell's axes. The flame stands on the part of the stack inside it. */
  readonly box: Box;
  readonly height: number;
  /** The height without the flame cap. */
  readonly freeHeight: number;
  /** In kW/m². */
  readonly emissivePower: number;
  /** In kW. */
  readonly radiated: number;
}

/** In kJ/kg. Thomas's correlation is for wood cribs, so a power is converted to a burning rate of wood. */
const WOOD_HEAT_OF_COMBUSTION = 17_500;
/** In kg/m³. */
const AIR_DENSITY = 1.2;
const THOMAS_EXPONENT = 0.61;

export function footprintOf({ outline }: Stack, box: Box): Polygon[] {
  if (outline.length > 1 || outline[0].length > 1 || !isConvex(outline[0][0]))
    return intersectionOf(outline.flat(), [cornersOf(box)]);
  const ring = clippedToBox(outline[0][0], box);
  return ring.length > 2 ? [[ring]] : [];
}

/** The area (m²) and the perimeter (m) of the part of a stack inside a box. */
export function sizeWithin(stack: Stack, box: Box): Pick<BurningStock, 'area' | 'perimeter'> {
  const footprint = footprintOf(stack, box);
  return { area: areaOf(footprint), perimeter: sumOf(footprint, (rings) => sumOf(rings, perimeterOf)) };
}

export interface BurningStock {
  readonly box: Box;
  readonly area: number;
  readonly perimeter: number;
  readonly power: number;
  /** The height of the tallest burning stock, in m. */
  readonly stockHeight: number;
  /** The height of the roof while it is intact, and Infinity afterwards. */
  readonly ceiling: number;
}

/**
 * The flame over a burning stack, or undefined if nothing burns.
 *
 * Flame length, by Thomas (1963) in still air, for a wood fire of the same power:
 *
 *   L = 42 D [m″ / (ρ √(g D))]^0.61, with m″ = Q / (ΔHc S) and D = √(4 S / π)
 *   H = min(h + L, ceiling, k h)
 *
 * Emissive power, by an energy balance, limited by smoke as for a pool fire (Yellow Book; El from Mudan and Croce):
 *
 *   E0 = η Q / (S + H p)
 *   E = min[E0, (1 − ζ) min(E0, El) + 20 ζ]
 *
 * Q is `power` (kW), S is `area` (m²), p is `perimeter` (m) and h is `stockHeight` (m). The assumptions give the flame
 * cap k, the radiative fraction η, the smoke cover ζ and the luminous power El (kW/m²).
 *
 * A pool has no cap. It scales its open-air flame length by (Q / Qopen)^0.61, and its own emissive power is the limit.
 */
export function flameOver(
  stack: Stack,
  { box, area, perimeter, power, stockHeight, ceiling }: BurningStock,
  assumptions: Assumptions,
): StackFlame | undefined {
  if (area < 1e-4) return undefined;
  const { pool } = stack;
  const diameter = Math.sqrt((4 * area) / Math.PI);
  const scaledRate = power / area / WOOD_HEAT_OF_COMBUSTION / (AIR_DENSITY * Math.sqrt(GRAVITY * diameter));
  const length = pool
    ? pool.flameHeight * (power / (pool.power ?? power)) ** THOMAS_EXPONENT
    : 42 * diameter * scaledRate ** THOMAS_EXPONENT;
  const freeHeight = Math.min(ceiling, stockHeight + length);
  const height = pool ? freeHeight : Math.min(freeHeight, assumptions.flameCap * stockHeight);
  const surface = area + height * perimeter;
  const fraction = Number(
    pool?.trace.find(({ name }) => name === 'radiativeFraction')?.value ?? assumptions.radiativeFraction,
  );
  const energyLimit = (fraction * power) / surface;
  const { smokeCover, luminousPower } = assumptions;
  const smokeLimit =
    pool?.emissivePower ?? (1 - smokeCover) * Math.min(energyLimit, luminousPower) + smokeCover * SMOKE_POWER;
  const emissivePower = Math.min(energyLimit, smokeLimit);
  return { box, height, freeHeight, emissivePower, radiated: emissivePower * surface };
}
