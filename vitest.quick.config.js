import full, { ISOLATED } from './vitest.config.js';

/** These compute large studies. */
const SLOW = [
  'tests/analysis/**',
  'tests/report/report.test.ts',
  'tests/physics/flames/wind.test.ts',
  'tests/physics/zone-model/**',
  'tests/features/warehouse/properties.test.ts',
  'tests/features/compartment/{larger-fires,starved-rooms}.test.ts',
  'tests/features/assessment/{requirements,known-sites}.test.ts',
  'tests/features/members/members.test.ts',
  'tests/study/running.test.ts',
];

// For daily work: nothing that needs a build, a browser or another program, and a tenth of the random cases.
export default {
  ...full,
  test: {
    ...full.test,
    projects: undefined,
    include: ['tests/**/*.test.ts'],
    exclude: [...ISOLATED, ...SLOW],
    isolate: false,
    env: { BRASIER_EFFORT: process.env.BRASIER_EFFORT ?? '0.1' },
  },
};
