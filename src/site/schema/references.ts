import type { ReferenceTarget } from '../../core/schema/fields.ts';

// What the keys that name an item of the site refer to.

export const A_FIRE: ReferenceTarget = { lists: ['fires'], unknown: { en: 'unknown fire', fr: 'foyer inconnu' } };
export const A_SCREEN: ReferenceTarget = { lists: ['screens'], unknown: { en: 'unknown screen', fr: 'écran inconnu' } };
/** Or one of the catalogue. */
export const A_FUEL: ReferenceTarget = { lists: ['fuels'] };
/** Or one that the study gets by default. */
export const A_SCENARIO: ReferenceTarget = { lists: ['scenarios'] };
