import { damaged, unreadable } from '../../core/files/unreadable.ts';
import { bytesOfUrl } from '../../core/text/base64.ts';
import type { Picture, Placing } from '../../document/pictures.ts';
import { kindOf, wrongKind } from '../sniff.ts';
import { checkSize, DRAWN_SIDE, MAX_PIXELS, pngOf, readJpeg, readPng } from './images.ts';

/** An image, and the measures of its file: pixels before it was scaled down, or the mm of a page. */
export interface PictureSource {
  readonly picture: Picture;
  readonly width: number;
  readonly height: number;
  /** From those measures to coordinates, if the file is georeferenced. */
  readonly placing?: Placing;
  readonly crs?: string;
}

const USER_DEFINED = 32767;

async function readTiff(bytes: Uint8Array): Promise<PictureSource> {
  const { fromArrayBuffer } = await import('geotiff');
  try {
    const image = await (await fromArrayBuffer(new Uint8Array(bytes).buffer)).getImage();
    const width = image.getWidth();
    const height = image.getHeight();
    checkSize(width, height, 2 * MAX_PIXELS);
    const directory = image.getFileDirectory();
    const [offsets, counts] = await Promise.all(
      (image.isTiled
        ? (['TileOffsets', 'TileByteCounts'] as const)
        : (['StripOffsets', 'StripByteCounts'] as const)
      ).map(async (tag) => Array.from((await directory.loadValue(tag)) ?? [], Number)),
    );
    if (offsets.some((offset, i) => offset + counts[i] > bytes.length)) damaged('TIFF');
    if (image.getBitsPerSample() > 8 && image.getSamplesPerPixel() > 1)
      unreadable(
        'it has over 8 bits a colour; save it with 8',
        'il a plus de 8 bits par couleur ; enregistrez-le en 8 bits',
      );
    const shrinking = Math.min(1, DRAWN_SIDE / Math.max(width, height));
    const columns = Math.max(1, Math.round(shrinking * width));
    const rows = Math.max(1, Math.round(shrinking * height));
    const pixels = (await image.readRGB({ interleave: true, width: columns, height: rows })) as unknown as Uint8Array;
    const keys = image.getGeoKeys() ?? {};
    const code = Number(keys.ProjectedCSTypeGeoKey ?? (keys.GTModelTypeGeoKey === 2 ? keys.GeographicTypeGeoKey : NaN));
    const [matrix, tie, scale] = await Promise.all(
      (['ModelTransformation', 'ModelTiepoint', 'ModelPixelScale'] as const).map(async (tag) => {
        const value: unknown = await directory.loadValue(tag);
        return value as number[] | undefined;
      }),
    );
    const corner: Placing | undefined = matrix
      ? [matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]]
      : tie && scale && [scale[0], 0, 0, -scale[1], tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]];
    return {
      picture: await pngOf(pixels, pixels.length / (columns * rows), columns, rows),
      width,
      height,
      placing: corner && keys.GTRasterTypeGeoKey === 2 ? fromCentre(corner) : corner,
      crs: code > 0 && code < USER_DEFINED ? `EPSG:${code}` : undefined,
    };
  } catch (error) {
    return damaged('TIFF', error);
  }
}

/** From a placing whose origin is the middle of the first pixel. */
export function fromCentre([a, b, c, d, e, f]: Placing): Placing {
  return [a, b, c, d, e - (a + c) / 2, f - (b + d) / 2];
}

async function readPdf(bytes: Uint8Array, number: number): Promise<PictureSource> {
  const [{ PDFiumLibrary }, { default: program }] = await Promise.all([
    import('@hyzyla/pdfium'),
    import('@hyzyla/pdfium/pdfium.wasm?inline'),
  ]);
  const library = await PDFiumLibrary.init({ wasmBinary: bytesOfUrl(program).buffer });
  try {
    const document = await library.loadDocument(bytes);
    const count = document.getPageCount();
    if (number > count)
      unreadable(
        `it has no page ${number}; expected 1 to ${count}`,
        `il n’a pas de page ${number} ; attendu : 1 à ${count}`,
      );
    const page = document.getPage(number - 1);
    const { originalWidth, originalHeight } = page.getOriginalSize();
    const pixelsAlong = (side: number): number =>
      Math.max(1, Math.round((side * DRAWN_SIDE) / Math.max(originalWidth, originalHeight)));
    const columns = pixelsAlong(originalWidth);
    const rows = pixelsAlong(originalHeight);
    const { data } = await page.render({ width: columns, height: rows, render: 'bitmap' });
    return {
      picture: await pngOf(data, 4, columns, rows),
      width: (originalWidth * 25.4) / 72,
      height: (originalHeight * 25.4) / 72,
    };
  } catch (error) {
    return damaged('PDF', error);
  } finally {
    library.destroy();
  }
}

export async function readImage(bytes: Uint8Array): Promise<Picture> {
  const kind = kindOf(bytes);
  return kind === 'PNG'
    ? readPng(bytes)
    : kind === 'JPEG'
      ? readJpeg(bytes)
      : wrongKind(kind, 'PNG or JPEG', 'PNG ou JPEG');
}

export async function readSource(bytes: Uint8Array, page: number): Promise<PictureSource> {
  const kind = kindOf(bytes);
  if (kind === 'TIFF') return readTiff(bytes);
  if (kind === 'PDF') return readPdf(bytes, page);
  if (kind !== 'PNG' && kind !== 'JPEG') wrongKind(kind, 'PNG, JPEG, GeoTIFF or PDF', 'PNG, JPEG, GeoTIFF ou PDF');
  const picture = await readImage(bytes);
  return { picture, width: picture.width, height: picture.height };
}
