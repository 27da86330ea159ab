import { BlockMatrix } from '../../core/math/block-matrix.ts';
import { KELVIN } from '../../core/math/constants.ts';
import { sumOf } from '../../core/math/lists.ts';
import type { StiffSystem } from '../../core/math/stiff.ts';
import { OPEN_AIR, type Building } from './building.ts';
import { Gas, GAS_VARIABLES, HEAT_CAPACITY, LOWER, PRESSURE, SPECIES, UPPER, VOLUME } from './gas.ts';
import { Jacobian } from './jacobian.ts';
import type { Lining } from './lining.ts';
import { Link } from './links.ts';
import { RoomModel } from './room.ts';
import type { RoomSurface } from './surfaces.ts';
import { ENTHALPY_OUT, FUEL_IN, MASS_OUT, RADIATED_OUT, RELEASED, TALLIES } from './tallies.ts';

/** The relative error allowed in a step. A tenth of it moves no reference case by 1 K. */
const TOLERANCE = 2e-4;
/** A step ends on a jump of a curve, and must see the value before it. In s. */
const JUST_BEFORE = 1e-7;

/** The equations of a building. Its state is each room's block, then the chains of the linings, then the tallies. */
export class ZoneSystem implements StiffSystem {
  readonly rooms: RoomModel[] = [];
  readonly links: readonly Link[];
  readonly openAir: Gas;
  readonly size: number;
  private readonly lined: (RoomSurface & { readonly lining: Lining })[] = [];
  private readonly offsets: readonly number[];
  private readonly tallyAt: number;
  private readonly tallies = new Float64Array(TALLIES);
  private readonly jacobian: Jacobian;
  private readonly matrix: BlockMatrix;
  private gamma = NaN;

  constructor(private readonly building: Building) {
    const ambient = building.ambient + KELVIN;
    let at = 0;
    for (let index = 0; index < building.rooms.length; index++) {
      this.rooms.push(new RoomModel(building, index, ambient, at));
      at += this.rooms[index].size;
    }
    for (const surface of this.rooms.flatMap(({ surfaces }) => surfaces)) {
      if (!surface.lining) continue;
      surface.chain = at;
      at += surface.lining.length;
      this.lined.push(surface as (typeof this.lined)[number]);
    }
    this.tallyAt = at;
    this.size = at + TALLIES;
    this.offsets = this.rooms.map((room) => room.at);
    this.openAir = new Gas(ambient);
    const gasOf = (index: number): Gas => (index === OPEN_AIR ? this.openAir : this.rooms[index].gas);
    this.links = building.links.map((link) => new Link(link, gasOf(link.from), gasOf(link.to), building));
    for (const link of this.links) {
      const { from, to, kind } = link.stated;
      if (kind === 'opening' && Math.min(from, to) === OPEN_AIR)
        this.rooms[Math.max(from, to)].windows.push(link as RoomModel['windows'][number]);
    }
    const inner = building.links.filter(({ from, to }) => Math.min(from, to) !== OPEN_AIR);
    this.matrix = new BlockMatrix(
      this.rooms.map(({ size }) => size),
      GAS_VARIABLES,
      inner.map(({ from, to }) => [from, to]),
    );
    this.jacobian = new Jacobian(this.rooms, this.links, this.openAir);
  }

  start(): Float64Array {
    const state = new Float64Array(this.size);
    for (const { gas, at } of this.rooms) {
      gas.start(state, at);
      if (this.building.model === 'one-zone') gas.mix(state, at);
    }
    for (const { face, chain, lining } of this.lined) {
      state[face] = this.openAir.ambient;
      state.fill(this.openAir.ambient, chain, chain + lining.length - 1);
    }
    return state;
  }

  /** Has each room's gas read the state; false if that state is not physical. */
  read(state: Float64Array): boolean {
    for (const { gas, at } of this.rooms) if (!gas.read(state, at)) return false;
    return true;
  }

  rates(now: number, state: Float64Array, into: Float64Array): boolean {
    const { rooms, tallies, openAir } = this;
    const time = now - JUST_BEFORE;
    if (!this.read(state)) return false;
    into.fill(0, 0, this.lined.at(0)?.chain);
    tallies.fill(0);
    for (const { lining, face, chain } of this.lined) {
      if (!(state[face] > 0)) return false;
      lining.conduct(state, face, chain, into);
    }
    openAir.clear();
    for (const room of rooms) {
      room.gas.clear();
      room.addExchanges(time, state, into, tallies);
    }
    for (const link of this.links) tallies[RELEASED] += link.addExchanges(time);
    for (const { gas, at } of rooms) gas.addRates(into, at);
    tallies[MASS_OUT] = openAir.upper.massGain + openAir.lower.massGain;
    tallies[ENTHALPY_OUT] = openAir.upper.heatGain + openAir.lower.heatGain;
    into.set(tallies, this.tallyAt);
    return true;
  }

  linearise(now: number, state: Float64Array): void {
    this.jacobian.compute(now - JUST_BEFORE, state);
  }

  factor(gamma: number): void {
    this.gamma = gamma;
    this.matrix.clear();
    this.jacobian.addTo(this.matrix, -gamma);
    for (const [index, { size, at, surfaces }] of this.rooms.entries()) {
      const block = this.matrix.diagonal[index];
      for (let i = 0; i < size; i++) block[i * size + i] += 1;
      for (const { lining, face } of surfaces) if (lining) block[(face - at) * (size + 1)] += lining.factor(gamma);
    }
    this.matrix.factor();
  }

  solve(vector: Float64Array): void {
    for (const { lining, face, chain } of this.lined) lining.sweepIn(vector, face, chain);
    this.matrix.solve(vector, this.offsets);
    for (const { lining, face, chain } of this.lined) lining.sweepOut(vector, face, chain);
    this.jacobian.addTallies(vector, this.tallyAt, this.gamma);
  }

  tolerances(state: Float64Array, into: Float64Array): void {
    // The tallies have no error control, since nothing depends on them.
    into.fill(Infinity);
    for (const { at, size, shape, gas } of this.rooms) {
      into.fill(500 * TOLERANCE, at, at + size);
      into[at + PRESSURE] = TOLERANCE * (250 + 10 * Math.abs(state[at + PRESSURE]));
      const floor = 0.05 * shape.volume;
      into[at + VOLUME] = TOLERANCE * (floor + Math.min(state[at + VOLUME], shape.volume - state[at + VOLUME]));
      for (const layer of [at + UPPER, at + LOWER]) {
        const allowed = TOLERANCE * (state[layer] + floor * gas.airDensity);
        into[layer] = allowed;
        for (let k = 1; k <= SPECIES; k++)
          into[layer + k] = 0.01 * allowed + 5 * TOLERANCE * Math.abs(state[layer + k]);
      }
    }
    for (const { lining, face, chain } of this.lined) {
      into[face] = TOLERANCE * state[face];
      for (let i = chain; i < chain + lining.length - 1; i++) into[i] = TOLERANCE * state[i];
    }
  }

  /** The room that a variable belongs to. */
  roomOf(variable: number): number {
    const holds = ({ at, size, surfaces }: RoomModel): boolean =>
      (variable >= at && variable < at + size) ||
      surfaces.some(({ lining, chain }) => lining && variable >= chain && variable < chain + lining.length);
    return Math.max(0, this.rooms.findIndex(holds));
  }

  /**
   * The errors of the mass and energy balances, as shares of all the air and fuel and of the heat released. Also that
   * heat, and the parts of it that went to the linings and outside, in J.
   */
  balance(state: Float64Array): { mass: number; energy: number; released: number; toLinings: number; outside: number } {
    const { rooms, openAir } = this;
    this.read(state);
    const tally = (which: number): number => state[this.tallyAt + which];
    const air = sumOf(rooms, ({ shape }) => shape.volume * openAir.airDensity);
    const gained = sumOf(rooms, ({ gas }) => gas.upper.mass + gas.lower.mass) - air;
    // Heat is counted from the ambient temperature, or the air that blows through would dwarf the fire.
    const ambientHeat = HEAT_CAPACITY * openAir.ambient;
    const inGas = sumOf(rooms, ({ gas }) => gas.energy) - ambientHeat * gained;
    const toLinings = sumOf(this.lined, ({ lining, area, face, chain }) => area * lining.heatTaken(state, face, chain));
    const outside = tally(ENTHALPY_OUT) - ambientHeat * tally(MASS_OUT) + tally(RADIATED_OUT);
    const released = tally(RELEASED);
    return {
      mass: (gained + tally(MASS_OUT) - tally(FUEL_IN)) / (air + tally(FUEL_IN)),
      // With no fire, against what would warm the air by 1 K.
      energy: (inGas + toLinings + outside - released) / Math.max(released, air * HEAT_CAPACITY),
      released,
      toLinings,
      outside,
    };
  }
}
