import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, expect } from 'vitest';
import { ROOT } from './studies.ts';

export const CHROMIUM = process.env.BRASIER_CHROMIUM;
export const FROM_DISK = `${pathToFileURL(`${ROOT}dist/brasier.html`)}?lang=en`;

let browser;
const servers = [];
const contexts = [];
const crashes = [];
afterAll(() => browser?.close());
afterEach(async () => {
  for (const server of servers.splice(0)) server.kill();
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  expect(crashes.splice(0)).toEqual([]);
});

/** The address that `brasier app` prints. */
export function serve(folder, ...words) {
  const server = spawn(
    process.execPath,
    [`${ROOT}dist/cli.js`, 'app', ...words, '--no-open', '--port', '0', '--lang', 'en'],
    { cwd: folder },
  );
  servers.push(server);
  return new Promise((resolve, reject) => {
    server.stdout.on('data', (printed) => resolve(/http\S+/.exec(printed)[0]));
    server.stderr.on('data', (printed) => reject(new Error(printed)));
  });
}

/** A page, and the things that a user does to it. */
export async function visit(address, context) {
  browser ??= await chromium.launch({
    executablePath: CHROMIUM,
    args: ['--disable-background-networking', '--disable-component-update', '--enable-unsafe-swiftshader'],
  });
  if (!context) {
    context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
    contexts.push(context);
  }
  const page = await context.newPage();
  const requests = [];
  page.on('pageerror', ({ message }) => crashes.push(message));
  context.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await page.goto(address);
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' }).last();
  const field = (name) => page.getByLabel(name, { exact: true }).first();
  const settled = async () => {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50))));
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true], .spinner'), null, { timeout: 90_000 });
  };
  return {
    page,
    context,
    requests,
    button,
    field,
    settled,
    click: (name) => button(name).click(),
    /** Waits until a part of the page says something. */
    sees: (selector, words) => page.locator(selector).filter({ hasText: words }).first().waitFor({ timeout: 90_000 }),
    async type(...entries) {
      for (const entry of entries) {
        await field('Typed point').fill(entry);
        await page.keyboard.press('Enter');
      }
    },
    async text() {
      await button('Text').click();
      const text = await field('The study as YAML').inputValue();
      await button('Plan').click();
      return text;
    },
    async row(name) {
      await page.getByRole('table', { name: 'Distances' }).waitFor();
      await settled();
      return (await page.getByRole('row', { name }).first().getByRole('cell').allInnerTexts()).map(parseFloat);
    },
    async drop(...paths) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(/^Open(…| a file)/).click()]);
      await chooser.setFiles(paths);
    },
    async download(name) {
      const [download] = await Promise.all([page.waitForEvent('download', { timeout: 90_000 }), button(name).click()]);
      return { name: download.suggestedFilename(), path: await download.path() };
    },
    async drag([x, y], [toX, toY]) {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(toX, toY, { steps: 6 });
      await page.mouse.up();
    },
    async middleOf(selector) {
      const { x, y, width, height } = await page.locator(selector).first().boundingBox();
      return [x + width / 2, y + height / 2];
    },
  };
}
