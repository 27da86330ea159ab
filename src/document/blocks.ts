import type { Language } from '../core/text/language.ts';
import type { Pictures } from './pictures.ts';

// What a report says, apart from how it is shown. All text is plain: a renderer escapes it, and never interprets it.

export interface Span {
  readonly text: string;
  readonly style?: 'strong' | 'muted' | 'sub' | 'sup' | 'good' | 'bad';
  /** A colour, shown as a small square before the text. */
  readonly swatch?: string;
}

export type Content = string | readonly (string | Span)[];

/** A self-contained SVG image, and its size on paper in mm. */
export interface Drawing {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

export interface Column {
  readonly header: Content;
  /** Figures are set to the right. */
  readonly isNumeric?: boolean;
}

export interface Heading {
  readonly kind: 'heading';
  readonly level: 1 | 2;
  readonly text: string;
  readonly startsPage?: boolean;
}

export interface Table {
  readonly kind: 'table';
  readonly caption: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Content[])[];
  readonly notes?: readonly string[];
}

export interface Figure {
  readonly kind: 'figure';
  readonly caption: string;
  /** Side by side, as many to a row as fit. */
  readonly drawings: readonly Drawing[];
  /** On a screen, these stand in for the drawings: one at a time, from the given index, under a slider. */
  readonly slides?: {
    readonly first: number;
    readonly all: readonly { readonly label: string; readonly drawing: Drawing }[];
  };
  readonly notes?: readonly string[];
}

export type Block =
  | Heading
  | Table
  | Figure
  | { readonly kind: 'paragraph'; readonly content: Content }
  | { readonly kind: 'formula'; readonly content: Content }
  | { readonly kind: 'verdict'; readonly tone: 'good' | 'bad' | 'neutral'; readonly content: Content }
  | { readonly kind: 'list'; readonly items: readonly Content[] }
  | { readonly kind: 'signatures'; readonly roles: readonly string[]; readonly fields: readonly string[] };

/** A block with its label, such as "2.1" or "Table 3"; empty for blocks that have none. */
export type NumberedBlock = Block & { readonly label: string };

export interface Document {
  readonly language: Language;
  readonly title: string;
  readonly subject: string;
  /** Identifies the calculation, under the title and at the foot of each page. Holds no text of the study's. */
  readonly imprint: string;
  readonly firm?: string;
  /** The client, the reference and the date, where the study gives them. */
  readonly particulars: readonly (readonly [label: string, value: string])[];
  readonly pictures: Pictures;
  readonly blocks: readonly NumberedBlock[];
}

export function spansOf(content: Content): Span[] {
  return (typeof content === 'string' ? [content] : content).map((part) =>
    typeof part === 'string' ? { text: part } : part,
  );
}

export function plainText(content: Content): string {
  return spansOf(content)
    .map(({ text }) => text)
    .join('');
}

/** A longer table may break across pages. */
export const SHORT_TABLE = 14;

/** The width of the text on an A4 page, in mm. */
export const PAGE_WIDTH = 180;

export function numbered(blocks: readonly Block[], language: Language): NumberedBlock[] {
  let chapter = 0;
  let section = 0;
  let table = 0;
  let figure = 0;
  const labelOf = (block: Block): string => {
    if (block.kind === 'table') return `${{ en: 'Table', fr: 'Tableau' }[language]} ${++table}`;
    if (block.kind === 'figure') return `Figure ${++figure}`;
    if (block.kind !== 'heading') return '';
    if (block.level === 2) return `${chapter}.${++section}`;
    section = 0;
    return `${++chapter}`;
  };
  return blocks.map((block) => ({ ...block, label: labelOf(block) }));
}

/** A formula block, with ^{…} as a superscript and _{…} as a subscript. */
export function formula(source: string): Block {
  const content = source
    .split(/([_^]\{[^}]*\})/)
    .map((part, i): string | Span =>
      i % 2 === 0 ? part : { text: part.slice(2, -1), style: part[0] === '^' ? 'sup' : 'sub' },
    );
  return { kind: 'formula', content };
}
