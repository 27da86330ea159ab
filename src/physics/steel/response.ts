import { firstReach, indexOfPeak, resampled } from '../../core/math/curve.ts';
import { greatestBy } from '../../core/math/lists.ts';
import { goldenSectionMax } from '../../core/math/search.ts';
import type { GasExposure } from './exposure.ts';
import { BareSteel, heatedSteel, ProtectedSteel, thicknessOfMostLag, type HeatingLaw } from './heating.ts';
import type { Member } from './member.ts';

/** How a member heats under one exposure; temperatures are in °C, times in s. */
export interface Response {
  readonly exposure: GasExposure;
  readonly temperature: Float64Array;
  readonly peak: number;
  readonly peakTime: number;
  readonly failureTime: number | null;
  /** The thickness of protection that the calculation counts, in m. */
  readonly counted: number;
}

/** In mm. */
export const THICKEST_PROTECTION = 200;
const SCAN = 1.1;
/** A cover that gains less than this on bare steel, in K, is scanned from this share of its thickness of most lag. */
const LITTLE_GAIN = 5;
const THINNEST_SHARE = 1 / 32;
/** A step beside the peak is cut into so many parts, and may hide so much of it, in K. */
const PEAK_PARTS = 16;
const PEAK_TOLERANCE = 0.01;

/** A member that starts from a given temperature, and how it fares with any thickness of its protection. */
export class Heating {
  private readonly known = new Map<GasExposure, Map<number, Response>>();
  private last?: { exposure: GasExposure; thickness: number; response: Response };

  constructor(
    private readonly member: Member,
    private readonly start: number,
  ) {}

  /**
   * The law for protected steel fails at both ends: it leaves out the resistance of the surface, so a film seems worse
   * than nothing, and a heavy cover hands back more heat as the gas cools than it held up. More protection cannot
   * make steel hotter, so the thinner cover that gives the lowest peak stands for it.
   */
  under(exposure: GasExposure, thickness: number): Response {
    if (this.last?.exposure !== exposure || this.last.thickness !== thickness)
      this.last = { exposure, thickness, response: this.coolestUpTo(exposure, thickness) };
    return this.last.response;
  }

  private coolestUpTo(exposure: GasExposure, thickness: number): Response {
    const by = (depth: number): Response => this.literally(exposure, depth);
    const { protection } = this.member;
    if (!protection || thickness === 0) return by(0);
    const lowestWithin = (low: number, start: number, high: number): Response =>
      by(goldenSectionMax((depth) => -by(depth).peak, low, start, high, 1e-5).at);
    // Stops as soon as the answer is no, which it nearly always is.
    const isCooler = (depth: number, { peak }: Pick<Response, 'peak'>): boolean =>
      (this.known.get(exposure)?.get(depth)?.peak ??
        heatedSteel(exposure, this.lawOf(depth), this.start, peak).at(-1) ??
        peak) < peak;
    const tried = isCooler(0, by(thickness)) ? [by(thickness), by(0)] : [by(thickness)];
    if (exposure.gas.some((gas, i) => gas < exposure.gas[i - 1])) {
      // Up to the knee the lag grows, and the peak usually has a single dip. Past it, every thickness is scanned.
      const knee = Math.min(thickness, thicknessOfMostLag(protection.sectionFactor, protection));
      if (isCooler(0.99 * knee, by(knee))) tried.push(lowestWithin(0, 0.99 * knee, knee));
      // Steel that follows the gas may dip twice before the knee, so its scan starts sooner. Scanning all steel so
      // would take some 36 more heatings each. A dip that is missed leaves the steel too hot, never too cool.
      const gainsLittle = isCooler(0, { peak: by(knee).peak + LITTLE_GAIN });
      const first = gainsLittle ? knee * THINNEST_SHARE : knee;
      for (let depth = first; depth < thickness; depth *= SCAN) {
        const before = depth / SCAN;
        const after = Math.min(thickness, depth * SCAN);
        if (by(depth).peak <= by(before).peak && by(0.99 * after).peak < by(after).peak)
          tried.push(lowestWithin(before, depth, after));
      }
    }
    return tried.reduce((best, each) => (each.peak < best.peak - 1e-6 ? each : best));
  }

  /** Of several places on the member: the first to fail, or else the hottest. */
  static worstOf(responses: readonly Response[]): Response {
    const failing = responses.filter(({ failureTime }) => failureTime !== null);
    return (greatestBy(failing, ({ failureTime }) => -(failureTime ?? 0)) ??
      greatestBy(responses, ({ peak }) => peak)) as Response;
  }

  /** In m, to the mm above: 0 if the bare member holds, null if no thickness does. */
  leastProtection(exposures: readonly GasExposure[], requiredTime: number): number | null {
    let least = 0;
    for (const exposure of exposures) {
      const holdsBy = (respond: (thickness: number) => Response) => (millimetres: number) =>
        lasts(respond(millimetres / 1000), requiredTime);
      const holds = holdsBy((thickness) => this.under(exposure, thickness));
      if (holds(least)) continue;
      // The law as written gives the answer, and sooner, unless that answer is outside its range.
      const guess = leastFrom(
        least,
        holdsBy((thickness) => this.literally(exposure, thickness)),
      );
      const isSound = guess !== null && this.under(exposure, guess / 1000).counted === guess / 1000;
      const found = isSound ? guess : leastFrom(least, holds);
      if (found === null) return null;
      least = found;
    }
    return least / 1000;
  }

  /** When the same member reaches each temperature in a furnace; null if it does not within the exposure. */
  furnaceTimes(
    furnace: GasExposure,
    convection: number,
    thickness: number,
    levels: readonly number[],
  ): (number | null)[] {
    const { sectionFactor, nominalShadowFactor, exchange } = this.member;
    const law =
      thickness > 0
        ? this.lawOf(thickness)
        : new BareSteel(sectionFactor * nominalShadowFactor, { ...exchange, convection });
    const temperature = heatedSteel(furnace, law, furnace.gas[0], Math.max(...levels));
    return levels.map((level) => firstReach(furnace.time, temperature, level));
  }

  private lawOf(thickness: number): HeatingLaw {
    const { protection, sectionFactor, shadowFactor, exchange } = this.member;
    return protection && thickness > 0
      ? new ProtectedSteel(protection.sectionFactor, protection, thickness)
      : new BareSteel(sectionFactor * shadowFactor, exchange);
  }

  private literally(exposure: GasExposure, thickness: number): Response {
    const known = this.known.get(exposure) ?? new Map<number, Response>();
    const response = known.get(thickness) ?? this.heat(exposure, thickness);
    this.known.set(exposure, known.set(thickness, response));
    return response;
  }

  private heat(exposure: GasExposure, thickness: number): Response {
    const { criticalTemperature, utilisation } = this.member;
    const law = this.lawOf(thickness);
    const temperature = heatedSteel(exposure, law, this.start);
    const top = topOf(exposure, law, temperature);
    const failure =
      criticalTemperature === null
        ? null
        : (firstReach(exposure.time, temperature, criticalTemperature) ??
          firstReach(top.time, top.temperature, criticalTemperature));
    const index = indexOfPeak(top.temperature);
    return {
      exposure,
      temperature,
      peak: top.temperature[index],
      peakTime: top.time[index],
      failureTime: (utilisation ?? 0) > 1 ? 0 : failure,
      counted: thickness,
    };
  }
}

/**
 * The top of a steel's curve. Light steel turns within a step of a gas that falls sharply, so the steps on either side
 * of the hottest time are heated again more finely. Where they hide nothing, that time alone is the top.
 */
function topOf(
  { time, gas }: GasExposure,
  law: HeatingLaw,
  temperature: Float64Array,
): { time: readonly number[]; temperature: ArrayLike<number> } {
  const index = indexOfPeak(temperature);
  const hottest = { time: [time[index]], temperature: [temperature[index]] };
  if (index === 0 || index === time.length - 1) return hottest;
  const near = time.slice(index - 1, index + 2);
  const fine = [near[0]];
  for (const step of [0, 1])
    for (let part = 1; part <= PEAK_PARTS; part++)
      fine.push(near[step] + ((near[step + 1] - near[step]) * part) / PEAK_PARTS);
  const fineGas = resampled(near, gas.slice(index - 1, index + 2), fine);
  const steel = heatedSteel({ time: fine, gas: fineGas }, law, temperature[index - 1]);
  return Math.max(...steel) > temperature[index] + PEAK_TOLERANCE ? { time: fine, temperature: steel } : hottest;
}

/** The first whole number of mm that holds, past one that does not. */
function leastFrom(fails: number, holds: (millimetres: number) => boolean): number | null {
  let enough = Math.min(THICKEST_PROTECTION, fails + 16);
  for (; !holds(enough); [fails, enough] = [enough, Math.min(THICKEST_PROTECTION, 2 * enough)])
    if (enough === THICKEST_PROTECTION) return null;
  while (enough - fails > 1) {
    const middle = (fails + enough) >> 1;
    if (holds(middle)) enough = middle;
    else fails = middle;
  }
  return enough;
}

export function lasts({ failureTime }: Response, requiredTime: number): boolean {
  return failureTime === null || failureTime >= requiredTime;
}
