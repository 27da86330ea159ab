import type { Vector } from '../../core/geometry/point.ts';
import { combinedOf } from '../../features/assessment/model/domino.ts';
import { Receptors, type Receptor } from '../../features/assessment/model/receptors.ts';
import type { DominoChain, DominoLink } from '../../features/assessment/result.ts';
import type { ResolvedScenario, ResolvedSite } from '../../site/model/resolved.ts';
import type { Study } from '../../study/schema/study.ts';

type Chain = Pick<DominoChain, 'scenario' | 'combined'>;

/** The points where full checks saw one fire ignite another, so that a quick check can tell whether it still does. */
export class KnownDominoLinks {
  private readonly known = new Map<string, { combined: string; links: Map<string, DominoLink> }>();
  private readonly scenarios = new WeakMap<ResolvedSite, Map<string, ResolvedScenario>>();

  learn(chains: readonly DominoChain[]): void {
    for (const { scenario, combined, links } of chains) {
      const kept = this.known.get(scenario)?.links ?? new Map<string, DominoLink>();
      for (const link of links) if (link.kind === 'fire') kept.set(`${link.to} ${link.position.join()}`, link);
      this.known.set(scenario, { combined, links: kept });
    }
  }

  /**
   * The chains that surely happen. The penalty rises as a fire nears ignition, and stays at 1 for each that ignites.
   */
  follow(
    study: Study,
    site: ResolvedSite,
    fluxAt: (scenario: ResolvedScenario, receptor: Receptor, position: Vector) => number,
  ): { chains: Chain[]; added: ResolvedScenario[]; penalty: number } {
    const receptors = new Receptors(study, site);
    const chains: Chain[] = [];
    const added: ResolvedScenario[] = [];
    let penalty = 0;
    for (const first of site.scenarios) {
      const { combined, links } = this.known.get(first.id) ?? {};
      if (combined === undefined || !links) continue;
      let current = first;
      for (;;) {
        const shares = new Map<string, number>();
        for (const { to, position, threshold, flux } of links.values()) {
          if (current.fires.some(({ id }) => id === to)) continue;
          const receptor = receptors.fire(study.fires.findIndex(({ id }) => id === to));
          shares.set(to, Math.max(shares.get(to) ?? 0, fluxAt(current, receptor, position) / (threshold ?? flux)));
        }
        const ignited = [...shares].filter(([, share]) => share >= 1).map(([id]) => id);
        penalty += ignited.length;
        if (ignited.length === 0) {
          for (const share of shares.values()) penalty += share ** 6;
          break;
        }
        current = this.scenarioOf(site, first, combined, [...current.fires.map(({ id }) => id), ...ignited]);
      }
      if (current === first) continue;
      chains.push({ scenario: first.id, combined });
      added.push(current);
    }
    return { chains, added, penalty };
  }

  private scenarioOf(
    site: ResolvedSite,
    first: ResolvedScenario,
    id: string,
    fires: readonly string[],
  ): ResolvedScenario {
    const known = this.scenarios.get(site) ?? new Map<string, ResolvedScenario>();
    const key = JSON.stringify([first.id, id, fires]);
    const scenario = known.get(key) ?? site.scenarioOf(combinedOf(first.stated, id, fires));
    this.scenarios.set(site, known.set(key, scenario));
    return scenario;
  }
}
