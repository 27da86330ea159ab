import { valueOn } from '../../../core/math/curve.ts';
import { slip, when, type BilingualWarning, type KeyWarning } from '../../../core/warnings.ts';
import type { IndoorWarningCode } from '../../../physics/indoors/warning-codes.ts';
import { materialOf, type StatedMaterial } from '../../../physics/materials.ts';
import type { OutdoorMember, RoomMember } from '../schema/members.ts';
import type { MemberStudy } from '../schema/study.ts';

// Values that are valid, but far likelier to be in another unit than meant as they stand.

/** Among building materials, metals alone conduct well, and they alone are very dense. */
export function materialSlips(stated: StatedMaterial, key: string): KeyWarning<IndoorWarningCode>[] {
  const material = materialOf(stated);
  const conductivity = valueOn(material.conductivity, 20);
  const specificHeat = valueOn(material.specificHeat, 20);
  const { density } = material;
  const conducts = (scale: number, meant: string) => () =>
    slip(`${key}.conductivity`, { en: 'A conductivity', fr: 'Une conductivité' }, conductivity, 'W/m/K', scale, meant);
  const weighs = (scale: number, meant?: string) => () =>
    slip(`${key}.density`, { en: 'A density', fr: 'Une masse volumique' }, density, 'kg/m³', scale, meant);
  const stores = (scale: number, meant?: string) => () =>
    slip(
      `${key}.specificHeat`,
      { en: 'A specific heat', fr: 'Une chaleur massique' },
      specificHeat,
      'J/kg/K',
      scale,
      meant,
    );
  const isDensityOff = density < 9 || density > 12_000;
  return [
    ...when(conductivity < 0.005 || (!isDensityOff && density > 6000 && conductivity < 1), conducts(1000, 'kW/m/K')),
    ...when(conductivity > 500 || (!isDensityOff && density < 1500 && conductivity > 10), conducts(0.001, 'mW/m/K')),
    ...when(density < 9, weighs(1000, 'kg/L')),
    ...when(density > 12_000, weighs(0.001)),
    ...when(specificHeat < 20, stores(1000, 'kJ/kg/K')),
    ...when(specificHeat > 100_000, stores(0.001)),
  ];
}

/** In s and kW: what is too little to judge steel, and to follow smoke. As minutes, 240 is the longest usual rating. */
export const LEAST = { steel: { duration: 240, power: 60 }, smoke: { duration: 50, power: 20 } } as const;
export type Least = (typeof LEAST)[keyof typeof LEAST];

export function durationSlips(
  duration: number | undefined,
  key: string,
  least: Least,
): KeyWarning<IndoorWarningCode>[] {
  return duration !== undefined && duration <= least.duration
    ? [slip(key, { en: 'A duration', fr: 'Une durée' }, duration, 's', 60, 'minutes')]
    : [];
}

/** In m: a bar this thick is rare, and a tube whose wall was forgotten is not. */
const THICKEST_BAR = 0.12;

export function memberSlips(
  { protection, sectionFactor = Infinity, section }: RoomMember | OutdoorMember,
  key: string,
): KeyWarning<IndoorWarningCode>[] {
  const isSolid = (section?.kind === 'round' || section?.kind === 'box') && section.thickness === undefined;
  const across = !isSolid ? 0 : section.kind === 'round' ? section.diameter : Math.min(section.height, section.width);
  const solid = {
    en: 'Without "thickness" this section is a solid bar, which heats far more slowly than a tube.',
    fr: 'Sans « thickness », cette section est une barre pleine, qui chauffe bien plus lentement qu’un tube.',
  };
  return [
    ...(protection ? materialSlips(protection, `${key}.protection`) : []),
    ...when(sectionFactor < 10, () =>
      slip(
        `${key}.sectionFactor`,
        { en: 'A section factor', fr: 'Un facteur de massiveté' },
        sectionFactor,
        '/m',
        100,
        '1/cm',
      ),
    ),
    ...when(across > THICKEST_BAR, () => ['solid-section', `${key}.section`, solid]),
  ];
}

export function targetMemberWarnings({ targets = [] }: MemberStudy): BilingualWarning<IndoorWarningCode>[] {
  return targets.flatMap(({ id, member }, index) => {
    const key = `targets[${index}].member`;
    const slips = member
      ? [...memberSlips(member, key), ...durationSlips(member.duration, `${key}.duration`, LEAST.steel)]
      : [];
    return slips.map(([code, path, message]) => ({ code, path, message, member: id }));
  });
}
