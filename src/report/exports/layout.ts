import { sumOf } from '../../core/math/lists.ts';
import { PAGE_WIDTH, plainText, spansOf, type Content, type Drawing, type Table } from '../../document/blocks.ts';
import { MUTED, STEEL } from '../../document/drawing/palette.ts';
import { textWidth } from '../../document/drawing/svg.ts';

// The layout that a browser works out for HTML, computed here for PDF and DOCX. Lengths are in mm, fonts in points.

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
  /** The widths of the columns, including their padding. */
  readonly widths: number[];
  /** The font size. */
  readonly size: number;
  /** The heights of the rows, header first, estimated on the high side. */
  readonly heights: number[];
}

/** The font shrinks before any word is broken. Spare width goes to the columns that would wrap. */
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
  const widest = (column: number, breaksIn: (row: number) => RegExp, maxWidth: number): number =>
    Math.min(
      maxWidth,
      all.reduce((width, cells, row) => Math.max(width, ...lengthsOf(cells[column] ?? '', breaksIn(row), row)), 2),
    );
  const minWidths = columns.map(({ isNumeric }, column) =>
    widest(column, (row) => (isNumeric && row > 0 ? /\n/ : /[ \n]/), WIDEST_WORD),
  );
  const unwrappedWidths = columns.map((_, column) =>
    Math.max(
      minWidths[column],
      widest(column, () => /\n/, WIDEST_LINE),
    ),
  );
  const room = PAGE_WIDTH - 2 * CELL_PADDING * columns.length;
  const minTotal = sumOf(minWidths, (width) => width);
  const unwrappedTotal = sumOf(unwrappedWidths, (width) => width);
  const shrinking = Math.min(1, room / minTotal);
  const inner = minWidths.map((width, column) => {
    if (minTotal >= room) return width * shrinking;
    return unwrappedTotal <= room
      ? (unwrappedWidths[column] * room) / unwrappedTotal
      : width + ((unwrappedWidths[column] - width) * (room - minTotal)) / (unwrappedTotal - minTotal);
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
