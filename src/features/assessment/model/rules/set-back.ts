import type { Text } from '../../../../core/text/language.ts';
import { THICKEST_WALL } from '../../../../site/model/fire-body.ts';
import { BUILDINGS } from '../../../../site/roles.ts';
import {
  distanceFinding,
  LENGTH_ROUNDING,
  sentences,
  withAuthorCaveat,
  withStatus,
  worstOf,
  type RuleFinding,
} from '../findings.ts';
import type { SiteItem } from '../items.ts';
import type { CheckOf, RuleCheck, RuleContext } from './context.ts';
import { checkEachSubject, isOneOf } from './coverage.ts';
import { RuleFluxes } from './fluxes.ts';

const BOUNDARY: Text = { en: 'the boundary', fr: 'la limite du site' };
/** In kW/m². */
const LETHAL_FLUX = 5;
/**
 * Art. 13.II of the order of 1 June 2015: a building is isolated if it holds less liquid than `volume`, in m³, and has
 * `clearance` around it, in m.
 */
const ISOLATED = { volume: 10, clearance: 10 };

export const setBack: RuleCheck<'set-back'> = (check, context) => {
  const fluxes = new RuleFluxes(context);
  return checkEachSubject(context, (item) => {
    const distance = distanceToBoundary(check, context, item);
    if (distance.status === 'met' || check.unless === undefined || check.unless === 'isolated') return distance;
    return withFluxWaiver(distance, fluxes.from(item, context.items.receptors.offSite, LETHAL_FLUX), check, item);
  });
};

export function isIsolated({ items }: RuleContext, item: SiteItem): boolean {
  const { liquidVolume = Infinity } = item.installation;
  const isClear = (other: SiteItem): boolean =>
    other === item ||
    other.contents?.includes(item) ||
    (other.roles.includes('other') && other.doubts.length === 0) ||
    items.gap(item.place, other.place).distance >= ISOLATED.clearance - LENGTH_ROUNDING;
  return liquidVolume < ISOLATED.volume && items.all.every(isClear);
}

/** The orders take the ridge of the whole building, of which a cell may be a low part. */
function heightOfBuilding({ items }: RuleContext, first: SiteItem): number {
  const parts = new Set([first]);
  for (const part of parts)
    for (const other of items.all)
      if (isOneOf(other, BUILDINGS) && items.gap(part.place, other.place).distance <= THICKEST_WALL) parts.add(other);
  return Math.max(...[...parts].map(({ ridgeHeight = 0 }) => ridgeHeight));
}

function distanceToBoundary(check: CheckOf<'set-back'>, context: RuleContext, item: SiteItem): RuleFinding {
  const { minDistance, heightFactor = 0, isFromStock, unless } = check;
  const isOutdoors = !isOneOf(item, BUILDINGS) && isOneOf(item, context.rule.covers);
  const height = isOutdoors ? item.storageHeight : item.ridgeHeight;
  const isWaived = unless === 'isolated' && height !== undefined && isIsolated(context, item);
  // A building is at least as tall as its stock.
  const tallest = Math.max(
    item.storageHeight ?? 0,
    heightFactor > 0 && !isOutdoors ? heightOfBuilding(context, item) : 0,
  );
  const limit = Math.max(isWaived ? 0 : minDistance, heightFactor * tallest);
  const places = isFromStock ? item.stocks.map(({ place }) => place) : [item.place];
  const finding = worstOf(
    places.map((place) => distanceFinding(item.id, context.items.gapToBoundary(place), limit, BOUNDARY, [place])),
  );
  if (isWaived)
    return withStatus(finding, finding.status, {
      en: 'It is isolated and holds under 10 m³, so only its height counts.',
      fr: 'Isolé et contenant moins de 10 m³, il n’est tenu qu’à sa hauteur.',
    });
  if (finding.status !== 'met' || heightFactor === 0 || height !== undefined) return finding;
  const key = `installation.${isOutdoors ? 'storageHeight' : 'ridgeHeight'}`;
  return withStatus(finding, 'not-assessed', {
    en: `Its height may ask for more: state "${key}".`,
    fr: `Sa hauteur peut exiger davantage : indiquez « ${key} ».`,
  });
}

/**
 * Waives a short distance if 5 kW/m² stays on site. The measure stays the distance, unless the flux is what makes it
 * pass.
 */
function withFluxWaiver(
  distance: RuleFinding,
  flux: RuleFinding,
  { unless }: CheckOf<'set-back'>,
  item: SiteItem,
): RuleFinding {
  if (flux.status === 'not-met') return withStatus(distance, distance.status, flux.reason);
  if (flux.status !== 'met') return withStatus(distance, 'not-assessed', flux.reason);
  const { boundaryWall } = item.installation;
  const stays = {
    en: 'That is waived, since 5 kW/m² stays on site.',
    fr: 'Cette distance est levée, car 5 kW/m² reste dans le site.',
  };
  const pass = { ...flux, reason: sentences(distance.reason, stays) };
  if (unless === 'on-site') return pass;
  const wall = { en: 'The author states an E120 wall.', fr: 'L’auteur indique un dispositif E120.' };
  if (boundaryWall) return withAuthorCaveat(item.id, withStatus(pass, 'met', wall), wall);
  if (boundaryWall === false)
    return withStatus(distance, distance.status, {
      en: 'It has no E120 wall.',
      fr: 'Il n’y a pas de dispositif E120.',
    });
  return withStatus(distance, 'not-assessed', {
    en: '5 kW/m² stays on site, so it is met if there is an E120 wall: state "installation.boundaryWall".',
    fr: '5 kW/m² reste dans le site : conforme s’il existe un dispositif E120. Indiquez « installation.boundaryWall ».',
  });
}
