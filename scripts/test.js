import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, install, node, root } from './setup.js';
import { provide, systemPackages } from './system-packages.js';

install();
build();

const missing = [];
for (const systemPackage of systemPackages) {
  const program = provide(systemPackage);
  if (program) process.env[systemPackage.variable] = program;
  else missing.push(systemPackage);
}

const tally = join(root, 'node_modules', '.brasier-tests.json');
const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${tally}`];
node('node_modules/vitest/vitest.mjs', 'run', ...reporters, ...process.argv.slice(2));

const { numPassedTests, numFailedTests, numPendingTests } = JSON.parse(readFileSync(tally, 'utf8'));
for (const { name, suites } of missing) {
  console.error(`The system package ${name} is missing and could not be installed. Skipped: ${suites.join(', ')}.`);
}
console.log(`${numPassedTests} passed, ${numFailedTests} failed, ${numPendingTests} skipped`);
if (process.env.CI && (missing.length > 0 || numPendingTests > 0)) {
  console.error('Under CI, a skipped test is a failure.');
  process.exit(1);
}
