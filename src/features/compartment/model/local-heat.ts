import { between, distanceBetween, type Point } from '../../../core/geometry/point.ts';
import { nearestOnEdges } from '../../../core/geometry/ring.ts';
import { greatestBy, sumOf } from '../../../core/math/lists.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import {
  ceilingFlux,
  ceilingTemperature,
  flameLength,
  MAX_FLUX,
  plumeTemperature,
  traceLocalFire,
  type LocalFire,
} from '../../../physics/room-fires/localised.ts';
import { EUROCODES } from '../../../physics/sources.ts';
import { equivalentGas, netFlux, type SurfaceExchange } from '../../../physics/steel/exposure.ts';
import type { MemberPlace, RoomMember } from '../../members/index.ts';
import { STANDARD_AMBIENT } from './compartment-fire.ts';
import type { RoomFire } from './room-fires.ts';

/** Of the room's height: a member under this is no part of the ceiling. */
const LOW = 0.8;
const BEAM_POINTS = 20;
/** Between more fires than this, only the points above them are tried. */
const MAX_PAIRED = 6;

export function momentOf({ heatReleaseRate, area, room, base }: RoomFire, time: number): LocalFire {
  return {
    heatReleaseRate: heatReleaseRate(time),
    diameter: Math.max(0.01, Math.sqrt((4 * area(time)) / Math.PI)),
    clearance: room.height - base,
  };
}

/** For each fire, whether its flame reaches the ceiling at its peak. */
export function ceilingContacts(fires: readonly RoomFire[]): boolean[] {
  return fires.map((fire) => {
    const moment = momentOf(fire, fire.peakTime);
    return flameLength(moment) >= moment.clearance;
  });
}

/** The points of a member at which it may be hottest. */
export function spotsOf(
  { position, from, to }: Pick<RoomMember, 'position' | 'from' | 'to'>,
  fires: readonly RoomFire[],
): Required<Pick<MemberPlace, 'position'>>[] | Required<Pick<MemberPlace, 'position' | 'distance'>>[] {
  if (position) return [{ position }];
  const seats = fires.map((fire) => fire.position);
  if (!from || !to) {
    // Two fluxes may add up to more between their fires than above either.
    const middles =
      seats.length > MAX_PAIRED ? [] : seats.flatMap((a, i) => seats.slice(i + 1).map((b) => between(a, b, 0.5)));
    return [...seats, ...middles].map((position) => ({ position }));
  }
  const even = Array.from({ length: BEAM_POINTS + 1 }, (_, i) => between(from, to, i / BEAM_POINTS));
  return [...even, ...seats.map((flameBase) => nearestOnEdges(flameBase, [[from, to]]))]
    .map((position) => ({ position, distance: distanceBetween(from, position) }))
    .sort((a, b) => a.distance - b.distance);
}

/** What the fires of one room do to a surface at one point, at a level above the floor or else under the ceiling. */
export class LocalHeat {
  private readonly radii: readonly number[];

  constructor(
    private readonly fires: readonly RoomFire[],
    position: Point,
    private readonly level: number | undefined,
    private readonly exchange: SurfaceExchange,
  ) {
    this.radii = fires.map((fire) => distanceBetween(fire.position, position));
  }

  /** The gas that heats the surface just as the fires do. */
  readonly gasAt = (time: number): number => {
    const flux = this.fluxAt(time);
    return flux > 0 ? equivalentGas(this.exchange, flux, STANDARD_AMBIENT) : STANDARD_AMBIENT;
  };

  /** Records the working of the fire that gives the most, at that one of some times when they give the most together. */
  explain(times: readonly number[], recorder: IndoorRecorder): void {
    this.warnIfBeside(recorder);
    if (times.length === 0) return;
    const time = greatestBy(times, (at) => sumOf(this.fires.keys(), (index) => this.fluxOf(index, at))) ?? 0;
    const index = greatestBy(this.fires.keys(), (each) => this.fluxOf(each, time)) ?? 0;
    const moment = momentOf(this.fires[index], time);
    if (moment.heatReleaseRate <= 0) return;
    recorder.derived('hottestTime', 's', { value: time, formula: '' });
    if (this.fires.length > 1)
      recorder.record({ name: 'mainFire', value: this.fires[index].id, unit: '', origin: 'derived' });
    recorder.derived('powerThen', 'kW', { value: moment.heatReleaseRate, formula: '' });
    traceLocalFire(moment, recorder.derived('radius', 'm', { value: this.radii[index], formula: '' }), recorder);
    const inPlume = this.plumeOf(index, moment);
    if (inPlume > STANDARD_AMBIENT)
      recorder.derived('plumeAtLevel', '°C', {
        value: inPlume,
        formula: 'min(900, 20 + 0.25 (800 Q)^(2/3) (z − z0)^(−5/3))',
      });
    const fluxes = this.fires.map((_, each) => this.fluxOf(each, time).toFixed(2));
    const isPlume = flameLength(moment) < moment.clearance || inPlume > STANDARD_AMBIENT;
    const total =
      fluxes.length > 1
        ? { formula: `min(100, ${fluxes.join(' + ')})`, ...EUROCODES.actions }
        : { formula: isPlume ? 'αc (θ − 20) + ε σ (T⁴ − T20⁴)' : '' };
    recorder.derived('localFlux', 'kW/m²', { value: this.fluxAt(time), ...total });
    recorder.derived('equivalentGas', '°C', {
      value: this.gasAt(time),
      formula: 'αc (θg − 20) + ε σ (Tg⁴ − T20⁴) = ḣ',
    });
  }

  /** The annex has nothing for what stands next to a flame, where it is radiation that heats. */
  private warnIfBeside(recorder: IndoorRecorder): void {
    const isBeside = (fire: RoomFire, index: number): boolean => {
      const moment = momentOf(fire, fire.peakTime);
      const flame = Math.max(flameLength(moment), moment.diameter / 2);
      const gap = this.radii[index] - moment.diameter / 2;
      return (
        gap > 0 &&
        gap < flame + moment.diameter &&
        (this.level ?? Infinity) < Math.min(fire.base + flame, LOW * fire.room.height)
      );
    };
    if (!this.fires.some(isBeside)) return;
    recorder.warn('beside-flame', 'level', {
      en: 'The member stands beside a flame, whose radiation onto it is not computed, so it may get much hotter. Put it in the flame, or at a target facing an outdoor fire of that size.',
      fr: 'L’élément est à côté d’une flamme, dont le rayonnement sur lui n’est pas calculé : il peut chauffer bien davantage. Placez-le dans la flamme, ou sur une cible face à un feu extérieur de même taille.',
    });
  }

  /** On a surface at 20 °C, in kW/m². The cap on a sum does not lower what one plume gives. */
  private fluxAt(time: number): number {
    let sum = 0;
    let most = MAX_FLUX;
    for (let index = 0; index < this.fires.length; index++) {
      const flux = this.fluxOf(index, time);
      sum += flux;
      most = Math.max(most, flux);
    }
    return Math.min(sum, most);
  }

  private fluxOf(index: number, time: number): number {
    const moment = momentOf(this.fires[index], time);
    if (moment.heatReleaseRate <= 0) return 0;
    const fromGas = (gas: number): number => netFlux(this.exchange, gas, STANDARD_AMBIENT);
    const radius = this.radii[index];
    const atCeiling =
      flameLength(moment) < moment.clearance
        ? fromGas(ceilingTemperature(moment, radius))
        : ceilingFlux(moment, radius);
    return Math.max(atCeiling, fromGas(this.plumeOf(index, moment)));
  }

  /** A member under the ceiling's level and over the fire stands in its plume. */
  private plumeOf(index: number, moment: LocalFire): number {
    const height = (this.level ?? Infinity) - this.fires[index].base;
    return height < moment.clearance && this.radii[index] <= moment.diameter / 2
      ? plumeTemperature(moment, Math.max(0, height))
      : STANDARD_AMBIENT;
  }
}
