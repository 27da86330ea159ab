import { differenceOf, unionOf } from '../core/geometry/clipping.ts';
import { areaOf, type Polygon } from '../core/geometry/ring.ts';
import type { Text } from '../core/text/language.ts';
import { isMoreThanSliver } from '../fields/ground.ts';
import type { ZoneResult } from '../site/result.ts';
import type { ReportCase, ReportContext } from './context.ts';

export const ENVELOPE: Text = { en: 'envelope', fr: 'enveloppe' };

/** For each threshold, all the ground that it reaches in some scenario. */
export function envelopeZones({ thresholds, cases, site: { boundary } }: ReportContext): ZoneResult[] {
  return thresholds.map((threshold) => {
    const zones = cases.flatMap(({ result }) => result.zones.filter((zone) => zone.threshold === threshold));
    const polygons = unionOf(zones.flatMap(({ geometry }) => geometry.coordinates.flat().map((ring) => ring.slice(1))));
    const closed = (polygon: Polygon): Polygon => polygon.map((ring) => [...ring, ring[0]]);
    return {
      threshold,
      area: areaOf(polygons),
      geometry: { type: 'MultiPolygon', coordinates: polygons.map(closed) },
      reach: null,
      areaOutsideSite: boundary ? areaOf(differenceOf(polygons.flat(), [boundary]).filter(isMoreThanSliver)) : null,
      leavesSite: boundary ? zones.some(({ leavesSite }) => leavesSite) : null,
    };
  });
}

/** The envelope as one more scenario, for drawing. */
export function envelopeCase(context: ReportContext): ReportCase {
  const { cases, site, formatter } = context;
  const [{ setting, result }] = cases;
  return {
    setting: { ...setting, fires: site.fires, screens: site.screens },
    result: {
      ...result,
      id: formatter.say(ENVELOPE),
      zones: envelopeZones(context),
      boundary: null,
      sections: [],
      profiles: [],
    },
  };
}
