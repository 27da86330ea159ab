import { CELLS } from '../../../../site/roles.ts';
import { thirdParties } from './common.ts';
import { REGIMES, unchecked, type Rule, type RuleSet } from './rule.ts';

const ABOVE_DECLARATION = ['registration', 'authorisation'] as const;
const POINT_2_I = 'annexe II, 2.I';
const EXEMPT = ['service-road', 'related-installation', 'goods-counter', 'category-5', 'water-basin'] as const;

const RULES: readonly Rule[] = [
  {
    article: POINT_2_I,
    regimes: ABOVE_DECLARATION,
    site: 'new',
    covers: CELLS,
    words: { en: '8 kW/m² stays on site', fr: '8 kW/m² reste dans le site' },
    check: { kind: 'on-site', under: 8 },
  },
  ...thirdParties(POINT_2_I, CELLS, EXEMPT).map((rule) => ({ ...rule, regimes: ABOVE_DECLARATION })),
  {
    article: 'annexe II, 2.II',
    regimes: ['declaration'],
    covers: CELLS,
    words: {
      en: '20 m and 1.5 times the height from the boundary, unless there is an E120 wall and 5 kW/m² stays on site',
      fr: 'À 20 m et 1,5 fois la hauteur de la limite, sauf dispositif E120 et 5 kW/m² restant dans le site',
    },
    check: { kind: 'set-back', minDistance: 20, heightFactor: 1.5, unless: 'on-site-behind-wall' },
  },
  {
    article: 'annexe II, 2.III',
    // Annex I counts tanks and containers as outdoor storage.
    covers: ['outdoor-storage', 'tank', 'bund'],
    isForAnyHeading: true,
    ifNone: 'outdoor-storage',
    words: {
      en: 'Outdoor stock 10 m from the cells, or 1 m with an REI 120 wall or sprinklers, unless its 8 kW/m² does not reach them',
      fr: 'Stockages extérieurs à 10 m des cellules, ou à 1 m avec mur REI 120 ou extinction automatique, sauf si leurs 8 kW/m² ne les atteignent pas',
    },
    check: { kind: 'yard-to-cell', minDistance: 10, ifProtected: 1, under: 8 },
  },
  {
    article: 'annexe II, 28.3.VII',
    regimes: ABOVE_DECLARATION,
    onlyWith: 'liquids',
    covers: ['remote-bund'],
    ifNone: 'remote-bund',
    words: {
      en: 'Remote bunds and extinction pits outside 5 kW/m² of each cell of combustible liquids',
      fr: 'Rétentions déportées et fosses d’extinction hors des 5 kW/m² de chaque cellule de liquides combustibles',
    },
    check: { kind: 'remote-bund', under: 5, from: 'liquid-cells' },
  },
  {
    article: 'annexe VIII, 2.A',
    site: 'existing',
    covers: CELLS,
    words: {
      en: 'A cell over 3 000 m² has sprinklers, unless its 8 kW/m² stays on site',
      fr: 'Une cellule de plus de 3 000 m² a une extinction automatique, sauf si ses 8 kW/m² restent dans le site',
    },
    check: { kind: 'large-cell', under: 8, area: 3000 },
  },
  {
    article: 'annexe VIII, 2.B',
    site: 'existing',
    covers: CELLS,
    words: {
      en: '8 kW/m² reaches no permanently occupied land',
      fr: '8 kW/m² n’atteint aucune zone d’occupation permanente',
    },
    check: {
      kind: 'clear-of',
      under: 8,
      of: ['dwelling', 'premises', 'public-building', 'high-rise', 'housing-land', 'road', 'major-road'],
      land: 'occupied-land',
      quietRoad: 5000,
    },
  },
];

/** The order of 11 April 2017, for heading 1510. */
export const WAREHOUSES: RuleSet = {
  date: '2017-04-11',
  regimes: REGIMES,
  needsFlumilog: true,
  rules: RULES.map((rule) => ({ ...rule, isOneAtATime: true })),
  unchecked: [
    unchecked('annexe II, 2.III', 'Distance to parking areas', 'Éloignement des zones de stationnement'),
    unchecked('annexe II, 3', 'Roads and bays for the fire service', 'Voies et aires des services de secours'),
    unchecked('annexe II, 4', 'Distance of offices and plant rooms', 'Éloignement des bureaux et locaux techniques'),
    unchecked('annexe II, 9', 'Spacing of the stock', 'Espacement des stockages'),
    unchecked('annexe II, 13 et 28.3.VII', 'Distances to hydrants', 'Distances aux points d’eau'),
  ],
  amendments: [],
};
