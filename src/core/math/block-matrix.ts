interface Coupling {
  readonly other: number;
  /** The blocks (this, other) and (other, this). */
  readonly row: Float64Array;
  readonly column: Float64Array;
  /** The diagonal block's inverse times `row`, one column after another. */
  readonly solved: Float64Array;
}

/**
 * A sparse matrix of dense row-major blocks, and its LU factors. Only the first `shared` variables of a block are
 * coupled to other blocks. Blocks are eliminated in minimum-degree order, so a tree of them causes no fill-in.
 */
export class BlockMatrix {
  readonly diagonal: readonly Float64Array[];
  private readonly blocks: Map<number, Float64Array>[];
  private readonly order: { node: number; later: Coupling[] }[] = [];
  private readonly pivots: readonly Int32Array[];

  constructor(
    private readonly sizes: readonly number[],
    private readonly shared: number,
    pairs: readonly (readonly [number, number])[],
  ) {
    this.diagonal = sizes.map((size) => new Float64Array(size * size));
    this.pivots = sizes.map((size) => new Int32Array(size));
    this.blocks = sizes.map(() => new Map<number, Float64Array>());
    const remaining = new Map(sizes.map((_, node) => [node, new Set<number>()]));
    const join = (a: number, b: number): void => {
      remaining.get(a)?.add(b);
      if (!this.blocks[a].has(b)) this.blocks[a].set(b, new Float64Array(shared * shared));
    };
    for (const [a, b] of pairs) {
      join(a, b);
      join(b, a);
    }
    while (remaining.size > 0) {
      const [node, others] = [...remaining].reduce((best, each) => (each[1].size < best[1].size ? each : best));
      remaining.delete(node);
      for (const a of others) {
        remaining.get(a)?.delete(node);
        for (const b of others) if (a !== b) join(a, b);
      }
      const later = [...others].map((other) => ({
        other,
        row: this.block(node, other),
        column: this.block(other, node),
        solved: new Float64Array(sizes[node] * shared),
      }));
      this.order.push({ node, later });
    }
  }

  /** A block off the diagonal. */
  block(row: number, column: number): Float64Array {
    return this.blocks[row].get(column) as Float64Array;
  }

  clear(): void {
    for (const block of this.diagonal) block.fill(0);
    for (const row of this.blocks) for (const block of row.values()) block.fill(0);
  }

  /** Replaces the matrix by its LU factors. */
  factor(): void {
    const { shared, sizes } = this;
    for (const { node, later } of this.order) {
      const size = sizes[node];
      factorDense(this.diagonal[node], this.pivots[node], size);
      for (const { row, solved } of later) {
        solved.fill(0);
        for (let j = 0; j < shared; j++) {
          for (let i = 0; i < shared; i++) solved[j * size + i] = row[i * shared + j];
          solveDense(this.diagonal[node], this.pivots[node], size, solved, j * size);
        }
      }
      for (const { other: a, column } of later) {
        for (const { other: b, solved } of later) {
          const target = a === b ? this.diagonal[a] : this.block(a, b);
          const stride = a === b ? sizes[a] : shared;
          for (let i = 0; i < shared; i++) {
            for (let k = 0; k < shared; k++) {
              const entry = column[i * shared + k];
              if (entry !== 0) for (let j = 0; j < shared; j++) target[i * stride + j] -= entry * solved[j * size + k];
            }
          }
        }
      }
    }
  }

  /** Solves in place, after `factor`. Each block's variables start at its offset in the vector. */
  solve(vector: Float64Array, offsets: readonly number[]): void {
    const { shared, sizes, order } = this;
    for (const { node, later } of order) {
      const at = offsets[node];
      solveDense(this.diagonal[node], this.pivots[node], sizes[node], vector, at);
      for (const { other, column } of later) {
        for (let i = 0; i < shared; i++) {
          let sum = 0;
          for (let k = 0; k < shared; k++) sum += column[i * shared + k] * vector[at + k];
          vector[offsets[other] + i] -= sum;
        }
      }
    }
    for (let index = order.length - 1; index >= 0; index--) {
      const { node, later } = order[index];
      const size = sizes[node];
      const at = offsets[node];
      for (const { other, solved } of later) {
        for (let j = 0; j < shared; j++) {
          const value = vector[offsets[other] + j];
          for (let i = 0; i < size; i++) vector[at + i] -= solved[j * size + i] * value;
        }
      }
    }
  }
}

/** LU factoring with partial pivoting. The diagonal is stored inverted, since each factoring serves many solutions. */
function factorDense(matrix: Float64Array, pivots: Int32Array, size: number): void {
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(matrix[i * size + k]) > Math.abs(matrix[best * size + k])) best = i;
    pivots[k] = best;
    for (let j = 0; best !== k && j < size; j++) {
      const entry = matrix[k * size + j];
      matrix[k * size + j] = matrix[best * size + j];
      matrix[best * size + j] = entry;
    }
    const inverse = 1 / matrix[k * size + k];
    matrix[k * size + k] = inverse;
    for (let i = k + 1; i < size; i++) {
      const ratio = matrix[i * size + k] * inverse;
      matrix[i * size + k] = ratio;
      if (ratio !== 0) for (let j = k + 1; j < size; j++) matrix[i * size + j] -= ratio * matrix[k * size + j];
    }
  }
}

function solveDense(matrix: Float64Array, pivots: Int32Array, size: number, vector: Float64Array, at: number): void {
  for (let i = 0; i < size; i++) {
    let sum = vector[at + pivots[i]];
    vector[at + pivots[i]] = vector[at + i];
    for (let j = 0; j < i; j++) sum -= matrix[i * size + j] * vector[at + j];
    vector[at + i] = sum;
  }
  for (let i = size - 1; i >= 0; i--) {
    let sum = vector[at + i];
    for (let j = i + 1; j < size; j++) sum -= matrix[i * size + j] * vector[at + j];
    vector[at + i] = sum * matrix[i * size + i];
  }
}
