import { smoothStep } from '../../core/math/ramps.ts';
import type { Combustion } from './building.ts';
import { vigourOf } from './burner.ts';
import { FUEL, GRAVITY, OXYGEN, OXYGEN_HEAT, type Gas, type GasLayer } from './gas.ts';

/** Of Poreh's spill plume. */
const SPILL = 0.44;
/** In K: a jet that is warmer than the lower layer by this, and by half the step to the upper one, all rises. */
const RISES_FROM = 2;
/** In K over the ambient: unburnt fuel in a jet lights between these. */
const SMOULDERS = 150;
const FLAMES = 250;
/** In kg·K/s: under this the cube root of a jet's buoyancy is made straight, since it would have no slope at zero. */
const FAINT = 0.01;

/** All the gas that a link sends one way: where it settles in the room that it enters, and what it stirs up. */
export class Jet {
  /** In kg/s; and in W, the unburnt fuel that lights in it. */
  flow = 0.5;
  flaming = 0.5;
  /** Of its rising and its falling part: the mass flow times the gap in temperature, and that times its level. */
  private lift = 0.5;
  private liftMoment = 0.5;
  private sink = 0.5;
  private sinkMoment = 0.5;
  private hotFuel = 0.5;

  constructor(
    private readonly from: Gas,
    private readonly to: Gas,
    private readonly combustion: Combustion,
  ) {}

  clear(): void {
    this.flow = this.flaming = this.lift = this.liftMoment = this.sink = this.sinkMoment = this.hotFuel = 0;
  }

  /** A flow in kg/s, a share of it from the upper layer, that comes in at a level. */
  carry(flow: number, upperShare: number, level: number): void {
    if (flow <= 0) return;
    this.flow += flow;
    if (upperShare > 0) this.pour(this.from.upper, flow * upperShare, level);
    if (upperShare < 1) this.pour(this.from.lower, flow * (1 - upperShare), level);
  }

  /** Once all is carried: gas that must cross a layer to settle drags some of it along. Returns the heat released inside. */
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
    const burnt = burnsNextDoor && this.hotFuel > 0 ? this.hotFuel * vigourOf(upper, to, oxygenLimits) : 0;
    upper.speciesGain[FUEL] -= burnt;
    upper.speciesGain[OXYGEN] -= burnt;
    upper.heatGain += this.flaming = burnt * OXYGEN_HEAT;
    return this.flaming;
  }

  private pour(source: GasLayer, flow: number, level: number): void {
    const { upper, lower, shape, isMixed, ambient } = this.to;
    const excess = source.temperature - lower.temperature;
    const step = Math.max(0, upper.temperature - lower.temperature);
    const rising = !shape ? 0 : isMixed ? 1 : smoothStep(excess / (step / 2 + RISES_FROM));
    if (rising > 0) source.give(upper, flow * rising);
    if (rising < 1) source.give(lower, flow * (1 - rising));
    const lit = smoothStep((source.temperature - ambient - SMOULDERS) / (FLAMES - SMOULDERS));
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

/** Poreh's line plume, in kg/s, over a height through a layer. Its heat flow is cp times the buoyancy. */
function entrained({ density, temperature }: GasLayer, buoyancy: number, width: number, height: number): number {
  const scale = (GRAVITY * (density * width) ** 2) / (temperature * (buoyancy + FAINT) ** 2);
  return SPILL * height * buoyancy * Math.cbrt(scale);
}
