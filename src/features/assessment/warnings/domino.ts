import { quotedList } from '../../../core/text/language.ts';
import type { BilingualWarning } from '../../../core/warnings.ts';
import { DEFAULTS } from '../../../site/model/defaults.ts';
import type { ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import type { HotSpotSearch } from '../model/hot-spot-search.ts';
import { Receptors } from '../model/receptors.ts';
import type { AssessedStudy } from '../schema/study.ts';
import type { AssessmentWarningCode } from './codes.ts';

/** The cells of other buildings that a scenario's heat may light, where the study does not follow that. */
export function exposedCellWarnings(
  study: AssessedStudy,
  site: ResolvedSite,
  scenario: ResolvedScenario,
  search: HotSpotSearch,
): BilingualWarning<AssessmentWarningCode>[] {
  const burning = new Set(scenario.timeline?.litFires.flatMap((index) => site.fires[index].spread?.building ?? []));
  const receptors = new Receptors(study, site);
  const exposed = site.fires.filter(
    ({ index, spread }) =>
      spread &&
      !study.domino &&
      !burning.has(index) &&
      search.reaching(receptors.fire(index), study.fires[index].domino?.threshold ?? DEFAULTS.domino),
  );
  const { en, fr } = quotedList(
    exposed.map(({ id }) => id),
    'and',
  );
  const message = {
    en: `The threshold of domino effects is reached on ${en}, whose fire is not counted. State "domino: true" to follow it.`,
    fr: `Le seuil des effets domino est atteint sur ${fr}, dont l’incendie n’est pas compté. Indiquez « domino: true » pour le suivre.`,
  };
  return exposed.length > 0 ? [{ code: 'domino-left-out', path: '', message }] : [];
}
