import type * as z from 'zod';
import { LIMITS } from '../../../core/limits.ts';
import {
  choice,
  described,
  flag,
  group,
  id,
  list,
  nameOr,
  namesOf,
  numberedChoice,
  optional,
  quantity,
  reference,
  required,
  type ReferenceTarget,
} from '../../../core/schema/fields.ts';
import { footprint, height, level, line, point } from '../../../core/schema/geometry.ts';
import { factor, flux, time, wholeNumber } from '../../../core/schema/quantities.ts';
import { SPEED } from '../../../core/schema/units.ts';
import { DEFAULTS } from '../../../site/model/defaults.ts';
import { receiverModel } from '../../../site/schema/conditions.ts';
import { A_SCENARIO } from '../../../site/schema/references.ts';
import { outdoorMember } from '../../members/index.ts';
import { ABSENCES, EXEMPTIONS } from '../model/absences.ts';
import { DEFAULT_ESCAPE } from '../model/dose.ts';
import { PROBABILITY_CLASSES } from '../model/gravity.ts';
import { DEFAULT_HOUSING, DEFAULT_LAND, HOUSING, LANDS, SURROUNDING_KINDS } from '../model/occupants.ts';
import { RULE_SETS } from '../model/orders/rule-sets.ts';
import { REGIMES } from '../model/orders/rule.ts';
import { surroundingInstallation } from './installations.ts';

export const OFF_SITE = 'off-site';
const NAME = required({ en: 'Name', fr: 'Nom' }, id, {
  en: 'Its name, unique in the list.',
  fr: 'Son nom, unique dans la liste.',
});
const dominoThreshold = optional(
  { en: 'Threshold', fr: 'Seuil' },
  flux,
  { en: 'Of its domino effect.', fr: 'De son effet domino.' },
  DEFAULTS.domino,
);

const cooled = optional(
  { en: 'Cooled', fr: 'Refroidi' },
  flag,
  {
    en: 'For a tank or steel containers under the rules of 4331 and 4734: within 15 min.',
    fr: 'Pour un réservoir ou des récipients en acier, selon les règles 4331 et 4734 : refroidi sous 15 min.',
  },
  'false',
);

const housing = optional(
  { en: 'Housing', fr: 'Type d’habitat' },
  choice(namesOf(HOUSING)),
  {
    en: 'For land for housing: 40, 100, 600 or 1 000 people a hectare.',
    fr: 'Pour une zone d’habitation : 40, 100, 600 ou 1 000 personnes par hectare.',
  },
  DEFAULT_HOUSING,
);

const inaccessible = optional(
  { en: 'Inaccessible', fr: 'Inaccessible' },
  flag,
  {
    en: 'Access to the land is shown to be impossible or barred, so it may count for less than one person.',
    fr: 'L’accès au terrain est démontré impossible ou interdit : il peut compter pour moins d’une personne.',
  },
  'false',
);

export const surrounding = group({
  id: NAME,
  kind: required({ en: 'Kind', fr: 'Type' }, choice(namesOf(SURROUNDING_KINDS)), {
    en: 'Which rules protect it, and how its people are counted. The last six belong to the site.',
    fr: 'Ce qui fixe les règles qui le protègent et le comptage de ses occupants. Les six derniers sont ceux du site.',
  }),
  footprint: optional({ en: 'Footprint', fr: 'Emprise' }, footprint, {
    en: 'An area or a line. It shields nothing.',
    fr: 'Une surface ou une ligne. Il ne fait pas écran.',
  }),
  position: optional({ en: 'Position', fr: 'Position' }, point, {
    en: 'Instead of `footprint`.',
    fr: 'Au lieu de `footprint`.',
  }),
  height: optional(
    { en: 'Height', fr: 'Hauteur' },
    height,
    { en: 'The flux is sought from its base up to it.', fr: 'Le flux est cherché de sa base à cette hauteur.' },
    { en: 'that of the receivers alone', fr: 'celle des récepteurs seulement' },
  ),
  base: optional(
    { en: 'Base', fr: 'Base' },
    level,
    { en: 'The level z of its foot.', fr: 'La cote z de son pied.' },
    { en: 'the lowest ground under it', fr: 'le point bas du terrain' },
  ),
  model: optional(
    { en: 'Model', fr: 'Modèle' },
    receiverModel,
    { en: 'Which surfaces take the flux.', fr: 'Les surfaces qui reçoivent le flux.' },
    {
      en: "the receiver's; with a height, `worst` where that is more",
      fr: 'celui du récepteur ; avec une hauteur, `worst` s’il donne plus',
    },
  ),
  people: optional({ en: 'People', fr: 'Personnes' }, factor(0, 1e6), {
    en: 'All are counted once a zone touches it.',
    fr: 'Tous sont comptés dès qu’une zone l’atteint.',
  }),
  dwellings: optional(
    { en: 'Dwellings', fr: 'Logements' },
    wholeNumber(1, 100_000),
    { en: 'Instead of `people`, in a dwelling.', fr: 'Au lieu de `people`, pour une habitation.' },
    1,
  ),
  traffic: optional({ en: 'Traffic', fr: 'Trafic' }, factor(0, 1e7), {
    en: 'Vehicles, trains, barges or walkers a day, along a line.',
    fr: 'Véhicules, trains, péniches ou promeneurs par jour, le long d’une ligne.',
  }),
  density: optional(
    { en: 'Density', fr: 'Densité' },
    factor(0, 100_000),
    { en: 'People for each hectare of an area.', fr: 'Personnes par hectare d’une surface.' },
    { en: 'by its kind, for land', fr: 'selon son type, pour un terrain' },
  ),
  housing,
  capacity: optional({ en: 'Capacity', fr: 'Capacité d’accueil' }, factor(0, 1e6), {
    en: 'Of frequented land. All are counted once a zone touches it, and at least 10 a hectare.',
    fr: 'D’un terrain fréquenté. Tous sont comptés dès qu’une zone l’atteint, et au moins 10 par hectare.',
  }),
  jammedLanes: optional({ en: 'Jammed lanes', fr: 'Voies embouteillées' }, wholeNumber(1, 20), {
    en: 'Instead of `traffic`, for a road that jams: 300 people for each km of each lane.',
    fr: 'Au lieu de `traffic`, pour une route sujette aux bouchons : 300 personnes par km et par voie.',
  }),
  inaccessible,
  exempt: optional({ en: 'Exempt', fr: 'Exclusion' }, choice(namesOf(EXEMPTIONS)), {
    en: 'Why the rules on third parties leave it out, where their order allows that. Its people still count.',
    fr: 'Ce qui l’exclut des règles sur les tiers, si leur arrêté le permet. Ses occupants restent comptés.',
  }),
  threshold: dominoThreshold,
  cooled,
  installation: surroundingInstallation,
});
export type Surrounding = z.output<typeof surrounding>;

/** A name refers to every item that has it, in any of these lists. */
export const A_PLACE: ReferenceTarget = {
  lists: ['surroundings', 'targets', 'screens', 'fires'],
  words: [OFF_SITE],
  unknown: { en: 'unknown name', fr: 'nom inconnu' },
};

export const requirement = group({
  id: optional({ en: 'Name', fr: 'Nom' }, id, { en: 'Its name.', fr: 'Son nom.' }),
  under: optional({ en: 'Flux under', fr: 'Flux inférieur à' }, flux, {
    en: 'The flux must stay under this.',
    fr: 'Le flux doit rester inférieur à cette valeur.',
  }),
  at: optional({ en: 'Where', fr: 'Lieu' }, reference(A_PLACE), {
    en: `\`${OFF_SITE}\`, or the id of a surrounding, a target, a screen or another fire.`,
    fr: `\`${OFF_SITE}\`, ou l’identifiant d’un enjeu, d’une cible, d’un écran ou d’un autre foyer.`,
  }),
  rules: optional({ en: 'ICPE rules', fr: 'Règles ICPE' }, numberedChoice(namesOf(RULE_SETS)), {
    en: 'Instead of `under`: the rules of an ICPE heading. `waste-sorting` is 2711, 2714 and 2716.',
    fr: 'Au lieu de `under` : les règles d’une rubrique ICPE. `waste-sorting` vaut pour 2711, 2714 et 2716.',
  }),
  regime: optional(
    { en: 'Regime', fr: 'Régime' },
    choice(REGIMES),
    { en: 'For `rules`.', fr: 'Pour `rules`.' },
    REGIMES[0],
  ),
  existing: optional(
    { en: 'Existing site', fr: 'Site existant' },
    flag,
    {
      en: 'For the rules of 1510: the site’s file dates from before 2021, so annex VIII applies.',
      fr: 'Pour les règles 1510 : le dossier du site est antérieur à 2021, et l’annexe VIII s’applique.',
    },
    'false',
  ),
  together: optional(
    { en: 'Fires at once', fr: 'Feux simultanés' },
    choice(['any', 'listed']),
    {
      en: 'For `rules` that do not take each fire alone: which fires may burn at once. With `listed`, only those of a scenario.',
      fr: 'Pour les `rules` qui ne prennent pas chaque feu isolément : les foyers qui peuvent brûler ensemble. Avec `listed`, seuls ceux d’un scénario.',
    },
    'any',
  ),
  scenarios: optional(
    { en: 'Scenarios', fr: 'Scénarios' },
    list(reference(A_SCENARIO), { en: 'ids', fr: 'identifiants' }, { min: 1, max: LIMITS.scenarios }),
    {
      en: 'Those in which it must hold, with what they set off. `rules` also judge each fire that they cover, whatever is listed here.',
      fr: 'Ceux où elle doit être tenue, effets domino compris. Les `rules` jugent en outre chaque foyer qu’elles visent, quelle que soit cette liste.',
    },
    { en: 'all', fr: 'tous' },
  ),
});
export type Requirement = z.output<typeof requirement>;

export const declaration = group({
  absent: required(
    { en: 'Declared absent', fr: 'Déclarés absents' },
    list(choice(namesOf(ABSENCES)), { en: 'kinds', fr: 'types' }, { min: 1, max: namesOf(ABSENCES).length }),
    {
      en: 'What is neither on the site nor within reach of its fires.',
      fr: 'Ce qui n’existe ni sur le site, ni à portée de ses feux.',
    },
  ),
});

export const gravity = group({
  land: optional(
    { en: 'Land', fr: 'Terrain alentour' },
    choice(LANDS),
    {
      en: 'What the land off site is, where no surrounding says.',
      fr: 'La nature du terrain hors site, là où aucun enjeu ne la précise.',
    },
    DEFAULT_LAND,
  ),
  housing,
  inaccessible,
  existing: optional(
    { en: 'Existing site', fr: 'Site existant' },
    flag,
    {
      en: 'Whether the grid is that of an existing site, which is milder in one cell.',
      fr: 'Si la grille est celle d’un site existant, moins sévère dans une case.',
    },
    'false',
  ),
});

export const probability = nameOr(
  PROBABILITY_CLASSES.toReversed(),
  described(factor(1e-12, 1), {
    expected: { en: 'a frequency for each year, up to 1', fr: 'une fréquence annuelle, de 1 au plus' },
  }),
);

export const escape = group({
  id: NAME,
  path: required({ en: 'Path', fr: 'Chemin' }, line, {
    en: 'From where someone stands, to safety.',
    fr: 'Du point où se tient la personne jusqu’à l’abri.',
  }),
  speed: optional(
    { en: 'Speed', fr: 'Vitesse' },
    quantity({ en: 'a speed', fr: 'une vitesse' }, SPEED, { min: 0.1, max: 50 }),
    { en: 'Along it.', fr: 'Sur ce trajet.' },
    DEFAULT_ESCAPE.speed,
  ),
  delay: optional(
    { en: 'Delay', fr: 'Délai' },
    time(0, 3600),
    { en: 'Before they move.', fr: 'Avant de partir.' },
    DEFAULT_ESCAPE.delay,
  ),
});

export const susceptibility = optional(
  { en: 'Domino effect', fr: 'Effet domino' },
  group({
    threshold: dominoThreshold,
    height: optional(
      { en: 'Height', fr: 'Hauteur' },
      height,
      { en: 'Up to which it takes the flux.', fr: 'Jusqu’où il reçoit le flux.' },
      { en: 'that of its shell, roof or stock', fr: 'celle de sa robe, de sa toiture ou de son stock' },
    ),
    cooled,
    member: optional({ en: 'Steel member', fr: 'Élément en acier' }, outdoorMember, {
      en: 'Instead of `threshold`: it catches fire when this steel reaches its critical temperature.',
      fr: 'Au lieu de `threshold` : il prend feu quand cet acier atteint sa température critique.',
    }),
  }),
  { en: 'What it takes for another fire to set it off.', fr: 'Ce qu’il faut pour qu’un autre foyer le déclenche.' },
);
