// Scores every method against measured fires, checks the stored limits, and writes the pages of the validation.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { group } from 'd3-array';
import { POOL_METHODS } from '../../src/physics/flames/methods.ts';
import { biasAndScatter, plotFile, validationPage, type Scores } from './page.ts';
import { scatterPlot } from './plot.ts';
import { flameLengths, gaugeFluxes, type Pair } from './predictions.ts';
import { ROOM_PAGE, validateRooms } from './room-page.ts';
import { COMPARTMENTS } from './rooms.ts';
import { scoreOf } from './scores.ts';
import { readRows, SERIES } from './series.ts';
import limits from './limits.json' with { type: 'json' };

type Limits = Record<string, Record<string, { bias: number[]; scatter: number } | undefined> | undefined>;

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const [folder = '../shared/reference/pool-fires'] = positionals;
if (!existsSync(folder)) {
  console.error(`No reference data in ${folder}. Name its folder: npm run validate -- FOLDER`);
  process.exit(1);
}

const methods = Object.keys(POOL_METHODS);
const byMethod = <T>(valueOf: (method: string) => T): Record<string, T> =>
  Object.fromEntries(methods.map((method) => [method, valueOf(method)]));

const fluxes = SERIES.map((series) => {
  const rows = readRows(folder, series.file);
  const pairs: Record<string, Pair[]> = byMethod((method) => gaugeFluxes(rows, method));
  return { series, pairs, scores: byMethod((method) => scoreOf(pairs[method])) };
});
const flames = group(readRows(folder, 'flame_geometry'), (row) => row.series);
const lengths = SERIES.flatMap(({ name, flames: key }): { name: string; scores: Scores }[] => {
  const rows = key && flames.get(key);
  return rows ? [{ name, scores: byMethod((method) => scoreOf(flameLengths(rows, method))) }] : [];
});

const files = new Map([['docs/validation.md', validationPage({ methods, fluxes, lengths })]]);
const faults: string[] = [];
for (const method of methods) {
  const panels = fluxes.map(({ series, pairs, scores }) => {
    const score = scores[method];
    const limit = (limits as Limits)[method]?.[series.id];
    const holds = limit && score.bias >= limit.bias[0] && score.bias <= limit.bias[1] && score.scatter <= limit.scatter;
    if (!holds) faults.push(`${method} on ${series.name}: ${biasAndScatter(score)}, limits ${JSON.stringify(limit)}`);
    return { title: series.name, caption: biasAndScatter(score), pairs: pairs[method] };
  });
  files.set(`docs/${plotFile(method)}`, scatterPlot(panels));
}

console.table(
  Object.fromEntries(fluxes.map(({ series, scores }) => [series.name, byMethod((key) => biasAndScatter(scores[key]))])),
);
if (existsSync(COMPARTMENTS)) {
  const rooms = await validateRooms();
  for (const [path, text] of rooms.files) files.set(path, text);
  faults.push(...rooms.faults);
  console.log(rooms.summary);
} else
  console.error(
    `The zone models are not validated: no data in ${COMPARTMENTS}. BRASIER_COMPARTMENTS names its folder.`,
  );
if (!values.check) {
  mkdirSync('docs/validation', { recursive: true });
  for (const [path, text] of files) writeFileSync(path, text);
} else {
  for (const page of ['docs/validation.md', ROOM_PAGE])
    if (files.has(page) && readFileSync(page, 'utf8') !== files.get(page))
      faults.push(`${page} is out of date: run npm run validate`);
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
