import type { Ground } from '../../fields/ground.ts';
import { downwindOf, feelsWind, flameOf } from '../../physics/flames/in-wind.ts';
import { RadiationField } from '../../physics/radiation/field.ts';
import type { Scene } from '../../physics/radiation/scene.ts';
import type { MomentScene } from '../../physics/radiation/time-envelope.ts';
import { transmissivityOf } from '../../physics/radiation/transmissivity.ts';
import { WindEnvelope } from '../../physics/radiation/wind-envelope.ts';
import type { ResolvedScenario, ScenarioField } from './resolved.ts';

export type SceneInput = Pick<ResolvedScenario, 'fires' | 'screens' | 'atmosphere' | 'timeline'>;

/** The scene in a wind from a bearing. Its flames are the fires, in order; its screens are the screens, then the ground. */
export function sceneOf({ fires, screens, atmosphere }: SceneInput, ground: Ground | undefined, from: number): Scene {
  return {
    flames: fires.map((fire) => flameOf(fire, downwindOf(from), transmissivityOf(fire.law, atmosphere.air))),
    screens: [...screens, ...(ground?.solids ?? [])],
  };
}

/** The same as it is drawn: a fire that changes has its walls as built, and the tallest flames that it ever has. */
export function drawnScene(
  cast: SceneInput,
  ground: Ground | undefined,
  from: number,
): MomentScene & Pick<Scene, 'screens'> {
  const { flames, screens } = sceneOf(cast, ground, from);
  const solids = cast.fires.map((fire) => (fire.isSteady ? undefined : cast.timeline?.solidsOf(fire)));
  const walls = solids.flatMap((each) => each?.walls ?? []);
  const parts = solids.flatMap((each, fire) =>
    (each?.flames ?? [{}]).map((solid) => ({ ...flames[fire], ...solid, fire })),
  );
  return { flames: parts, walls, screens: [...screens, ...walls] };
}

/** Whether results are the highest over all directions of the wind. */
export function isEnvelope({ fires, atmosphere }: SceneInput): boolean {
  return atmosphere.windFrom === undefined && fires.some(feelsWind);
}

/** An envelope may be a few per cent low where it is under `slight`. */
export function fieldOf(cast: SceneInput, ground: Ground, slight = 0): ScenarioField {
  const scene = sceneOf(cast, ground, cast.atmosphere.windFrom ?? 0);
  if (cast.timeline)
    return cast.timeline.fieldOf(cast.fires, scene, drawnScene(cast, ground, cast.atmosphere.windFrom ?? 0));
  return isEnvelope(cast)
    ? new WindEnvelope((from) => sceneOf(cast, ground, from).flames, scene.screens, slight)
    : new RadiationField(scene);
}
