import { DEFAULTS } from '../model/defaults.ts';
import type { ResolvedFire, ResolvedScenario, ResolvedSite } from '../model/resolved.ts';
import { UnresolvedFires } from '../model/site-fires.ts';
import type { SiteStudy } from '../schema/site.ts';

/** A scenario of the study, and every fire that may burn in its weather. */
export interface PossibleFires {
  readonly scenario: ResolvedScenario;
  readonly fires: readonly ResolvedFire[];
}

/** The list does not depend on the domino chains that a run finds, so that `check` gives the same warnings as `run`. */
export function possibleFiresOf(study: SiteStudy, site: ResolvedSite, mayAllBurn: boolean): PossibleFires[] {
  const steady = site.fires.filter(({ isSteady }) => isSteady).map(({ id }) => id);
  return site.scenarios.slice(0, study.scenarios?.length).map((scenario) => {
    if (!mayAllBurn) return { scenario, fires: scenario.fires };
    const law = scenario.atmosphere.transmissivity ?? DEFAULTS.transmissivity;
    const unsteady = site.fires.filter(({ isSteady }) => !isSteady).map((fire) => ({ ...fire, law }));
    return { scenario, fires: [...unsteady, ...steadyFiresIn(scenario, steady, site)] };
  });
}

function steadyFiresIn(scenario: ResolvedScenario, ids: string[], site: ResolvedSite): readonly ResolvedFire[] {
  const listed = scenario.fires.filter(({ isSteady }) => isSteady);
  if (listed.length === ids.length) return listed;
  try {
    return site.scenarioOf({ ...scenario.stated, fires: ids }).fires;
  } catch (error) {
    // A fire may lack a property that this weather needs. That only matters if the scenario lights it.
    if (error instanceof UnresolvedFires) return listed;
    throw error;
  }
}
