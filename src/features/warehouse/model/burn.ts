import { distanceBetween, type Point } from '../../../core/geometry/point.ts';
import { sumOf } from '../../../core/math/lists.ts';
import { nearestStock, type WarehouseCell } from './cell.ts';
import { extentsOf, type BurningExtent } from './extent.ts';
import { flameOver, sizeWithin, type BurningStock, type StackFlame } from './flame.ts';
import type { Stack } from './stacks.ts';
import { fallingTimes } from './walls.ts';

/** A cell over a stretch of time, in s from its ignition. Its power, in kW, is the mean over it. */
export interface CellState {
  readonly end: number;
  readonly power: number;
  /** For each stack; undefined where it is not alight. */
  readonly flames: readonly (StackFlame | undefined)[];
  readonly burning: readonly BurningStock[];
}

/** The fire of one cell, from one ignition to its end. */
export interface CellFire {
  readonly cell: WarehouseCell;
  /** On the plan. */
  readonly ignition: Point;
  /** Of the front, in m/s. */
  readonly speed: number;
  /** When the front has reached all the stock. */
  readonly engulfed: number;
  readonly duration: number;
  readonly frames: readonly CellState[];
}

/** In s: a steady fire is crossed in strides of this, or of a twentieth of its age. */
const STRIDE = 1800;

/** The parcels of a stack in the order in which they catch fire, as flat arrays: this loop runs for every assumption. */
class StackFire {
  readonly lastArrival: number;
  /** When the last parcel to have burnt out did so. */
  lastOut = 0;
  /** The index of each in the stack. */
  private readonly order: Uint32Array;
  private readonly heights: Float64Array;
  private readonly arrivals: Float64Array;
  private readonly left: Float64Array;
  /** In kW: under the roof with air to spare, and once the roof has fallen. */
  private readonly covered: Float64Array;
  private readonly open: Float64Array;
  private readonly climbs: Float64Array;
  private readonly along: BurningExtent;
  private readonly across: BurningExtent;
  /** Of the last step: for how much of it each was alight, and those that went out in it. */
  private readonly shares: Float64Array;
  private readonly spent: number[] = [];
  private first = 0;

  constructor(
    readonly stack: Stack,
    private readonly cell: WarehouseCell,
    from: Point,
    speed: number,
  ) {
    const { powerFactor, powerDensity, roofingShare, climbSpeed } = cell.assumptions;
    const { parcels } = stack;
    const distances = new Float64Array(parcels.length);
    for (let i = 0; i < parcels.length; i++) distances[i] = distanceBetween(from, parcels[i].centre);
    this.order = new Uint32Array(parcels.length).map((_, i) => i).sort((a, b) => distances[a] - distances[b]);
    [this.along, this.across] = extentsOf(stack);
    [this.arrivals, this.left, this.covered, this.open, this.climbs, this.heights, this.shares] = Array.from(
      { length: 7 },
      () => new Float64Array(parcels.length),
    );
    for (let i = 0; i < parcels.length; i++) {
      const { energy, power, exposed, height } = parcels[this.order[i]];
      this.arrivals[i] = distances[this.order[i]] / speed;
      this.left[i] = energy;
      this.covered[i] = stack.pool ? power : Math.min(powerFactor * power, powerDensity * exposed);
      this.open[i] = (stack.pool ? 1 : roofingShare) * this.covered[i];
      this.climbs[i] = Math.max(1e-3, height / climbSpeed);
      this.heights[i] = height;
    }
    this.lastArrival = this.arrivals[parcels.length - 1];
  }

  get isOut(): boolean {
    return this.first === this.left.length;
  }

  /** The kJ that the stock under the roof would release between two times, with air to spare. */
  demand(start: number, end: number, roofTime: number): number {
    const { arrivals, climbs, covered, left } = this;
    let energy = 0;
    for (let i = this.first; i < left.length && arrivals[i] < end; i++)
      if (left[i] > 0)
        energy += covered[i] * timeAlight(start - arrivals[i], Math.min(end - arrivals[i], roofTime), climbs[i]);
    return energy;
  }

  /** How long it burns just as it does now; 0 if it is still growing, or its roof still falling. */
  steadyFor(time: number, roofTime: number): number {
    const { arrivals, climbs, left, open } = this;
    let least = Infinity;
    for (let i = left.length - 1; i >= this.first && least > 0; i--)
      if (left[i] > 0)
        least = time - arrivals[i] < Math.max(roofTime, climbs[i]) - 1e-6 ? 0 : Math.min(least, left[i] / open[i]);
    return least;
  }

  /** Burns between two times; `air` is the share of its demand that the stock under the roof gets. */
  burn(
    start: number,
    end: number,
    roofTime: number,
    air: number,
  ): Pick<BurningStock, 'box' | 'stockHeight' | 'ceiling'> & { energy: number } {
    const { heights, arrivals, climbs, covered, open, left, shares } = this;
    const step = end - start;
    let energy = 0;
    let stockHeight = 0;
    for (let i = this.first; i < left.length && arrivals[i] < end; i++) {
      const rest = left[i];
      if (rest === 0) continue;
      const from = start - arrivals[i];
      const to = end - arrivals[i];
      const wanted =
        from >= roofTime && from >= climbs[i]
          ? open[i] * step
          : air * covered[i] * timeAlight(from, Math.min(to, roofTime), climbs[i]) +
            open[i] * timeAlight(Math.max(from, roofTime), to, climbs[i]);
      let share = wanted === 0 ? 0 : from >= 0 ? 1 : to / step;
      if (wanted >= rest * (1 - 1e-9)) {
        this.lastOut = Math.max(this.lastOut, start + step * Math.min(1, rest / wanted));
        this.spent.push(i);
        share *= rest / wanted;
        energy += rest;
        left[i] = 0;
      } else {
        energy += wanted;
        left[i] = rest - wanted;
      }
      if (share !== shares[i]) this.light(i, share);
      if (heights[i] > stockHeight && wanted > 0) stockHeight = heights[i];
    }
    while (!this.isOut && left[this.first] === 0) this.first++;
    const [minX, maxX] = this.along.ends();
    const [minY, maxY] = this.across.ends();
    for (const i of this.spent.splice(0)) this.light(i, 0);
    const box = { minX, minY, maxX, maxY };
    const { roof } = this.cell;
    const ceiling = roof && end - arrivals[0] <= roofTime ? roof.height : Infinity;
    return { energy, box, stockHeight, ceiling };
  }

  private light(i: number, share: number): void {
    this.along.add(this.order[i], share - this.shares[i]);
    this.across.add(this.order[i], share - this.shares[i]);
    this.shares[i] = share;
  }
}

/** The time at full power that is worth the time between two ages of a parcel, whose fire takes a while to climb it. */
function timeAlight(from: number, to: number, climb: number): number {
  if (to <= from) return 0;
  if (from >= climb) return to - from;
  return timeSinceLit(to, climb) - timeSinceLit(from, climb);
}

function timeSinceLit(age: number, climb: number): number {
  return age <= 0 ? 0 : age < climb ? (age * age) / (2 * climb) : age - climb / 2;
}

function frameOf({ stacks, assumptions }: WarehouseCell, end: number, burning: readonly BurningStock[]): CellState {
  const flames = burning.map((each, index) => flameOver(stacks[index], each, assumptions));
  return { end, power: sumOf(burning, ({ power }) => power), flames, burning };
}

/** The same fire in a cell that differs only by what it assumes of its flames. */
export function withFlamesOf(cell: WarehouseCell, fire: CellFire): CellFire {
  return { ...fire, cell, frames: fire.frames.map(({ end, burning }) => frameOf(cell, end, burning)) };
}

/** Lights the stock that is nearest to a point of the plan. */
export function burnCell(cell: WarehouseCell, near: Point): CellFire {
  const { stacks, roof, timeStep, assumptions, axes } = cell;
  const from = nearestStock(stacks, axes.toLocal(near));
  // A burning liquid runs everywhere.
  const speed = stacks.some(({ pool }) => pool) ? Infinity : assumptions.spreadSpeed;
  const fires = stacks.map((stack) => new StackFire(stack, cell, from, speed));
  const engulfed = Math.max(...fires.map(({ lastArrival }) => lastArrival));
  const roofTime = roof?.rating ?? 0;
  const ignition = axes.toPlan(from);
  const falls = cell.walls.map((wall) => fallingTimes(wall, ignition, speed));
  const frames: CellState[] = [];
  for (let start = 0; fires.some(({ isOut }) => !isOut); start = frames[frames.length - 1].end) {
    const steady = Math.min(
      Math.max(STRIDE, start / 20),
      ...falls.map(([first, last]) => (last < start ? Infinity : first - start)),
      ...fires.map((fire) => fire.steadyFor(start, roofTime)),
    );
    // A wall that opens on a fire that is dying gives a sharp peak.
    const isBrisk =
      fires.some(({ lastOut }) => lastOut > 0) &&
      falls.some(([first, last]) => first < start + timeStep && last > start);
    // A pool flares and goes out at a stroke, which a step must not average.
    const flares = fires.flatMap((fire) =>
      fire.stack.pool && !fire.isOut ? [roofTime, start + fire.steadyFor(start, roofTime)] : [],
    );
    const end = Math.min(
      start + timeStep * (isBrisk ? 1 / 4 : Math.max(1, Math.floor(steady / timeStep))),
      ...flares.filter((time) => time > start + 0.01),
    );
    const demand = start < engulfed + roofTime ? sumOf(fires, (fire) => fire.demand(start, end, roofTime)) : 0;
    const supply = assumptions.airPower * (roof?.ventilation ?? 0) * (end - start);
    const burnt = fires.map((fire) => fire.burn(start, end, roofTime, demand > supply ? supply / demand : 1));
    const last = fires.every(({ isOut }) => isOut)
      ? Math.max(start + 1e-3, ...fires.map(({ lastOut }) => lastOut))
      : end;
    const burning = burnt.map(({ energy, box, stockHeight, ceiling }, index): BurningStock => {
      const { area, perimeter } = energy > 0 ? sizeWithin(stacks[index], box) : { area: 0, perimeter: 0 };
      return { box, area, perimeter, stockHeight, ceiling, power: energy / (last - start) };
    });
    frames.push(frameOf(cell, last, burning));
  }
  return {
    cell,
    ignition,
    speed,
    engulfed,
    duration: frames[frames.length - 1].end,
    frames,
  };
}
