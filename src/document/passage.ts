import type { Text } from '../core/text/language.ts';

/** Words, then the formulas that they introduce. Decimal points become commas in French. */
export interface Passage {
  readonly words: Text;
  readonly formulas?: readonly string[];
}
