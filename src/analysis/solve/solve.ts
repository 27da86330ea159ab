import { greatestBy, sumOf } from '../../core/math/lists.ts';
import { StudyError } from '../../core/problems.ts';
import type { Language, Text } from '../../core/text/language.ts';
import { languageFor, validStudy } from '../../study/parse.ts';
import { resolveStudy } from '../../study/resolve.ts';
import type { StudyResult } from '../../study/result.ts';
import { runStudy } from '../../study/run.ts';
import type { Study } from '../../study/schema/study.ts';
import { Design, type Change, type Steps } from './design.ts';
import { Search } from './search.ts';
import { fails, Trials } from './trials.ts';

export type { Change };

export interface SolveOptions {
  /** Of the results. Default: the study's, else the system's. */
  readonly language?: Language;
  /** Called with the number of designs tried so far. */
  readonly onProgress?: (trials: number) => void;
}

export interface Solution {
  /** Whether no requirement fails after the changes. If one does, they are the nearest attempt. */
  readonly isMet: boolean;
  readonly changes: readonly Change[];
  readonly cost: number;
  /** With the changes made, and without its `solve`. */
  readonly study: Study;
  /** Full runs of both studies. */
  readonly before: StudyResult;
  readonly after: StudyResult;
}

/** Shares of a set-back that are tried at first, since moving a fire all the way may bring it too near something else. */
const SHARES = [1, 0, 0.5, 0.25, 0.75];

/** The cheapest of the changes under a study's `solve` that meets its requirements. Throws a StudyError if it has neither. */
export async function solveStudy(stated: Study, options: SolveOptions = {}): Promise<Solution> {
  const study = validStudy(stated, options.language);
  const language = languageFor(options.language, study.language);
  const design = new Design(study, resolveStudy(study));
  const lacks = (path: string, message: Text): StudyError =>
    new StudyError([{ path, message: message[language] }], language);
  if (!study.requirements?.length)
    throw lacks('requirements', {
      en: 'missing; expected what must hold',
      fr: 'absent ; attendu : ce qui doit être tenu',
    });
  if (design.most.length === 0)
    throw lacks('solve', {
      en: 'missing; expected the "walls", "stocks" or "setbacks" that may change',
      fr: 'absent ; attendu : les « walls », « stocks » ou « setbacks » qu’on peut changer',
    });

  const changes = design.changesOf(cheapest(design, new Trials(design, options.onProgress ?? (() => undefined)))) ?? [];
  const solved = design.studyWith(changes);
  const [before, after] = [await runStudy(study, { language }), await runStudy(solved, { language })];
  return {
    isMet: !after.verdicts.some(fails),
    changes,
    cost: sumOf(changes, ({ cost }) => cost),
    study: validStudy(solved),
    before,
    after,
  };
}

function cheapest(design: Design, trials: Trials): Steps {
  const nothing = design.most.map(() => 0);
  if (trials.holds(nothing)) return nothing;
  const shortfalls: { steps: Steps; shortfall: number }[] = [];
  for (const share of design.moves.length > 0 ? SHARES : [1]) {
    const steps = valid(
      design,
      trials,
      design.most.map((most, rank) => (design.moves.includes(rank) ? Math.round(share * most) : most)),
    );
    const failing = trials.check(steps)?.filter(fails);
    if (failing?.length === 0) return new Search(design, trials, steps).run();
    if (failing)
      shortfalls.push({
        steps,
        shortfall: sumOf(failing, ({ measure }) => (measure ? -measure.margin / measure.limit : 0)),
      });
  }
  return greatestBy(shortfalls, ({ shortfall }) => -shortfall)?.steps ?? nothing;
}

/** A stock may not be as low, or as far back, as its bounds say: a pallet must still fit. */
function valid(design: Design, trials: Trials, wanted: Steps): Steps {
  const isPossible = (steps: Steps): boolean => trials.glance(steps).strain < Infinity;
  if (isPossible(wanted)) return wanted;
  let steps: Steps = wanted.map((count, rank) => (design.switches.includes(rank) ? 0 : count));
  for (const rank of design.switches) {
    let count = wanted[rank];
    while (count > 0 && !isPossible(steps.with(rank, count))) count--;
    steps = steps.with(rank, count);
  }
  return steps;
}
