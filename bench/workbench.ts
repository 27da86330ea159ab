import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { provide, systemPackages } from '../scripts/system-packages.js';
import { verdict } from './measure.ts';

const DRAGS = 5;
const MOVES = 20;

/** In the page: from the last pointer event to the frame that shows new zones, and every task of over 50 ms. */
const STOPWATCH = `
  globalThis.watch = { since: 0, tasks: [], next: (wanted) => new Promise((done) => (watch.waiting = { wanted, done })) };
  for (const name of ['pointermove', 'pointerup']) addEventListener(name, (event) => (watch.since = event.timeStamp), true);
  new PerformanceObserver((list) => watch.tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' });
  const zones = document.querySelector('.zones');
  new MutationObserver((changes) => {
    const { wanted, done } = watch.waiting ?? {};
    if (zones.dataset.quality !== wanted || !changes.some((change) => wanted === 'exact' || change.attributeName === 'd')) return;
    watch.waiting = undefined;
    requestAnimationFrame(() => done(performance.now() - watch.since));
  }).observe(zones, { attributes: true, subtree: true });`;

async function timed(page: Page, quality: string, act: () => Promise<void>): Promise<number> {
  await page.evaluate(`void (watch.time = watch.next('${quality}'))`);
  await act();
  return page.evaluate('watch.time');
}

/** Drags the box scene's north wall out and back, in the single file. */
export async function workbench(): Promise<void> {
  const browser = await chromium.launch({
    executablePath: provide(systemPackages[0]),
    args: ['--disable-background-networking', '--disable-component-update'],
  });
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${pathToFileURL(resolve('dist/brasier.html')).href}?lang=en`);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Open a file').click()]);
  await chooser.setFiles('tests/fixtures/box-scene.yaml');
  await page.locator('.zones[data-quality=exact] path').first().waitFor();
  await page.evaluate(STOPWATCH);
  const sketches: number[] = [];
  const releases: number[] = [];
  for (let drag = 0; drag < DRAGS; drag++) {
    await page.locator('.spinner').waitFor({ state: 'detached' });
    const { x, y, width } = (await page.locator('[data-id=north] .body').boundingBox()) ?? { x: 0, y: 0, width: 0 };
    const left = x + 0.3 * width;
    const way = drag % 2 === 0 ? -1 : 1;
    await page.keyboard.down('Alt');
    await page.mouse.move(left, y + 1);
    await page.mouse.down();
    for (let move = 1; move <= MOVES; move++)
      sketches.push(await timed(page, 'coarse', () => page.mouse.move(left, y + 1 + way * (5 + move))));
    releases.push(await timed(page, 'exact', () => page.mouse.up()));
  }
  const longest = Math.max(0, ...(await page.evaluate<number[]>('watch.tasks')));
  await browser.close();
  console.log('Workbench, dragging a wall of the box scene');
  for (const [label, times, most] of [
    ['  zones redrawn', sketches, 50],
    ['  exact after release', releases, 500],
  ] as const) {
    const at = (share: number): number => times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))];
    verdict(
      label,
      `${at(0.5).toFixed(0)} ms (9 in 10: ${at(0.9).toFixed(0)}; ${at(1).toFixed(0)})`,
      `median under ${most} ms`,
      at(0.5) < most,
    );
  }
  verdict(
    '  longest main-thread task',
    longest > 0 ? `${longest.toFixed(0)} ms` : 'under 50 ms',
    'under 100 ms',
    longest < 100,
  );
}
