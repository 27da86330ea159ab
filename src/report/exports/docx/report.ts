import {
  Document as Word,
  Footer,
  HeadingLevel,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  TabStopType,
  TextRun,
} from 'docx';
import { printable } from '../../../core/text/markup.ts';
import { PAGE_WIDTH, type Document, type Drawing } from '../../../document/blocks.ts';
import { fitted } from '../../../document/drawing/images.ts';
import { shortened } from '../../../document/drawing/svg.ts';
import { reportOf } from '../../report.ts';
import type { ExportedFileMap, ExportJob } from '../job.ts';
import { rasterOf } from '../raster.ts';
import { childrenOf, runsOf } from './blocks.ts';
import { contentsOf } from './contents.ts';
import { NUMBERING, pixels, stylesIn, twips } from './styles.ts';

function coverOf({ title, subject, firm = '', particulars, imprint, pictures: { logo } }: Document): Paragraph[] {
  const [width, height] = logo ? fitted(logo, 60, 28) : [0, 0];
  const image =
    logo &&
    new ImageRun({
      type: logo.type === 'png' ? 'png' : 'jpg',
      data: logo.bytes,
      transformation: { width: pixels(width), height: pixels(height) },
    });
  return [
    new Paragraph({ style: 'Normal', children: image ? [image] : [] }),
    new Paragraph({
      style: 'Normal',
      spacing: { after: twips(72 - height) },
      children: runsOf(firm, { bold: true, size: 26 }),
    }),
    new Paragraph({ style: 'Subtitle', children: runsOf(subject) }),
    new Paragraph({ heading: HeadingLevel.TITLE, children: runsOf(title) }),
    ...particulars.map(
      ([label, value]) =>
        new Paragraph({
          style: 'Normal',
          indent: { left: twips(28), hanging: twips(28) },
          children: [
            ...runsOf([{ text: label, style: 'muted' }], { size: 22 }),
            new TextRun({ children: [new Tab()] }),
            ...runsOf(value, { size: 22 }),
          ],
        }),
    ),
    new Paragraph({
      style: 'Normal',
      spacing: { before: twips(4) },
      children: runsOf([{ text: imprint, style: 'muted' }]),
    }),
  ];
}

export async function docxReport({ context, reportProgress }: ExportJob): Promise<ExportedFileMap> {
  const document = reportOf(context);
  const { language, title, subject, firm, imprint, pictures, blocks } = document;
  const rasters = new Map<Drawing, Uint8Array>();
  for (const drawing of blocks.flatMap((block) => (block.kind === 'figure' ? block.drawings : []))) {
    reportProgress();
    rasters.set(drawing, await rasterOf(drawing, pictures));
  }
  const footer = new Paragraph({
    style: 'Footer',
    tabStops: [{ type: TabStopType.RIGHT, position: twips(PAGE_WIDTH) }],
    children: [
      ...runsOf(firm ? `${shortened(firm, 70)} · ${imprint}` : imprint),
      new TextRun({ children: [new Tab(), PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES] }),
    ],
  });
  const side = twips((210 - PAGE_WIDTH) / 2);
  const word = new Word({
    title: printable(title),
    subject,
    creator: printable(firm ?? 'Brasier'),
    lastModifiedBy: 'Brasier',
    styles: stylesIn(language),
    numbering: NUMBERING,
    sections: [
      {
        properties: {
          titlePage: true,
          page: { margin: { left: side, right: side, top: twips(16), bottom: twips(18), footer: twips(8) } },
        },
        footers: { default: new Footer({ children: [footer] }), first: new Footer({ children: [new Paragraph({})] }) },
        children: [
          ...coverOf(document),
          ...contentsOf(document),
          ...blocks.flatMap((block) => childrenOf(block, rasters)),
        ],
      },
    ],
  });
  return { 'report.docx': new Uint8Array(await Packer.toArrayBuffer(word)) };
}
