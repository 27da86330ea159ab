import type { SiteContext } from '../../../site/report/context.ts';
import type { SiteScenarioResult } from '../../../site/result.ts';
import type { SiteStudy } from '../../../site/schema/site.ts';
import type { Comparison } from '../result.ts';

export type SteadyContext = SiteContext<
  SiteStudy,
  SiteScenarioResult,
  { readonly comparisons?: readonly Comparison[] }
>;
