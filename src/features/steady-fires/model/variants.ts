import { FireError } from '../../../physics/flames/fire.ts';
import { POOL_METHODS } from '../../../physics/flames/methods.ts';
import { ASSUMPTION_NAMES, ASSUMPTIONS, type AssumptionName } from '../../warehouse/model/assumptions.ts';
import { Warehouse } from '../../warehouse/model/spread.ts';
import type { Field } from '../../../physics/radiation/field.ts';
import { resolveFire, type ResolvedFire } from './resolve.ts';
import type { ResolvedScenario, ResolvedStudy } from '../../../site/model/resolve.ts';
import { fieldOf } from '../../../site/model/scenes.ts';
import { namesOf } from '../../../core/schema/fields.ts';
import type { Fire } from '../schema.ts';
import type { Study } from '../../../study/schema/study.ts';
import { firesOf, type Course } from '../../warehouse/model/timeline.ts';
import { variedFields } from '../../warehouse/model/sensitivity.ts';

/** What differs from the study as written. */
export type Change =
  | { readonly kind: 'flame-cap'; readonly fires: readonly string[] }
  | { readonly kind: 'wall-rating'; readonly fire: string; readonly rating: number; readonly duration: number }
  | { readonly kind: 'assumptions'; readonly key: string };

/** A scenario with one unconfirmed value changed. Its field is made when asked for, and is undefined if it cannot be. */
export interface VariedFire {
  readonly change: Change;
  readonly field: () => Pick<Field, 'flux' | 'ceiling'> | undefined;
}

/** A cap that no flame reaches. */
const NO_CAP = 1000;
/** A wall whose rating is under this multiple of its fire's duration only just outlasts it. */
const NARROW_LEAD = 1.25;
/** As for the power of a warehouse's goods. */
const BURNING_RATE_SPREAD = 1.5;

export function variedFires(study: Study, site: ResolvedStudy, scenario: ResolvedScenario): VariedFire[] {
  return [
    ...steadyVariants(study, site, scenario),
    ...(scenario.course ? cellVariants(site, scenario, scenario.course) : []),
  ];
}

type SteadyFire = Exclude<Fire, { kind: 'warehouse' }>;

function steadyVariants(study: Study, site: ResolvedStudy, scenario: ResolvedScenario): VariedFire[] {
  const { ground, findFuel } = site;
  const { atmosphere, screens } = scenario;
  const vary = (
    change: Change,
    concerned: readonly ResolvedFire[],
    keys: (fire: ResolvedFire) => object,
  ): VariedFire[] => {
    const changed = (fire: ResolvedFire): ResolvedFire => {
      const stated = { ...study.fires[fire.rank], ...keys(fire) } as SteadyFire;
      return concerned.includes(fire)
        ? resolveFire(stated, fire.rank, { ground, atmosphere, screens, findFuel })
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
    return concerned.length > 0 ? [{ change, field }] : [];
  };
  const capped = scenario.fires.filter(({ remarks }) => remarks.some(({ code }) => code === 'flame-capped'));
  const byDefault = scenario.fires.filter(
    ({ kind, rank }) =>
      (kind === 'pool' || kind === 'tank') && (study.fires[rank] as { method?: string }).method === undefined,
  );
  const assumedRate = scenario.fires.filter((fire) => !fire.cell && assumedRateOf(fire) !== undefined);
  return [
    ...vary({ kind: 'flame-cap', fires: capped.map(({ id }) => id) }, capped, () => ({ flameCap: NO_CAP })),
    ...vary({ kind: 'assumptions', key: 'burningRate' }, assumedRate, (fire) => ({
      burningRate: BURNING_RATE_SPREAD * (assumedRateOf(fire) ?? 0),
    })),
    ...namesOf(POOL_METHODS).flatMap((method) =>
      vary({ kind: 'assumptions', key: 'method' }, byDefault, () => ({ method })),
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

function cellVariants(site: ResolvedStudy, scenario: ResolvedScenario, course: Course): VariedFire[] {
  const { warehouse } = site;
  const fieldFor = variedFields(site, scenario, course);
  const isUsed = (key: AssumptionName): boolean =>
    course.cells.some(({ usedAssumptions }) => usedAssumptions.includes(key));
  const vary = (change: Change, other: () => Warehouse): VariedFire => ({
    change,
    field: () => fieldFor(other().histories(course.lit, course.spreads)),
  });
  const capped = course.cells.filter(({ stated }) => stated.assumptions?.flameCap === undefined).map(({ id }) => id);
  const uncapped = vary({ kind: 'flame-cap', fires: capped }, () => warehouse.assuming('flameCap', () => NO_CAP));
  const narrow = course.cells.flatMap((cell) => {
    const duration = Math.max(...firesOf(course, cell).map((fire) => fire.duration));
    const isNarrow = ({ rating }: { rating: number }): boolean => rating >= duration && rating < NARROW_LEAD * duration;
    const wall = cell.walls.find(isNarrow);
    if (!wall) return [];
    const walls = cell.walls.map((each) => (isNarrow(each) ? { ...each, rating: duration / 2 } : each));
    const cells = warehouse.cells.map((each) => (each === cell ? { ...cell, walls } : each));
    return vary({ kind: 'wall-rating', fire: cell.id, rating: wall.rating, duration }, () => new Warehouse(cells));
  });
  const assumed = ASSUMPTION_NAMES.filter(isUsed).flatMap((key) =>
    [ASSUMPTIONS[key].lower, ASSUMPTIONS[key].higher].map((change) =>
      vary({ kind: 'assumptions', key }, () => warehouse.assuming(key, change)),
    ),
  );
  return [...(capped.length > 0 && isUsed('flameCap') ? [uncapped] : []), ...narrow, ...assumed];
}
