import { mergeConfig } from 'vitest/config';
import full from './vitest.config.js';

/** These need a build, a browser or other programs, or they compute large studies. */
const SLOW = [
  'tests/cli/**',
  'tests/app/{workbench,server,references}.test.ts',
  'tests/report/**',
  'tests/formats/{plans,tables}.test.ts',
  'tests/study/fire-kinds.test.ts',
  'tests/analysis/**',
  'tests/physics/flames/wind.test.ts',
  'tests/physics/zone-model/**',
  'tests/features/warehouse/properties.test.ts',
  'tests/features/compartment/{larger-fires,starved-rooms}.test.ts',
  'tests/features/assessment/requirements.test.ts',
];

// For daily work: a tenth of the random cases, and the source is loaded once for each core.
export default mergeConfig(full, {
  test: { exclude: SLOW, isolate: false, env: { BRASIER_EFFORT: process.env.BRASIER_EFFORT ?? '0.1' } },
});
