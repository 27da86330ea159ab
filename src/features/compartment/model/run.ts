import { indexOfPeak, resampled, stepsTo } from '../../../core/math/curve.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { measure } from '../../../core/text/numbers.ts';
import { warningsIn, type BilingualWarning } from '../../../core/warnings.ts';
import { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import type { NationalChoices } from '../../../physics/steel/actions.ts';
import { assessMember, resolveMember, type MemberResult } from '../../members/index.ts';
import type { CompartmentResult } from '../result.ts';
import { isZoneModel, type Compartment } from '../schema/compartments.ts';
import { OUTPUT_STEP, type CompartmentFire, type CompartmentModel } from './compartment-fire.ts';
import { localisedModel } from './localised.ts';
import { nominalModel } from './nominal.ts';
import { parametricModel } from './parametric.ts';
import { lastKnotOf } from './room-fires.ts';
import { SmallerFires } from './smaller-fires.ts';
import { stopsBefore, worstMemberCheck, type MemberCheck } from './worst-fire.ts';
import { zoneModel } from './zones.ts';

const MODELS: Readonly<Record<Compartment['model'], CompartmentModel>> = {
  parametric: parametricModel,
  localised: localisedModel,
  nominal: nominalModel,
  'two-zone': zoneModel,
  'one-zone': zoneModel,
  combined: zoneModel,
};

export interface CompartmentOutcome {
  readonly result: CompartmentResult;
  readonly warnings: readonly BilingualWarning[];
}

/**
 * The warnings about a compartment's fire, without heating its members. A zone model is skipped: it needs a full run.
 */
export function rangeWarnings(compartment: Compartment, index: number): readonly BilingualWarning[] {
  return isZoneModel(compartment.model) ? [] : runCompartment({ ...compartment, members: [] }, index, {}).warnings;
}

/** A brief run gives the peaks, the verdicts and the warnings, but no curves to rely on. */
export function runCompartment(
  compartment: Compartment,
  index: number,
  national: NationalChoices,
  isBrief = false,
): CompartmentOutcome {
  const path = `compartments[${index}]`;
  const recorder = new IndoorRecorder();
  const compartmentFire = MODELS[compartment.model](compartment, recorder);
  const { gas, fires, fireLoad } = compartmentFire;
  const peakIndex = indexOfPeak(gas.gas);
  const duration = gas.time[gas.time.length - 1];
  const lastStep = OUTPUT_STEP * (Math.ceil(duration / OUTPUT_STEP) - 1);
  // A brief run keeps the last step, which shows whether the steel is still heating.
  const time =
    compartmentFire.simulated?.time ??
    stepsTo(duration, isBrief ? duration : OUTPUT_STEP, [gas.time[peakIndex], lastStep]);
  warnIfCurveEndsEarly(compartmentFire, duration, recorder);
  const subject = { compartment: compartment.id };
  const warnings = [recorder, ...fires.map((fire) => fire.recorder)].flatMap((each) => warningsIn(each, path, subject));

  const kind = compartmentFire.isNominal ? 'nominal' : 'natural';
  const smallerFires = new SmallerFires(compartment, compartmentFire, MODELS[compartment.model]);
  const members = (compartment.members ?? []).map((stated, memberIndex) => {
    const { id, requiredTime } = stated;
    const checkUnder = (fire: CompartmentFire): MemberCheck => {
      const memberRecorder = new IndoorRecorder();
      const member = resolveMember(stated, { kind, convection: fire.convection, national }, memberRecorder);
      const places = fire.placesOf?.(stated, member.exchange) ?? [{ exposure: fire.gas }];
      const result = assessMember(
        { id, member, places, ambient: fire.ambient, requiredTime, time, isBrief },
        memberRecorder,
      );
      return { member, result, recorder: memberRecorder };
    };
    const { result, recorder: memberRecorder } = worstMemberCheck(stated, checkUnder, smallerFires);
    const stopsEarly = stopsBefore(compartmentFire, requiredTime ?? Infinity);
    if (!compartmentFire.isNominal && !stopsEarly)
      warnIfCutShort(result, duration, compartmentFire.end, memberRecorder);
    warnings.push(...warningsIn(memberRecorder, `${path}.members[${memberIndex}]`, { ...subject, member: stated.id }));
    return stopsEarly ? { ...result, holds: result.holds === false ? false : null, leastProtection: null } : result;
  });
  const gasTemperature = resampled(gas.time, gas.gas, time);
  const result: CompartmentResult = {
    id: compartment.id,
    model: compartment.model,
    isComplete: true,
    time,
    gasTemperature,
    peakGasTemperature: gas.gas[peakIndex],
    peakTime: gas.time[peakIndex],
    heatRelease: fires.length > 0 ? time.map((at) => sumOf(fires, ({ heatReleaseRate }) => heatReleaseRate(at))) : null,
    fireLoad: fireLoad && { ...fireLoad, measures: isBrief ? [] : fireLoad.measures() },
    trace: recorder.trace,
    linings: compartmentFire.linings ?? [],
    fires: fires.map(
      ({ id, room, position, heatReleaseRate, area, peakPower, peakTime, control, recorder: { trace } }) => ({
        id,
        room: room.id,
        position,
        heatRelease: time.map(heatReleaseRate),
        peakPower,
        diameter: Math.sqrt((4 * area(peakTime)) / Math.PI),
        control,
        trace,
      }),
    ),
    rooms: compartmentFire.roomsAt?.(time, gasTemperature) ?? [],
    members,
    zones: null,
    ...compartmentFire.simulated,
  };
  return { result, warnings };
}

function warnIfCurveEndsEarly({ fires }: CompartmentFire, duration: number, recorder: IndoorRecorder): void {
  for (const fire of fires) {
    const last = lastKnotOf([fire]);
    if (
      fire.end < Infinity ||
      fire.heatReleaseRate(duration) === 0 ||
      last >= duration ||
      last <= (fire.stated.start ?? 0)
    )
      continue;
    const end = measure(last, 's', 0);
    const heatReleaseRate = measure(fire.heatReleaseRate(duration), 'kW', 0);
    recorder.warn('curve-held', `${fire.key}.heatRelease`, {
      en: `The curve stops at ${end.en}, before the calculation does; the fire goes on at ${heatReleaseRate.en}.`,
      fr: `La courbe s’arrête à ${end.fr}, avant la fin du calcul ; le feu se poursuit à ${heatReleaseRate.fr}.`,
    });
  }
}

/** In K over the last step of the result. */
const STILL_RISING = 0.05;

/** Warns if the steel is still heating at the end, because "it holds" would be read as "for the whole fire". */
function warnIfCutShort(
  { holds, requiredTime, temperature, peakTime }: MemberResult,
  duration: number,
  end: number,
  recorder: IndoorRecorder,
): void {
  const [before, last] = temperature.slice(-2);
  const isRising = end < Infinity ? peakTime >= duration : last - before > STILL_RISING;
  if (holds === false || requiredTime !== null || !isRising || duration >= end) return;
  const { en, fr } = measure(duration / 60, 'min', 1);
  recorder.warn('still-heating', undefined, {
    en: `The steel is still heating when the calculation stops, at ${en}. Lengthen "duration", or state "requiredTime".`,
    fr: `L’acier chauffe encore quand le calcul s’arrête, à ${fr}. Allongez « duration », ou indiquez « requiredTime ».`,
  });
}
