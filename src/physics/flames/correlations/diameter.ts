import type { Derived } from '../../../core/trace/recorder.ts';
import { SOURCES } from '../../sources.ts';
import type { Correlation } from './correlation.ts';

/** In m and m². Length and width are those of the rectangle that has the footprint's own area and perimeter. */
export interface PoolOutline {
  /** What burns: the footprint less the tanks that stand in it. */
  readonly area: number;
  readonly perimeter: number;
  readonly length: number;
  readonly width: number;
}

const LONG = 2.5;

export const DIAMETERS = { hydraulic, area: byArea, 'long-bund': longBund } satisfies Record<
  string,
  Correlation<PoolOutline>
>;

function hydraulic({ area, perimeter, length, width }: PoolOutline): Derived {
  const range = { symbol: 'a/b', value: length / width, min: 1, max: LONG };
  return { value: (4 * area) / perimeter, formula: 'D = 4 S / P', source: SOURCES.storeStudy, range };
}

function byArea({ area, length, width }: PoolOutline): Derived {
  const range = { symbol: 'a/b', value: length / width, min: 1, max: LONG };
  return { value: Math.sqrt((4 * area) / Math.PI), formula: 'D = √(4 S / π)', source: SOURCES.nureg, range };
}

/** Air reaches a long fire from its sides, so its flame is that of its width. */
function longBund(outline: PoolOutline): Derived {
  if (outline.length < LONG * outline.width * (1 - 1e-9)) return { ...hydraulic(outline), range: undefined };
  return { value: outline.width, formula: 'D = b (a/b ≥ 2.5)', source: SOURCES.gtdli, isAssumption: true };
}
