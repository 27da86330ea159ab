import { materialOf, type StatedMaterial } from '../../../physics/materials.ts';
import { valueOn, valuesOf } from '../../../core/math/curve.ts';
import type { Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { StatedRoomFire } from '../../compartment/schema/compartments.ts';
import type { OutdoorMember, RoomMember } from '../schema/members.ts';

// Values that are valid, but far likelier to be in another unit than meant as they stand.

export type Finding = readonly [code: string, key: string, message: Text];

/** Without the unit that may be meant, the value is only said to be a thousand times off. */
export function slip(key: string, what: Text, value: number, unit: string, scale: number, meant?: string): Finding {
  const [got, right] = [measure(value, unit), measure(Number((value * scale).toPrecision(4)), unit)];
  const cause: Text = meant
    ? { en: `If it is in ${meant}`, fr: `Si la valeur est en ${meant}` }
    : { en: 'If it is a thousand times too large', fr: 'Si la valeur est mille fois trop grande' };
  const message = {
    en: `${what.en} of ${got.en} is unlikely here. ${cause.en}, write ${right.en}.`,
    fr: `${what.fr} de ${got.fr} est ici peu plausible. ${cause.fr}, écrivez ${right.fr}.`,
  };
  return ['unit-slip', key, message];
}

export function when(isOff: boolean, finding: () => Finding): Finding[] {
  return isOff ? [finding()] : [];
}

/** Among building materials, metals alone conduct well, and they alone are very dense. */
export function materialSlips(stated: StatedMaterial, key: string): Finding[] {
  const material = materialOf(stated);
  const [conductivity, specificHeat] = [material.conductivity, material.specificHeat].map((each) => valueOn(each, 20));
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
type Least = (typeof LEAST)[keyof typeof LEAST];

export function durationSlips(duration: number | undefined, key: string, least: Least): Finding[] {
  return duration !== undefined && duration <= least.duration
    ? [slip(key, { en: 'A duration', fr: 'Une durée' }, duration, 's', 60, 'minutes')]
    : [];
}

export function curveSlips({ heatRelease }: StatedRoomFire, key: string, least: Least): Finding[] {
  const curve = heatRelease && ('file' in heatRelease ? heatRelease.points : heatRelease);
  if (!curve) return [];
  const peak = valuesOf(curve).reduce((most, power) => Math.max(most, power));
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

/** In m: a bar this thick is rare, and a tube whose wall was forgotten is not. */
const THICKEST_BAR = 0.12;

export function memberSlips(
  { protection, sectionFactor = Infinity, section }: RoomMember | OutdoorMember,
  key: string,
): Finding[] {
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
