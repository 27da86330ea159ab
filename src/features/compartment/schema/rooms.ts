import * as z from 'zod';
import {
  choice,
  described,
  group,
  id,
  list,
  optional,
  reference,
  required,
  type ReferenceTarget,
} from '../../../core/schema/fields.ts';
import { heightAboveGround, level } from '../../../core/schema/geometry.ts';
import {
  curve,
  fraction,
  length,
  surface,
  temperature,
  time,
  varying,
  wholeNumber,
} from '../../../core/schema/quantities.ts';
import type { Text } from '../../../core/text/language.ts';
import { A_ROOM, layers } from '../../members/index.ts';
import { ZONE_DEFAULTS } from '../model/defaults.ts';

export const OUTSIDE = 'outside';
export const A_ROOM_OR_OUTSIDE: ReferenceTarget = { ...A_ROOM, words: [OUTSIDE] };
export const PARTS = ['walls', 'ceiling', 'floor'] as const;

const lining = (label: Text): z.ZodOptional<typeof layers> =>
  optional(label, layers, {
    en: 'Layers, from the room outwards.',
    fr: 'Les couches, du local vers l’extérieur.',
  });
const span = length(0.1, 1000);

export const room = group({
  id: required({ en: 'Name', fr: 'Nom' }, id, { en: 'Its name; not "outside".', fr: 'Son nom ; pas « outside ».' }),
  length: required({ en: 'Length', fr: 'Longueur' }, span, { en: 'Inside.', fr: 'Intérieure.' }),
  width: required({ en: 'Width', fr: 'Largeur' }, span, { en: 'Inside.', fr: 'Intérieure.' }),
  height: required({ en: 'Height', fr: 'Hauteur' }, length(0.1, 300), { en: 'Of the ceiling.', fr: 'Sous plafond.' }),
  elevation: optional(
    { en: 'Elevation', fr: 'Cote du plancher' },
    level,
    { en: 'The level of its floor.', fr: 'La cote de son plancher.' },
    0,
  ),
  crossSection: optional(
    { en: 'Cross section', fr: 'Section selon la hauteur' },
    curve(length(0, 300), surface(0), { en: 'height, area', fr: 'hauteur, surface' }),
    { en: 'For a sloped roof, in a zone model.', fr: 'Pour une toiture en pente, dans un modèle à zones.' },
    { en: 'length times width', fr: 'longueur × largeur' },
  ),
  leakArea: optional(
    { en: 'Leak area', fr: 'Surface de fuite' },
    surface(0),
    {
      en: 'Of cracks to the outside, over its whole height.',
      fr: 'Des fuites vers l’extérieur, sur toute sa hauteur.',
    },
    0,
  ),
  walls: lining({ en: 'Walls', fr: 'Parois' }),
  ceiling: lining({ en: 'Ceiling', fr: 'Plafond' }),
  floor: lining({ en: 'Floor', fr: 'Plancher' }),
  otherLinings: optional(
    { en: 'Other linings', fr: 'Autres parois' },
    list(
      group({
        part: required({ en: 'Part', fr: 'Partie' }, choice(PARTS), { en: 'Where it is.', fr: 'Où il se trouve.' }),
        area: required({ en: 'Area', fr: 'Surface' }, surface(0.01), {
          en: 'Without openings.',
          fr: 'Hors ouvertures.',
        }),
        layers: required({ en: 'Layers', fr: 'Couches' }, layers, {
          en: 'From the room outwards.',
          fr: 'Du local vers l’extérieur.',
        }),
      }),
      { en: 'linings', fr: 'parements' },
      { min: 0, max: 20 },
    ),
    {
      en: 'Areas that are built otherwise, for a parametric fire.',
      fr: 'Les surfaces d’une autre composition, pour un feu paramétrique.',
    },
  ),
});
export type Room = z.output<typeof room>;

export const COUNT = optional(
  { en: 'Count', fr: 'Nombre' },
  wholeNumber(1, 1000),
  { en: 'How many are alike.', fr: 'Le nombre d’éléments identiques.' },
  1,
);
export const DISCHARGE = { en: 'Its coefficient of discharge.', fr: 'Son coefficient de débit.' };
export const byTime = varying(time(0), fraction(0), { en: 'time, share', fr: 'temps, part' });
export const byHeat = curve(temperature(-60, 1500), fraction(0), { en: 'temperature, share', fr: 'température, part' });
export const CONTROL = {
  open: optional(
    { en: 'Open', fr: 'Part ouverte' },
    byTime,
    { en: 'The share that is open, in a zone model.', fr: 'La part ouverte, dans un modèle à zones.' },
    { en: '1, or 0 with `openWhenHot`', fr: '1, ou 0 avec `openWhenHot`' },
  ),
  openWhenHot: optional({ en: 'Open when hot', fr: 'Ouverture à chaud' }, byHeat, {
    en: 'The share that opens for good once the upper layer on either side reaches each temperature.',
    fr: 'La part qui s’ouvre pour de bon dès que la couche haute, d’un côté ou de l’autre, atteint chaque température.',
  }),
};

export const opening = group({
  id: optional({ en: 'Name', fr: 'Nom' }, id, { en: 'Its name.', fr: 'Son nom.' }),
  between: required(
    { en: 'Between', fr: 'Entre' },
    described(z.array(reference(A_ROOM_OR_OUTSIDE)).min(2).max(2), {
      expected: { en: 'two names, such as [room, outside]', fr: 'deux noms, par exemple [local, outside]' },
    }),
    { en: 'Two rooms, or a room and `outside`.', fr: 'Deux locaux, ou un local et `outside`.' },
  ),
  sill: optional(
    { en: 'Sill', fr: 'Allège' },
    heightAboveGround,
    { en: 'Above the floor of the first room named.', fr: 'Au-dessus du plancher du premier local cité.' },
    0,
  ),
  height: required({ en: 'Height', fr: 'Hauteur' }, length(0.0001, 300), {
    en: 'Above the sill.',
    fr: 'Au-dessus de l’allège.',
  }),
  width: required({ en: 'Width', fr: 'Largeur' }, length(0.0001, 1000), { en: 'Of one.', fr: 'De chacune.' }),
  count: COUNT,
  discharge: optional(
    { en: 'Discharge', fr: 'Coefficient de débit' },
    fraction(0.05),
    DISCHARGE,
    ZONE_DEFAULTS.discharge,
  ),
  ...CONTROL,
});
export type WallOpening = z.output<typeof opening>;
