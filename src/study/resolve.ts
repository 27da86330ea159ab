import { Ground, type GroundArea } from '../effects/ground.ts';
import type { FireModel, Seat } from '../fires/fire.ts';
import { statedFlame } from '../fires/stated-flame.ts';
import { statedOr, type TraceEntry } from '../fires/trace.ts';
import { RADIANS_PER_DEGREE } from '../geometry/point.ts';
import type { Ring } from '../geometry/ring.ts';
import { polygonOf, sidesOf, surfaceOf, type Shape } from '../geometry/shape.ts';
import type { ReceiverModel } from '../radiation/receivers.ts';
import type { Scene, Solid } from '../radiation/scene.ts';
import {
  absoluteHumidityOf,
  transmissivityOf,
  type Air,
  type TransmissivityName,
} from '../radiation/transmissivity.ts';
import { DEFAULTS } from './defaults.ts';
import type { Fire } from './schema/fires.ts';
import { shapeOf, type Footprint } from './schema/geometry.ts';
import type { Scenario, Study } from './schema/study.ts';

/** A fire or a screen, set on the ground. */
export interface Placed extends Solid {
  readonly id: string;
  /** Where it is in the study. */
  readonly path: string;
  readonly isBaseStated: boolean;
  readonly groundLevels: readonly number[];
}

export interface ResolvedFire extends Placed, FireModel {
  readonly kind: Fire['kind'];
}

export interface ResolvedScenario {
  readonly id: string;
  readonly path: string;
  readonly stated: Scenario;
  readonly fires: readonly ResolvedFire[];
  readonly screens: readonly Placed[];
  readonly air: Air;
  readonly transmissivity: TransmissivityName | number;
  readonly receiver: { readonly height: number; readonly model: ReceiverModel; readonly angle: number };
  /** Its flames are the fires, in order; its screens are the screens, then the ground. */
  readonly scene: Scene;
  readonly trace: readonly TraceEntry[];
}

/** A study with its defaults applied and its names looked up. */
export interface ResolvedStudy {
  readonly thresholds: readonly number[];
  /** Counter-clockwise. */
  readonly boundary: Ring | undefined;
  readonly ground: Ground;
  readonly fires: readonly ResolvedFire[];
  readonly screens: readonly Placed[];
  readonly scenarios: readonly ResolvedScenario[];
}

const FIRE_KINDS: { readonly [Kind in Fire['kind']]: (seat: Seat, fire: Extract<Fire, { kind: Kind }>) => FireModel } =
  {
    flame: statedFlame,
  };

export function resolveStudy(study: Study): ResolvedStudy {
  const areas = (study.site?.ground ?? []).map(({ footprint, level }): GroundArea => ({
    shape: shapeOf(footprint),
    level,
  }));
  const ground = new Ground(study.site?.level ?? 0, areas);
  const fires = study.fires.map((fire, rank) => resolveFire(fire, place(fire, `fires[${rank}]`, ground)));
  const screens = (study.screens ?? []).map((screen, rank) => {
    const placed = place(screen, `screens[${rank}]`, ground);
    return { ...placed, top: placed.base + screen.height };
  });
  const [pickFires, pickScreens] = [picker(fires), picker(screens)];
  const scenarios = (study.scenarios ?? [{ id: DEFAULTS.scenario }]).map((stated, rank) => {
    const cast = { fires: pickFires(stated.fires), screens: pickScreens(stated.screens) };
    const conditions = conditionsOf(study, stated, cast.fires[0].shape);
    const transmissivity = transmissivityOf(conditions.transmissivity, conditions.air);
    const flames = cast.fires.map((fire) => ({ ...fire, transmissivity }));
    const scene = { flames, screens: [...cast.screens, ...ground.solids] };
    return { id: stated.id, path: study.scenarios ? `scenarios[${rank}]` : '', stated, ...cast, ...conditions, scene };
  });
  const boundary = study.site?.boundary && polygonOf(shapeOf(study.site.boundary))[0];
  return { thresholds: study.thresholds ?? DEFAULTS.thresholds, boundary, ground, fires, screens, scenarios };
}

function place(
  stated: { id: string; footprint: Footprint; base?: number },
  path: string,
  ground: Ground,
): Omit<Placed, 'top'> {
  const shape = shapeOf(stated.footprint);
  const groundLevels = ground.levelsUnder(shape);
  return {
    id: stated.id,
    path,
    shape,
    base: stated.base ?? groundLevels[0],
    isBaseStated: stated.base !== undefined,
    groundLevels,
  };
}

function resolveFire(fire: Fire, placed: Omit<Placed, 'top'>): ResolvedFire {
  const model = FIRE_KINDS[fire.kind](placed, fire);
  const area: TraceEntry = { name: 'area', value: surfaceOf(placed.shape), unit: 'm²', origin: 'derived' };
  const trace = [
    ...(placed.shape.kind === 'line' ? [] : [area]),
    statedOr('base', 'm', fire.base, placed.base),
    ...model.trace,
  ];
  return { ...placed, ...model, kind: fire.kind, top: placed.base + model.flameHeight, trace };
}

function picker<Item extends { id: string }>(
  items: readonly Item[],
): (ids: readonly string[] | undefined) => readonly Item[] {
  const byId = new Map(items.map((item) => [item.id, item]));
  return (ids) => ids?.flatMap((id) => byId.get(id) ?? []) ?? items;
}

function conditionsOf(
  study: Study,
  scenario: Scenario,
  firstFire: Shape,
): Pick<ResolvedScenario, 'air' | 'transmissivity' | 'receiver' | 'trace'> {
  const atmosphere = overridden(study.atmosphere, scenario.atmosphere);
  const receiver = overridden(study.receiver, scenario.receiver);
  const temperature = statedOr('temperature', '°C', atmosphere.temperature, DEFAULTS.temperature);
  const humidity = statedOr('relativeHumidity', '%', atmosphere.relativeHumidity, DEFAULTS.relativeHumidity);
  const transmissivity = statedOr('transmissivity', '', atmosphere.transmissivity, DEFAULTS.transmissivity);
  const height = statedOr('receiverHeight', 'm', receiver.height, DEFAULTS.receiverHeight);
  const model = receiver.model ?? DEFAULTS.receiverModel;
  const angle = statedOr('receiverAngle', '°', receiver.angle, alongLongestSide(firstFire));
  const air = {
    temperature: temperature.value,
    relativeHumidity: humidity.value,
    absoluteHumidity: atmosphere.absoluteHumidity,
  };
  const water: TraceEntry = {
    ...statedOr('absoluteHumidity', 'g/kg', air.absoluteHumidity, absoluteHumidityOf(air)),
    ...(air.absoluteHumidity === undefined && { origin: 'derived', formula: 'w = 622 pw / (101300 − pw)' }),
  };
  const { wind } = atmosphere;
  const trace = [
    temperature,
    humidity,
    ...(transmissivity.value === 'lannoy' ? [water] : []),
    transmissivity,
    statedOr('windSpeed', 'm/s', wind?.speed, 0),
    ...(wind?.from === undefined ? [] : [statedOr('windFrom', '°', wind.from, 0)]),
    height,
    statedOr('receiverModel', '', receiver.model && modelName(model), modelName(model)),
    ...(model === 'cube' ? [angle] : []),
  ];
  return {
    air,
    transmissivity: transmissivity.value,
    receiver: { height: height.value, model, angle: angle.value },
    trace,
  };
}

export function modelName(model: ReceiverModel): string {
  return typeof model === 'string' ? model : `[${model.normal.join(', ')}]`;
}

function overridden<Group extends object>(usual: Group | undefined, own: Group | undefined): Partial<Group> {
  return { ...usual, ...Object.fromEntries(Object.entries(own ?? {}).filter(([, value]) => value !== undefined)) };
}

/** From 0 to 90°, since a cube turned by a right angle is the same cube. Of sides equally long, the first counts. */
function alongLongestSide(shape: Shape): number {
  const { normal } = sidesOf(shape).reduce((longest, side) => (side.length > longest.length + 1e-6 ? side : longest));
  return (Math.atan2(normal[1], normal[0]) / RADIANS_PER_DEGREE + 360) % 90;
}
