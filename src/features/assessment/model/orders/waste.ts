import { BUILDINGS, type Role } from '../../../../site/roles.ts';
import { thirdParties } from './common.ts';
import { unchecked, type RuleSet } from './rule.ts';

const HEAPS: readonly Role[] = [...BUILDINGS, 'outdoor-storage'];
const EXEMPT = ['service-road', 'related-installation', 'goods-counter', 'water-basin'] as const;

/** The order of 6 June 2018, for headings 2711, 2714 and 2716. It allows a specific study in place of FLUMILOG. */
export const WASTE: RuleSet = {
  date: '2018-06-06',
  regimes: ['registration'],
  needsFlumilog: false,
  rules: [
    ...thirdParties('art. 5', [...HEAPS, 'tank', 'bund', 'outdoor-workshop'], EXEMPT),
    {
      article: 'art. 13.IV',
      covers: HEAPS,
      words: {
        en: 'Waste at most 6 m high, and 3 m within 100 m of a dwelling',
        fr: 'Déchets hauts de 6 m au plus, et de 3 m à moins de 100 m d’une habitation',
      },
      check: { kind: 'heap-height', maxHeight: 6, nearDwelling: 3, within: 100 },
    },
  ],
  unchecked: [
    unchecked(
      'art. 5',
      'Distance of buildings from outdoor and parking areas, which has no figure',
      'Éloignement, non chiffré, entre bâtiments et aires extérieures ou de stationnement',
    ),
    unchecked(
      'art. 7 à 12',
      'Any distance in these articles, which were not read',
      'Toute distance de ces articles, non consultés',
    ),
  ],
  amendments: ['2023-12-22', '2024-01-17'],
};
