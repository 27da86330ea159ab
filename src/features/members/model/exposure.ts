import type { Point } from '../../../core/geometry/point.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import type { Exposure } from '../../../physics/steel/exposure.ts';

/** A point of a member, and the gas that it sees there. */
export interface Place {
  readonly exposure: Exposure;
  readonly position?: Point;
  /** Along a beam. */
  readonly distance?: number;
  /** Records how that gas follows from the fires. */
  readonly explain?: (ledger: IndoorRecorder) => void;
}

/** In s. */
export const TIME_STEP = 5;
