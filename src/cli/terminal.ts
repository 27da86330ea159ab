import type { Language } from '../core/text/language.ts';
import { plain } from '../core/text/numbers.ts';
import type { Progress } from '../study/run.ts';

/** Replaces control characters, so that a study's text cannot send escape sequences to the terminal. */
function sanitised(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\ufffd').replaceAll('\u00a0', ' ');
}

export function print(text: string): void {
  process.stdout.write(`${sanitised(text)}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${sanitised(text)}\n`);
}

/** Aligns rows in columns: the first `textColumns` to the left, and the others to the right. */
export function aligned(rows: readonly (readonly string[])[], textColumns: number): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  return rows.map((row) =>
    row
      .map((cell, column) => (column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column])))
      .join('   ')
      .trimEnd(),
  );
}

/** How long a task runs before its status is first shown, in ms. */
const SILENT_MS = 1500;
/** The time between two updates on a terminal, in ms. */
const TERMINAL_INTERVAL_MS = 100;
/** The time between two updates when standard error is redirected, in ms. */
const LOG_INTERVAL_MS = 5000;

/** Shows on standard error that a long task is advancing, and for how long it has run. */
export function statusLine(): { show: (words: () => string) => void; end: () => void } {
  const { isTTY, columns } = process.stderr;
  const start = performance.now();
  let next = start + SILENT_MS;
  return {
    show(words) {
      const now = performance.now();
      if (now < next) return;
      next = now + (isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS);
      const line = `[${Math.round((now - start) / 1000)} s] ${words()}`;
      if (isTTY) process.stderr.write(`\r\x1b[K${sanitised(line).slice(0, (columns || 80) - 1)}`);
      else printError(line);
    },
    end() {
      if (isTTY && next > start + SILENT_MS) process.stderr.write('\r\x1b[K');
    },
  };
}

export function progressLine(language: Language): { update: (progress: Progress) => void; end: () => void } {
  const { show, end } = statusLine();
  const word = { en: 'Scenario', fr: 'Scénario' }[language];
  return {
    update: ({ scenario, index, count, points }) =>
      show(
        () =>
          `${word} ${index + 1}/${count} (${scenario.slice(0, 30)}) ${points > 0 ? `· ${plain(points, language)} points` : '…'}`,
      ),
    end,
  };
}
