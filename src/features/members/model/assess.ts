import { resampled } from '../../../core/math/curve.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import { materialOf } from '../../../physics/materials.ts';
import { NOMINAL_CURVES } from '../../../physics/room-fires/nominal.ts';
import { exposureOf, type GasExposure } from '../../../physics/steel/exposure.ts';
import { memberOf, type HeatingSetting, type Member } from '../../../physics/steel/member.ts';
import { Heating, lasts, MAX_PROTECTION_MM, type SteelResponse } from '../../../physics/steel/response.ts';
import type { MemberResult } from '../result.ts';
import type { OutdoorMember, RoomMember } from '../schema/members.ts';
import { TIME_STEP, type MemberPlace } from './exposure.ts';

/** In s. */
const MAX_FURNACE_TIME = 6 * 3600;
let furnace: GasExposure | undefined;

export function resolveMember(
  stated: RoomMember | OutdoorMember,
  setting: HeatingSetting,
  recorder: IndoorRecorder,
): Member {
  const protection = stated.protection && { ...stated.protection, ...materialOf(stated.protection) };
  return memberOf({ ...stated, protection }, setting, recorder);
}

export interface MemberCase {
  readonly id: string;
  readonly member: Member;
  readonly places: readonly MemberPlace[];
  readonly ambient: number;
  readonly requiredTime: number | undefined;
  /** The times at which the result gives its curves, in s. */
  readonly time: readonly number[];
  /** Skips the ISO 834 times, and the minimum protection of a member whose thickness is stated. */
  readonly isBrief?: boolean;
}

/** Heats a member at each of its places, sizes its protection, and judges it by the worst place. */
export function assessMember(
  { id, member, places, ambient, requiredTime, time, isBrief }: MemberCase,
  recorder: IndoorRecorder,
): MemberResult {
  const { protection, criticalTemperature } = member;
  const heating = new Heating(member, ambient);
  const exposures = places.map(({ exposure }) => exposure);
  const mustLast = requiredTime ?? Infinity;
  const needsSizing = protection && criticalTemperature !== null && !(isBrief && protection.thickness !== undefined);
  const leastProtection = needsSizing ? heating.leastProtection(exposures, mustLast) : null;
  const thickness = protection ? (protection.thickness ?? leastProtection ?? MAX_PROTECTION_MM / 1000) : 0;
  const responses = exposures.map((exposure) => heating.under(exposure, thickness));
  const worst = Heating.worstOf(responses);
  const place = places[responses.indexOf(worst)];
  place.explain?.(recorder);
  if (worst.counted < thickness) warnOfReducedThickness(worst, thickness, recorder);

  const { at, convection } = NOMINAL_CURVES.iso;
  furnace ??= exposureOf(at, MAX_FURNACE_TIME, TIME_STEP);
  const [equivalent, inFurnace] = isBrief
    ? [null, null]
    : heating.furnaceTimes(furnace, convection, thickness, [worst.peak, criticalTemperature ?? 0]);
  const distance = places.flatMap((each) => each.distance ?? []);
  return {
    id,
    sectionFactor: member.sectionFactor,
    shadowFactor: member.shadowFactor,
    utilisation: member.utilisation,
    criticalTemperature,
    temperature: resampled(worst.exposure.time, worst.temperature, time),
    gasTemperature: resampled(worst.exposure.time, worst.exposure.gas, time),
    peakTemperature: worst.peak,
    peakTime: worst.peakTime,
    failureTime: worst.failureTime,
    requiredTime: requiredTime ?? null,
    holds: criticalTemperature === null ? null : lasts(worst, mustLast),
    equivalentIsoTime: equivalent,
    isoFailureTime: criticalTemperature === null ? null : inFurnace,
    protectionThickness: protection ? thickness : null,
    leastProtection,
    position: place.position ?? null,
    profile: distance.length > 0 ? { distance, peakTemperature: responses.map(({ peak }) => peak) } : null,
    actions: member.actions,
    trace: recorder.trace,
  };
}

function warnOfReducedThickness({ counted }: SteelResponse, thickness: number, recorder: IndoorRecorder): void {
  const stated = measure(1000 * thickness, 'mm', 1);
  const used = measure(1000 * counted, 'mm', 1);
  recorder.warn('protection-not-counted', 'protection', {
    en: `In this fire the formula of EN 1993-1-2 makes the steel hotter under ${stated.en} of protection than under ${used.en}, which is outside its range. The result is that of ${used.en}.`,
    fr: `Dans ce feu, la formule de l’EN 1993-1-2 donne un acier plus chaud sous ${stated.fr} de protection que sous ${used.fr}, ce qui sort de son domaine. Le résultat est celui de ${used.fr}.`,
  });
}
