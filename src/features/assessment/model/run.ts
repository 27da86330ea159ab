import type { Language } from '../../../core/text/language.ts';
import type { Condition } from '../../../site/model/conditions.ts';
import type { ResolvedScenario, ResolvedSite } from '../../../site/model/resolved.ts';
import type { AssessedScenarioResult, AssessmentResult, Dose } from '../result.ts';
import type { AssessedStudy } from '../schema/study.ts';
import type { Expansion } from './domino.ts';
import { DEFAULT_ESCAPE, doseOf, harmOf, runAlong } from './dose.ts';
import type { FindHotSpot } from './flux-findings.ts';
import { asksGravity, gravityResult } from './headcount.ts';
import { HotSpotSearches, type HotSpot, type HotSpotSearch } from './hot-spot-search.ts';
import { SiteItems } from './items.ts';
import { withMarginCaveats } from './margins.ts';
import { Receptors, type Receptor } from './receptors.ts';
import { scopeOf } from './scope.ts';
import { checkRequirements, verdictOf } from './verdicts.ts';

export function doseResult(flux: number, time: number): Dose {
  const dose = doseOf(flux, time);
  return { dose, harm: harmOf(dose) };
}

/** What a scenario does to its surroundings and to people; nothing that the study does not ask for. */
export function assessScenario(
  study: AssessedStudy,
  site: ResolvedSite,
  scenario: ResolvedScenario,
  search: HotSpotSearch,
  { zones }: AssessedScenarioResult,
): Pick<AssessedScenarioResult, 'surroundings' | 'gravity' | 'escapes'> {
  const receptors = new Receptors(study, site);
  const surroundings = study.surroundings?.map((each) => ({
    id: each.id,
    ...search.hotSpot(receptors.surrounding(each)),
  }));
  const escapes = study.escapes?.map(({ id, path, speed = DEFAULT_ESCAPE.speed, delay = DEFAULT_ESCAPE.delay }) => {
    const history = runAlong(search.map, path, speed, delay);
    const dose = history.dose[history.dose.length - 1];
    return { id, speed, delay, dose, harm: harmOf(dose), history };
  });
  const gravity =
    asksGravity(study) &&
    site.boundary &&
    gravityResult(study, scenario.stated, site.boundary, zones, surroundings ?? [], (way, edge, threshold) =>
      search.lengthReaching(receptors.surrounding(way), edge, threshold),
    );
  return { ...(surroundings && { surroundings }), ...(gravity && { gravity }), ...(escapes && { escapes }) };
}

const ASKED = new WeakMap<ResolvedSite, Map<ResolvedScenario, Map<string, Receptor>>>();

/** Searches ahead what the requirements will ask of one scenario, while its field is at hand. */
export function hotSpotsFor(
  study: AssessedStudy,
  site: ResolvedSite,
  scenario: ResolvedScenario,
  search: HotSpotSearch,
): ReadonlyMap<string, HotSpot> {
  const asked = ASKED.get(site) ?? receptorsAsked(study, site);
  ASKED.set(site, asked);
  for (const receptor of asked.get(scenario)?.values() ?? []) search.hotSpot(receptor);
  return search.found;
}

/** By a dry run in which nothing takes any flux. */
function receptorsAsked(study: AssessedStudy, site: ResolvedSite): Map<ResolvedScenario, Map<string, Receptor>> {
  const asked = new Map<ResolvedScenario, Map<string, Receptor>>();
  checkRequirements(study, { site, chains: [] }, (scenario, receptor) => {
    asked.set(scenario, (asked.get(scenario) ?? new Map<string, Receptor>()).set(receptor.key, receptor));
    return { flux: 0, position: [0, 0, 0] };
  });
  return asked;
}

/** The verdicts of a run, with what they rest on. `known` holds the hot spots that each scenario has found already. */
export function assessStudy(
  study: AssessedStudy,
  expansion: Expansion,
  known: readonly ReadonlyMap<string, HotSpot>[],
  language: Language,
): Pick<AssessmentResult, 'verdicts' | 'roles' | 'ruleSets'> {
  if (!study.requirements?.length) return { verdicts: [] };
  const { site } = expansion;
  const items = new SiteItems(study, site);
  const searches = new HotSpotSearches(site.ground);
  const search: FindHotSpot = (scenario, receptor) =>
    known[site.scenarios.indexOf(scenario)]?.get(receptor.key) ?? searches.of(scenario).hotSpot(receptor);
  const results = withMarginCaveats(study, site, checkRequirements(study, expansion, search, { items }));
  return { verdicts: results.map((result) => verdictOf(result, language)), ...scopeOf(study, items, language) };
}

/** The conditions that the steel of a domino effect and the receivers of the surroundings read. */
export function conditionsOfAssessment({ domino, fires, surroundings = [] }: AssessedStudy): Condition[] {
  const conditions: Condition[] = [];
  if (domino && fires.some((fire) => fire.domino?.member)) conditions.push('temperature');
  if (surroundings.some(({ model }) => model === 'cube')) conditions.push('receiverAngle');
  return conditions;
}
