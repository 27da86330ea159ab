import type { Formatter } from './formatter.ts';
import type { Pictures } from './pictures.ts';

/** What every part of a document needs. */
export interface DocumentContext {
  readonly formatter: Formatter;
  readonly pictures: Pictures;
  /** A name for an SVG definition that no other drawing of the document has. */
  readonly freshId: () => string;
}
