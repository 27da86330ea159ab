import { between, distanceBetween, type Point } from '../../../core/geometry/point.ts';
import { nearestOnEdges } from '../../../core/geometry/ring.ts';
import { greatestBy, sumOf } from '../../../core/math/lists.ts';
import type { IndoorRecorder } from '../../../physics/indoors/recorder.ts';
import {
  ceilingFlux,
  ceilingTemperature,
  flameLength,
  MAX_LOCALISED_FLUX,
  plumeTemperature,
  traceLocalFire,
  type LocalFire,
} from '../../../physics/room-fires/localised.ts';
import { EUROCODES } from '../../../physics/sources.ts';
import { equivalentGas, netFlux, type SurfaceExchange } from '../../../physics/steel/exposure.ts';
import type { MemberPlace, RoomMember } from '../../members/index.ts';
import { STANDARD_AMBIENT } from './compartment-fire.ts';
import type { RoomFire } from './room-fires.ts';

/** A member below this share of the room's height is not part of the ceiling. */
const CEILING_SHARE = 0.8;
const BEAM_POINTS = 20;
/** With more fires than this, the midpoints between them are not tried. */
const MAX_PAIRED_FIRES = 6;

export function localFireAt({ heatReleaseRate, area, room, base }: RoomFire, time: number): LocalFire {
  return {
    heatReleaseRate: heatReleaseRate(time),
    diameter: Math.max(0.01, Math.sqrt((4 * area(time)) / Math.PI)),
    clearance: room.height - base,
  };
}

/** For each fire, whether its flame reaches the ceiling at its peak. */
export function ceilingContacts(fires: readonly RoomFire[]): boolean[] {
  return fires.map((fire) => {
    const local = localFireAt(fire, fire.peakTime);
    return flameLength(local) >= local.clearance;
  });
}

/** The points of a member at which it may be hottest. */
export function candidatePointsOf(
  { position, from, to }: Pick<RoomMember, 'position' | 'from' | 'to'>,
  fires: readonly RoomFire[],
): Required<Pick<MemberPlace, 'position'>>[] | Required<Pick<MemberPlace, 'position' | 'distance'>>[] {
  if (position) return [{ position }];
  const firePositions = fires.map((fire) => fire.position);
  if (!from || !to) {
    // Two fluxes may add up to more between their fires than above either.
    const middles =
      firePositions.length > MAX_PAIRED_FIRES
        ? []
        : firePositions.flatMap((a, i) => firePositions.slice(i + 1).map((b) => between(a, b, 0.5)));
    return [...firePositions, ...middles].map((position) => ({ position }));
  }
  const even = Array.from({ length: BEAM_POINTS + 1 }, (_, i) => between(from, to, i / BEAM_POINTS));
  return [...even, ...firePositions.map((firePosition) => nearestOnEdges(firePosition, [[from, to]]))]
    .map((position) => ({ position, distance: distanceBetween(from, position) }))
    .sort((a, b) => a.distance - b.distance);
}

/**
 * The heating of a surface at one point by the localised fires of a room (DIFISEK, 6.2.2 and 6.2.3). It uses
 * Heskestad's plume while a flame is below the ceiling, and Hasemi's flux once the flame reaches it. `level` is in m
 * above the floor; without it, the surface is at the ceiling.
 */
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

  /** The equivalent gas temperature, in °C: that which gives the surface the same flux as the fires do. */
  readonly gasAt = (time: number): number => {
    const flux = this.fluxAt(time);
    return flux > 0 ? equivalentGas(this.exchange, flux, STANDARD_AMBIENT) : STANDARD_AMBIENT;
  };

  /** Records the working for the dominant fire, at whichever of `times` has the highest total flux. */
  explain(times: readonly number[], recorder: IndoorRecorder): void {
    this.warnIfBeside(recorder);
    if (times.length === 0) return;
    const time = greatestBy(times, (at) => sumOf(this.fires.keys(), (index) => this.fluxOf(index, at))) ?? 0;
    const index = greatestBy(this.fires.keys(), (each) => this.fluxOf(each, time)) ?? 0;
    const local = localFireAt(this.fires[index], time);
    if (local.heatReleaseRate <= 0) return;
    recorder.derived('hottestTime', 's', { value: time, formula: '' });
    if (this.fires.length > 1)
      recorder.record({ name: 'mainFire', value: this.fires[index].id, unit: '', origin: 'derived' });
    recorder.derived('powerThen', 'kW', { value: local.heatReleaseRate, formula: '' });
    traceLocalFire(local, recorder.derived('radius', 'm', { value: this.radii[index], formula: '' }), recorder);
    const inPlume = this.plumeTemperatureOf(index, local);
    if (inPlume > STANDARD_AMBIENT)
      recorder.derived('plumeAtLevel', '°C', {
        value: inPlume,
        formula: 'min(900, 20 + 0.25 (800 Q)^(2/3) (z − z0)^(−5/3))',
      });
    const fluxes = this.fires.map((_, each) => this.fluxOf(each, time).toFixed(2));
    const isPlume = flameLength(local) < local.clearance || inPlume > STANDARD_AMBIENT;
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

  /** The Eurocode method does not cover a member beside a flame, which is heated by radiation. */
  private warnIfBeside(recorder: IndoorRecorder): void {
    const isBeside = (fire: RoomFire, index: number): boolean => {
      const local = localFireAt(fire, fire.peakTime);
      const flame = Math.max(flameLength(local), local.diameter / 2);
      const gap = this.radii[index] - local.diameter / 2;
      return (
        gap > 0 &&
        gap < flame + local.diameter &&
        (this.level ?? Infinity) < Math.min(fire.base + flame, CEILING_SHARE * fire.room.height)
      );
    };
    if (!this.fires.some(isBeside)) return;
    recorder.warn('beside-flame', 'level', {
      en: 'The member stands beside a flame, whose radiation onto it is not computed, so it may get much hotter. Put it in the flame, or at a target facing an outdoor fire of that size.',
      fr: 'L’élément est à côté d’une flamme, dont le rayonnement sur lui n’est pas calculé : il peut chauffer bien davantage. Placez-le dans la flamme, ou sur une cible face à un feu extérieur de même taille.',
    });
  }

  /** The total flux on a surface at 20 °C, in kW/m². The cap on the sum never lowers the flux of a single fire. */
  private fluxAt(time: number): number {
    let sum = 0;
    let cap = MAX_LOCALISED_FLUX;
    for (let index = 0; index < this.fires.length; index++) {
      const flux = this.fluxOf(index, time);
      sum += flux;
      cap = Math.max(cap, flux);
    }
    return Math.min(sum, cap);
  }

  private fluxOf(index: number, time: number): number {
    const local = localFireAt(this.fires[index], time);
    if (local.heatReleaseRate <= 0) return 0;
    const fromGas = (gas: number): number => netFlux(this.exchange, gas, STANDARD_AMBIENT);
    const radius = this.radii[index];
    const atCeiling =
      flameLength(local) < local.clearance ? fromGas(ceilingTemperature(local, radius)) : ceilingFlux(local, radius);
    return Math.max(atCeiling, fromGas(this.plumeTemperatureOf(index, local)));
  }

  /** The plume temperature at a member that is over the fire and below the ceiling, or else the ambient, in °C. */
  private plumeTemperatureOf(index: number, local: LocalFire): number {
    const height = (this.level ?? Infinity) - this.fires[index].base;
    return height < local.clearance && this.radii[index] <= local.diameter / 2
      ? plumeTemperature(local, Math.max(0, height))
      : STANDARD_AMBIENT;
  }
}
