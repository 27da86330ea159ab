import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import writeXlsx from 'write-excel-file/node';
import { PEAK_MEMORY, verdict } from './measure.ts';

const DXF_BYTES = 50e6;
const ROWS = 100_000;

/** Rooms of four loose lines, polylines and texts on forty layers, and one stock. */
function largeDxf(): string {
  const vertex = (x: number, y: number, code = 10): string =>
    `${code}\n${651_000 + x}.125\n${code + 10}\n${6_718_000 + y}.375\n`;
  const square = (layer: string, x: number, y: number): string =>
    `0\nLWPOLYLINE\n8\n${layer}\n90\n4\n70\n1\n${vertex(x, y)}${vertex(x + 9, y)}${vertex(x + 9, y + 9)}${vertex(x, y + 9)}`;
  const parts = ['0\nSECTION\n2\nENTITIES\n', square('STOCK', -20, -20)];
  for (let index = 0, size = 0; size < DXF_BYTES; size += parts[parts.length - 1].length, index++) {
    const layer = `LAYER-${index % 40}`;
    const x = 10 * (index % 400);
    const y = 10 * Math.floor(index / 400);
    const corners = [
      [x, y],
      [x + 5, y],
      [x + 5, y + 5],
      [x, y + 5],
      [x, y],
    ];
    const lines = corners
      .slice(1)
      .map(([toX, toY], i) => `0\nLINE\n8\n${layer}\n${vertex(corners[i][0], corners[i][1])}${vertex(toX, toY, 11)}`);
    parts.push(
      `${lines.join('')}${square(layer, x, y)}0\nTEXT\n8\n${layer}\n${vertex(x + 1, y + 1)}1\nLocal ${index}\n`,
    );
  }
  return `${parts.join('')}0\nENDSEC\n0\nEOF\n`;
}

function timed(...words: string[]): { seconds: number; megabytes: number } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...PEAK_MEMORY, ...words], { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: (Number(stdout.trim().split('\n').at(-1)) * 1024) / 1e6,
  };
}

export async function largeFiles(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'brasier-bench-'));
  const report = (label: string, ...words: string[]): void => {
    const { seconds, megabytes } = timed('dist/cli.js', ...words);
    verdict(
      label,
      `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`,
      'under 10 s and 1 GB',
      seconds < 10 && megabytes < 1000,
    );
  };
  const studyWith = (rest: object): string => {
    writeFileSync(join(folder, 'study.json'), JSON.stringify({ format: 1, ...rest }));
    return join(folder, 'study.json');
  };
  const heap = { kind: 'stock', storageHeight: 4 };
  writeFileSync(join(folder, 'plan.dxf'), largeDxf());
  report('DXF of 50 MB, all layers listed', 'import', join(folder, 'plan.dxf'));
  report(
    '  one layer, in a study',
    'check',
    studyWith({ imports: [{ file: 'plan.dxf', layer: 'STOCK', as: 'fires', each: { ...heap, fuel: 'wood' } }] }),
  );
  const rows = Array.from({ length: ROWS }, (_, index) => [
    `Article ${index}`,
    ['Bois', 'Carton', 'Polyéthylène'][index % 3],
    (index % 97) + 0.5,
  ]);
  const table = [['Désignation', 'Matière', 'Masse (kg)'], ...rows];
  writeFileSync(join(folder, 'stock.csv'), table.map((row) => row.join(';').replace('.', ',')).join('\r\n'));
  await writeXlsx(table).toFile(join(folder, 'stock.xlsx'));
  const fires = [{ id: 'heap', ...heap, footprint: { rectangle: { x: 0, y: 0, length: 80, width: 50 } } }];
  for (const file of ['stock.csv', 'stock.xlsx'])
    report(`${file}, 100,000 rows`, 'check', studyWith({ fires, imports: [{ file, as: 'stock' }] }));
  rmSync(folder, { recursive: true });
  const best = (...words: string[]): number =>
    1000 * Math.min(...Array.from({ length: 15 }, () => timed(...words).seconds));
  console.log(
    `${'brasier --version'.padEnd(34)}${best('dist/cli.js', '--version').toFixed(0)} ms; Node alone, ${best('-e', '0').toFixed(0)} ms`,
  );
}
