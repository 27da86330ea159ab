import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Programs that some suites need. A suite finds the program's path in the variable, and skips itself without it. */
export const systemPackages = [
  {
    name: 'chromium',
    programs: ['chromium', 'chromium-browser', 'google-chrome'],
    variable: 'BRASIER_CHROMIUM',
    suites: ['tests/report/browser.test.ts'],
  },
];

/** @param {string[]} programs */
function find(programs) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return programs.flatMap((program) => folders.map((folder) => join(folder, program))).find(existsSync);
}

/**
 * Installs a Debian package as root, or through a sudo that asks for no password.
 * @param {string} name
 */
function tryToInstall(name) {
  if (!find(['apt-get'])) return;
  const prefix = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  if (prefix.length > 0 && spawnSync('sudo', ['-n', 'true']).status !== 0) return;
  console.error(`Installing the system package ${name}…`);
  for (const step of [['update'], ['install', '-y', '--no-install-recommends', name]]) {
    const [program, ...args] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...step];
    spawnSync(program, args, { stdio: ['ignore', 'ignore', 'inherit'] });
  }
}

/**
 * The path of a package's program, installed first if need be; undefined if it cannot be had.
 * @param {(typeof systemPackages)[number]} systemPackage
 */
export function provide({ name, programs, variable }) {
  const present = process.env[variable] || find(programs);
  if (present) return present;
  tryToInstall(name);
  return find(programs);
}
