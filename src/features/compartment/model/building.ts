import { valuesOf, type Curve, type Varying } from '../../../core/math/curve.ts';
import { statedOr } from '../../../core/trace/entry.ts';
import type { IndoorRecorder, IndoorTraceName } from '../../../physics/indoors/recorder.ts';
import { layersOf } from '../../../physics/materials.ts';
import { difisek } from '../../../physics/sources.ts';
import {
  OPEN_AIR,
  type Building,
  type Control,
  type ZoneFire,
  type ZoneLink,
} from '../../../physics/zone-model/building.ts';
import type { Compartment } from '../schema/compartments.ts';
import { OUTSIDE } from '../schema/rooms.ts';
import { ZONE_DEFAULTS } from './defaults.ts';
import type { RoomFire } from './room-fires.ts';
import { floorAreaOf } from './rooms.ts';

/** A link of the zone model, with the names that the result uses for it and for its two sides. */
export interface NamedLink {
  readonly id: string;
  readonly kind: 'opening' | 'vent' | 'fan' | 'leak';
  readonly from: string;
  readonly to: string;
  readonly link: ZoneLink;
}

const ASSUMED = { isAssumption: true };

/** Builds the input of the zone model. The defaults that are physical choices are recorded in the trace. */
export function buildingOf(
  compartment: Compartment,
  fires: readonly RoomFire[],
  duration: number,
  recorder: IndoorRecorder,
): { building: Building; links: NamedLink[] } {
  const { rooms = [], oxygenLimit } = compartment;
  const model = compartment.model as Building['model'];
  const recordChoice = <Name extends string>(
    name: IndoorTraceName,
    stated: Name | undefined,
    defaultValue: Name,
  ): Name => {
    const entry = statedOr(name, '', stated, defaultValue);
    recorder.record(entry);
    return entry.value;
  };
  const ambient = recorder.statedOr('ambient', '°C', compartment.ambient?.temperature, { value: 20 });
  const plume =
    model === 'one-zone' ? ZONE_DEFAULTS.plume : recordChoice('plume', compartment.plume, ZONE_DEFAULTS.plume);
  const unburntFuel = recordChoice(
    'unburntFuel',
    compartment.unburntFuel,
    fires.every(({ control }) => control) ? 'longer' : 'outside',
  );
  const recordLimit = (name: IndoorTraceName, isUsed: boolean, value: number): number =>
    isUsed && oxygenLimit !== 'none' ? recorder.statedOr(name, '', oxygenLimit, { value, ...ASSUMED }) : value;
  const limits = {
    layered: recordLimit('oxygenLimit', model !== 'one-zone', ZONE_DEFAULTS.oxygenLimit),
    mixed: recordLimit('mixedOxygenLimit', model !== 'two-zone', 0),
  };
  if (oxygenLimit === 'none') recorder.stated('oxygenLimit', '', oxygenLimit);
  const links = linksOf(compartment);
  const building: Building = {
    model,
    duration,
    ambient,
    plume,
    unburntFuel,
    burnsNextDoor: true,
    oxygenLimits: oxygenLimit === 'none' ? null : limits,
    criteria: criteriaOf(compartment, recorder),
    rooms: rooms.map((room) => ({
      ...room,
      elevation: room.elevation ?? 0,
      crossSection: room.crossSection ?? floorAreaOf(room),
      walls: layersOf(room.walls ?? []),
      ceiling: layersOf(room.ceiling ?? []),
      floor: layersOf(room.floor ?? []),
    })),
    links: links.map(({ link }) => link),
    fires: fires.map((fire) =>
      zoneFireOf(
        fire,
        rooms.indexOf(fire.room),
        fires.filter(({ control }) => control).length === 1,
        compartment.model !== 'one-zone',
      ),
    ),
  };
  return { building, links };
}

function criteriaOf({ model, criteria: stated }: Compartment, recorder: IndoorRecorder): Building['criteria'] {
  const defaults = ZONE_DEFAULTS.criteria;
  const recordValue = (name: keyof typeof defaults, unit: string): number =>
    model === 'combined' || name === 'flashover'
      ? recorder.statedOr(name, unit, stated?.[name], {
          value: defaults[name],
          ...(name === 'fuelHeight' ? ASSUMED : { source: difisek('6.4') }),
        })
      : defaults[name];
  return {
    flashover: recordValue('flashover', '°C'),
    ignition: recordValue('ignition', '°C'),
    fuelHeight: recordValue('fuelHeight', 'm'),
    interfaceShare: recordValue('interfaceShare', ''),
    fireShare: recordValue('fireShare', ''),
  };
}

/** The number of mirror images of a plume, itself included, for each placement of its fire. */
const MIRRORS = { free: 1, wall: 2, corner: 4 } as const;

/**
 * A fire is against a wall if, at its smallest size, it touches the wall and lies within a quarter of the room from it.
 */
function placementOf({ stated: { area, diameter }, position, room }: RoomFire): keyof typeof MIRRORS {
  const half = diameter ? diameter / 2 : Math.sqrt(Math.min(...valuesOf(area ?? 0))) / 2;
  const touched = [room.length, room.width].filter((span, axis) => {
    const gap = Math.min(position[axis], span - position[axis]);
    return gap <= half + 0.01 && gap < span / 4;
  });
  return (['free', 'wall', 'corner'] as const)[touched.length];
}

function zoneFireOf(fire: RoomFire, room: number, isOnlyDesignFire: boolean, hasPlume: boolean): ZoneFire {
  const { stated, recorder, flashover } = fire;
  const recordValue = (name: keyof typeof ZONE_DEFAULTS.fuel, unit: string): number =>
    recorder.statedOr(name, unit, stated[name], { value: ZONE_DEFAULTS.fuel[name], ...ASSUMED });
  const placement = stated.placement ?? placementOf(fire);
  if (hasPlume)
    recorder.record({ name: 'placement', value: placement, unit: '', origin: stated.placement ? 'stated' : 'derived' });
  return {
    room,
    base: fire.base,
    mirrors: MIRRORS[placement],
    radiativeFraction: recordValue('radiativeFraction', ''),
    heatOfCombustion: recordValue('heatOfCombustion', 'MJ/kg'),
    sootYield: recordValue('sootYield', 'kg/kg'),
    coYield: recordValue('coYield', 'kg/kg'),
    heatReleaseRate: fire.heatReleaseRate,
    area: fire.area,
    knots: fire.knots,
    flashover: flashover && ((clock) => flashover(clock, isOnlyDesignFire)),
  };
}

function linksOf({ rooms = [], openings = [], vents = [], fans = [] }: Compartment): NamedLink[] {
  const indices = new Map(rooms.map(({ id }, index) => [id, index]));
  const roomAt = (name: string): (typeof rooms)[number] | undefined => rooms[indices.get(name) ?? OPEN_AIR];
  const ends = (from: string, to: string): { from: number; to: number } => ({
    from: indices.get(from) ?? OPEN_AIR,
    to: indices.get(to) ?? OPEN_AIR,
  });
  const control = (byTime: Varying | undefined, byHeat: Curve = []): Control => ({
    byTime: byTime ?? (byHeat.length > 0 ? 0 : 1),
    byHeat,
  });
  const named = (
    kind: NamedLink['kind'],
    id: string | undefined,
    index: number,
    from: string,
    to: string,
    link: ZoneLink,
  ): NamedLink => ({
    id: id ?? String(index + 1),
    kind,
    from,
    to,
    link,
  });
  return [
    ...openings.map(({ id, between: [from, to], sill = 0, height, width, count = 1, ...rest }, index) => {
      const bottom = ((roomAt(from) ?? roomAt(to))?.elevation ?? 0) + sill;
      const { discharge = ZONE_DEFAULTS.discharge } = rest;
      const shape = { bottom, top: bottom + height, width, count, discharge };
      return named('opening', id, index, from, to, {
        kind: 'opening',
        ...ends(from, to),
        ...shape,
        control: control(rest.open, rest.openWhenHot),
      });
    }),
    ...vents.map(
      ({ id, below, above, area, count = 1, discharge = ZONE_DEFAULTS.ventDischarge, open, openWhenHot }, index) =>
        named('vent', id, index, below, above, {
          kind: 'vent',
          ...ends(below, above),
          area,
          count,
          discharge,
          control: control(open, openWhenHot),
        }),
    ),
    ...fans.map(({ id, from, to, flow, height, toHeight, count = 1, ...rest }, index) => {
      const { area = Math.max(1e-4, flow / ZONE_DEFAULTS.fanSpeed), stallPressure = ZONE_DEFAULTS.stallPressure } =
        rest;
      const heightIn = (name: string, stated: number | undefined): number => stated ?? roomAt(name)?.height ?? 0;
      const mouths = { fromHeight: heightIn(from, height), toHeight: heightIn(to, toHeight ?? height) };
      const fanControl = control(rest.running, rest.runningWhenHot);
      return named('fan', id, index, from, to, {
        kind: 'fan',
        ...ends(from, to),
        ...mouths,
        flow,
        area,
        stallPressure,
        count,
        control: fanControl,
      });
    }),
    // A leak is a crack from the floor to the ceiling.
    ...rooms.flatMap(({ id, leakArea, height, elevation = 0 }, index) => {
      if (!leakArea) return [];
      const crack = {
        bottom: elevation,
        top: elevation + height,
        width: leakArea / height,
        count: 1,
        discharge: ZONE_DEFAULTS.discharge,
      };
      return [
        named('leak', id, index, id, OUTSIDE, { kind: 'opening', ...ends(id, OUTSIDE), ...crack, control: control(1) }),
      ];
    }),
  ];
}
