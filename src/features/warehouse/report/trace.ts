import { TraceWording } from '../../../document/trace-table.ts';
import { FLAME_LABELS } from '../../../physics/flames/trace-labels.ts';
import { INDOOR_LABELS } from '../../../physics/indoors/trace-labels.ts';
import { flameWord } from '../../../site/report/trace.ts';
import { CELL_LABELS } from '../model/trace-labels.ts';

export const CELL_WORDING = new TraceWording({ ...INDOOR_LABELS, ...CELL_LABELS, ...FLAME_LABELS }, flameWord);
