import { KELVIN } from '../../core/math/constants.ts';
import { clamped, smoothStep } from '../../core/math/ramps.ts';
import type { Combustion, FireCurves, ZoneFire } from './building.ts';
import { CO, FUEL, HEAT_CAPACITY, OXYGEN, OXYGEN_HEAT, SOOT, type Gas, type GasLayer } from './gas.ts';
import { meanFlameHeight, PLUMES, type Plume } from './plumes.ts';

/** The flame fades over this mass fraction of oxygen above its limit. */
const OXYGEN_FADE = 0.01;
/** In K: from here to `HOT` the oxygen limit falls to zero, since hot gas burns with what oxygen it has. */
const WARM = 300 + KELVIN;
const HOT = 600 + KELVIN;
/** The CO yield that an under-ventilated fire tends to, in kg for each kg of fuel. */
const STARVED_CO_YIELD = 0.2;

/** How well a layer supports combustion: from 0 at the lower oxygen limit to 1 at a mass fraction 0.01 above it. */
export function oxygenFactor(zone: GasLayer, { isMixed }: Gas, limits: Combustion['oxygenLimits']): number {
  const limit = limits
    ? (isMixed ? limits.mixed : limits.layered) * clamped((HOT - zone.temperature) / (HOT - WARM), 0, 1)
    : 0;
  return smoothStep((zone.fractions[OXYGEN] - limit) / OXYGEN_FADE);
}

/** A fire and its plume. Powers are in W. */
export class Burner {
  curves: FireCurves;
  /** The heat release rate that its curve asks for. */
  demand = 0.5;
  /** The part of it that the oxygen allows. */
  heatReleaseRate = 0.5;
  /** In m². */
  area = 0.5;
  /** The fuel that burns, in kg/s. */
  fuelFlow = 0.5;
  /** The air entrained from the lower layer, in kg/s. */
  plumeFlow = 0.5;
  /** Above the floor: where its radiation comes from. */
  centre = 0.5;
  private readonly plume: Plume;

  constructor(
    readonly fire: ZoneFire,
    private readonly combustion: Combustion,
  ) {
    this.curves = fire;
    this.plume = PLUMES[combustion.plume];
  }

  /** How fast its clock runs if it lasts longer for want of air. */
  get burningShare(): number {
    return this.demand > 0 ? this.heatReleaseRate / this.demand : 1;
  }

  /**
   * Adds the fire's heat, mass and species to the layers. The heat release rate is limited to 13.1 MJ for each kg of
   * oxygen entrained, and the plume's flow to Qc / (cp (Tu − Tl)), as in CFAST. `height` is the room's, in m.
   */
  burn(gas: Gas, height: number, clock: number): void {
    const { upper, lower } = gas;
    const { base, radiativeFraction, heatOfCombustion, sootYield, coYield } = this.fire;
    const { oxygenLimits, unburntFuel } = this.combustion;
    const demand = 1000 * this.curves.heatReleaseRate(clock);
    this.demand = demand;
    this.heatReleaseRate = 0;
    this.fuelFlow = 0;
    this.plumeFlow = 0;
    this.area = 0;
    this.centre = base;
    if (demand <= 0) return;
    this.area = this.curves.area(clock);
    const diameter = Math.max(0.01, Math.sqrt((4 * this.area) / Math.PI));
    const clearHeight = Math.max(0, gas.interfaceHeight - base);
    const below = clearHeight > 0 ? lower.presence * this.entrainment(clearHeight, demand, diameter) : 0;

    // The flame takes the oxygen that it draws from the lower layer, then what it still needs from the upper one.
    const fromLower = Math.min(
      demand,
      OXYGEN_HEAT * below * Math.max(0, lower.fractions[OXYGEN]) * oxygenFactor(lower, gas, oxygenLimits),
    );
    let fromUpper = 0;
    if (fromLower < demand) {
      const support = oxygenFactor(upper, gas, oxygenLimits);
      const above =
        gas.isMixed || !oxygenLimits
          ? Infinity
          : Math.max(0, this.entrainment(height - base, demand, diameter) - below);
      if (support > 0)
        fromUpper = support * Math.min(demand - fromLower, OXYGEN_HEAT * above * upper.fractions[OXYGEN]);
    }
    const heatReleaseRate = oxygenLimits ? fromLower + fromUpper : demand;
    this.heatReleaseRate = heatReleaseRate;
    const convected = (1 - radiativeFraction) * heatReleaseRate;

    // A plume that would come out cooler than the layer does not get into it.
    const buoyant = convected / (HEAT_CAPACITY * Math.max(1e-3, upper.temperature - lower.temperature));
    const needed = fromLower > 0 ? fromLower / (OXYGEN_HEAT * lower.fractions[OXYGEN]) : 0;
    const burningShare = heatReleaseRate / demand;
    this.plumeFlow = Math.max(needed, Math.min(below * burningShare * (2 - burningShare), buoyant));
    lower.give(upper, this.plumeFlow);

    this.fuelFlow = heatReleaseRate / (1e6 * heatOfCombustion);
    const co = coYield + (1 - burningShare) * Math.max(0, STARVED_CO_YIELD - coYield);
    upper.massGain += this.fuelFlow;
    upper.heatGain += convected + this.fuelFlow * HEAT_CAPACITY * gas.ambient;
    upper.speciesGain[OXYGEN] -= (fromLower + fromUpper) / OXYGEN_HEAT;
    upper.speciesGain[SOOT] += sootYield * this.fuelFlow;
    upper.speciesGain[CO] += co * this.fuelFlow;
    if (unburntFuel === 'outside') this.releaseUnburnt(upper, demand - heatReleaseRate, co);
    this.centre = base + clamped(meanFlameHeight(heatReleaseRate / 1000, diameter), 0, height - base) / 3;
  }

  /**
   * Unburnt fuel, in W, travels with the smoke but has no mass. Fuel is given off by the heat of the fire, so it cannot
   * put that fire out; injected at a stated rate, it would block the inflow and cool the room (Kawagoe's regime is set
   * by the openings alone).
   */
  private releaseUnburnt(layer: GasLayer, unburnt: number, coYield: number): void {
    const { heatOfCombustion, sootYield } = this.fire;
    const flow = unburnt / (1e6 * heatOfCombustion);
    layer.speciesGain[FUEL] += unburnt / OXYGEN_HEAT;
    // It takes the place of as much smoke, so that no fraction passes its yield.
    layer.speciesGain[SOOT] += flow * Math.max(0, sootYield - layer.fractions[SOOT]);
    layer.speciesGain[CO] += flow * Math.max(0, coYield - layer.fractions[CO]);
  }

  /**
   * The plume's entrainment, in kg/s, up to a height above the fire in m. By the method of images, a fire against a
   * wall is half of a fire twice its size, and one in a corner a quarter.
   */
  private entrainment(height: number, heatReleaseRate: number, diameter: number): number {
    const { mirrors, radiativeFraction } = this.fire;
    const whole = (mirrors * heatReleaseRate) / 1000;
    return (
      this.plume(height, whole, Math.max(0.1, 1 - radiativeFraction) * whole, diameter * Math.sqrt(mirrors)) / mirrors
    );
  }
}
