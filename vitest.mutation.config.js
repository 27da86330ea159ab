import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The folders and files of tests that mutants must get past. The quickest come first: a run stops at its first failure. */
export const SUITES = [
  'tests/structure/',
  'tests/assessment/headcount.test.ts',
  'tests/effects/people.test.ts',
  'tests/assessment/rules.test.ts',
  'tests/assessment/roles.test.ts',
  'tests/assessment/caveats.test.ts',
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
    // Whole studies, for hours of fire: instrumented, they take minutes.
    exclude: ['tests/structure/members.test.ts'],
    server: { deps: { external: [new RegExp(`/${BUNDLE}/`)] } },
    isolate: false,
    // A mutant that survives pays for every random case.
    env: { BRASIER_EFFORT: process.env.BRASIER_EFFORT ?? '0.1' },
    testTimeout: 180_000,
    sequence: { sequencer: AsListed },
  },
});
