import type { SiteCase, SiteContext } from '../../../site/report/context.ts';
import type { SiteStudy } from '../../../site/schema/site.ts';
import type { WarehouseScenarioResult } from '../result.ts';

export type WarehouseContext = SiteContext<SiteStudy, WarehouseScenarioResult>;
export type WarehouseCase = SiteCase<WarehouseScenarioResult>;
