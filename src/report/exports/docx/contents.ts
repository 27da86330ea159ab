import { ImportedXmlComponent, InternalHyperlink, Paragraph, Tab, TabStopType, TextRun } from 'docx';
import { PAGE_WIDTH, type Document } from '../../../document/blocks.ts';
import { CONTENTS } from '../layout.ts';
import { anchorOf, runsOf } from './blocks.ts';
import { twips } from './styles.ts';

// The library's own table of contents puts a whole field in one run, which LibreOffice prints as text.

function runOf(name: string, attributes: Readonly<Record<string, string>>, text?: string): TextRun {
  const run = new ImportedXmlComponent('w:r');
  const part = new ImportedXmlComponent(name, attributes);
  if (text) part.push(text);
  run.push(part);
  return run as unknown as TextRun;
}

const mark = (type: string): TextRun => runOf('w:fldChar', { 'w:fldCharType': type });

/** The runs of a field up to its result. Word recomputes a stale field when it opens the file. */
function field(instruction: string, isStale: boolean): TextRun[] {
  return [
    runOf('w:fldChar', { 'w:fldCharType': 'begin', ...(isStale && { 'w:dirty': 'true' }) }),
    runOf('w:instrText', { 'xml:space': 'preserve' }, ` ${instruction} `),
    mark('separate'),
  ];
}

/** The table of contents, as a field, since only the word processor knows the page numbers. */
export function contentsOf({ language, blocks }: Document): Paragraph[] {
  const headings = blocks.filter((block) => block.kind === 'heading');
  const opening = field('TOC \\o "1-2" \\h', false);
  const entries = headings.map(({ label, text, level }, index) => {
    const anchor = anchorOf(label);
    const link = new InternalHyperlink({
      anchor,
      children: [
        ...runsOf(`${label} ${text}`),
        new TextRun({ children: [new Tab()] }),
        ...field(`PAGEREF ${anchor} \\h`, true),
        mark('end'),
      ],
    });
    return new Paragraph({
      style: `TOC${level}`,
      tabStops: [{ type: TabStopType.RIGHT, position: twips(PAGE_WIDTH), leader: 'dot' }],
      children: [...(index === 0 ? opening : []), link],
    });
  });
  return [
    new Paragraph({ style: 'TOCHeading', pageBreakBefore: true, text: CONTENTS[language] }),
    ...entries,
    new Paragraph({ style: 'Normal', children: [mark('end')] }),
  ];
}
