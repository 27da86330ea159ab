import {
  BorderStyle,
  LevelFormat,
  LevelSuffix,
  type IBorderOptions,
  type INumberingOptions,
  type IStylesOptions,
} from 'docx';
import type { Language } from '../../../core/text/language.ts';
import { INK, MUTED, STEEL } from '../../../document/drawing/palette.ts';

/** Converts mm to twentieths of a point. */
export const twips = (length: number): number => Math.round((length * 1440) / 25.4);
/** Converts mm to pixels at 96 dpi. */
export const pixels = (length: number): number => (length * 96) / 25.4;
export const hex = (colour: string): string => colour.slice(1);
export const line = (colour: string, points: number, space = 0): IBorderOptions => ({
  style: BorderStyle.SINGLE,
  color: hex(colour),
  size: 8 * points,
  space,
});
export const NO_LINE: IBorderOptions = { style: BorderStyle.NONE };

const spacing = (before: number, after: number): { before: number; after: number } => ({
  before: twips(before),
  after: twips(after),
});

export const NUMBERING: INumberingOptions = {
  config: [
    {
      reference: 'headings',
      levels: ['%1', '%1.%2'].map((text, level) => ({
        level,
        text,
        format: LevelFormat.DECIMAL,
        suffix: LevelSuffix.SPACE,
      })),
    },
    {
      reference: 'bullets',
      levels: [
        {
          level: 0,
          text: '•',
          format: LevelFormat.BULLET,
          style: { paragraph: { indent: { left: twips(5), hanging: twips(4) } } },
        },
      ],
    },
  ],
};

/** Word's own styles, so that a dossier's template takes over when the report is pasted into it. Sizes are in half points. */
export function stylesIn(language: Language): IStylesOptions {
  const heading = (size: number, outlineLevel: number, before: number): object => ({
    run: { size, bold: true, color: hex(STEEL) },
    paragraph: { spacing: spacing(before, 2.5), keepNext: true, outlineLevel },
  });
  return {
    default: {
      document: {
        run: { font: 'Arial', size: 19, color: hex(INK), language: { value: { en: 'en-GB', fr: 'fr-FR' }[language] } },
      },
      title: {
        run: { size: 48, bold: true },
        paragraph: { spacing: spacing(4, 8), border: { bottom: line(STEEL, 1.5, 12) } },
      },
      heading1: heading(28, 0, 7),
      heading2: heading(22, 1, 5),
      listParagraph: { paragraph: { spacing: spacing(0, 1.2) } },
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true, paragraph: { spacing: spacing(0, 2.2), widowControl: true } },
      { id: 'Subtitle', name: 'Subtitle', run: { size: 20, bold: true, allCaps: true, color: hex(STEEL) } },
      { id: 'Caption', name: 'caption', run: { size: 17 }, paragraph: { spacing: spacing(3.5, 1.4), keepNext: true } },
      { id: 'TableText', name: 'Table Text', run: { size: 17 }, paragraph: { spacing: spacing(0, 0) } },
      { id: 'Note', name: 'Note', run: { size: 15, color: hex(MUTED) }, paragraph: { spacing: spacing(1, 0) } },
      { id: 'Formula', name: 'Formula', run: { font: 'Cambria', size: 21 }, paragraph: { indent: { left: twips(8) } } },
      { id: 'Footer', name: 'footer', run: { size: 15, color: hex(MUTED) } },
      { id: 'TOCHeading', name: 'TOC Heading', run: { size: 28, bold: true, color: hex(STEEL) } },
      { id: 'TOC1', name: 'toc 1', run: { bold: true }, paragraph: { spacing: spacing(2, 0.5) } },
      { id: 'TOC2', name: 'toc 2', paragraph: { spacing: spacing(0, 0.5), indent: { left: twips(5) } } },
    ].map((style) => ({ ...style, ...(style.id !== 'Normal' && { basedOn: 'Normal' }) })),
  };
}
