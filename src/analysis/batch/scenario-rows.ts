import type { SiteWithChains } from '../../features/assessment/model/domino.ts';
import type { ResolvedScenario } from '../../site/model/resolved.ts';
import { spreadingScenarioName } from '../../site/model/scenario-names.ts';
import type { Scenario, Study } from '../../study/schema/study.ts';

/**
 * A scenario for which a batch gives figures. The scenarios of a run depend on its inputs, so they differ between
 * cases.
 */
export interface ScenarioRow {
  readonly id: string;
  /** For a scenario of the study as written: itself, or the one that starts its chain. */
  readonly stated?: Scenario;
  readonly isChain?: boolean;
}

/** The scenarios of the study as written, then those that a run would only have with other values. */
export function scenarioRowsOf(study: Study, { site, chains, added }: SiteWithChains): ScenarioRow[] {
  const written = site.scenarios.map(({ id, stated }): ScenarioRow => {
    const start = added.some((each) => each.id === id) && chains.find(({ combined }) => combined === id)?.scenario;
    const first = site.scenarios.find((each) => each.id === start);
    return first ? { id, stated: first.stated, isChain: true } : { id, stated };
  });
  const spreading = study.scenarios ? [] : site.fires.filter(({ spread }) => spread?.neighbours.length);
  const starts = [
    ...written.filter(({ isChain }) => !isChain).map(({ id }) => id),
    ...spreading.map(({ id }) => spreadingScenarioName(id)),
  ];
  const possible = new Set([...starts, ...(study.domino ? starts.map((id) => `${id} + domino`) : [])]);
  for (const { id } of written) possible.delete(id);
  return [...written, ...[...possible].map((id) => ({ id }))];
}

/**
 * The scenario of a row in one case. Where a domino chain of the study as written does not happen, it is the scenario
 * that starts the chain. A row that the study as written lacks may have none.
 */
export function scenarioFor(
  { site, chains }: SiteWithChains,
  { id, stated, isChain }: ScenarioRow,
): ResolvedScenario | undefined {
  const named = (name: string | undefined): ResolvedScenario | undefined =>
    site.scenarios.find((each) => each.id === name);
  const found = named(id);
  if (found || !stated) return found;
  const chain = isChain ? chains.find(({ scenario }) => scenario === stated.id) : undefined;
  return named(chain?.combined ?? stated.id) ?? site.scenarioOf(stated);
}
