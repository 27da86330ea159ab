// Runs the seeded tests on other seeds: `npm run seeds -- [seed…] [part of a file's path…]`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './setup.js';

const DEFAULT_SEEDS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 42, 1234];
const IS_SEEDED = /BRASIER_SEED|fast-check|import \{[^}]*\b(holds|seeded)\b/;
const LOG = join(root, 'out', 'seeded-tests.jsonl');

/**
 * @param {number} seed
 * @param {string[]} files
 * @param {string[]} options
 * @returns {boolean} whether they all pass
 */
function run(seed, files, options = []) {
  if (files.length === 0) return true;
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=dot', ...options, ...files];
  const env = { ...process.env, BRASIER_SEED: String(seed), BRASIER_SEED_LOG: LOG };
  return spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', env }).status === 0;
}

/**
 * What the first run showed: the tests that asked for the seed. A file that got it in any other way is run whole.
 * @param {string[]} files
 */
function seededAmong(files) {
  /** @type {{ file: string, name?: string }[]} */
  const calls = readFileSync(LOG, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  const whole = files.filter((file) => {
    const own = calls.filter((call) => call.file.endsWith(file));
    return own.length === 0 || own.some(({ name }) => !name) || textOf(file).includes('BRASIER_SEED');
  });
  const names = calls.flatMap(
    ({ name }) => name?.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(' > ', '( >)? ') ?? [],
  );
  return { whole, partly: files.filter((file) => !whole.includes(file)), pattern: [...new Set(names)].join('|') };
}

/** @param {string} file */
function textOf(file) {
  return readFileSync(join(root, file), 'utf8');
}

const words = process.argv.slice(2);
const given = words.filter((word) => /^\d+$/.test(word));
const parts = words.filter((word) => !given.includes(word));
const seeds = given.length > 0 ? given.map(Number) : DEFAULT_SEEDS;
const files = readdirSync(join(root, 'tests'), { recursive: true, encoding: 'utf8' })
  .map((file) => `tests/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts') && IS_SEEDED.test(textOf(file)))
  .filter((file) => parts.length === 0 || parts.some((part) => file.includes(part)));
if (files.length === 0) {
  console.error(`No seeded test file matches ${parts.join(' or ')}. Give seeds, as whole numbers, or parts of paths.`);
  process.exit(2);
}

mkdirSync(join(root, 'out'), { recursive: true });
writeFileSync(LOG, '');
const failed = seeds.filter((seed, index) => {
  console.log(`\nBRASIER_SEED=${seed}`);
  // Isolated, so that no file is taken to be in the last test of the one before.
  if (index === 0) return !run(seed, files, ['--isolate']);
  const { whole, partly, pattern } = seededAmong(files);
  return [run(seed, partly, ['--no-isolate', '-t', pattern]), run(seed, whole, ['--no-isolate'])].includes(false);
});
console.log(failed.length > 0 ? `Seeds that fail: ${failed.join(', ')}.` : `All ${seeds.length} seeds pass.`);
process.exitCode = failed.length > 0 ? 1 : 0;
