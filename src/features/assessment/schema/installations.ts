import type * as z from 'zod';
import { flag, group, list, namesOf, numberedChoice, optional, quantity } from '../../../core/schema/fields.ts';
import { height } from '../../../core/schema/geometry.ts';
import { VOLUME } from '../../../core/schema/units.ts';
import type { Text } from '../../../core/text/language.ts';
import { RULE_SETS } from '../model/orders/rule-sets.ts';

const UNKNOWN: Text = { en: 'unknown', fr: 'inconnu' };

const HEADINGS = namesOf(RULE_SETS);

const COMMON_KEYS = {
  headings: optional(
    { en: 'Headings', fr: 'Rubriques' },
    list(numberedChoice(HEADINGS), { en: 'headings', fr: 'rubriques' }, { min: 0, max: HEADINGS.length }),
    {
      en: 'The ICPE headings that it falls under. The rules of the others do not cover it.',
      fr: 'Les rubriques ICPE dont il relève. Les règles des autres ne le visent pas.',
    },
    { en: 'all', fr: 'toutes' },
  ),
  sprinklers: optional(
    { en: 'Sprinklers', fr: 'Extinction automatique' },
    flag,
    {
      en: 'It has automatic extinction; for a tank, that of the order of 3 October 2010. The fire is computed without it.',
      fr: 'Il a une extinction automatique ; pour un réservoir, celle de l’arrêté du 3 octobre 2010. Le feu est calculé sans elle.',
    },
    'false',
  ),
  fireWall: optional(
    { en: 'Fire wall', fr: 'Mur REI 120 interposé' },
    flag,
    {
      en: 'For outdoor storage under 1510: an REI 120 wall, 2 m taller than it, stands between it and the cells.',
      fr: 'Pour un stockage extérieur en 1510 : un mur REI 120, plus haut que lui de 2 m, le sépare des cellules.',
    },
    { en: 'read from the walls of the cells', fr: 'd’après les parois des cellules' },
  ),
  buried: optional(
    { en: 'Buried', fr: 'Enterré' },
    flag,
    { en: 'For a remote bund under 1510.', fr: 'Pour une rétention déportée en 1510.' },
    'false',
  ),
};

const fireInstallation = group({
  ridgeHeight: optional({ en: 'Ridge height', fr: 'Hauteur au faîtage' }, height, {
    en: 'Of the building, if the model of the fire does not give it. It does not change the flame.',
    fr: 'Du bâtiment, si le modèle du feu ne la donne pas. Elle ne change pas la flamme.',
  }),
  storageHeight: optional({ en: 'Storage height', fr: 'Hauteur de stockage' }, height, {
    en: 'Of the stock or of a tank’s shell, likewise.',
    fr: 'Du stockage ou de la robe d’un réservoir, de même.',
  }),
  ...COMMON_KEYS,
  boundaryWall: optional(
    { en: 'Boundary wall', fr: 'Dispositif E120' },
    flag,
    {
      en: 'For a cell under the declaration of 1510: an E120 wall stands between it and the boundary.',
      fr: 'Pour une cellule en déclaration 1510 : un dispositif E120 la sépare de la limite.',
    },
    UNKNOWN,
  ),
  liquidVolume: optional(
    { en: 'Liquid volume', fr: 'Volume de liquides' },
    quantity({ en: 'a volume', fr: 'un volume' }, VOLUME, { min: 0, max: 1e7 }),
    {
      en: 'The most flammable or combustible liquid that the building holds; 0 for none.',
      fr: 'Le maximum de liquides inflammables ou combustibles dans le bâtiment ; 0 s’il n’y en a pas.',
    },
    UNKNOWN,
  ),
  steelContainers: optional(
    { en: 'Steel containers', fr: 'Récipients en acier' },
    flag,
    { en: 'For mobile containers under 4331 and 4734.', fr: 'Pour des récipients mobiles en 4331 et 4734.' },
    'false',
  ),
  rawWood: optional(
    { en: 'Raw wood', fr: 'Bois avant deuxième transformation' },
    flag,
    {
      en: 'For outdoor wood under 1532: it has not had its second processing.',
      fr: 'Pour du bois extérieur en 1532 : il est en amont de la deuxième transformation.',
    },
    UNKNOWN,
  ),
  dusty: optional(
    { en: 'Dusty', fr: 'Produits pulvérulents' },
    flag,
    {
      en: 'Under 1532: its products may give off flammable dust.',
      fr: 'En 1532 : ses produits peuvent dégager des poussières inflammables.',
    },
    UNKNOWN,
  ),
});

/** What the rules need to know of an item, and the model of its fire does not say. */
export type Installation = z.output<typeof fireInstallation>;

export const installation = optional({ en: 'Facts for the rules', fr: 'Données réglementaires' }, fireInstallation, {
  en: 'What the ICPE rules need to know of it.',
  fr: 'Ce que les règles ICPE doivent savoir de lui.',
});

export const surroundingInstallation = optional(
  { en: 'Facts for the rules', fr: 'Données réglementaires' },
  group(COMMON_KEYS),
  {
    en: 'For a building, a tank or a remote bund of the site: what the ICPE rules need to know of it.',
    fr: 'Pour un bâtiment, un réservoir ou une rétention déportée du site : ce que les règles ICPE doivent en savoir.',
  },
);
