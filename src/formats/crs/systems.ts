import proj4 from 'proj4';
import { unreadable } from '../../core/files/unreadable.ts';
import { distanceBetween, type Point } from '../../core/geometry/point.ts';
import { quoted } from '../../core/text/language.ts';

export const WGS_84 = 'EPSG:4326';
const LAMBERT_93 = 'EPSG:2154';

/** ESRI's name of a geographic system. All are within a metre or so of WGS 84, and taken as it. */
export type Datum =
  'WGS_1984' | 'RGF_1993' | 'ETRS_1989' | 'RGAF09' | 'RGFG_1995' | 'RGR_1992' | 'RGM_2004' | 'RGSPM_2006';

export interface System {
  readonly proj: string;
  /** ESRI's name, for the systems that we can describe in full. */
  readonly name?: string;
  readonly datum?: Datum;
}

const conic = (name: string, parameters: string): System => ({
  name,
  datum: 'RGF_1993',
  proj: `+proj=lcc ${parameters} +lon_0=3 +ellps=GRS80 +units=m`,
});
const utm = (datum: Datum, zone: number, isSouth = false): System => ({
  name: `${datum}_UTM_Zone_${zone}${isSouth ? 'S' : 'N'}`,
  datum,
  proj: `+proj=utm +zone=${zone}${isSouth ? ' +south' : ''} +ellps=${datum === 'WGS_1984' ? 'WGS84' : 'GRS80'} +units=m`,
});
const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const ccZone = (n: number): System =>
  conic(
    `RGF_1993_CC${n}`,
    `+lat_0=${n} +lat_1=${n - 0.75} +lat_2=${n + 0.75} +x_0=1700000 +y_0=${(n - 41) * 1e6 + 2e5}`,
  );
const lambert93 = conic('RGF_1993_Lambert_93', '+lat_0=46.5 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000');
const degrees = { proj: '+proj=longlat +datum=WGS84' };

const SYSTEMS = new Map<number, System>([
  [2154, lambert93],
  ...range(42, 50).map((n) => [3900 + n, ccZone(n)] as const),
  ...range(1, 60).flatMap((n) => [
    [32600 + n, utm('WGS_1984', n)] as const,
    [32700 + n, utm('WGS_1984', n, true)] as const,
  ]),
  ...range(28, 38).map((n) => [25800 + n, utm('ETRS_1989', n)] as const),
  [5490, utm('RGAF09', 20)],
  [2972, utm('RGFG_1995', 22)],
  [2975, utm('RGR_1992', 40, true)],
  [4471, utm('RGM_2004', 38, true)],
  [4467, utm('RGSPM_2006', 21)],
  [9794, lambert93],
  ...range(42, 50).map((n) => [9800 + n, ccZone(n)] as const),
  ...[4326, 4979, 4171, 4258].map((code) => [code, degrees] as const),
  [3857, { proj: '+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +units=m +nadgrids=@null' }],
]);

export function codeOf(crs: string): number | undefined {
  const code = /^EPSG:(\d+)$/.exec(crs)?.[1];
  return code === undefined ? undefined : Number(code);
}

/** In m, the radius of WGS 84 and of GRS 80. */
const EQUATOR = 6_378_137;

interface ParsedProjection {
  readonly a: number;
  readonly datum: { readonly datum_params?: unknown };
  readonly names?: readonly string[];
  readonly to_meter?: number;
}

function parsedOf(proj: string): ParsedProjection | undefined {
  try {
    return new proj4.Proj(proj) as unknown as ParsedProjection;
  } catch {
    return undefined;
  }
}

/** From an EPSG code, a proj string or WKT. Throws an UnreadableFile if it is unknown. */
export function systemOf(crs: string): System {
  const code = codeOf(crs);
  const system = code === undefined ? { proj: crs } : SYSTEMS.get(code);
  const { en, fr } = quoted(crs);
  const parsed = system && parsedOf(system.proj);
  // Taken for WGS 84, the old NTF would be 50 m off, and ED50 twice that.
  if (parsed && Math.abs(parsed.a - EQUATOR) > 1 && !parsed.datum.datum_params)
    unreadable(
      `the projection ${en} is on an old datum, and gives no shift to WGS 84; reproject the file in a GIS, or state a "crs" with +towgs84`,
      `la projection ${fr} repose sur un ancien système géodésique, sans transformation vers WGS 84 ; reprojetez le fichier dans un SIG, ou indiquez un « crs » avec +towgs84`,
    );
  if (system && parsed) return system;
  return unreadable(
    `the projection ${en} is not known; expected WGS 84, Lambert-93, a CC or UTM zone, or a proj string`,
    `la projection ${fr} est inconnue ; attendu : WGS 84, Lambert-93, une zone CC ou UTM, ou une chaîne proj`,
  );
}

/** Whether its coordinates are not true metres. */
export function needsProjecting(crs: string): boolean {
  const { names, to_meter: unit = 1 } = parsedOf(systemOf(crs).proj) ?? {};
  return unit !== 1 || (names ?? []).some((name) => name === 'longlat' || name === 'merc');
}

export function reprojection(from: string, to: string): (point: Point) => Point {
  if (from === to) return (point) => point;
  const converter = proj4(systemOf(from).proj, systemOf(to).proj);
  return ([x, y]) => {
    let moved = [NaN, NaN];
    try {
      moved = converter.forward([x, y]);
    } catch {
      // Reported below.
    }
    if (Number.isFinite(moved[0] + moved[1])) return [moved[0], moved[1]];
    const { en, fr } = quoted(from);
    const at = `(${x}, ${y})`;
    return unreadable(`the point ${at} is off the map of ${en}`, `le point ${at} est hors de la carte de ${fr}`);
  };
}

/** The EPSG code of a system given otherwise, if one that we know puts the points around a place at the same spots. */
export function epsgCodeOf(crs: string, place: Point): string | undefined {
  if (codeOf(crs) !== undefined) return crs;
  const probes = [0, 5000].map((step): Point => [place[0] + step, place[1] + step]);
  const onEarth = probes.map(reprojection(crs, WGS_84));
  const fits = ([, { proj }]: [number, System]): boolean =>
    onEarth.every(
      ([x, y], i) => distanceBetween(proj4<[number, number]>(proj, [x, y]) ?? [NaN, NaN], probes[i]) < 0.002,
    );
  const code = [...SYSTEMS].find(fits)?.[0];
  return code === undefined ? undefined : `EPSG:${code}`;
}

/** For a place in degrees: Lambert-93 in mainland France and Corsica, else its UTM zone. */
export function systemFor([longitude, latitude]: Point): string {
  if (longitude > -5.5 && longitude < 9.8 && latitude > 41.2 && latitude < 51.2) return LAMBERT_93;
  return `EPSG:${(latitude < 0 ? 32700 : 32600) + Math.min(60, Math.floor((longitude + 180) / 6) + 1)}`;
}
