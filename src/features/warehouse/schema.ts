import * as z from 'zod';
import { LIMITS } from '../../core/limits.ts';
import {
  choice,
  described,
  group,
  id,
  list,
  namesOf,
  numberedChoice,
  optional,
  ownInfoOf,
  quantity,
  reference,
  refuse,
  required,
} from '../../core/schema/fields.ts';
import { area, point } from '../../core/schema/geometry.ts';
import {
  factor,
  fraction,
  length,
  mass,
  percentage,
  power,
  shares,
  time,
  volume,
  wholeNumber,
} from '../../core/schema/quantities.ts';
import { FLUX, MINUTES, SPREAD_SPEED } from '../../core/schema/units.ts';
import type { Text } from '../../core/text/language.ts';
import { INERT_NAMES, inertHeatOf } from '../../physics/fuels/inert.ts';
import { PROPERTIES } from '../../site/schema/fuels.ts';
import { A_FUEL } from '../../site/schema/references.ts';
import { FIRE_KEYS } from '../assessment/index.ts';
import { outdoorMember } from '../members/index.ts';
import {
  ASSUMPTIONS,
  DEFAULT_RESOLUTION,
  DEFAULT_ROOF,
  ROOFING_SHARES,
  type AssumptionName,
} from './model/assumptions.ts';
import { DEFAULT_LAYOUT } from './model/layout.ts';
import { DEFAULT_PALLET, TYPICAL_PALLETS } from './model/pallets.ts';
import { DEFAULT_DOOR } from './model/walls.ts';

const side = wholeNumber(1, LIMITS.vertices);
const heightValue = length(0.1, 100);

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

const roof = group({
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

const wall = group({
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

const storage = described(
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

const speed = (min: number): z.ZodType<number> =>
  quantity({ en: 'a speed', fr: 'une vitesse' }, SPREAD_SPEED, { min, max: 100 });
const flux = (min: number, max: number): z.ZodType<number> =>
  quantity({ en: 'a flux', fr: 'un flux' }, FLUX, { min, max });
const assumptionKey = (
  label: Text,
  name: AssumptionName,
  value: z.ZodType<number>,
  help: Text,
): z.ZodOptional<z.ZodType<number>> => optional(label, value, help, ASSUMPTIONS[name].value);

const assumptions = group({
  spreadSpeed: assumptionKey({ en: 'Spread speed', fr: 'Vitesse de propagation' }, 'spreadSpeed', speed(0.003), {
    en: 'Of the front, along and across the stock.',
    fr: 'Du front, en long et en travers du stockage.',
  }),
  climbSpeed: assumptionKey({ en: 'Climb speed', fr: 'Vitesse de montée' }, 'climbSpeed', speed(0.003), {
    en: 'Up the stock.',
    fr: 'Vers le haut du stockage.',
  }),
  powerFactor: assumptionKey({ en: 'Power factor', fr: 'Facteur de puissance' }, 'powerFactor', factor(0.1, 10), {
    en: 'On the power of the goods, for the same load.',
    fr: 'Sur la puissance des produits, à charge égale.',
  }),
  powerDensity: assumptionKey({ en: 'Power density', fr: 'Puissance surfacique' }, 'powerDensity', flux(100, 100_000), {
    en: 'The most that the air feeds in the open, for each m² of the stock’s top and sides.',
    fr: 'Le maximum que l’air alimente à ciel ouvert, par m² de dessus et de côtés du stockage.',
  }),
  airPower: assumptionKey({ en: 'Air power', fr: 'Puissance permise par l’air' }, 'airPower', factor(100, 100_000), {
    en: 'The most under the roof, in kW for each unit of A √h.',
    fr: 'Le maximum sous la toiture, en kW par unité de A √h.',
  }),
  roofingShare: optional(
    { en: 'Roofing share', fr: 'Effet de la couverture' },
    fraction(0.1),
    {
      en: 'The pace under the fallen roof, over that in the open.',
      fr: 'L’allure sous la toiture tombée, rapportée à celle à l’air libre.',
    },
    Object.entries(ROOFING_SHARES)
      .map(([type, share]) => `${type} ${share}`)
      .join(', '),
  ),
  flameCap: assumptionKey({ en: 'Flame cap', fr: 'Plafond de la flamme' }, 'flameCap', factor(1, 100), {
    en: 'The flame is at most this many times as tall as the stock.',
    fr: 'La flamme vaut au plus ce multiple de la hauteur du stockage.',
  }),
  radiativeFraction: assumptionKey(
    { en: 'Radiative fraction', fr: 'Fraction radiative' },
    'radiativeFraction',
    fraction(0.01),
    {
      en: 'The most that is radiated, of the power.',
      fr: 'La part maximale de la puissance qui est rayonnée.',
    },
  ),
  luminousPower: assumptionKey({ en: 'Luminous power', fr: 'Émission lumineuse' }, 'luminousPower', flux(20, 2000), {
    en: 'The most that a flame clear of smoke emits.',
    fr: 'L’émission maximale d’une flamme sans fumée.',
  }),
  smokeCover: assumptionKey({ en: 'Smoke cover', fr: 'Part masquée par les fumées' }, 'smokeCover', fraction(0), {
    en: 'The share of the flame that smoke hides.',
    fr: 'La part de la flamme masquée par les fumées.',
  }),
  timeStep: optional(
    { en: 'Time step', fr: 'Pas de temps' },
    time(5, 300),
    { en: 'Of the calculation.', fr: 'Du calcul.' },
    DEFAULT_RESOLUTION.timeStep,
  ),
  parcelSize: optional(
    { en: 'Parcel size', fr: 'Maille du stock' },
    length(0.25, 10),
    { en: 'Of the bits into which the stock is cut.', fr: 'Des mailles du stockage.' },
    {
      en: `${DEFAULT_RESOLUTION.parcelSize}; less in a small cell, more in a vast one`,
      fr: `${DEFAULT_RESOLUTION.parcelSize} ; moins dans une petite cellule, plus dans une vaste`,
    },
  ),
});

const CELL = {
  footprint: required({ en: 'Footprint', fr: 'Emprise' }, area, {
    en: 'A rectangle or a polygon, along its walls.',
    fr: 'Un rectangle ou un polygone, au nu de ses murs.',
  }),
  roof: optional({ en: 'Roof', fr: 'Toiture' }, roof, {
    en: 'Without it, the stock is in the open.',
    fr: 'Sans elle, le stockage est à l’air libre.',
  }),
  walls: optional(
    { en: 'Walls', fr: 'Parois' },
    list(wall, { en: 'walls', fr: 'murs' }, { min: 0, max: LIMITS.vertices }),
    {
      en: 'A side without one is open.',
      fr: 'Un côté sans mur est ouvert.',
    },
  ),
  storage: required(
    { en: 'Storage', fr: 'Stockage' },
    list(storage, { en: 'storages', fr: 'stockages' }, { min: 1, max: 100 }),
    {
      en: 'Its areas of stock.',
      fr: 'Ses zones de stockage.',
    },
  ),
  ignition: optional(
    { en: 'Ignition', fr: 'Inflammation' },
    point,
    { en: 'Where its fire starts.', fr: 'Le point de départ de son feu.' },
    { en: 'the worst of the middle and the corners of the stock', fr: 'le pire du centre et des coins du stock' },
  ),
  assumptions: optional({ en: 'Assumptions', fr: 'Hypothèses' }, assumptions, {
    en: 'The constants of the model.',
    fr: 'Les constantes du modèle.',
  }),
};

export const warehouseSchema = group({
  kind: required({ en: 'Kind', fr: 'Type' }, choice(['warehouse']), {
    en: 'One cell of a warehouse, or a store in the open, whose fire is followed over time.',
    fr: 'Une cellule d’entrepôt, ou un stockage à l’air libre, dont le feu est suivi dans le temps.',
  }),
  ...FIRE_KEYS,
  ...CELL,
});

export type WarehouseFire = z.output<typeof warehouseSchema>;
