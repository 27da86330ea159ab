import { LIQUIDS } from './liquids.ts';
import type { RuleSet } from './rule.ts';
import { COLD_STORES, PAPER, PLASTIC_GOODS, POLYMERS, WOOD } from './stores.ts';
import { WAREHOUSES } from './warehouses.ts';
import { WASTE } from './waste.ts';

/** The date of the copy of the orders that was read: github.com/Envinorma/arretes-ministeriels, commit bb05aa8. */
export const READ_AS_OF = '2021-09-09';

/** The rules on heat and on distances, by ICPE heading. */
export const RULE_SETS = {
  '1510': WAREHOUSES,
  '1511': COLD_STORES,
  '1530': PAPER,
  '1532': WOOD,
  '2662': POLYMERS,
  '2663': PLASTIC_GOODS,
  'waste-sorting': WASTE,
  '4331': LIQUIDS,
  '4734': LIQUIDS,
} as const satisfies Record<string, RuleSet>;
