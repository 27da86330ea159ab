import type { Text } from '../core/text/language.ts';

export interface Series {
  readonly name: Text;
  /** The id of the item that it describes. */
  readonly owner?: string;
  readonly unit: string;
  readonly values: readonly number[];
}

/** Curves against time, in s, which make one CSV file. */
export interface Curves {
  readonly name: string;
  readonly time: readonly number[];
  readonly series: readonly Series[];
}

export const HEAT_RELEASE: Text = { en: 'Heat release', fr: 'Débit calorifique' };
