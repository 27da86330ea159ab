import type { SiteContext } from '../../../site/report/context.ts';
import type { MemberScenarioResult } from '../../members/index.ts';
import type { CompartmentResult } from '../result.ts';
import type { CompartmentStudy } from '../schema/study.ts';

export type CompartmentContext = SiteContext<
  CompartmentStudy,
  MemberScenarioResult,
  { readonly compartments: readonly CompartmentResult[] }
>;
