import { DEFAULTS } from '../../defaults.ts';
import type { ResolvedFire } from '../../resolve-fire.ts';
import type { ResolvedScenario, ResolvedStudy } from '../../resolve.ts';
import type { Study } from '../../schema/study.ts';

/** A scenario of the study, and every fire that may burn in its weather. */
export interface Cast {
  readonly scenario: ResolvedScenario;
  readonly fires: readonly ResolvedFire[];
}

/** A domino effect may light any fire. The chains themselves are left out, so that `check` says what `run` does. */
export function castsOf(study: Study, site: ResolvedStudy): Cast[] {
  const steady = study.fires.filter(({ kind }) => kind !== 'warehouse').map(({ id }) => id);
  return site.scenarios.slice(0, study.scenarios?.length).map((scenario) => {
    if (!study.domino) return { scenario, fires: scenario.fires };
    const law = scenario.atmosphere.transmissivity ?? DEFAULTS.transmissivity;
    const cells = site.fires.filter(({ cell }) => cell).map((fire) => ({ ...fire, law }));
    const others = steady.length > 0 ? site.scenarioOf({ ...scenario.stated, fires: steady }).fires : [];
    return { scenario, fires: [...cells, ...others] };
  });
}
