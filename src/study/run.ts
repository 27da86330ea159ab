import type { Language } from '../text/language.ts';
import { comparisonsOf } from './compare.ts';
import { hashOf } from './identity.ts';
import { languageFor, validStudy } from './parse.ts';
import { resolveStudy } from './resolve.ts';
import type { ScenarioResult, StudyResult } from './result.ts';
import { ScenarioRun } from './run-scenario.ts';
import type { Study } from './schema/study.ts';
import { version } from './version.ts';
import { inputCautions } from './warnings/inputs.ts';
import { warningsFrom } from './warnings/caution.ts';
import { resultCautions } from './warnings/results.ts';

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

/** Computes every scenario. The study is checked first, so one that a program has changed may be passed. */
export async function runStudy(stated: Study, options: RunOptions = {}): Promise<StudyResult> {
  const study = validStudy(stated, options.language);
  const language = languageFor(options.language, study.language);
  const site = resolveStudy(study);
  const cautions = inputCautions(study, site);
  const scenarios: ScenarioResult[] = [];
  for (const [rank, scenario] of site.scenarios.entries()) {
    // Lets a page draw, or a signal be heard, between scenarios.
    if (rank > 0) await new Promise((resume) => setTimeout(resume));
    const beat = (points: number): void =>
      options.onProgress?.({ scenario: scenario.id, rank, count: site.scenarios.length, points });
    beat(0);
    const run = new ScenarioRun(study, site, scenario, beat);
    const result = run.result();
    scenarios.push(result);
    for (const caution of resultCautions(site, scenario, result, run.field))
      cautions.push({ ...caution, scenario: scenario.id });
  }
  const warnings = warningsFrom(cautions, site.scenarios, language);
  return {
    format: 1,
    version,
    studyHash: hashOf(study),
    language,
    scenarios,
    comparisons: comparisonsOf(study, site),
    warnings,
  };
}
