import type { Text } from '../core/text/language.ts';

export interface Series {
  readonly name: Text;
  /** What it is of, in the study's words. */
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
