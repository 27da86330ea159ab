import { TraceWording } from '../../../document/trace-table.ts';
import { INDOOR_LABELS } from '../../../physics/indoors/trace-labels.ts';
import { indoorWord } from './names.ts';

export const INDOOR_WORDING = new TraceWording(INDOOR_LABELS, (value, name) =>
  name === 'mainFire' ? { en: value, fr: value } : indoorWord(value, name),
);
