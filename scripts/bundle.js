import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'tsdown';
import { bundleApp } from './bundle-app.js';
import { INLINE, inlineModule } from './inline.js';

/** Written once, for the library and the command to share. */
const assets = {
  name: 'assets',
  resolveId: {
    order: /** @type {const} */ ('pre'),
    /** @param {string} id */
    handler(id) {
      if (!INLINE.test(id)) return null;
      const path = `assets/${basename(id.replace(INLINE, ''))}.js`;
      writeFileSync(`dist/${path}`, inlineModule(id));
      return { id: `./${path}`, external: true };
    },
  },
};

/** @type {import('tsdown').InlineConfig} */
const shared = {
  config: false,
  target: 'node20.19',
  fixedExtension: false,
  clean: false,
  plugins: [assets],
  logLevel: 'warn',
  checks: { pluginTimings: false },
};

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/assets', { recursive: true });
await build({ ...shared, entry: { index: 'src/index.ts' }, dts: true });

// The command carries its dependencies: loading them file by file takes longer than computing a small study.
const names = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies);
await build({
  ...shared,
  entry: {
    cli: 'src/cli/main.ts',
    'scenario-thread': 'src/cli/scenario-thread.ts',
    'case-thread': 'src/cli/batches/case-thread.ts',
  },
  dts: false,
  // All that --version needs is in one file.
  outputOptions: {
    codeSplitting: {
      groups: [
        {
          name: 'start',
          test: /src.(study.(problems|version)|text.(language|numbers)|cli.(failure|terminal)|dossier.formats)\.ts/,
        },
      ],
    },
  },
  deps: { alwaysBundle: [/^(?!\.|bullmq|ioredis)/], neverBundle: ['bullmq', 'ioredis'], onlyBundle: false },
});

const carried = readdirSync('dist')
  .filter((file) => file.endsWith('.js'))
  .flatMap((file) =>
    [...readFileSync(`dist/${file}`, 'utf8').matchAll(/^\/\/#region node_modules\/((?:@[^/]+\/)?[^/]+)/gm)].map(
      ([, name]) => name,
    ),
  );
const notices = [...new Set([...names, ...carried, ...(await bundleApp()), 'dejavu-fonts-ttf'])].sort().map((name) => {
  const file = readdirSync(`node_modules/${name}`).find((each) => /^licen[cs]e/i.test(each));
  if (file) return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`;
  const { license, repository } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
  if (!license || !repository) throw new Error(`${name} has no licence to pass on.`);
  return `${name}\n\n${license}. Its source and the text of its licence: ${repository.url ?? repository}`;
});
writeFileSync('dist/NOTICES.txt', notices.join('\n\n\n'));
