import * as z from 'zod';
import { listOf } from '../../text/language.ts';
import { choice, described, group, id, optional, quantity, required } from './fields.ts';
import { footprint, height, level } from './geometry.ts';
import { FLUX } from './units.ts';

/** What fires and screens share. */
export const SEAT = {
  id: required(id, { en: 'Its name, unique in the list.', fr: 'Son nom, unique dans la liste.' }),
  footprint: required(footprint, { en: 'What it covers on the plan.', fr: 'Son emprise sur le plan.' }),
  base: optional(level, { en: 'The level z of its foot.', fr: 'La cote z de son pied.' }, 'the lowest ground under it'),
};

const flame = group({
  ...SEAT,
  kind: required(choice(['flame']), { en: 'A flame as stated.', fr: 'Une flamme imposée.' }),
  flameHeight: required(height, { en: 'Above the base.', fr: 'Au-dessus de la base.' }),
  emissivePower: required(
    quantity({ en: 'an emissive power', fr: 'un pouvoir émissif' }, FLUX, { min: 0.001, max: 2000 }),
    {
      en: 'Of the sides and the top.',
      fr: 'Des côtés et du dessus.',
    },
  ),
});

const KINDS = [flame] as const;
const kindNames = listOf(
  KINDS.flatMap(({ shape }) => shape.kind.options),
  'or',
);

export const fire = described(z.discriminatedUnion('kind', KINDS), {
  expected: { en: `a fire of kind ${kindNames.en}`, fr: `un feu de type (kind) ${kindNames.fr}` },
});
export type Fire = z.output<typeof fire>;
