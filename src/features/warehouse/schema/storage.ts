import * as z from 'zod';
import { LIMITS } from '../../../core/limits.ts';
import {
  choice,
  described,
  group,
  id,
  list,
  namesOf,
  numberedChoice,
  optional,
  reference,
  required,
} from '../../../core/schema/fields.ts';
import { area } from '../../../core/schema/geometry.ts';
import {
  fraction,
  length,
  mass,
  percentage,
  power,
  shares,
  time,
  volume,
  wholeNumber,
} from '../../../core/schema/quantities.ts';
import type { Text } from '../../../core/text/language.ts';
import { INERT_NAMES, inertHeatOf } from '../../../physics/fuels/inert.ts';
import { PROPERTIES } from '../../../site/schema/fuels.ts';
import { A_FUEL } from '../../../site/schema/references.ts';
import { DEFAULT_LAYOUT } from '../model/layout.ts';
import { DEFAULT_PALLET, TYPICAL_PALLETS } from '../model/pallets.ts';
import { heightValue, side } from './envelope.ts';

const palletSize = (label: Text, name: keyof typeof DEFAULT_PALLET): z.ZodOptional<z.ZodType<number>> =>
  optional(label, length(0.1, 20), { en: 'With its load.', fr: 'Charge comprise.' }, DEFAULT_PALLET[name]);

const pallet = required(
  { en: 'Pallet', fr: 'Palette' },
  group({
    type: optional({ en: 'Type', fr: 'Type' }, numberedChoice(namesOf(TYPICAL_PALLETS)), {
      en: 'A typical pallet, by its ICPE heading.',
      fr: 'Une palette type, par sa rubrique ICPE.',
    }),
    power: optional({ en: 'Power', fr: 'Puissance' }, power, {
      en: 'Instead of `type`: as measured.',
      fr: 'Au lieu de `type` : mesurée.',
    }),
    duration: optional({ en: 'Duration', fr: 'Durée' }, time(300), {
      en: 'At that power, such as "45 min".',
      fr: 'À cette puissance, par exemple « 45 min ».',
    }),
    composition: optional(
      { en: 'Composition', fr: 'Composition' },
      shares(
        group({
          material: required(
            { en: 'Material', fr: 'Matériau' },
            reference({ ...A_FUEL, isReserved: (name) => inertHeatOf(name) !== undefined }),
            {
              en: `A fuel, or an inert one: ${INERT_NAMES.join(', ')}.`,
              fr: `Un combustible, ou un inerte : ${INERT_NAMES.join(', ')}.`,
            },
          ),
          share: required({ en: 'Share', fr: 'Part' }, percentage, {
            en: 'Of the mass, in %.',
            fr: 'De la masse, en %.',
          }),
        }),
        { en: 'materials', fr: 'matériaux' },
        50,
      ),
      { en: 'Instead of `type`: what it is made of.', fr: 'Au lieu de `type` : ce qui la compose.' },
    ),
    mass: optional({ en: 'Mass', fr: 'Masse' }, mass, {
      en: 'Of one, for `composition`.',
      fr: 'De chacune, pour `composition`.',
    }),
    length: palletSize({ en: 'Length', fr: 'Longueur' }, 'length'),
    width: palletSize({ en: 'Width', fr: 'Largeur' }, 'width'),
    height: palletSize({ en: 'Height', fr: 'Hauteur' }, 'height'),
  }),
  { en: 'What is stored.', fr: 'Ce qui est stocké.' },
);

const setbackLength = length(0, 1000);
const PLACE = {
  id: optional({ en: 'Name', fr: 'Nom' }, id, { en: 'Its name.', fr: 'Son nom.' }),
  footprint: optional(
    { en: 'Footprint', fr: 'Emprise' },
    area,
    { en: 'Within the cell, on the plan.', fr: 'Dans la cellule, sur le plan.' },
    { en: 'the cell', fr: 'la cellule' },
  ),
  setback: optional(
    { en: 'Setback', fr: 'Retrait' },
    described(
      z.union([
        setbackLength,
        list(setbackLength, { en: 'lengths', fr: 'longueurs' }, { min: 1, max: LIMITS.vertices }),
      ]),
      {
        expected: { en: 'a length, or a list of one for each side', fr: 'une longueur, ou une liste d’une par côté' },
      },
    ),
    { en: 'Kept clear along the sides of the cell.', fr: 'Le retrait laissé libre le long des côtés de la cellule.' },
    0,
  ),
};
const HEAP = {
  ...PLACE,
  height: required({ en: 'Height', fr: 'Hauteur' }, heightValue, {
    en: 'Of the top of the stock.',
    fr: 'Du haut du stockage.',
  }),
};
const PALLETS = {
  ...HEAP,
  pallet,
  along: optional(
    { en: 'Along side', fr: 'Parallèle au côté' },
    side,
    { en: 'The side that its rows run along.', fr: 'Le côté que longent ses rangées.' },
    { en: 'the longest', fr: 'le plus long' },
  ),
  fill: optional(
    { en: 'Fill', fr: 'Remplissage' },
    fraction(0.01),
    { en: 'The share of its places that hold a pallet.', fr: 'La part des emplacements occupés.' },
    1,
  ),
};
const fuel = required({ en: 'Fuel', fr: 'Combustible' }, reference(A_FUEL), {
  en: 'One of `brasier fuels`, or of `fuels`.',
  fr: 'L’un de `brasier fuels`, ou de `fuels`.',
});
const ALL_OF_IT: Text = { en: 'Of all of it.', fr: 'Au total.' };

export const storage = described(
  z.discriminatedUnion('kind', [
    group({
      kind: required({ en: 'Kind', fr: 'Type' }, choice(['racks']), {
        en: 'Racks, spread from edge to edge of the area.',
        fr: 'Des racks, répartis d’un bord à l’autre de la zone.',
      }),
      ...PALLETS,
      count: optional(
        { en: 'Count', fr: 'Nombre' },
        wholeNumber(0, 500),
        { en: 'Of double racks.', fr: 'De racks doubles.' },
        { en: 'as many as fit', fr: 'autant qu’il en tient' },
      ),
      singles: optional(
        { en: 'Single racks', fr: 'Racks simples' },
        wholeNumber(0, 2),
        { en: 'Single racks, at the edges.', fr: 'Les racks simples, en rive.' },
        0,
      ),
      rackWidth: optional(
        { en: 'Rack width', fr: 'Largeur d’un rack' },
        length(0.3, 50),
        { en: 'Of a double rack.', fr: 'D’un rack double.' },
        DEFAULT_LAYOUT.rackWidth,
      ),
      aisle: optional(
        { en: 'Aisle', fr: 'Allée' },
        length(0, 100),
        { en: 'The narrowest allowed.', fr: 'La plus étroite admise.' },
        {
          en: `${DEFAULT_LAYOUT.rackAisle}; 0.5 with \`count\``,
          fr: `${DEFAULT_LAYOUT.rackAisle} ; 0.5 avec \`count\``,
        },
      ),
      levels: optional(
        { en: 'Levels', fr: 'Niveaux' },
        wholeNumber(1, 100),
        { en: 'Of pallets, the floor included.', fr: 'De palettes, sol compris.' },
        {
          en: `as many as fit, ${DEFAULT_LAYOUT.clearance} m apart`,
          fr: `autant qu’il en tient, à ${DEFAULT_LAYOUT.clearance} m d’écart`,
        },
      ),
    }),
    group({
      kind: required({ en: 'Kind', fr: 'Type' }, choice(['blocks']), {
        en: 'Stacked pallets: as many blocks as fit.',
        fr: 'Des palettes gerbées : autant d’îlots qu’il en tient.',
      }),
      ...PALLETS,
      blockLength: optional(
        { en: 'Block length', fr: 'Longueur d’un îlot' },
        length(0.5, 1000),
        { en: 'Along the rows.', fr: 'Dans le sens des rangées.' },
        { en: 'that of the area', fr: 'celle de la zone' },
      ),
      blockWidth: optional(
        { en: 'Block width', fr: 'Largeur d’un îlot' },
        length(0.5, 1000),
        { en: 'Across them.', fr: 'En travers.' },
        { en: 'that of the area', fr: 'celle de la zone' },
      ),
      aisle: optional(
        { en: 'Aisle', fr: 'Allée' },
        length(0, 100),
        { en: 'The narrowest allowed.', fr: 'La plus étroite admise.' },
        DEFAULT_LAYOUT.blockAisle,
      ),
    }),
    group({
      kind: required({ en: 'Kind', fr: 'Type' }, choice(['bulk']), {
        en: 'A heap, which burns at its fuel’s rate.',
        fr: 'Un tas, qui brûle au taux de son combustible.',
      }),
      ...HEAP,
      fuel,
      density: described(PROPERTIES.density, {
        help: { en: 'Of the heap, voids included.', fr: 'Du tas, vides compris.' },
      }),
      mass: optional({ en: 'Mass', fr: 'Masse' }, mass, ALL_OF_IT),
    }),
    group({
      kind: required({ en: 'Kind', fr: 'Type' }, choice(['liquid']), {
        en: 'A pool over the whole area.',
        fr: 'Une nappe sur toute la zone.',
      }),
      ...PLACE,
      fuel,
      mass: optional({ en: 'Mass', fr: 'Masse' }, mass, ALL_OF_IT),
      volume: optional({ en: 'Volume', fr: 'Volume' }, volume, { en: 'Instead of `mass`.', fr: 'Au lieu de `mass`.' }),
    }),
  ]),
  {
    expected: {
      en: 'a storage of kind racks, blocks, bulk or liquid',
      fr: 'un stockage de type (kind) racks, blocks, bulk ou liquid',
    },
  },
);
