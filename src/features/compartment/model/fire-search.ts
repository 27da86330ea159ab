import { greatestBy, sumOf } from '../../../core/math/lists.ts';
import type { CompartmentFire } from './compartment-fire.ts';
import type { Reduction, SmallerFires } from './smaller-fires.ts';

/** A member's temperature rise, divided by the rise at which it fails. It is 1 or more if the member fails. */
export type Severity = (compartmentFire: CompartmentFire) => number;

export interface SmallerFire extends Reduction {
  /** Its size, as a share of the stated fire's. */
  readonly share: number;
  readonly compartmentFire: CompartmentFire;
  readonly severity: number;
}

/** In kW. This is about a waste-paper basket, and no smaller fire needs to be tried. */
const MIN_POWER = 10;
const MAX_HALVINGS = 20;
/** The search stops refining between two sizes whose ratio is below this. */
const RESOLUTION = 1.002;
const MAX_REFINEMENTS = 30;
/** A smaller change of severity is the solver's noise. */
const NOISE = 2e-4;

/** Searches for a smaller fire that fails a member which holds under the stated fire. */
export function failingFire(fires: SmallerFires, severityOf: Severity): SmallerFire | undefined {
  if (fires.reductions.length === 0) return undefined;
  const statedSeverity = severityOf(fires.stated);
  for (const reduction of fires.reductions) {
    const probe = (share: number): SmallerFire => {
      const compartmentFire = fires.fireOf(reduction, share);
      return { ...reduction, share, compartmentFire, severity: severityOf(compartmentFire) };
    };
    const tried = halvingsOf(
      { ...reduction, share: 1, compartmentFire: fires.stated, severity: statedSeverity },
      probe,
    );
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

/** Halves the fire until it is small enough. Returns the fires tried, largest first. */
function halvingsOf(stated: SmallerFire, probe: (share: number) => SmallerFire): SmallerFire[] {
  const tried = [stated];
  while (tried.length <= MAX_HALVINGS) {
    const larger = tried[tried.length - 1];
    const smaller = probe(larger.share / 2);
    tried.push(smaller);
    if (isSmallEnough(smaller, larger)) break;
  }
  return tried;
}

/** Whether halving can stop: the fire meets no limit of its room, and is clearly milder than the larger one. */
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

/** The total peak power of the fires that were reduced, in kW. */
export function peakPowerOf({ compartmentFire: { fires }, only }: SmallerFire): number {
  return only === undefined ? sumOf(fires, ({ peakPower }) => peakPower) : fires[only].peakPower;
}

/**
 * The gap between two sizes that is likeliest to hide a failure, by the index of the smaller. A gap may hide a peak
 * where the regime changes or the severity turns. Steel is taken to heat at most in proportion to the fire's size.
 */
function mostDoubtfulGap(tried: readonly SmallerFire[]): number | undefined {
  const risesAsFireShrinks = (gap: number): boolean => gap > 0 && tried[gap].severity > tried[gap - 1].severity + NOISE;
  const ratio = (gap: number): number => tried[gap - 1].share / tried[gap].share;
  const bound = (gap: number): number => ratio(gap) * Math.max(tried[gap - 1].severity, tried[gap].severity);
  const regimeAt = (index: number): string => JSON.stringify(tried[index].compartmentFire.regime);
  const mayHidePeak = (gap: number): boolean => {
    if (regimeAt(gap) !== regimeAt(gap - 1)) return true;
    // Among consecutive gaps in which the severity rises, only the one next to the peak matters.
    if (risesAsFireShrinks(gap)) return gap === tried.length - 1 || !risesAsFireShrinks(gap + 1);
    return gap === 1 ? tried[0].compartmentFire.regime?.limits.length !== 0 : risesAsFireShrinks(gap - 1);
  };
  const gaps = [...tried.keys()].filter((gap) => gap > 0 && ratio(gap) > RESOLUTION && bound(gap) >= 1);
  return greatestBy(gaps.filter(mayHidePeak), bound);
}
