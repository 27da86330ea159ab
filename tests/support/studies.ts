import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseStudy, runStudy } from '../../src/index.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const read = (path) => readFileSync(ROOT + path, 'utf8');
export const rowsOf = (path) =>
  read(path)
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));

export const rectangle = (x, y, length, width, angle) => ({ rectangle: { x, y, length, width, angle } });
export const fire = (id, footprint, flameHeight = 5, emissivePower = 30, rest = {}) => ({
  id,
  kind: 'flame',
  footprint,
  flameHeight,
  emissivePower,
  ...rest,
});
export const wall = (id, from, to, height) => ({ id, footprint: { line: [from, to] }, height });

/** A study of a 10 m × 8 m store, unless it is given other fires. */
export const studyOf = (rest = {}) =>
  parseStudy(
    JSON.stringify({
      format: 1,
      language: 'en',
      sections: [],
      fires: [fire('store', rectangle(0, 0, 10, 8))],
      ...rest,
    }),
  );
export const scenarioOf = async (rest) => (await runStudy(studyOf(rest))).scenarios[0];

export function problemsOf(text, options = { language: 'en' }) {
  try {
    parseStudy(text, options);
  } catch (error) {
    if (error.name === 'StudyError') return error.problems;
    throw error;
  }
  return [];
}

export function inZone({ coordinates }, [x, y]) {
  let odd = false;
  for (const ring of coordinates.flat()) {
    for (let i = 1; i < ring.length; i++) {
      const a = ring[i - 1];
      const b = ring[i];
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) odd = !odd;
    }
  }
  return odd;
}

export function distanceToOutline({ coordinates }, [x, y]) {
  let least = Infinity;
  for (const ring of coordinates.flat()) {
    for (let i = 1; i < ring.length; i++) {
      const dx = ring[i][0] - ring[i - 1][0];
      const dy = ring[i][1] - ring[i - 1][1];
      const px = x - ring[i - 1][0];
      const py = y - ring[i - 1][1];
      const along = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy)));
      least = Math.min(least, Math.hypot(px - along * dx, py - along * dy));
    }
  }
  return least;
}

/** Where a falling function crosses a level. */
export function solve(f, level, low, high) {
  for (let i = 0; i < 60; i++)
    [low, high] = f((low + high) / 2) >= level ? [(low + high) / 2, high] : [low, (low + high) / 2];
  return low;
}
