import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { read, ROOT } from './studies.ts';

const folder = mkdtempSync(join(tmpdir(), 'brasier-package-'));
export const checkout = join(folder, 'checkout');
// The variables of the npm that runs the tests would point a nested one back at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/i.test(name)),
);
export const shell = (command, cwd) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  for (const name of [
    'src',
    'scripts',
    'examples',
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    '.gitignore',
  ]) {
    cpSync(ROOT + name, join(checkout, name), { recursive: true });
  }
  shell(
    'git init -q && git add . && git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm copy',
    checkout,
  );
});
afterAll(() => rmSync(folder, { recursive: true }));

const PROGRAM = `import { fluxField, parseStudy, runStudy, type StudyResult } from 'brasier';
const study = parseStudy(${JSON.stringify(read('examples/forest-front.yaml'))});
const result: StudyResult = await runStudy(study);
const height: number | undefined = study.fires[0].flameHeight;
console.log(height, result.scenarios[1].targets[1].flux.toFixed(1), fluxField(study, 'avec-mur').at([0, -25, 1.15]).toFixed(1));
`;

export function expectUsable(name, source) {
  const user = join(folder, name);
  mkdirSync(user);
  writeFileSync(join(user, 'package.json'), '{ "type": "module" }');
  shell(`npm install --prefer-offline --no-audit --no-fund "${source}"`, user);
  expect(shell('npx --no brasier run node_modules/brasier/examples/store-extension.yaml --out out', user)).toMatch(
    /19,1 kW/,
  );
  writeFileSync(join(user, 'program.ts'), PROGRAM);
  execFileSync(
    process.execPath,
    [`${ROOT}node_modules/typescript/bin/tsc`, 'program.ts', '--strict', '--module', 'nodenext'],
    { cwd: user },
  );
  expect(shell('node program.js', user).trim()).toBe('40 16.3 16.3');
}
