import { surfaceOf } from '../../../../core/geometry/shape.ts';
import { measure } from '../../../../core/text/numbers.ts';
import { met, notApplicable, withAuthorCaveat, withStatus, type RuleFinding } from '../findings.ts';
import type { RuleCheck } from './context.ts';
import { checkEachSubject } from './coverage.ts';
import { RuleFluxes } from './fluxes.ts';

export const onSite: RuleCheck<'on-site'> = ({ under }, context) => {
  const fluxes = new RuleFluxes(context);
  return checkEachSubject(context, (item) => fluxes.from(item, context.items.receptors.offSite, under));
};

/** In m²: an area that equals its limit does not exceed it, whatever its last digit. */
const AREA_ROUNDING = 1e-3;

/** Annex VIII, 2.A, of the order on warehouses. */
export const largeCell: RuleCheck<'large-cell'> = ({ under, area: maxArea }, context) => {
  const fluxes = new RuleFluxes(context);
  return checkEachSubject(context, (item): RuleFinding => {
    const { place } = item;
    const area = 'kind' in place && place.kind !== 'line' ? surfaceOf(place) : undefined;
    const { en, fr } = measure(area ?? 0, 'm²', 0);
    if (area !== undefined && area <= maxArea + AREA_ROUNDING)
      return notApplicable(`Its area is ${en}.`, `Sa surface est de ${fr}.`);
    if (item.installation.sprinklers)
      return withAuthorCaveat(
        item.id,
        met('The author states that it has sprinklers.', 'L’auteur indique qu’elle a une extinction automatique.'),
      );
    const flux = fluxes.from(item, context.items.receptors.offSite, under);
    if (flux.status !== 'not-met') return flux;
    // A building may be divided into cells that the study does not draw.
    if (area === undefined || !item.fire)
      return withStatus(flux, 'not-assessed', {
        en: 'The area of its cell is not known: give its fire the footprint of the cell.',
        fr: 'La surface de sa cellule est inconnue : donnez à son foyer l’emprise de la cellule.',
      });
    return withStatus(flux, 'not-met', {
      en: `With ${en}, it needs sprinklers or to be divided.`,
      fr: `Avec ${fr}, elle doit recevoir une extinction automatique ou être recoupée.`,
    });
  });
};
