import { greatestBy, sumOf } from '../../../core/math/lists.ts';
import type { CompartmentFire } from './compartment-fire.ts';
import type { Reduction, SmallerFires } from './smaller-fires.ts';

/** A member's rise in temperature over the rise that fails it: 1 or more if it fails. */
export type Severity = (compartmentFire: CompartmentFire) => number;

export interface SmallerFire extends Reduction {
  /** Of the stated size. */
  readonly share: number;
  readonly compartmentFire: CompartmentFire;
  readonly severity: number;
}

/** In kW: a waste-paper basket, under which no fire is tried. */
const MIN_POWER = 10;
const MAX_HALVINGS = 20;
/** Two sizes whose ratio is under this are not told apart. */
const RESOLUTION = 1.002;
const MAX_REFINEMENTS = 30;
/** A smaller change of severity is the solver's noise. */
const NOISE = 2e-4;

/** A fire smaller than the stated one that fails a member, which the stated one does not. */
export function failingFire(fires: SmallerFires, severityOf: Severity): SmallerFire | undefined {
  if (fires.reductions.length === 0) return undefined;
  const stated = severityOf(fires.stated);
  for (const reduction of fires.reductions) {
    const probe = (share: number): SmallerFire => {
      const compartmentFire = fires.fireOf(reduction, share);
      return { ...reduction, share, compartmentFire, severity: severityOf(compartmentFire) };
    };
    const tried = halvedFrom({ ...reduction, share: 1, compartmentFire: fires.stated, severity: stated }, probe);
    for (let count = 0; ; count++) {
      const worst = greatestBy(tried.slice(1), ({ severity }) => severity);
      if (worst && worst.severity >= 1) return worst;
      const gap = count < MAX_REFINEMENTS ? mostDoubtfulGap(tried) : undefined;
      if (gap === undefined) break;
      tried.splice(gap, 0, probe(Math.sqrt(tried[gap - 1].share * tried[gap].share)));
    }
  }
  return undefined;
}

/** Largest first. */
function halvedFrom(stated: SmallerFire, probe: (share: number) => SmallerFire): SmallerFire[] {
  const tried = [stated];
  while (tried.length <= MAX_HALVINGS) {
    const larger = tried[tried.length - 1];
    const smaller = probe(larger.share / 2);
    tried.push(smaller);
    if (isSmallEnough(smaller, larger)) break;
  }
  return tried;
}

/** Whether a fire meets no limit of its room, and is plainly milder for being smaller. */
function isSmallEnough(fire: SmallerFire, larger: SmallerFire): boolean {
  const { only, severity, compartmentFire } = fire;
  const { limits = [], contacts = [] } = compartmentFire.regime ?? {};
  const isTiny = peakPowerOf(fire) < MIN_POWER;
  // The other fires keep their own limits and their own heat, however small this one is.
  if (only !== undefined)
    return isTiny || (limits.length === 0 && !contacts[only] && severity <= larger.severity + NOISE);
  // Far from its axis, a flame heats much more once it no longer reaches the ceiling.
  const isMilder = !contacts.includes(true) && severity < larger.severity - NOISE;
  return limits.length === 0 && (isMilder || isTiny);
}

/** Of the fires that were shrunk, in kW. */
export function peakPowerOf({ compartmentFire: { fires }, only }: SmallerFire): number {
  return only === undefined ? sumOf(fires, ({ peakPower }) => peakPower) : fires[only].peakPower;
}

/**
 * The gap between two sizes that is likeliest to hide a failure, by the index of the smaller. A gap may hide a peak
 * where the regime changes or the severity turns. Steel is taken to heat at most in proportion to the fire's size.
 */
function mostDoubtfulGap(tried: readonly SmallerFire[]): number | undefined {
  const falls = (gap: number): boolean => gap > 0 && tried[gap].severity > tried[gap - 1].severity + NOISE;
  const ratio = (gap: number): number => tried[gap - 1].share / tried[gap].share;
  const bound = (gap: number): number => ratio(gap) * Math.max(tried[gap - 1].severity, tried[gap].severity);
  const regimeAt = (index: number): string => JSON.stringify(tried[index].compartmentFire.regime);
  const mayHidePeak = (gap: number): boolean => {
    if (regimeAt(gap) !== regimeAt(gap - 1)) return true;
    // Of a run of falling gaps, only the one beside the peak matters.
    if (falls(gap)) return gap === tried.length - 1 || !falls(gap + 1);
    return gap === 1 ? tried[0].compartmentFire.regime?.limits.length !== 0 : falls(gap - 1);
  };
  const gaps = [...tried.keys()].filter((gap) => gap > 0 && ratio(gap) > RESOLUTION && bound(gap) >= 1);
  return greatestBy(gaps.filter(mayHidePeak), bound);
}
