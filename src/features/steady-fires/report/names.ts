import type { Text } from '../../../core/text/language.ts';
import type { SteadyFire } from '../schema.ts';

export const KIND_NAMES: Readonly<Record<SteadyFire['kind'], Text>> = {
  flame: { en: 'stated flame', fr: 'flamme imposée' },
  pool: { en: 'pool', fr: 'nappe' },
  tank: { en: 'tank', fr: 'bac' },
  stock: { en: 'stock', fr: 'stockage' },
  point: { en: 'point source', fr: 'source ponctuelle' },
};
