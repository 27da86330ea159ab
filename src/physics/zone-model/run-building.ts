import { indexOfPeak, resampled } from '../../core/math/curve.ts';
import { sumOf } from '../../core/math/lists.ts';
import type { Building } from './building.ts';
import { simulate, type Simulation, type SimulationOptions } from './simulate.ts';
import type { TenabilityWatch, Untenable } from './tenability.ts';

export interface BuildingRun {
  readonly run: Simulation;
  /** For each room. */
  readonly untenable: readonly Readonly<Untenable>[];
  /** The rooms whose fires would be choked by their own fuel burning in another room. */
  readonly choked: readonly number[];
}

/** A fire that releases less than this share of what it otherwise would is choked. */
const CHOKED = 0.95;
/** Flames in other rooms that give less than this share of the heat released indoors are taken to choke no fire. */
const NEGLIGIBLE_SHARE = 0.01;

/**
 * Unburnt fuel that lights in the next room heats it, and so stops the draught that feeds the fire; a stirred zone
 * cannot let air pass under those flames. The fire would die down while its stated fuel still poured out. Where that
 * happens, the building is run again with the fuel burning outdoors, and each room takes the worse case.
 */
export function runBuilding(
  building: Building,
  options: Omit<SimulationOptions, 'watch'>,
  newWatches: () => readonly TenabilityWatch[],
): BuildingRun {
  const runWith = (burnsNextDoor: boolean): BuildingRun => {
    const watches = newWatches();
    const watch: SimulationOptions['watch'] = (time, readings) =>
      readings.forEach((reading, index) => watches[index].update(time, reading));
    const run = simulate({ ...building, burnsNextDoor }, { ...options, watch });
    return { run, untenable: watches.map(({ times }) => times), choked: [] };
  };
  const indoors = runWith(true);
  const byFires = sumOf(indoors.run.fires, ({ heatReleaseRate }) => energyOf(indoors.run.time, heatReleaseRate));
  const inside = energyOf(indoors.run.time, indoors.run.inside);
  if (indoors.run.stuckIn !== null || inside - byFires <= NEGLIGIBLE_SHARE * inside) return indoors;

  const outdoors = runWith(false);
  if (outdoors.run.stuckIn !== null) return outdoors;
  const burntIn = (room: number, { time, fires }: Simulation): number =>
    sumOf(fires.keys(), (index) =>
      building.fires[index].room === room ? energyOf(time, fires[index].heatReleaseRate) : 0,
    );
  const choked = [...building.rooms.keys()].filter(
    (room) => burntIn(room, indoors.run) < CHOKED * burntIn(room, outdoors.run),
  );
  return choked.length > 0 ? worseOf(building, indoors, outdoors, choked) : indoors;
}

/** In kJ. */
function energyOf(time: readonly number[], heatReleaseRate: readonly number[]): number {
  return sumOf(time.keys(), (i) =>
    i > 0 ? ((heatReleaseRate[i] + heatReleaseRate[i - 1]) * (time[i] - time[i - 1])) / 2 : 0,
  );
}

/** The run with the flames outdoors, except for the rooms that the other run makes hotter. */
function worseOf(
  building: Building,
  indoors: BuildingRun,
  outdoors: BuildingRun,
  choked: readonly number[],
): BuildingRun {
  const hottest = (room: number, { run }: BuildingRun): number => {
    const { upperTemperature } = run.rooms[room];
    return upperTemperature[indexOfPeak(upperTemperature)];
  };
  const isHeated = building.rooms.map(
    (_, room) => !choked.includes(room) && hottest(room, indoors) > hottest(room, outdoors),
  );
  const retimed = <Curves extends Record<string, number[]>>(curves: Curves): Curves =>
    Object.fromEntries(
      Object.entries(curves).map(([name, values]) => [name, resampled(indoors.run.time, values, outdoors.run.time)]),
    ) as Curves;
  const { rooms, fires, events } = outdoors.run;
  const run: Simulation = {
    ...outdoors.run,
    rooms: rooms.map((series, room) => (isHeated[room] ? retimed(indoors.run.rooms[room]) : series)),
    fires: fires.map((series, index) =>
      isHeated[building.fires[index].room] ? retimed(indoors.run.fires[index]) : series,
    ),
    events: [
      ...events.filter((event) => event.kind !== 'criterion' || !isHeated[event.room]),
      ...indoors.run.events.filter((event) => event.kind === 'criterion' && isHeated[event.room]),
    ],
    steps: indoors.run.steps + outdoors.run.steps,
  };
  return { run, untenable: outdoors.untenable.map((times, room) => earlierOf(times, indoors.untenable[room])), choked };
}

function earlierOf(one: Readonly<Untenable>, other: Readonly<Untenable>): Untenable {
  const times = { ...one };
  for (const name of Object.keys(times) as (keyof Untenable)[])
    if ((other[name] ?? Infinity) < (one[name] ?? Infinity)) times[name] = other[name];
  return times;
}
