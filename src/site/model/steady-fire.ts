import type { Shape } from '../../core/geometry/shape.ts';
import { shapeOf } from '../../core/schema/geometry.ts';
import { statedOr, type NamedEntry } from '../../core/trace/entry.ts';
import type { FireModel, FlameBase } from '../../physics/flames/fire.ts';
import type { FlameTraceName } from '../../physics/flames/trace-labels.ts';
import type { Solid } from '../../physics/radiation/scene.ts';
import type { StatedFire } from '../schema/site.ts';
import type { Atmosphere } from './conditions.ts';
import { DEFAULTS } from './defaults.ts';
import type { FireBody } from './fire-body.ts';
import { placed } from './placed.ts';
import type { FireKindModel, ResolvedFire, SiteSetting } from './resolved.ts';

/** What a steady fire needs from its site and its scenario. */
export interface FireSetting extends Pick<SiteSetting, 'ground' | 'findFuel'> {
  readonly atmosphere: Atmosphere;
  readonly screens: readonly Solid[];
}

/** Works out one fire, given its index in the study. Throws a FireError if it lacks something. */
export type SteadyResolver<Stated> = (stated: Stated, index: number, setting: FireSetting) => ResolvedFire;

/** The `resolve` of a kind whose fires are steady, and are worked out one at a time. */
export function oneAtATime<Stated extends StatedFire>(
  resolveOne: SteadyResolver<Stated>,
): FireKindModel<Stated>['resolve'] {
  return (fires, { ground, findFuel, attempt }) => {
    const byIndex = new Map(fires.map(({ stated, index }) => [index, stated]));
    return {
      burn: (indices, { atmosphere, screens }) => ({
        fires: indices.flatMap((index) =>
          attempt(index, () =>
            resolveOne(byIndex.get(index) as Stated, index, { ground, findFuel, atmosphere, screens }),
          ),
        ),
      }),
    };
  };
}

export interface SteadyFireParts {
  /** Works out the flame, given the shape and the level of its base. */
  readonly flame: (flameBase: FlameBase) => FireModel;
  /** By default, its footprint. */
  readonly shape?: Shape;
  /** The height of a tank's shell, in m. The flame starts on top of it. */
  readonly shellHeight?: number;
  readonly body?: Omit<FireBody, 'foot'>;
}

/** Sets a flame on the ground, or on a shell, and gives it the transmissivity of the air. */
export function steadyFire(
  stated: StatedFire,
  index: number,
  { ground, atmosphere }: FireSetting,
  { flame, shape = shapeOf(stated.footprint ?? {}), shellHeight, body }: SteadyFireParts,
): ResolvedFire {
  const support = placed(stated, shape, shellHeight ?? 0, `fires[${index}]`, ground);
  const model = flame({ shape, base: support.top });
  const law = atmosphere.transmissivity ?? model.transmissivity ?? DEFAULTS.transmissivity;
  const placementTrace: NamedEntry<FlameTraceName>[] = [
    statedOr('base', 'm', stated.base, support.base),
    ...(shellHeight === undefined ? [] : [statedOr('shellHeight', 'm', shellHeight, 0)]),
    statedOr('transmissivity', '', atmosphere.transmissivity, law),
  ];
  return {
    ...support,
    ...model,
    kind: stated.kind,
    index,
    base: support.top,
    top: support.top + model.flameHeight,
    law,
    trace: [...model.trace, ...placementTrace],
    isSteady: true,
    body: { ...body, foot: support.top - (shellHeight ?? 0) },
  };
}
