import type { Shape } from '../../core/geometry/shape.ts';
import type { Ground } from '../../fields/ground.ts';
import type { Solid } from '../../physics/radiation/scene.ts';

/** A fire or a screen, set on the ground. */
export interface Placed extends Solid {
  readonly id: string;
  /** Its key path in the study, such as "screens[2]". */
  readonly path: string;
  readonly isBaseStated: boolean;
  readonly groundLevels: readonly number[];
  /** Whether it is the shell of the tank fire that has the same id. */
  readonly isShell?: boolean;
}

export function placed(
  { id, base }: { id: string; base?: number },
  shape: Shape,
  height: number,
  path: string,
  ground: Ground,
): Placed {
  const groundLevels = ground.levelsUnder(shape);
  const foot = base ?? groundLevels[0];
  return { id, path, shape, base: foot, top: foot + height, isBaseStated: base !== undefined, groundLevels };
}
