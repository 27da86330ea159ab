import { clamped } from '../../core/math/ramps.ts';
import type { ZoneOpening } from './building.ts';
import type { Burner } from './burner.ts';
import type { Gas, GasLayer } from './gas.ts';
import type { Link } from './links.ts';
import { blackBody, emissivityOf, exchange, HalfRoom } from './radiation.ts';
import type { RoomShape } from './shape.ts';
import type { RoomSurface } from './surfaces.ts';

/** An opening to the open air. */
export type Window = Link & { readonly stated: ZoneOpening };

/**
 * A gas's absorptivity for flame radiation, over its emissivity at its own longer wavelengths. Fitted: see
 * docs/zones.md.
 */
const FLAME_ABSORPTION = 0.5;

class Half extends HalfRoom {
  /** The area of its ceiling or floor, in m². */
  end = 0.5;
  /** The area of its open windows, in m². */
  open = 0.5;
  /** The fires' direct radiation that enters it, in W. */
  rays = 0.5;
  /** The part of that which heads for its ceiling or floor, in W. */
  endRays = 0.5;
  /** The direct flux that reaches its ceiling or floor through its gas, in W/m². */
  onEnd = 0.5;
  /** The same on its walls. */
  onSides = 0.5;
}

/**
 * The view factor from a point source to a disc of radius R, at a distance d on its axis: (1 − d / √(d² + R²)) / 2.
 * It is over a half for a negative distance.
 */
function shareOfDisc(distance: number, radius: number): number {
  return (1 - distance / Math.sqrt(distance * distance + radius * radius)) / 2;
}

/** Radiation in one room, between its fires, its two layers, its surfaces and its windows. */
export class RoomRadiation {
  private readonly upper = new Half();
  private readonly lower = new Half();

  constructor(
    private readonly gas: Gas,
    private readonly shape: RoomShape,
    private readonly surfaces: readonly RoomSurface[],
    private readonly burners: readonly Burner[],
    private readonly windows: readonly Window[],
  ) {}

  /** Adds to what the layers gain and to the rates of the faces. Returns what leaves through the windows, in W. */
  exchange(time: number, state: Float64Array, rates: Float64Array): number {
    const { gas, upper, lower, surfaces } = this;
    const interfaceArea = this.shape.areaAt(gas.interfaceHeight);
    this.updateAreas(time);
    this.distributeFireRadiation();
    const upperTaken = this.prepare(upper, gas.upper, interfaceArea);
    const lowerTaken = this.prepare(lower, gas.lower, interfaceArea);
    for (const { part, gross, area, emissivity, lining, face, share } of surfaces) {
      // Doors to other rooms, and surfaces that take no heat, send back all that they get.
      const blackBodyPower = lining ? blackBody(state[face]) : 0;
      const mean = lining ? (emissivity * area) / gross : 0;
      upper.add(share * gross, mean, blackBodyPower, part === 'ceiling' ? upper.onEnd : upper.onSides);
      lower.add((1 - share) * gross, mean, blackBodyPower, part === 'floor' ? lower.onEnd : lower.onSides);
    }
    const sky = blackBody(gas.ambient);
    this.addWindows(upper, sky);
    this.addWindows(lower, sky);
    exchange(upper, lower, interfaceArea);

    const high = upper.gasGain + upperTaken;
    const low = lower.gasGain + lowerTaken;
    const toUpper = high * gas.upperShare(1) + low * gas.upperShare(0);
    gas.upper.heatGain += toUpper;
    gas.lower.heatGain += high + low - toUpper;
    for (const { part, emissivity, lining, face, share } of surfaces) {
      if (!lining) continue;
      const above = upper.irradiation + (part === 'ceiling' ? upper.onEnd : upper.onSides);
      const below = lower.irradiation + (part === 'floor' ? lower.onEnd : lower.onSides);
      rates[face] +=
        (emissivity * (share * above + (1 - share) * below - blackBody(state[face]))) / lining.faceCapacity;
    }
    return (
      upper.open * (upper.irradiation + upper.onSides - sky) + lower.open * (lower.irradiation + lower.onSides - sky)
    );
  }

  private updateAreas(time: number): void {
    const { gas, upper, lower, surfaces } = this;
    upper.area = 0;
    lower.area = 0;
    upper.open = 0;
    lower.open = 0;
    for (const { gross, share } of surfaces) {
      upper.area += share * gross;
      lower.area += (1 - share) * gross;
    }
    upper.end = surfaces[0].share * surfaces[0].gross;
    lower.end = surfaces[surfaces.length - 1].gross;
    for (const window of this.windows) {
      const { bottom, top, width, count } = window.stated;
      const split = clamped(gas.elevation + gas.interfaceHeight, bottom, top);
      const open = window.shareAt(time) * width * count;
      upper.open += open * (top - split);
      lower.open += open * (split - bottom);
    }
  }

  /** Each fire is a point, and the floor, the interface and the ceiling are discs around it. */
  private distributeFireRadiation(): void {
    const { upper, lower, shape } = this;
    const radius = Math.sqrt(shape.planArea / Math.PI);
    upper.rays = 0;
    lower.rays = 0;
    upper.endRays = 0;
    lower.endRays = 0;
    for (const { heatReleaseRate, fire, centre } of this.burners) {
      const radiated = heatReleaseRate * fire.radiativeFraction;
      const upwards = radiated * shareOfDisc(this.gas.interfaceHeight - centre, radius);
      upper.rays += upwards;
      lower.rays += radiated - upwards;
      upper.endRays += radiated * shareOfDisc(shape.height - centre, radius);
      lower.endRays += radiated * shareOfDisc(centre, radius);
    }
  }

  /** Sets a half's gas, over a mean beam length of 3.6 V / A. Returns what it absorbs of the fires' radiation, in W. */
  private prepare(half: Half, zone: GasLayer, interfaceArea: number): number {
    const sides = half.area - half.end;
    half.gasEmissivity = zone.presence * emissivityOf(zone, (3.6 * zone.volume) / (half.area + interfaceArea + 1e-6));
    half.gasPower = blackBody(zone.temperature);
    const transmitted = 1 - FLAME_ABSORPTION * half.gasEmissivity;
    half.onEnd = half.end > 1e-6 ? (transmitted * half.endRays) / half.end : 0;
    half.onSides = sides > 1e-6 ? (transmitted * (half.rays - half.endRays)) / sides : 0;
    half.area = Math.max(half.area, interfaceArea, 1e-6);
    half.absorbing = 0;
    half.emitted = 0;
    return half.rays - half.onEnd * half.end - half.onSides * sides;
  }

  /** A window is black, at the ambient temperature, in place of as much of what reflects. */
  private addWindows(half: Half, sky: number): void {
    half.open = Math.min(half.open, half.area - half.absorbing, half.area - half.end);
    half.absorbing += half.open;
    half.emitted += half.open * (sky - half.onSides);
  }
}
