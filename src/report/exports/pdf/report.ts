import type { Content as Node } from 'pdfmake/interfaces.js';
import { sumOf } from '../../../core/math/lists.ts';
import { printable } from '../../../core/text/markup.ts';
import { PAGE_WIDTH, type Document } from '../../../document/blocks.ts';
import { fitted } from '../../../document/drawing/images.ts';
import { MUTED, STEEL } from '../../../document/drawing/palette.ts';
import { shortened } from '../../../document/drawing/svg.ts';
import { reportOf } from '../../report.ts';
import type { ExportedFileMap, ExportJob } from '../job.ts';
import { CONTENTS } from '../layout.ts';
import { MAX_PIECE_HEIGHT, piecesOf, type Piece } from './blocks.ts';
import { MM, rendered } from './engine.ts';

const SIDE = (210 - PAGE_WIDTH) / 2;
const TOP = 16;
const BOTTOM = 18;

function coverOf({ title, subject, firm, particulars, imprint, pictures: { logo } }: Document): Node[] {
  const [width, height] = logo ? fitted(logo, 60, 28) : [0, 0];
  const facts = particulars.map(([label, value]): Node => ({
    columns: [{ text: label, color: MUTED, width: 28 * MM }, { text: printable(value) }],
    fontSize: 11,
    margin: [0, 0, 0, 2 * MM],
  }));
  return [
    ...(logo ? [{ image: 'logo', width: width * MM, height: height * MM }] : []),
    { text: printable(firm ?? ' '), bold: true, fontSize: 13, margin: [0, 3 * MM, 0, (72 - height) * MM] },
    { text: subject.toUpperCase(), color: STEEL, bold: true, fontSize: 10, characterSpacing: 0.7 },
    { text: printable(title), bold: true, fontSize: title.length > 150 ? 14 : 24, margin: [0, 4 * MM, 0, 5 * MM] },
    {
      canvas: [{ type: 'rect', x: 0, y: 0, w: PAGE_WIDTH * MM, h: 0.6 * MM, color: STEEL }],
      margin: [0, 0, 0, 8 * MM],
    },
    ...facts,
    { text: imprint, color: MUTED, margin: [0, 4 * MM, 0, 0] },
  ];
}

/**
 * Keeps each heading and caption with what follows it. Before a long piece, `headlineLevel` carries the room needed, in
 * mm, to `pageBreakBefore`.
 */
function bodyOf({ blocks }: Document): Node[] {
  const nodes: Node[] = [];
  let held = [] as Piece[];
  let startsPage = true;
  const add = (node: Node): void => {
    nodes.push(startsPage ? { stack: [node], pageBreak: 'before' } : node);
    startsPage = false;
  };
  for (const block of blocks) {
    if (block.kind === 'heading' && block.startsPage && held.length === 0) startsPage = true;
    for (const piece of piecesOf(block)) {
      const lead = sumOf(held, ({ height }) => height);
      const stack = [...held, piece].map(({ node }) => node);
      if (piece.keepsWithNext && lead + piece.height < MAX_PIECE_HEIGHT) {
        held.push(piece);
        continue;
      }
      if (piece.start === undefined && lead + piece.height < MAX_PIECE_HEIGHT) add({ stack, unbreakable: true });
      else
        add({
          stack,
          ...(!startsPage && held.length > 0
            ? { headlineLevel: Math.min(MAX_PIECE_HEIGHT, lead + (piece.start ?? piece.height)) }
            : {}),
        });
      held = [];
    }
  }
  return [...nodes, ...held.map(({ node }) => node)];
}

export async function pdfReport({ context }: ExportJob): Promise<ExportedFileMap> {
  const document = reportOf(context);
  const { language, firm, imprint } = document;
  const contents: Node = {
    toc: { title: { text: CONTENTS[language], bold: true, color: STEEL, fontSize: 14, margin: [0, 0, 0, 3 * MM] } },
    pageBreak: 'before',
  };
  const bytes = await rendered(document, {
    pageSize: 'A4',
    pageMargins: [SIDE * MM, TOP * MM, SIDE * MM, BOTTOM * MM],
    content: [...coverOf(document), contents, ...bodyOf(document)],
    pageBreakBefore: ({ headlineLevel: room, startPosition: { top } }) =>
      room !== undefined && top / MM > Math.max(TOP + 10, 297 - BOTTOM - room),
    footer: (page, count) =>
      page > 1
        ? {
            columns: [
              printable(firm ? `${shortened(firm, 70)} · ${imprint}` : imprint),
              { text: `${page} / ${count}`, alignment: 'right', width: 20 * MM },
            ],
            color: MUTED,
            fontSize: 7.5,
            margin: [SIDE * MM, 7 * MM, SIDE * MM, 0],
          }
        : '',
  });
  return { 'report.pdf': bytes };
}
