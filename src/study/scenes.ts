import type { Ground } from '../effects/ground.ts';
import { downwindOf, feelsWind, flameOf } from '../fires/in-wind.ts';
import { RadiationField, type Field } from '../radiation/field.ts';
import type { Scene } from '../radiation/scene.ts';
import { transmissivityOf } from '../radiation/transmissivity.ts';
import { WindEnvelope } from '../radiation/wind-envelope.ts';
import type { ResolvedScenario } from './resolve.ts';

type Cast = Pick<ResolvedScenario, 'fires' | 'screens' | 'atmosphere'>;

/** The scene in a wind from a bearing. Its flames are the fires, in order; its screens are the screens, then the ground. */
export function sceneOf({ fires, screens, atmosphere }: Cast, ground: Ground | undefined, from: number): Scene {
  return {
    flames: fires.map((fire) => flameOf(fire, downwindOf(from), transmissivityOf(fire.law, atmosphere.air))),
    screens: [...screens, ...(ground?.solids ?? [])],
  };
}

/** Whether results are the highest over all directions of the wind. */
export function isEnvelope({ fires, atmosphere }: Cast): boolean {
  return atmosphere.windFrom === undefined && fires.some(feelsWind);
}

/** An envelope may be a few per cent low where it is under `slight`. */
export function fieldOf(cast: Cast, ground: Ground, slight = 0): Field {
  const scene = sceneOf(cast, ground, cast.atmosphere.windFrom ?? 0);
  return isEnvelope(cast)
    ? new WindEnvelope((from) => sceneOf(cast, ground, from).flames, scene.screens, slight)
    : new RadiationField(scene);
}
