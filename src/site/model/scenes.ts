import type { Ground } from '../../fields/ground.ts';
import { downwindOf, feelsWind, flameOf } from '../../physics/flames/in-wind.ts';
import { standingParts } from '../../features/warehouse/model/walls.ts';
import { RadiationField, type Field } from '../../physics/radiation/field.ts';
import type { Scene } from '../../physics/radiation/scene.ts';
import type { Stage } from '../../physics/radiation/time-envelope.ts';
import { transmissivityOf } from '../../physics/radiation/transmissivity.ts';
import { WindEnvelope } from '../../physics/radiation/wind-envelope.ts';
import type { ResolvedScenario } from './resolve.ts';
import { tallestFlames } from '../../features/warehouse/model/timeline.ts';
import { CourseField } from '../../features/warehouse/model/field.ts';

export type Cast = Pick<ResolvedScenario, 'fires' | 'screens' | 'atmosphere' | 'course'>;

/** The scene in a wind from a bearing. Its flames are the fires, in order; its screens are the screens, then the ground. */
export function sceneOf({ fires, screens, atmosphere }: Cast, ground: Ground | undefined, from: number): Scene {
  return {
    flames: fires.map((fire) => flameOf(fire, downwindOf(from), transmissivityOf(fire.law, atmosphere.air))),
    screens: [...screens, ...(ground?.solids ?? [])],
  };
}

/** The same as it is drawn: a cell has its walls as built, and over each stack the tallest flame that it ever has. */
export function drawnScene(cast: Cast, ground: Ground | undefined, from: number): Stage & Pick<Scene, 'screens'> {
  const { flames, screens } = sceneOf(cast, ground, from);
  const walls = cast.fires.flatMap(
    ({ cell }) => cell?.walls.flatMap((wall) => standingParts(wall, cell.base, [])) ?? [],
  );
  const parts = cast.fires.flatMap(({ cell }, fire) =>
    (cell && cast.course ? tallestFlames(cast.course, cell) : [{}]).map((solid) => ({
      ...flames[fire],
      ...solid,
      fire,
    })),
  );
  return { flames: parts, walls, screens: [...screens, ...walls] };
}

/** Whether results are the highest over all directions of the wind. */
export function isEnvelope({ fires, atmosphere }: Cast): boolean {
  return atmosphere.windFrom === undefined && fires.some(feelsWind);
}

/** An envelope may be a few per cent low where it is under `slight`. */
export function fieldOf(cast: Cast, ground: Ground, slight = 0): Field {
  const scene = sceneOf(cast, ground, cast.atmosphere.windFrom ?? 0);
  if (cast.course)
    return new CourseField(
      cast.course.histories,
      cast.fires,
      scene,
      drawnScene(cast, ground, cast.atmosphere.windFrom ?? 0),
    );
  return isEnvelope(cast)
    ? new WindEnvelope((from) => sceneOf(cast, ground, from).flames, scene.screens, slight)
    : new RadiationField(scene);
}
