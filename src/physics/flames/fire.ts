import type { Point } from '../../core/geometry/point.ts';
import type { Shape } from '../../core/geometry/shape.ts';
import type { Text } from '../../core/text/language.ts';
import type { TraceEntry } from '../../core/trace/entry.ts';
import type { ModelWarning } from '../../core/trace/recorder.ts';
import type { Band } from '../radiation/scene.ts';
import type { TransmissivityName } from '../radiation/transmissivity.ts';
import type { FlameRecorder } from './recorder.ts';

/** Where a flame starts: its footprint, and its level in m. */
export interface FlameBase {
  readonly shape: Shape;
  readonly base: number;
}

/** As the study states it; a method may have its own defaults. */
export interface Weather {
  /** °C. */
  readonly temperature: number;
  /** Pa. */
  readonly pressure?: number;
  /** kg/m³. */
  readonly density?: number;
  /** Kinematic, in m²/s. */
  readonly viscosity?: number;
  /** m/s. */
  readonly windSpeed?: number;
}

/** A fire that cannot be computed as it is stated. */
export class FireError extends Error {
  constructor(readonly remark: ModelWarning) {
    super(remark.message.en);
  }
}

/** The result for any kind of outdoor fire. None of it depends on the direction of the wind. */
export interface FireModel {
  /** Upright, above the base, in m. */
  readonly flameHeight: number;
  /** Along the flame's axis, in m. */
  readonly flameLength: number;
  /** Degrees from the vertical. */
  readonly tilt: number;
  /** Flame drag: how far the flame's base is stretched downwind, in m. */
  readonly dragLength: number;
  /** The wind speed that it was computed for, in m/s. */
  readonly windSpeed: number;
  /** In kW/m², averaged over the height; null for a point source. */
  readonly emissivePower: number | null;
  readonly bands: readonly Band[];
  /** The share of the emissive power that the air attenuates a second time; only FluTherm has one. */
  readonly twiceAttenuated?: number;
  /** If present, it radiates in place of the whole flame. The level and the diameter are in m, the power in kW. */
  readonly pointSource?: {
    readonly position: Point;
    readonly level: number;
    readonly radiatedPower: number;
    readonly diameter: number;
    /** In kW/m²: the radiated power over the flame's surface. No receiver gets more. */
    readonly emissivePower: number;
  };
  /** The heat release rate, in kW; null if the study lacks its inputs. */
  readonly power: number | null;
  /** In s; null if the study lacks its inputs. */
  readonly duration: number | null;
  readonly method: string | null;
  /** The method's transmissivity, used if the study states none. */
  readonly transmissivity?: TransmissivityName | number;
  readonly trace: readonly TraceEntry[];
  readonly remarks: readonly ModelWarning[];
}

export function warnOfIgnoredWind(recorder: FlameRecorder, what: Text): void {
  recorder.warn('wind-ignored', undefined, {
    en: `The wind has no effect on ${what.en}, which stays upright.`,
    fr: `Le vent est sans effet sur ${what.fr}, qui reste verticale.`,
  });
}

/** The part of a model that is common to all flames that the wind does not move. */
export function uprightFlame(
  height: number,
  { trace, remarks }: Pick<FireModel, 'trace' | 'remarks'>,
): Pick<FireModel, 'flameHeight' | 'flameLength' | 'tilt' | 'dragLength' | 'windSpeed' | 'trace' | 'remarks'> {
  return { flameHeight: height, flameLength: height, tilt: 0, dragLength: 0, windSpeed: 0, trace, remarks };
}
