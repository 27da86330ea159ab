import { sumOf } from '../../core/math/lists.ts';
import { PAGE_WIDTH, plainText, spansOf, type Content, type Drawing, type Table } from '../../document/blocks.ts';
import { MUTED, STEEL } from '../../document/drawing/palette.ts';
import { textWidth } from '../../document/drawing/svg.ts';

// What a browser works out for the HTML report, and the PDF and the DOCX must be told. In mm, and type in points.

export const TONES = {
  good: { line: '#1d6b3c', fill: '#edf6f0' },
  bad: { line: '#a61e1e', fill: '#fbeeee' },
  neutral: { line: STEEL, fill: '#eef2f6' },
} as const;

export const SPAN_COLOURS: Readonly<Partial<Record<string, string>>> = {
  muted: MUTED,
  good: TONES.good.line,
  bad: TONES.bad.line,
};
export const isBold = (style: string | undefined): boolean => style === 'strong' || style === 'good' || style === 'bad';
export const CONTENTS = { en: 'Contents', fr: 'Sommaire' };
export const SWATCH = '■\u00a0';

export const CELL_PADDING = 1.4;
const MM_PER_POINT = 25.4 / 72;
const TYPE_SIZE = 8.5;
const WIDEST_WORD = 42;
const WIDEST_LINE = 100;

export interface TableLayout {
  /** With their padding. */
  readonly widths: number[];
  readonly size: number;
  /** Estimates, on the high side; the header first. */
  readonly heights: number[];
}

/** No word is broken if it can be helped: the type shrinks first. What is left goes to the columns that would wrap. */
export function tableLayout({ columns, rows }: Table): TableLayout {
  const all = [columns.map(({ header }) => header), ...rows];
  const lengthsOf = (cell: Content, breaks: RegExp, row: number): number[] => {
    const spans = spansOf(cell);
    const stretch = row === 0 || spans.some(({ style }) => isBold(style)) ? 1.16 : 1.05;
    const extra = spans.some(({ swatch }) => swatch) ? 4.5 : 0;
    return plainText(cell)
      .split(breaks)
      .map((part) => extra + stretch * textWidth(part, TYPE_SIZE * MM_PER_POINT));
  };
  const widest = (column: number, breaksIn: (row: number) => RegExp, most: number): number =>
    Math.min(
      most,
      all.reduce((width, cells, row) => Math.max(width, ...lengthsOf(cells[column] ?? '', breaksIn(row), row)), 2),
    );
  const least = columns.map(({ isNumeric }, column) =>
    widest(column, (row) => (isNumeric && row > 0 ? /\n/ : /[ \n]/), WIDEST_WORD),
  );
  const wanted = columns.map((_, column) =>
    Math.max(
      least[column],
      widest(column, () => /\n/, WIDEST_LINE),
    ),
  );
  const room = PAGE_WIDTH - 2 * CELL_PADDING * columns.length;
  const tight = sumOf(least, (width) => width);
  const loose = sumOf(wanted, (width) => width);
  const shrinking = Math.min(1, room / tight);
  const inner = least.map((width, column) => {
    if (tight >= room) return width * shrinking;
    return loose <= room
      ? (wanted[column] * room) / loose
      : width + ((wanted[column] - width) * (room - tight)) / (loose - tight);
  });
  const linesOf = (cell: Content, column: number, row: number): number =>
    sumOf(lengthsOf(cell, /\n/, row), (length) =>
      length * shrinking <= inner[column] + 1e-6 ? 1 : Math.ceil((1.2 * length * shrinking) / inner[column]),
    );
  return {
    widths: inner.map((width) => width + 2 * CELL_PADDING),
    size: Math.floor(2 * TYPE_SIZE * shrinking) / 2,
    heights: all.map((cells, row) => 2.2 + 3.9 * Math.max(...cells.map((cell, column) => linesOf(cell, column, row)))),
  };
}

/** Side by side, as many to a row as fit. */
export function inRows(drawings: readonly Drawing[]): Drawing[][] {
  const rows: Drawing[][] = [];
  for (const drawing of drawings) {
    const last = rows.at(-1);
    if (last && sumOf([...last, drawing], ({ width }) => width) <= PAGE_WIDTH + 0.01) last.push(drawing);
    else rows.push([drawing]);
  }
  return rows;
}
