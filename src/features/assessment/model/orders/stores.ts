import { CELLS, type Role } from '../../../../site/roles.ts';
import { BUILDING_SET_BACK, lethalOnSite } from './common.ts';
import { unchecked, type Rule, type RuleSet } from './rule.ts';

const STORAGE: readonly Role[] = [...CELLS, 'outdoor-storage'];
const POINT_2_1 = 'annexe I, 2.1';
const REGISTERED = { regimes: ['registration'], needsFlumilog: true, amendments: [] } as const;
const OF_2010 = { ...REGISTERED, date: '2010-04-15' };

const STOCK_RULES: readonly Rule[] = [
  lethalOnSite(POINT_2_1, STORAGE),
  {
    article: POINT_2_1,
    covers: STORAGE,
    words: { en: 'Stock 20 m from the boundary', fr: 'Stockage à 20 m de la limite' },
    check: { kind: 'set-back', minDistance: 20, isFromStock: true },
  },
];

const BLOCKS = ['Size, height and spacing of the blocks', 'Taille, hauteur et espacement des îlots'] as const;
const ROADS = ['Roads and bays for the fire service', 'Voies et aires des services de secours'] as const;
const HAZARDS = [
  '30 m between the stock and what could explode or give toxic effects in its fire',
  '30 m entre le stockage et ce que son incendie peut faire exploser ou rendre toxique',
] as const;
const UNCHECKED_OF_2010 = [unchecked('annexe I, 2.2', ...ROADS), unchecked('annexe I, 2.4.1', ...BLOCKS)];

/** Heading 1511. */
export const COLD_STORES: RuleSet = {
  ...OF_2010,
  rules: [
    lethalOnSite(POINT_2_1, CELLS),
    {
      article: POINT_2_1,
      covers: CELLS,
      words: BUILDING_SET_BACK,
      check: { kind: 'set-back', minDistance: 20, heightFactor: 1.5 },
    },
  ],
  unchecked: UNCHECKED_OF_2010,
};

/** Heading 1530. */
export const PAPER: RuleSet = {
  ...OF_2010,
  rules: STOCK_RULES,
  unchecked: [unchecked(POINT_2_1, ...HAZARDS), ...UNCHECKED_OF_2010],
};

/** Heading 2662, whose polymers may be in silos. */
export const POLYMERS: RuleSet = {
  ...OF_2010,
  rules: STOCK_RULES.map((rule) => ({ ...rule, covers: [...STORAGE, 'tank'] })),
  unchecked: UNCHECKED_OF_2010,
};

/** Heading 2663. */
export const PLASTIC_GOODS: RuleSet = {
  ...OF_2010,
  rules: [
    ...STOCK_RULES,
    {
      article: 'annexe I, 2.4.1',
      covers: ['outdoor-storage'],
      isForAnyHeading: true,
      ifNone: 'outdoor-storage',
      words: { en: 'Outdoor stock 5 m from the buildings', fr: 'Stockages extérieurs à 5 m des bâtiments' },
      check: { kind: 'yard-to-building', minDistance: 5 },
    },
  ],
  unchecked: UNCHECKED_OF_2010,
};

const WOOD_YARD = { kind: 'wood-yard', ifRaw: 10, ifProcessed: 25, under: 8 } as const;

/** Heading 1532. */
export const WOOD: RuleSet = {
  ...REGISTERED,
  date: '2013-09-11',
  rules: [
    lethalOnSite('art. 5.I', STORAGE),
    {
      article: 'art. 5.I',
      covers: ['closed-cell'],
      ifNone: 'not-applicable',
      words: { en: 'Closed cells 20 m from the boundary', fr: 'Cellules couvertes fermées à 20 m de la limite' },
      check: { kind: 'set-back', minDistance: 20 },
    },
    {
      article: 'art. 25.II',
      covers: ['outdoor-storage'],
      ifNone: 'outdoor-storage',
      isOneAtATime: true,
      words: {
        en: 'Outdoor wood 10 m from buildings before its second processing; else 25 m, or its 8 kW/m² does not reach them',
        fr: 'Bois extérieur à 10 m des bâtiments avant sa deuxième transformation ; sinon à 25 m, ou sans que ses 8 kW/m² les atteignent',
      },
      check: { ...WOOD_YARD, from: 'own-building' },
    },
    {
      article: 'art. 11.IV',
      covers: ['outdoor-storage'],
      ifNone: 'outdoor-storage',
      isOneAtATime: true,
      words: {
        en: 'Outdoor wood as far from overhead gas pipes as from buildings',
        fr: 'Bois extérieur aussi loin des tuyauteries aériennes de gaz que des bâtiments',
      },
      check: { ...WOOD_YARD, from: 'gas-pipe' },
    },
    {
      article: 'art. 5.I',
      covers: STORAGE,
      onlyWith: 'dust',
      ifNone: 'not-applicable',
      words: {
        en: 'Stores of dusty products 20 m and their own height from the boundary',
        fr: 'Stockages de produits pulvérulents à 20 m et à leur hauteur de la limite',
      },
      check: { kind: 'set-back', minDistance: 20, heightFactor: 1 },
    },
  ],
  unchecked: [
    unchecked('art. 5.II', ...HAZARDS),
    unchecked('art. 11.VI', 'Distance of offices', 'Éloignement des bureaux'),
    unchecked('art. 13', ...ROADS),
    unchecked('art. 25', ...BLOCKS),
  ],
};
