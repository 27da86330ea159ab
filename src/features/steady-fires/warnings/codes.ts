import type { WarningCodes } from '../../../core/warning-codes.ts';

/** On pools, tanks and stocks. */
export const STEADY_FIRE_WARNINGS = {
  'uneven-wind': { cause: "With no wind stated, one fire takes its method's wind while another burns in calm air" },
  'method-not-chosen': {
    cause: 'A fire uses the default method, and another method reaches over 25 % and 3 m farther',
  },
  'fuel-synonym': { cause: "A fire names a redefined fuel by a synonym, and so gets the catalogue's values" },
  'tank-overfull': { cause: 'A volume does not fit its tank' },
  'spill-obstructed': { cause: 'A spill runs through a screen' },
} as const satisfies WarningCodes;

export type SteadyFireWarningCode = keyof typeof STEADY_FIRE_WARNINGS;
