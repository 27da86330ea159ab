import { attributesOf, inWgs84, type ExportedZone } from './zone.ts';

export function geoJsonOf(zones: readonly ExportedZone[], crs: string): string {
  const features = inWgs84(zones, crs).map((zone) => ({
    type: 'Feature',
    properties: { ...attributesOf(zone), fill: zone.colour },
    geometry: { type: 'MultiPolygon', coordinates: zone.polygons },
  }));
  return `${JSON.stringify({ type: 'FeatureCollection', features })}\n`;
}
