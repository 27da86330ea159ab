import { folded } from '../../core/text/nearest.ts';

/** The names of each inert material, and the heat that it absorbs to reach 800 °C, or water to boil away, in MJ/kg. */
const INERTS: readonly (readonly [readonly string[], number])[] = [
  [['water', 'eau'], 2.6],
  [['steel', 'acier'], 0.5],
  [['aluminium'], 1],
  [['glass', 'verre'], 0.7],
  [['mineral', 'minéral'], 0.7],
];
export const INERT_NAMES = INERTS.map(([[name]]) => name);

/** In MJ/kg; undefined if the name is not that of an inert material. */
export function inertHeatOf(name: string): number | undefined {
  return INERTS.find(([names]) => names.some((each) => folded(each) === folded(name)))?.[1];
}
