import { cornersOf, type Box } from '../../../core/geometry/box.ts';
import { clippedToBox, intersectionOf } from '../../../core/geometry/clipping.ts';
import { areaOf, isConvex, perimeterOf, type Polygon } from '../../../core/geometry/ring.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { GRAVITY } from '../../../physics/flames/burning.ts';
import { SMOKE_POWER } from '../../../physics/flames/correlations/emissive-power.ts';
import type { Assumptions } from './assumptions.ts';
import type { Stack } from './stacks.ts';

/** The flame of a stack at one time. Heights count from the floor; powers are in kW. */
export interface StackFlame {
  /** Around what burns, in the cell's axes. The flame stands on the part of the stack that is within it. */
  readonly box: Box;
  readonly height: number;
  /** Without the cap. */
  readonly freeHeight: number;
  readonly emissivePower: number;
  readonly radiated: number;
}

/** Thomas measured wood cribs: the kJ/kg of wood turn a power into his burning rate. In kg/m³ for the air. */
const WOOD_HEAT = 17_500;
const AIR_DENSITY = 1.2;
const THOMAS_EXPONENT = 0.61;

export function footprintOf({ outline }: Stack, box: Box): Polygon[] {
  if (outline.length > 1 || outline[0].length > 1 || !isConvex(outline[0][0]))
    return intersectionOf(outline.flat(), [cornersOf(box)]);
  const ring = clippedToBox(outline[0][0], box);
  return ring.length > 2 ? [[ring]] : [];
}

/** What burns of a stack, in m² and m. */
export function sizeWithin(stack: Stack, box: Box): Pick<BurningStock, 'area' | 'perimeter'> {
  const footprint = footprintOf(stack, box);
  return { area: areaOf(footprint), perimeter: sumOf(footprint, (rings) => sumOf(rings, perimeterOf)) };
}

export interface BurningStock {
  readonly box: Box;
  readonly area: number;
  readonly perimeter: number;
  readonly power: number;
  /** Of the tallest stock that burns. */
  readonly stockHeight: number;
  /** Of the roof, as long as it is whole. */
  readonly ceiling: number;
}

export function flameOver(
  stack: Stack,
  { box, area, perimeter, power, stockHeight, ceiling }: BurningStock,
  assumed: Assumptions,
): StackFlame | undefined {
  if (area < 1e-4) return undefined;
  const { pool } = stack;
  const diameter = Math.sqrt((4 * area) / Math.PI);
  const scaledRate = power / area / WOOD_HEAT / (AIR_DENSITY * Math.sqrt(GRAVITY * diameter));
  const length = pool
    ? pool.flameHeight * (power / (pool.power ?? power)) ** THOMAS_EXPONENT
    : 42 * diameter * scaledRate ** THOMAS_EXPONENT;
  const freeHeight = Math.min(ceiling, stockHeight + length);
  const height = pool ? freeHeight : Math.min(freeHeight, assumed.flameCap * stockHeight);
  const surface = area + height * perimeter;
  const fraction = Number(
    pool?.trace.find(({ name }) => name === 'radiativeFraction')?.value ?? assumed.radiativeFraction,
  );
  const balance = (fraction * power) / surface;
  const { smokeCover, luminousPower } = assumed;
  const smoky = pool?.emissivePower ?? (1 - smokeCover) * Math.min(balance, luminousPower) + smokeCover * SMOKE_POWER;
  const emissivePower = Math.min(balance, smoky);
  return { box, height, freeHeight, emissivePower, radiated: emissivePower * surface };
}
