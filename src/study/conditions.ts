import type { Weather } from '../fires/fire.ts';
import { statedOr, type TraceEntry } from '../fires/trace.ts';
import { RADIANS_PER_DEGREE } from '../geometry/point.ts';
import { sidesOf, type Shape } from '../geometry/shape.ts';
import type { ReceiverModel } from '../radiation/receivers.ts';
import { absoluteHumidityOf, type Air, type TransmissivityName } from '../radiation/transmissivity.ts';
import { DEFAULTS } from './defaults.ts';
import type { Scenario, Study } from './schema/study.ts';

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

export function atmosphereOf(study: Study, scenario?: Scenario): Atmosphere {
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

export function receiverOf(study: Study, scenario: Scenario | undefined, firstFire: Shape): ReceiverSetting {
  const {
    height = DEFAULTS.receiverHeight,
    model = DEFAULTS.receiverModel,
    angle,
  } = overridden(study.receiver, scenario?.receiver);
  return { height, model, angle: angle ?? alongLongestSide(firstFire) };
}

/** The conditions as a report lists them. Where the fires' methods disagree on a default, it reads "method". */
export function conditionsTrace(
  study: Study,
  scenario: Scenario,
  receiver: ReceiverSetting,
  fires: readonly { readonly law: TransmissivityName | number; readonly windSpeed: number }[],
): TraceEntry[] {
  const stated = {
    ...overridden(study.atmosphere, scenario.atmosphere),
    ...overridden(study.receiver, scenario.receiver),
  };
  const { air } = atmosphereOf(study, scenario);
  const shared = <Value>(values: readonly Value[]): Value | 'method' =>
    new Set(values).size === 1 ? values[0] : 'method';
  const water: TraceEntry = {
    ...statedOr('absoluteHumidity', 'g/kg', air.absoluteHumidity, absoluteHumidityOf(air)),
    ...(air.absoluteHumidity === undefined && { origin: 'derived', formula: 'w = 622 pw / (101300 − pw)' }),
  };
  const isWindy = fires.some(({ windSpeed }) => windSpeed > 0) || stated.wind?.from !== undefined;
  const model = typeof receiver.model === 'string' ? receiver.model : `[${receiver.model.normal.join(', ')}]`;
  return [
    statedOr('temperature', '°C', stated.temperature, air.temperature),
    statedOr('relativeHumidity', '%', stated.relativeHumidity, air.relativeHumidity),
    ...(stated.transmissivity === 'lannoy' ? [water] : []),
    statedOr('transmissivity', '', stated.transmissivity, shared(fires.map(({ law }) => law))),
    statedOr<number | string>('windSpeed', 'm/s', stated.wind?.speed, shared(fires.map(({ windSpeed }) => windSpeed))),
    ...(isWindy ? [statedOr<number | string>('windFrom', '°', stated.wind?.from, 'any')] : []),
    statedOr('receiverHeight', 'm', stated.height, receiver.height),
    statedOr('receiverModel', '', stated.model && model, model),
    ...(receiver.model === 'cube' ? [statedOr('receiverAngle', '°', stated.angle, receiver.angle)] : []),
  ];
}

function overridden<Group extends object>(usual: Group | undefined, own: Group | undefined): Partial<Group> {
  return { ...usual, ...Object.fromEntries(Object.entries(own ?? {}).filter(([, value]) => value !== undefined)) };
}

/** From 0 to 90°, since a cube turned by a right angle is the same cube. Of sides equally long, the first counts. */
function alongLongestSide(shape: Shape): number {
  const { normal } = sidesOf(shape).reduce((longest, side) => (side.length > longest.length + 1e-6 ? side : longest));
  return (Math.atan2(normal[1], normal[0]) / RADIANS_PER_DEGREE + 360) % 90;
}
