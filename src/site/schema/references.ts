import type { ReferenceTarget } from '../../core/schema/fields.ts';

// The lists in which each kind of reference is looked up.

export const A_FIRE: ReferenceTarget = { lists: ['fires'], unknown: { en: 'unknown fire', fr: 'foyer inconnu' } };
export const A_SCREEN: ReferenceTarget = { lists: ['screens'], unknown: { en: 'unknown screen', fr: 'écran inconnu' } };
/** The name may also be that of a fuel in the catalogue. */
export const A_FUEL: ReferenceTarget = { lists: ['fuels'] };
/** The name may also be that of a default scenario. */
export const A_SCENARIO: ReferenceTarget = { lists: ['scenarios'] };
