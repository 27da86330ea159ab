import type { Relay } from '../physics/radiation/foresight.ts';
import { dominoOf } from '../features/assessment/model/domino.ts';
import type { DominoChain } from '../features/assessment/result.ts';
import { resolveStudy, type ResolvedStudy } from '../site/model/resolve.ts';
import type { Scenario, Study } from './schema/study.ts';

export interface Expansion {
  /** Its scenarios are the study's own, then those that its domino chains add. */
  readonly site: ResolvedStudy;
  readonly chains: readonly DominoChain[];
  readonly added: readonly Scenario[];
}

export interface ExpandOptions {
  readonly relay?: Relay;
  /** Called at each step of the chain of a scenario. */
  readonly onStage?: (scenario: string, index: number, count: number) => void;
}

/** The one list of a study's scenarios. A run, `solve`, sweeps and samples all start from it. */
export function expandStudy(study: Study, { relay, onStage }: ExpandOptions = {}): Expansion {
  const listed = resolveStudy(study, [], relay);
  const { chains, added } = dominoOf(study, listed, (scenario, index) =>
    onStage?.(scenario, index, listed.scenarios.length),
  );
  return { site: added.length > 0 ? resolveStudy(study, added, relay) : listed, chains, added };
}
