import type { CommonWarningCode, WarningCodes } from '../../core/warning-codes.ts';

/** On compartments and steel members. */
export const INDOOR_WARNINGS = {
  'outside-model': { cause: 'A parametric or localised fire is outside its range', isDoubt: true },
  'thin-lining': { cause: 'A parametric fire treats a thin lining as thick', isDoubt: true },
  'near-regime-change': {
    cause: 'A parametric fire is within 10 % of the change between fuel and ventilation control, where its curve jumps',
    isDoubt: true,
  },
  'low-reliability-index': { cause: 'The reliability route is used with an index β under 0', isDoubt: true },
  'curve-held': { cause: 'A heat release curve ends early, and its last value is held' },
  'negative-power': { cause: 'A curve goes under zero' },
  'still-heating': { cause: 'The calculation stops before the steel reaches its peak', isDoubt: true },
  'duration-assumed': { cause: 'An outdoor fire has no duration, so the steel is heated for 2 h' },
  overloaded: { cause: 'The utilisation is over 1' },
  'protection-not-counted': { cause: 'A protection is too thin or too heavy for its formula' },
  'size-assumed': { cause: 'A stated fire has no area', isDoubt: true },
  'solid-section': { cause: 'A large section has no wall thickness', isDoubt: true },
  'beside-flame': { cause: 'A member stands beside a flame, whose radiation onto it is not computed', isDoubt: true },
  'smaller-fire': {
    cause: 'A [smaller fire](compartments.md#smaller-fires) is worse for a member than the stated fire',
    isDoubt: true,
  },
  incomplete: { cause: 'A zone model runs out of steps', isDoubt: true },
  'past-flashover': { cause: 'A zone model continues after flashover, without its fire growing', isDoubt: true },
  'no-flashover': { cause: 'A one-zone model heats steel in a room that never reaches flashover', isDoubt: true },
  starved: { cause: 'A stated fire lacks air' },
  smothered: { cause: 'A design fire lacks air', isDoubt: true },
  'flames-next-door': { cause: "Unburnt fuel that ignites in another room would cut off the fire's air" },
  'part-load': { cause: 'The design fires cover more or less than the floor area', isDoubt: true },
  adiabatic: { cause: 'A surface has no layers, so it absorbs no heat', isDoubt: true },
  'high-pressure': { cause: "A room's pressure exceeds 2 kPa", isDoubt: true },
  'room-shape': { cause: 'A room is shaped like a corridor or a shaft' },
  'open-from-start': { cause: 'A control curve starts after 0 s, but its first value applies from 0 s', isDoubt: true },
  'misplaced-vent': { cause: 'A vent is upside down or joins rooms far apart in height', isDoubt: true },
  'closed-room': { cause: 'No opening, vent or fan leads to a room' },
} as const satisfies WarningCodes;

export type IndoorWarningCode = keyof typeof INDOOR_WARNINGS | CommonWarningCode;
