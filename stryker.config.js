import { availableParallelism } from 'node:os';

/** @type {import('@stryker-mutator/api/core').PartialStrykerOptions} */
export default {
  // The code that decides a verdict: rules, gravity, then steel members.
  mutate: [
    'src/features/assessment/model/rules/**/*.ts',
    'src/features/assessment/model/{roles,items,fire-cases,findings,flux-findings,own-requirement,verdicts}.ts',
    'src/features/assessment/model/{headcount,gravity}.ts',
    'src/features/{steady-fires,warehouse}/model/roles.ts',
    'src/physics/steel/**/*.ts',
    'src/features/members/model/assess.ts',
    'src/features/members/model/target-member.ts',
  ],
  buildCommand: 'node scripts/bundle-mutants.js',
  testRunner: 'vitest',
  // Coverage says which tests reach a mutant; their imports lead only to the bundle.
  vitest: { configFile: 'vitest.mutation.config.js', related: false },
  coverageAnalysis: 'perTest',
  concurrency: availableParallelism(),
  disableTypeChecks: false,
  ignorePatterns: ['/dist', '/out', '*-results'],
  tempDirName: 'out/mutation/sandbox',
  incremental: true,
  incrementalFile: 'out/mutation/incremental.json',
  reporters: ['clear-text', 'progress', 'html', 'json'],
  htmlReporter: { fileName: 'out/mutation/index.html' },
  jsonReporter: { fileName: 'out/mutation/report.json' },
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { high: 95, low: 90, break: 90 },
};
