import { BUILDINGS, CELLS, type Role } from '../../../effects/roles.ts';
import { quoted } from '../../../text/language.ts';
import { amended, notApplicable, onAuthorsWord, worstOf, type Finding } from '../findings.ts';
import { standsIn, type Item } from '../items.ts';
import type { CheckOf, RuleCheck, RuleContext } from './context.ts';
import { asPair, eachSubject, isKnownAs, itemsWith, noneOf } from './coverage.ts';
import { RuleFluxes } from './fluxes.ts';
import { isIsolated } from './set-back.ts';

// The rules that keep tanks, containers and remote bunds out of the fire of their neighbours.

/** Outdoor storage stands for the bund of its containers. */
const NEIGHBOURS: readonly Role[] = [...BUILDINGS, 'bund', 'remote-bund', 'outdoor-storage'];

export const exposure: RuleCheck<'exposure'> = (check, context) => {
  const fluxes = new RuleFluxes(context, NEIGHBOURS);
  const sources = itemsWith(context, NEIGHBOURS);
  return eachSubject(context, (item) => {
    // Containers that are modelled as a pool still have a height.
    const receptor =
      item.receptor.body.levels || !item.fire
        ? item.receptor
        : { ...item.receptor, missingHeight: 'installation.storageHeight' };
    const others = sources.filter((source) => source !== item);
    const findings = others
      .filter((source) => !standsIn(item, source))
      .map((source) =>
        asPair(
          item,
          source,
          NEIGHBOURS,
          fromSource(source, () => fluxes.from(source, receptor, limitOf(check, item))),
        ),
      );
    if (!others.some((source) => isKnownAs(source, NEIGHBOURS)))
      return worstOf([noneOf(context, ['bund']), ...findings]);
    const alone = notApplicable(
      'The study has no bund or building but its own.',
      'L’étude n’a pas d’autre rétention ou bâtiment que les siens.',
    );
    return worstOf([...findings, alone]);
  });
};

function limitOf({ under, ifCooled, unlessSteel }: CheckOf<'exposure'>, { installation, isCooled }: Item): number {
  if (unlessSteel !== undefined && !installation.steelContainers) return unlessSteel;
  return isCooled ? ifCooled : under;
}

/** A building that holds no liquid is not one of those whose fire these articles name. */
function fromSource(source: Item, flux: () => Finding): Finding {
  const name = quoted(source.id);
  if (source.holdsLiquid === false)
    return notApplicable(
      `The author states that ${name.en} holds no liquid.`,
      `L’auteur indique que ${name.fr} ne contient pas de liquide.`,
    );
  const finding = flux();
  return source.fire
    ? finding
    : {
        ...finding,
        reason: { en: `The fire of ${name.en} is not described.`, fr: `Le feu de ${name.fr} n’est pas décrit.` },
      };
}

export const remoteBund: RuleCheck<'remote-bund'> = (check, context) => {
  const roles = check.from === 'buildings' ? BUILDINGS : CELLS;
  const fluxes = new RuleFluxes(context, roles);
  const sources = itemsWith(context, roles);
  return eachSubject(context, (bund) => {
    if (check.from === 'liquid-cells' && bund.installation.buried)
      return onAuthorsWord(
        bund.id,
        notApplicable('The author states that it is buried.', 'L’auteur indique qu’elle est enterrée.'),
      );
    const others = sources.filter((source) => source !== bund);
    const findings = others.map((source) =>
      asPair(
        bund,
        source,
        roles,
        fromSource(source, () => onBund(check, context, fluxes, bund, source)),
      ),
    );
    const isAnyKnown = others.some((source) => isKnownAs(source, roles));
    return worstOf(isAnyKnown ? findings : [noneOf(context, ['storage-building']), ...findings]);
  });
};

function onBund(
  check: CheckOf<'remote-bund'>,
  context: RuleContext,
  fluxes: RuleFluxes,
  bund: Item,
  source: Item,
): Finding {
  const name = quoted(source.id);
  if (check.from === 'buildings' && isIsolated(context, source))
    return notApplicable(
      `${name.en} is isolated and holds under 10 m³.`,
      `${name.fr} est isolé et contient moins de 10 m³.`,
    );
  // A bund lies on the ground, so it needs no height.
  const flux = fluxes.from(source, { ...bund.receptor, missingHeight: undefined }, check.under);
  if (flux.status !== 'not-met' || check.from === 'buildings' || source.holdsLiquid) return flux;
  return amended(flux, 'not-assessed', {
    en: `That only counts if ${name.en} holds combustible liquids: state its "installation.liquidVolume".`,
    fr: `Cela ne compte que si ${name.fr} contient des liquides combustibles : indiquez son « installation.liquidVolume ».`,
  });
}
