import { RADIANS_PER_DEGREE } from '../../core/geometry/point.ts';
import { sidesOf, type Shape } from '../../core/geometry/shape.ts';
import { isTraced, statedOr, type NamedEntry, type TraceEntry } from '../../core/trace/entry.ts';
import type { FireModel, Weather } from '../../physics/flames/fire.ts';
import { isMovedByWind } from '../../physics/flames/in-wind.ts';
import type { FlameTraceName } from '../../physics/flames/trace-labels.ts';
import type { ReceiverModel } from '../../physics/radiation/receivers.ts';
import { absoluteHumidityOf, type Air, type TransmissivityName } from '../../physics/radiation/transmissivity.ts';
import type { SiteScenario, SiteStudy } from '../schema/site.ts';
import { DEFAULTS } from './defaults.ts';

/** A scenario's atmosphere, with what is not stated left to each fire's method. */
export interface Atmosphere {
  readonly air: Air;
  readonly weather: Weather;
  readonly transmissivity: TransmissivityName | number | undefined;
  /** Undefined for a wind from any direction. */
  readonly windFrom: number | undefined;
}

export interface ReceiverSetting {
  readonly height: number;
  readonly model: ReceiverModel;
  readonly angle: number;
}

export function atmosphereOf(study: SiteStudy, scenario?: SiteScenario): Atmosphere {
  const stated = overridden(study.atmosphere, scenario?.atmosphere);
  const { temperature = DEFAULTS.temperature, relativeHumidity = DEFAULTS.relativeHumidity, absoluteHumidity } = stated;
  const { pressure, density, viscosity, wind, transmissivity } = stated;
  return {
    air: { temperature, relativeHumidity, absoluteHumidity },
    weather: { temperature, pressure, density, viscosity, windSpeed: wind?.speed },
    transmissivity,
    windFrom: wind?.from,
  };
}

export function receiverOf(study: SiteStudy, scenario: SiteScenario | undefined, firstFire: Shape): ReceiverSetting {
  const {
    height = DEFAULTS.receiverHeight,
    model = DEFAULTS.receiverModel,
    angle,
  } = overridden(study.receiver, scenario?.receiver);
  return { height, model, angle: angle ?? alongLongestSide(firstFire) };
}

/** The fields of a fire that show which conditions it reads. */
export interface ConditionReader extends FireModel {
  readonly law: TransmissivityName | number;
  readonly parts?: readonly Pick<FireModel, 'trace'>[];
}

export type Condition =
  Exclude<keyof NonNullable<SiteStudy['atmosphere']>, 'wind' | 'note'> | 'windSpeed' | 'windFrom' | 'receiverAngle';

/** Each condition, with the name of a trace entry that shows that it was read. */
const CONDITIONS_BY_TRACE_NAME: readonly (readonly [Condition, string])[] = [
  ['pressure', 'pressure'],
  ['density', 'airDensity'],
  ['viscosity', 'airViscosity'],
  ['temperature', 'pressure'],
  ['temperature', 'flameTemperature'],
  ['temperature', 'scaledLength'],
];

function conditionsIn(trace: readonly TraceEntry[]): Condition[] {
  return CONDITIONS_BY_TRACE_NAME.filter(([, name]) => isTraced(trace, name)).map(([condition]) => condition);
}

/** The parts of a fire, such as a cell's liquids, burn in the study's atmosphere, whatever the scenario. */
export function conditionsOfParts(fires: readonly ConditionReader[]): Set<Condition> {
  return new Set(fires.flatMap(({ parts = [] }) => parts.flatMap(({ trace }) => conditionsIn(trace))));
}

/**
 * The conditions of a scenario that its fires, its transmissivity laws and its receivers read, plus `otherConditions`.
 */
export function conditionsRead(
  study: SiteStudy,
  scenario: SiteScenario,
  fires: readonly ConditionReader[],
  otherConditions: readonly Condition[],
): Set<Condition> {
  const read = new Set<Condition>([
    'transmissivity',
    ...otherConditions,
    ...fires.flatMap(({ trace }) => conditionsIn(trace)),
  ]);
  const isHumidityStated = atmosphereOf(study, scenario).air.absoluteHumidity !== undefined;
  for (const { law } of fires) {
    if (law === 'lannoy') read.add('absoluteHumidity');
    if (typeof law === 'number' || (law === 'lannoy' && isHumidityStated)) continue;
    read.add('relativeHumidity');
    if (law !== 'brzustowski') read.add('temperature');
  }
  const { targets = [], sections = [] } = study;
  if (fires.some(({ trace }) => isTraced(trace, 'windSpeed'))) read.add('windSpeed');
  if (fires.some(isMovedByWind)) read.add('windFrom');
  const { model = DEFAULTS.receiverModel } = overridden(study.receiver, scenario.receiver);
  if (model === 'cube' || [...targets, ...sections].some((each) => each.model === 'cube')) read.add('receiverAngle');
  return read;
}

/**
 * The conditions as a report lists them. Where the fires' methods disagree on a default, it reads "method". What is
 * stated and not read is left out, unless it only repeats the standard weather.
 */
export function conditionsTrace(
  study: SiteStudy,
  scenario: SiteScenario,
  receiver: ReceiverSetting,
  fires: readonly ConditionReader[],
  otherConditions: readonly Condition[],
): NamedEntry<FlameTraceName>[] {
  const stated = {
    ...overridden(study.atmosphere, scenario.atmosphere),
    ...overridden(study.receiver, scenario.receiver),
  };
  const { air } = atmosphereOf(study, scenario);
  const read = conditionsRead(study, scenario, fires, otherConditions);
  if (scenario.atmosphere?.temperature === undefined && conditionsOfParts(fires).has('temperature'))
    read.add('temperature');
  const commonValue = <Value>(values: readonly Value[]): Value | 'method' =>
    new Set(values).size === 1 ? values[0] : 'method';
  const humidityEntry: NamedEntry<FlameTraceName> = {
    ...statedOr('absoluteHumidity', 'g/kg', air.absoluteHumidity, absoluteHumidityOf(air)),
    ...(air.absoluteHumidity === undefined && { origin: 'derived', formula: 'w = 622 pw / (101300 − pw)' }),
  };
  const ifRead = (
    condition: Condition,
    entry: NamedEntry<FlameTraceName>,
    standard?: number,
  ): NamedEntry<FlameTraceName>[] => (read.has(condition) || entry.value === standard ? [entry] : []);
  const windSpeed = commonValue(fires.map((fire) => fire.windSpeed));
  const model = typeof receiver.model === 'string' ? receiver.model : `[${receiver.model.normal.join(', ')}]`;
  return [
    ...ifRead('temperature', statedOr('temperature', '°C', stated.temperature, air.temperature), DEFAULTS.temperature),
    ...ifRead(
      'relativeHumidity',
      statedOr('relativeHumidity', '%', stated.relativeHumidity, air.relativeHumidity),
      DEFAULTS.relativeHumidity,
    ),
    ...ifRead('absoluteHumidity', humidityEntry),
    statedOr('transmissivity', '', stated.transmissivity, commonValue(fires.map(({ law }) => law))),
    ...ifRead(
      'windSpeed',
      statedOr<FlameTraceName, number | string>('windSpeed', 'm/s', stated.wind?.speed, windSpeed),
      0,
    ),
    ...ifRead('windFrom', statedOr<FlameTraceName, number | string>('windFrom', '°', stated.wind?.from, 'any')),
    statedOr('receiverHeight', 'm', stated.height, receiver.height),
    statedOr('receiverModel', '', stated.model && model, model),
    ...ifRead('receiverAngle', statedOr('receiverAngle', '°', stated.angle, receiver.angle)),
  ];
}

function overridden<Group extends object>(base: Group | undefined, overrides: Group | undefined): Partial<Group> {
  return { ...base, ...Object.fromEntries(Object.entries(overrides ?? {}).filter(([, value]) => value !== undefined)) };
}

/**
 * The angle of the longest side, from 0 to 90°, since a cube turned by a right angle is the same cube. Of sides that
 * are equally long, the first counts.
 */
function alongLongestSide(shape: Shape): number {
  const { normal } = sidesOf(shape).reduce((longest, side) => (side.length > longest.length + 1e-6 ? side : longest));
  return (Math.atan2(normal[1], normal[0]) / RADIANS_PER_DEGREE + 360) % 90;
}
