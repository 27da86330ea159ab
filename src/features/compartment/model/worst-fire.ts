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
  readonly steps: IndoorRecorder;
}

/**
 * A larger fire can spare a member: it uses up the air sooner, opens a vent, or passes to another correlation. So a
 * member holds, and a protection is enough, only if that is so in smaller fires too.
 */
export function worstMemberCheck(
  stated: RoomMember,
  judge: (compartmentFire: CompartmentFire) => MemberCheck,
  fires: SmallerFires,
): MemberCheck {
  const first = judge(fires.stated);
  if (first.result.holds === null || fires.stated.simulated?.isComplete === false) return first;
  const failingWith = (thickness: number): SmallerFire | undefined =>
    failingFire(fires, severityFor(stated, first.member, thickness));

  let worst = first;
  let governing: SmallerFire | undefined;
  const isSized = stated.protection !== undefined && stated.protection.thickness === undefined;
  if (first.result.holds && !isSized) {
    governing = failingWith(first.result.protectionThickness ?? 0);
    if (governing) worst = judge(governing.compartmentFire);
  }
  let least = thickerOf(first.result.leastProtection, worst.result.leastProtection);
  // Each fire that needs more protection raises the thickness at which the others are tried.
  let sizing: SmallerFire | undefined;
  while (least !== null) {
    const fire = failingWith(least);
    if (!fire) break;
    const judgement = judge(fire.compartmentFire);
    const needed = judgement.result.leastProtection;
    if (needed !== null && needed <= least) break;
    least = needed;
    sizing = fire;
    if (isSized) {
      governing = fire;
      worst = judgement;
    }
  }
  if (governing) warnOfVerdict(governing, worst.steps);
  else if (sizing) warnOfSizing(sizing, worst.steps);
  return { ...worst, result: { ...worst.result, leastProtection: least } };
}

/** Null stands for a protection that no thickness makes enough. */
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

function nameOf(fire: SmallerFire): Text {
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
  const name = nameOf(fire);
  recorder.warn('smaller-fire', undefined, {
    en: `A smaller fire is worse for this member than the stated one, so its results are those of ${name.en}. The curves of the room remain those of the stated fire.`,
    fr: `Un feu plus petit est plus sévère pour cet élément que le feu indiqué : ses résultats sont donnés pour ${name.fr}. Les courbes du local restent celles du feu indiqué.`,
  });
}

function warnOfSizing(fire: SmallerFire, recorder: IndoorRecorder): void {
  const name = nameOf(fire);
  recorder.warn('smaller-fire', 'protection', {
    en: `A smaller fire needs more protection than the stated one, so the least that holds is that for ${name.en}.`,
    fr: `Un feu plus petit demande plus de protection que le feu indiqué : le minimum requis est donné pour ${name.fr}.`,
  });
}
