import * as z from 'zod';
import { ZONE_DEFAULTS } from '../../../site/model/defaults.ts';
import { choice, described, group, id, list, optional, required } from '../../../core/schema/fields.ts';
import { fraction } from '../../../site/schema/fuels.ts';
import { heightAboveGround, level } from '../../../core/schema/geometry.ts';
import { layers } from '../../members/schema/materials.ts';
import { curve, length, surface, temperature, time, varying, wholeNumber } from '../../../core/schema/quantities.ts';

export const OUTSIDE = 'outside';
export const PARTS = ['walls', 'ceiling', 'floor'] as const;

const lining = optional(layers, {
  en: 'Layers, from the room outwards.',
  fr: 'Les couches, du local vers l’extérieur.',
});
const span = length(0.1, 1000);

export const room = group({
  id: required(id, { en: 'Its name; not "outside".', fr: 'Son nom ; pas « outside ».' }),
  length: required(span, { en: 'Inside.', fr: 'Intérieure.' }),
  width: required(span, { en: 'Inside.', fr: 'Intérieure.' }),
  height: required(length(0.1, 300), { en: 'Of the ceiling.', fr: 'Sous plafond.' }),
  elevation: optional(level, { en: 'The level of its floor.', fr: 'La cote de son plancher.' }, 0),
  crossSection: optional(
    curve(length(0, 300), surface(0), { en: 'height, area', fr: 'hauteur, surface' }),
    { en: 'For a sloped roof, in a zone model.', fr: 'Pour une toiture en pente, dans un modèle à zones.' },
    { en: 'length times width', fr: 'longueur × largeur' },
  ),
  leakArea: optional(
    surface(0),
    {
      en: 'Of cracks to the outside, over its whole height.',
      fr: 'Des fuites vers l’extérieur, sur toute sa hauteur.',
    },
    0,
  ),
  walls: lining,
  ceiling: lining,
  floor: lining,
  otherLinings: optional(
    list(
      group({
        part: required(choice(PARTS), { en: 'Where it is.', fr: 'Où il se trouve.' }),
        area: required(surface(0.01), { en: 'Without openings.', fr: 'Hors ouvertures.' }),
        layers: required(layers, { en: 'From the room outwards.', fr: 'Du local vers l’extérieur.' }),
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

export const ALIKE = optional(
  wholeNumber(1, 1000),
  { en: 'How many are alike.', fr: 'Le nombre d’éléments identiques.' },
  1,
);
export const DISCHARGE = { en: 'Its coefficient of discharge.', fr: 'Son coefficient de débit.' };
export const byTime = varying(time(0), fraction(0), { en: 'time, share', fr: 'temps, part' });
export const byHeat = curve(temperature(-60, 1500), fraction(0), { en: 'temperature, share', fr: 'température, part' });
export const CONTROL = {
  open: optional(
    byTime,
    { en: 'The share that is open, in a zone model.', fr: 'La part ouverte, dans un modèle à zones.' },
    { en: '1, or 0 with `openWhenHot`', fr: '1, ou 0 avec `openWhenHot`' },
  ),
  openWhenHot: optional(byHeat, {
    en: 'The share that opens for good once the upper layer on either side reaches each temperature.',
    fr: 'La part qui s’ouvre pour de bon dès que la couche haute, d’un côté ou de l’autre, atteint chaque température.',
  }),
};

export const opening = group({
  id: optional(id, { en: 'Its name.', fr: 'Son nom.' }),
  between: required(
    described(z.array(id).min(2).max(2), {
      expected: { en: 'two names, such as [room, outside]', fr: 'deux noms, par exemple [local, outside]' },
    }),
    { en: 'Two rooms, or a room and `outside`.', fr: 'Deux locaux, ou un local et `outside`.' },
  ),
  sill: optional(
    heightAboveGround,
    { en: 'Above the floor of the first room named.', fr: 'Au-dessus du plancher du premier local cité.' },
    0,
  ),
  height: required(length(0.0001, 300), { en: 'Above the sill.', fr: 'Au-dessus de l’allège.' }),
  width: required(length(0.0001, 1000), { en: 'Of one.', fr: 'De chacune.' }),
  count: ALIKE,
  discharge: optional(fraction(0.05), DISCHARGE, ZONE_DEFAULTS.discharge),
  ...CONTROL,
});
export type WallOpening = z.output<typeof opening>;
