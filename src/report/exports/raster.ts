import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { bytesOfUrl } from '../../core/text/base64.ts';
import type { Drawing } from '../../document/blocks.ts';
import { withPictures } from '../../document/drawing/images.ts';
import type { Pictures } from '../../document/pictures.ts';
import { FAMILY, FONTS } from './fonts.ts';
import program from '@resvg/resvg-wasm/index_bg.wasm?inline';

/** About 200 dots an inch. */
const PIXELS_PER_MM = 8;

let ready: Promise<Uint8Array[]> | undefined;

/** Renders a drawing as a PNG that records its size on paper. */
export async function rasterOf({ svg, width }: Drawing, pictures: Pictures): Promise<Uint8Array> {
  ready ??= initWasm(bytesOfUrl(program)).then(() => Object.values(FONTS).map(bytesOfUrl));
  const fontBuffers = await ready;
  const renderer = new Resvg(withPictures(svg, pictures), {
    background: '#fff',
    fitTo: { mode: 'width', value: Math.round(width * PIXELS_PER_MM) },
    font: { fontBuffers, defaultFontFamily: FAMILY, sansSerifFamily: FAMILY },
  });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  return withDensity(png, 1000 * PIXELS_PER_MM);
}

/** The length of the PNG signature and header, in bytes. The pHYs chunk goes after them. */
const HEADER_BYTES = 33;

function withDensity(png: Uint8Array, perMetre: number): Uint8Array {
  const bytes = new Uint8Array(png.length + 21);
  const view = new DataView(bytes.buffer);
  bytes.set(png.subarray(0, HEADER_BYTES));
  view.setUint32(HEADER_BYTES, 9);
  bytes.set(new TextEncoder().encode('pHYs'), HEADER_BYTES + 4);
  view.setUint32(HEADER_BYTES + 8, perMetre);
  view.setUint32(HEADER_BYTES + 12, perMetre);
  bytes[HEADER_BYTES + 16] = 1;
  let crc = ~0;
  for (const byte of bytes.subarray(HEADER_BYTES + 4, HEADER_BYTES + 17)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  view.setInt32(HEADER_BYTES + 17, ~crc);
  bytes.set(png.subarray(HEADER_BYTES), HEADER_BYTES + 21);
  return bytes;
}
