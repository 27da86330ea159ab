import type { Point } from '../../core/geometry/point.ts';
import type { MultiPolygon } from '../../core/geometry/ring.ts';
import { reprojection, WGS_84 } from '../crs/systems.ts';

/** A zone that is not empty. Its rings are closed; outer ones run counter-clockwise, and holes clockwise. */
export interface ExportedZone {
  readonly scenario: string;
  /** In kW/m². */
  readonly threshold: number;
  /** SEI, SEL or SELS; else empty. */
  readonly code: string;
  /** As #rrggbb. */
  readonly colour: string;
  readonly area: number;
  readonly areaOutsideSite: number | null;
  readonly polygons: MultiPolygon['coordinates'];
}

/** The same in every format, under names that a Shapefile can hold. */
export function attributesOf({
  scenario,
  threshold,
  code,
  area,
  areaOutsideSite,
}: ExportedZone): Record<string, string | number | null> {
  const rounded = (value: number): number => Number(value.toFixed(2));
  return {
    scenario,
    flux_kw_m2: threshold,
    effect: code,
    area_m2: rounded(area),
    offsite_m2: areaOutsideSite && rounded(areaOutsideSite),
  };
}

/** In degrees, to a tenth of a mm. */
export function inWgs84(zones: readonly ExportedZone[], crs: string): ExportedZone[] {
  const project = reprojection(crs, WGS_84);
  const place = (point: Point): Point => {
    const [longitude, latitude] = project(point);
    return [Number(longitude.toFixed(9)), Number(latitude.toFixed(9))];
  };
  return zones.map((zone) => ({
    ...zone,
    polygons: zone.polygons.map((polygon) => polygon.map((ring) => ring.map(place))),
  }));
}
