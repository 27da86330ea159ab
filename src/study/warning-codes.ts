import { distinctValues } from '../core/math/lists.ts';
import { COMMON_WARNINGS, type WarningCodes } from '../core/warning-codes.ts';
import { ASSESSMENT_WARNINGS } from '../features/assessment/warnings/codes.ts';
import { FLAME_WARNINGS } from '../physics/flames/warning-codes.ts';
import { INDOOR_WARNINGS } from '../physics/indoors/warning-codes.ts';
import { SITE_WARNINGS } from '../site/warnings/codes.ts';
import { FILE_WARNINGS } from './file-warnings.ts';
import { FIRE_KINDS } from './schema/fire.ts';

/** Every code, under the headings of the manual. */
export const WARNINGS_BY_TOPIC: Readonly<Record<string, WarningCodes>> = {
  'Any key': COMMON_WARNINGS,
  'Files and samples': FILE_WARNINGS,
  'The site and its receivers': SITE_WARNINGS,
  Flames: FLAME_WARNINGS,
  ...Object.fromEntries(
    distinctValues(Object.values(FIRE_KINDS), 'warningCodes').map(({ topic, codes }) => [topic, codes]),
  ),
  'Surroundings, gravity and domino effects': ASSESSMENT_WARNINGS,
  'Rooms and steel': INDOOR_WARNINGS,
};

export function isDoubt(code: string): boolean {
  return Object.values(WARNINGS_BY_TOPIC).some((codes) => codes[code]?.isDoubt);
}
