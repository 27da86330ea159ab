/** The zones in which people are counted, in kW/m². Each includes those within it. */
export const GRAVITY_ZONES = [3, 5, 8] as const;

/** From the least grave. */
export const GRAVITY_LEVELS = ['moderate', 'serious', 'major', 'catastrophic', 'disastrous'] as const;
export type GravityLevel = (typeof GRAVITY_LEVELS)[number];

/** From the least likely. */
export const PROBABILITY_CLASSES = ['E', 'D', 'C', 'B', 'A'] as const;
export type ProbabilityClass = (typeof PROBABILITY_CLASSES)[number];
export type Risk = 'acceptable' | 'mmr-1' | 'mmr-2' | 'unacceptable';

/**
 * The order of 29 September 2005, annex 3, for the people off site in each zone; null where a zone stays on site.
 * "At most" and "more than" are taken as written; a count that falls in two classes or in none takes the graver.
 */
export function gravityOf(counts: readonly (number | null)[]): GravityLevel | null {
  // A sum of products must not miss a limit by rounding.
  const [sei, sel, sels] = counts.map((count) => (count === null ? null : Number(count.toPrecision(12))));
  if (sei === null) return null;
  const countTrue = (...conditions: boolean[]): number => conditions.filter(Boolean).length;
  const indices = [
    countTrue(sei >= 1, sei >= 10, sei >= 100, sei > 1000),
    sel === null ? 0 : 1 + countTrue(sel > 1, sel >= 10, sel > 100),
    sels === null ? 0 : 1 + countTrue(sels > 0, sels > 1, sels >= 10),
  ];
  return GRAVITY_LEVELS[Math.max(...indices)];
}

/** Annex 1: E goes up to 10⁻⁵ a year, which it includes, and each next class to ten times more. */
export function probabilityClassOf(frequency: number): ProbabilityClass {
  return PROBABILITY_CLASSES[[1e-5, 1e-4, 1e-3, 1e-2].filter((limit) => frequency > limit).length];
}

const OK = 'acceptable';
const MMR_1 = 'mmr-1';
const MMR_2 = 'mmr-2';
const NO = 'unacceptable';

/** The grid of the circular of 10 May 2010 for an existing site, by level and then by class. */
const GRID: Readonly<Record<GravityLevel, readonly Risk[]>> = {
  moderate: [OK, OK, OK, OK, MMR_1],
  serious: [OK, OK, MMR_1, MMR_2, NO],
  major: [MMR_1, MMR_1, MMR_2, NO, NO],
  catastrophic: [MMR_1, MMR_2, NO, NO, NO],
  disastrous: [MMR_2, NO, NO, NO, NO],
};

/** More accidents than this in rank 2 count together as a NO. */
export const MAX_IN_RANK_2 = 5;

/** The one cell in which a new site is judged more harshly than an existing one. */
export function isPartialNo(level: GravityLevel, probability: ProbabilityClass, isExisting: boolean): boolean {
  return !isExisting && level === 'disastrous' && probability === 'E';
}

export function riskOf(level: GravityLevel, probability: ProbabilityClass, isExisting = false): Risk {
  return isPartialNo(level, probability, isExisting) ? NO : GRID[level][PROBABILITY_CLASSES.indexOf(probability)];
}
