import full from './vitest.config.js';

// Checks that take minutes each, and would not leave CI its margin.
export default { ...full, test: { ...full.test, projects: undefined, include: ['tests/**/*.long.ts'] } };
