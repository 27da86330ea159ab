import * as z from 'zod';
import {
  choice,
  described,
  group,
  id,
  list,
  namesOf,
  optional,
  quantity,
  reference,
  required,
  type ReferenceTarget,
} from '../../../core/schema/fields.ts';
import { heightAboveGround, point } from '../../../core/schema/geometry.ts';
import { factor, fraction, length, temperature, time, wholeNumber } from '../../../core/schema/quantities.ts';
import { HEAT_TRANSFER, PER_LENGTH, TIME } from '../../../core/schema/units.ts';
import type { Text } from '../../../core/text/language.ts';
import { CATEGORIES, PARTIAL_FACTORS } from '../../../physics/steel/actions.ts';
import { STEEL_EMISSIVITY } from '../../../physics/steel/steel.ts';
import { MATERIAL } from './materials.ts';

const outerSize = length(0.004, 5);
const wallThickness = length(0.0002, 0.3);
const height = required({ en: 'Height', fr: 'Hauteur' }, outerSize, {
  en: 'h, such as "200 mm".',
  fr: 'h, par exemple « 200 mm ».',
});
const width = required({ en: 'Width', fr: 'Largeur' }, outerSize, { en: 'b.', fr: 'b.' });
const tubeWall = optional(
  { en: 'Thickness', fr: 'Épaisseur' },
  wallThickness,
  { en: 'Of its wall, t.', fr: 'De sa paroi, t.' },
  'solid',
);

const section = described(
  z.discriminatedUnion('kind', [
    group({
      kind: required({ en: 'Kind', fr: 'Type' }, choice(['i']), {
        en: 'An I or H section.',
        fr: 'Un profilé en I ou en H.',
      }),
      height,
      width,
      web: required({ en: 'Web', fr: 'Âme' }, wallThickness, {
        en: 'Its thickness, tw.',
        fr: 'L’épaisseur de l’âme, tw.',
      }),
      flange: required({ en: 'Flange', fr: 'Semelle' }, wallThickness, {
        en: 'Its thickness, tf.',
        fr: 'L’épaisseur des semelles, tf.',
      }),
      rootRadius: optional(
        { en: 'Root radius', fr: 'Rayon du congé' },
        length(0, 0.1),
        { en: 'r.', fr: 'Le rayon du congé, r.' },
        0,
      ),
    }),
    group({
      kind: required({ en: 'Kind', fr: 'Type' }, choice(['box']), {
        en: 'A rectangular tube or bar.',
        fr: 'Un tube ou une barre rectangulaire.',
      }),
      height,
      width,
      thickness: tubeWall,
    }),
    group({
      kind: required({ en: 'Kind', fr: 'Type' }, choice(['round']), {
        en: 'A round tube or bar.',
        fr: 'Un tube ou une barre ronde.',
      }),
      diameter: required({ en: 'Diameter', fr: 'Diamètre' }, outerSize, {
        en: 'The outer one, d.',
        fr: 'Extérieur, d.',
      }),
      thickness: tubeWall,
    }),
    group({
      kind: required({ en: 'Kind', fr: 'Type' }, choice(['plate']), {
        en: 'A plate, or the wall of a tank.',
        fr: 'Une tôle, ou la paroi d’un bac.',
      }),
      thickness: required({ en: 'Thickness', fr: 'Épaisseur' }, wallThickness, { en: 't.', fr: 't.' }),
    }),
  ]),
  {
    expected: {
      en: 'a section of kind i, box, round or plate',
      fr: 'une section de type (kind) i, box, round ou plate',
    },
  },
);

const protection = group({
  thickness: optional(
    { en: 'Thickness', fr: 'Épaisseur' },
    length(0.0001, 0.5),
    { en: 'dp.', fr: 'dp.' },
    { en: 'the least that holds', fr: 'la plus faible qui suffise' },
  ),
  fitting: optional(
    { en: 'Fitting', fr: 'Pose' },
    choice(['contour', 'box']),
    {
      en: 'Whether it follows an I section or boxes it in.',
      fr: 'Selon qu’elle épouse un profilé en I ou l’encoffre.',
    },
    'contour',
  ),
  ...MATERIAL,
});

const category = required({ en: 'Category', fr: 'Catégorie' }, choice(namesOf(CATEGORIES)), {
  en: 'Of EN 1990: A dwellings, B offices, C assembly, D shops, E storage, F cars, G lorries, H roofs.',
  fr: 'De l’EN 1990 : A habitation, B bureaux, C réunion, D commerces, E stockage, F voitures, G camions, H toits.',
});
const effect = (min: number): z.ZodType<number> => factor(min, 1e12);

const loads = group({
  permanent: required({ en: 'Permanent', fr: 'Permanente' }, effect(0.000001), {
    en: 'Gk: a load, a force or a moment, in any unit that the others share.',
    fr: 'Gk : une charge, un effort ou un moment, dans l’unité commune aux autres valeurs.',
  }),
  variable: optional(
    { en: 'Variable', fr: 'Variables' },
    list(
      group({ category, value: required({ en: 'Value', fr: 'Valeur' }, effect(0), { en: 'Qk.', fr: 'Qk.' }) }),
      { en: 'actions', fr: 'actions' },
      { min: 0, max: 20 },
    ),
    { en: 'Each is tried as the leading one.', fr: 'Chacune est essayée comme action dominante.' },
  ),
  designRatio: optional(
    { en: 'Design ratio', fr: 'Taux de travail à froid' },
    fraction(0.01),
    { en: 'Ed / Rd in the normal design.', fr: 'Ed / Rd du dimensionnement à froid.' },
    1,
  ),
  resistance: optional({ en: 'Resistance', fr: 'Résistance' }, effect(0.000001), {
    en: 'Rfi,d,0, the resistance in fire before heating, instead of `designRatio`.',
    fr: 'Rfi,d,0, la résistance au feu avant échauffement, au lieu de `designRatio`.',
  }),
});

const psi = (symbol: string): z.ZodOptional<z.ZodType<number>> =>
  optional({ en: symbol, fr: symbol }, fraction(0), { en: `${symbol}.`, fr: `${symbol}.` }, "EN 1990's");

export const nationalChoices = group({
  leading: optional(
    { en: 'Leading', fr: 'Action dominante' },
    choice(['psi1', 'psi2']),
    { en: 'The factor on the leading action in fire.', fr: 'Le facteur de l’action dominante en cas d’incendie.' },
    'psi1',
  ),
  gammaG: optional({ en: 'γG', fr: 'γG' }, factor(1, 2), { en: 'γG.', fr: 'γG.' }, PARTIAL_FACTORS.gammaG),
  gammaQ: optional({ en: 'γQ', fr: 'γQ' }, factor(1, 2), { en: 'γQ.', fr: 'γQ.' }, PARTIAL_FACTORS.gammaQ),
  psi: optional(
    { en: 'ψ', fr: 'ψ' },
    list(
      group({ category, psi0: psi('ψ0'), psi1: psi('ψ1'), psi2: psi('ψ2') }),
      { en: 'rows', fr: 'lignes' },
      { min: 0, max: 20 },
    ),
    { en: 'Rows of the ψ table to change.', fr: 'Les lignes à modifier du tableau des ψ.' },
  ),
});

const CONVECTION: Text = { en: 'Its coefficient, αc.', fr: 'Son coefficient, αc.' };
const convection = quantity({ en: 'a coefficient', fr: 'un coefficient' }, HEAT_TRANSFER, { min: 1, max: 500 });

/** "R60" is 60 min. The minimum of 300 s refuses a bare 60 or 240, which would be read as seconds. */
const rating = described(
  z.preprocess(
    (written) => (typeof written === 'string' ? written.replace(/^\s*R\s*(\d+)\s*$/i, '$1 min') : written),
    time(300),
  ),
  {
    dimension: TIME,
    json: { type: ['number', 'string'], minimum: 300 },
    expected: {
      en: 'a time of 5 min to 48 h, such as "60 min" or "R60"; a bare number is in seconds',
      fr: 'une durée de 5 min à 48 h, par exemple « 60 min » ou « R60 » ; un nombre seul est en secondes',
    },
  },
);

const STEEL = {
  section: optional({ en: 'Section', fr: 'Section' }, section, { en: 'Its dimensions.', fr: 'Ses dimensions.' }),
  sides: optional(
    { en: 'Sides', fr: 'Côtés' },
    wholeNumber(1, 4),
    {
      en: 'How many are heated: 4, or 3 under a slab; 2 or 1 for a plate.',
      fr: 'Les faces chauffées : 4, ou 3 sous une dalle ; 2 ou 1 pour une tôle.',
    },
    { en: '4; for a plate 2, or 1 at a target', fr: '4 ; pour une tôle 2, ou 1 sur une cible' },
  ),
  sectionFactor: optional(
    { en: 'Section factor', fr: 'Facteur de massiveté' },
    quantity({ en: 'a section factor', fr: 'un facteur de massiveté' }, PER_LENGTH, { min: 1, max: 10_000 }),
    {
      en: 'Am/V, or Ap/V if protected, instead of `section`.',
      fr: 'Am/V, ou Ap/V s’il est protégé, au lieu de `section`.',
    },
  ),
  shadowFactor: optional(
    { en: 'Shadow factor', fr: 'Effet d’ombre' },
    fraction(0.1),
    { en: 'ksh, for bare steel.', fr: 'ksh, pour l’acier nu.' },
    { en: 'from the section, else 1', fr: 'd’après la section, sinon 1' },
  ),
  emissivity: optional(
    { en: 'Emissivity', fr: 'Émissivité' },
    fraction(0.01),
    { en: 'Of the steel.', fr: 'De l’acier.' },
    STEEL_EMISSIVITY,
  ),
  protection: optional({ en: 'Protection', fr: 'Protection' }, protection, {
    en: 'A board or a spray.',
    fr: 'Des plaques ou un produit projeté.',
  }),
  utilisation: optional({ en: 'Utilisation', fr: 'Taux d’utilisation' }, fraction(0.001), {
    en: 'μ0, which gives the critical temperature.',
    fr: 'μ0, qui donne la température critique.',
  }),
  loads: optional({ en: 'Loads', fr: 'Charges' }, loads, {
    en: 'To work out the utilisation.',
    fr: 'Pour calculer le taux d’utilisation.',
  }),
  criticalTemperature: optional({ en: 'Critical temperature', fr: 'Température critique' }, temperature(61, 1200), {
    en: 'Instead of `utilisation` or `loads`. State it for a member that may buckle.',
    fr: 'Au lieu de `utilisation` ou `loads`. À imposer pour un élément sujet à l’instabilité.',
  }),
  requiredTime: optional(
    { en: 'Required time', fr: 'Durée exigée' },
    rating,
    {
      en: 'How long it must hold, such as "60 min". If it does not, the exit status is 1.',
      fr: 'La durée de tenue exigée, par exemple « 60 min ». À défaut de tenue, le code de sortie est 1.',
    },
    { en: 'the whole duration', fr: 'toute la durée' },
  ),
};

const IN_ROOM = { en: 'the hottest place', fr: 'le point le plus chaud' };

export const A_ROOM: ReferenceTarget = {
  lists: ['rooms'],
  within: 'compartments',
  unknown: { en: 'unknown room', fr: 'local inconnu' },
};

export const member = group({
  id: required({ en: 'Name', fr: 'Nom' }, id, { en: 'Its name.', fr: 'Son nom.' }),
  ...STEEL,
  convection: optional({ en: 'Convection', fr: 'Convection' }, convection, CONVECTION, {
    en: '35; 25 for the ISO and external curves, 50 for hydrocarbons',
    fr: '35 ; 25 pour les courbes ISO et extérieure, 50 pour les hydrocarbures',
  }),
  room: optional(
    { en: 'Room', fr: 'Local' },
    reference(A_ROOM),
    { en: 'Where it stands.', fr: 'Le local où il se trouve.' },
    { en: 'that of the first fire', fr: 'celui du premier feu' },
  ),
  position: optional(
    { en: 'Position', fr: 'Position' },
    point,
    {
      en: 'Along the room’s length and width, for a localised fire.',
      fr: 'Selon la longueur et la largeur du local, pour un feu localisé.',
    },
    IN_ROOM,
  ),
  from: optional({ en: 'From', fr: 'De' }, point, {
    en: 'One end of a beam, instead of `position`.',
    fr: 'Une extrémité d’une poutre, au lieu de `position`.',
  }),
  to: optional({ en: 'To', fr: 'Vers' }, point, { en: 'Its other end.', fr: 'Son autre extrémité.' }),
  level: optional(
    { en: 'Level', fr: 'Cote' },
    heightAboveGround,
    { en: 'Above the floor.', fr: 'Au-dessus du plancher.' },
    { en: 'the ceiling', fr: 'le plafond' },
  ),
});
export type RoomMember = z.output<typeof member>;

export const outdoorMember = group({
  ...STEEL,
  convection: optional({ en: 'Convection', fr: 'Convection' }, convection, CONVECTION, 10),
  exposedShare: optional(
    { en: 'Exposed share', fr: 'Part exposée' },
    fraction(0.01),
    {
      en: 'The mean flux over its heated sides, as a share of the target’s.',
      fr: 'Le flux moyen sur ses faces chauffées, en part de celui de la cible.',
    },
    1,
  ),
  duration: optional(
    { en: 'Duration', fr: 'Durée' },
    time(1),
    { en: 'Of the exposure.', fr: 'De l’exposition.' },
    { en: 'that of the fires, else 2 h', fr: 'celle des feux, sinon 2 h' },
  ),
});
export type OutdoorMember = z.output<typeof outdoorMember>;
