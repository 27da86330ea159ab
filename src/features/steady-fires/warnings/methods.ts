import { quotedList } from '../../../core/text/language.ts';
import type { BilingualWarning } from '../../../core/warnings.ts';
import type { SiteStudy } from '../../../site/schema/site.ts';
import type { Comparison, MethodResult } from '../result.ts';
import type { SteadyFireWarningCode } from './codes.ts';

/** A method reaches much farther when it passes this multiple of the default's distance, and by this many metres. */
const MUCH_FARTHER = { ratio: 1.25, metres: 3 };

/** The default is not the most cautious for every fire, and an author who chose no method may not know it. */
export function methodWarnings(
  study: SiteStudy,
  comparisons: readonly Comparison[],
): BilingualWarning<SteadyFireWarningCode>[] {
  const reachOf = ({ distances }: MethodResult): number => Math.max(...distances.map(({ distance }) => distance ?? 0));
  return study.fires.flatMap((fire, index): BilingualWarning<SteadyFireWarningCode>[] => {
    const methods = comparisons.find((each) => each.fire === fire.id)?.methods ?? [];
    const used = methods.find(({ isUsed, method }) => isUsed && method !== 'stated');
    if (!used || ('method' in fire && fire.method)) return [];
    const farReach = Math.max(MUCH_FARTHER.ratio * reachOf(used), reachOf(used) + MUCH_FARTHER.metres);
    const farther = methods.filter((each) => reachOf(each) > farReach).map(({ method }) => method);
    if (farther.length === 0) return [];
    const { en, fr } = quotedList(farther, 'or');
    const message = {
      en: `Distances are over a quarter longer by ${en} than by the default method. See "brasier compare", then state "method".`,
      fr: `Les distances sont plus longues de plus d’un quart par ${fr} que par la méthode par défaut. Voyez « brasier compare », puis indiquez « method ».`,
    };
    return [{ code: 'method-not-chosen', path: `fires[${index}].method`, fire: fire.id, message }];
  });
}
