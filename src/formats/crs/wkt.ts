import { systemOf, type Datum } from './systems.ts';

function geographic(datum: Datum): string {
  const spheroid = datum === 'WGS_1984' ? '"WGS_1984",6378137.0,298.257223563' : '"GRS_1980",6378137.0,298.257222101';
  const [system, frame] =
    datum === 'RGAF09' ? [datum, 'Reseau_Geodesique_des_Antilles_Francaises_2009'] : [`GCS_${datum}`, `D_${datum}`];
  return `GEOGCS["${system}",DATUM["${frame}",SPHEROID[${spheroid}]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`;
}

/** A system as a .prj file holds it. One that has no name carries its proj string, which GDAL and QGIS read. */
export function wktOf(crs: string): string {
  const { proj, name, datum } = systemOf(crs);
  if (!name || !datum)
    return `PROJCS["unknown",${geographic('WGS_1984')},PROJECTION["custom_proj4"],UNIT["metre",1],EXTENSION["PROJ4","${proj.replace(/[^ -~]|["|]/g, ' ')}"]]`;
  const value = (key: string): number => Number(new RegExp(`\\+${key}=(\\S+)`).exec(proj)?.[1]);
  const [method, parameters] = proj.includes('=utm')
    ? [
        'Transverse_Mercator',
        {
          False_Easting: 5e5,
          False_Northing: proj.includes('+south') ? 1e7 : 0,
          Central_Meridian: 6 * value('zone') - 183,
          Scale_Factor: 0.9996,
          Latitude_Of_Origin: 0,
        },
      ]
    : [
        'Lambert_Conformal_Conic',
        {
          False_Easting: value('x_0'),
          False_Northing: value('y_0'),
          Central_Meridian: value('lon_0'),
          Standard_Parallel_1: value('lat_1'),
          Standard_Parallel_2: value('lat_2'),
          Latitude_Of_Origin: value('lat_0'),
        },
      ];
  const listed = Object.entries(parameters).map(([key, number]) => `PARAMETER["${key}",${number}]`);
  return `PROJCS["${name}",${geographic(datum)},PROJECTION["${method}"],${listed.join()},UNIT["Meter",1.0]]`;
}
