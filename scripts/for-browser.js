import { isBuiltin } from 'node:module';
import { inlinePlugin } from './inline.js';

/** Some libraries import Node's modules for uses that a page never makes. */
const withoutNode = {
  name: 'without-node',
  resolveId: {
    order: /** @type {const} */ ('pre'),
    /** @param {string} id */
    handler: (id) => (isBuiltin(id) ? '\0nothing' : null),
  },
  /** @param {string} id */
  load: (id) => (id === '\0nothing' ? 'module.exports = {};' : null),
};

/**
 * One script that carries all that it needs.
 * @type {import('tsdown').InlineConfig}
 */
export const forBrowser = {
  config: false,
  platform: 'browser',
  format: 'iife',
  target: 'es2023',
  dts: false,
  write: false,
  clean: false,
  logLevel: 'error',
  plugins: [inlinePlugin, withoutNode],
  deps: { alwaysBundle: [/^[^.]/], onlyBundle: false },
};
