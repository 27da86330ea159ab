import { greatestBy, sumOf } from '../../core/math/lists.ts';
import { StudyError } from '../../core/problems.ts';
import type { Language, Text } from '../../core/text/language.ts';
import { languageFor, validStudy } from '../../study/parse.ts';
import { resolveStudy } from '../../study/resolve.ts';
import type { StudyResult } from '../../study/result.ts';
import { runStudy } from '../../study/run.ts';
import type { Study } from '../../study/schema/study.ts';
import { DesignChecker, fails } from './design-checker.ts';
import { Design, type DesignChange, type Steps } from './design.ts';
import { DesignSearch } from './search.ts';

export type { DesignChange };

export interface SolveOptions {
  /** Of the results. Default: the study's, else the system's. */
  readonly language?: Language;
  /** Called with the number of designs tried so far. */
  readonly onProgress?: (trials: number) => void;
}

export interface Solution {
  /** Whether no requirement fails after the changes. If one does, they are the nearest attempt. */
  readonly isMet: boolean;
  readonly changes: readonly DesignChange[];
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

  const changes =
    design.changesOf(cheapest(design, new DesignChecker(design, options.onProgress ?? (() => undefined)))) ?? [];
  const solved = design.studyWith(changes);
  const before = await runStudy(study, { language });
  const after = await runStudy(solved, { language });
  return {
    isMet: !after.verdicts.some(fails),
    changes,
    cost: sumOf(changes, ({ cost }) => cost),
    study: validStudy(solved),
    before,
    after,
  };
}

function cheapest(design: Design, trials: DesignChecker): Steps {
  const nothing = design.most.map(() => 0);
  if (trials.holds(nothing)) return nothing;
  const shortfalls: { steps: Steps; shortfall: number }[] = [];
  for (const share of design.moves.length > 0 ? SHARES : [1]) {
    const steps = valid(
      design,
      trials,
      design.most.map((most, index) => (design.moves.includes(index) ? Math.round(share * most) : most)),
    );
    const failing = trials.check(steps)?.filter(fails);
    if (failing?.length === 0) return new DesignSearch(design, trials, steps).run();
    if (failing)
      shortfalls.push({
        steps,
        shortfall: sumOf(failing, ({ measure }) => (measure ? -measure.margin / measure.limit : 0)),
      });
  }
  return greatestBy(shortfalls, ({ shortfall }) => -shortfall)?.steps ?? nothing;
}

/** A stock may not be as low, or as far back, as its bounds say: a pallet must still fit. */
function valid(design: Design, trials: DesignChecker, wanted: Steps): Steps {
  const isPossible = (steps: Steps): boolean => trials.quickCheck(steps).strain < Infinity;
  if (isPossible(wanted)) return wanted;
  let steps: Steps = wanted.map((count, index) => (design.switches.includes(index) ? 0 : count));
  for (const index of design.switches) {
    let count = wanted[index];
    while (count > 0 && !isPossible(steps.with(index, count))) count--;
    steps = steps.with(index, count);
  }
  return steps;
}
