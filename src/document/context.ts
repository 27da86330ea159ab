import type { Formatter } from './formatter.ts';
import type { Pictures } from './pictures.ts';

/** What any part of a document draws on. */
export interface DocumentContext {
  readonly formatter: Formatter;
  readonly pictures: Pictures;
  /** A name for an SVG definition that no other drawing of the document has. */
  readonly freshId: () => string;
}
