import pdfMake from 'pdfmake/build/pdfmake.js';
import type { ContentSvg, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import type { Document, Drawing } from '../../../document/blocks.ts';
import { urlOf } from '../../../document/drawing/images.ts';
import { INK } from '../../../document/drawing/palette.ts';
import { FAMILY, FONTS } from '../fonts.ts';

/** One millimetre, in points. */
export const MM = 72 / 25.4;

export function drawingNode({ svg, width, height }: Drawing): ContentSvg {
  return { svg, width: width * MM, height: height * MM, font: FAMILY };
}

export async function rendered(
  { title, subject, firm, language, pictures }: Omit<Document, 'blocks'>,
  definition: TDocumentDefinitions,
): Promise<Uint8Array> {
  // This build cannot read files, and warns on the console unless it has an access policy.
  Object.assign(pdfMake, { localAccessPolicy: () => false }).setUrlAccessPolicy(() => false);
  pdfMake.addVirtualFileSystem(
    Object.fromEntries(Object.entries(FONTS).map(([name, url]) => [`${name}.ttf`, url.slice(url.indexOf(',') + 1)])),
  );
  pdfMake.addFonts({
    [FAMILY]: { normal: 'regular.ttf', italics: 'regular.ttf', bold: 'bold.ttf', bolditalics: 'bold.ttf' },
  });
  const { background, logo } = pictures;
  const document = pdfMake.createPdf({
    info: { title, subject, creator: 'Brasier', ...(firm && { author: firm }) },
    language,
    images: { ...(background && { background: urlOf(background) }), ...(logo && { logo: urlOf(logo) }) },
    // Without ligatures, "fl" can be searched for and copied.
    defaultStyle: { font: FAMILY, fontSize: 9.3, color: INK, lineHeight: 1.17, fontFeatures: { liga: false } as never },
    ...definition,
  });
  return new Uint8Array(await document.getBuffer());
}
