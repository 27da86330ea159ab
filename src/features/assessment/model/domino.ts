import { LIMITS } from '../../../core/limits.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import { equivalentGas, exposureOf } from '../../../physics/steel/exposure.ts';
import { Heating } from '../../../physics/steel/response.ts';
import { DEFAULTS } from '../../../site/model/defaults.ts';
import type { ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import { OUTDOOR_CONVECTION, resolveMember, TIME_STEP, type OutdoorMember } from '../../members/index.ts';
import type { DominoChain, DominoLink } from '../result.ts';
import type { AssessedScenario, AssessedStudy } from '../schema/study.ts';
import { litIn } from './fire-cases.ts';
import { HotSpotSearch, receiverOn, type HotSpot } from './hot-spot-search.ts';
import { kindOf } from './occupants.ts';
import { Receptors, type Receptor } from './receptors.ts';

/** A step of a domino chain: the fires that burn from `start` on, in s. */
interface DominoStage {
  readonly start: number;
  readonly scenario: ResolvedScenario;
  readonly search: HotSpotSearch;
}

/** What each scenario sets off, and the scenarios that are needed to compute those chains as a whole. */
export function dominoOf(
  study: AssessedStudy,
  site: ResolvedSite,
  onStage?: (scenario: string, index: number) => void,
): { chains: DominoChain[]; added: AssessedScenario[] } {
  if (!study.domino) return { chains: [], added: [] };
  const follower = new ChainFollower(study, site);
  const added: AssessedScenario[] = [];
  const idsByKey = new Map(
    site.scenarios.toReversed().map((scenario) => [keyOf({ ...scenario.stated, fires: litIn(scenario) }), scenario.id]),
  );
  const chains = site.scenarios.flatMap((scenario, index): DominoChain[] => {
    const { links, last } = follower.follow(scenario, () => onStage?.(scenario.id, index));
    if (links.length === 0) return [];
    const fires = litIn(last);
    const key = keyOf({ ...last.stated, fires });
    if (!idsByKey.has(key)) {
      idsByKey.set(key, `${scenario.id} + domino`);
      added.push(combinedOf(scenario.stated, `${scenario.id} + domino`, fires));
    }
    return [
      { scenario: scenario.id, links, fires, combined: last === scenario ? scenario.id : (idsByKey.get(key) ?? '') },
    ];
  });
  return { chains, added };
}

/**
 * The scenario in which the fires of a chain burn together. It keeps the weather, the screens and the probability of
 * the scenario that starts the chain.
 */
export function combinedOf(first: AssessedScenario, id: string, fires: readonly string[]): AssessedScenario {
  return { ...first, id, fires: [...fires], note: undefined };
}

/** Two scenarios with the same key give the same result. */
function keyOf({
  fires = [],
  screens,
  atmosphere,
  receiver,
  spread = true,
  probability,
}: Omit<AssessedScenario, 'fires'> & { readonly fires?: readonly string[] }): string {
  return JSON.stringify([fires.toSorted(), screens?.toSorted(), atmosphere, receiver, spread, probability]);
}

class ChainFollower {
  private readonly receptors: Receptors;
  private readonly searches = new Map<string, Omit<DominoStage, 'start'>>();

  constructor(
    private readonly study: AssessedStudy,
    private readonly site: ResolvedSite,
  ) {
    this.receptors = new Receptors(study, site);
  }

  /** Lights the fires that ignite first, and repeats until no other ignites. No fire goes out meanwhile. */
  follow(first: ResolvedScenario, onStage: () => void): { links: DominoLink[]; last: ResolvedScenario } {
    const stages: DominoStage[] = [{ start: 0, scenario: first, search: new HotSpotSearch(first, this.site.ground) }];
    const links: DominoLink[] = [];
    for (;;) {
      onStage();
      const stage = stages[stages.length - 1];
      links.push(
        ...this.surroundingLinks(stage).filter(
          ({ to }) => !links.some((link) => link.kind === 'surrounding' && link.to === to),
        ),
      );
      const ignitions = this.study.fires.flatMap((_, index) => this.ignition(index, stages) ?? []);
      const start = Math.min(...ignitions.map(({ time }) => time ?? 0));
      const lit = ignitions.filter(({ time }) => (time ?? 0) <= start);
      if (lit.length === 0) return { links, last: stage.scenario };
      links.push(...lit);
      const burning = litIn(stage.scenario);
      stages.push({
        start,
        ...this.stageOf(combinedOf(first.stated, first.id, [...burning, ...lit.map(({ to }) => to)])),
      });
    }
  }

  private stageOf(stated: AssessedScenario): Omit<DominoStage, 'start'> {
    const cached = this.searches.get(keyOf(stated));
    if (cached) return cached;
    const scenario = this.site.scenarioOf(stated);
    const stage = { scenario, search: new HotSpotSearch(scenario, this.site.ground) };
    this.searches.set(keyOf(stated), stage);
    return stage;
  }

  /** The surroundings that reach their threshold, among buildings, tanks and those that state one. */
  private surroundingLinks(stage: DominoStage): DominoLink[] {
    return (this.study.surroundings ?? []).flatMap((surrounding) => {
      const { kind, threshold = DEFAULTS.domino } = surrounding;
      const isStructure = kindOf(kind).counting === 'whole' || kind === 'own-building' || kind === 'tank';
      const receptor = this.receptors.surrounding(surrounding);
      const spot = (isStructure || surrounding.threshold !== undefined) && stage.search.reaching(receptor, threshold);
      return spot ? [linkOf(stage, receptor, 'surrounding', spot, threshold, stage.start || null)] : [];
    });
  }

  /** The link by which a fire ignites in the last stage. Undefined if it already burns, or does not ignite. */
  private ignition(index: number, all: readonly DominoStage[]): DominoLink | undefined {
    if (all[all.length - 1].scenario.fires.some((fire) => fire.index === index)) return undefined;
    const stages = all.flatMap((each) => this.stageSeenBy(index, each) ?? []);
    const stage = stages.at(-1);
    if (!stage) return undefined;
    const receptor = this.receptors.fire(index);
    const { member, threshold = DEFAULTS.domino } = this.study.fires[index].domino ?? {};
    if (!member) {
      const spot = stage.search.reaching(receptor, threshold);
      return spot && linkOf(stage, receptor, 'fire', spot, threshold, stage.start || null);
    }
    const time = this.failureTime(member, receptor, stages);
    return time === null
      ? undefined
      : linkOf(stage, receptor, 'fire', stage.search.hotSpot(receptor), null, Math.max(time, stage.start));
  }

  /**
   * A stage without the fires of a cell's own building, since the walls decide the spread between its cells. Undefined
   * if nothing else burns.
   */
  private stageSeenBy(index: number, stage: DominoStage): DominoStage | undefined {
    const { fires } = this.site;
    const { spread, body } = fires[index];
    if (!spread || body.ridgeHeight === undefined) return stage;
    const building = spread.building.map((other) => fires[other].id);
    const { stated, fires: burning } = stage.scenario;
    const outside = burning.map(({ id }) => id).filter((id) => !building.includes(id));
    if (outside.length === burning.length) return stage;
    return outside.length > 0 ? { ...stage, ...this.stageOf(combinedOf(stated, stated.id, outside)) } : undefined;
  }

  /**
   * When the steel reaches its critical temperature, in s, or null if it never does. It takes the highest flux of each
   * stage in turn, for as long as any fire may last.
   */
  private failureTime(stated: OutdoorMember, receptor: Receptor, stages: readonly DominoStage[]): number | null {
    const member = resolveMember(
      stated,
      { kind: 'outdoor', convection: OUTDOOR_CONVECTION, national: this.study.actions ?? {} },
      new IndoorRecorder(),
    );
    const { start, scenario } = stages[stages.length - 1];
    const ambient = scenario.atmosphere.weather.temperature;
    const gasTemperatures = stages.map(({ search }) =>
      equivalentGas(
        member.exchange,
        member.exchange.emissivity * (stated.exposedShare ?? 1) * search.hotSpot(receptor).flux,
        ambient,
      ),
    );
    const longestFire = Math.max(...scenario.fires.map(({ duration }) => duration ?? Infinity));
    const gasAt = (time: number): number =>
      gasTemperatures[stages.findLastIndex((stage) => stage.start <= time)] ?? ambient;
    const exposure = exposureOf(gasAt, Math.min(LIMITS.duration, stated.duration ?? start + longestFire), TIME_STEP);
    return new Heating(member, ambient).under(exposure, member.protection?.thickness ?? 0).failureTime;
  }
}

function linkOf(
  { scenario, search }: DominoStage,
  receptor: Receptor,
  kind: DominoLink['kind'],
  { flux, position }: HotSpot,
  threshold: number | null,
  time: number | null,
): DominoLink {
  const { flames } = search.field.exposure(...position, receiverOn(receptor, scenario));
  const from = scenario.fires[greatestBy(flames.keys(), (index) => flames[index].flux) ?? 0].id;
  return { from, to: receptor.id, kind, flux, position, threshold, time };
}

/** A site together with its domino chains. */
export interface SiteWithChains {
  /** Its scenarios are the study's own, then those that its domino chains add. */
  readonly site: ResolvedSite;
  readonly chains: readonly DominoChain[];
  readonly added: readonly AssessedScenario[];
}
