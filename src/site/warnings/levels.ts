import { gapBetween } from '../../core/geometry/box.ts';
import { boxOf } from '../../core/geometry/shape.ts';
import { quoted, type Text } from '../../core/text/language.ts';
import { measure } from '../../core/text/numbers.ts';
import type { BilingualWarning } from '../../core/warnings.ts';
import type { Placed } from '../model/placed.ts';
import type { ResolvedSite } from '../model/resolved.ts';
import type { SiteWarningCode } from './codes.ts';

/** A step or a gap of more than this, in m, more likely comes from altitudes mixed with heights. */
const TALLEST_LIKELY = 10;

const ALTITUDES: Text = {
  en: 'If levels are altitudes, state that of the ground as "site.level".',
  fr: 'Si les cotes sont des altitudes (NGF), indiquez celle du terrain dans « site.level ».',
};

/** Levels that are valid, but would put a fire or its neighbours where their author did not mean. */
export function levelWarnings(site: ResolvedSite): BilingualWarning<SiteWarningCode>[] {
  const { areas, level: siteLevel } = site.ground;
  const cliffs = areas.flatMap(({ level }, index): BilingualWarning<SiteWarningCode>[] => {
    if (Math.abs(level - siteLevel) <= TALLEST_LIKELY) return [];
    const areaLevel = measure(level, 'm');
    const around = measure(siteLevel, 'm');
    const message = {
      en: `A ground area is at level ${areaLevel.en} while the land around is at ${around.en}: its edge is a cliff, which shields. ${ALTITUDES.en}`,
      fr: `Une zone de terrain est à la cote ${areaLevel.fr} et le terrain alentour à ${around.fr} : son bord est une falaise, qui fait écran. ${ALTITUDES.fr}`,
    };
    return [{ code: 'cliff', path: `site.ground[${index}].level`, message }];
  });
  return [...cliffs, ...[...site.fires, ...site.screens].flatMap((placed) => footingWarnings(placed, site))];
}

function footingWarnings(
  { id, path, shape, base, isBaseStated, groundLevels }: Placed,
  { screens }: ResolvedSite,
): BilingualWarning<SiteWarningCode>[] {
  const name = quoted(id);
  const highestLevel = groundLevels[groundLevels.length - 1];
  const foot = measure(base, 'm');
  const lowest = measure(groundLevels[0], 'm');
  const highest = measure(highestLevel, 'm');
  if (!isBaseStated && groundLevels.length > 1) {
    const message = {
      en: `${name.en} stands on ground from ${lowest.en} to ${highest.en}; its height is counted from the lowest. State "base" to choose.`,
      fr: `${name.fr} repose sur un sol de cote ${lowest.fr} à ${highest.fr} ; sa hauteur est comptée depuis le point bas. Indiquez « base » pour choisir.`,
    };
    return [{ code: 'uneven-ground', path, message }];
  }
  if (base < groundLevels[0]) {
    const message = {
      en: `The base of ${name.en}, at ${foot.en}, is under the ground, at ${lowest.en}. A base is a level; describe a hollow under "site.ground".`,
      fr: `La base de ${name.fr}, à ${foot.fr}, est sous le sol, à ${lowest.fr}. Une base est une cote ; décrivez un creux dans « site.ground ».`,
    };
    return [{ code: 'below-ground', path: `${path}.base`, message }];
  }
  const carries = (screen: Placed): boolean =>
    screen.base < base && base - screen.top <= TALLEST_LIKELY && gapBetween(boxOf(screen.shape), boxOf(shape)) === 0;
  if (base - highestLevel <= TALLEST_LIKELY || screens.some(carries)) return [];
  const gap = measure(base - highestLevel, 'm');
  const message = {
    en: `${name.en} starts ${gap.en} above the ground, with nothing under it. ${ALTITUDES.en}`,
    fr: `${name.fr} commence à ${gap.fr} au-dessus du sol, sans rien en dessous. ${ALTITUDES.fr}`,
  };
  return [{ code: 'floating', path: `${path}.base`, message }];
}
