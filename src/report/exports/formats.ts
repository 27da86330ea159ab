export const EXPORT_FORMATS = [
  'pdf',
  'docx',
  'xlsx',
  'plans',
  'png',
  'svg',
  'dxf',
  'shp',
  'geojson',
  'kml',
  'geotiff',
] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
