import { quotedList, type Text } from '../../../core/text/language.ts';
import { measure } from '../../../core/text/numbers.ts';
import { warnIf, type BilingualWarning } from '../../../core/warnings.ts';
import type { ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import type { DistanceResult } from '../../../site/result.ts';
import { shorterSides } from '../model/flat-rate.ts';
import { timelineOf } from '../model/timeline.ts';
import type { WarehouseTimelineResult } from '../result.ts';
import { warningsOfCell } from './cells.ts';
import type { WarehouseWarningCode } from './codes.ts';

/** Warns where the result of a scenario depends on a doubtful assumption. */
export function timelineWarnings(
  site: ResolvedSite,
  scenario: ResolvedScenario,
  timeline: WarehouseTimelineResult,
  distances: readonly DistanceResult[],
): BilingualWarning<WarehouseWarningCode>[] {
  const spreadsElsewhere = (...ids: string[]): boolean =>
    site.scenarios.some((other) => ids.every((id) => timelineOf(other)?.cells.some((cell) => cell.id === id)));
  return (timelineOf(scenario)?.cells ?? []).flatMap((cell, index) => {
    const result = timeline.cells[index];
    const outlasted = result.neighbours.filter(({ id, isOutlasted }) => isOutlasted && !spreadsElsewhere(id, cell.id));
    const outlastedNames = quotedList([...new Set(outlasted.map(({ id }) => id))], 'and');
    const outlasts: Text = {
      en: `The fire outlasts the wall that parts it from ${outlastedNames.en}, and no scenario lets it pass. Add one without "spread: false".`,
      fr: `Le feu dure plus que le mur qui le sépare de ${outlastedNames.fr}, et aucun scénario ne le laisse passer. Ajoutez-en un sans « spread: false ».`,
    };
    const flameHeight = scenario.fires.find(({ id }) => id === cell.id)?.flameHeight ?? 0;
    const hidingWalls = result.walls.filter(
      ({ height, fallsAfter }) => height >= 0.9 * flameHeight && (fallsAfter ?? Infinity) > result.shortestDuration / 2,
    );
    const capped = measure(flameHeight, 'm', 1);
    const free = measure(result.freeHeight, 'm', 1);
    const hidden: Text = {
      en: `The cap holds the flame to ${capped.en}, which its walls hide or nearly; without it, it would reach ${free.en}. The distances depend on "flameCap".`,
      fr: `Le plafond limite la flamme à ${capped.fr}, que ses murs masquent ou presque ; sans lui, elle atteindrait ${free.fr}. Les distances dépendent de « flameCap ».`,
    };
    const sides = shorterSides(result, timeline.thresholds, distances).join(', ');
    const shorter: Text = {
      en: `This model gives shorter distances than the flat-rate method (sides: ${sides}). Justify them, or keep the longer.`,
      fr: `Ce modèle donne des distances plus courtes que la méthode forfaitaire (côtés : ${sides}). Justifiez-les, ou retenez les plus longues.`,
    };
    const holding = result.neighbours.filter(
      ({ id, isOutlasted }) => !isOutlasted && !timeline.cells.some((other) => other.id === id),
    );
    const minRating = Math.min(...holding.map(({ rating }) => rating));
    const decisive = timeline.sensitivity.assumptions.filter(
      ({ lower, higher }) => Math.max(lower.duration, higher.duration) > minRating,
    );
    const keys = quotedList(
      decisive.map(({ name }) => name),
      'or',
    );
    const holdingNames = quotedList([...new Set(holding.map(({ id }) => id))], 'or');
    const marginal: Text = {
      en: `The wall to ${holdingNames.en} only holds by the assumptions taken: with another likely ${keys.en}, the fire outlasts it. Study the spread too, by lighting both cells.`,
      fr: `Le mur vers ${holdingNames.fr} ne tient qu’avec les hypothèses retenues : avec une autre valeur plausible de ${keys.fr}, le feu dure davantage. Étudiez aussi la propagation, en allumant les deux cellules.`,
    };
    return warningsOfCell(cell, [
      ...warnIf(decisive.length > 0, () => ['spread-marginal', '', marginal]),
      ...warnIf(outlasted.length > 0, () => ['spread-held', '', outlasts]),
      ...warnIf(hidingWalls.length > 0 && result.freeHeight > 1.2 * flameHeight, () => [
        'hidden-by-cap',
        'assumptions.flameCap',
        hidden,
      ]),
      ...warnIf(sides !== '', () => ['under-flat-rate', '', shorter]),
    ]);
  });
}
