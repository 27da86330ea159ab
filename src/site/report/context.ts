import { combinedOf } from '../../features/assessment/model/domino.ts';
import type { Verdict } from '../../features/assessment/result.ts';
import { hashOf } from '../../study/hash.ts';
import { validStudy } from '../../study/parse.ts';
import type { Pictures } from '../../document/pictures.ts';
import { resolveStudy, type ResolvedScenario, type ResolvedStudy } from '../model/resolve.ts';
import type { ScenarioResult, StudyResult, ZoneResult } from '../result.ts';
import type { Scenario, Study } from '../../study/schema/study.ts';
import { zoneColours } from '../../document/drawing/palette.ts';
import { Voice } from '../../document/formatter.ts';

/** A scenario as it was set, and what came of it. */
export interface Case {
  readonly setting: ResolvedScenario;
  readonly result: ScenarioResult;
}

/** What every part of a report draws on. */
export interface Context {
  readonly study: Study;
  readonly site: ResolvedStudy;
  readonly result: StudyResult;
  readonly cases: readonly Case[];
  /** From the lowest. */
  readonly thresholds: readonly number[];
  readonly colourOf: (threshold: number) => string;
  readonly voice: Voice;
  readonly pictures: Pictures;
  /** A name for an SVG definition that no other drawing of the report has. */
  readonly freshId: () => string;
}

export function contextOf(study: Study, result: StudyResult, pictures: Pictures = {}): Context {
  const { compartments = [], verdicts = [], domino = [] }: Partial<StudyResult> = result;
  const site = withChains(study, domino);
  const thresholds = site.thresholds.toSorted((a, b) => a - b);
  let ids = 0;
  return {
    study,
    site,
    // A result that a program kept from an earlier release may lack these.
    result: { ...result, compartments, verdicts: verdicts.map(completed), domino },
    cases: site.scenarios.map((setting, rank) => ({ setting, result: result.scenarios[rank] })),
    thresholds,
    colourOf: zoneColours(thresholds),
    voice: new Voice(result.language, thresholds),
    pictures,
    freshId: () => `d${++ids}`,
  };
}

function completed(verdict: Verdict): Verdict {
  const { isApplicable = true, subjects = [], caveats = [] }: Partial<Verdict> = verdict;
  return { ...verdict, isApplicable, subjects, caveats };
}

/** The same, for a study and a result that a program gave. */
export function checkedContext(stated: Study, result: StudyResult, pictures?: Pictures): Context {
  const study = validStudy(stated);
  if (hashOf(study) !== result.studyHash)
    throw new RangeError('Expected the result of this study, got that of another: run it again.');
  return contextOf(study, result, pictures);
}

function withChains(study: Study, chains: StudyResult['domino']): ResolvedStudy {
  const site = resolveStudy(study);
  const added = new Map<string, Scenario>();
  for (const { scenario, combined, fires } of chains) {
    const first = site.scenarios.find(({ id }) => id === scenario);
    if (first && !added.has(combined) && !site.scenarios.some(({ id }) => id === combined))
      added.set(combined, combinedOf(first.stated, combined, fires));
  }
  return added.size > 0 ? resolveStudy(study, [...added.values()]) : site;
}

/** From the lowest threshold, which is the order in which they are painted. */
export function inOrder<Zone extends Pick<ZoneResult, 'threshold'>>(zones: readonly Zone[]): Zone[] {
  return zones.toSorted((a, b) => a.threshold - b.threshold);
}

/** Groups of as many items as a table has room for in columns. */
export function inColumns<Item>(items: readonly Item[], most = 7): Item[][] {
  const size = Math.ceil(items.length / Math.ceil(items.length / most));
  return items.flatMap((_, i) => (i % size === 0 ? [items.slice(i, i + size)] : []));
}

/** A study that lists no scenario may have only one, whose id is no word of its author's. */
export function scenarioName({ study, cases, voice }: Context, id: string): string {
  return study.scenarios || cases.length > 1 ? id : voice.say({ en: 'all fires', fr: 'tous les foyers' });
}
