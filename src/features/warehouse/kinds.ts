import type { FireKind } from '../../site/fire-kind.ts';
import { flameLine } from '../../site/report/summaries.ts';
import { CellGroup, cellOfFire, warehouseIn } from './model/cell-group.ts';
import { CELL_EDITS } from './model/edits.ts';
import { inferCellRole, rolesAllowedIn } from './model/roles.ts';
import { timelineResult } from './model/run.ts';
import { timelineOf } from './model/timeline.ts';
import { cellVariants } from './model/variants.ts';
import { warehouseChapter } from './report/cells.ts';
import { timelineCurves } from './report/curves.ts';
import { NOT_FLUMILOG, timelineFindings, timelineSentences } from './report/findings.ts';
import { WAREHOUSE, WAREHOUSE_LIMITS } from './report/method.ts';
import { cellLayer } from './report/plan.ts';
import { timelineBlocks } from './report/timeline.ts';
import type { WarehouseScenarioResult } from './result.ts';
import { warehouseSchema } from './schema/cell.ts';
import { cellFaults } from './validate.ts';
import { cellWarnings } from './warnings/cells.ts';
import { WAREHOUSE_WARNINGS } from './warnings/codes.ts';
import { timelineWarnings } from './warnings/timeline.ts';
import { fuelUsesIn, unusedInCell } from './warnings/unused.ts';

const RACKS = { kind: 'racks', height: 8, pallet: { type: 1510 } };

export const warehouse: FireKind<typeof warehouseSchema> = {
  name: { en: 'warehouse cell', fr: 'cellule d’entrepôt' },
  order: 6,
  schema: warehouseSchema,
  model: {
    changesOverTime: true,
    resolve: (fires, setting) => new CellGroup(fires, setting),
    validate: cellFaults,
    inferRole: (fire, site) => inferCellRole(warehouseIn(site), cellOfFire(site, fire)),
    allowedRoles: (fire, site) => rolesAllowedIn(cellOfFire(site, fire)),
    fuelUses: (_stated, fire, site) => fuelUsesIn(cellOfFire(site, fire)),
    loadsOf: ({ roof, walls = [] }) => [roof, ...walls].flatMap((part) => part?.frame?.loads ?? []),
    unusedKeys: (_stated, [fire], site, study) => unusedInCell(study, site, cellOfFire(site, fire)),
    warnings: (_study, site) => cellWarnings(site),
    variants: (_study, site, scenario) => cellVariants(site, scenario),
    scenarioResult: (site, scenario, result) => {
      const timeline = timelineOf(scenario);
      const course = timeline && timelineResult(site, scenario, timeline, result);
      return course && { fields: { course }, warnings: timelineWarnings(site, scenario, course, result.distances) };
    },
  },
  warningCodes: { topic: 'Warehouses', codes: WAREHOUSE_WARNINGS },
  report: {
    chapter: warehouseChapter,
    planLayer: cellLayer,
    fireLine: flameLine,
    scenarioLines: (formatter, { course }: WarehouseScenarioResult) =>
      course ? timelineSentences(formatter, course) : [],
    scenarioBlocks: timelineBlocks,
    findings: timelineFindings,
    method: WAREHOUSE,
    limits: WAREHOUSE_LIMITS,
    notice: NOT_FLUMILOG,
    curves: timelineCurves,
  },
  form: {
    template: () => ({ roof: { height: 12, type: 'steel', rating: 15 }, walls: [{ rating: 15 }], storage: [RACKS] }),
    itemTemplates: (language) => ({
      'storage racks': RACKS,
      'storage blocks': { height: 4, pallet: { type: 1510 } },
      'storage bulk': { height: 3, fuel: language === 'fr' ? 'bois' : 'wood', density: 200 },
      walls: { rating: 120 },
    }),
  },
  edits: CELL_EDITS,
};
