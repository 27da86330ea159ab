import { knotsOf, stepsTo } from '../../core/math/curve.ts';
import { sumOf } from '../../core/math/lists.ts';
import { StiffIntegrator } from '../../core/math/stiff.ts';
import { OPEN_AIR, type Building } from './building.ts';
import type { Burner } from './burner.ts';
import { roomStateOf, type RoomState } from './readings.ts';
import { ZoneSystem } from './system.ts';
import { triggersOf, type ZoneEvent } from './triggers.ts';

export type RoomSeries<Values> = { readonly [Name in keyof Values]: number[] };

/** In s, kW, m² and kg/s. */
export interface Simulation {
  readonly time: number[];
  readonly rooms: readonly RoomSeries<RoomState>[];
  readonly fires: readonly RoomSeries<{ demand: number; heatReleaseRate: number; area: number; plumeFlow: number }>[];
  readonly links: readonly RoomSeries<{ forward: number; backward: number }>[];
  /** The heat release rate of the fires, and of the jets that ignite indoors. */
  readonly inside: number[];
  /** That of the jets that ignite in the open air. */
  readonly outside: number[];
  readonly events: readonly ZoneEvent[];
  readonly balance: ReturnType<ZoneSystem['balance']>;
  readonly steps: number;
  /** If it stopped early: the room in which the solver stalled. */
  readonly stuckIn: number | null;
}

export interface SimulationOptions {
  /** Between the times of the result, in s. */
  readonly interval: number;
  /** Steps allowed, beyond a few for each time at which it must stop. */
  readonly budget: number;
  /** From this time on, it ends at a round time once the fires have long been out. */
  readonly mayEndFrom: number;
  /** Called after each step, when the rooms have read the state. */
  readonly watch: (time: number, readings: readonly RoomState[]) => void;
}

/** Whether a fire ever releases less than a share of its curve. */
export function isStarved({ heatReleaseRate, demand }: Simulation['fires'][number], share = 0.999): boolean {
  return heatReleaseRate.some((value, index) => value < share * demand[index]);
}

/** In s: how long a run goes on after the fires are out. */
const COOLING_TIME = 900;
/** In s: a run ends early only at a multiple of this. */
const ROUND_TIME = 600;

function append<Values extends object>(series: Partial<RoomSeries<Values>>, values: Values): void {
  for (const name in values) {
    series[name] ??= [] as never;
    series[name].push(values[name] as number);
  }
}

export function simulate(building: Building, { interval, budget, mayEndFrom, watch }: SimulationOptions): Simulation {
  const system = new ZoneSystem(building);
  const integrator = new StiffIntegrator(system, system.start());
  const { rooms, links } = system;
  const burnerOf = new Map(rooms.flatMap(({ burners }) => burners).map((burner) => [burner.fire, burner]));
  const outputs = new Set(stepsTo(building.duration, interval));
  const knots = [
    ...building.fires.flatMap((fire) => fire.knots),
    ...building.links.flatMap(({ control }) => knotsOf(control.byTime)),
  ];
  const stops = stepsTo(building.duration, interval, knots);
  const result = {
    time: [] as number[],
    rooms: rooms.map(() => ({}) as RoomSeries<RoomState>),
    fires: building.fires.map(() => ({}) as Simulation['fires'][number]),
    links: links.map(() => ({}) as Simulation['links'][number]),
    inside: [] as number[],
    outside: [] as number[],
    events: [] as ZoneEvent[],
  };
  const scratch = new Float64Array(system.size);
  const record = (): void => {
    const { time, state } = integrator;
    if (time === result.time.at(-1)) return;
    system.rates(Math.max(time, 1e-6), state, scratch);
    result.time.push(time);
    rooms.forEach((room, index) => append(result.rooms[index], roomStateOf(room, state)));
    const burners = building.fires.map((fire) => burnerOf.get(fire) as Burner);
    burners.forEach(({ demand, heatReleaseRate, area, plumeFlow }, index) =>
      append(result.fires[index], { demand: demand / 1000, heatReleaseRate: heatReleaseRate / 1000, area, plumeFlow }),
    );
    links.forEach(({ forward, backward }, index) =>
      append(result.links[index], { forward: forward.flow, backward: backward.flow }),
    );
    const flaming = (isOutside: boolean): number =>
      sumOf(
        links,
        ({ stated, forward, backward }) =>
          ((stated.to === OPEN_AIR) === isOutside ? forward.flaming : 0) +
          ((stated.from === OPEN_AIR) === isOutside ? backward.flaming : 0),
      );
    result.inside.push((sumOf(burners, ({ heatReleaseRate }) => heatReleaseRate) + flaming(false)) / 1000);
    result.outside.push(flaming(true) / 1000);
  };

  let pending = triggersOf(building, system);
  const margin = (time: number, state: Float64Array): number => {
    system.read(state);
    return pending.reduce((max, trigger) => Math.max(max, trigger.margin(time, state)), -1);
  };
  const applyDueTriggers = (): void => {
    const { time, state } = integrator;
    while (margin(time, state) >= 0) {
      const due = pending.find((trigger) => trigger.margin(time, state) >= 0);
      if (time > 0) record();
      const event = due?.apply(time, state);
      if (event) result.events.push(event);
      pending = pending.filter((trigger) => trigger !== due);
      integrator.restart();
    }
    watch(
      time,
      rooms.map((room) => roomStateOf(room, state)),
    );
  };

  let stuckIn: number | null = null;
  let lastBurning = 0;
  for (const [index, stop] of stops.entries()) {
    if (index === 0) applyDueTriggers();
    while (integrator.time < stop && stuckIn === null) {
      if (integrator.advance(stop, budget + 3 * index, margin)) applyDueTriggers();
      else stuckIn = system.roomOf(integrator.worstVariable);
    }
    if (outputs.has(stop) || stuckIn !== null) record();
    if (result.fires.some(({ demand }) => (demand.at(-1) ?? 0) > 0)) lastBurning = stop;
    if (stuckIn !== null || (stop >= Math.max(mayEndFrom, lastBurning + COOLING_TIME) && stop % ROUND_TIME === 0))
      break;
  }
  return { ...result, balance: system.balance(integrator.state), steps: integrator.attempts, stuckIn };
}
