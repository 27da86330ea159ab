import { attributesOf, onEarth, type ExportedZone } from './zone.ts';

export function geoJsonOf(zones: readonly ExportedZone[], crs: string): string {
  const features = onEarth(zones, crs).map((zone) => ({
    type: 'Feature',
    properties: { ...attributesOf(zone), fill: zone.colour },
    geometry: { type: 'MultiPolygon', coordinates: zone.polygons },
  }));
  return `${JSON.stringify({ type: 'FeatureCollection', features })}\n`;
}
