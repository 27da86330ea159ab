// A point of the unit cube depends only on its index, so any thread can compute it and none is stored.

/** A coordinate strictly between 0 and 1. */
export type Sampler = (index: number, dimension: number) => number;

const RANGE = 2 ** 32;

/** Two rounds of MurmurHash3's finaliser. */
function hash(a: number, b: number): number {
  const mix = (value: number): number => {
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return (value ^ (value >>> 16)) >>> 0;
  };
  return mix(mix(a + 0x9e3779b9) ^ b);
}

/** A shuffle of 0 … count − 1: a Feistel network, applied again until it lands in range. */
function shuffled(index: number, count: number, key: number): number {
  const bits = Math.max(2, Math.ceil(Math.log2(count) / 2));
  const mask = (1 << bits) - 1;
  do {
    let left = index >>> bits;
    let right = index & mask;
    for (let round = 0; round < 6; round++) {
      const mixed = left ^ (hash(key + round, right) & mask);
      left = right;
      right = mixed;
    }
    index = (left << bits) | right;
  } while (index >= count);
  return index;
}

/** Each of `count` equal slices of each axis holds one point. */
function latinHypercube(count: number, seed: number): Sampler {
  return (index, dimension) => {
    const key = hash(seed, dimension);
    return (shuffled(index, count, key) + (hash(key - 1, index) + 0.5) / RANGE) / count;
  };
}

// prettier-ignore
/** Joe and Kuo (2008), new-joe-kuo-6.21201, from the second dimension: a polynomial's inner coefficients, then m₁, m₂… */
const JOE_KUO = [
  [0, 1], [1, 1, 3], [1, 1, 3, 1], [2, 1, 1, 1], [1, 1, 1, 3, 3], [4, 1, 3, 5, 13], [2, 1, 1, 5, 5, 17], [4, 1, 1, 5, 5, 5],
  [7, 1, 1, 7, 11, 19], [11, 1, 1, 5, 1, 1], [13, 1, 1, 1, 3, 11], [14, 1, 3, 5, 5, 31], [1, 1, 3, 3, 9, 7, 49],
  [13, 1, 1, 1, 15, 21, 21], [16, 1, 3, 1, 13, 27, 49], [19, 1, 1, 1, 15, 7, 5], [22, 1, 3, 1, 15, 13, 25],
  [25, 1, 1, 5, 5, 19, 61], [1, 1, 3, 7, 11, 23, 15, 103], [4, 1, 3, 7, 13, 13, 15, 69], [7, 1, 1, 3, 13, 7, 35, 63],
  [8, 1, 3, 5, 9, 1, 25, 53], [14, 1, 3, 1, 13, 9, 35, 107], [19, 1, 3, 1, 5, 27, 61, 31], [21, 1, 1, 5, 11, 19, 41, 61],
  [28, 1, 3, 5, 3, 3, 13, 69], [31, 1, 1, 7, 13, 1, 19, 1], [32, 1, 3, 7, 5, 13, 19, 59], [37, 1, 1, 3, 9, 25, 29, 41],
];
export const MAX_DIMENSIONS = JOE_KUO.length + 1;

function directionsOf([coefficients, ...first]: readonly number[]): number[] {
  const degree = first.length;
  const directions = first.map((m, bit) => m << (31 - bit));
  for (let bit = degree; bit < 32; bit++) {
    let direction = directions[bit - degree] ^ (directions[bit - degree] >>> degree);
    for (let k = 1; k < degree; k++) if ((coefficients >>> (degree - 1 - k)) & 1) direction ^= directions[bit - k];
    directions.push(direction);
  }
  return directions;
}

/** Sobol's sequence, with a digital shift from the seed. It is at its most even for a power of 2. */
function sobol(_count: number, seed: number): Sampler {
  const tables = [Array.from({ length: 32 }, (_, bit) => 1 << (31 - bit)), ...JOE_KUO.map(directionsOf)];
  return (index, dimension) => {
    let digits = hash(seed, dimension);
    for (let bit = 0; index >>> bit; bit++) if ((index >>> bit) & 1) digits ^= tables[dimension][bit];
    return ((digits >>> 0) + 0.5) / RANGE;
  };
}

export const SAMPLERS = { 'latin-hypercube': latinHypercube, sobol };
