import type { Point } from '../../core/geometry/point.ts';
import type { TraceEntry } from '../../core/trace/entry.ts';
import type { VariableAction } from '../../physics/steel/actions.ts';
import type { SiteScenarioResult, SiteTargetResult } from '../../site/result.ts';

export interface MemberResult {
  readonly id: string;
  /** Am/V, in 1/m. */
  readonly sectionFactor: number;
  readonly shadowFactor: number;
  /** Null unless the study states it, or gives loads from which it follows. */
  readonly utilisation: number | null;
  readonly criticalTemperature: number | null;
  /** The steel temperature at its worst place, in °C. */
  readonly temperature: readonly number[];
  /** The gas temperature there, or the equivalent gas temperature of the flux. */
  readonly gasTemperature: readonly number[];
  readonly peakTemperature: number;
  readonly peakTime: number;
  /** When it reaches its critical temperature; null if it does not. */
  readonly failureTime: number | null;
  /** As stated; null for the whole duration. */
  readonly requiredTime: number | null;
  /** Null without a critical temperature. */
  readonly holds: boolean | null;
  /** When the ISO curve would bring it to the same peak, and to its critical temperature; null past 6 h. */
  readonly equivalentIsoTime: number | null;
  readonly isoFailureTime: number | null;
  /** The thickness used, in m: as stated, or else the least that holds, or else 0.2 m. Null for bare steel. */
  readonly protectionThickness: number | null;
  /**
   * In m, rounded up to the mm; 0 if it holds bare. Null without a protection and a critical temperature, or past 0.2
   * m.
   */
  readonly leastProtection: number | null;
  /** Its worst place, where the heat is not the same everywhere. */
  readonly position: Point | null;
  /** For a beam: the highest temperature at each distance from its start. */
  readonly profile: { readonly distance: readonly number[]; readonly peakTemperature: readonly number[] } | null;
  readonly actions: readonly VariableAction[];
  readonly trace: readonly TraceEntry[];
}

/** A member at an outdoor target, under a steady flux. */
export interface TargetMemberResult extends MemberResult {
  readonly time: readonly number[];
  /** The temperature that it would reach if the fire never ended. */
  readonly steadyTemperature: number;
}

export interface MemberTargetResult extends SiteTargetResult {
  /** Present if the target has a member. */
  readonly member?: TargetMemberResult;
}

export interface MemberScenarioResult extends SiteScenarioResult {
  readonly targets: readonly MemberTargetResult[];
}
