/**
 * How finely a circle is cut into chords.
 * A chord of angle δ lies R δ²/12 inside its circle on average, which costs about twice that over the distance to the
 * receiver in flux. Hence δ = fineness × √(distance / R), for the same error however near the receiver is.
 */
export interface ChordSpacing {
  readonly fineness: number;
  /** The largest δ, in radians. */
  readonly widest: number;
  /**
   * From above or below, a side is seen at a grazing angle, and its flux depends on the gap rather than the distance.
   */
  readonly isGrazing: boolean;
}

/** Within 0.1 % of the flux. */
export const FINE: ChordSpacing = { fineness: 0.05, widest: 0.2, isGrazing: false };
export const GRAZING: ChordSpacing = { ...FINE, isGrazing: true };
/** Bounds the number of chords of a flame that lies nearly flat. */
const FINEST_LEANING = 0.03;
/** Within 0.2 %. A flame that leans at a receiver passes nearer to it than its foot, by the cosine of its tilt. */
export function leaningSpacing(slope: number): ChordSpacing {
  return { fineness: Math.max(FINEST_LEANING, 0.075 * (1 + slope * slope) ** -0.25), widest: 0.2, isGrazing: false };
}
/** For a screen before a leaning flame: it hides up to 0.5 % too little. */
export const ROUGH: ChordSpacing = { fineness: 0.14, widest: 0.35, isGrazing: false };

/** A polygon lacks δ²/6 of its disc's area from any distance, so a disc in view needs this step at most. */
const WIDEST_STEP_ON_DISC = 0.06;
/**
 * An effect distance errs by about half the depth of the chords, so on a large circle that depth is held to this, in m.
 */
const DEEPEST_CHORD = 0.06;
/** That rule never asks for a step under this, which bounds their number. */
const FINEST_FOR_DEPTH = 0.03;
const NARROWEST_STEP = 1e-5;

const MAX_STEPS = 256;
export const MAX_CHORDS = 2 * MAX_STEPS;
const cosines = new Float64Array(MAX_STEPS);
const sines = new Float64Array(MAX_STEPS);

/**
 * Cuts a circle into chords for a receiver at the origin, writes them counter-clockwise as ax, ay, bx, by, and returns
 * their count. Two vertices are the tangent points, so the silhouette is exact; all lie on the circle, so it never
 * pokes through a wall that touches it. One chord stands for the far side unless `farSide` is asked for.
 */
export function cutIntoChords(
  centreX: number,
  centreY: number,
  radius: number,
  spacing: ChordSpacing,
  farSide: boolean,
  discMatters: boolean,
  edges: Float64Array,
): number {
  const distance = Math.sqrt(centreX * centreX + centreY * centreY);
  const forDepth = Math.max(FINEST_FOR_DEPTH, Math.sqrt((8 * DEEPEST_CHORD) / radius));
  const widest = Math.min(forDepth, discMatters ? WIDEST_STEP_ON_DISC : spacing.widest);
  const steps = stepAlongHalf(distance / radius, spacing, farSide, widest);
  const towardsX = distance > 0 ? (-radius * centreX) / distance : radius;
  const towardsY = distance > 0 ? (-radius * centreY) / distance : 0;
  // A whole circle ends at the point opposite the receiver, which both halves share.
  const first = cosines[steps] === -1 ? 1 - steps : -steps;
  const count = steps - first + 1;
  for (let i = 0; i < count; i++) {
    const step = first + i;
    const cos = cosines[Math.abs(step)];
    const sin = step < 0 ? -sines[-step] : sines[step];
    const endOfPrevious = 4 * (i === 0 ? count : i) - 2;
    const x = centreX + towardsX * cos - towardsY * sin;
    const y = centreY + towardsY * cos + towardsX * sin;
    edges[endOfPrevious] = x;
    edges[endOfPrevious + 1] = y;
    edges[4 * i] = x;
    edges[4 * i + 1] = y;
  }
  return count;
}

/** Walks a unit circle from its point nearest the receiver, and returns the number of steps. */
function stepAlongHalf(
  distance: number,
  { fineness, isGrazing }: ChordSpacing,
  farSide: boolean,
  widest: number,
): number {
  let stop = distance > 1 ? 1 / distance : -1;
  let cos = 1;
  let sin = 0;
  cosines[0] = 1;
  for (let steps = 1; ; steps++) {
    const toRim = isGrazing && stop > 0 ? (distance - 1) * 0.6 : Math.sqrt((distance - cos) ** 2 + sin * sin);
    const half = Math.max(NARROWEST_STEP, Math.min(widest, fineness * Math.sqrt(toRim))) / 2;
    // A turn by 2 atan(half), without trigonometry.
    const turnCos = (1 - half * half) / (1 + half * half);
    const turnSin = (2 * half) / (1 + half * half);
    const nextCos = cos * turnCos - sin * turnSin;
    sin = sin * turnCos + cos * turnSin;
    cos = nextCos;
    const reached = sin <= 0 || cos <= stop + NARROWEST_STEP * sin;
    if (reached) {
      cos = stop;
      sin = Math.sqrt(1 - stop * stop);
    }
    cosines[steps] = cos;
    sines[steps] = sin;
    if (reached && (stop === -1 || !farSide)) return steps;
    if (reached) stop = -1;
  }
}
