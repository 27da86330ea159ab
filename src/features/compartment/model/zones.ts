import { curveThrough, indexOfPeak, valueOn } from '../../../core/math/curve.ts';
import { greatestBy } from '../../../core/math/lists.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import { NATURAL_CONVECTION } from '../../../physics/room-fires/nominal.ts';
import { exposureOf } from '../../../physics/steel/exposure.ts';
import { STEEL_EMISSIVITY } from '../../../physics/steel/steel.ts';
import type { Building } from '../../../physics/zone-model/building.ts';
import { runBuilding } from '../../../physics/zone-model/run-building.ts';
import { isStarved, type Simulation } from '../../../physics/zone-model/simulate.ts';
import { HAZARDS, TENABILITY, TenabilityWatch, type Tenability } from '../../../physics/zone-model/tenability.ts';
import { TIME_STEP, type MemberPlace } from '../../members/index.ts';
import type { RoomResult, ZoneResults } from '../result.ts';
import type { Compartment } from '../schema/compartments.ts';
import { OUTSIDE, type Room } from '../schema/rooms.ts';
import { warnOfChoking, warnOfZones } from '../warnings/zones.ts';
import { buildingOf, type NamedLink } from './building.ts';
import { durationOf, OUTPUT_STEP, type CompartmentFire } from './compartment-fire.ts';
import { ZONE_DEFAULTS } from './defaults.ts';
import { candidatePointsOf, ceilingContacts, LocalHeat } from './local-heat.ts';
import { checkLocalRange } from './localised.ts';
import { lastKnotOf, roomFiresOf, type RoomFire } from './room-fires.ts';
import { roomOf } from './rooms.ts';

/** In s. If a fire may outlast its curve, the run goes on until the fire is out or until this time. */
const MAX_FIRE_DURATION = 6 * 3600;
const UNITS: Readonly<Record<keyof Tenability, string>> = {
  height: 'm',
  temperature: '°C',
  layerTemperature: '°C',
  visibility: 'm',
  co: 'ppm',
  oxygen: '%',
};

export function zoneModel(compartment: Compartment, recorder: IndoorRecorder): CompartmentFire {
  const { rooms = [], members = [] } = compartment;
  const { fires: stated, fireLoad } = roomFiresOf(compartment, compartment.fires, false, recorder);
  const minDuration = durationOf(compartment, lastKnotOf(stated));
  const isOpenEnded = compartment.duration === undefined && stated.every(({ end }) => end < Infinity);
  const { building, links } = buildingOf(
    compartment,
    stated,
    isOpenEnded ? Math.max(minDuration, MAX_FIRE_DURATION) : minDuration,
    recorder,
  );
  const limits = { ...TENABILITY };
  // A single zone is uniform, so the height of the tenability limits has no effect.
  for (const name of compartment.model === 'one-zone' ? HAZARDS : (['height', ...HAZARDS] as const))
    limits[name] = recorder.statedOr(`tenable.${name}`, UNITS[name], compartment.tenability?.[name], {
      value: TENABILITY[name],
      isAssumption: true,
    });
  const { run, untenable, choked } = runBuilding(
    building,
    {
      interval: OUTPUT_STEP,
      budget: compartment.stepBudget ?? ZONE_DEFAULTS.stepBudget,
      mayEndFrom: isOpenEnded ? minDuration : Infinity,
    },
    () => rooms.map((room) => new TenabilityWatch(limits, room.height, topLandingOf(room, compartment))),
  );
  const results = rooms.map(({ id }, index): RoomResult => {
    const criteriaMet = run.events.filter((event) => event.kind === 'criterion').filter(({ room }) => room === index);
    const times = untenable[index];
    const firstHazard = greatestBy(HAZARDS, (hazard) => -(times[hazard] ?? Infinity)) ?? 'visibility';
    const switchEvent = criteriaMet.find(({ isSwitch }) => isSwitch);
    return {
      id,
      ...run.rooms[index],
      flashoverTime: criteriaMet.find(({ criterion }) => criterion === 'C1' || criterion === 'C2')?.time ?? null,
      switched: switchEvent ? { time: switchEvent.time, criterion: switchEvent.criterion } : null,
      untenableTime: times[firstHazard],
      untenableBy: times[firstHazard] === null ? null : firstHazard,
      tenability: times,
    };
  });
  warnOfZones(compartment, building, run, results, stated, recorder);
  warnOfChoking(compartment, choked, recorder);

  const duration = run.time[run.time.length - 1];
  const fires = stated.map((fire, index) => simulatedFire(fire, run, index, building.unburntFuel === 'longer'));
  // The time until which a room's fires heat members locally; negative if they never do.
  const localUntil = (index: number): number => {
    if (compartment.model === 'one-zone') return -1;
    // A stated curve does not spread at flashover, so its flame stays where it is.
    const spreads = fires.every(({ room, control }) => room !== rooms[index] || control);
    return spreads && results[index].switched ? (results[index].flashoverTime ?? Infinity) : Infinity;
  };
  const placesOf: NonNullable<CompartmentFire['placesOf']> = (member, exchange) => {
    const index = Math.max(
      0,
      rooms.findIndex(({ id }) => id === (member.room ?? fires[0].room.id)),
    );
    const upper = curveThrough(run.time, run.rooms[index].upperTemperature);
    const lower = curveThrough(run.time, run.rooms[index].lowerTemperature);
    const height = curveThrough(run.time, run.rooms[index].interfaceHeight);
    const layerAt = (time: number): number =>
      valueOn((member.level ?? Infinity) >= valueOn(height, time) ? upper : lower, time);
    const roomFires = localUntil(index) < 0 ? [] : fires.filter(({ room }) => room === rooms[index]);
    const knots = [...run.time, ...roomFires.flatMap((fire) => fire.knots)];
    const sampled = (at: (time: number) => number): MemberPlace['exposure'] =>
      exposureOf(at, duration, compartment.timeStep ?? TIME_STEP, knots);
    if (roomFires.length === 0) return [{ exposure: sampled(layerAt) }];
    // DIFISEK, 6.2.4: the hotter of the layer and the localised fire, until the whole room is alight.
    return candidatePointsOf(member, roomFires).map((spot): MemberPlace => {
      const heat = new LocalHeat(roomFires, spot.position, member.level, exchange);
      const localAt = (time: number): number =>
        time <= localUntil(index) && roomFires.some(({ heatReleaseRate }) => heatReleaseRate(time) > 0)
          ? heat.gasAt(time)
          : -Infinity;
      const exposure = sampled((time) => Math.max(layerAt(time), localAt(time)));
      const explain = (memberRecorder: IndoorRecorder): void =>
        heat.explain(
          exposure.time.filter((time) => localAt(time) > layerAt(time)),
          memberRecorder,
        );
      return { ...spot, exposure, explain };
    });
  };
  if (members.length > 0)
    for (const fire of fires) checkLocalRange(fire, Math.min(duration, localUntil(rooms.indexOf(fire.room))), recorder);
  const ceilings = [...new Set(fires.map(({ room }) => room.id))].flatMap((room) =>
    placesOf({ id: '', room }, { emissivity: STEEL_EMISSIVITY, convection: NATURAL_CONVECTION }),
  );
  return {
    gas: (greatestBy(ceilings, ({ exposure: { gas } }) => gas[indexOfPeak(gas)]) ?? ceilings[0]).exposure,
    ambient: building.ambient,
    isNominal: false,
    convection: NATURAL_CONVECTION,
    fireLoad,
    fires,
    end: Infinity,
    placesOf,
    regime: {
      limits: limitsMet(building, run, choked),
      contacts: compartment.model === 'one-zone' ? [] : ceilingContacts(fires),
    },
    simulated: {
      time: run.time,
      rooms: results,
      heatRelease: run.inside,
      isComplete: run.stuckIn === null,
      zones: zonesOf(run, links),
    },
  };
}

function limitsMet({ model }: Building, { fires, events }: Simulation, choked: readonly number[]): string[] {
  const starved = fires.flatMap((fire, index) => (isStarved(fire) ? [`starved ${index}`] : []));
  const triggered = events.flatMap((event) => {
    if (event.kind === 'opened') return [`opened ${event.link} to ${event.share}`];
    // The other models record a criterion, but do not act on it.
    return model === 'combined' ? [`${event.criterion} in ${event.room}`] : [];
  });
  return [...starved, ...triggered, ...choked.map((room) => `choked ${room}`)].sort();
}

/** The height above a room's floor of the highest room that opens onto it, as onto a stair or an atrium, in m. */
function topLandingOf({ id, elevation = 0 }: Room, compartment: Compartment): number {
  const landings = (compartment.openings ?? [])
    .filter(({ between }) => between.includes(id) && !between.includes(OUTSIDE))
    .flatMap(({ between }) => between.map((name) => (roomOf(compartment, name).elevation ?? 0) - elevation));
  return Math.max(0, ...landings);
}

/** The fire as it burnt in the simulation. A stated curve keeps its detail, scaled by the share that had enough air. */
function simulatedFire(fire: RoomFire, { time, fires }: Simulation, index: number, isStretched: boolean): RoomFire {
  const { heatReleaseRate, demand, area } = fires[index];
  const burnt = curveThrough(time, heatReleaseRate);
  const areaCurve = curveThrough(time, area);
  const share = curveThrough(
    time,
    heatReleaseRate.map((value, i) => (demand[i] > 0 ? value / demand[i] : 1)),
  );
  const keepsCurve = !isStretched && !fire.control;
  const at = (when: number): number =>
    keepsCurve ? fire.heatReleaseRate(when) * valueOn(share, when) : valueOn(burnt, when);
  const end = time[time.length - 1];
  const peakTime = greatestBy([...time, ...fire.knots.filter((knot) => knot > 0 && knot < end)], at) ?? 0;
  return {
    ...fire,
    heatReleaseRate: at,
    area: keepsCurve ? fire.area : (when) => valueOn(areaCurve, when),
    peakPower: at(peakTime),
    peakTime,
  };
}

function zonesOf(run: Simulation, links: readonly NamedLink[]): ZoneResults {
  const { mass, energy, released, toLinings, outside } = run.balance;
  return {
    heatDemand: run.time.map((_, i) => run.fires.reduce((sum, { demand }) => sum + demand[i], 0)),
    heatOutside: run.outside,
    flows: links.map(({ id, kind, from, to }, index) => ({
      id,
      kind,
      from,
      to,
      ...run.links[index],
      opened: run.events.flatMap((event) =>
        event.kind === 'opened' && event.link === index ? [{ time: event.time, share: event.share }] : [],
      ),
    })),
    balance: { mass, energy, released: released / 1e6, toLinings: toLinings / 1e6, toOutside: outside / 1e6 },
    steps: run.steps,
  };
}
