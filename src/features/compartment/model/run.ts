import { rankOfPeak, resampled, stepsTo } from '../../../core/math/curve.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { measure } from '../../../core/text/numbers.ts';
import { cautionsIn, type Caution } from '../../../core/warnings.ts';
import { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import type { NationalChoices } from '../../../physics/steel/actions.ts';
import { assess, resolveMember, type MemberResult } from '../../members/index.ts';
import type { CompartmentResult } from '../result.ts';
import { isZoneModel, type Compartment } from '../schema/compartments.ts';
import { OUTPUT_STEP, type Course, type Model } from './compartment-fire.ts';
import { localisedCourse } from './localised.ts';
import { nominalCourse } from './nominal.ts';
import { parametricCourse } from './parametric.ts';
import { lastKnotOf } from './room-fires.ts';
import { SmallerFires } from './smaller-fires.ts';
import { worstJudgement, type Judgement } from './worst-fire.ts';
import { zoneCourse } from './zones.ts';

const MODELS: Readonly<Record<Compartment['model'], Model>> = {
  parametric: parametricCourse,
  localised: localisedCourse,
  nominal: nominalCourse,
  'two-zone': zoneCourse,
  'one-zone': zoneCourse,
  combined: zoneCourse,
};

export interface CompartmentOutcome {
  readonly result: CompartmentResult;
  readonly cautions: readonly Caution[];
}

/** The warnings on a compartment's fire, without heating its members. Those of a zone model take a whole run. */
export function rangeCautions(compartment: Compartment, rank: number): readonly Caution[] {
  return isZoneModel(compartment.model) ? [] : runCompartment({ ...compartment, members: [] }, rank, {}).cautions;
}

/** A brief run gives the peaks, the verdicts and the warnings, but no curves to rely on. */
export function runCompartment(
  compartment: Compartment,
  rank: number,
  national: NationalChoices,
  isBrief = false,
): CompartmentOutcome {
  const path = `compartments[${rank}]`;
  const ledger = new IndoorRecorder();
  const course = MODELS[compartment.model](compartment, ledger);
  const { gas, fires, fireLoad } = course;
  const [top, duration] = [rankOfPeak(gas.gas), gas.time[gas.time.length - 1]];
  const lastStep = OUTPUT_STEP * (Math.ceil(duration / OUTPUT_STEP) - 1);
  // A brief run keeps the last step, over which steel is seen to be still heating.
  const time = course.simulated?.time ?? stepsTo(duration, isBrief ? duration : OUTPUT_STEP, [gas.time[top], lastStep]);
  warnOfHeldFires(course, duration, ledger);
  const about = { compartment: compartment.id };
  const cautions = [ledger, ...fires.map((fire) => fire.ledger)].flatMap((each) => cautionsIn(each, path, about));

  const kind = course.isNominal ? 'nominal' : 'natural';
  const smaller = new SmallerFires(compartment, course, MODELS[compartment.model]);
  const members = (compartment.members ?? []).map((stated, order) => {
    const { id, requiredTime } = stated;
    const judge = (fire: Course): Judgement => {
      const steps = new IndoorRecorder();
      const member = resolveMember(stated, { kind, convection: fire.convection, national }, steps);
      const places = fire.placesOf?.(stated, member.exchange) ?? [{ exposure: fire.gas }];
      const result = assess({ id, member, places, ambient: fire.ambient, requiredTime, time, isBrief }, steps);
      return { member, result, steps };
    };
    const { result, steps } = worstJudgement(stated, judge, smaller);
    const isCut = course.simulated?.isComplete === false && (stated.requiredTime ?? Infinity) > duration;
    if (!course.isNominal && !isCut) warnIfCutShort(result, duration, course.end, steps);
    cautions.push(...cautionsIn(steps, `${path}.members[${order}]`, { ...about, member: stated.id }));
    return isCut ? { ...result, holds: result.holds === false ? false : null, leastProtection: null } : result;
  });
  const gasTemperature = resampled(gas.time, gas.gas, time);
  const result: CompartmentResult = {
    id: compartment.id,
    model: compartment.model,
    isComplete: true,
    time,
    gasTemperature,
    peakGasTemperature: gas.gas[top],
    peakTime: gas.time[top],
    heatRelease: fires.length > 0 ? time.map((at) => sumOf(fires, ({ power }) => power(at))) : null,
    fireLoad: fireLoad && { ...fireLoad, measures: isBrief ? [] : fireLoad.measures() },
    trace: ledger.trace,
    linings: course.linings ?? [],
    fires: fires.map(({ id, room, position, power, area, peakPower, peakTime, control, ledger: { trace } }) => ({
      id,
      room: room.id,
      position,
      heatRelease: time.map(power),
      peakPower,
      diameter: Math.sqrt((4 * area(peakTime)) / Math.PI),
      control,
      trace,
    })),
    rooms: course.roomsAt?.(time, gasTemperature) ?? [],
    members,
    zones: null,
    ...course.simulated,
  };
  return { result, cautions };
}

function warnOfHeldFires({ fires }: Course, duration: number, ledger: IndoorRecorder): void {
  for (const fire of fires) {
    const last = lastKnotOf([fire]);
    if (fire.end < Infinity || fire.power(duration) === 0 || last >= duration || last <= (fire.stated.start ?? 0))
      continue;
    const [end, power] = [measure(last, 's', 0), measure(fire.power(duration), 'kW', 0)];
    ledger.warn('curve-held', `${fire.key}.heatRelease`, {
      en: `The curve stops at ${end.en}, before the calculation does; the fire goes on at ${power.en}.`,
      fr: `La courbe s’arrête à ${end.fr}, avant la fin du calcul ; le feu se poursuit à ${power.fr}.`,
    });
  }
}

/** In K over the last step of the result. */
const STILL_RISING = 0.05;

/** "It holds" would be read as "through the whole fire". */
function warnIfCutShort(
  { holds, requiredTime, temperature, peakTime }: MemberResult,
  duration: number,
  end: number,
  ledger: IndoorRecorder,
): void {
  const [before, last] = temperature.slice(-2);
  const isRising = end < Infinity ? peakTime >= duration : last - before > STILL_RISING;
  if (holds === false || requiredTime !== null || !isRising || duration >= end) return;
  const { en, fr } = measure(duration / 60, 'min', 1);
  ledger.warn('still-heating', undefined, {
    en: `The steel is still heating when the calculation stops, at ${en}. Lengthen "duration", or state "requiredTime".`,
    fr: `L’acier chauffe encore quand le calcul s’arrête, à ${fr}. Allongez « duration », ou indiquez « requiredTime ».`,
  });
}
