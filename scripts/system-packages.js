import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Programs that some suites need. A suite finds the program's path in the variable, and skips itself without it. */
export const systemPackages = [
  {
    name: 'chromium',
    programs: ['chromium', 'chromium-browser', 'google-chrome'],
    variable: 'BRASIER_CHROMIUM',
    suites: ['tests/report/browser.test.ts', 'tests/app/workbench.test.ts'],
  },
  {
    name: 'gdal-bin poppler-utils python3-ezdxf python3-docx python3-openpyxl python3-gdal',
    programs: ['python3'],
    trial: [
      '-c',
      "import ezdxf, docx, openpyxl, osgeo, shutil; assert shutil.which('pdftotext') and shutil.which('ogr2ogr')",
    ],
    variable: 'BRASIER_PYTHON',
    suites: ['tests/formats', 'tests/report'],
  },
  {
    name: 'redis-server',
    programs: ['redis-server'],
    variable: 'BRASIER_REDIS',
    suites: ['tests/cli/batches.test.ts'],
  },
];

/**
 * @param {string[]} programs
 * @param {string[]} [trial] Arguments with which the right one succeeds.
 */
function find(programs, trial) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return programs
    .flatMap((program) => folders.map((folder) => join(folder, program)))
    .find((path) => existsSync(path) && (!trial || spawnSync(path, trial).status === 0));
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
  for (const step of [['update'], ['install', '-y', '--no-install-recommends', ...name.split(' ')]]) {
    const command = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...step];
    spawnSync(command[0], command.slice(1), { stdio: ['ignore', 'ignore', 'inherit'] });
  }
}

/**
 * The path of a package's program, installed first if need be; undefined if it cannot be had.
 * @param {(typeof systemPackages)[number]} systemPackage
 */
export function provide({ name, programs, trial, variable }) {
  const present = process.env[variable] || find(programs, trial);
  if (present) return present;
  tryToInstall(name);
  return find(programs, trial);
}
