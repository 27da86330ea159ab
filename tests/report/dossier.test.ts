import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { build } from 'tsdown';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { forBrowser } from '../../scripts/for-browser.js';
import { openStudy, parseStudy, readPictures } from '../../src/index.ts';
import { scratch } from '../support/files.ts';
import { read, ROOT } from '../support/studies.ts';

const { folder, options, readFile, write } = scratch();
cpSync(`${ROOT}examples/dossier`, folder, { recursive: true });
const brasier = (...words) =>
  spawnSync(process.execPath, [`${ROOT}dist/cli.js`, '--lang', 'en', ...words], { cwd: folder, encoding: 'utf8' });

test('the sample with files opens whole', async () => {
  const text = read('tests/fixtures/format-1-files.yaml');
  const study = await openStudy(text, options);
  expect(study).toMatchObject(parse(text));
  expect(study.fires).toMatchObject([{ id: 'Îlot A', mass: 182_500 + 46_200 + 12_400 }]);
  expect((await readPictures(study, options)).background.placing).toEqual(
    [0.125, 0, 0, -0.125, 651120, 6718550].map((term) => expect.closeTo(term, 6)),
  );
  expect(() => parseStudy(text, options)).toThrow(/openStudy/);
});

test('the example goes from its plan and inventory to a dossier, and a later run names what is out of date', () => {
  const { status, stderr } = brasier(
    'run',
    'etude.yaml',
    '--export',
    'pdf,docx,xlsx',
    '-e',
    'plans,shp,kml,geotiff',
    '--scale',
    '1/1000',
  );
  expect([status, /policy|earlier run/.test(stderr)]).toEqual([0, false]);
  expect(readdirSync(join(folder, 'etude-results'))).toEqual(
    expect.arrayContaining(['report.pdf', 'report.docx', 'results.xlsx', 'plans.pdf', 'zones.prj', 'flux-ilot-a.tif']),
  );
  expect(brasier('run', 'etude.yaml').stderr).toMatch(/from an earlier run/);
});

test('import lists the layers, then writes a study that runs', () => {
  expect(brasier('import', 'plan.dxf').stdout).toMatch(/ÎLOTS +2 +0 +0/);
  const chosen = ['import', 'plan.dxf', '--boundary', 'limite', '--fires', 'ilots', '--screens', 'MURS'];
  expect(brasier(...chosen, '-o', 'bare.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/fires\[0\]\.storageHeight/),
  });
  expect(brasier(...chosen, '--set', 'fires.fuel=bois', 'fires.storageHeight=2,5', 'screens.height=4').status).toBe(0);
  expect(brasier('run', 'plan.yaml', '--export', 'kml')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/site\.crs/),
  });
  expect(existsSync(join(folder, 'plan-results'))).toBe(false);
  expect(brasier('run', 'plan.yaml').status).toBe(0);
});

test('a study reads outside its folder only where the user allows, even through a link', () => {
  mkdirSync(join(folder, 'inner'));
  symlinkSync(join(folder, 'plan.dxf'), join(folder, 'inner/link.dxf'));
  for (const file of ['../plan.dxf', 'link.dxf']) {
    write(
      'inner/s.yaml',
      `format: 1\nimports: [{ file: ${file}, layer: ÎLOTS, as: fires, each: { kind: stock, fuel: wood, storageHeight: 2 } }]`,
    );
    expect(brasier('check', 'inner/s.yaml')).toMatchObject({ status: 2, stderr: expect.stringMatching(/--allow/) });
    expect(brasier('check', 'inner/s.yaml', '--allow', '.').status).toBe(0);
  }
});

test.skipIf(!process.env.BRASIER_CHROMIUM)('a browser reads and writes the same files, with no request', async () => {
  const [{ chunks }] = await build({ ...forBrowser, entry: `${ROOT}src/index.ts`, globalName: 'brasier' });
  const browser = await chromium.launch({
    executablePath: process.env.BRASIER_CHROMIUM,
    args: ['--disable-background-networking', '--disable-component-update'],
  });
  try {
    const page = await browser.newPage();
    const requests = [];
    page.on('request', (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
    await page.addScriptTag({ content: chunks[0].code });
    const names = ['etude.yaml', 'plan.dxf', 'stocks.xlsx', 'fond.png', 'fond.pgw', 'logo.png'];
    const { hash, starts, drawn } = await page.evaluate(
      async (given) => {
        const { brasier: library } = globalThis;
        const readFile = (name) => Uint8Array.from(given[name] ?? library.missing());
        const study = await library.openStudy(readFile('etude.yaml'), { readFile });
        const result = await library.runStudy(study);
        const pictures = await library.readPictures(study, { readFile });
        const { files } = await library.exportStudy(study, result, library.exportFormatsOf(study), {
          pictures: { logo: pictures.logo },
          paper: 'A4',
        });
        const over = (background) =>
          library.readPictures(
            { ...study, dossier: {}, site: { ...study.site, background } },
            { readFile: (name) => files[name] },
          );
        const points = [
          { on: [0, 0], at: [651100, 6718600] },
          { on: [297, 0], at: [651400, 6718600] },
        ];
        return {
          hash: result.studyHash,
          starts: Object.fromEntries(
            Object.entries(files).map(([name, bytes]) => [name, String.fromCharCode(...bytes.subarray(0, 2))]),
          ),
          drawn: (await over({ file: 'plans.pdf', points })).background.width,
        };
      },
      Object.fromEntries(names.map((name) => [name, [...readFile(name)]])),
    );
    expect(hash).toBe(JSON.parse(brasier('run', 'etude.yaml', '--json').stdout).studyHash);
    expect(starts).toMatchObject({
      'report.pdf': '%P',
      'report.docx': 'PK',
      'results.xlsx': 'PK',
      'plan_envelope.png': '\x89P',
      'flux_envelope.tif': 'MM',
    });
    expect([drawn, requests]).toEqual([3000, []]);
  } finally {
    await browser.close();
  }
});
