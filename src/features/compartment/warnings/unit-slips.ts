import { warnIf, type BilingualWarning, type KeyWarning } from '../../../core/warnings.ts';
import type { IndoorWarningCode } from '../../../physics/indoors/warning-codes.ts';
import type { StatedMaterial } from '../../../physics/materials.ts';
import type { SiteWarningCode } from '../../../site/warnings/codes.ts';
import { durationSlips, materialSlips, memberSlips, MIN_PLAUSIBLE } from '../../members/index.ts';
import { isZoneModel, type Compartment } from '../schema/compartments.ts';
import { PARTS } from '../schema/rooms.ts';
import type { CompartmentStudy } from '../schema/study.ts';
import { buildingSlips } from './buildings.ts';
import { curveSlips } from './curve-slips.ts';

/** Warns of input in compartments and their members that is valid, but probably not intended. */
export function compartmentWarnings({
  compartments = [],
}: CompartmentStudy): BilingualWarning<IndoorWarningCode | SiteWarningCode>[] {
  return compartments.flatMap((compartment, index) =>
    [...slipsIn(compartment), ...(isZoneModel(compartment.model) ? buildingSlips(compartment) : [])].map(
      ([code, key, message]) => ({
        code,
        path: `compartments[${index}].${key}`,
        message,
        compartment: compartment.id,
      }),
    ),
  );
}

function slipsIn({
  rooms = [],
  members = [],
  fires = [],
  duration,
}: Compartment): KeyWarning<IndoorWarningCode | SiteWarningCode>[] {
  const linings = rooms.flatMap((room, index): { key: string; layers: readonly StatedMaterial[] }[] => [
    ...PARTS.map((part) => ({ key: `rooms[${index}].${part}`, layers: room[part] ?? [] })),
    ...(room.otherLinings ?? []).map(({ layers }, i) => ({ key: `rooms[${index}].otherLinings[${i}].layers`, layers })),
  ]);
  const minimum = members.length > 0 ? MIN_PLAUSIBLE.steel : MIN_PLAUSIBLE.smoke;
  const late = {
    en: 'This fire starts after the calculation ends, so it never burns. Lengthen "duration".',
    fr: 'Ce feu s’allume après la fin du calcul : il ne brûle jamais. Allongez « duration ».',
  };
  return [
    ...linings.flatMap(({ key, layers }) => layers.flatMap((layer, i) => materialSlips(layer, `${key}[${i}]`))),
    ...members.flatMap((member, index) => memberSlips(member, `members[${index}]`)),
    ...durationSlips(duration, 'duration', minimum),
    ...fires.flatMap((fire, index) => [
      ...curveSlips(fire, `fires[${index}].heatRelease`, minimum),
      ...warnIf((fire.start ?? 0) >= (duration ?? Infinity), () => ['unused-fire', `fires[${index}].start`, late]),
    ]),
  ];
}
