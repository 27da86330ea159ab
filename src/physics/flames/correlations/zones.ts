import { KELVIN } from '../../../core/math/constants.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { SOURCES } from '../../sources.ts';
import { SMOKE_POWER, type ShapedFlame } from './emissive-power.ts';

/** A slice of a flame, from the base up: its share of the length, and its emissive power in kW/m². */
export interface FlameZone {
  readonly share: number;
  readonly emissivePower: number;
}

/** A flame before its emissive power is distributed over its height. */
export interface UniformFlame extends ShapedFlame {
  /** The mean emissive power, which every profile keeps. */
  readonly mean: number;
  /** The share of the length that is bright, if the study or the emissive power's correlation gives one. */
  readonly brightShare: () => number | undefined;
}

/** The profiles of emissive power along the flame, as zones from the base up. */
export const PROFILES = { uniform, 'two-zone': twoZone, mccaffrey, fading } satisfies Record<
  string,
  (flame: UniformFlame) => FlameZone[]
>;

/** McCaffrey's persistent flame ends at this z / Q^0.4, with z in m and Q in kW. */
const PERSISTENT = 0.08;
/** His intermittent flame ends at this one. */
const INTERMITTENT = 0.2;
const UPPER_SLICES = 6;

function uniform({ mean }: UniformFlame): FlameZone[] {
  return [{ share: 1, emissivePower: mean }];
}

/** Two zones with a given mean, in kW/m²: a top that emits `top`, over a base that takes `share` of the length. */
function baseAndTop(top: number, share: number, mean: number): FlameZone[] {
  if (share <= 0 || share >= 1) return [{ share: 1, emissivePower: mean }];
  return [
    { share, emissivePower: (mean - (1 - share) * top) / share },
    { share: 1 - share, emissivePower: top },
  ];
}

/**
 * Two-zone flame (Omega 2, §5.2.1.2): a luminous base under smoke at 20 kW/m².
 * The base emits (E − 20 (1 − s)) / s, where E is the mean in kW/m² and s the base's share of the length.
 */
function twoZone({ burning, mean, brightShare }: UniformFlame): FlameZone[] {
  const share =
    brightShare() ??
    burning.recorder.statedOr('brightShare', '', undefined, { value: PERSISTENT / INTERMITTENT, isAssumption: true });
  return baseAndTop(Math.min(SMOKE_POWER, mean), share, mean);
}

/**
 * Fading profile, fitted to measured fires (docs/validation.md): top / base = 0.8 exp(−D / 4.4), with D in m.
 * The top of a small flame is nearly as bright as its base; that of a large one is smoke.
 */
function fading({ burning, mean, diameter, brightShare }: UniformFlame): FlameZone[] {
  const source = SOURCES.validation;
  const share =
    brightShare() ??
    burning.recorder.statedOr('brightShare', '', undefined, { value: PERSISTENT / INTERMITTENT, source });
  const ratio = burning.recorder.derived('topToBase', '', {
    value: 0.8 * Math.exp(-diameter / 4.4),
    formula: '0.8 exp(−D / 4.4)',
    source,
  });
  const top = (ratio * mean) / (share + (1 - share) * ratio);
  // Smoke sets a floor, but only on a flame large enough to have some.
  return baseAndTop(Math.max(top, Math.min(SMOKE_POWER, mean) * (1 - ratio / 0.8)), share, mean);
}

/**
 * Each zone radiates as T⁴ − Tair⁴, where T is McCaffrey's centreline temperature (FDS Validation Guide).
 * With x = z / Q^0.4, z in m and Q in kW, the rise in K is 63 / x up to x = 0.2, then 21.6 x^(−5/3), and at most 800.
 */
function mccaffrey({ burning, mean, length, power }: UniformFlame): FlameZone[] {
  const tip = burning.recorder.derived('scaledLength', '', {
    value: length / power() ** 0.4,
    formula: 'L / Q^0.4',
    source: 'McCaffrey; ' + SOURCES.fdsGuide,
  });
  if (tip <= PERSISTENT) return [{ share: 1, emissivePower: mean }];
  const air = burning.weather.temperature + KELVIN;
  const rise = (z: number): number => Math.min(800, z <= INTERMITTENT ? 63 / z : 21.6 * z ** (-5 / 3));
  const slice = (tip - PERSISTENT) / UPPER_SLICES;
  const slices = [
    { share: PERSISTENT / tip, middle: PERSISTENT / 2 },
    ...Array.from({ length: UPPER_SLICES }, (_, i) => ({ share: slice / tip, middle: PERSISTENT + (i + 0.5) * slice })),
  ].map(({ share, middle }) => ({ share, weight: (air + rise(middle)) ** 4 - air ** 4 }));
  const average = sumOf(slices, ({ share, weight }) => share * weight);
  return slices.map(({ share, weight }) => ({ share, emissivePower: (mean * weight) / average }));
}
