import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { build } from 'tsdown';
import { forBrowser } from './for-browser.js';

const examples = {
  name: 'examples',
  /** @param {string} id */
  resolveId: (id) => (id === 'virtual:examples' ? '\0examples' : null),
  /** @param {string} id */
  load(id) {
    if (id !== '\0examples') return null;
    const paths = readdirSync('examples', { recursive: true, encoding: 'utf8' })
      .map((path) => path.replaceAll('\\', '/'))
      .filter((path) => !path.includes('-results') && statSync(`examples/${path}`).isFile());
    const urls = paths.map((path) => [path, `data:;base64,${readFileSync(`examples/${path}`, 'base64')}`]);
    return `export default ${JSON.stringify(Object.fromEntries(urls))};`;
  },
};

/**
 * The workbench as one file, dist/brasier.html, which asks nothing of any network. Returns the packages that it carries.
 */
export async function bundleApp() {
  const carried = new Set();
  /** @param {string} entry */
  const scriptOf = async (entry) => {
    const [{ chunks }] = await build({
      ...forBrowser,
      entry: `src/app/${entry}`,
      tsconfig: 'src/app/tsconfig.json',
      minify: true,
      plugins: [forBrowser.plugins, examples],
    });
    const [chunk] = chunks.filter((each) => each.type === 'chunk');
    for (const id of chunk.moduleIds)
      carried.add(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1]);
    // Either would end, or never end, the element that holds it.
    return chunk.code.replace(/<(?=\/script|!--)/gi, '\\x3C');
  };
  const main = await scriptOf('main.tsx');
  const engine = await scriptOf('work/engine-worker.ts');
  const files = await scriptOf('work/files-worker.ts');
  const styles = readdirSync('src/app/styles').map((name) => readFileSync(`src/app/styles/${name}`, 'utf8'));
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(main).digest('base64')}' 'wasm-unsafe-eval'`,
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    'worker-src blob:',
    "connect-src 'self'",
    "form-action 'none'",
  ];
  const icon =
    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'><circle cx='4' cy='4' r='4' fill='#fdcf72'/><circle cx='4' cy='4' r='2.2' fill='#d9523c'/></svg>";
  const page = [
    '<!doctype html><html><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}"><meta name="referrer" content="no-referrer">`,
    `<title>Brasier</title><link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}"><style>${styles.join('')}</style></head>`,
    '<body><div id="app"></div>',
    `<script type="text/plain" id="engine">${engine}</script>`,
    `<script type="text/plain" id="files">${files}</script>`,
    `<script>${main}</script></body></html>`,
  ];
  writeFileSync('dist/brasier.html', page.join('\n'));
  return [...carried].filter(Boolean);
}
