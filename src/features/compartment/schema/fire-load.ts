import type * as z from 'zod';
import { LIMITS } from '../../../core/limits.ts';
import { choice, group, id, list, nameOr, namesOf, optional, quantity, required } from '../../../core/schema/fields.ts';
import { factor, fraction, time } from '../../../core/schema/quantities.ts';
import { FIRE_LOAD, FRACTION, MASS } from '../../../core/schema/units.ts';
import { AREA_READINGS, DANGERS } from '../../../physics/fire-load/factors.ts';
import { COMBUSTION_FACTOR, ROUTES } from '../../../physics/fire-load/fire-load.ts';
import { COMBUSTIBLES } from '../../../physics/fire-load/inventory.ts';
import { MEASURES } from '../../../physics/fire-load/measures.ts';
import { DEFAULT_FRACTILE, OCCUPANCIES } from '../../../physics/fire-load/occupancies.ts';
import {
  ACTIVITIES,
  BRIGADES,
  DEFAULT_LIFE,
  EVACUATIONS,
  TARGET_PROBABILITY,
} from '../../../physics/fire-load/reliability.ts';
import { PROPERTIES } from '../../../site/schema/fuels.ts';

const load = quantity({ en: 'a fire load', fr: 'une charge calorifique' }, FIRE_LOAD, { min: 0.1, max: 200_000 });
const probability = (min: number, max = 1): z.ZodType<number> =>
  quantity({ en: 'a probability', fr: 'une probabilité' }, FRACTION, { min, max });

const item = group({
  id: optional({ en: 'Name', fr: 'Nom' }, id, { en: 'What it is.', fr: 'Sa désignation.' }),
  material: optional({ en: 'Material', fr: 'Matériau' }, choice(namesOf(COMBUSTIBLES)), {
    en: 'Gives the heat of combustion.',
    fr: 'Donne le pouvoir calorifique.',
  }),
  mass: required(
    { en: 'Mass', fr: 'Masse' },
    quantity({ en: 'a mass', fr: 'une masse' }, MASS, { min: 0.001, max: 1e9 }),
    { en: 'M.', fr: 'M.' },
  ),
  heatOfCombustion: PROPERTIES.heatOfCombustion,
  combustionFactor: optional(
    { en: 'Combustion factor', fr: 'Coefficient de combustion' },
    fraction(0),
    { en: 'm.', fr: 'm.' },
    { en: "the fire load's", fr: 'celui de la charge calorifique' },
  ),
  protectionFactor: optional(
    { en: 'Protection factor', fr: 'Facteur de protection' },
    fraction(0),
    {
      en: 'ψ: under 1 for a load that is shielded from the fire.',
      fr: 'ψ : inférieur à 1 pour une charge protégée du feu.',
    },
    1,
  ),
});

const reliability = group({
  activity: optional(
    { en: 'Activity', fr: 'Activité' },
    choice(namesOf(ACTIVITIES)),
    { en: 'Gives p1, the top of its range.', fr: 'Donne p1, le haut de sa fourchette.' },
    { en: 'the occupancy, if it is one of these', fr: 'l’occupation, si elle en fait partie' },
  ),
  brigade: optional(
    { en: 'Brigade', fr: 'Pompiers' },
    group({
      kind: required({ en: 'Kind', fr: 'Type' }, choice(namesOf(BRIGADES)), {
        en: 'Of the firemen.',
        fr: 'Des pompiers.',
      }),
      delay: required({ en: 'Delay', fr: 'Délai' }, time(60), {
        en: 'From the alarm until they act.',
        fr: 'De l’alarme à leur intervention.',
      }),
    }),
    { en: 'Gives p2.', fr: 'Donne p2.' },
  ),
  p1: optional({ en: 'p1', fr: 'p1' }, probability(1e-9, 0.001), {
    en: 'Severe fires a m² and a year, despite occupants and the public brigade.',
    fr: 'Feux sévères par m² et par an, malgré les occupants et les secours publics.',
  }),
  p2: optional(
    { en: 'p2', fr: 'p2' },
    probability(0.001),
    { en: 'The factor for the brigade.', fr: 'Le facteur lié aux secours.' },
    { en: 'from `brigade`, else 1', fr: 'd’après `brigade`, sinon 1' },
  ),
  p3: optional(
    { en: 'p3', fr: 'p3' },
    probability(0.001),
    { en: 'For detection and alarm.', fr: 'Pour la détection et l’alarme.' },
    { en: 'from the measures', fr: 'd’après les mesures' },
  ),
  p4: optional(
    { en: 'p4', fr: 'p4' },
    probability(0.001),
    { en: 'That sprinklers fail.', fr: 'La probabilité d’échec des sprinklers.' },
    { en: 'from the measures', fr: 'd’après les mesures' },
  ),
  target: optional(
    { en: 'Target', fr: 'Objectif' },
    nameOr(namesOf(EVACUATIONS), probability(1e-9, 0.5)),
    {
      en: 'Of collapse over the building’s life, or by the ease of evacuation.',
      fr: 'De ruine sur la vie du bâtiment, ou selon la facilité d’évacuation.',
    },
    TARGET_PROBABILITY,
  ),
  life: optional(
    { en: 'Life', fr: 'Durée de vie' },
    factor(1, 500),
    { en: 'Of the building, in years.', fr: 'Du bâtiment, en années.' },
    DEFAULT_LIFE,
  ),
});

export const fireLoad = group({
  design: optional({ en: 'Design', fr: 'Valeur de calcul' }, load, {
    en: 'qf,d for a m² of floor, with all factors in it.',
    fr: 'qf,d par m² de plancher, tous facteurs compris.',
  }),
  characteristic: optional({ en: 'Characteristic', fr: 'Valeur caractéristique' }, load, {
    en: 'qf,k, before m and δ.',
    fr: 'qf,k, avant m et δ.',
  }),
  inventory: optional(
    { en: 'Inventory', fr: 'Inventaire' },
    list(item, { en: 'items', fr: 'articles' }, { min: 1, max: LIMITS.items }),
    {
      en: 'What the room holds.',
      fr: 'Le contenu du local.',
    },
  ),
  occupancy: optional({ en: 'Occupancy', fr: 'Occupation' }, choice(namesOf(OCCUPANCIES)), {
    en: 'Gives the load, unless one of the above does, and the usual growth.',
    fr: 'Donne la charge, à défaut des clés ci-dessus, et la croissance usuelle.',
  }),
  fractile: optional(
    { en: 'Fractile', fr: 'Fractile' },
    probability(0.01, 0.9999),
    { en: 'Of the occupancy’s load.', fr: 'De la charge de l’occupation.' },
    DEFAULT_FRACTILE,
  ),
  combustionFactor: optional(
    { en: 'Combustion factor', fr: 'Coefficient de combustion' },
    fraction(0.01),
    { en: 'm, counted once.', fr: 'm, compté une seule fois.' },
    COMBUSTION_FACTOR,
  ),
  measures: optional(
    { en: 'Measures', fr: 'Mesures actives' },
    list(choice(namesOf(MEASURES)), { en: 'measures', fr: 'mesures' }, { min: 0, max: 12 }),
    {
      en: 'The active measures in place, and the normal ones that lack.',
      fr: 'Les mesures actives en place, et les mesures normales qui manquent.',
    },
  ),
  route: optional(
    { en: 'Route', fr: 'Approche' },
    choice(ROUTES),
    {
      en: 'Which gives the design load; the report shows both.',
      fr: 'Celle qui donne la charge de calcul ; le rapport montre les deux.',
    },
    'factors',
  ),
  areaFactor: optional(
    { en: 'Area factor', fr: 'Facteur de surface' },
    nameOr(AREA_READINGS, factor(0.5, 5)),
    {
      en: 'δq1: that of the next larger area in the table, or straight in ln A between rows.',
      fr: 'δq1 : celui de la surface supérieure du tableau, ou linéaire en ln A entre deux lignes.',
    },
    'next-row',
  ),
  danger: optional(
    { en: 'Danger', fr: 'Danger d’activation' },
    nameOr(namesOf(DANGERS), factor(0.5, 5)),
    {
      en: 'δq2: from a museum, through an office, an engine works and a paint shop, to a fireworks factory.',
      fr: 'δq2 : musée, bureau, usine de moteurs, atelier de peinture, fabrique d’artifices.',
    },
    'normal',
  ),
  reliability: optional({ en: 'Reliability', fr: 'Fiabilité' }, reliability, {
    en: 'For the reliability route.',
    fr: 'Pour l’approche fiabiliste.',
  }),
});
