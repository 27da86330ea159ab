import { element, escaped } from '../core/text/markup.ts';
import {
  SHORT_TABLE,
  type Content,
  type Document,
  type Figure,
  type NumberedBlock,
  type Span,
  type Table,
} from './blocks.ts';
import { sharingBackground, urlOf } from './drawing/images.ts';
import { styleSheet } from './html-style.ts';

/** One file that needs nothing else: no script, no font, no link. */
export function htmlOf({ language, title, subject, imprint, firm, particulars, pictures, blocks }: Document): string {
  const head = [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">`,
    element('title', {}, escaped(title)),
    element('style', {}, styleSheet(imprint)),
  ];
  const credits = [firm ?? [], particulars.map((pair) => pair.join(language === 'fr' ? '\u00a0: ' : ': '))]
    .flat()
    .join(' · ');
  const header = element(
    'header',
    {},
    pictures.logo ? element('img', { class: 'logo', src: urlOf(pictures.logo), alt: '' }).replace('</img>', '') : '',
    element('p', { class: 'subject' }, escaped(subject)),
    element('h1', {}, escaped(title)),
    credits ? element('p', { class: 'credits' }, escaped(credits)) : '',
    element('p', { class: 'imprint' }, escaped(imprint)),
  );
  const contents = blocks.flatMap((block) =>
    block.kind === 'heading'
      ? [element('a', { href: `#part-${block.label}`, class: `level-${block.level}` }, headingText(block))]
      : [],
  );
  const main = element('main', {}, [header, ...blocks.map(blockHtml)].join('\n'));
  const body = element('body', {}, element('nav', {}, contents), sharingBackground(main, pictures));
  return `<!doctype html>\n${element('html', { lang: language }, element('head', {}, head.join('\n')), '\n', body)}\n`;
}

function headingText({ label, text }: { label: string; text: string }): string {
  return `${element('span', { class: 'number' }, label)} ${escaped(text)}`;
}

export function blockHtml(block: NumberedBlock): string {
  switch (block.kind) {
    case 'heading':
      return element(
        `h${block.level + 1}`,
        { id: `part-${block.label}`, class: block.startsPage ? 'new-page' : undefined },
        headingText(block),
      );
    case 'paragraph':
      return element('p', {}, inline(block.content));
    case 'formula':
      return element('p', { class: 'formula' }, inline(block.content));
    case 'verdict':
      return element('p', { class: `verdict ${block.tone}` }, inline(block.content));
    case 'list':
      return element(
        'ul',
        {},
        block.items.map((item) => element('li', {}, inline(item))),
      );
    case 'table':
      return tableHtml(block);
    case 'figure':
      return figureHtml(block);
    case 'signatures': {
      const lines = block.fields.map((field) => element('p', {}, escaped(field)));
      return element(
        'div',
        { class: 'signatures' },
        block.roles.map((role) => element('div', {}, element('strong', {}, escaped(role)), lines)),
      );
    }
  }
}

function tableHtml({ label, caption, columns, rows, notes }: Table & { label: string }): string {
  const row = (tag: string, cells: readonly Content[]): string =>
    element(
      'tr',
      {},
      cells.map((cell, i) => element(tag, { class: columns[i].isNumeric ? 'numeric' : undefined }, inline(cell))),
    );
  const table = element(
    'table',
    {},
    element('caption', {}, captionHtml(label, caption)),
    element(
      'thead',
      {},
      row(
        'th',
        columns.map(({ header }) => header),
      ),
    ),
    element(
      'tbody',
      {},
      rows.map((cells) => row('td', cells)),
    ),
  );
  return element('div', { class: rows.length <= SHORT_TABLE ? 'table whole' : 'table' }, table, notesHtml(notes));
}

function figureHtml({ label, caption, drawings, slides, notes }: Figure & { label: string }): string {
  return element(
    'figure',
    { class: drawings.length <= 4 ? 'whole' : undefined },
    element('figcaption', {}, captionHtml(label, caption)),
    element(
      'div',
      { class: slides ? 'drawings printed' : 'drawings', role: 'img', 'aria-label': caption },
      drawings.map(({ svg }) => svg),
    ),
    slides ? sliderHtml(label, slides) : '',
    notesHtml(notes),
  );
}

/** Radio buttons, so that it needs no script: the pointer scrubs through it, and a click or the arrow keys set it. */
function sliderHtml(name: string, { first, all }: NonNullable<Figure['slides']>): string {
  const stops = all.map(({ label, drawing }, index) => {
    const button = element('input', { type: 'radio', name, checked: index === first ? 'checked' : undefined });
    return element('label', {}, button.replace('</input>', ''), element('span', {}, escaped(label)), drawing.svg);
  });
  const { width, height } = all[0].drawing;
  return element('div', { class: 'slider', style: `padding-top:${((100 * height) / width).toFixed(1)}%` }, stops);
}

function captionHtml(label: string, caption: string): string {
  return `${element('strong', {}, `${label}.`)} ${escaped(caption)}`;
}

function notesHtml(notes: readonly string[] = []): string[] {
  return notes.map((note) => element('p', { class: 'note' }, escaped(note)));
}

function inline(content: Content): string {
  return typeof content === 'string'
    ? escaped(content)
    : content.map((part) => (typeof part === 'string' ? escaped(part) : spanHtml(part))).join('');
}

function spanHtml({ text, style, swatch }: Span): string {
  const isTag = style === 'strong' || style === 'sub' || style === 'sup';
  const words = isTag ? element(style, {}, escaped(text)) : element('span', { class: style }, escaped(text));
  if (!swatch) return words;
  return element(
    'span',
    { class: 'keyed' },
    element('span', { class: 'swatch', style: `background:${swatch}` }),
    words,
  );
}
