import { writeArrayBuffer } from 'geotiff';
import type { Point } from '../../core/geometry/point.ts';

export interface RasterGrid {
  /** The top left corner of the first pixel, and the side of each, in m. */
  readonly corner: Point;
  readonly pixel: number;
  readonly width: number;
  readonly height: number;
}

const PROJECTED = 1;
const PIXEL_IS_AREA = 1;

/** Row by row, from the north. Without an EPSG code it has coordinates, but no place on Earth. */
export function geoTiffOf(
  values: Float32Array,
  { corner, pixel, width, height }: RasterGrid,
  code: number | undefined,
): Uint8Array {
  const tags = {
    width,
    height,
    ModelPixelScale: [pixel, pixel, 0],
    ModelTiepoint: [0, 0, 0, ...corner, 0],
    GTRasterTypeGeoKey: PIXEL_IS_AREA,
    // Even undefined, this key keeps the writer from assuming degrees.
    ProjectedCSTypeGeoKey: code,
    ...(code !== undefined && { GTModelTypeGeoKey: PROJECTED }),
  };
  return new Uint8Array(writeArrayBuffer(values, tags));
}
