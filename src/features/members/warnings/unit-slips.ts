import { valueOn } from '../../../core/math/curve.ts';
import { unitSlipWarning, warnIf, type BilingualWarning, type KeyWarning } from '../../../core/warnings.ts';
import type { IndoorWarningCode } from '../../../physics/indoors/warning-codes.ts';
import { materialOf, type StatedMaterial } from '../../../physics/materials.ts';
import type { OutdoorMember, RoomMember } from '../schema/members.ts';
import type { MemberStudy } from '../schema/study.ts';

// These checks flag values that are valid, but were probably written in another unit.

/** Among building materials, only metals conduct well, and only they are very dense. */
export function materialSlips(stated: StatedMaterial, key: string): KeyWarning<IndoorWarningCode>[] {
  const material = materialOf(stated);
  const conductivity = valueOn(material.conductivity, 20);
  const specificHeat = valueOn(material.specificHeat, 20);
  const { density } = material;
  const conductivitySlip = (scale: number, meant: string) => () =>
    unitSlipWarning(
      `${key}.conductivity`,
      { en: 'A conductivity', fr: 'Une conductivité' },
      conductivity,
      'W/m/K',
      scale,
      meant,
    );
  const densitySlip = (scale: number, meant?: string) => () =>
    unitSlipWarning(`${key}.density`, { en: 'A density', fr: 'Une masse volumique' }, density, 'kg/m³', scale, meant);
  const specificHeatSlip = (scale: number, meant?: string) => () =>
    unitSlipWarning(
      `${key}.specificHeat`,
      { en: 'A specific heat', fr: 'Une chaleur massique' },
      specificHeat,
      'J/kg/K',
      scale,
      meant,
    );
  const isDensityOff = density < 9 || density > 12_000;
  return [
    ...warnIf(
      conductivity < 0.005 || (!isDensityOff && density > 6000 && conductivity < 1),
      conductivitySlip(1000, 'kW/m/K'),
    ),
    ...warnIf(
      conductivity > 500 || (!isDensityOff && density < 1500 && conductivity > 10),
      conductivitySlip(0.001, 'mW/m/K'),
    ),
    ...warnIf(density < 9, densitySlip(1000, 'kg/L')),
    ...warnIf(density > 12_000, densitySlip(0.001)),
    ...warnIf(specificHeat < 20, specificHeatSlip(1000, 'kJ/kg/K')),
    ...warnIf(specificHeat > 100_000, specificHeatSlip(0.001)),
  ];
}

/**
 * A shorter duration (s) or a lower power (kW) is implausible in a study of steel, or of smoke alone. The limit of 240
 * s catches the longest common rating, written in minutes.
 */
export const MIN_PLAUSIBLE = { steel: { duration: 240, power: 60 }, smoke: { duration: 50, power: 20 } } as const;
export type MinPlausible = (typeof MIN_PLAUSIBLE)[keyof typeof MIN_PLAUSIBLE];

export function durationSlips(
  duration: number | undefined,
  key: string,
  minimum: MinPlausible,
): KeyWarning<IndoorWarningCode>[] {
  return duration !== undefined && duration <= minimum.duration
    ? [unitSlipWarning(key, { en: 'A duration', fr: 'Une durée' }, duration, 's', 60, 'minutes')]
    : [];
}

/** In m. A thicker solid bar is more likely a tube whose wall thickness was forgotten. */
const MAX_SOLID_BAR = 0.12;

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
    ...warnIf(sectionFactor < 10, () =>
      unitSlipWarning(
        `${key}.sectionFactor`,
        { en: 'A section factor', fr: 'Un facteur de massiveté' },
        sectionFactor,
        '/m',
        100,
        '1/cm',
      ),
    ),
    ...warnIf(across > MAX_SOLID_BAR, () => ['solid-section', `${key}.section`, solid]),
  ];
}

export function targetMemberWarnings({ targets = [] }: MemberStudy): BilingualWarning<IndoorWarningCode>[] {
  return targets.flatMap(({ id, member }, index) => {
    const key = `targets[${index}].member`;
    const slips = member
      ? [...memberSlips(member, key), ...durationSlips(member.duration, `${key}.duration`, MIN_PLAUSIBLE.steel)]
      : [];
    return slips.map(([code, path, message]) => ({ code, path, message, member: id }));
  });
}
