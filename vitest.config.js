import { defineConfig } from 'vitest/config';
import { inlinePlugin } from './scripts/inline.js';

export default defineConfig({
  plugins: [inlinePlugin],
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 300_000 },
});
