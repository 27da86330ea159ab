import { BUILDINGS, type Role } from '../../../../site/roles.ts';
import { BUILDING_SET_BACK } from './common.ts';
import { unchecked, type RuleSet } from './rule.ts';

const EVERYTHING: readonly Role[] = [
  ...BUILDINGS,
  'outdoor-storage',
  'tank',
  'bund',
  'remote-bund',
  'outdoor-workshop',
];
const OF_BUILDINGS = { covers: BUILDINGS, ifNone: 'storage-building' } as const;
const OF_TANKS = { covers: ['tank'], ifNone: 'tank' } as const;
/** Under this order, what is stored outdoors and not in a tank is in mobile containers. */
const OF_CONTAINERS = { covers: ['outdoor-storage'], ifNone: 'outdoor-storage' } as const;

/** The order of 1 June 2015, for headings 4331 and 4734. */
export const LIQUIDS: RuleSet = {
  date: '2015-06-01',
  regimes: ['registration'],
  needsFlumilog: true,
  rules: [
    {
      ...OF_TANKS,
      article: 'art. 5.I',
      words: { en: 'Tanks 30 m from the boundary', fr: 'Réservoirs aériens à 30 m de la limite' },
      check: { kind: 'set-back', minDistance: 30 },
    },
    {
      ...OF_BUILDINGS,
      article: 'art. 5.I',
      words: BUILDING_SET_BACK,
      check: { kind: 'set-back', minDistance: 20, heightFactor: 1.5, unless: 'isolated' },
    },
    {
      ...OF_BUILDINGS,
      article: 'art. 5.I',
      words: {
        en: 'Lethal effects (5 kW/m²) of a building stay on site',
        fr: 'Les effets létaux (5 kW/m²) d’un bâtiment restent dans le site',
      },
      check: { kind: 'on-site', under: 5 },
    },
    {
      ...OF_TANKS,
      article: 'art. 11.2.II.B',
      isOneAtATime: true,
      words: {
        en: '12 kW/m² on a tank from a neighbouring bund or building; 15 if it is cooled within 15 min',
        fr: '12 kW/m² sur un réservoir depuis une rétention ou un bâtiment voisin ; 15 s’il est refroidi sous 15 min',
      },
      check: { kind: 'exposure', under: 12, ifCooled: 15 },
    },
    {
      article: 'art. 13.III',
      covers: EVERYTHING,
      words: { en: 'Fire-engine road outside 5 kW/m²', fr: 'Voie engins hors des 5 kW/m²' },
      check: { kind: 'clear-of', under: 5, of: ['engine-road'] },
    },
    {
      article: 'art. 13.IV',
      covers: EVERYTHING,
      words: { en: 'Fire-engine parking outside 3 kW/m²', fr: 'Aires de stationnement des engins hors des 3 kW/m²' },
      check: { kind: 'clear-of', under: 3, of: ['engine-parking'] },
    },
    {
      article: 'art. 22.V.B',
      covers: ['remote-bund'],
      ifNone: 'remote-bund',
      isOneAtATime: true,
      words: {
        en: 'A building’s remote bund outside 5 kW/m²',
        fr: 'Rétention déportée d’un bâtiment hors des 5 kW/m²',
      },
      check: { kind: 'remote-bund', under: 5, from: 'buildings' },
    },
    {
      ...OF_CONTAINERS,
      article: 'art. 5.I',
      words: { en: 'Mobile containers 2 m from the boundary', fr: 'Récipients mobiles à 2 m de la limite' },
      check: { kind: 'set-back', minDistance: 2, isFromStock: true },
    },
    {
      article: 'art. 5.I',
      covers: ['outdoor-workshop'],
      ifNone: 'outdoor-workshop',
      words: { en: 'Outdoor workshops 20 m from the boundary', fr: 'Ateliers extérieurs à 20 m de la limite' },
      check: { kind: 'set-back', minDistance: 20 },
    },
    {
      ...OF_CONTAINERS,
      article: 'art. 11.3.II.B',
      isOneAtATime: true,
      words: {
        en: '8 kW/m² on mobile containers from a neighbouring bund or building; 12 if they are of steel, 15 if also cooled',
        fr: '8 kW/m² sur les récipients mobiles depuis une rétention ou un bâtiment voisin ; 12 s’ils sont en acier, 15 s’ils sont aussi refroidis',
      },
      check: { kind: 'exposure', under: 12, ifCooled: 15, unlessSteel: 8 },
    },
  ],
  unchecked: [
    unchecked('art. 11.1', 'Distance of offices', 'Éloignement des bureaux'),
    unchecked('art. 11.2.II.A', 'Spacing of the tanks in one bund', 'Espacement des réservoirs d’une même rétention'),
    unchecked(
      'art. 11.3.II.A et III',
      'Size, height and spacing of the blocks of containers',
      'Taille, hauteur et espacement des îlots de récipients',
    ),
    unchecked(
      'art. 13',
      'Layout of the fire-engine road, and parking within 100 m of each bund',
      'Tracé de la voie engins, et stationnement à moins de 100 m de chaque rétention',
    ),
    unchecked('art. 14 et 22.V.B', 'Distances to hydrants', 'Distances aux appareils d’incendie'),
    unchecked('art. 22.II.B', 'Distance of the stock from the bund wall', 'Distance du stockage au mur de rétention'),
  ],
  amendments: ['2021-09-22', '2022-09-24'],
};
