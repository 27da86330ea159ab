import { boxHolds, type Box } from '../../core/geometry/box.ts';
import { verticesOf } from '../../core/geometry/shape.ts';
import type { BilingualWarning } from '../../core/warnings.ts';
import type { ResolvedSite } from '../model/resolved.ts';
import type { SiteStudy } from '../schema/site.ts';
import { isOnFrance } from '../validate/places.ts';
import type { SiteWarningCode } from './codes.ts';

/** Mainland France and Corsica, with room to spare. */
const LAMBERT_93: Box = { minX: 0, maxX: 1_400_000, minY: 5_900_000, maxY: 7_300_000 };

/** Coordinates that may be in another system than the one stated, though that cannot be told for sure. */
export function coordinateWarnings(study: SiteStudy, site: ResolvedSite): BilingualWarning<SiteWarningCode>[] {
  return [...degreeWarnings(study), ...projectionWarnings(study, site)];
}

function degreeWarnings({ fires }: SiteStudy): BilingualWarning<SiteWarningCode>[] {
  const isFinerThanMillimetres = (value: number): boolean => Math.abs(value * 1000 - Math.round(value * 1000)) > 1e-6;
  return fires.flatMap(({ footprint }, index): BilingualWarning<SiteWarningCode>[] => {
    const at = footprint?.rectangle ?? footprint?.circle;
    if (!at || !isFinerThanMillimetres(at.x) || !isFinerThanMillimetres(at.y) || !isOnFrance([at.x, at.y])) return [];
    const message = {
      en: `x = ${at.x} and y = ${at.y} look like degrees of longitude and latitude, but are read as metres.`,
      fr: `x = ${at.x} et y = ${at.y} ressemblent à des degrés de longitude et de latitude, mais sont lus en mètres.`,
    };
    return [{ code: 'maybe-degrees', path: `fires[${index}].footprint`, message }];
  });
}

function projectionWarnings({ site }: SiteStudy, { fires }: ResolvedSite): BilingualWarning<SiteWarningCode>[] {
  if (fires.length === 0) return [];
  const [place] = verticesOf(fires[0].shape);
  const isOutside =
    site?.crs === 'EPSG:2154' ? !boxHolds(LAMBERT_93, place) : place.every((coordinate) => Math.abs(coordinate) < 1000);
  if (!site?.crs?.startsWith('EPSG') || !isOutside) return [];
  const message = {
    en: `The coordinates are not those of a site in ${site.crs}. Check that x and y are not swapped, or leave out "crs" for a local plan.`,
    fr: `Les coordonnées ne sont pas celles d’un site en ${site.crs}. Vérifiez que x et y ne sont pas inversés, ou omettez « crs » pour un plan local.`,
  };
  return [{ code: 'outside-projection', path: 'site.crs', message }];
}
