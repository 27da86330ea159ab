import type { SiteCase, SiteContext } from '../../../site/report/context.ts';
import type { AssessedScenarioResult, AssessmentResult } from '../result.ts';
import type { AssessedStudy } from '../schema/study.ts';

export type AssessmentContext = SiteContext<AssessedStudy, AssessedScenarioResult, AssessmentResult>;
export type AssessmentCase = SiteCase<AssessedScenarioResult>;
