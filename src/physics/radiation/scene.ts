import { mergeBoxes, type Box } from '../../core/geometry/box.ts';
import { moved, type Point } from '../../core/geometry/point.ts';
import { boxOf, shifted, type Shape } from '../../core/geometry/shape.ts';

/** An opaque prism: a shape swept from one level to another. A line gives a sheet without thickness. */
export interface Solid {
  /** At the base. */
  readonly shape: Shape;
  readonly base: number;
  readonly top: number;
  /** How far the shape moves on the plan for each metre of height. Default: upright. */
  readonly lean?: Point;
}

/** A horizontal slice of a flame, from the band below it up to a level. */
export interface Band {
  readonly top: number;
  /** kW/m². */
  readonly emissivePower: number;
}

/** The flame that a point source stands for. It hides nothing. */
export interface FlameBody extends Solid {
  /** In kW/m²: what a receiver in it gets, and the maximum for any receiver. */
  readonly emissivePower: number;
}

/** A solid that radiates from its sides and its top. Its underside hides what is behind it and emits nothing. */
export interface Flame extends Solid {
  /** From the base upwards; the last one also covers the top. */
  readonly bands: readonly Band[];
  /** The share of the radiation that crosses a distance of air, in m. It never rises with the distance. */
  readonly transmissivity: (distance: number) => number;
  /** Of a point source, made by `pointFlame`, which radiates the same in all directions, downwards too. */
  readonly body?: FlameBody;
  /** Whether its underside emits. */
  readonly radiatesBelow?: boolean;
}

export interface Scene {
  readonly flames: readonly Flame[];
  readonly screens: readonly Solid[];
}

/** Faces nearer than this, in m, lie on one another: a wall whose ends are rounded to the millimetre still shields. */
export const FLUSH_TOLERANCE = 1e-3;
/** The minimum cosine between the normals of two such faces. */
export const NEARLY_PARALLEL = 0.9999;

/** A step, in m, that clears a face and anything flush with it. */
export const JUST_OUTSIDE = 2 * FLUSH_TOLERANCE;

export function brightestOf(flame: Flame): number {
  return Math.max(...flame.bands.map((band) => band.emissivePower));
}

/** The bodies of the point sources among some flames. */
export function bodiesOf(flames: readonly Flame[]): FlameBody[] {
  return flames.flatMap(({ body }) => body ?? []);
}

/** The box on the plan and the top of all that a flame takes up: for a point source, its body too. */
export function boundsOf(flame: Flame): { box: Box; top: number } {
  const solids = [flame, ...bodiesOf([flame])];
  return { box: mergeBoxes(solids.map(planBoxOf)), top: Math.max(...solids.map(({ top }) => top)) };
}

/** A solid's horizontal section at a level. */
export function sectionAt({ shape, base, lean }: Solid, level: number): Shape {
  return lean ? shifted(shape, moved([0, 0], lean, level - base)) : shape;
}

export function planBoxOf(solid: Solid): Box {
  return mergeBoxes([boxOf(solid.shape), boxOf(sectionAt(solid, solid.top))]);
}
