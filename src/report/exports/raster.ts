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

/** A drawing as PNG, which says how large it is on paper. */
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

/** The signature and the header, after which the pHYs chunk goes. */
const HEAD = 33;

function withDensity(png: Uint8Array, perMetre: number): Uint8Array {
  const bytes = new Uint8Array(png.length + 21);
  const view = new DataView(bytes.buffer);
  bytes.set(png.subarray(0, HEAD));
  view.setUint32(HEAD, 9);
  bytes.set(new TextEncoder().encode('pHYs'), HEAD + 4);
  view.setUint32(HEAD + 8, perMetre);
  view.setUint32(HEAD + 12, perMetre);
  bytes[HEAD + 16] = 1;
  let crc = ~0;
  for (const byte of bytes.subarray(HEAD + 4, HEAD + 17)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  view.setInt32(HEAD + 17, ~crc);
  bytes.set(png.subarray(HEAD), HEAD + 21);
  return bytes;
}
