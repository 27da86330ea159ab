import { KELVIN } from '../../core/math/constants.ts';
import { sumOf } from '../../core/math/lists.ts';
import { OPEN_AIR, type Building } from './building.ts';
import type { RoomModel } from './room.ts';
import type { ZoneSystem } from './system.ts';

export type Criterion = 'C1' | 'C2' | 'C3' | 'C4';

/** Something that happened, once, to a room or a link of a given index. */
export type ZoneEvent = { readonly time: number } & (
  | { readonly kind: 'criterion'; readonly room: number; readonly criterion: Criterion; readonly isSwitch: boolean }
  | { readonly kind: 'opened'; readonly link: number; readonly share: number }
);

export interface Trigger {
  /** Negative until it is due, and about 1 in size. The rooms have read the state. */
  readonly margin: (time: number, state: Float64Array) => number;
  /** It may change the state. Returns nothing if it no longer applies. */
  readonly apply: (time: number, state: Float64Array) => ZoneEvent | undefined;
}

/** In °C. */
function upperTemperatureOf({ gas }: RoomModel): number {
  return gas.temperatureOf(gas.upperShare(1)) - KELVIN;
}

export function triggersOf(building: Building, system: ZoneSystem): Trigger[] {
  const opened = system.links.flatMap((link, index) => {
    const rooms = [link.stated.from, link.stated.to].filter((end) => end !== OPEN_AIR).map((end) => system.rooms[end]);
    return link.stated.control.byHeat.map(([temperature, share]): Trigger => ({
      margin: () => (Math.max(...rooms.map(upperTemperatureOf)) - temperature) / 100,
      apply(time) {
        link.latched = Math.max(link.latched, share);
        return { kind: 'opened', time, link: index, share };
      },
    }));
  });
  return [...opened, ...system.rooms.flatMap((room, index) => criteriaOf(building, room, index))];
}

/**
 * The criteria for flashover and for the switch from two zones to one (DIFISEK, 6.4). C1: the upper layer is hot. C2:
 * it reaches the fuel and can ignite it. C3: the interface is low. C4: the fire covers much of the floor.
 * In a combined model the first that is met makes the room one zone; C1 and C2 also set it all on fire, even after
 * that. In the other models C1 is only recorded.
 */
function criteriaOf({ model, criteria }: Building, room: RoomModel, index: number): Trigger[] {
  const { gas, shape, burners, at } = room;
  const hotter = (temperature: number): number => (upperTemperatureOf(room) - temperature) / 100;
  const lower = (height: number): number => (height - gas.interfaceHeight) / shape.height;
  const burning = (time: number, state: Float64Array): number =>
    sumOf(burners.keys(), (i) => {
      const { curves } = burners[i];
      const clock = room.clockOf(i, time, state);
      return curves.heatReleaseRate(clock) > 0 ? curves.area(clock) : 0;
    });
  let hasFlashed = false;
  const trigger = (criterion: Criterion, margin: Trigger['margin']): Trigger => {
    const isFlashover = criterion === 'C1' || criterion === 'C2';
    const isSpent = (): boolean => (isFlashover ? hasFlashed : gas.isMixed);
    return {
      margin: (time, state) => (isSpent() ? -1 : margin(time, state)),
      apply(time, state) {
        if (isSpent()) return undefined;
        hasFlashed ||= isFlashover;
        const isSwitch = model === 'combined' && !gas.isMixed;
        if (isSwitch) gas.mix(state, at);
        if (isFlashover && model === 'combined') {
          for (const [i, burner] of burners.entries())
            burner.curves = burner.fire.flashover?.(room.clockOf(i, time, state)) ?? burner.curves;
        }
        return { kind: 'criterion', time, room: index, criterion, isSwitch };
      },
    };
  };
  const first = trigger('C1', () => hotter(criteria.flashover));
  if (model !== 'combined') return [first];
  const third = trigger('C3', () => lower(criteria.interfaceShare * shape.height));
  if (burners.length === 0) return [first, third];
  return [
    first,
    trigger('C2', () => Math.min(hotter(criteria.ignition), lower(criteria.fuelHeight))),
    third,
    trigger('C4', (time, state) => burning(time, state) / shape.planArea - criteria.fireShare - 1e-12),
  ];
}
