import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The folders and files of tests that mutants must get past. The quickest come first: a run stops at its first failure. */
export const SUITES = [
  'tests/physics/steel/',
  'tests/features/members/assess.test.ts',
  'tests/features/assessment/headcount.test.ts',
  'tests/features/assessment/people.test.ts',
  'tests/features/assessment/rules.test.ts',
  'tests/features/assessment/roles.test.ts',
  'tests/features/assessment/caveats.test.ts',
  'tests/features/assessment/unearned-passes.test.ts',
];

/** Where scripts/bundle-mutants.js writes the modules that those tests import. */
export const BUNDLE = 'out/mutants';

class AsListed extends BaseSequencer {
  /**
   * @override
   * @param {import('vitest/node').TestSpecification[]} files
   */
  async sort(files) {
    const indexOf = (/** @type {string} */ path) => SUITES.findIndex((suite) => path.includes(suite));
    return files.toSorted((a, b) => indexOf(a.moduleId) - indexOf(b.moduleId) || a.moduleId.localeCompare(b.moduleId));
  }
}

export default defineConfig({
  resolve: { alias: [{ find: /^(?:\.\.\/)+src\/(.+)\.ts$/, replacement: `${resolve(BUNDLE)}/$1.js` }] },
  test: {
    include: SUITES.map((suite) => (suite.endsWith('/') ? `${suite}**/*.test.ts` : suite)),
    server: { deps: { external: [new RegExp(`/${BUNDLE}/`)] } },
    isolate: false,
    // A mutant that survives pays for every random case.
    env: { BRASIER_EFFORT: process.env.BRASIER_EFFORT ?? '0.1' },
    testTimeout: 180_000,
    sequence: { sequencer: AsListed },
  },
});
