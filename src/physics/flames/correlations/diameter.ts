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

/** The length over the width from which a pool counts as elongated. */
const MAX_ELONGATION = 2.5;

/** The equivalent diameter D, in m. */
export const DIAMETERS = { hydraulic, area: byArea, 'long-bund': longBund } satisfies Record<
  string,
  Correlation<PoolOutline>
>;

/** Hydraulic diameter (APAVE 2015): D = 4 S / P, with S in m² and P in m. Range: length over width up to 2.5. */
function hydraulic({ area, perimeter, length, width }: PoolOutline): Derived {
  const range = { symbol: 'a/b', value: length / width, min: 1, max: MAX_ELONGATION };
  return { value: (4 * area) / perimeter, formula: 'D = 4 S / P', source: SOURCES.storeStudy, range };
}

/**
 * The diameter of the disc of equal area (NUREG-1805): D = √(4 S / π), with S in m².
 * Range: length over width up to 2.5.
 */
function byArea({ area, length, width }: PoolOutline): Derived {
  const range = { symbol: 'a/b', value: length / width, min: 1, max: MAX_ELONGATION };
  return { value: Math.sqrt((4 * area) / Math.PI), formula: 'D = √(4 S / π)', source: SOURCES.nureg, range };
}

/**
 * Equivalent diameter of a long bund (GTDLI 2006, unconfirmed): its width, in m, if it is at least 2.5 times as long,
 * since air reaches a long fire from its sides; otherwise 4 S / P.
 */
function longBund(outline: PoolOutline): Derived {
  if (outline.length < MAX_ELONGATION * outline.width * (1 - 1e-9)) return { ...hydraulic(outline), range: undefined };
  return { value: outline.width, formula: 'D = b (a/b ≥ 2.5)', source: SOURCES.gtdli, isAssumption: true };
}
