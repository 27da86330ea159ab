import {
  AlignmentType,
  Bookmark,
  HeadingLevel,
  ImageRun,
  Paragraph,
  ShadingType,
  SimpleField,
  Table as Grid,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  VerticalAlignTable,
  WidthType,
  type FileChild,
} from 'docx';
import { printable } from '../../../core/text/markup.ts';
import {
  PAGE_WIDTH,
  SHORT_TABLE,
  spansOf,
  type Content,
  type Drawing,
  type Figure,
  type NumberedBlock,
  type Table,
} from '../../../document/blocks.ts';
import { RULE, STEEL } from '../../../document/drawing/palette.ts';
import { CELL_PADDING, inRows, isBold, SPAN_COLOURS, SWATCH, tableLayout, TONES } from '../layout.ts';
import { hex, line, NO_LINE, pixels, twips } from './styles.ts';

export type Rasters = ReadonlyMap<Drawing, Uint8Array>;

export const anchorOf = (label: string): string => `_Toc_part_${label.replace('.', '_')}`;

export function runsOf(content: Content, baseStyle: { bold?: boolean; size?: number } = {}): TextRun[] {
  return spansOf(content).flatMap(({ text, style, swatch }) => [
    ...(swatch ? [new TextRun({ ...baseStyle, text: SWATCH, color: hex(swatch) })] : []),
    ...printable(text)
      .split('\n')
      .map((part, index) => {
        const colour = style && SPAN_COLOURS[style];
        return new TextRun({
          ...baseStyle,
          text: part,
          ...(index > 0 && { break: 1 }),
          ...(colour && { color: hex(colour) }),
          ...((isBold(style) || style === 'muted') && { bold: isBold(style) }),
          ...(style === 'sub' && { subScript: true }),
          ...(style === 'sup' && { superScript: true }),
        });
      }),
  ]);
}

/** Its number is a field, which Word counts again in the dossier that it is pasted into. */
function captionOf(label: string, caption: string): Paragraph {
  const [word, number] = label.split(' ');
  return new Paragraph({
    style: 'Caption',
    children: [new TextRun(`${word} `), new SimpleField(`SEQ ${word} \\* ARABIC`, number), ...runsOf(`. ${caption}`)],
  });
}

function notesOf(notes: readonly string[] = []): Paragraph[] {
  const gap = new Paragraph({ style: 'Note', spacing: { before: 0, line: twips(2.5), lineRule: 'exact' } });
  return [...notes.map((note) => new Paragraph({ style: 'Note', children: runsOf(note) })), gap];
}

function gridOf(widths: readonly number[], rows: TableRow[], isBoxed = false): Grid {
  const rule = line(RULE, 0.5);
  const side = isBoxed ? line(RULE, 0.5) : NO_LINE;
  return new Grid({
    rows,
    layout: TableLayoutType.FIXED,
    width: { size: twips(PAGE_WIDTH), type: WidthType.DXA },
    columnWidths: widths.map(twips),
    margins: { left: twips(CELL_PADDING), right: twips(CELL_PADDING), top: twips(0.8), bottom: twips(0.8) },
    borders: {
      top: isBoxed ? rule : line(STEEL, 0.75),
      bottom: rule,
      insideHorizontal: rule,
      left: side,
      right: side,
      insideVertical: side,
    },
  });
}

function tableOf(table: Table & { label: string }): FileChild[] {
  const { label, caption, columns, rows, notes } = table;
  const { widths, size, heights } = tableLayout(table);
  const all = [columns.map(({ header }) => header), ...rows].map((cells, index) => {
    const keepNext = index === 0 || (rows.length <= SHORT_TABLE && (index < rows.length || Boolean(notes?.length)));
    const children = cells.map((cell, column) => {
      const runs = runsOf(cell, { ...(index === 0 && { bold: true }), ...(size < 8.5 && { size: 2 * size }) });
      return new TableCell({
        width: { size: twips(widths[column]), type: WidthType.DXA },
        children: [
          new Paragraph({
            style: 'TableText',
            keepNext,
            children: runs,
            ...(columns[column].isNumeric && { alignment: AlignmentType.RIGHT }),
          }),
        ],
        ...(index === 0 && {
          shading: { type: ShadingType.CLEAR, fill: hex(TONES.neutral.fill) },
          verticalAlign: VerticalAlignTable.BOTTOM,
        }),
      });
    });
    return new TableRow({ children, cantSplit: heights[index] < 100, ...(index === 0 && { tableHeader: true }) });
  });
  return [captionOf(label, caption), gridOf(widths, all), ...notesOf(notes)];
}

function figureOf({ label, caption, drawings, notes }: Figure & { label: string }, rasters: Rasters): FileChild[] {
  const rows = inRows(drawings);
  const imageOf = (drawing: Drawing): ImageRun =>
    new ImageRun({
      type: 'png',
      data: rasters.get(drawing) as Uint8Array,
      transformation: { width: pixels(drawing.width), height: pixels(drawing.height) },
      altText: { name: label, description: printable(caption) },
    });
  const paragraphs = rows.map(
    (row, index) =>
      new Paragraph({
        style: 'TableText',
        keepNext: index < rows.length - 1 ? drawings.length <= 4 : Boolean(notes?.length),
        children: row.flatMap((drawing, place) => [...(place > 0 ? [new TextRun(' ')] : []), imageOf(drawing)]),
      }),
  );
  return [captionOf(label, caption), ...paragraphs, ...notesOf(notes)];
}

export function childrenOf(block: NumberedBlock, rasters: Rasters): FileChild[] {
  switch (block.kind) {
    case 'heading':
      return [
        new Paragraph({
          heading: block.level === 1 ? HeadingLevel.HEADING_1 : HeadingLevel.HEADING_2,
          numbering: { reference: 'headings', level: block.level - 1 },
          pageBreakBefore: block.startsPage === true || block.label === '1',
          children: [new Bookmark({ id: anchorOf(block.label), children: runsOf(block.text) })],
        }),
      ];
    case 'paragraph':
      return [new Paragraph({ style: 'Normal', children: runsOf(block.content) })];
    case 'formula':
      return [new Paragraph({ style: 'Formula', children: runsOf(block.content) })];
    case 'verdict': {
      const { line: colour, fill } = TONES[block.tone];
      const padding = line(fill, 0.5, 5);
      const shading = { type: ShadingType.CLEAR, fill: hex(fill) };
      const border = { top: padding, left: line(colour, 4, 8), bottom: padding };
      return [
        new Paragraph({
          style: 'Normal',
          shading,
          border,
          keepLines: true,
          indent: { left: twips(4.2) },
          spacing: { after: twips(3) },
          children: runsOf(block.content),
        }),
      ];
    }
    case 'list':
      return block.items.map(
        (item) => new Paragraph({ numbering: { reference: 'bullets', level: 0 }, children: runsOf(item) }),
      );
    case 'table':
      return tableOf(block);
    case 'figure':
      return figureOf(block, rasters);
    case 'signatures': {
      const cellOf = (role: string): TableCell =>
        new TableCell({
          children: [
            { text: role, style: 'strong' } as const,
            ...block.fields.map((text) => ({ text, style: 'muted' }) as const),
          ].map(
            (span) => new Paragraph({ style: 'TableText', spacing: { after: twips(1.5) }, children: runsOf([span]) }),
          ),
        });
      const row = new TableRow({ cantSplit: true, children: block.roles.map(cellOf) });
      return [
        ...notesOf(),
        gridOf(
          block.roles.map(() => PAGE_WIDTH / block.roles.length),
          [row],
          true,
        ),
        ...notesOf(),
      ];
    }
  }
}
