import type { SiteCase, SiteContext } from '../../../site/report/context.ts';
import type { MemberScenarioResult } from '../result.ts';
import type { MemberStudy } from '../schema/study.ts';

export type MemberContext = SiteContext<MemberStudy, MemberScenarioResult>;
export type MemberReportCase = SiteCase<MemberScenarioResult>;
