import { DEFAULTS } from '../../../site/model/defaults.ts';
import type { ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import { isEnvelope } from '../../../site/model/scenes.ts';
import { UnresolvedFires } from '../../../site/model/site-fires.ts';
import type { AssessedScenario } from '../schema/study.ts';

/** The weather, the screens and the receiver in which a fire is computed. */
export type CaseConditions = Pick<AssessedScenario, 'atmosphere' | 'screens' | 'receiver'> & {
  /** The scenario that they come from; none for the study's own. */
  readonly from?: string;
};

/** A set of fires that a rule needs computed. It reuses a scenario of the study if one is the same. */
export interface FireCase {
  readonly fires: readonly string[];
  readonly conditions: CaseConditions;
  /** Undefined if it cannot be computed. */
  readonly scenario: ResolvedScenario | undefined;
  /** Whether its fires may pass to their neighbours. */
  readonly spreads: boolean;
  readonly isListed: boolean;
}

/** In m: the heights at which studies take the flux on a person. */
const HEAD_HEIGHTS = { min: 1.5, max: 2 };

/** A cache, for each resolved study, of the cases that no scenario lists. */
const UNLISTED = new WeakMap<ResolvedSite['scenarioOf'], Map<string, ResolvedScenario | undefined>>();

export function listedCase(scenario: ResolvedScenario): FireCase {
  return {
    fires: scenario.fires.map(({ id }) => id),
    conditions: {},
    scenario,
    spreads: scenario.stated.spread ?? true,
    isListed: true,
  };
}

/** The fires that a scenario lights, without those that they spread to. */
export function litIn({ stated, fires }: ResolvedScenario): readonly string[] {
  return stated.fires ?? fires.map(({ id }) => id);
}

export function conditionsOf({ id, stated }: ResolvedScenario): CaseConditions {
  const { atmosphere, screens, receiver } = stated;
  // A receiver that faces one way may miss the fire, so a rule keeps to the study's.
  const isOneWay = typeof receiver?.model === 'object';
  const overrides = { atmosphere, screens, receiver: isOneWay ? undefined : receiver };
  return overrides.atmosphere || overrides.screens || overrides.receiver ? { ...overrides, from: id } : {};
}

export class FireCases {
  private readonly listed = new Map<string, ResolvedScenario>();
  private readonly unlisted: Map<string, ResolvedScenario | undefined>;

  constructor(private readonly site: ResolvedSite) {
    this.unlisted = UNLISTED.get(site.scenarioOf) ?? new Map<string, ResolvedScenario | undefined>();
    UNLISTED.set(site.scenarioOf, this.unlisted);
    for (const scenario of site.scenarios.toReversed()) {
      const { stated, timeline } = scenario;
      const fires = litIn(scenario);
      this.listed.set(this.keyOf(fires, stated, stated.spread ?? true), scenario);
      if (!timeline?.hasSpread) this.listed.set(this.keyOf(fires, stated, false), scenario);
    }
  }

  /**
   * One fire alone, in the study's own conditions and in those of each scenario that lights it. If none does, the
   * conditions of every scenario are tried.
   */
  alone(fire: string, spreads: boolean, scenarios: readonly ResolvedScenario[]): FireCase[] {
    const lighting = scenarios.filter((scenario) => scenario.fires.some(({ id }) => id === fire));
    return this.inEach([fire], spreads, lighting.length > 0 ? lighting : scenarios);
  }

  /** A case, and the same at head height if its receivers are elsewhere: the orders protect people on the ground. */
  withHeadHeight(fireCase: FireCase): FireCase[] {
    const { fires, conditions, scenario, spreads } = fireCase;
    const height = scenario?.receiver.height ?? DEFAULTS.receiverHeight;
    if (height >= HEAD_HEIGHTS.min && height <= HEAD_HEIGHTS.max) return [fireCase];
    const receiver = { ...conditions.receiver, height: DEFAULTS.receiverHeight };
    return [fireCase, this.of(fires, spreads, { ...conditions, receiver })];
  }

  /** Some fires together, in the study's own conditions and in those of each given scenario. */
  inEach(fires: readonly string[], spreads: boolean, scenarios: readonly ResolvedScenario[]): FireCase[] {
    const distinct = new Map<string, CaseConditions>();
    for (const conditions of [{}, ...scenarios.map(conditionsOf)]) {
      const key = this.keyOf([], conditions, false);
      if (!distinct.has(key)) distinct.set(key, conditions);
    }
    return [...distinct.values()].map((conditions) => this.of(fires, spreads, conditions));
  }

  of(fires: readonly string[], spreads: boolean, conditions: CaseConditions): FireCase {
    const key = this.keyOf(fires, conditions, spreads);
    const listed = this.listed.get(key);
    if (listed) return { fires, conditions, scenario: listed, spreads, isListed: true };
    if (!this.unlisted.has(key)) this.unlisted.set(key, this.resolved(fires, spreads, conditions));
    return { fires, conditions, scenario: this.unlisted.get(key), spreads, isListed: false };
  }

  private resolved(
    fires: readonly string[],
    spread: boolean,
    conditions: CaseConditions,
  ): ResolvedScenario | undefined {
    const { from, ...stated } = conditions;
    // `solve` finds it again by this id, in designs with other screens.
    const id = JSON.stringify([fires, spread, from, stated.receiver]);
    try {
      const scenario = this.site.scenarioOf({ ...stated, id, fires: [...fires], spread });
      // An envelope over time cannot be combined with one over the directions of the wind.
      return scenario.timeline && isEnvelope(scenario) ? undefined : scenario;
    } catch (error) {
      if (error instanceof UnresolvedFires) return undefined;
      throw error;
    }
  }

  /** Two cases with the same key give the same flux. */
  private keyOf(fires: readonly string[], { atmosphere, screens, receiver }: CaseConditions, spreads: boolean): string {
    const canSpread = this.site.fires.some(({ id, spread }) => spread?.neighbours.length && fires.includes(id));
    return JSON.stringify([fires.toSorted(), screens?.toSorted(), atmosphere, receiver, spreads && canSpread]);
  }
}
