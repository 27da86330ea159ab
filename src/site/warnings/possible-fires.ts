import { DEFAULTS } from '../model/defaults.ts';
import type { ResolvedFire, ResolvedScenario, ResolvedSite } from '../model/resolved.ts';
import { UnresolvedFires } from '../model/site-fires.ts';
import type { SiteStudy } from '../schema/site.ts';

/** A scenario of the study, and every fire that may burn in its weather. */
export interface PossibleFires {
  readonly scenario: ResolvedScenario;
  readonly fires: readonly ResolvedFire[];
}

/** They do not depend on the chains that a run finds, so that `check` says what `run` does. */
export function possibleFiresOf(study: SiteStudy, site: ResolvedSite, mayAllBurn: boolean): PossibleFires[] {
  const steady = site.fires.filter(({ isSteady }) => isSteady).map(({ id }) => id);
  return site.scenarios.slice(0, study.scenarios?.length).map((scenario) => {
    if (!mayAllBurn) return { scenario, fires: scenario.fires };
    const law = scenario.atmosphere.transmissivity ?? DEFAULTS.transmissivity;
    const others = site.fires.filter(({ isSteady }) => !isSteady).map((fire) => ({ ...fire, law }));
    return { scenario, fires: [...others, ...firesIn(scenario, steady, site)] };
  });
}

function firesIn(scenario: ResolvedScenario, ids: string[], site: ResolvedSite): readonly ResolvedFire[] {
  const own = scenario.fires.filter(({ isSteady }) => isSteady);
  if (own.length === ids.length) return own;
  try {
    return site.scenarioOf({ ...scenario.stated, fires: ids }).fires;
  } catch (error) {
    // A fire may lack what this weather asks of it, which only matters if it is lit there.
    if (error instanceof UnresolvedFires) return own;
    throw error;
  }
}
