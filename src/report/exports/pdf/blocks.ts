import type { Content as Node, ContentText, TableCell } from 'pdfmake/interfaces.js';
import { sumOf } from '../../../core/math/lists.ts';
import { printable } from '../../../core/text/markup.ts';
import {
  PAGE_WIDTH,
  plainText,
  SHORT_TABLE,
  spansOf,
  type Content,
  type Figure,
  type NumberedBlock,
  type Table,
} from '../../../document/blocks.ts';
import { MUTED, RULE, STEEL } from '../../../document/drawing/palette.ts';
import { CELL_PADDING, inRows, isBold, SPAN_COLOURS, SWATCH, tableLayout, TONES } from '../layout.ts';
import { drawingNode, MM } from './engine.ts';

/** A part of a block that stays on one page, if it is short enough. Heights are estimates in mm, on the high side. */
export interface Piece {
  readonly node: Node;
  readonly height: number;
  readonly keepsWithNext?: boolean;
  /** If set, the piece may run over pages, and needs this much room to start. */
  readonly start?: number;
}

/** The tallest unbreakable piece, in mm. pdfmake drops one that does not fit on a page. */
export const MAX_PIECE_HEIGHT = 245;

const margin = (top: number, bottom: number, left = 0): [number, number, number, number] => [
  left * MM,
  top * MM,
  0,
  bottom * MM,
];
const heightOf = (content: Content): number =>
  3 + 4.6 * sumOf(plainText(content).split('\n'), ({ length }) => Math.ceil((length + 1) / 100));

function inline(content: Content): ContentText[] {
  return spansOf(content).flatMap(({ text, style, swatch }) => [
    ...(swatch ? [{ text: SWATCH, color: swatch }] : []),
    // A line would otherwise break at the slash of a unit.
    ...printable(text)
      .split(/([^ \n]{0,20}\/m[²³])/)
      .map((part, index) => ({
        text: part,
        ...(index % 2 === 1 && { noWrap: true }),
        ...(style && SPAN_COLOURS[style] && { color: SPAN_COLOURS[style] }),
        ...((isBold(style) || style === 'muted') && { bold: isBold(style) }),
        ...(style === 'sub' && { sub: true }),
        ...(style === 'sup' && { sup: true }),
      })),
  ]);
}

function captionOf(label: string, caption: string): Piece {
  const node = {
    text: inline([{ text: `${label}. `, style: 'strong' }, caption]),
    fontSize: 8.5,
    margin: margin(2, 1.2),
  };
  return { node, height: heightOf(caption), keepsWithNext: true };
}

function notesOf(notes: readonly string[] = []): { nodes: Node[]; height: number } {
  return {
    nodes: notes.map((note) => ({
      text: printable(note),
      color: MUTED,
      fontSize: 7.6,
      lineHeight: 1.08,
      margin: margin(1, 0),
    })),
    height: 4 + sumOf(notes, heightOf),
  };
}

function tablePieces(table: Table & { label: string }): Piece[] {
  const { label, caption, columns, rows } = table;
  const { widths, size, heights } = tableLayout(table);
  const cellOf = (content: Content, column: number): ContentText => ({
    text: inline(content),
    alignment: columns[column].isNumeric ? 'right' : 'left',
  });
  const header = columns.map(({ header: words }, column): TableCell => ({
    ...cellOf(words, column),
    bold: true,
    fillColor: TONES.neutral.fill,
    verticalAlignment: 'bottom',
  }));
  const notes = notesOf(table.notes);
  const grid: Node = {
    table: {
      headerRows: 1,
      dontBreakRows: heights[0] + Math.max(...heights.slice(1)) < MAX_PIECE_HEIGHT / 2,
      widths: widths.map((width) => (width - 2 * CELL_PADDING) * MM),
      body: [header, ...rows.map((row) => row.map(cellOf))],
    },
    layout: {
      vLineWidth: () => 0,
      hLineWidth: (index) => (index === 0 ? 0.8 : 0.45),
      hLineColor: (index) => (index < 2 ? STEEL : RULE),
      paddingLeft: () => CELL_PADDING * MM,
      paddingRight: () => CELL_PADDING * MM,
      paddingTop: () => MM,
      paddingBottom: () => 0.7 * MM,
    },
    fontSize: size,
    lineHeight: 1.06,
  };
  const height = sumOf(heights, (each) => each) + notes.height;
  const isWhole = rows.length <= SHORT_TABLE && height < MAX_PIECE_HEIGHT / 2;
  return [
    captionOf(label, caption),
    {
      node: { stack: [grid, ...notes.nodes], margin: margin(0, 3.5) },
      height,
      start: isWhole ? undefined : sumOf(heights.slice(0, 3), (each) => each),
    },
  ];
}

function figurePieces({ label, caption, drawings, notes: words }: Figure & { label: string }): Piece[] {
  const rows = inRows(drawings);
  const notes = notesOf(words);
  const pieces = rows.map((row, index): Piece => {
    const columnGap = (MM * (PAGE_WIDTH - sumOf(row, ({ width }) => width))) / Math.max(1, row.length - 1);
    const isLast = index === rows.length - 1;
    return {
      node: {
        stack: [{ columns: row.map(drawingNode), columnGap }, ...(isLast ? notes.nodes : [])],
        margin: margin(0, isLast ? 3.5 : 2),
      },
      height: Math.max(...row.map(({ height }) => height)) + (isLast ? notes.height : 2),
      keepsWithNext: !isLast && drawings.length <= 4,
    };
  });
  return [captionOf(label, caption), ...pieces];
}

export function piecesOf(block: NumberedBlock): Piece[] {
  switch (block.kind) {
    case 'heading': {
      const isChapter = block.level === 1;
      const text = `${block.label}\u2002${printable(block.text)}`;
      const node = {
        text,
        id: `part-${block.label}`,
        tocItem: true,
        tocStyle: { bold: isChapter },
        tocNumberStyle: { bold: isChapter },
        tocMargin: margin(isChapter ? 2.2 : 0.6, 0, isChapter ? 0 : 5),
        outline: true,
        outlineParentId: isChapter ? undefined : `part-${block.label.split('.')[0]}`,
        bold: true,
        color: STEEL,
        fontSize: isChapter ? 14 : 11,
        margin: isChapter ? margin(4, 2) : margin(3, 1.5),
      };
      return [{ node, height: 8 + 1.5 * heightOf(text), keepsWithNext: true }];
    }
    case 'paragraph': {
      const height = heightOf(block.content);
      return [
        { node: { text: inline(block.content), margin: margin(0, 2.2) }, height, start: height > 25 ? 12 : undefined },
      ];
    }
    case 'formula':
      return [
        {
          node: { text: inline(block.content), fontSize: 10, margin: margin(0, 2.5, 8) },
          height: heightOf(block.content),
        },
      ];
    case 'verdict': {
      const { line, fill } = TONES[block.tone];
      const across = (): number => 3.5 * MM;
      const down = (): number => 2 * MM;
      const node: Node = {
        table: { widths: ['*'], body: [[{ text: inline(block.content), fillColor: fill }]] },
        layout: {
          hLineWidth: () => 0,
          vLineWidth: (index) => (index === 0 ? 1.4 * MM : 0),
          vLineColor: line,
          paddingLeft: across,
          paddingRight: across,
          paddingTop: down,
          paddingBottom: down,
        },
        margin: margin(0, 3),
      };
      return [{ node, height: 6 + 1.2 * heightOf(block.content) }];
    }
    case 'list':
      return block.items.map((item, index) => ({
        node: { ul: [{ text: inline(item) }], margin: margin(0, index === block.items.length - 1 ? 3 : 1.2, 1) },
        height: heightOf(item),
      }));
    case 'table':
      return tablePieces(block);
    case 'figure':
      return figurePieces(block);
    case 'signatures': {
      const cells = block.roles.map((role): Node => ({
        stack: [
          { text: role, bold: true },
          ...block.fields.map((text) => ({ text, color: MUTED, margin: margin(1, 0) })),
        ],
        margin: margin(0.5, 3),
      }));
      const layout = {
        hLineWidth: (): number => 0.5,
        vLineWidth: (): number => 0.5,
        hLineColor: RULE,
        vLineColor: RULE,
      };
      return [
        {
          node: { table: { widths: cells.map(() => '*'), body: [cells] }, layout, fontSize: 8.5, margin: margin(3, 0) },
          height: 35,
        },
      ];
    }
  }
}
