import * as z from 'zod';
import { GROWTHS } from '../../../physics/room-fires/design-fire.ts';
import { NOMINAL_CURVES } from '../../../physics/room-fires/nominal.ts';
import { ZONE_DEFAULTS } from '../../../site/model/defaults.ts';
import { LIMITS } from '../../../core/limits.ts';
import { choice, described, group, id, list, nameOr, namesOf, optional, quantity, required, text } from '../../../core/schema/fields.ts';
import { fireLoad } from './fire-load.ts';
import { fraction, PROPERTIES } from '../../../site/schema/fuels.ts';
import { heightAboveGround, point } from '../../../core/schema/geometry.ts';
import { member } from '../../members/schema/members.ts';
import { curve, length, surface, temperature, time, varying } from '../../../core/schema/quantities.ts';
import { opening, room } from './rooms.ts';
import { FLUX, POWER } from '../../../core/schema/units.ts';
import { ZONE_KEYS } from './zones.ts';

const ZONE_MODELS = ['two-zone', 'one-zone', 'combined'] as const;
const MODEL_NAMES = ['parametric', 'localised', 'nominal', ...ZONE_MODELS] as const;

const power = (min: number): z.ZodType<number> =>
  quantity({ en: 'a power', fr: 'une puissance' }, POWER, { min, max: 1e8 });
const AXES = { en: 'time, power', fr: 'temps, puissance' };

const curveFile = group({
  file: required(text, { en: 'A CSV or XLSX file beside the study.', fr: 'Un fichier CSV ou XLSX à côté de l’étude.' }),
  column: optional(
    id,
    { en: 'The heading of the power.', fr: 'L’en-tête de la puissance.' },
    { en: 'found by its name', fr: 'trouvée par son nom' },
  ),
  sheet: optional(
    text,
    { en: 'Of a workbook.', fr: 'La feuille d’un classeur.' },
    { en: 'the only one', fr: 'le seul' },
  ),
  points: optional(curve(time(-LIMITS.duration), power(-1e8), AXES), {
    en: 'What the file holds; filled in when the study is read.',
    fr: 'Le contenu du fichier ; rempli à la lecture de l’étude.',
  }),
});

const heatRelease = described(z.union([curve(time(0), power(0), AXES), curveFile]), {
  expected: {
    en: 'a list of points [time, power], or { file: NAME.csv }',
    fr: 'une liste de points [temps, puissance], ou { file: NOM.csv }',
  },
});

const FOR_ZONES = { en: 'For zone models.', fr: 'Pour les modèles à zones.' };
const { fuel } = ZONE_DEFAULTS;

const roomFire = group({
  id: optional(id, { en: 'Its name.', fr: 'Son nom.' }),
  room: optional(
    id,
    { en: 'Where it burns.', fr: 'Le local où il brûle.' },
    { en: 'the only room', fr: 'le seul local' },
  ),
  position: optional(
    point,
    { en: 'Along the room’s length and width.', fr: 'Selon la longueur et la largeur du local.' },
    { en: 'the middle', fr: 'le centre' },
  ),
  base: optional(heightAboveGround, { en: 'Above the floor.', fr: 'Au-dessus du plancher.' }, 0),
  start: optional(
    time(0),
    { en: 'When it is lit; its curves count from then.', fr: 'Son allumage, d’où partent ses courbes.' },
    0,
  ),
  heatRelease: optional(
    heatRelease,
    {
      en: 'In s and kW. The last power lasts to the end.',
      fr: 'En s et kW. La dernière puissance dure jusqu’à la fin.',
    },
    { en: 'the design fire of `fireLoad`', fr: 'le feu de calcul de `fireLoad`' },
  ),
  area: optional(
    varying(time(0), surface(0), { en: 'time, area', fr: 'temps, surface' }),
    {
      en: 'That burns; for a design fire, that which it may spread over.',
      fr: 'En feu ; pour un feu de calcul, celle qu’il peut gagner.',
    },
    {
      en: 'the power over `heatReleaseDensity`, up to the floor, which design fires share',
      fr: 'la puissance divisée par `heatReleaseDensity`, dans la limite du plancher',
    },
  ),
  diameter: optional(length(0.01, 1000), { en: 'Instead of `area`.', fr: 'Au lieu de `area`.' }),
  placement: optional(choice(['free', 'wall', 'corner']), FOR_ZONES, {
    en: 'from its position',
    fr: 'd’après sa position',
  }),
  radiativeFraction: optional(fraction(0), FOR_ZONES, fuel.radiativeFraction),
  heatOfCombustion: optional(PROPERTIES.heatOfCombustion.unwrap(), FOR_ZONES, fuel.heatOfCombustion),
  sootYield: optional(
    fraction(0),
    { en: 'For each kg of fuel, in kg.', fr: 'Par kg de combustible, en kg.' },
    fuel.sootYield,
  ),
  coYield: optional(
    fraction(0),
    { en: 'Likewise, with air to spare.', fr: 'De même, en air suffisant.' },
    fuel.coYield,
  ),
});
export type StatedRoomFire = z.output<typeof roomFire>;

export const compartment = group({
  id: required(id, { en: 'Its name.', fr: 'Son nom.' }),
  model: required(choice(MODEL_NAMES), {
    en: 'What gives the gas temperature.',
    fr: 'Ce qui donne la température des gaz.',
  }),
  curve: optional(choice(namesOf(NOMINAL_CURVES)), { en: 'For `nominal`.', fr: 'Pour `nominal`.' }, 'iso'),
  duration: optional(
    time(1),
    { en: 'Of the calculation.', fr: 'Du calcul.' },
    { en: 'until the fire is out; 2 h for `nominal`', fr: 'jusqu’à l’extinction ; 2 h pour `nominal`' },
  ),
  timeStep: optional(time(0.5, 10), { en: 'The longest, for members.', fr: 'Le plus long, pour les éléments.' }, 5),
  ambient: optional(
    group({ temperature: optional(temperature(-60, 60), { en: 'At the start.', fr: 'Au départ.' }, 20) }),
    {
      en: 'For zone models: the other curves start from 20 °C.',
      fr: 'Pour les modèles à zones : les autres courbes partent de 20 °C.',
    },
  ),
  rooms: optional(list(room, { en: 'rooms', fr: 'locaux' }, { min: 0, max: LIMITS.rooms }), {
    en: 'One, for a parametric or localised fire.',
    fr: 'Un seul, pour un feu paramétrique ou localisé.',
  }),
  openings: optional(list(opening, { en: 'openings', fr: 'ouvertures' }, { min: 0, max: LIMITS.openings }), {
    en: 'Doors and windows, open or broken.',
    fr: 'Portes et fenêtres, ouvertes ou brisées.',
  }),
  fireLoad: optional(fireLoad, { en: 'Stated or worked out.', fr: 'Imposée ou calculée.' }),
  growth: optional(
    nameOr(namesOf(GROWTHS), time(10, 10_000)),
    { en: 'Or the time to reach 1 MW, tα.', fr: 'Ou le temps pour atteindre 1 MW, tα.' },
    { en: "the occupancy's, else medium", fr: 'selon l’occupation, sinon medium' },
  ),
  heatReleaseDensity: optional(
    quantity({ en: 'a power per m²', fr: 'une puissance par m²' }, FLUX, { min: 10, max: 50_000 }),
    { en: 'RHRf, the most that a m² of fire gives.', fr: 'RHRf, le débit calorifique maximal d’un m² de feu.' },
    { en: "the occupancy's, else 250", fr: 'selon l’occupation, sinon 250' },
  ),
  ventilationLimit: optional(
    power(1),
    { en: 'Of the design fire’s power.', fr: 'De la puissance du feu de calcul.' },
    { en: 'from the openings', fr: 'd’après les ouvertures' },
  ),
  shortestFire: optional(
    time(300, 3600),
    { en: 'tlim, for a parametric fire.', fr: 'tlim, pour un feu paramétrique.' },
    { en: '25, 20 or 15 min, by the growth', fr: '25, 20 ou 15 min, selon la croissance' },
  ),
  fires: optional(list(roomFire, { en: 'fires', fr: 'feux' }, { min: 0, max: LIMITS.compartments }), {
    en: 'Where and how it burns. Without them, the fire load burns from the middle of the room.',
    fr: 'Où et comment cela brûle. À défaut, la charge calorifique brûle depuis le centre du local.',
  }),
  ...ZONE_KEYS,
  members: optional(list(member, { en: 'members', fr: 'éléments' }, { min: 0, max: LIMITS.members }), {
    en: 'The steel to check.',
    fr: 'Les éléments en acier à vérifier.',
  }),
});
export type Compartment = z.output<typeof compartment>;

export function isZoneModel(model: unknown): boolean {
  return ZONE_MODELS.some((name) => name === model);
}
