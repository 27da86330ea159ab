import { TraceRecorder } from '../../../core/trace/recorder.ts';
import type { FlameTraceName } from '../../../physics/flames/trace-labels.ts';
import type { FlameWarningCode } from '../../../physics/flames/warning-codes.ts';
import type { IndoorTraceName } from '../../../physics/indoors/recorder.ts';
import type { IndoorWarningCode } from '../../../physics/indoors/warning-codes.ts';
import type { WarehouseWarningCode } from '../warnings/codes.ts';
import type { CELL_LABELS } from './trace-labels.ts';

export type CellTraceName = keyof typeof CELL_LABELS | FlameTraceName;

export class CellRecorder extends TraceRecorder<CellTraceName, WarehouseWarningCode | FlameWarningCode> {}

/** Records the working of a steel frame, which is heated like any other member. */
export class FrameRecorder extends TraceRecorder<CellTraceName | IndoorTraceName, IndoorWarningCode> {}
