import { firstReach, indexOfPeak, resampled } from '../../core/math/curve.ts';
import { greatestBy } from '../../core/math/lists.ts';
import { goldenSectionMax } from '../../core/math/search.ts';
import type { GasExposure } from './exposure.ts';
import { BareSteel, heatedSteel, ProtectedSteel, thicknessAtMaxLag, type HeatingLaw } from './heating.ts';
import type { Member } from './member.ts';

/** How a member heats under one exposure; temperatures are in °C, times in s. */
export interface SteelResponse {
  readonly exposure: GasExposure;
  readonly temperature: Float64Array;
  readonly peak: number;
  readonly peakTime: number;
  readonly failureTime: number | null;
  /** The thickness of protection that the calculation used, in m. It may be less than that asked for: see `under`. */
  readonly counted: number;
}

/** In mm. */
export const MAX_PROTECTION_MM = 200;
/** The ratio between successive thicknesses of a scan. */
const SCAN_RATIO = 1.1;
/** In K: protection that lowers the peak of bare steel by less than this is scanned from a smaller thickness. */
const LITTLE_GAIN = 5;
/** That thickness, as a share of `thicknessAtMaxLag`. */
const THINNEST_SHARE = 1 / 32;
/** Each step beside the peak is cut into this many parts. */
const PEAK_PARTS = 16;
/** In K: the finer steps replace the peak only if they raise it by more than this. */
const PEAK_TOLERANCE = 0.01;

/** The heating of a member from a given temperature, in °C, with any thickness of its protection. */
export class Heating {
  private readonly cache = new Map<GasExposure, Map<number, SteelResponse>>();
  private last?: { exposure: GasExposure; thickness: number; response: SteelResponse };

  constructor(
    private readonly member: Member,
    private readonly start: number,
  ) {}

  /**
   * The response with a thickness of protection, in m. The law for protected steel fails at both ends: it leaves out
   * the resistance of the surface, so a thin coat seems worse than none, and heavy protection releases more heat as the
   * gas cools than it held back. More protection cannot make steel hotter, so the thickness up to this one that gives
   * the lowest peak is used.
   */
  under(exposure: GasExposure, thickness: number): SteelResponse {
    if (this.last?.exposure !== exposure || this.last.thickness !== thickness)
      this.last = { exposure, thickness, response: this.coolestUpTo(exposure, thickness) };
    return this.last.response;
  }

  private coolestUpTo(exposure: GasExposure, thickness: number): SteelResponse {
    const responseAt = (depth: number): SteelResponse => this.uncorrected(exposure, depth);
    const { protection } = this.member;
    if (!protection || thickness === 0) return responseAt(0);
    const lowestWithin = (low: number, start: number, high: number): SteelResponse =>
      responseAt(goldenSectionMax((depth) => -responseAt(depth).peak, low, start, high, 1e-5).at);
    // Stops as soon as the answer is no, which it nearly always is.
    const isCooler = (depth: number, { peak }: Pick<SteelResponse, 'peak'>): boolean =>
      (this.cache.get(exposure)?.get(depth)?.peak ??
        heatedSteel(exposure, this.lawOf(depth), this.start, peak).at(-1) ??
        peak) < peak;
    const tried = isCooler(0, responseAt(thickness)) ? [responseAt(thickness), responseAt(0)] : [responseAt(thickness)];
    if (exposure.gas.some((gas, i) => gas < exposure.gas[i - 1])) {
      // Up to the knee the lag grows, and the peak usually has a single dip. Past it, every thickness is scanned.
      const knee = Math.min(thickness, thicknessAtMaxLag(protection.sectionFactor, protection));
      if (isCooler(0.99 * knee, responseAt(knee))) tried.push(lowestWithin(0, 0.99 * knee, knee));
      // Steel that follows the gas may dip twice before the knee, so its scan starts sooner. Scanning all steel so
      // would take some 36 more heatings each. A dip that is missed leaves the steel too hot, never too cool.
      const gainsLittle = isCooler(0, { peak: responseAt(knee).peak + LITTLE_GAIN });
      const first = gainsLittle ? knee * THINNEST_SHARE : knee;
      for (let depth = first; depth < thickness; depth *= SCAN_RATIO) {
        const before = depth / SCAN_RATIO;
        const after = Math.min(thickness, depth * SCAN_RATIO);
        if (responseAt(depth).peak <= responseAt(before).peak && responseAt(0.99 * after).peak < responseAt(after).peak)
          tried.push(lowestWithin(before, depth, after));
      }
    }
    return tried.reduce((best, each) => (each.peak < best.peak - 1e-6 ? each : best));
  }

  /** Of several places on the member: the first to fail, or else the hottest. */
  static worstOf(responses: readonly SteelResponse[]): SteelResponse {
    const failing = responses.filter(({ failureTime }) => failureTime !== null);
    return (greatestBy(failing, ({ failureTime }) => -(failureTime ?? 0)) ??
      greatestBy(responses, ({ peak }) => peak)) as SteelResponse;
  }

  /**
   * The minimum thickness of protection, in m, rounded up to the mm: 0 if the bare member passes, null if none does.
   */
  leastProtection(exposures: readonly GasExposure[], requiredTime: number): number | null {
    let minimum = 0;
    for (const exposure of exposures) {
      const passesBy = (respond: (thickness: number) => SteelResponse) => (millimetres: number) =>
        lasts(respond(millimetres / 1000), requiredTime);
      const passes = passesBy((thickness) => this.under(exposure, thickness));
      if (passes(minimum)) continue;
      // The uncorrected law is quicker, and gives the same answer wherever `under` does not correct it.
      const guess = minPassing(
        minimum,
        passesBy((thickness) => this.uncorrected(exposure, thickness)),
      );
      const isSound = guess !== null && this.under(exposure, guess / 1000).counted === guess / 1000;
      const found = isSound ? guess : minPassing(minimum, passes);
      if (found === null) return null;
      minimum = found;
    }
    return minimum / 1000;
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

  /** The response by the law as it stands, without the correction of `under`. It is cached. */
  private uncorrected(exposure: GasExposure, thickness: number): SteelResponse {
    const cache = this.cache.get(exposure) ?? new Map<number, SteelResponse>();
    const response = cache.get(thickness) ?? this.heat(exposure, thickness);
    this.cache.set(exposure, cache.set(thickness, response));
    return response;
  }

  private heat(exposure: GasExposure, thickness: number): SteelResponse {
    const { criticalTemperature, utilisation } = this.member;
    const law = this.lawOf(thickness);
    const temperature = heatedSteel(exposure, law, this.start);
    const top = refinedPeak(exposure, law, temperature);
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
 * The peak of a steel temperature curve. Light steel can peak within one step when the gas cools sharply, so the steps
 * on either side of the hottest time are computed again more finely. If that finds nothing hotter, that time alone is
 * returned.
 */
function refinedPeak(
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

/** The smallest whole number of mm that passes, above one that fails: by doubling, then bisection. */
function minPassing(fails: number, passes: (millimetres: number) => boolean): number | null {
  let enough = Math.min(MAX_PROTECTION_MM, fails + 16);
  while (!passes(enough)) {
    if (enough === MAX_PROTECTION_MM) return null;
    fails = enough;
    enough = Math.min(MAX_PROTECTION_MM, 2 * enough);
  }
  while (enough - fails > 1) {
    const middle = (fails + enough) >> 1;
    if (passes(middle)) enough = middle;
    else fails = middle;
  }
  return enough;
}

/** Whether the member stays under its critical temperature for the required time, in s. */
export function lasts({ failureTime }: SteelResponse, requiredTime: number): boolean {
  return failureTime === null || failureTime >= requiredTime;
}
