import type { DesignChange } from './analysis/solve/design.ts';
import type { VerdictMeasure } from './features/assessment/result.ts';
import type {
  SensitivityCase,
  WarehouseEvent,
  WarehouseMoment,
  WarehouseTimelineResult,
} from './features/warehouse/result.ts';
import type { ImportedCfastCase } from './formats/cfast/import.ts';
import type { ExportedFiles } from './report/exports/export.ts';
import type { BatchOutput } from './study/variations/result.ts';

// The former names of public types, which programs may still use.

/** @deprecated Use `DesignChange`. */
export type Change = DesignChange;
/** @deprecated Use `WarehouseEvent`. */
export type CourseEvent = WarehouseEvent;
/** @deprecated Use `WarehouseTimelineResult`. */
export type CourseResult = WarehouseTimelineResult;
/** @deprecated Use `ExportedFiles`. */
export type Exported = ExportedFiles;
/** @deprecated Use `ImportedCfastCase`. */
export type Imported = ImportedCfastCase;
/** @deprecated Use `VerdictMeasure`. */
export type Measure = VerdictMeasure;
/** @deprecated Use `WarehouseMoment`. */
export type Moment = WarehouseMoment;
/** @deprecated Use `SensitivityCase`. */
export type Outlook = SensitivityCase;
/** @deprecated Use `BatchOutput`. */
export type Output = BatchOutput;
