import { TraceRecorder } from '../../core/trace/recorder.ts';
import type { INDOOR_LABELS } from './trace-labels.ts';
import type { IndoorWarningCode } from './warning-codes.ts';

export type IndoorTraceName = keyof typeof INDOOR_LABELS;

/** For compartments and steel members, whose traces share figures. */
export class IndoorRecorder extends TraceRecorder<IndoorTraceName, IndoorWarningCode> {}
