import type * as z from 'zod';
import { USUAL_ESCAPE } from '../model/dose.ts';
import { PROBABILITY_CLASSES } from '../model/gravity.ts';
import { DEFAULT_HOUSING, HOUSING, LANDS, SURROUNDING_KINDS, USUAL_LAND } from '../model/occupants.ts';
import { REGIMES } from '../model/orders/rule.ts';
import { ABSENCES, EXEMPTIONS } from '../../../site/roles.ts';
import { RULE_SETS } from '../model/orders/rule-sets.ts';
import { DEFAULTS } from '../../../site/model/defaults.ts';
import { LIMITS } from '../../../core/limits.ts';
import { receiverModel } from '../../../site/schema/conditions.ts';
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
  required,
} from '../../../core/schema/fields.ts';
import { footprint, height, level, line, point } from '../../../core/schema/geometry.ts';
import { surroundingInstallation } from './installations.ts';
import { outdoorMember } from '../../members/schema/members.ts';
import { factor, length, time, wholeNumber } from '../../../core/schema/quantities.ts';
import { FLUX, SPEED } from '../../../core/schema/units.ts';

export const OFF_SITE = 'off-site';
export const flux = quantity({ en: 'a flux', fr: 'un flux' }, FLUX, { min: 0.001, max: 2000 });
const NAME = required(id, { en: 'Its name, unique in the list.', fr: 'Son nom, unique dans la liste.' });
const ownThreshold = optional(flux, { en: 'Of its domino effect.', fr: 'De son effet domino.' }, DEFAULTS.domino);

const cooled = optional(
  flag,
  {
    en: 'For a tank or steel containers under the rules of 4331 and 4734: within 15 min.',
    fr: 'Pour un réservoir ou des récipients en acier, selon les règles 4331 et 4734 : refroidi sous 15 min.',
  },
  'false',
);

const housing = optional(
  choice(namesOf(HOUSING)),
  {
    en: 'For land for housing: 40, 100, 600 or 1 000 people a hectare.',
    fr: 'Pour une zone d’habitation : 40, 100, 600 ou 1 000 personnes par hectare.',
  },
  DEFAULT_HOUSING,
);

const inaccessible = optional(
  flag,
  {
    en: 'Access to the land is shown to be impossible or barred, so it may count for less than one person.',
    fr: 'L’accès au terrain est démontré impossible ou interdit : il peut compter pour moins d’une personne.',
  },
  'false',
);

export const surrounding = group({
  id: NAME,
  kind: required(choice(namesOf(SURROUNDING_KINDS)), {
    en: 'Which rules protect it, and how its people are counted. The last six belong to the site.',
    fr: 'Ce qui fixe les règles qui le protègent et le comptage de ses occupants. Les six derniers sont ceux du site.',
  }),
  footprint: optional(footprint, {
    en: 'An area or a line. It shields nothing.',
    fr: 'Une surface ou une ligne. Il ne fait pas écran.',
  }),
  position: optional(point, { en: 'Instead of `footprint`.', fr: 'Au lieu de `footprint`.' }),
  height: optional(
    height,
    { en: 'The flux is sought from its base up to it.', fr: 'Le flux est cherché de sa base à cette hauteur.' },
    { en: 'that of the receivers alone', fr: 'celle des récepteurs seulement' },
  ),
  base: optional(
    level,
    { en: 'The level z of its foot.', fr: 'La cote z de son pied.' },
    { en: 'the lowest ground under it', fr: 'le point bas du terrain' },
  ),
  model: optional(
    receiverModel,
    { en: 'Which surfaces take the flux.', fr: 'Les surfaces qui reçoivent le flux.' },
    {
      en: "the receiver's; with a height, `worst` where that is more",
      fr: 'celui du récepteur ; avec une hauteur, `worst` s’il donne plus',
    },
  ),
  people: optional(factor(0, 1e6), {
    en: 'All are counted once a zone touches it.',
    fr: 'Tous sont comptés dès qu’une zone l’atteint.',
  }),
  dwellings: optional(
    wholeNumber(1, 100_000),
    { en: 'Instead of `people`, in a dwelling.', fr: 'Au lieu de `people`, pour une habitation.' },
    1,
  ),
  traffic: optional(factor(0, 1e7), {
    en: 'Vehicles, trains, barges or walkers a day, along a line.',
    fr: 'Véhicules, trains, péniches ou promeneurs par jour, le long d’une ligne.',
  }),
  density: optional(
    factor(0, 100_000),
    { en: 'People for each hectare of an area.', fr: 'Personnes par hectare d’une surface.' },
    { en: 'by its kind, for land', fr: 'selon son type, pour un terrain' },
  ),
  housing,
  capacity: optional(factor(0, 1e6), {
    en: 'Of frequented land. All are counted once a zone touches it, and at least 10 a hectare.',
    fr: 'D’un terrain fréquenté. Tous sont comptés dès qu’une zone l’atteint, et au moins 10 par hectare.',
  }),
  jammedLanes: optional(wholeNumber(1, 20), {
    en: 'Instead of `traffic`, for a road that jams: 300 people for each km of each lane.',
    fr: 'Au lieu de `traffic`, pour une route sujette aux bouchons : 300 personnes par km et par voie.',
  }),
  inaccessible,
  exempt: optional(choice(namesOf(EXEMPTIONS)), {
    en: 'Why the rules on third parties leave it out, where their order allows that. Its people still count.',
    fr: 'Ce qui l’exclut des règles sur les tiers, si leur arrêté le permet. Ses occupants restent comptés.',
  }),
  threshold: ownThreshold,
  cooled,
  installation: surroundingInstallation,
});
export type Surrounding = z.output<typeof surrounding>;

const names = (max: number): z.ZodArray<typeof id> => list(id, { en: 'ids', fr: 'identifiants' }, { min: 1, max });

export const requirement = group({
  id: optional(id, { en: 'Its name.', fr: 'Son nom.' }),
  under: optional(flux, { en: 'The flux must stay under this.', fr: 'Le flux doit rester inférieur à cette valeur.' }),
  at: optional(id, {
    en: `\`${OFF_SITE}\`, or the id of a surrounding, a target, a screen or another fire.`,
    fr: `\`${OFF_SITE}\`, ou l’identifiant d’un enjeu, d’une cible, d’un écran ou d’un autre foyer.`,
  }),
  rules: optional(numberedChoice(namesOf(RULE_SETS)), {
    en: 'Instead of `under`: the rules of an ICPE heading. `waste-sorting` is 2711, 2714 and 2716.',
    fr: 'Au lieu de `under` : les règles d’une rubrique ICPE. `waste-sorting` vaut pour 2711, 2714 et 2716.',
  }),
  regime: optional(choice(REGIMES), { en: 'For `rules`.', fr: 'Pour `rules`.' }, REGIMES[0]),
  existing: optional(
    flag,
    {
      en: 'For the rules of 1510: the site’s file dates from before 2021, so annex VIII applies.',
      fr: 'Pour les règles 1510 : le dossier du site est antérieur à 2021, et l’annexe VIII s’applique.',
    },
    'false',
  ),
  together: optional(
    choice(['any', 'listed']),
    {
      en: 'For `rules` that do not take each fire alone: which fires may burn at once. With `listed`, only those of a scenario.',
      fr: 'Pour les `rules` qui ne prennent pas chaque feu isolément : les foyers qui peuvent brûler ensemble. Avec `listed`, seuls ceux d’un scénario.',
    },
    'any',
  ),
  scenarios: optional(
    names(LIMITS.scenarios),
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
    list(choice(namesOf(ABSENCES)), { en: 'kinds', fr: 'types' }, { min: 1, max: namesOf(ABSENCES).length }),
    {
      en: 'What is neither on the site nor within reach of its fires.',
      fr: 'Ce qui n’existe ni sur le site, ni à portée de ses feux.',
    },
  ),
});

export const gravity = group({
  land: optional(
    choice(LANDS),
    {
      en: 'What the land off site is, where no surrounding says.',
      fr: 'La nature du terrain hors site, là où aucun enjeu ne la précise.',
    },
    USUAL_LAND,
  ),
  housing,
  inaccessible,
  existing: optional(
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
  path: required(line, {
    en: 'From where someone stands, to safety.',
    fr: 'Du point où se tient la personne jusqu’à l’abri.',
  }),
  speed: optional(
    quantity({ en: 'a speed', fr: 'une vitesse' }, SPEED, { min: 0.1, max: 50 }),
    { en: 'Along it.', fr: 'Sur ce trajet.' },
    USUAL_ESCAPE.speed,
  ),
  delay: optional(time(0, 3600), { en: 'Before they move.', fr: 'Avant de partir.' }, USUAL_ESCAPE.delay),
});

export const susceptibility = optional(
  group({
    threshold: ownThreshold,
    height: optional(
      height,
      { en: 'Up to which it takes the flux.', fr: 'Jusqu’où il reçoit le flux.' },
      { en: 'that of its shell, roof or stock', fr: 'celle de sa robe, de sa toiture ou de son stock' },
    ),
    cooled,
    member: optional(outdoorMember, {
      en: 'Instead of `threshold`: it catches fire when this steel reaches its critical temperature.',
      fr: 'Au lieu de `threshold` : il prend feu quand cet acier atteint sa température critique.',
    }),
  }),
  { en: 'What it takes for another fire to set it off.', fr: 'Ce qu’il faut pour qu’un autre foyer le déclenche.' },
);

const cost = factor(1e-6, 1e12);
const fire = required(id, { en: 'Its id.', fr: 'Son identifiant.' });
const CHANGES = { min: 0, max: 30 };

export const solve = group({
  walls: optional(
    list(
      group({
        id: required(id, { en: 'That of the screen, if it is built.', fr: 'Celui de l’écran, s’il est construit.' }),
        line: required(line, { en: 'Where it may stand.', fr: 'Son tracé possible.' }),
        maxHeight: required(length(0.1, 100), { en: 'Above the base.', fr: 'Au-dessus de la base.' }),
        minHeight: optional(length(0.1, 100), { en: 'If it is built at all.', fr: 'S’il est construit.' }, 0.1),
        minLength: optional(
          length(0.1, LIMITS.extent),
          {
            en: 'Either end may be cut back, down to this.',
            fr: 'Chaque bout peut être raccourci, jusqu’à cette longueur.',
          },
          0.1,
        ),
        base: optional(
          level,
          { en: 'The level z of its foot.', fr: 'La cote z de son pied.' },
          { en: 'the lowest ground under the line', fr: 'le point bas du terrain sous le tracé' },
        ),
        cost: optional(cost, { en: 'For each m².', fr: 'Par m².' }, 1),
      }),
      { en: 'walls', fr: 'murs' },
      CHANGES,
    ),
    { en: 'Walls that may be built.', fr: 'Les murs qu’on peut construire.' },
  ),
  stocks: optional(
    list(
      group({
        fire,
        minHeight: required(length(0.1, 100), { en: 'Of its stock.', fr: 'De son stockage.' }),
        cost: required(cost, { en: 'For each m taken off.', fr: 'Par m retiré.' }),
      }),
      { en: 'stocks', fr: 'stockages' },
      CHANGES,
    ),
    { en: 'Stocks and cells that may be stacked lower.', fr: 'Les stockages et cellules qu’on peut abaisser.' },
  ),
  setbacks: optional(
    list(
      group({
        fire,
        side: required(wholeNumber(1, LIMITS.vertices), {
          en: 'It moves straight back from this side; in a cell, the stock does.',
          fr: 'Il recule droit depuis ce côté ; dans une cellule, c’est le stockage.',
        }),
        maxDistance: required(length(0.1, 1000), { en: 'Of that move.', fr: 'De ce recul.' }),
        cost: required(cost, { en: 'For each m.', fr: 'Par m.' }),
      }),
      { en: 'set-backs', fr: 'reculs' },
      CHANGES,
    ),
    { en: 'Fires that may be set back.', fr: 'Les foyers qu’on peut reculer.' },
  ),
});
