// Prints the kernel's rate on the box scene. It is plain JavaScript, since the kernel runs an eighth slower under tsx.
import { readFileSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { fluxField, parseStudy } from '../dist/index.js';

const PASSES = 5;

// Upright receivers that face the z axis, on a 1 m grid, outside the walls and buildings.
const grid = [];
for (let y = -249.5; y < 250; y++) {
  for (let x = -249.5; x < 250; x++) {
    const isInWalls = Math.abs(x) < 52 && Math.abs(y) < 32;
    const isInBuilding = (x > 80 && x < 120 && y > -20 && y < 30) || (x > -40 && x < 20 && y > 60 && y < 90);
    if (!isInWalls && !isInBuilding) grid.push([x, y]);
  }
}
const positions = Float64Array.from(grid.flatMap(([x, y]) => [x, y, 1.8]));
const normals = Float64Array.from(grid.flatMap(([x, y]) => [-x, -y, 0]));

const field = fluxField(parseStudy(readFileSync('tests/fixtures/box-scene.yaml')), 'shielded');
let rate = 0;
let mean = 0;
// The best pass counts, as it does for the baselines.
for (let pass = 0; pass < PASSES; pass++) {
  const start = performance.now();
  const factors = field.sample(positions, normals);
  rate = Math.max(rate, (1000 * factors.length) / (performance.now() - start));
  mean = factors.reduce((sum, factor) => sum + factor) / factors.length;
}
console.log(JSON.stringify({ rate, mean }));
