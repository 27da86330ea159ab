import type { DocumentContext } from '../../document/context.ts';
import type { ResolvedScenario, ResolvedSite } from '../model/resolved.ts';
import type { SiteResult, SiteScenarioResult, ZoneResult } from '../result.ts';
import type { SiteStudy } from '../schema/site.ts';

/** A resolved scenario and its result. */
export interface SiteCase<Result extends SiteScenarioResult = SiteScenarioResult> {
  readonly setting: ResolvedScenario;
  readonly result: Result;
}

/** What a report on the site draws on. A feature narrows it to the keys and the results that it reads. */
export interface SiteContext<
  Study extends SiteStudy = SiteStudy,
  Scenario extends SiteScenarioResult = SiteScenarioResult,
  Result = object,
> extends DocumentContext {
  readonly study: Study;
  readonly site: ResolvedSite;
  readonly result: SiteResult<Scenario> & Result;
  readonly cases: readonly SiteCase<Scenario>[];
  /** In ascending order. */
  readonly thresholds: readonly number[];
  readonly colourOf: (threshold: number) => string;
}

/** Sorts zones by ascending threshold, which is the order in which they are painted. */
export function byThreshold<Zone extends Pick<ZoneResult, 'threshold'>>(zones: readonly Zone[]): Zone[] {
  return zones.toSorted((a, b) => a.threshold - b.threshold);
}

/** The name that a report gives a scenario. The id of a lone default scenario would mean nothing to the reader. */
export function scenarioName({ study, cases, formatter }: SiteContext, id: string): string {
  return study.scenarios || cases.length > 1 ? id : formatter.say({ en: 'all fires', fr: 'tous les foyers' });
}
