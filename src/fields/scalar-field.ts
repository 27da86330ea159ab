import type { Box } from '../core/geometry/box.ts';
import type { Point } from '../core/geometry/point.ts';
import type { SegmentIndex } from '../core/geometry/segment-index.ts';

export type SamplePoint = readonly [x: number, y: number, worstWind?: number];

/**
 * Any quantity over a plane, such as a flux, a dose or an overpressure on the plan or in a vertical section. It is never
 * negative, and may be in any unit. The other members tell a search what it must know in order to miss nothing.
 */
export interface ScalarField {
  /** For an envelope, `worstWind` spares the search for it. */
  readonly at: (x: number, y: number, worstWind?: number) => number;
  /** Tells which points `at` is about to be asked for, in order. Returns whether other threads take a share of them. */
  readonly prefetch?: (places: () => readonly SamplePoint[]) => boolean;
  /** A value that is not exceeded in a box. */
  readonly ceiling: (box: Box) => number;
  /** A box outside which the value is under a threshold. */
  readonly extent: (threshold: number) => Box;
  /** The search for a hot spot does not go out of its way for a value under this. */
  readonly negligible: number;
  /** Where the value may jump: the outlines of solids. */
  readonly breaklines: SegmentIndex;
  /** Where beams and shadows start. The value has no feature much narrower than its distance to the nearest of these. */
  readonly landmarks: readonly Point[];
  /** An envelope costs many fields a point, but fills in narrow shadows and widens beams: it is searched less closely. */
  readonly isCostly?: boolean;
  /** Over the winds. */
  readonly envelope?: { readonly lastWind: number };
}
