import type { Point } from '../../../core/geometry/point.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import type { GasExposure } from '../../../physics/steel/exposure.ts';

/** A point of a member, and the gas that it sees there. */
export interface MemberPlace {
  readonly exposure: GasExposure;
  readonly position?: Point;
  /** From the start of a beam, in m. */
  readonly distance?: number;
  /** Records how that gas follows from the fires. */
  readonly explain?: (recorder: IndoorRecorder) => void;
}

/** In s. */
export const TIME_STEP = 5;
