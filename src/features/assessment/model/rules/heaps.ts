import { nearestPointOf, type Place } from '../../../../core/geometry/gap.ts';
import { centroidOf } from '../../../../core/geometry/shape.ts';
import { quoted } from '../../../../core/text/language.ts';
import { measure } from '../../../../core/text/numbers.ts';
import type { VerdictMeasure } from '../../result.ts';
import {
  aboutItem,
  distanceFinding,
  LENGTH_ROUNDING,
  measureAgainst,
  met,
  notAssessed,
  sentences,
  withCaveat,
  withStatus,
  worstOf,
  type RuleFinding,
} from '../findings.ts';
import type { SiteItem } from '../items.ts';
import type { CheckOf, RuleCheck, RuleContext } from './context.ts';
import { absenceFinding, checkEachSubject } from './coverage.ts';

/** People may live in these too. */
const MAY_BE_DWELLINGS = ['high-rise', 'housing-land'];

export const heapHeight: RuleCheck<'heap-height'> = (check, context) =>
  checkEachSubject(context, (item) =>
    worstOf(
      item.stocks.map(({ place, height }) => {
        if (height !== undefined) return heapFinding(check, context, item, place, height);
        const unknown = notAssessed(
          'The height of its stock is not given: state "installation.storageHeight".',
          'La hauteur de son stockage manque : indiquez « installation.storageHeight ».',
        );
        // A stock is no taller than its roof.
        const byRidge =
          item.ridgeHeight === undefined ? unknown : heapFinding(check, context, item, place, item.ridgeHeight);
        return byRidge.status === 'met' ? byRidge : unknown;
      }),
    ),
  );

/** A heap passes if it is under the limit near dwellings, or under the general limit and far from any dwelling. */
function heapFinding(
  check: CheckOf<'heap-height'>,
  context: RuleContext,
  item: SiteItem,
  place: Place,
  height: number,
): RuleFinding {
  const nearLimit = heightFinding(item, place, height, check.nearDwelling);
  if (nearLimit.status === 'met') return nearLimit;
  const generalLimit = heightFinding(item, place, height, check.maxHeight);
  const dwellings = farFromDwellings(check, context, item, place);
  if (dwellings.status === 'not-met') return withStatus(nearLimit, 'not-met', dwellings.reason);
  if (generalLimit.status === 'not-met') return generalLimit;
  const status = dwellings.status === 'not-assessed' ? 'not-assessed' : 'met';
  return { ...withStatus(generalLimit, status, dwellings.reason), caveats: dwellings.caveats };
}

function heightFinding({ id }: SiteItem, place: Place, height: number, limit: number): RuleFinding {
  const position = nearestPointOf(place, 'kind' in place ? centroidOf(place) : place);
  const verdictMeasure: VerdictMeasure = {
    value: height,
    limit,
    unit: 'm',
    margin: limit - height,
    subject: id,
    scenario: null,
    position,
  };
  const heightText = measureAgainst(height, limit, 'm');
  const limitText = measure(limit, 'm');
  const reason = {
    en: `It is ${heightText.en} high, for at most ${limitText.en}.`,
    fr: `Hauteur de ${heightText.fr}, pour ${limitText.fr} au plus.`,
  };
  return { status: height <= limit + LENGTH_ROUNDING ? 'met' : 'not-met', reason, measure: verdictMeasure };
}

function farFromDwellings(
  { within }: CheckOf<'heap-height'>,
  context: RuleContext,
  item: SiteItem,
  place: Place,
): RuleFinding {
  const { items, study } = context;
  const findings = items.surroundings.flatMap(({ id, place: other, stated: { kind } }) => {
    if (kind !== 'dwelling' && !MAY_BE_DWELLINGS.includes(kind)) return [];
    const finding = distanceFinding(item.id, items.gap(place, other), within, quoted(id), [place, other]);
    if (kind === 'dwelling' || finding.status === 'met') return [finding];
    return withStatus(finding, 'not-assessed', {
      en: 'People may live there: describe the dwellings.',
      fr: 'Il peut s’y trouver des logements : décrivez les habitations.',
    });
  });
  if (items.gapToBoundary(place).distance >= within)
    return worstOf([...findings, met('The boundary is over 100 m away.', 'La limite du site est à plus de 100 m.')]);
  const isHousingAround = study.gravity?.land === 'housing-land';
  const isDescribed = items.surroundings.some(({ stated }) => stated.kind === 'dwelling');
  if (isDescribed && !isHousingAround)
    return withCaveat(
      worstOf(findings),
      'listed-only',
      aboutItem(item.id, {
        en: 'Land off site lies within 100 m. The pass holds if no dwelling there is left out of the study.',
        fr: 'Des terrains hors site sont à moins de 100 m. La conformité vaut si l’étude n’y omet aucune habitation.',
      }),
    );
  const undescribed = isHousingAround
    ? notAssessed(
        'By "gravity.land", the land around is for housing.',
        'D’après « gravity.land », le terrain alentour est une zone d’habitation.',
      )
    : absenceFinding(context, ['dwelling']);
  const lead = {
    en: 'Over 3 m, it must be 100 m from any dwelling.',
    fr: 'Au-delà de 3 m, il doit être à 100 m de toute habitation.',
  };
  return worstOf([...findings, { ...undescribed, reason: sentences(lead, undescribed.reason) }]);
}
