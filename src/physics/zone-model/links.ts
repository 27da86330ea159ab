import { GRAVITY } from '../../core/math/constants.ts';
import { valueOn } from '../../core/math/curve.ts';
import { clamped, smoothStep } from '../../core/math/ramps.ts';
import type { Combustion, ZoneFan, ZoneLink, ZoneOpening, ZoneVent } from './building.ts';
import type { Gas } from './gas.ts';
import { Jet } from './jet.ts';

/** ε, in Pa: under this a flow is linear in its pressure, since a square root has an infinite slope at zero. */
const LAMINAR = 0.005;

/** The mean of p / √(p + ε), for a pressure that varies linearly between two values of one sign, in Pa. */
function meanRoot(one: number, other: number): number {
  const a = Math.sqrt(Math.abs(one) + LAMINAR);
  const b = Math.sqrt(Math.abs(other) + LAMINAR);
  return Math.max(0, ((2 / 3) * (a * a + a * b + b * b - 3 * LAMINAR)) / (a + b));
}

function densityOf(gas: Gas, upperShare: number): number {
  return upperShare * gas.upper.density + (1 - upperShare) * gas.lower.density;
}

/** An opening, a vent or a fan between two rooms, or a room and the open air. */
export class Link {
  readonly forward: Jet;
  readonly backward: Jet;
  /** The share that the heat has opened permanently. */
  latched = 0;

  constructor(
    readonly stated: ZoneLink,
    readonly from: Gas,
    readonly to: Gas,
    combustion: Combustion,
  ) {
    this.forward = new Jet(from, to, combustion);
    this.backward = new Jet(to, from, combustion);
  }

  shareAt(time: number): number {
    return Math.max(this.latched, valueOn(this.stated.control.byTime, time));
  }

  /** Both gases have read the state. Adds to what their layers gain; returns the heat that its jets release inside. */
  addExchanges(time: number): number {
    const { stated, forward, backward } = this;
    forward.clear();
    backward.clear();
    const share = this.shareAt(time);
    if (share <= 0) return 0;
    if (stated.kind === 'opening') this.throughWall(stated, share);
    else if (stated.kind === 'vent') this.throughCeiling(stated, share);
    else this.throughFan(stated, share);
    const width = stated.count * (stated.kind === 'opening' ? share * stated.width : Math.sqrt(share * stated.area));
    return forward.settle(width) + backward.settle(width);
  }

  /**
   * Vent flow through a wall opening, by Bernoulli's equation: ṁ = Cd W ∫ √(2 ρ Δp) dz, in kg/s, with W and z in m, ρ
   * in kg/m³ and Δp in Pa. The integral is taken over strips cut at both interfaces and at the neutral plane.
   */
  private throughWall({ bottom, top, width, count, discharge }: ZoneOpening, share: number): void {
    const { from, to } = this;
    const one = clamped(from.elevation + from.interfaceHeight, bottom, top);
    const other = clamped(to.elevation + to.interfaceHeight, bottom, top);
    const effective = discharge * share * count * width;
    let low = bottom;
    let lowPressure = from.pressureAt(low) - to.pressureAt(low);
    for (let cut = 0; cut < 3; cut++) {
      const high = cut === 0 ? Math.min(one, other) : cut === 1 ? Math.max(one, other) : top;
      if (high <= low) continue;
      const highPressure = from.pressureAt(high) - to.pressureAt(high);
      if (lowPressure * highPressure < 0) {
        const neutral = low + ((high - low) * lowPressure) / (lowPressure - highPressure);
        this.strip(effective, low, neutral, lowPressure, 0);
        this.strip(effective, neutral, high, 0, highPressure);
      } else this.strip(effective, low, high, lowPressure, highPressure);
      low = high;
      lowPressure = highPressure;
    }
  }

  private strip(width: number, low: number, high: number, lowPressure: number, highPressure: number): void {
    const isForward = lowPressure + highPressure > 0;
    const source = isForward ? this.from : this.to;
    const middle = (low + high) / 2;
    const hot = source.upperShare(middle > source.elevation + source.interfaceHeight ? 1 : 0);
    const flow = width * (high - low) * Math.sqrt(2 * densityOf(source, hot)) * meanRoot(lowPressure, highPressure);
    (isForward ? this.forward : this.backward).carry(flow, hot, middle);
  }

  /**
   * Cooper's flow through a ceiling vent, as CFAST describes it. The pressure drives Cd A √(2 Δp / ρ), in m³/s, with A
   * in m², Δp in Pa and ρ in kg/m³. While light gas lies under heavy gas, an exchange flow goes both ways; it falls to
   * zero as Δp reaches the flooding pressure, 0.81 g Δρ √A.
   */
  private throughCeiling({ area: whole, count, discharge }: ZoneVent, share: number): void {
    const { from: below, to: above } = this;
    const area = share * whole;
    const ceiling = below.shape ? below.elevation + below.shape.height : above.elevation;
    const floor = above.shape ? above.elevation : ceiling;
    const pressure = below.pressureAt(ceiling) - above.pressureAt(floor);
    const underneath = below.shape ? below.upperShare(1) : 0;
    const onTop = above.upperShare(0);
    const light = densityOf(below, underneath);
    const heavy = densityOf(above, onTop);
    const driven = discharge * area * Math.sqrt(2 / (pressure > 0 ? light : heavy)) * meanRoot(pressure, pressure);
    // The pressure that floods a square vent, and so stops the exchange.
    const flooding = 0.81 * GRAVITY * Math.max(0, heavy - light) * Math.sqrt(area);
    const exchanged =
      flooding > 0
        ? 0.157 *
          area *
          (meanRoot(flooding, flooding) / Math.sqrt(light + heavy)) *
          (1 - smoothStep(Math.abs(pressure) / flooding))
        : 0;
    const up = exchanged + (pressure > 0 ? driven : 0);
    const down = exchanged + (pressure > 0 ? 0 : driven);
    const hot = below.shape ? below.upperShare(plugHolingShare(below, up)) : 0;
    this.forward.carry(count * up * densityOf(below, hot), hot, floor);
    this.backward.carry(count * down * heavy, onTop, ceiling);
  }

  /** A fan moves a constant volume flow, which falls to zero over the last third of its stall pressure. */
  private throughFan({ flow, fromHeight, toHeight, area, stallPressure, count }: ZoneFan, share: number): void {
    const { from, to } = this;
    const level = to.elevation + toHeight;
    const head = to.pressureAt(level) - from.pressureAt(from.elevation + fromHeight);
    const volume = share * count * flow * smoothStep(3 * (1 - head / stallPressure));
    const half = Math.sqrt(area) / 2;
    const bottom = Math.max(0, fromHeight - half);
    const top = Math.min(from.shape?.height ?? Infinity, fromHeight + half);
    const hot = from.upperShare(clamped((top - from.interfaceHeight) / (top - bottom), 0, 1));
    this.forward.carry(volume * densityOf(from, hot), hot, level);
  }
}

/**
 * Plug-holing, as CFAST describes it: a strong vent flow pulls clear air through the upper layer. The share that comes
 * from that layer is exp(−(Fr / 2)²), where Fr² = V² / (g (ΔT / Tl) d⁵), with V in m³/s and the layer's depth d in m.
 */
function plugHolingShare({ upper, lower, interfaceHeight, shape }: Gas, flow: number): number {
  const depth = (shape?.height ?? 0) - interfaceHeight;
  const buoyancy = (GRAVITY * Math.max(0.1, upper.temperature - lower.temperature)) / lower.temperature;
  return Math.exp(-(flow * flow) / (4 * buoyancy * depth ** 5 + 1e-12));
}
