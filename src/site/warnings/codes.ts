import type { WarningCodes } from '../../core/warning-codes.ts';

/** On the site, its receivers and its results. */
export const SITE_WARNINGS = {
  'humidity-as-fraction': { cause: 'A humidity is 1 % or less, as if it were a fraction' },
  'emissive-power': { cause: 'A flame emits more than a black body at 1 350 °C' },
  'maybe-degrees': { cause: 'A rectangle or a circle seems to be placed in degrees', isDoubt: true },
  'outside-projection': { cause: 'The coordinates lie outside the stated projection' },
  'unused-fire': { cause: 'A fire is in no scenario, or a room fire starts after the calculation ends', isDoubt: true },
  'fire-outside-site': { cause: 'A fire is outside the boundary' },
  'threshold-left-out': { cause: 'A study with a boundary has no threshold at or under 3 kW/m²', isDoubt: true },
  'near-field': { cause: 'A target is under 10 m from a flame' },
  'short-distance': { cause: 'An effect distance is under 10 m' },
  'inside-flame': { cause: 'A target is inside a flame' },
  'inside-screen': { cause: 'A target is inside a screen' },
  'inside-ground': { cause: 'A target is inside a raised area of ground' },
  'above-flame': { cause: 'A receiver is above a flame, and its model has no surface facing down' },
  'under-flame': { cause: 'A target is under a raised flame, whose base does not radiate downwards' },
  'screen-in-flame': { cause: 'A wall runs less than 2 m inside a flame', isDoubt: true },
  'uneven-ground': { cause: 'An item without `base` straddles a step in the ground' },
  'below-ground': { cause: 'A base, a target or a surrounding is under the ground', isDoubt: true },
  cliff: {
    cause: 'A ground area is over 10 m from ground level, as when altitudes and heights are mixed',
    isDoubt: true,
  },
  floating: { cause: 'A base with nothing under it is over 10 m from ground level', isDoubt: true },
  'above-emissive-power': { cause: 'A receiver model that combines faces gives more than the flames emit' },
  'transmissivity-range': { cause: 'Bagster’s transmissivity law is used outside its range' },
  'point-source-range': { cause: 'A result is under five diameters from a point source' },
} as const satisfies WarningCodes;

export type SiteWarningCode = keyof typeof SITE_WARNINGS;
