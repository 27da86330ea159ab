import { nearestPointOf, type Place } from '../../../../core/geometry/gap.ts';
import { centroidOf } from '../../../../core/geometry/shape.ts';
import { quoted } from '../../../../core/text/language.ts';
import { measure } from '../../../../core/text/numbers.ts';
import type { VerdictMeasure } from '../../result.ts';
import {
  about,
  amended,
  beside,
  distanceFinding,
  LENGTH_ROUNDING,
  met,
  notAssessed,
  sentences,
  withCaveat,
  worstOf,
  type RuleFinding,
} from '../findings.ts';
import type { SiteItem } from '../items.ts';
import type { CheckOf, RuleCheck, RuleContext } from './context.ts';
import { eachSubject, noneOf } from './coverage.ts';

/** People may live in these too. */
const MAY_BE_DWELLINGS = ['high-rise', 'housing-land'];

export const heapHeight: RuleCheck<'heap-height'> = (check, context) =>
  eachSubject(context, (item) =>
    worstOf(
      item.stocks.map(({ place, height }) => {
        if (height !== undefined) return heapFinding(check, context, item, place, height);
        const unknown = notAssessed(
          'The height of its stock is not given: state "installation.storageHeight".',
          'La hauteur de son stockage manque : indiquez « installation.storageHeight ».',
        );
        // A stock is no taller than its roof.
        const atMost =
          item.ridgeHeight === undefined ? unknown : heapFinding(check, context, item, place, item.ridgeHeight);
        return atMost.status === 'met' ? atMost : unknown;
      }),
    ),
  );

function heapFinding(
  check: CheckOf<'heap-height'>,
  context: RuleContext,
  item: SiteItem,
  place: Place,
  height: number,
): RuleFinding {
  const low = heightFinding(item, place, height, check.nearDwelling);
  if (low.status === 'met') return low;
  const high = heightFinding(item, place, height, check.most);
  const dwellings = farFromDwellings(check, context, item, place);
  if (dwellings.status === 'not-met') return amended(low, 'not-met', dwellings.reason);
  if (high.status === 'not-met') return high;
  const status = dwellings.status === 'not-assessed' ? 'not-assessed' : 'met';
  return { ...amended(high, status, dwellings.reason), caveats: dwellings.caveats };
}

function heightFinding({ id }: SiteItem, place: Place, height: number, limit: number): RuleFinding {
  const position = nearestPointOf(place, 'kind' in place ? centroidOf(place) : place);
  const own: VerdictMeasure = {
    value: height,
    limit,
    unit: 'm',
    margin: limit - height,
    subject: id,
    scenario: null,
    position,
  };
  const value = beside(height, limit, 'm');
  const most = measure(limit, 'm');
  const reason = {
    en: `It is ${value.en} high, for at most ${most.en}.`,
    fr: `Hauteur de ${value.fr}, pour ${most.fr} au plus.`,
  };
  return { status: height <= limit + LENGTH_ROUNDING ? 'met' : 'not-met', reason, measure: own };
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
    return amended(finding, 'not-assessed', {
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
      about(item.id, {
        en: 'Land off site lies within 100 m. The pass holds if no dwelling there is left out of the study.',
        fr: 'Des terrains hors site sont à moins de 100 m. La conformité vaut si l’étude n’y omet aucune habitation.',
      }),
    );
  const none = isHousingAround
    ? notAssessed(
        'By "gravity.land", the land around is for housing.',
        'D’après « gravity.land », le terrain alentour est une zone d’habitation.',
      )
    : noneOf(context, ['dwelling']);
  const lead = {
    en: 'Over 3 m, it must be 100 m from any dwelling.',
    fr: 'Au-delà de 3 m, il doit être à 100 m de toute habitation.',
  };
  return worstOf([...findings, { ...none, reason: sentences(lead, none.reason) }]);
}
