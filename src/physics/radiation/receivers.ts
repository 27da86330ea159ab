import { RADIANS_PER_DEGREE, type Vector } from '../../core/geometry/point.ts';
import { ALL_FLAMES, type Patches } from './patches.ts';
import { worstSurface, type OrientedSurface } from './worst-orientation.ts';

/**
 * Picks the surfaces that count, given what is in view. The receiver's flux is the root of the sum of their squares.
 */
export interface Receiver {
  readonly surfacesOf: (patches: Patches) => readonly OrientedSurface[];
  /** A quicker way to the same flux, where there is one. */
  readonly fluxOf?: (patches: Patches) => number;
  /** Whether it receives about the same flux from a flame on any side. */
  readonly facesAllRound: boolean;
}

type ReceiverFormula = Omit<Receiver, 'facesAllRound'>;

const UP: Vector = [0, 0, 1];

/** The named models; the angle, in degrees counter-clockwise from east, turns the cube. */
export const RECEIVERS = {
  cube,
  'vertical-horizontal': (): ReceiverFormula => ({
    surfacesOf: (patches) => [worstSurface(patches, true), surface(patches, UP)],
  }),
  worst: (): ReceiverFormula => ({ surfacesOf: (patches) => [worstSurface(patches, false)] }),
} satisfies Record<string, (angle: number) => ReceiverFormula>;

export type ReceiverName = keyof typeof RECEIVERS;
/** A named model, or one flat surface by its normal, of any length. */
export type ReceiverModel = ReceiverName | { readonly normal: Vector };

export function receiverFor(model: ReceiverModel, angle: number): Receiver {
  if (typeof model === 'string') return { ...RECEIVERS[model](angle), facesAllRound: true };
  const [x, y, z] = model.normal;
  const length = Math.hypot(x, y, z);
  const normal: Vector = [x / length, y / length, z / length];
  return { surfacesOf: (patches) => [surface(patches, normal)], facesAllRound: false };
}

/** A receiver, or the worst surface where that takes more: high on a building, the flame may be below. */
export function orWorst({ surfacesOf }: Receiver): Receiver {
  return {
    facesAllRound: true,
    surfacesOf: (patches) => {
      const surfaces = surfacesOf(patches);
      const worst = worstSurface(patches, false);
      return Math.hypot(...surfaces.map(({ flux }) => flux)) >= worst.flux ? surfaces : [worst];
    },
  };
}

/** Whether a model has no surface that faces down, and so underrates a flame below it. */
export function hasNoDownwardFace(model: ReceiverModel): boolean {
  return model === 'cube' || model === 'vertical-horizontal';
}

/**
 * The cube receiver (Omega 2, eq. 15): √(φ1² + φ2² + φ3²), from the more exposed of each pair of opposite sides and
 * from the top. Close to a flat flame it gives 1.22 times the emissive power.
 */
function cube(angle: number): ReceiverFormula {
  const cos = Math.cos(angle * RADIANS_PER_DEGREE);
  const sin = Math.sin(angle * RADIANS_PER_DEGREE);
  const surfacesOf = (patches: Patches): OrientedSurface[] => {
    // Opposite faces differ by their normal dotted with the whole vector, so that says which is the more exposed.
    patches.sumAll();
    const along = cos * patches.x + sin * patches.y < 0 ? -1 : 1;
    const across = cos * patches.y - sin * patches.x < 0 ? -1 : 1;
    return [
      surface(patches, [along * cos, along * sin, 0]),
      surface(patches, [-across * sin, across * cos, 0]),
      surface(patches, UP),
    ];
  };
  return { surfacesOf, fluxOf: (patches) => patches.fluxOnCube(cos, sin) };
}

function surface(patches: Patches, normal: Vector): OrientedSurface {
  return { normal, flux: patches.sumFacing(normal[0], normal[1], normal[2], ALL_FLAMES) };
}
