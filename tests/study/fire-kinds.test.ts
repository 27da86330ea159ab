import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { read, rectangle, ROOT } from '../support/studies.ts';
import { CHROMIUM, visit } from '../support/workbench.ts';

const COPY = `${ROOT}out/with-bonfire/`;
const REGISTRATION = "export { bonfire } from '../features/bonfire/kinds.ts';";

describe('a kind of fire that is added from one folder and one line', () => {
  let library;
  const textWith = (keys, rest) =>
    JSON.stringify({
      format: 1,
      language: 'en',
      fires: [{ id: 'logs', kind: 'bonfire', footprint: rectangle(0, 0, 8, 4), ...keys }],
      ...rest,
    });

  beforeAll(async () => {
    rmSync(COPY, { recursive: true, force: true });
    mkdirSync(`${COPY}dist`, { recursive: true });
    for (const name of ['src', 'examples', 'package.json', 'tsconfig.json'])
      cpSync(ROOT + name, COPY + name, { recursive: true });
    symlinkSync(`${ROOT}node_modules`, `${COPY}node_modules`, 'junction');
    cpSync(`${ROOT}tests/fixtures/bonfire`, `${COPY}src/features/bonfire`, { recursive: true });
    appendFileSync(`${COPY}src/study/fire-kinds.ts`, REGISTRATION);
    library = await import(`${COPY}src/index.ts`);
  });
  afterAll(() => rmSync(COPY, { recursive: true }));

  test('is checked', () => {
    expect(library.parseStudy(textWith({ heapHeight: '200 cm' })).fires[0].heapHeight).toBe(2);
    expect(() => library.parseStudy(textWith({}))).toThrow(/fires\[0\]\.heapHeight: missing; expected a height/);
    expect(() => library.parseStudy(textWith({ kind: 'bonfir' }))).toThrow(/did you mean "bonfire"/);
  });

  test('runs, comes under the rules, and shows in the report', async () => {
    const text = textWith(
      { heapHeight: 2, role: 'outdoor-storage' },
      {
        site: { boundary: rectangle(-30, -30, 70, 70) },
        atmosphere: { transmissivity: 1 },
        targets: [{ id: 'corner', position: [0, -10, 0], model: { normal: [0, 1, 0] } }],
        requirements: [{ rules: 'waste-sorting' }],
      },
    );
    const study = library.parseStudy(text);
    const result = await library.runStudy(study);
    const { vertical } = library.wallViewFactors({ width: 8, height: 6, distance: 10 });
    expect(result.scenarios[0].targets[0].flux).toBeCloseTo(50 * vertical, 6);
    const measures = result.verdicts.map(({ measure }) => measure);
    expect(measures).toContainEqual(expect.objectContaining({ subject: 'logs', value: 2, unit: 'm' }));
    const report = library.htmlReport(study, result);
    expect(report).toMatch(/<h\d[^>]*>.*Bonfires/);
    expect(report).toMatch(/Height of the flame, H.*6\sm.*Assumption/);
  });

  test.skipIf(!CHROMIUM)('has a form in the workbench', async () => {
    const bundle = `import('${pathToFileURL(`${ROOT}scripts/bundle-app.js`)}').then((script) => script.bundleApp())`;
    execFileSync(process.execPath, ['-e', bundle], { cwd: COPY });
    const user = await visit(`${pathToFileURL(`${COPY}dist/brasier.html`)}?lang=en`);
    await user.drop(`${ROOT}examples/forest-front.yaml`);
    await user.click(/^front/);
    await user.field('Kind').selectOption({ label: 'bonfire' });
    expect(await user.field('Height of the heap').inputValue()).toBe('2');
    await user.field('Height of the heap').fill('4');
    expect(await user.text()).toMatch(/kind: bonfire[^]*heapHeight: 4/);
    await user.row(/./);
  });

  test('is the one that the architecture page walks through', () => {
    const page = read('docs/architecture.md');
    expect(page).toContain(REGISTRATION);
    for (const file of readdirSync(`${ROOT}tests/fixtures/bonfire`)) expect(page).toContain(`\`${file}\``);
  });
});
