import { GRAVITY } from '../../core/math/constants.ts';
import { smoothStep } from '../../core/math/ramps.ts';
import type { Combustion } from './building.ts';
import { oxygenFactor } from './burner.ts';
import { FUEL, OXYGEN, OXYGEN_HEAT, type Gas, type GasLayer } from './gas.ts';

/** The entrainment constant of Poreh's spill plume. */
const SPILL = 0.44;
/** In K: a jet that is warmer than the lower layer by this, and by half the step to the upper one, all rises. */
const RISES_FROM = 2;
/** In K over the ambient: unburnt fuel in a jet starts to ignite here. */
const IGNITION_START = 150;
/** In K over the ambient: all of it ignites. */
const IGNITION_END = 250;
/**
 * In kg·K/s: under this the cube root of a jet's buoyancy is made linear, since its slope would be infinite at zero.
 */
const MIN_BUOYANCY = 0.01;

/** A door jet: all the gas that a link sends one way, the layer in which it settles, and what it entrains there. */
export class Jet {
  /** In kg/s. */
  flow = 0.5;
  /** The heat released by the unburnt fuel that ignites in it, in W. */
  flaming = 0.5;
  /** For its rising and its sinking part: the mass flow times the temperature difference; and that times its level. */
  private lift = 0.5;
  private liftMoment = 0.5;
  private sink = 0.5;
  private sinkMoment = 0.5;
  /** The unburnt fuel that is hot enough to ignite, in kg/s of the oxygen that it needs. */
  private hotFuel = 0.5;

  constructor(
    private readonly from: Gas,
    private readonly to: Gas,
    private readonly combustion: Combustion,
  ) {}

  clear(): void {
    this.flow = 0;
    this.flaming = 0;
    this.lift = 0;
    this.liftMoment = 0;
    this.sink = 0;
    this.sinkMoment = 0;
    this.hotFuel = 0;
  }

  /** Adds a flow, in kg/s, that enters at an absolute level; `upperShare` of it comes from the upper layer. */
  carry(flow: number, upperShare: number, level: number): void {
    if (flow <= 0) return;
    this.flow += flow;
    if (upperShare > 0) this.deposit(this.from.upper, flow * upperShare, level);
    if (upperShare < 1) this.deposit(this.from.lower, flow * (1 - upperShare), level);
  }

  /**
   * Call once all is carried: gas that crosses a layer entrains some of it. Returns the heat released indoors, in W.
   */
  settle(width: number): number {
    const { to, lift, sink } = this;
    const { upper, lower } = to;
    if (!to.shape) {
      this.flaming = this.hotFuel * OXYGEN_HEAT;
      return 0;
    }
    const level = to.elevation + to.interfaceHeight;
    const rise = lift > 0 ? level - this.liftMoment / lift : 0;
    const fall = sink > 0 ? this.sinkMoment / sink - level : 0;
    if (rise > 0)
      lower.give(
        upper,
        lower.presence * entrained(lower, lift, width, rise) * (lower.temperature / upper.temperature) ** (2 / 3),
      );
    if (fall > 0) upper.give(lower, upper.presence * entrained(upper, sink, width, fall));
    const { burnsNextDoor, oxygenLimits } = this.combustion;
    const burnt = burnsNextDoor && this.hotFuel > 0 ? this.hotFuel * oxygenFactor(upper, to, oxygenLimits) : 0;
    upper.speciesGain[FUEL] -= burnt;
    upper.speciesGain[OXYGEN] -= burnt;
    this.flaming = burnt * OXYGEN_HEAT;
    upper.heatGain += this.flaming;
    return this.flaming;
  }

  /** Splits a flow, in kg/s, between the layers of the room that it enters, by its temperature. */
  private deposit(source: GasLayer, flow: number, level: number): void {
    const { upper, lower, shape, isMixed, ambient } = this.to;
    const excess = source.temperature - lower.temperature;
    const step = Math.max(0, upper.temperature - lower.temperature);
    const rising = !shape ? 0 : isMixed ? 1 : smoothStep(excess / (step / 2 + RISES_FROM));
    if (rising > 0) source.give(upper, flow * rising);
    if (rising < 1) source.give(lower, flow * (1 - rising));
    const lit = smoothStep((source.temperature - ambient - IGNITION_START) / (IGNITION_END - IGNITION_START));
    this.hotFuel += lit * flow * (shape ? rising : 1) * Math.max(0, source.fractions[FUEL]);
    if (!shape || isMixed) return;
    const lift = flow * rising * excess;
    const sink = flow * (1 - rising) * Math.max(0, upper.temperature - source.temperature);
    this.lift += lift;
    this.liftMoment += lift * level;
    this.sink += sink;
    this.sinkMoment += sink * level;
  }
}

/**
 * The entrainment of Poreh's spill plume, as CFAST describes it, in kg/s: 0.44 z (g ρ² W² B / T)^(1/3).
 * z is the height through the layer and W the width, in m; ρ and T are the layer's, in kg/m³ and K; the buoyancy B is
 * the heat flow over cp, in kg·K/s.
 */
function entrained({ density, temperature }: GasLayer, buoyancy: number, width: number, height: number): number {
  const scale = (GRAVITY * (density * width) ** 2) / (temperature * (buoyancy + MIN_BUOYANCY) ** 2);
  return SPILL * height * buoyancy * Math.cbrt(scale);
}
