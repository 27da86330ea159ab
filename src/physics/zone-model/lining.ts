import { KELVIN, SIGMA } from '../../core/math/constants.ts';
import { areaUnder, valueOn } from '../../core/math/curve.ts';
import { sumOf } from '../../core/math/lists.ts';
import type { MaterialLayer } from '../materials.ts';

export const DEFAULT_EMISSIVITY = 0.9;
/** On the cold side, in W/m²/K, besides radiation. */
const OUTER_CONVECTION = 4;
/** Depths are measured by the square root of the time that heat takes to get there, in √s. */
const FIRST_CELL = 0.7;
/** A cell is wider than the first by this share of its depth. */
const CELL_GROWTH = 0.3;
const MIN_CELLS = 8;

interface LiningSlice {
  readonly layer: MaterialLayer;
  readonly thickness: number;
}

function cellsOf(layers: readonly MaterialLayer[]): LiningSlice[] {
  const depthOf = ({ thickness, conductivity, density, specificHeat }: MaterialLayer): number =>
    thickness * Math.sqrt((density * valueOn(specificHeat, 20)) / valueOn(conductivity, 20));
  const widest = Math.max(FIRST_CELL, sumOf(layers, depthOf) / MIN_CELLS);
  let reached = 0;
  return layers.flatMap((layer) => {
    const widths: number[] = [];
    let filled = 0;
    while (filled < depthOf(layer)) {
      const width = Math.min(widest, FIRST_CELL + CELL_GROWTH * (reached + filled));
      widths.push(width);
      filled += width;
    }
    reached += depthOf(layer);
    return widths.map((width) => ({ layer, thickness: (layer.thickness * width) / filled }));
  });
}

/**
 * One-dimensional heat conduction, ρ c ∂T/∂t = ∂/∂x (λ ∂T/∂x), through 1 m² of layers, with a node on each face of each
 * cell. Temperatures are in K. That of the exposed face is in the room's block of the state, at `face`. Those behind
 * it, and then the heat lost from the back, are a "chain" that starts at `chain`.
 */
export class Lining {
  /** The length of the chain. */
  readonly length: number;
  private readonly cells: readonly LiningSlice[];
  private readonly isConstant: boolean;
  private readonly backEmissivity: number;
  /** In W/m²/K between nodes; the last is to the open air. */
  private readonly conductance: Float64Array;
  /** In J/m²/K at each node. */
  private readonly capacity: Float64Array;
  /**
   * The factors of the tridiagonal system: each node is `carried` times the one before it, plus its own term times
   * `inverse`.
   */
  private readonly carried: Float64Array;
  private readonly inverse: Float64Array;
  private readonly backward: Float64Array;
  private lossPerKelvin = 0.5;

  constructor(
    layers: readonly MaterialLayer[],
    private readonly ambient: number,
    private readonly backConvection = OUTER_CONVECTION,
  ) {
    this.cells = cellsOf(layers);
    this.length = this.cells.length + 1;
    this.isConstant = layers.every(
      ({ conductivity, specificHeat }) => typeof conductivity === 'number' && typeof specificHeat === 'number',
    );
    this.backEmissivity = layers[layers.length - 1].emissivity ?? DEFAULT_EMISSIVITY;
    this.conductance = new Float64Array(this.length);
    this.capacity = new Float64Array(this.length);
    this.carried = new Float64Array(this.length);
    this.inverse = new Float64Array(this.length);
    this.backward = new Float64Array(this.length);
    this.updateProperties(new Float64Array(this.length).fill(ambient), 0, 1);
  }

  /** Of its face, in J/m²/K. */
  get faceCapacity(): number {
    return this.capacity[0];
  }

  /** Writes the rates of the chain, and that of the face but for what the room gives it. */
  conduct(state: Float64Array, face: number, chain: number, rates: Float64Array): void {
    if (!this.isConstant) this.updateProperties(state, face, chain);
    const { conductance, capacity, ambient } = this;
    const last = this.length - 1;
    let inflow = conductance[0] * (state[face] - state[chain]);
    rates[face] = -inflow / capacity[0];
    for (let i = 1; i < last; i++) {
      const outflow = conductance[i] * (state[chain + i - 1] - state[chain + i]);
      rates[chain + i - 1] = (inflow - outflow) / capacity[i];
      inflow = outflow;
    }
    const back = state[chain + last - 1];
    const radiant = this.backEmissivity * SIGMA;
    const loss =
      (this.backConvection + radiant * (back * back + ambient * ambient) * (back + ambient)) * (back - ambient);
    conductance[last] = this.backConvection + 4 * radiant * back * back * back;
    rates[chain + last - 1] = (inflow - loss) / capacity[last];
    rates[chain + last] = loss;
  }

  /** Eliminates the chain from I − γ J, from the back; returns what conduction adds to the face's diagonal. */
  factor(gamma: number): number {
    const { conductance, capacity, carried, inverse, backward } = this;
    const last = this.length - 1;
    this.lossPerKelvin = gamma * conductance[last];
    let behind = 0;
    for (let i = last; i > 0; i--) {
      const scale = gamma / capacity[i];
      const front = scale * conductance[i - 1];
      backward[i] = scale * conductance[i];
      inverse[i] = 1 / (1 + front + backward[i] * (1 - behind));
      behind = front * inverse[i];
      carried[i] = behind;
    }
    backward[0] = (gamma * conductance[0]) / capacity[0];
    return backward[0] * (1 - behind);
  }

  /** The elimination sweep, from the back to the face. It runs before the rooms are solved for. */
  sweepIn(vector: Float64Array, face: number, chain: number): void {
    let behind = 0;
    for (let i = this.length - 1; i > 0; i--) {
      behind = (vector[chain + i - 1] + this.backward[i] * behind) * this.inverse[i];
      vector[chain + i - 1] = behind;
    }
    vector[face] += this.backward[0] * behind;
  }

  /** The substitution sweep, from the face to the back. It runs after the rooms are solved for. */
  sweepOut(vector: Float64Array, face: number, chain: number): void {
    let before = vector[face];
    for (let i = 1; i < this.length; i++) {
      before = vector[chain + i - 1] + this.carried[i] * before;
      vector[chain + i - 1] = before;
    }
    vector[chain + this.length - 1] += this.lossPerKelvin * before;
  }

  /** What it has stored and lost since it was at the ambient temperature, in J/m². */
  heatTaken(state: Float64Array, face: number, chain: number): number {
    const from = this.ambient - KELVIN;
    let heat = state[chain + this.length - 1];
    for (const [i, { layer, thickness }] of this.cells.entries()) {
      for (const node of [i === 0 ? face : chain + i - 1, chain + i]) {
        const to = state[node] - KELVIN;
        const stored = to > from ? areaUnder(layer.specificHeat, from, to) : -areaUnder(layer.specificHeat, to, from);
        heat += (stored * layer.density * thickness) / 2;
      }
    }
    return heat;
  }

  private updateProperties(state: Float64Array, face: number, chain: number): void {
    const { cells, conductance, capacity } = this;
    let front = state[face] - KELVIN;
    let specificHeat = NaN;
    capacity[0] = 0;
    for (let i = 0; i < cells.length; i++) {
      const { layer, thickness } = cells[i];
      const back = state[chain + i] - KELVIN;
      const halfMass = (layer.density * thickness) / 2;
      conductance[i] = valueOn(layer.conductivity, (front + back) / 2) / thickness;
      // Within a layer, a cell's front is the back of the one before.
      if (i === 0 || cells[i - 1].layer !== layer) specificHeat = valueOn(layer.specificHeat, front);
      capacity[i] += specificHeat * halfMass;
      specificHeat = valueOn(layer.specificHeat, back);
      capacity[i + 1] = specificHeat * halfMass;
      front = back;
    }
  }
}
