import { quoted } from '../../../../core/text/language.ts';
import { BUILDINGS, CELLS, type Role } from '../../../../site/roles.ts';
import {
  aboutItem,
  notApplicable,
  withAuthorCaveat,
  withCaveat,
  withStatus,
  worstOf,
  type RuleFinding,
} from '../findings.ts';
import { standsIn, type SiteItem } from '../items.ts';
import type { CheckOf, RuleCheck, RuleContext } from './context.ts';
import { absenceFinding, checkEachSubject, isKnownAs, itemsWith, withPairDoubt } from './coverage.ts';
import { RuleFluxes } from './fluxes.ts';
import { isIsolated } from './set-back.ts';

// The rules that keep tanks, containers and remote bunds out of the fire of their neighbours.

/** Outdoor storage stands for the bund of its containers. */
const NEIGHBOURS: readonly Role[] = [...BUILDINGS, 'bund', 'remote-bund', 'outdoor-storage'];

export const exposure: RuleCheck<'exposure'> = (check, context) => {
  const fluxes = new RuleFluxes(context, NEIGHBOURS);
  const sources = itemsWith(context, NEIGHBOURS);
  return checkEachSubject(context, (item) => {
    // Containers that are modelled as a pool still have a height.
    const receptor =
      item.receptor.body.levels || !item.fire
        ? item.receptor
        : { ...item.receptor, missingHeight: 'installation.storageHeight' };
    const others = sources.filter((source) => source !== item);
    const findings = others
      .filter((source) => !standsIn(item, source))
      .map((source) =>
        withPairDoubt(
          item,
          source,
          NEIGHBOURS,
          unlessLiquidFree(source, () => fluxes.from(source, receptor, limitOf(check, item))),
        ),
      );
    if (!others.some((source) => isKnownAs(source, NEIGHBOURS)))
      return worstOf([absenceFinding(context, ['bund']), ...findings]);
    const noNeighbour = notApplicable(
      'The study has no bund or building but its own.',
      'L’étude n’a pas d’autre rétention ou bâtiment que les siens.',
    );
    return worstOf([...findings, noNeighbour, ...missingBundCaveats(context, item, sources)]);
  });
};

/** The bund of a neighbouring tank counts, and the study may have left it out. */
function missingBundCaveats(context: RuleContext, item: SiteItem, sources: readonly SiteItem[]): RuleFinding[] {
  return itemsWith(context, ['tank'])
    .filter((tank) => tank !== item && isKnownAs(tank, ['tank']) && !sources.some((source) => standsIn(tank, source)))
    .map(({ id }) => {
      const reason = aboutItem(id, {
        en: 'No bund is described around this tank, so the fire of its bund is not counted.',
        fr: 'Aucune rétention n’est décrite autour de ce réservoir : son feu de rétention n’est pas compté.',
      });
      return withCaveat({ status: 'not-applicable', reason }, 'listed-only', reason);
    });
}

function limitOf({ under, ifCooled, unlessSteel }: CheckOf<'exposure'>, { installation, isCooled }: SiteItem): number {
  if (unlessSteel !== undefined && !installation.steelContainers) return unlessSteel;
  return isCooled ? ifCooled : under;
}

/** A building that holds no liquid is not one of those whose fire these articles name. */
function unlessLiquidFree(source: SiteItem, flux: () => RuleFinding): RuleFinding {
  const name = quoted(source.id);
  if (source.holdsLiquid === false)
    return notApplicable(
      `The author states that ${name.en} holds no liquid.`,
      `L’auteur indique que ${name.fr} ne contient pas de liquide.`,
    );
  return flux();
}

export const remoteBund: RuleCheck<'remote-bund'> = (check, context) => {
  const roles = check.from === 'buildings' ? BUILDINGS : CELLS;
  const fluxes = new RuleFluxes(context, roles);
  const sources = itemsWith(context, roles);
  return checkEachSubject(context, (bund) => {
    if (check.from === 'liquid-cells' && bund.installation.buried)
      return withAuthorCaveat(
        bund.id,
        notApplicable('The author states that it is buried.', 'L’auteur indique qu’elle est enterrée.'),
      );
    const others = sources.filter((source) => source !== bund);
    const findings = others.map((source) =>
      withPairDoubt(
        bund,
        source,
        roles,
        unlessLiquidFree(source, () => fluxOnBund(check, context, fluxes, bund, source)),
      ),
    );
    const isAnyKnown = others.some((source) => isKnownAs(source, roles));
    return worstOf(isAnyKnown ? findings : [absenceFinding(context, ['storage-building']), ...findings]);
  });
};

function fluxOnBund(
  check: CheckOf<'remote-bund'>,
  context: RuleContext,
  fluxes: RuleFluxes,
  bund: SiteItem,
  source: SiteItem,
): RuleFinding {
  const name = quoted(source.id);
  if (check.from === 'buildings' && isIsolated(context, source))
    return notApplicable(
      `${name.en} is isolated and holds under 10 m³.`,
      `${name.fr} est isolé et contient moins de 10 m³.`,
    );
  // A bund lies on the ground, so it needs no height.
  const flux = fluxes.from(source, { ...bund.receptor, missingHeight: undefined }, check.under);
  if (flux.status !== 'not-met' || check.from === 'buildings' || source.holdsLiquid) return flux;
  return withStatus(flux, 'not-assessed', {
    en: `That only counts if ${name.en} holds combustible liquids: state its "installation.liquidVolume".`,
    fr: `Cela ne compte que si ${name.fr} contient des liquides combustibles : indiquez son « installation.liquidVolume ».`,
  });
}
