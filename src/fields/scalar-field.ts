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
  /** Announces the points that `at` is about to be asked for, in order. Returns whether other threads share them. */
  readonly prefetch?: (places: () => readonly SamplePoint[]) => boolean;
  /** A value that is not exceeded in a box. */
  readonly upperBound: (box: Box) => number;
  /** A box outside which the value is under a threshold. */
  readonly extent: (threshold: number) => Box;
  /** The search for a hot spot may skip regions whose values are under this. */
  readonly negligible: number;
  /** Where the value may jump: the outlines of solids. */
  readonly breaklines: SegmentIndex;
  /** Where beams and shadows start. The value has no feature much narrower than its distance to the nearest of these. */
  readonly landmarks: readonly Point[];
  /**
   * A costly field is searched less closely. An envelope is one: it evaluates many fields at each point, but fills in
   * narrow shadows and widens beams.
   */
  readonly isCostly?: boolean;
  /**
   * Present if the field is the maximum over wind directions. `lastWind` is the worst one at the last point computed.
   */
  readonly envelope?: { readonly lastWind: number };
}
