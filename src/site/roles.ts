import type { Text } from '../core/text/language.ts';

/** What an item of the site is in the words of the orders, however its fire is modelled. */
export const ROLES = {
  'closed-cell': { en: 'closed cell', fr: 'cellule fermée' },
  'open-shed': { en: 'open shed', fr: 'stockage couvert ouvert' },
  'outdoor-storage': { en: 'outdoor storage', fr: 'stockage extérieur' },
  tank: { en: 'tank', fr: 'réservoir' },
  bund: { en: 'bund', fr: 'rétention' },
  'remote-bund': { en: 'remote bund', fr: 'rétention déportée' },
  building: { en: 'building', fr: 'bâtiment' },
  'outdoor-workshop': { en: 'outdoor workshop', fr: 'atelier extérieur' },
  other: { en: 'none of the site’s installations', fr: 'étranger aux installations du site' },
} as const satisfies Record<string, Text>;
export type Role = keyof typeof ROLES;

export const CELLS: readonly Role[] = ['closed-cell', 'open-shed'];
export const BUILDINGS: readonly Role[] = [...CELLS, 'building'];

/** What an item is taken to be. */
export interface RoleReading {
  /** The item comes under the rules of each of these roles. */
  readonly roles: readonly Role[];
  /** Roles that it may also have. A rule that it would fail in one of them is not assessed. */
  readonly doubts: readonly Role[];
  /** Whether it is taken to be outdoors although its model could also describe a building. */
  readonly mayBeRoofed?: boolean;
  /** Whether it has only one of `roles`, and which is unknown. It then does not prove that the site has any of them. */
  readonly hasOnlyOneRole?: boolean;
  readonly isStated?: boolean;
  readonly reason: Text;
}

export function inferredAs(roles: readonly Role[], doubts: readonly Role[], en: string, fr: string): RoleReading {
  return { roles, doubts, reason: { en, fr } };
}
