import type { BlockMatrix } from '../../core/math/block-matrix.ts';
import { OPEN_AIR } from './building.ts';
import { GAS_VARIABLES, LOWER, PRESSURE, UPPER, VOLUME, type Gas } from './gas.ts';
import type { Link } from './links.ts';
import type { RoomModel } from './room.ts';
import { ENTHALPY_OUT, MASS_OUT, RELEASED, TALLIES } from './tallies.ts';

/** The relative step of the finite differences. */
const RELATIVE_STEP = 1e-7;

/**
 * The Jacobian of the rooms' blocks, by finite differences. The rates are a sum over rooms and links, each of which
 * sees one or two rooms, so each is differenced alone: the cost grows with their number, however they are joined.
 */
export class Jacobian {
  /** For each room: its rates against its own state. */
  private readonly diagonal: readonly Float64Array[];
  /** For each link between rooms: the rates of its first room against the second's state, and the reverse. */
  private readonly offDiagonal: readonly (readonly Float64Array[])[];
  /** For each tally, against every variable of the blocks. */
  private readonly ofTallies: readonly Float64Array[];
  private readonly base: Float64Array;
  private readonly moved: Float64Array;
  private readonly baseTallies = new Float64Array(TALLIES);
  private readonly movedTallies = new Float64Array(TALLIES);

  constructor(
    private readonly rooms: readonly RoomModel[],
    private readonly links: readonly Link[],
    private readonly openAir: Gas,
  ) {
    const length = rooms[rooms.length - 1].at + rooms[rooms.length - 1].size;
    this.diagonal = rooms.map(({ size }) => new Float64Array(size * size));
    this.offDiagonal = links.map(({ stated: { from, to } }) =>
      Math.min(from, to) === OPEN_AIR ? [] : [0, 1].map(() => new Float64Array(GAS_VARIABLES * GAS_VARIABLES)),
    );
    this.ofTallies = Array.from({ length: TALLIES }, () => new Float64Array(length));
    this.base = new Float64Array(length);
    this.moved = new Float64Array(length);
  }

  /** Computes the Jacobian. The rates must just have been evaluated at this state. */
  compute(time: number, state: Float64Array): void {
    const { rooms, base, moved } = this;
    for (const row of this.ofTallies) row.fill(0);
    for (const [index, room] of rooms.entries()) {
      const { at, size, gas } = room;
      const block = this.diagonal[index];
      this.evaluateRoom(room, time, state, base, this.baseTallies);
      for (let j = 0; j < size; j++) {
        const value = state[at + j];
        const nudge = this.nudge(room, state, j);
        this.evaluateRoom(room, time, state, moved, this.movedTallies);
        for (let i = 0; i < size; i++) block[i * size + j] = (moved[at + i] - base[at + i]) / nudge;
        this.addToTallies(at + j, nudge);
        state[at + j] = value;
      }
      gas.read(state, at);
    }
    for (const [index, link] of this.links.entries()) {
      const ends = [link.stated.from, link.stated.to].filter((end) => end !== OPEN_AIR);
      this.evaluateLink(link, ends, time, base, this.baseTallies);
      for (const [side, end] of ends.entries()) {
        const room = rooms[end];
        const { at, size, gas } = room;
        const block = this.diagonal[end];
        const other = ends.length > 1 ? this.offDiagonal[index][1 - side] : undefined;
        const otherAt = other ? rooms[ends[1 - side]].at : 0;
        for (let j = 0; j < GAS_VARIABLES; j++) {
          const value = state[at + j];
          const nudge = this.nudge(room, state, j);
          this.evaluateLink(link, ends, time, moved, this.movedTallies);
          for (let i = 0; i < GAS_VARIABLES; i++) {
            block[i * size + j] += (moved[at + i] - base[at + i]) / nudge;
            if (other) other[i * GAS_VARIABLES + j] = (moved[otherAt + i] - base[otherAt + i]) / nudge;
          }
          this.addToTallies(at + j, nudge);
          state[at + j] = value;
        }
        gas.read(state, at);
      }
    }
  }

  addTo(matrix: BlockMatrix, scale: number): void {
    const add = (source: Float64Array, target: Float64Array): void => {
      for (let i = 0; i < source.length; i++) target[i] += scale * source[i];
    };
    this.diagonal.forEach((block, index) => add(block, matrix.diagonal[index]));
    for (const [index, { stated }] of this.links.entries()) {
      if (this.offDiagonal[index].length === 0) continue;
      add(this.offDiagonal[index][0], matrix.block(stated.from, stated.to));
      add(this.offDiagonal[index][1], matrix.block(stated.to, stated.from));
    }
  }

  /** Solves for the tallies, once the blocks are solved for. With this, each Newton step conserves mass and energy. */
  addTallies(vector: Float64Array, at: number, gamma: number): void {
    for (let k = 0; k < TALLIES; k++) {
      const row = this.ofTallies[k];
      let sum = 0;
      for (let i = 0; i < row.length; i++) sum += row[i] * vector[i];
      vector[at + k] += gamma * sum;
    }
  }

  /** Moves one variable of a room a little, and returns by how much. */
  private nudge({ at, gas }: RoomModel, state: Float64Array, variable: number): number {
    const value = state[at + variable];
    const isOfLayer = variable >= UPPER && variable < GAS_VARIABLES;
    const scale = isOfLayer
      ? state[at + (variable < LOWER ? UPPER : LOWER)]
      : variable === VOLUME
        ? Math.min(value, (gas.shape?.volume ?? 0) - value)
        : Math.abs(value) + (variable === PRESSURE ? 10 : 1);
    state[at + variable] += RELATIVE_STEP * scale;
    gas.read(state, at);
    return state[at + variable] - value;
  }

  private addToTallies(column: number, nudge: number): void {
    for (let k = 0; k < TALLIES; k++) this.ofTallies[k][column] += (this.movedTallies[k] - this.baseTallies[k]) / nudge;
  }

  private evaluateRoom(
    room: RoomModel,
    time: number,
    state: Float64Array,
    rates: Float64Array,
    tallies: Float64Array,
  ): void {
    for (let i = room.at; i < room.at + room.size; i++) rates[i] = 0;
    for (let k = 0; k < TALLIES; k++) tallies[k] = 0;
    room.gas.clear();
    room.addExchanges(time, state, rates, tallies);
    room.gas.addRates(rates, room.at);
  }

  private evaluateLink(
    link: Link,
    ends: readonly number[],
    time: number,
    rates: Float64Array,
    tallies: Float64Array,
  ): void {
    const { openAir } = this;
    openAir.clear();
    link.from.clear();
    link.to.clear();
    for (let k = 0; k < TALLIES; k++) tallies[k] = 0;
    tallies[RELEASED] = link.addExchanges(time);
    tallies[MASS_OUT] = openAir.upper.massGain + openAir.lower.massGain;
    tallies[ENTHALPY_OUT] = openAir.upper.heatGain + openAir.lower.heatGain;
    for (const end of ends) {
      const { gas, at } = this.rooms[end];
      for (let i = at; i < at + GAS_VARIABLES; i++) rates[i] = 0;
      gas.addRates(rates, at);
    }
  }
}
