import { doseOf, harmOf, runAlong, USUAL_ESCAPE } from '../../effects/dose.ts';
import type { HotSpot } from '../../effects/hot-spot.ts';
import type { ResolvedScenario, ResolvedStudy } from '../resolve.ts';
import type { ScenarioResult } from '../result.ts';
import type { Study } from '../schema/study.ts';
import { asksGravity, gravityResult } from './headcount.ts';
import type { Dose } from './result.ts';
import { Subjects } from './subjects.ts';
import type { Survey } from './survey.ts';
import { rulingsOf } from './verdicts.ts';

export function doseResult(flux: number, time: number): Dose {
  const dose = doseOf(flux, time);
  return { dose, harm: harmOf(dose) };
}

/** What a scenario does to its surroundings and to people; nothing that the study does not ask for. */
export function assessScenario(
  study: Study,
  site: ResolvedStudy,
  scenario: ResolvedScenario,
  survey: Survey,
  { zones }: ScenarioResult,
): Pick<ScenarioResult, 'surroundings' | 'gravity' | 'escapes'> {
  const subjects = new Subjects(study, site);
  const surroundings = study.surroundings?.map((each) => ({
    id: each.id,
    ...survey.hotSpot(subjects.surrounding(each)),
  }));
  const escapes = study.escapes?.map(({ id, path, speed = USUAL_ESCAPE.speed, delay = USUAL_ESCAPE.delay }) => {
    const history = runAlong(survey.map, path, speed, delay);
    const dose = history.dose[history.dose.length - 1];
    return { id, speed, delay, dose, harm: harmOf(dose), history };
  });
  const gravity =
    asksGravity(study) &&
    site.boundary &&
    gravityResult(study, scenario.stated, site.boundary, zones, surroundings ?? [], (way, edge, threshold) =>
      survey.lengthReaching(subjects.surrounding(way), edge, threshold),
    );
  return { ...(surroundings && { surroundings }), ...(gravity && { gravity }), ...(escapes && { escapes }) };
}

/** Searches ahead what the requirements will ask of one scenario, while its field is at hand. */
export function hotSpotsFor(
  study: Study,
  site: ResolvedStudy,
  scenario: ResolvedScenario,
  survey: Survey,
): ReadonlyMap<string, HotSpot> {
  rulingsOf(study, site, [], (asked, subject) =>
    asked === scenario ? survey.hotSpot(subject) : { flux: 0, position: [0, 0, 0] },
  );
  return survey.found;
}
