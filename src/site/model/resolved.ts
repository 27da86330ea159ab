import type { Vector } from '../../core/geometry/point.ts';
import type { Ring } from '../../core/geometry/ring.ts';
import type { Fault, Path } from '../../core/problems.ts';
import type { Text } from '../../core/text/language.ts';
import type { TraceEntry } from '../../core/trace/entry.ts';
import type { UnusedKey } from '../../core/unused-keys.ts';
import type { BilingualWarning } from '../../core/warnings.ts';
import type { Ground } from '../../fields/ground.ts';
import type { FuelKey } from '../../physics/flames/burning.ts';
import type { FireModel } from '../../physics/flames/fire.ts';
import type { Fuel } from '../../physics/fuels/fuel.ts';
import type { Field } from '../../physics/radiation/field.ts';
import type { PointDispatcher } from '../../physics/radiation/flux-prefetcher.ts';
import type { Receiver } from '../../physics/radiation/receivers.ts';
import type { Scene, Solid } from '../../physics/radiation/scene.ts';
import type { TransmissivityName } from '../../physics/radiation/transmissivity.ts';
import type { Loads } from '../../physics/steel/actions.ts';
import type { SiteScenarioResult, SiteTargetResult } from '../result.ts';
import type { Role, RoleReading } from '../roles.ts';
import type { SiteScenario, SiteStudy, StatedFire } from '../schema/site.ts';
import type { Atmosphere, Condition, ReceiverSetting } from './conditions.ts';
import type { FireBody } from './fire-body.ts';
import type { Placed } from './placed.ts';
import type { VariedFire } from './variants.ts';

// A site with its defaults applied and its flames worked out, and what it asks of each kind of fire.

/** Its shape is its footprint, and its base the foot of its flame. */
export interface ResolvedFire extends Placed, FireModel {
  readonly kind: string;
  /** Among the study's fires. */
  readonly index: number;
  readonly law: TransmissivityName | number;
  readonly body: FireBody;
  /** False if it changes over time. Its figures are then the highest, and its scenario has a timeline. */
  readonly isSteady: boolean;
  /** If it may pass to other fires through walls. Both lists hold indices among the study's fires. */
  readonly spread?: { readonly neighbours: readonly number[]; readonly building: readonly number[] };
  /** The parts of it that are worked out once, in the study's atmosphere, whatever the scenario. */
  readonly parts?: readonly Pick<FireModel, 'trace' | 'remarks'>[];
  /** Why its whole model is an extrapolation, if it is. No flux of it then counts as met. */
  readonly outOfRange?: Text;
}

export interface ResolvedScenario {
  readonly id: string;
  readonly path: string;
  readonly stated: SiteScenario;
  /** Worked out in this scenario's weather, among its screens. Those that the fire passes to come last. */
  readonly fires: readonly ResolvedFire[];
  /** The stated ones, then the shells of all tanks. */
  readonly screens: readonly Placed[];
  readonly atmosphere: Atmosphere;
  readonly receiver: ReceiverSetting;
  readonly trace: readonly TraceEntry[];
  /** If some of its fires change over time. Only one kind of fire may give one. */
  readonly timeline?: Timeline;
  /** To other threads, which may compute some of its points. */
  readonly dispatcher?: PointDispatcher;
}

export interface ResolvedSite {
  readonly thresholds: readonly number[];
  /** Counter-clockwise. */
  readonly boundary: Ring | undefined;
  readonly ground: Ground;
  /** Each as in the first scenario in which it burns. */
  readonly fires: readonly ResolvedFire[];
  readonly screens: readonly Placed[];
  readonly scenarios: readonly ResolvedScenario[];
  readonly findFuel: (name: string) => Fuel;
  /** By name, for each kind of fire that the study has. */
  readonly kinds: ReadonlyMap<string, { readonly model: FireKindModel; readonly group: FireGroup }>;
  /** The conditions that something other than a fire or a receiver of the site reads. */
  readonly otherConditions: readonly Condition[];
  /** Resolves one more, of the study's fires and screens. Throws UnresolvedFires if it cannot. */
  readonly scenarioOf: (stated: SiteScenario) => ResolvedScenario;
}

/** The flux of a scenario. */
export interface ScenarioField extends Field {
  /** Against time, if the flux changes. */
  historyAt?(position: Vector, receiver: Receiver): SiteTargetResult['history'];
}

/** How the fires of a scenario change over time. */
export interface Timeline {
  /** The indices of the fires that the scenario lights, and whether the fire passes to others. */
  readonly litFires: readonly number[];
  readonly hasSpread: boolean;
  /** A fire as it is drawn: the tallest flames that it ever has, and its walls as built. */
  solidsOf(fire: ResolvedFire): { readonly flames: readonly Solid[]; readonly walls: readonly Solid[] };
  /** The highest flux over time. The scene has one flame for each fire. */
  fieldOf(fires: readonly ResolvedFire[], scene: Scene, drawn: Scene): ScenarioField;
}

/** What the fires of a study are worked out among. */
export interface SiteSetting {
  readonly study: SiteStudy;
  readonly ground: Ground;
  readonly findFuel: ResolvedSite['findFuel'];
  /** Does the work of one fire. If that throws a FireError, it gives nothing, and the error becomes a located fault. */
  readonly attempt: <Result>(index: number, work: () => Result) => Result[];
}

export interface BurningConditions {
  readonly atmosphere: Atmosphere;
  readonly screens: readonly Placed[];
  /** Whether a fire may pass to its neighbours. */
  readonly spreads: boolean;
}

/** The fires of one kind in a study. */
export interface FireGroup {
  /** What stands in every scenario, burning or not. */
  readonly screens?: readonly Placed[];
  /** Works out those of its fires that have some indices in the study, and any that they pass to. */
  burn(indices: readonly number[], conditions: BurningConditions): Pick<ResolvedScenario, 'fires' | 'timeline'>;
  /** For fires that are not steady, in a study that lists no scenario. */
  defaultScenarios?(): SiteScenario[];
}

/** A fire as the study states it, with its index among the study's fires. */
export interface IndexedFire<Stated> {
  readonly stated: Stated;
  readonly index: number;
}

/** How a kind of fire is computed. Only `resolve` is needed. */
export interface FireKindModel<Stated extends StatedFire = StatedFire> {
  /** Whether its fires change over time, and so get scenarios of their own by default. */
  readonly changesOverTime?: boolean;
  resolve(fires: readonly IndexedFire<Stated>[], setting: SiteSetting): FireGroup;
  /** Keys that exclude or need each other. It reads raw data, so that it speaks up beside any other fault. */
  validate?(data: unknown, path: Path): Fault[];

  /** What the rules take it to be when it states no `role`. By default, it may be anything. */
  inferRole?(fire: ResolvedFire, site: ResolvedSite, study: SiteStudy): RoleReading;
  /** The roles that it may state. By default, all. */
  allowedRoles?(fire: ResolvedFire, site: ResolvedSite): readonly Role[];

  /** Each fuel that it burns, and what it reads of it. */
  fuelUses?(stated: Stated, fire: ResolvedFire, site: ResolvedSite): FuelUse[];
  /** The loads on its steel. */
  loadsOf?(stated: Stated): Loads[];
  /** `burning` is the fire as it burns in each scenario where it may. */
  unusedKeys?(stated: Stated, burning: readonly ResolvedFire[], site: ResolvedSite, study: SiteStudy): UnusedKey[];

  // The next three cover all its fires at once. Kinds that share one of these functions get a single call.
  readonly warnings?: (study: SiteStudy, site: ResolvedSite) => BilingualWarning[];
  /** The scenario with one unconfirmed value changed at a time, to tell whether a pass depends on it. */
  readonly variants?: (study: SiteStudy, site: ResolvedSite, scenario: ResolvedScenario) => VariedFire[];
  /** The fields that it adds to the result of a scenario. */
  readonly scenarioResult?: (
    site: ResolvedSite,
    scenario: ResolvedScenario,
    result: SiteScenarioResult,
  ) => { readonly fields: object; readonly warnings: readonly BilingualWarning[] } | undefined;
}

export type FuelUse = readonly [name: string, keys: readonly FuelKey[]];

export function modelOf({ kinds }: ResolvedSite, { kind }: { kind: string }): FireKindModel {
  const found = kinds.get(kind);
  if (!found) throw new RangeError(`Expected a kind of fire that the study has, got "${kind}".`);
  return found.model;
}

export function modelsOf({ kinds }: ResolvedSite): FireKindModel[] {
  return [...kinds.values()].map(({ model }) => model);
}
