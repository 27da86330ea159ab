import { valuesOf } from '../../../core/math/curve.ts';
import { unitSlipWarning, warnIf, type KeyWarning } from '../../../core/warnings.ts';
import type { IndoorWarningCode } from '../../../physics/indoors/warning-codes.ts';
import type { MinPlausible } from '../../members/index.ts';
import type { StatedRoomFire } from '../schema/compartments.ts';

export function curveSlips(
  { heatRelease }: StatedRoomFire,
  key: string,
  minimum: MinPlausible,
): KeyWarning<IndoorWarningCode>[] {
  const curve = heatRelease && ('file' in heatRelease ? heatRelease.points : heatRelease);
  if (!curve) return [];
  const peak = valuesOf(curve).reduce((max, heatReleaseRate) => Math.max(max, heatReleaseRate));
  const [end, last] = curve[curve.length - 1];
  return [
    ...warnIf(peak < minimum.power, () =>
      unitSlipWarning(key, { en: 'A peak power', fr: 'Une puissance maximale' }, peak, 'kW', 1000, 'MW'),
    ),
    ...warnIf(end <= minimum.duration && last < peak / 2, () =>
      unitSlipWarning(key, { en: 'A fire', fr: 'Un feu' }, end, 's', 60, 'minutes'),
    ),
  ];
}
