import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const INLINE = /\?inline$/;

/**
 * The module for `import url from 'package/file?inline'`: fonts and WebAssembly travel as data URLs, which a page can use too.
 * @param {string} specifier
 */
export function inlineModule(specifier) {
  const bytes = readFileSync(createRequire(import.meta.url).resolve(specifier.replace(INLINE, '')));
  return `export default "data:application/octet-stream;base64,${bytes.toString('base64')}";\n`;
}

/** For Vite and Rolldown. */
export const inlinePlugin = {
  name: 'inline',
  enforce: /** @type {const} */ ('pre'),
  /** @param {string} id */
  resolveId: (id) => (INLINE.test(id) ? `\0inline:${encodeURIComponent(id)}.js` : null),
  /** @param {string} id */
  load: (id) => (id.startsWith('\0inline:') ? inlineModule(decodeURIComponent(id.slice(8, -3))) : null),
};
