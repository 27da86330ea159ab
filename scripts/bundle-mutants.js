// Stryker starts a new worker for each mutant. Loading the sources file by file would take it longer than the tests.
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'tsdown';
import { BUNDLE, SUITES } from '../vitest.mutation.config.js';
import { inlinePlugin } from './inline.js';

const files = readdirSync('tests', { recursive: true, encoding: 'utf8' })
  .map((file) => `tests/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.ts'))
  .filter((file) => !file.endsWith('.test.ts') || SUITES.some((suite) => file.startsWith(suite)));
const modules = files.flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(/'(?:\.\.\/)+src\/(.+?)\.ts'/g)].map(([, name]) => name),
);

await build({
  config: false,
  entry: Object.fromEntries(modules.map((name) => [name, `src/${name}.ts`])),
  outDir: BUNDLE,
  target: 'node20.19',
  fixedExtension: false,
  dts: false,
  plugins: [inlinePlugin],
  logLevel: 'warn',
  checks: { pluginTimings: false },
  deps: { alwaysBundle: [/^(?!\.|bullmq|ioredis)/], neverBundle: ['bullmq', 'ioredis'], onlyBundle: false },
});
