import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'tsdown';

/** @type {import('tsdown').InlineConfig} */
const shared = {
  config: false,
  target: 'node20.19',
  fixedExtension: false,
  clean: false,
  logLevel: 'warn',
  checks: { pluginTimings: false },
};

rmSync('dist', { recursive: true, force: true });
await build({ ...shared, entry: { index: 'src/index.ts' }, dts: true });

// The command carries its dependencies: loading them file by file takes longer than computing a small study.
const names = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies);
await build({
  ...shared,
  entry: { cli: 'src/cli/main.ts', 'scenario-thread': 'src/cli/scenario-thread.ts' },
  dts: false,
  deps: { alwaysBundle: [/^[^.]/], onlyBundle: false },
});

const carried = readdirSync('dist').flatMap((file) =>
  [...readFileSync(`dist/${file}`, 'utf8').matchAll(/^\/\/#region node_modules\/((?:@[^/]+\/)?[^/]+)/gm)].map(
    ([, name]) => name,
  ),
);
const notices = [...new Set([...names, ...carried])].sort().map((name) => {
  const licence = readdirSync(`node_modules/${name}`).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} has no licence file to pass on.`);
  return `${name}\n\n${readFileSync(`node_modules/${name}/${licence}`, 'utf8')}`;
});
writeFileSync('dist/NOTICES.txt', notices.join('\n\n\n'));
