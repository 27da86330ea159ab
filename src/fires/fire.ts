import type { Shape } from '../geometry/shape.ts';
import type { Band } from '../radiation/scene.ts';
import type { TraceEntry } from './trace.ts';

/** Where a fire stands. */
export interface Seat {
  readonly shape: Shape;
  readonly base: number;
}

/** What every kind of fire works out. */
export interface FireModel {
  /** Above the base, in m. */
  readonly flameHeight: number;
  /** In kW/m²; the mean over the height if there are several bands. */
  readonly emissivePower: number;
  readonly bands: readonly Band[];
  readonly trace: readonly TraceEntry[];
}
