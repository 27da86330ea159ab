import type { TraceEntry } from '../core/trace/entry.ts';
import type { Point, Vector } from '../core/geometry/point.ts';
import type { MultiPolygon } from '../core/geometry/ring.ts';
import type { ReceiverModel } from '../physics/radiation/receivers.ts';
import type { Language } from '../core/text/language.ts';
import type {
  DominoChain,
  Dose,
  EscapeResult,
  GravityResult,
  RoleResult,
  RuleSetResult,
  SurroundingResult,
  Verdict,
} from '../features/assessment/result.ts';
import type { CompartmentResult, TargetMemberResult } from '../features/compartment/result.ts';
import type { UncertaintyResult } from '../study/variations/result.ts';
import type { CourseResult } from '../features/warehouse/result.ts';

// Plain data, fit for JSON. Lengths are in m, areas in m², fluxes in kW/m²; nothing is rounded for display.

export interface StudyResult {
  readonly format: 1;
  /** The release that computed it. */
  readonly version: string;
  /** SHA-256 of the study's content: the same whatever its comments, layout, encoding or units. */
  readonly studyHash: string;
  /** Of the warnings. */
  readonly language: Language;
  readonly scenarios: readonly ScenarioResult[];
  /** For each pool and tank fire. */
  readonly comparisons: readonly Comparison[];
  /** For each requirement, and each rule of a set. */
  readonly verdicts: readonly Verdict[];
  /** If a requirement has `rules`. */
  readonly roles?: readonly RoleResult[];
  readonly ruleSets?: readonly RuleSetResult[];
  /** For each scenario that sets something off, if the study asks. The scenarios that they add follow the study's own. */
  readonly domino: readonly DominoChain[];
  readonly compartments: readonly CompartmentResult[];
  readonly warnings: readonly Warning[];
  /** From `sampleStudy`, for the report. The command adds it if the study has distributions. */
  readonly uncertainty?: UncertaintyResult;
}

export interface ScenarioResult {
  readonly id: string;
  readonly fires: readonly FireResult[];
  /** The ids of the screens that stand. */
  readonly screens: readonly string[];
  readonly receiver: { readonly height: number; readonly model: ReceiverModel; readonly angle: number };
  /** The atmosphere and the receiver, each figure with its origin. */
  readonly trace: readonly TraceEntry[];
  readonly targets: readonly TargetResult[];
  readonly distances: readonly DistanceResult[];
  /** One for each threshold, in the study's order; empty if it is not reached. */
  readonly zones: readonly ZoneResult[];
  /** The highest flux on the site's boundary; null if the study has none. */
  readonly boundary: { readonly flux: number; readonly position: Point } | null;
  /** One for each side of each fire, then one for each stated line. */
  readonly profiles: readonly ProfileResult[];
  readonly sections: readonly SectionResult[];
  /** If cells of a warehouse burn. Every flux above, and each figure of those fires, is then the highest over time. */
  readonly course?: CourseResult;
  /** Each if the study has them, or asks for it. */
  readonly surroundings?: readonly SurroundingResult[];
  readonly gravity?: GravityResult;
  readonly escapes?: readonly EscapeResult[];
}

export interface FireResult {
  readonly id: string;
  readonly kind: string;
  /** Null for a stated flame and a point source. */
  readonly method: string | null;
  /** The level of the flame's foot: for a tank, the top of its shell. */
  readonly base: number;
  /** Upright, and along the flame's axis. */
  readonly flameHeight: number;
  readonly flameLength: number;
  /** Degrees from the vertical. */
  readonly tilt: number;
  /** How far the flame's base is drawn out downwind. */
  readonly dragLength: number;
  /** Averaged over the height; null for a point source. */
  readonly emissivePower: number | null;
  /** The flame's zones, from its foot up to each level. */
  readonly bands: readonly { readonly top: number; readonly emissivePower: number }[];
  /** In kW and s; null where the study does not give what they need. */
  readonly power: number | null;
  readonly duration: number | null;
  readonly trace: readonly TraceEntry[];
}

/** It has a dose if the study gives its `exposure`. */
export interface TargetResult extends Partial<Dose> {
  readonly id: string;
  readonly position: Vector;
  readonly model: ReceiverModel;
  readonly flux: number;
  /** For each fire: its part of the flux, the shortest distance to its flame, and the transmissivity over it. */
  readonly shares: readonly {
    readonly fire: string;
    readonly flux: number;
    readonly distance: number;
    readonly transmissivity: number;
  }[];
  readonly inside: 'flame' | 'screen' | 'ground' | null;
  /** The bearing of the wind that gives this flux; null if no flame feels the wind. */
  readonly windFrom: number | null;
  /** With a warehouse: the flux against time in s, for the ignition that is the worst here. */
  readonly history?: { readonly time: readonly number[]; readonly flux: readonly number[]; readonly peakTime: number };
  /** If the target has one. */
  readonly member?: TargetMemberResult;
}

export interface DistanceResult {
  readonly fire: string;
  readonly side: number;
  readonly threshold: number;
  /** From the middle of the side, along its outward normal, to the farthest point at or above the threshold. */
  readonly distance: number | null;
  /** From that same point to the nearest footprint: less, if the axis runs through or past another part of the fire. */
  readonly fromNearestFire: number | null;
}

export type { MultiPolygon };

export interface ZoneResult {
  readonly threshold: number;
  /** It includes the flames' footprints where receivers stand inside them. */
  readonly area: number;
  readonly geometry: MultiPolygon;
  /** The point of the zone's edge that is farthest from the nearest footprint; null if the zone is empty. */
  readonly reach: { readonly distance: number; readonly position: Point; readonly fire: string } | null;
  /** Both null if the study has no boundary. */
  readonly areaOutsideSite: number | null;
  readonly leavesSite: boolean | null;
}

/** A side's axis has its `fire` and `side`; a stated line has its `id`. */
export interface LineResult {
  readonly id: string | null;
  readonly fire: string | null;
  readonly side: number | null;
  readonly from: Point;
  readonly to: Point;
}

export interface ProfileResult extends LineResult {
  readonly distance: readonly number[];
  readonly flux: readonly number[];
}

/** Its points are [distance from `from`, level z]. */
export interface SectionResult extends LineResult {
  /** A section is for one wind: the scenario's, or else that which blows along it. Null if no flame feels the wind. */
  readonly windFrom: number | null;
  readonly model: ReceiverModel;
  readonly zones: readonly { readonly threshold: number; readonly geometry: MultiPolygon }[];
}

/** One fire by each method: alone, on open ground, with the wind blowing along the axis of each side in turn. */
export interface Comparison {
  readonly fire: string;
  /** A method that needs a property which the study does not give is left out. */
  readonly methods: readonly MethodResult[];
  /** By the formulas of the instruction of 9 November 1989, for the thresholds that it covers; pools only. */
  readonly it89: readonly { readonly threshold: number; readonly distance: number }[];
}

export interface MethodResult {
  /** "stated" for the fire with the choices that the study makes for it. */
  readonly method: string;
  /** Whether this is what the scenarios use. */
  readonly isUsed: boolean;
  readonly windSpeed: number;
  readonly flameLength: number;
  readonly tilt: number;
  readonly emissivePower: number;
  /** The greatest over the four longest sides. */
  readonly distances: readonly { readonly threshold: number; readonly distance: number | null }[];
}

export interface Warning {
  readonly code: string;
  /** The part of the study that it is about; empty for the whole. */
  readonly path: string;
  readonly message: string;
}
