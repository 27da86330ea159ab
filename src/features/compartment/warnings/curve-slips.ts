import { valuesOf } from '../../../core/math/curve.ts';
import { slip, when, type KeyWarning } from '../../../core/warnings.ts';
import type { IndoorWarningCode } from '../../../physics/indoors/warning-codes.ts';
import type { Least } from '../../members/index.ts';
import type { StatedRoomFire } from '../schema/compartments.ts';

export function curveSlips(
  { heatRelease }: StatedRoomFire,
  key: string,
  least: Least,
): KeyWarning<IndoorWarningCode>[] {
  const curve = heatRelease && ('file' in heatRelease ? heatRelease.points : heatRelease);
  if (!curve) return [];
  const peak = valuesOf(curve).reduce((most, heatReleaseRate) => Math.max(most, heatReleaseRate));
  const [end, last] = curve[curve.length - 1];
  return [
    ...when(peak < least.power, () =>
      slip(key, { en: 'A peak power', fr: 'Une puissance maximale' }, peak, 'kW', 1000, 'MW'),
    ),
    ...when(end <= least.duration && last < peak / 2, () =>
      slip(key, { en: 'A fire', fr: 'Un feu' }, end, 's', 60, 'minutes'),
    ),
  ];
}
