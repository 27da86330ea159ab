import { LIMITS } from '../../../core/limits.ts';
import { stepsTo } from '../../../core/math/curve.ts';
import { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import type { NationalChoices } from '../../../physics/steel/actions.ts';
import { equivalentGas } from '../../../physics/steel/exposure.ts';
import type { Condition } from '../../../site/model/conditions.ts';
import type { ResolvedScenario } from '../../../site/model/resolved.ts';
import type { SiteTargetResult } from '../../../site/result.ts';
import type { TargetMemberResult } from '../result.ts';
import type { OutdoorMember } from '../schema/members.ts';
import type { MemberStudy } from '../schema/study.ts';
import { assessMember, resolveMember } from './assess.ts';

/** Still air, in W/m²/K: any wind would cool the steel more. */
export const OUTDOOR_CONVECTION = 10;
const DEFAULT_DURATION = 7200;
const MAX_POINTS = 720;

/** A member under the highest flux of its target throughout, cooled by the air and by its own radiation. */
export function heatAtTarget(
  stated: OutdoorMember,
  target: SiteTargetResult,
  { atmosphere, fires }: ResolvedScenario,
  national: NationalChoices,
): { member: TargetMemberResult; recorder: IndoorRecorder } {
  const recorder = new IndoorRecorder();
  const member = resolveMember(stated, { kind: 'outdoor', convection: OUTDOOR_CONVECTION, national }, recorder);
  const ambient = recorder.derived('airTemperature', '°C', { value: atmosphere.weather.temperature, formula: '' });
  const share = recorder.statedOr('exposedShare', '', stated.exposedShare, { value: 1 });
  const flux = recorder.derived('targetFlux', 'kW/m²', { value: target.flux, formula: '' });
  // In a flame no air cools it.
  const exchange = target.inside === 'flame' ? { ...member.exchange, convection: 0 } : member.exchange;
  const steady = recorder.derived('equivalentGas', '°C', {
    value: equivalentGas(exchange, exchange.emissivity * share * flux, ambient),
    formula: `${exchange.convection > 0 ? 'αc (θg − θair) + ' : ''}ε σ (Tg⁴ − Tair⁴) = ε f φ`,
  });

  const seen = new Set(target.shares.filter((each) => each.flux > 0).map(({ fire }) => fire));
  const lasting = fires.filter(({ id, isSteady }) => seen.has(id) && isSteady).map(({ duration }) => duration);
  if (target.history) lasting.push(target.history.time[target.history.time.length - 1]);
  const longest = Math.max(
    ...lasting.map((each) => each ?? DEFAULT_DURATION),
    lasting.length > 0 ? 1 : DEFAULT_DURATION,
  );
  const value = Math.min(LIMITS.duration, Math.max(longest, stated.requiredTime ?? 0));
  const duration = recorder.statedOr('exposureTime', 's', stated.duration, {
    value,
    isAssumption: lasting.includes(null) || undefined,
  });
  if (stated.duration === undefined && lasting.includes(null) && stated.requiredTime === undefined) {
    recorder.warn('duration-assumed', 'duration', {
      en: 'The study does not say how long the fire lasts, so the steel is heated for 2 h. State "duration".',
      fr: 'L’étude ne dit pas combien de temps dure le feu : l’acier est chauffé 2 h. Indiquez « duration ».',
    });
  }
  const time = stepsTo(duration, 10 * Math.ceil(duration / MAX_POINTS / 10));
  const fine = stepsTo(duration, 5);
  const places = [{ exposure: { time: fine, gas: fine.map(() => steady) } }];
  const result = assessMember(
    { id: target.id, member, places, ambient, requiredTime: stated.requiredTime, time },
    recorder,
  );
  return { member: { ...result, time, steadyTemperature: steady }, recorder };
}

/** Steel outdoors starts from the temperature of the air. */
export function conditionsOfMembers({ targets = [] }: MemberStudy): Condition[] {
  return targets.some(({ member }) => member) ? ['temperature'] : [];
}
