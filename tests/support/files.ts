import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { openStudy } from '../../src/index.ts';

/** A Python with GDAL, ezdxf, python-docx and openpyxl: the writers and readers that share no code with ours. */
export const PYTHON = process.env.BRASIER_PYTHON;
const PREAMBLE = `import json, math, os, sys
from osgeo import gdal, ogr, osr
gdal.UseExceptions(); ogr.UseExceptions()
def say(value): print(json.dumps(value))
def system(name):
    found = osr.SpatialReference(); found.SetFromUserInput(name); found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER); return found
`;

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'brasier-files-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const run = (program, ...args) =>
    execFileSync(program, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 });
  const readFile = (name) => readFileSync(join(folder, name));
  const options = { readFile, language: 'en' };
  const open = (study) =>
    openStudy(JSON.stringify({ format: 1, language: 'en', sections: [], ...study }, null, 1), options);
  return {
    folder,
    run,
    readFile,
    options,
    open,
    write: (name, content) => writeFileSync(join(folder, name), content),
    python: (script) => JSON.parse(run(PYTHON, '-c', PREAMBLE + script) || 'null'),
    refusal: (study) =>
      open(study).then(
        () => 'accepted',
        ({ name, message }) => (name === 'StudyError' ? message.replaceAll('\u00a0', ' ') : `crash: ${message}`),
      ),
  };
}

export function areaOf({ polygon, circle }) {
  if (circle) return (Math.PI * circle.diameter ** 2) / 4;
  const [x0, y0] = polygon[0];
  const twice = polygon.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = polygon[(i + 1) % polygon.length];
    return sum + (x - x0) * (nextY - y0) - (nextX - x0) * (y - y0);
  }, 0);
  return Math.abs(twice) / 2;
}

export const FLAME = { kind: 'flame', flameHeight: 5, emissivePower: 30 };
export const remarksOf = (study) => study.imports.flatMap(({ read }) => read.remarks.map(({ en }) => en)).join('\n');
