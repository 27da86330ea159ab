import { sidesOf, surfaceOf } from '../../../core/geometry/shape.ts';
import { namesOf } from '../../../core/schema/fields.ts';
import { axisTransect } from '../../../fields/distances.ts';
import { Ground } from '../../../fields/ground.ts';
import { FireError } from '../../../physics/flames/fire.ts';
import { bearingTowards } from '../../../physics/flames/in-wind.ts';
import { it89Distance } from '../../../physics/flames/it-89.ts';
import { POOL_METHODS } from '../../../physics/flames/methods.ts';
import { RadiationField } from '../../../physics/radiation/field.ts';
import { receiverFor } from '../../../physics/radiation/receivers.ts';
import { atmosphereOf, receiverOf } from '../../../site/model/conditions.ts';
import { planField } from '../../../site/model/plan-field.ts';
import type { ResolvedFire, ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import { sceneOf } from '../../../site/model/scenes.ts';
import type { SiteStudy, StatedFire } from '../../../site/schema/site.ts';
import type { Comparison, MethodResult } from '../result.ts';
import type { PoolFire, TankFire } from '../schema.ts';
import { resolveFire, steadyFiresOf } from './resolve.ts';

type LiquidFire = PoolFire | TankFire;
type ComparisonConditions = Pick<ResolvedScenario, 'atmosphere' | 'screens' | 'receiver'>;

/**
 * The keys that a method decides. The rest, such as the fuel or a burning rate given as a number, is kept for every
 * method.
 */
const METHOD_KEYS = [
  'diameter',
  'flameLength',
  'flameHeight',
  'tilt',
  'drag',
  'emissivePower',
  'zones',
  'brightShare',
] as const;
const MAX_SIDES = 4;

/** Computes each pool and each tank fire by every method. */
export function comparisonsOf(study: SiteStudy, site: ResolvedSite): Comparison[] {
  return steadyFiresOf(study).flatMap(({ stated: fire, index }): Comparison[] => {
    if (!isLiquidFire(fire)) return [];
    const asStudied = site.fires[index];
    const scenario = site.scenarios.find(({ fires }) => fires.includes(asStudied));
    const conditions: ComparisonConditions = {
      atmosphere: scenario?.atmosphere ?? atmosphereOf(study),
      screens: scenario?.screens ?? site.screens,
      receiver: receiverOf(study, scenario?.stated, asStudied.shape),
    };
    const hasOwnChoices = typeof fire.burningRate === 'string' || METHOD_KEYS.some((key) => fire[key] !== undefined);
    const byMethod = namesOf(POOL_METHODS).flatMap((method) => {
      const resolved = withMethod(fire, method, index, conditions, site);
      return resolved
        ? [{ ...rowOf(resolved, conditions, site), isUsed: !hasOwnChoices && method === asStudied.method }]
        : [];
    });
    const statedRows = hasOwnChoices ? [{ ...rowOf(asStudied, conditions, site), method: 'stated', isUsed: true }] : [];
    const it89 = site.thresholds.flatMap((threshold) => {
      const distance = it89Distance(surfaceOf(asStudied.shape), threshold);
      return distance === undefined || !asStudied.body.isFlat ? [] : [{ threshold, distance }];
    });
    return [{ fire: fire.id, methods: [...statedRows, ...byMethod], it89 }];
  });
}

/** Undefined if the method needs something that the study does not give. */
function withMethod(
  fire: LiquidFire,
  method: LiquidFire['method'],
  index: number,
  conditions: ComparisonConditions,
  site: ResolvedSite,
): ResolvedFire | undefined {
  const cleared = Object.fromEntries(METHOD_KEYS.map((key) => [key, undefined]));
  const burningRate = typeof fire.burningRate === 'number' ? fire.burningRate : undefined;
  try {
    return resolveFire({ ...fire, ...cleared, burningRate, method }, index, { ...site, ...conditions });
  } catch (error) {
    if (error instanceof FireError) return undefined;
    throw error;
  }
}

function rowOf(
  fire: ResolvedFire,
  { atmosphere, receiver }: ComparisonConditions,
  { thresholds, screens }: ResolvedSite,
): Omit<MethodResult, 'isUsed'> {
  const shell = screens.filter(({ isShell, id }) => isShell && id === fire.id);
  const ground = new Ground(fire.groundLevels[0], []);
  const sides = sidesOf(fire.shape).sort((a, b) => b.length - a.length);
  const axes = sides.slice(0, fire.shape.kind === 'circle' ? 1 : MAX_SIDES).map((side) => {
    const field = new RadiationField(
      sceneOf({ fires: [fire], screens: shell, atmosphere }, ground, bearingTowards(side.normal)),
    );
    const plan = planField(field, [fire.shape], receiverFor(receiver.model, receiver.angle), ground, receiver.height);
    return axisTransect(plan, side, Math.min(...thresholds));
  });
  const distances = thresholds.map((threshold) => {
    const reached = axes.flatMap((axis) => axis.farthestAt(threshold) ?? []);
    return { threshold, distance: reached.length > 0 ? Math.max(...reached) : null };
  });
  const { method, windSpeed, flameLength, tilt, emissivePower } = fire;
  return { method: method ?? '', windSpeed, flameLength, tilt, emissivePower: emissivePower ?? 0, distances };
}

/** Whether the methods for pools apply to a fire. */
export function isLiquidFire(fire: StatedFire): fire is LiquidFire {
  return ['pool', 'tank'].includes(fire.kind);
}
