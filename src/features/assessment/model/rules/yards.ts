import { gapBetweenPlaces, nearestPointOf, type Place } from '../../../../core/geometry/gap.ts';
import { edgesOfRing } from '../../../../core/geometry/ring.ts';
import { aheadOf, sidesOf, verticesOf } from '../../../../core/geometry/shape.ts';
import { quoted, type Text } from '../../../../core/text/language.ts';
import type { ResolvedFire } from '../../../../site/model/resolved.ts';
import { BUILDINGS, CELLS } from '../../../../site/roles.ts';
import {
  amended,
  distanceFinding,
  LENGTH_ROUNDING,
  notApplicable,
  notAssessed,
  onAuthorsWord,
  sentences,
  worstOf,
  type RuleFinding,
} from '../findings.ts';
import type { SiteItem, SiteObject } from '../items.ts';
import type { CheckOf, RuleCheck, RuleContext } from './context.ts';
import { asPair, eachSubject, isKnownAs, isOneOf, itemsWith, mayBeOneOf, noneOf } from './coverage.ts';
import { RuleFluxes } from './fluxes.ts';

// The rules that keep outdoor storage away from buildings.

/** Annex II, 2.III: a wall of this rating, in s, that is so much taller than the stock, in m. */
const FIRE_WALL = { rating: 7200, excess: 2 };

function apart({ items }: RuleContext, yard: SiteItem, other: SiteObject, limit: number): RuleFinding {
  return worstOf(
    yard.stocks.map(({ place }) =>
      distanceFinding(yard.id, items.gap(place, other.place), limit, quoted(other.id), [place, other.place]),
    ),
  );
}

/** A distance that is short is still enough if the yard's domino zone misses what it protects. */
function unlessOutOfReach(distance: RuleFinding, flux: RuleFinding): RuleFinding {
  if (flux.status === 'met') return { ...flux, reason: sentences(distance.reason, flux.reason) };
  return amended(distance, flux.status === 'not-met' ? distance.status : 'not-assessed', flux.reason);
}

export const yardToCell: RuleCheck<'yard-to-cell'> = (check, context) => {
  const fluxes = new RuleFluxes(context);
  const cells = itemsWith(context, CELLS);
  return eachSubject(context, (yard) => {
    if (isOneOf(yard, ['tank']) && yard.installation.sprinklers)
      return onAuthorsWord(
        yard.id,
        notApplicable(
          'The author states that this tank has automatic protection.',
          'L’auteur indique que ce réservoir a une protection automatique.',
        ),
      );
    const others = cells.filter((cell) => cell !== yard);
    const findings = others.map((cell) => asPair(yard, cell, CELLS, clearOfCell(check, context, fluxes, yard, cell)));
    if (others.some((cell) => isKnownAs(cell, CELLS))) return worstOf(findings);
    const noCell = notAssessed(
      'No other fire is known to be a cell. State the "role" of each.',
      'Aucun autre foyer n’est connu comme une cellule. Indiquez le « role » de chacun.',
    );
    return worstOf([noCell, ...findings]);
  });
};

function clearOfCell(
  check: CheckOf<'yard-to-cell'>,
  context: RuleContext,
  fluxes: RuleFluxes,
  yard: SiteItem,
  cell: SiteItem,
): RuleFinding {
  const distance = apart(context, yard, cell, check.least);
  if (distance.status === 'met') return distance;
  const protection = protectionOf(yard, cell, check.least);
  const reduced = protection && apart(context, yard, cell, check.ifProtected);
  const own = reduced ? onAuthorsWord(yard.id, amended(reduced, reduced.status, protection), protection) : distance;
  if (own.status === 'met' || !yard.fire) return own;
  return unlessOutOfReach(own, fluxes.from(yard, cell.receptor, check.under));
}

/** What reduces the distance, in words; undefined if nothing does. */
function protectionOf(yard: SiteItem, { fire }: SiteItem, within: number): Text | undefined {
  if (yard.installation.sprinklers)
    return { en: 'The author states that it has sprinklers.', fr: 'L’auteur indique une extinction automatique.' };
  const { fireWall } = yard.installation;
  if (fireWall)
    return {
      en: 'The author states that an REI 120 wall, 2 m taller, stands between them.',
      fr: 'L’auteur indique un mur REI 120 interposé, plus haut de 2 m.',
    };
  if (fireWall === false || !fire?.body.walls || !isBehindFireWall(yard, fire, within)) return undefined;
  return {
    en: 'The cell’s walls that face it stand for 120 min, are taken to be REI, and are 2 m taller.',
    fr: 'Les parois de la cellule qui lui font face tiennent 120 min, sont supposées REI, et le dépassent de 2 m.',
  };
}

/** Whether each side of the cell that faces the yard, within a distance, is a tall fire wall with no door. */
function isBehindFireWall(
  { place, storageHeight, foot }: SiteItem,
  { shape, body }: ResolvedFire,
  within: number,
): boolean {
  if (storageHeight === undefined) return false;
  const edges = edgesOfRing(verticesOf(shape));
  const facing = sidesOf(shape).filter((side, index) => {
    const edge: Place = { kind: 'line', points: edges[index] };
    const points = 'kind' in place ? [...verticesOf(place), nearestPointOf(place, side.middle)] : [place];
    // A side that is only flush with the yard does not face it.
    return points.some((point) => aheadOf(side, point) > 0.01) && gapBetweenPlaces(place, edge).distance < within;
  });
  const leastTop = foot + storageHeight + FIRE_WALL.excess - LENGTH_ROUNDING;
  return facing.every(({ number }) =>
    body.walls?.some(
      ({ side, rating, hasDoors, height }) =>
        side === number && rating >= FIRE_WALL.rating && !hasDoors && body.foot + height >= leastTop,
    ),
  );
}

/** The worst over every building of the site, whatever it holds. */
function toBuildings(context: RuleContext, yard: SiteItem, check: (building: SiteItem) => RuleFinding): RuleFinding {
  const buildings = context.items.all.filter((item) => item !== yard && mayBeOneOf(item, BUILDINGS));
  const findings = buildings.map((building) => asPair(yard, building, BUILDINGS, check(building)));
  const isAnyKnown = buildings.some((building) => isKnownAs(building, BUILDINGS));
  return worstOf(isAnyKnown ? findings : [noneOf(context, ['own-building']), ...findings]);
}

export const yardToBuilding: RuleCheck<'yard-to-building'> = ({ least }, context) =>
  eachSubject(context, (yard) => toBuildings(context, yard, (building) => apart(context, yard, building, least)));

export const woodYard: RuleCheck<'wood-yard'> = (check, context) => {
  const fluxes = new RuleFluxes(context);
  const pipes = context.items.surroundings.filter(({ stated }) => stated.kind === 'gas-pipe');
  return eachSubject(context, (yard) => {
    const clearOf = (other: SiteObject): RuleFinding => woodClearOf(check, context, fluxes, yard, other);
    if (check.from === 'own-building') return toBuildings(context, yard, clearOf);
    return pipes.length > 0 ? worstOf(pipes.map(clearOf)) : noneOf(context, ['gas-pipe']);
  });
};

function woodClearOf(
  check: CheckOf<'wood-yard'>,
  context: RuleContext,
  fluxes: RuleFluxes,
  yard: SiteItem,
  other: SiteObject,
): RuleFinding {
  const { rawWood } = yard.installation;
  const raw = apart(context, yard, other, check.ifRaw);
  if (rawWood) return raw;
  const distance = apart(context, yard, other, check.ifProcessed);
  const processed =
    distance.status === 'met' ? distance : unlessOutOfReach(distance, fluxes.from(yard, other.receptor, check.under));
  if (rawWood === false || raw.status === processed.status) return processed;
  const graver = worstOf([raw, processed]);
  return amended(graver, 'not-assessed', {
    en: 'The verdict depends on whether the wood has had its second processing: state "installation.rawWood".',
    fr: 'Le verdict dépend de l’état du bois, en amont ou non de la deuxième transformation : indiquez « installation.rawWood ».',
  });
}
