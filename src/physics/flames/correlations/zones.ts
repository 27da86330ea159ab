import { KELVIN } from '../../../core/math/constants.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { SOURCES } from '../../sources.ts';
import { SMOKE_POWER, type ShapedFlame } from './emissive-power.ts';

/** A slice of a flame, from the base up: its share of the length, and its emissive power in kW/m². */
export interface FlameZone {
  readonly share: number;
  readonly emissivePower: number;
}

export interface EvenFlame extends ShapedFlame {
  /** The mean emissive power, which every profile keeps. */
  readonly mean: number;
  /** The share of the length that is bright, if the study or the emissive power's correlation gives one. */
  readonly brightShare: () => number | undefined;
}

export const PROFILES = { uniform, 'two-zone': twoZone, mccaffrey, fading } satisfies Record<
  string,
  (flame: EvenFlame) => FlameZone[]
>;

/** McCaffrey's persistent flame ends at z / Q^0.4 = 0.08, and his intermittent flame at 0.2. */
const PERSISTENT = 0.08;
const INTERMITTENT = 0.2;
const UPPER_SLICES = 6;

function uniform({ mean }: EvenFlame): FlameZone[] {
  return [{ share: 1, emissivePower: mean }];
}

/** A bright base under a top of a given emissive power (Omega 2, §5.2.1.2). */
function baseUnder(top: number, share: number, mean: number): FlameZone[] {
  if (share <= 0 || share >= 1) return [{ share: 1, emissivePower: mean }];
  return [
    { share, emissivePower: (mean - (1 - share) * top) / share },
    { share: 1 - share, emissivePower: top },
  ];
}

function twoZone({ burning, mean, brightShare }: EvenFlame): FlameZone[] {
  const share =
    brightShare() ??
    burning.recorder.statedOr('brightShare', '', undefined, { value: PERSISTENT / INTERMITTENT, isAssumption: true });
  return baseUnder(Math.min(SMOKE_POWER, mean), share, mean);
}

/** The top of a small flame is nearly as bright as its base; that of a large one is smoke. */
function fading({ burning, mean, diameter, brightShare }: EvenFlame): FlameZone[] {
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
  return baseUnder(Math.max(top, Math.min(SMOKE_POWER, mean) * (1 - ratio / 0.8)), share, mean);
}

/** Each slice radiates as the fourth power of McCaffrey's centreline temperature. */
function mccaffrey({ burning, mean, length, power }: EvenFlame): FlameZone[] {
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
