import type { Language } from '../core/text/language.ts';
import { plain } from '../core/text/numbers.ts';
import type { Progress } from '../study/run.ts';

/** A study's text must not steer the terminal. */
function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\ufffd').replaceAll('\u00a0', ' ');
}

export function print(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

export function tell(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

/** Rows in columns; the first few are words, set to the left, and the others figures. */
export function aligned(rows: readonly (readonly string[])[], wordColumns: number): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  return rows.map((row) =>
    row
      .map((cell, column) => (column < wordColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column])))
      .join('   ')
      .trimEnd(),
  );
}

/** In ms: how long a run stays silent, then how often it speaks to a terminal and to a log. */
const QUIET = 1500;
const ON_SCREEN = 100;
const IN_LOG = 5000;

/** Shows on standard error that a long task is advancing, and for how long it has run. */
export function statusLine(): { show: (words: () => string) => void; end: () => void } {
  const { isTTY, columns } = process.stderr;
  const start = performance.now();
  let next = start + QUIET;
  return {
    show(words) {
      const now = performance.now();
      if (now < next) return;
      next = now + (isTTY ? ON_SCREEN : IN_LOG);
      const line = `[${Math.round((now - start) / 1000)} s] ${words()}`;
      if (isTTY) process.stderr.write(`\r\x1b[K${harmless(line).slice(0, (columns || 80) - 1)}`);
      else tell(line);
    },
    end() {
      if (isTTY && next > start + QUIET) process.stderr.write('\r\x1b[K');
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
