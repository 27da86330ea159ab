import { folded } from '../../core/text/nearest.ts';

/** Its names; then the MJ that a kg takes to reach 800 °C, or for water to boil away. */
const INERTS: readonly (readonly [readonly string[], number])[] = [
  [['water', 'eau'], 2.6],
  [['steel', 'acier'], 0.5],
  [['aluminium'], 1],
  [['glass', 'verre'], 0.7],
  [['mineral', 'minéral'], 0.7],
];
export const INERT_NAMES = INERTS.map(([[name]]) => name);
export function inertHeatOf(name: string): number | undefined {
  return INERTS.find(([names]) => names.some((each) => folded(each) === folded(name)))?.[1];
}
