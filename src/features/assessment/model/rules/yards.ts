import { gapBetweenPlaces, nearestPointOf, type Place } from '../../../../core/geometry/gap.ts';
import { edgesOfRing } from '../../../../core/geometry/ring.ts';
import { aheadOf, sidesOf, verticesOf } from '../../../../core/geometry/shape.ts';
import { quoted, type Text } from '../../../../core/text/language.ts';
import type { ResolvedFire } from '../../../../site/model/resolved.ts';
import { BUILDINGS, CELLS } from '../../../../site/roles.ts';
import {
  distanceFinding,
  LENGTH_ROUNDING,
  notApplicable,
  notAssessed,
  sentences,
  withAuthorCaveat,
  withStatus,
  worstOf,
  type RuleFinding,
} from '../findings.ts';
import type { SiteItem, SiteObject } from '../items.ts';
import type { CheckOf, RuleCheck, RuleContext } from './context.ts';
import {
  absenceFinding,
  checkEachSubject,
  isKnownAs,
  isOneOf,
  itemsWith,
  mayBeOneOf,
  withPairDoubt,
} from './coverage.ts';
import { RuleFluxes } from './fluxes.ts';

// The rules that keep outdoor storage away from buildings.

/** Annex II, 2.III: the rating of a fire wall, in s, and by how much it must be taller than the stock, in m. */
const FIRE_WALL = { rating: 7200, excess: 2 };

function separationFinding({ items }: RuleContext, yard: SiteItem, other: SiteObject, limit: number): RuleFinding {
  return worstOf(
    yard.stocks.map(({ place }) =>
      distanceFinding(yard.id, items.gap(place, other.place), limit, quoted(other.id), [place, other.place]),
    ),
  );
}

/** A distance that falls short still passes if the yard's domino flux stays under its limit on what is protected. */
function unlessOutOfReach(distance: RuleFinding, flux: RuleFinding): RuleFinding {
  if (flux.status === 'met') return { ...flux, reason: sentences(distance.reason, flux.reason) };
  return withStatus(distance, flux.status === 'not-met' ? distance.status : 'not-assessed', flux.reason);
}

export const yardToCell: RuleCheck<'yard-to-cell'> = (check, context) => {
  const fluxes = new RuleFluxes(context);
  const cells = itemsWith(context, CELLS);
  return checkEachSubject(context, (yard) => {
    if (isOneOf(yard, ['tank']) && yard.installation.sprinklers)
      return withAuthorCaveat(
        yard.id,
        notApplicable(
          'The author states that this tank has automatic protection.',
          'L’auteur indique que ce réservoir a une protection automatique.',
        ),
      );
    const others = cells.filter((cell) => cell !== yard);
    const findings = others.map((cell) =>
      withPairDoubt(yard, cell, CELLS, clearOfCell(check, context, fluxes, yard, cell)),
    );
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
  const distance = separationFinding(context, yard, cell, check.minDistance);
  if (distance.status === 'met') return distance;
  const protection = protectionOf(yard, cell, check.minDistance);
  const reduced = protection && separationFinding(context, yard, cell, check.ifProtected);
  const finding = reduced
    ? withAuthorCaveat(yard.id, withStatus(reduced, reduced.status, protection), protection)
    : distance;
  if (finding.status === 'met' || !yard.fire) return finding;
  return unlessOutOfReach(finding, fluxes.from(yard, cell.receptor, check.under));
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
  const minWallTop = foot + storageHeight + FIRE_WALL.excess - LENGTH_ROUNDING;
  return facing.every(({ number }) =>
    body.walls?.some(
      ({ side, rating, hasDoors, height }) =>
        side === number && rating >= FIRE_WALL.rating && !hasDoors && body.foot + height >= minWallTop,
    ),
  );
}

/** The worst over every building of the site, whatever it holds. */
function worstOverBuildings(
  context: RuleContext,
  yard: SiteItem,
  check: (building: SiteItem) => RuleFinding,
): RuleFinding {
  const buildings = context.items.all.filter((item) => item !== yard && mayBeOneOf(item, BUILDINGS));
  const findings = buildings.map((building) => withPairDoubt(yard, building, BUILDINGS, check(building)));
  const isAnyKnown = buildings.some((building) => isKnownAs(building, BUILDINGS));
  return worstOf(isAnyKnown ? findings : [absenceFinding(context, ['own-building']), ...findings]);
}

export const yardToBuilding: RuleCheck<'yard-to-building'> = ({ minDistance }, context) =>
  checkEachSubject(context, (yard) =>
    worstOverBuildings(context, yard, (building) => separationFinding(context, yard, building, minDistance)),
  );

export const woodYard: RuleCheck<'wood-yard'> = (check, context) => {
  const fluxes = new RuleFluxes(context);
  const pipes = context.items.surroundings.filter(({ stated }) => stated.kind === 'gas-pipe');
  return checkEachSubject(context, (yard) => {
    const clearOf = (other: SiteObject): RuleFinding => woodClearOf(check, context, fluxes, yard, other);
    if (check.from === 'own-building') return worstOverBuildings(context, yard, clearOf);
    return pipes.length > 0 ? worstOf(pipes.map(clearOf)) : absenceFinding(context, ['gas-pipe']);
  });
};

/** If the study does not say whether the wood is raw, both rules are tried, and they must agree. */
function woodClearOf(
  check: CheckOf<'wood-yard'>,
  context: RuleContext,
  fluxes: RuleFluxes,
  yard: SiteItem,
  other: SiteObject,
): RuleFinding {
  const { rawWood } = yard.installation;
  const raw = separationFinding(context, yard, other, check.ifRaw);
  if (rawWood) return raw;
  const distance = separationFinding(context, yard, other, check.ifProcessed);
  const processed =
    distance.status === 'met' ? distance : unlessOutOfReach(distance, fluxes.from(yard, other.receptor, check.under));
  if (rawWood === false || raw.status === processed.status) return processed;
  const worst = worstOf([raw, processed]);
  return withStatus(worst, 'not-assessed', {
    en: 'The verdict depends on whether the wood has had its second processing: state "installation.rawWood".',
    fr: 'Le verdict dépend de l’état du bois, en amont ou non de la deuxième transformation : indiquez « installation.rawWood ».',
  });
}
