import { DEFAULTS } from '../model/defaults.ts';
import type { ResolvedFire } from '../../features/steady-fires/model/resolve.ts';
import { UnresolvedFires, type ResolvedScenario, type ResolvedStudy } from '../model/resolve.ts';
import type { Study } from '../../study/schema/study.ts';

/** A scenario of the study, and every fire that may burn in its weather. */
export interface Cast {
  readonly scenario: ResolvedScenario;
  readonly fires: readonly ResolvedFire[];
}

export function hasRules({ requirements = [] }: Study): boolean {
  return requirements.some(({ rules }) => rules !== undefined);
}

/** A domino effect may light any fire, and a rule may ask for that of any. */
export function mayAllBurn(study: Study): boolean {
  return study.domino === true || hasRules(study);
}

/** They do not depend on the chains that a run finds, so that `check` says what `run` does. */
export function castsOf(study: Study, site: ResolvedStudy): Cast[] {
  const steady = study.fires.filter(({ kind }) => kind !== 'warehouse').map(({ id }) => id);
  return site.scenarios.slice(0, study.scenarios?.length).map((scenario) => {
    if (!mayAllBurn(study)) return { scenario, fires: scenario.fires };
    const law = scenario.atmosphere.transmissivity ?? DEFAULTS.transmissivity;
    const cells = site.fires.filter(({ cell }) => cell).map((fire) => ({ ...fire, law }));
    return { scenario, fires: [...cells, ...firesIn(scenario, steady, site)] };
  });
}

function firesIn(scenario: ResolvedScenario, ids: string[], site: ResolvedStudy): readonly ResolvedFire[] {
  const own = scenario.fires.filter(({ cell }) => !cell);
  if (own.length === ids.length) return own;
  try {
    return site.scenarioOf({ ...scenario.stated, fires: ids }).fires;
  } catch (error) {
    // A fire may lack what this weather asks of it, which only matters if it is lit there.
    if (error instanceof UnresolvedFires) return own;
    throw error;
  }
}
