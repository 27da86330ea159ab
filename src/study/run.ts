import type { Language } from '../core/text/language.ts';
import { version } from '../core/version.ts';
import { cautionsIn, type Caution } from '../core/warnings.ts';
import { Survey, type HotSpot } from '../features/assessment/model/hot-spot-search.ts';
import { assessScenario, assessStudy, doseResult, hotSpotsFor } from '../features/assessment/model/run.ts';
import { assessmentCautions, gridCautions } from '../features/assessment/warnings/assessment.ts';
import { exposedCellCautions } from '../features/assessment/warnings/domino.ts';
import { runCompartment } from '../features/compartment/model/run.ts';
import { heatAtTarget } from '../features/members/model/target-member.ts';
import { comparisonsOf } from '../features/steady-fires/model/compare.ts';
import { methodCautions } from '../features/steady-fires/warnings/methods.ts';
import type { Relay } from '../physics/radiation/foresight.ts';
import type { ResolvedStudy } from '../site/model/resolved.ts';
import { resultsOfKinds, ScenarioRun } from '../site/model/run-scenario.ts';
import { resultCautions } from '../site/warnings/results.ts';
import { expandStudy } from './expand.ts';
import { hashOf } from './hash.ts';
import { languageFor, validStudy } from './parse.ts';
import type { ScenarioResult, StudyResult } from './result.ts';
import type { Scenario, Study } from './schema/study.ts';
import { withoutUnusedEntries } from './unused-trace.ts';
import { inputCautions, warningsFrom } from './warnings.ts';

export interface Progress {
  /** The scenario under way, its rank from 0, and how many there are. */
  readonly scenario: string;
  readonly rank: number;
  readonly count: number;
  /** How many points of it have been computed. */
  readonly points: number;
}

export interface RunOptions {
  /** Of the warnings. Default: the study's, else the system's. */
  readonly language?: Language;
  /** Called as each scenario starts, and then every thousand points or so. */
  readonly onProgress?: (progress: Progress) => void;
}

/** All that the study needs of one scenario. Plain data, so that another thread may compute it. */
export interface Outcome {
  readonly result: ScenarioResult;
  readonly cautions: readonly Caution[];
  /** By receptor, for the requirements. */
  readonly hotSpots: ReadonlyMap<string, HotSpot>;
}

/** Others who take some of the scenarios. */
export interface Crew {
  /** For the points of one scenario. */
  readonly relay?: Relay;
  /** Tells them of the scenarios that follow the study's own. */
  expect?(added: readonly Scenario[]): void;
  /** The place in the queue of the next scenario that nobody has taken. */
  claim(): number;
  /** What the others computed, by rank, once they are done with the `count` scenarios that they took. */
  outcomes(count: number, site: ResolvedStudy): Promise<ReadonlyMap<number, Outcome>>;
}

/** Computes every scenario and compartment. The study is checked first, so one that a program has changed may be passed. */
export async function runStudy(stated: Study, options: RunOptions = {}): Promise<StudyResult> {
  let next = 0;
  return runWithCrew(stated, options, { claim: () => next++, outcomes: () => Promise.resolve(new Map()) });
}

export async function runWithCrew(stated: Study, options: RunOptions, crew: Crew): Promise<StudyResult> {
  const study = validStudy(stated, options.language);
  const language = languageFor(options.language, study.language);
  const expansion = expandStudy(study, {
    relay: crew.relay,
    onStage: (scenario, rank, count) => options.onProgress?.({ scenario, rank, count, points: 0 }),
  });
  const { site, chains, added } = expansion;
  crew.expect?.(added);
  const count = site.scenarios.length;
  const compute = (rank: number): Outcome =>
    outcomeOf(study, site, rank, (points) =>
      options.onProgress?.({ scenario: site.scenarios[rank].id, rank, count, points }),
    );
  const own = new Map<number, Outcome>();
  const queue = queueOf(site);
  for (let turn = crew.claim(); turn < count; turn = crew.claim()) {
    own.set(queue[turn], compute(queue[turn]));
    // Lets a page draw, or a signal be heard, between scenarios.
    await new Promise((resume) => setTimeout(resume));
  }
  const others = await crew.outcomes(count - own.size, site);
  // A scenario that another took and failed to finish is computed here, where its error can be told.
  const outcomes = site.scenarios.map((_, rank) => own.get(rank) ?? others.get(rank) ?? compute(rank));
  const indoors = (study.compartments ?? []).map((each, rank) => runCompartment(each, rank, study.actions ?? {}));
  const comparisons = comparisonsOf(study, site);
  const hotSpots = outcomes.map((outcome) => outcome.hotSpots);
  const cautions = [
    ...inputCautions(study, site),
    ...methodCautions(study, comparisons),
    ...gridCautions(
      outcomes.map(({ result }) => result),
      chains,
    ),
    ...[...outcomes, ...indoors].flatMap((outcome) => outcome.cautions),
  ];
  return withoutUnusedEntries({
    format: 1,
    version,
    studyHash: hashOf(study),
    language,
    scenarios: outcomes.map(({ result }) => result),
    comparisons,
    ...assessStudy(study, expansion, hotSpots, language),
    domino: chains,
    compartments: indoors.map(({ result }) => result),
    warnings: warningsFrom(cautions, site.scenarios, language),
  });
}

/** The ranks of the scenarios. A fire that spreads takes the longest, so it goes first and no core waits for it. */
export function queueOf({ scenarios }: ResolvedStudy): number[] {
  const weight = (rank: number): number =>
    Math.max(1, scenarios[rank].fires.filter(({ isSteady }) => !isSteady).length);
  return [...scenarios.keys()].sort((a, b) => weight(b) - weight(a));
}

export function outcomeOf(study: Study, site: ResolvedStudy, rank: number, beat: (points: number) => void): Outcome {
  const scenario = site.scenarios[rank];
  beat(0);
  const run = new ScenarioRun(study, site, scenario, beat);
  const result = run.result();
  const added = resultsOfKinds(site, scenario, result);
  const survey = new Survey(scenario, site.ground, run.field);
  const assessed = assessScenario(study, site, scenario, survey, result);
  const cautions = [
    ...assessmentCautions(assessed),
    ...exposedCellCautions(study, site, scenario, survey),
    ...resultCautions(site, scenario, result, run.field),
    ...added.warnings,
  ];
  const targets = result.targets.map((bare, order) => {
    const { member: stated, exposure } = study.targets?.[order] ?? {};
    const target = exposure === undefined ? bare : { ...bare, ...doseResult(bare.flux, exposure) };
    if (!stated) return target;
    const { member, ledger } = heatAtTarget(stated, target, scenario, study.actions ?? {});
    cautions.push(...cautionsIn(ledger, `targets[${order}].member`, { member: target.id }));
    return { ...target, member };
  });
  return {
    result: { ...result, targets, ...assessed, ...added.fields },
    hotSpots: hotSpotsFor(study, site, scenario, survey),
    cautions: cautions.map((caution) => ({ ...caution, scenario: scenario.id })),
  };
}
