import * as z from 'zod';
import { LIMITS } from '../../../core/limits.ts';
import {
  choice,
  described,
  group,
  list,
  namesOf,
  optional,
  ownInfoOf,
  quantity,
  refuse,
  required,
} from '../../../core/schema/fields.ts';
import { fraction, length, wholeNumber } from '../../../core/schema/quantities.ts';
import { MINUTES } from '../../../core/schema/units.ts';
import type { Text } from '../../../core/text/language.ts';
import { outdoorMember } from '../../members/index.ts';
import { DEFAULT_ROOF, ROOFING_SHARES } from '../model/assumptions.ts';
import { DEFAULT_DOOR } from '../model/walls.ts';

export const side = wholeNumber(1, LIMITS.vertices);
export const heightValue = length(0.1, 100);

const rating = described(
  z.preprocess(
    (written) => (typeof written === 'string' ? written.replace(/^\s*(?:REI|RE|EI|R|E|CF|SF)\s*(?=\d)/i, '') : written),
    quantity({ en: 'a rating', fr: 'un degré' }, MINUTES, { min: 0, max: 600 }),
  ),
  {
    dimension: MINUTES,
    json: { type: ['number', 'string'], minimum: 0, maximum: 600 },
    expected: {
      en: 'a rating of 0 to 600 minutes, such as 120, "REI 120" or "2 h"',
      fr: 'un degré de 0 à 600 minutes, par exemple 120, « REI 120 » ou « 2 h »',
    },
  },
);

const { section, sides, sectionFactor, utilisation, loads, criticalTemperature } = outdoorMember.shape;
const frame = group({ section, sides, sectionFactor, utilisation, loads, criticalTemperature });
export type SteelFrame = z.output<typeof frame>;

const RATING: Text = {
  en: 'How long it stands once the fire reaches it: the least of its frame, its panels and their fixings.',
  fr: 'Sa tenue une fois le feu à son contact : la plus faible de l’ossature, des panneaux et des fixations.',
};

/** Refuses a high R rating, which rates only the frame: cladding on an R120 frame fails long before the frame does. */
const wallRating = described(
  z.preprocess((written, context) => {
    const message = {
      en: 'R only rates the frame; expected how long the whole wall stands, such as "REI 120", or 15 for cladding',
      fr: 'R ne classe que l’ossature ; attendu : la tenue de toute la paroi, par exemple « REI 120 », ou 15 pour un bardage',
    };
    return Number(/^\s*R\s*(\d+)/i.exec(String(written))?.[1]) > 30 ? refuse(context, message) : written;
  }, rating),
  ownInfoOf(rating),
);

const RESISTANCE = {
  rating: optional({ en: 'Fire rating', fr: 'Résistance au feu' }, rating, RATING),
  frame: optional({ en: 'Frame', fr: 'Ossature' }, frame, {
    en: 'Instead of `rating`: the bare steel that holds it up, heated in the flame.',
    fr: 'Au lieu de `rating` : l’acier nu qui le porte, échauffé dans la flamme.',
  }),
};

export const roof = group({
  height: required({ en: 'Height', fr: 'Hauteur' }, heightValue, {
    en: 'Above the base.',
    fr: 'Au-dessus de la base.',
  }),
  ...RESISTANCE,
  type: optional(
    { en: 'Type', fr: 'Type' },
    choice(namesOf(ROOFING_SHARES)),
    {
      en: 'What falls on the fire: light sheets, a steel deck, or a slab.',
      fr: 'Ce qui tombe sur le feu : plaques légères, bac acier ou dalle.',
    },
    DEFAULT_ROOF.type,
  ),
  vents: optional(
    { en: 'Vents', fr: 'Exutoires' },
    fraction(0),
    { en: 'Smoke vents, as a share of the floor.', fr: 'Les exutoires, en part de la surface.' },
    '2 %',
  ),
});

export const wall = group({
  sides: optional(
    { en: 'Sides', fr: 'Côtés' },
    list(side, { en: 'sides', fr: 'côtés' }, { min: 1, max: LIMITS.vertices }),
    { en: 'Of the footprint, from 1.', fr: 'De l’emprise, à partir de 1.' },
    { en: 'all that no other wall names', fr: 'tous ceux qu’aucune autre paroi ne cite' },
  ),
  height: optional(
    { en: 'Height', fr: 'Hauteur' },
    heightValue,
    { en: 'Above the base.', fr: 'Au-dessus de la base.' },
    { en: "the roof's", fr: 'celle de la toiture' },
  ),
  ...RESISTANCE,
  rating: optional({ en: 'Fire rating', fr: 'Résistance au feu' }, wallRating, RATING),
  doors: optional(
    { en: 'Doors', fr: 'Portes' },
    group({
      count: required({ en: 'Count', fr: 'Nombre' }, wholeNumber(1, 100), {
        en: 'On each side, evenly spaced.',
        fr: 'Sur chaque côté, à intervalles égaux.',
      }),
      width: optional(
        { en: 'Width', fr: 'Largeur' },
        length(0.1, 100),
        { en: 'Of one.', fr: 'De chacune.' },
        DEFAULT_DOOR.width,
      ),
      height: optional(
        { en: 'Height', fr: 'Hauteur' },
        heightValue,
        { en: 'From the floor.', fr: 'Depuis le sol.' },
        DEFAULT_DOOR.height,
      ),
    }),
    {
      en: 'Dock doors, open throughout. Leave out a door that is rated like its wall.',
      fr: 'Les portes de quai, ouvertes pendant tout le feu. Omettez une porte de même degré que son mur.',
    },
  ),
});
