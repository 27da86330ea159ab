import { TraceRecorder } from '../../core/trace/recorder.ts';
import type { FlameTraceName } from './trace-labels.ts';
import type { FlameWarningCode } from './warning-codes.ts';

export class FlameRecorder extends TraceRecorder<FlameTraceName, FlameWarningCode> {}
