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

/** The convection coefficient of still air, in W/m²/K. Any wind would cool the steel more. */
export const OUTDOOR_CONVECTION = 10;
/** In s. */
const DEFAULT_DURATION = 7200;
const MAX_POINTS = 720;

/**
 * Heats a member under the highest flux at its target, for the whole duration. Convection and its own radiation cool
 * it, so it tends to the temperature θg at which αc (θg − θair) + ε σ (Tg⁴ − Tair⁴) = ε f φ. Here φ is the target's
 * flux, and f the exposed share.
 */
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
  // Inside a flame, there is no cooling by air.
  const exchange = target.inside === 'flame' ? { ...member.exchange, convection: 0 } : member.exchange;
  const steadyTemperature = recorder.derived('equivalentGas', '°C', {
    value: equivalentGas(exchange, exchange.emissivity * share * flux, ambient),
    formula: `${exchange.convection > 0 ? 'αc (θg − θair) + ' : ''}ε σ (Tg⁴ − Tair⁴) = ε f φ`,
  });

  const visibleFires = new Set(target.shares.filter((each) => each.flux > 0).map(({ fire }) => fire));
  const durations = fires
    .filter(({ id, isSteady }) => visibleFires.has(id) && isSteady)
    .map(({ duration }) => duration);
  if (target.history) durations.push(target.history.time[target.history.time.length - 1]);
  const longest = Math.max(
    ...durations.map((each) => each ?? DEFAULT_DURATION),
    durations.length > 0 ? 1 : DEFAULT_DURATION,
  );
  const defaultDuration = Math.min(LIMITS.duration, Math.max(longest, stated.requiredTime ?? 0));
  const duration = recorder.statedOr('exposureTime', 's', stated.duration, {
    value: defaultDuration,
    isAssumption: durations.includes(null) || undefined,
  });
  if (stated.duration === undefined && durations.includes(null) && stated.requiredTime === undefined) {
    recorder.warn('duration-assumed', 'duration', {
      en: 'The study does not say how long the fire lasts, so the steel is heated for 2 h. State "duration".',
      fr: 'L’étude ne dit pas combien de temps dure le feu : l’acier est chauffé 2 h. Indiquez « duration ».',
    });
  }
  const time = stepsTo(duration, 10 * Math.ceil(duration / MAX_POINTS / 10));
  const fineTime = stepsTo(duration, 5);
  const places = [{ exposure: { time: fineTime, gas: fineTime.map(() => steadyTemperature) } }];
  const result = assessMember(
    { id: target.id, member, places, ambient, requiredTime: stated.requiredTime, time },
    recorder,
  );
  return { member: { ...result, time, steadyTemperature }, recorder };
}

/** Steel outdoors starts from the temperature of the air. */
export function conditionsOfMembers({ targets = [] }: MemberStudy): Condition[] {
  return targets.some(({ member }) => member) ? ['temperature'] : [];
}
