import type { StatedMaterial } from '../../../physics/materials.ts';
import { isZoneModel, type Compartment } from '../schema/compartments.ts';
import { PARTS } from '../schema/rooms.ts';
import type { Study } from '../../../study/schema/study.ts';
import { buildingSlips } from './buildings.ts';
import type { Caution } from '../../../core/warnings.ts';
import { curveSlips, durationSlips, LEAST, materialSlips, memberSlips, when, type Finding } from '../../members/warnings/unit-slips.ts';

/** What is valid in compartments and members, but probably not what their author meant. */
export function compartmentCautions({ compartments = [], targets = [] }: Study): Caution[] {
  const indoors = compartments.flatMap((compartment, rank) =>
    [...slipsIn(compartment), ...(isZoneModel(compartment.model) ? buildingSlips(compartment) : [])].map(
      ([code, key, message]) => ({
        code,
        path: `compartments[${rank}].${key}`,
        message,
        compartment: compartment.id,
      }),
    ),
  );
  const outdoors = targets.flatMap(({ id, member }, rank) => {
    const key = `targets[${rank}].member`;
    const slips = member
      ? [...memberSlips(member, key), ...durationSlips(member.duration, `${key}.duration`, LEAST.steel)]
      : [];
    return slips.map(([code, path, message]) => ({ code, path, message, member: id }));
  });
  return [...indoors, ...outdoors];
}

function slipsIn({ rooms = [], members = [], fires = [], duration }: Compartment): Finding[] {
  const linings = rooms.flatMap((room, rank): { key: string; layers: readonly StatedMaterial[] }[] => [
    ...PARTS.map((part) => ({ key: `rooms[${rank}].${part}`, layers: room[part] ?? [] })),
    ...(room.otherLinings ?? []).map(({ layers }, i) => ({ key: `rooms[${rank}].otherLinings[${i}].layers`, layers })),
  ]);
  const least = members.length > 0 ? LEAST.steel : LEAST.smoke;
  const late = {
    en: 'This fire starts after the calculation ends, so it never burns. Lengthen "duration".',
    fr: 'Ce feu s’allume après la fin du calcul : il ne brûle jamais. Allongez « duration ».',
  };
  return [
    ...linings.flatMap(({ key, layers }) => layers.flatMap((layer, i) => materialSlips(layer, `${key}[${i}]`))),
    ...members.flatMap((member, rank) => memberSlips(member, `members[${rank}]`)),
    ...durationSlips(duration, 'duration', least),
    ...fires.flatMap((fire, rank) => [
      ...curveSlips(fire, `fires[${rank}].heatRelease`, least),
      ...when((fire.start ?? 0) >= (duration ?? Infinity), () => ['unused-fire', `fires[${rank}].start`, late]),
    ]),
  ];
}
