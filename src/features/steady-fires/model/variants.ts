import { namesOf } from '../../../core/schema/fields.ts';
import { FireError } from '../../../physics/flames/fire.ts';
import { POOL_METHODS } from '../../../physics/flames/methods.ts';
import type { Field } from '../../../physics/radiation/field.ts';
import type { ResolvedFire, ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import { fieldOf } from '../../../site/model/scenes.ts';
import { NO_CAP, type VariedAssumption, type VariedFire } from '../../../site/model/variants.ts';
import type { SiteStudy } from '../../../site/schema/site.ts';
import type { SteadyFire } from '../schema.ts';
import { isLiquidFire } from './compare.ts';
import { resolveFire, steadyFiresOf } from './resolve.ts';

/** An unconfirmed burning rate is also tried this many times higher, as is the power of a warehouse's goods. */
const BURNING_RATE_FACTOR = 1.5;

export function steadyVariants(study: SiteStudy, site: ResolvedSite, scenario: ResolvedScenario): VariedFire[] {
  const { ground, findFuel } = site;
  const { atmosphere, screens } = scenario;
  const vary = (
    change: VariedAssumption,
    affected: readonly ResolvedFire[],
    overridesOf: (fire: ResolvedFire) => object,
  ): VariedFire[] => {
    const changed = (fire: ResolvedFire): ResolvedFire => {
      const stated = { ...study.fires[fire.index], ...overridesOf(fire) } as SteadyFire;
      return affected.includes(fire)
        ? resolveFire(stated, fire.index, { ground, atmosphere, screens, findFuel })
        : fire;
    };
    const field = (): Field | undefined => {
      try {
        return fieldOf({ ...scenario, fires: scenario.fires.map(changed) }, ground);
      } catch (error) {
        // Another method may need a property that the fuel lacks.
        if (error instanceof FireError) return undefined;
        throw error;
      }
    };
    return affected.length > 0 ? [{ change, field }] : [];
  };
  const indices = new Set(steadyFiresOf(study).map(({ index }) => index));
  const steady = scenario.fires.filter(({ index }) => indices.has(index));
  const capped = steady.filter(({ remarks }) => remarks.some(({ code }) => code === 'flame-capped'));
  const withDefaultMethod = steady.filter(({ index }) => {
    const stated = study.fires[index];
    return isLiquidFire(stated) && stated.method === undefined;
  });
  const withAssumedRate = steady.filter((fire) => assumedRateOf(fire) !== undefined);
  return [
    ...vary({ kind: 'flame-cap', fires: capped.map(({ id }) => id) }, capped, () => ({ flameCap: NO_CAP })),
    ...vary({ kind: 'assumptions', key: 'burningRate' }, withAssumedRate, (fire) => ({
      burningRate: BURNING_RATE_FACTOR * (assumedRateOf(fire) ?? 0),
    })),
    ...namesOf(POOL_METHODS).flatMap((method) =>
      vary({ kind: 'assumptions', key: 'method' }, withDefaultMethod, () => ({ method })),
    ),
  ];
}

/** The catalogue's burning rate, if no source confirms it. */
function assumedRateOf({ trace }: ResolvedFire): number | undefined {
  const entry = trace.find(
    ({ name, origin, isAssumption }) => name === 'fuelBurningRate' && origin !== 'stated' && isAssumption,
  );
  return entry && Number(entry.value);
}
