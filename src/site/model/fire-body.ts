import type { Point } from '../../core/geometry/point.ts';
import type { Ring } from '../../core/geometry/ring.ts';
import type { Shape } from '../../core/geometry/shape.ts';
import type { Fuel } from '../../physics/fuels/fuel.ts';

/** In m: the sides of two buildings that are no farther apart are the two faces of one wall. */
export const THICKEST_WALL = 1;

/** What stands on the site before a fire burns. Rules measure it, and other fires heat it. Heights are in m. */
export interface FireBody {
  /** The level of its foot, which for a tank is under that of its flame. */
  readonly foot: number;
  readonly ridgeHeight?: number;
  /** The height of its tallest stock, or of a tank's shell. */
  readonly storageHeight?: number;
  /** Whether its own keys give all its heights, so that `installation` may not state any. */
  readonly givesAllHeights?: boolean;
  /** Whether it lies flat on the ground, and needs no height. */
  readonly isFlat?: boolean;
  /** Whether it shields, as a tank's shell does. */
  readonly isScreen?: boolean;
  readonly burnsLiquid?: boolean;
  /** In m³, as far as the study states it. */
  readonly liquidVolume?: number;
  /** Its areas of stock, if they are not its whole footprint. */
  readonly stocks?: readonly { readonly place: Shape; readonly height: number }[];
  readonly walls?: readonly BodyWall[];
  /** What a plan shows inside its footprint: racks or heaps, and the lengths of wall between the doors. */
  readonly outlines?: { readonly stock: readonly Ring[]; readonly walls: readonly (readonly Point[])[] };
}

export interface BodyWall {
  /** The number of its side of the footprint, from 1. */
  readonly side: number;
  readonly height: number;
  /** Its fire resistance, in s. */
  readonly rating: number;
  readonly hasDoors: boolean;
}

/** In kg/m³, for a fuel with no density. It gives the smallest volume that a mass could have. */
const DENSEST_LIQUID = 1300;

/** In m³: the stated volume, or else the mass over the density. */
export function liquidVolumeOf(
  { volume, mass = 0, density }: { volume?: number; mass?: number; density?: number },
  fuel: Fuel | undefined,
): number {
  return volume ?? mass / (density ?? fuel?.properties.density?.value ?? DENSEST_LIQUID);
}
