import { quoted, type Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import type { Member } from '../../../physics/steel/member.ts';
import { Heating, lasts } from '../../../physics/steel/response.ts';
import type { MemberResult, RoomMember } from '../../members/index.ts';
import type { CompartmentFire } from './compartment-fire.ts';
import { failingFire, peakPowerOf, type Severity, type SmallerFire } from './fire-search.ts';
import type { Shrinking, SmallerFires } from './smaller-fires.ts';

/** A member under one fire, with its working and its warnings. */
export interface MemberCheck {
  readonly member: Member;
  readonly result: MemberResult;
  readonly recorder: IndoorRecorder;
}

/**
 * A larger fire can spare a member: it uses up the air sooner, opens a vent, or passes to another correlation. So a
 * member holds, and a protection is enough, only if that is so in smaller fires too.
 */
export function worstMemberCheck(
  stated: RoomMember,
  checkUnder: (compartmentFire: CompartmentFire) => MemberCheck,
  fires: SmallerFires,
): MemberCheck {
  const underStated = checkUnder(fires.stated);
  const requiredTime = stated.requiredTime ?? Infinity;
  if (underStated.result.holds === null || stopsBefore(fires.stated, requiredTime)) return underStated;
  const stoppedFires: CompartmentFire[] = [];
  const failingWith = (thickness: number): SmallerFire | undefined => {
    const severityOf = severityFor(stated, underStated.member, thickness);
    return failingFire(fires, (fire) => {
      if (stopsBefore(fire, requiredTime)) stoppedFires.push(fire);
      return severityOf(fire);
    });
  };

  let worst = underStated;
  let governing: SmallerFire | undefined;
  const needsSizing = stated.protection !== undefined && stated.protection.thickness === undefined;
  if (underStated.result.holds && !needsSizing) {
    governing = failingWith(underStated.result.protectionThickness ?? 0);
    if (governing) worst = checkUnder(governing.compartmentFire);
  }
  let minThickness = thickerOf(underStated.result.leastProtection, worst.result.leastProtection);
  // Each fire that needs more protection raises the thickness at which the others are tried.
  let sizing: SmallerFire | undefined;
  while (minThickness !== null) {
    const fire = failingWith(minThickness);
    if (!fire) break;
    const check = checkUnder(fire.compartmentFire);
    const needed = check.result.leastProtection;
    if (needed !== null && needed <= minThickness) break;
    minThickness = needed;
    sizing = fire;
    if (needsSizing) {
      governing = fire;
      worst = check;
    }
  }
  if (governing) warnOfVerdict(governing, worst.recorder);
  else if (sizing) warnOfSizing(sizing, worst.recorder);
  if (stoppedFires.length === 0) return { ...worst, result: { ...worst.result, leastProtection: minThickness } };
  worst.recorder.warn('incomplete', undefined, {
    en: 'A smaller fire, which may be worse for this member, could not be computed to its end. Raise "stepBudget".',
    fr: 'Un feu plus petit, qui peut être plus sévère pour cet élément, n’a pu être calculé jusqu’au bout. Augmentez « stepBudget ».',
  });
  const holds = worst.result.holds === false ? false : null;
  return { ...worst, result: { ...worst.result, holds, leastProtection: null } };
}

/** Whether a zone model ran out of steps before a time, in s. */
export function stopsBefore({ simulated, gas }: CompartmentFire, time: number): boolean {
  return simulated?.isComplete === false && time > gas.time[gas.time.length - 1];
}

/** Null means that no thickness is enough. */
function thickerOf(one: number | null, other: number | null): number | null {
  return one === null || other === null ? null : Math.max(one, other);
}

function severityFor(stated: RoomMember, member: Member, thickness: number): Severity {
  const requiredTime = stated.requiredTime ?? Infinity;
  return ({ placesOf, gas, ambient }) => {
    const heating = new Heating(member, ambient);
    let hottest = ambient;
    let fails = false;
    for (const { exposure } of placesOf?.(stated, member.exchange) ?? [{ exposure: gas }]) {
      const response = heating.under(exposure, thickness);
      fails ||= !lasts(response, requiredTime);
      for (let i = 0; i < exposure.time.length && exposure.time[i] <= requiredTime; i++)
        hottest = Math.max(hottest, response.temperature[i]);
    }
    const severity = (hottest - ambient) / ((member.criticalTemperature ?? Infinity) - ambient);
    return fails ? Math.max(1, severity) : Math.min(1 - Number.EPSILON, severity);
  };
}

function describeFire(fire: SmallerFire): Text {
  const share = measure(100 * fire.share, '%', fire.share < 0.1 ? 2 : 1);
  const peak = measure(peakPowerOf(fire), 'kW', 0);
  const ways: Record<Shrinking, Text> = {
    held: { en: `held to ${share.en} of its peak`, fr: `plafonné à ${share.fr} de son pic` },
    confined: { en: `confined to ${share.en} of its size`, fr: `limité à ${share.fr} de sa taille` },
    weaker: { en: `at ${share.en} of its power`, fr: `à ${share.fr} de sa puissance` },
  };
  const id = fire.only === undefined ? undefined : quoted(fire.compartmentFire.fires[fire.only].id);
  return {
    en: `${id ? `the fire ${id.en}` : 'the same fire'} ${ways[fire.way].en}, which releases up to ${peak.en}`,
    fr: `${id ? `le foyer ${id.fr}` : 'le même feu'} ${ways[fire.way].fr}, qui dégage jusqu’à ${peak.fr}`,
  };
}

function warnOfVerdict(fire: SmallerFire, recorder: IndoorRecorder): void {
  recorder.derived('smallerFire', 'kW', { value: peakPowerOf(fire), formula: '' });
  const name = describeFire(fire);
  recorder.warn('smaller-fire', undefined, {
    en: `A smaller fire is worse for this member than the stated one, so its results are those of ${name.en}. The curves of the room remain those of the stated fire.`,
    fr: `Un feu plus petit est plus sévère pour cet élément que le feu indiqué : ses résultats sont donnés pour ${name.fr}. Les courbes du local restent celles du feu indiqué.`,
  });
}

function warnOfSizing(fire: SmallerFire, recorder: IndoorRecorder): void {
  const name = describeFire(fire);
  recorder.warn('smaller-fire', 'protection', {
    en: `A smaller fire needs more protection than the stated one, so the least that holds is that for ${name.en}.`,
    fr: `Un feu plus petit demande plus de protection que le feu indiqué : le minimum requis est donné pour ${name.fr}.`,
  });
}
