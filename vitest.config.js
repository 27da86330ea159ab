import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { inlinePlugin } from './scripts/inline.js';

/** The longest suites start first, so that none runs on alone at the end. */
class LongestFirst extends BaseSequencer {
  /** @param {import('vitest/node').TestSpecification[]} files */
  async sort(files) {
    const weightOf = (/** @type {string} */ path) => Number(/(package|workbench|batches)\.test/.test(path));
    return (await super.sort(files)).sort((a, b) => weightOf(b.moduleId) - weightOf(a.moduleId));
  }
}

export default defineConfig({
  plugins: [inlinePlugin],
  test: {
    include: ['tests/**/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 300_000,
    maxWorkers: availableParallelism(),
    sequence: { sequencer: LongestFirst },
  },
});
