import type { Fault } from '../../core/problems.ts';
import { isRecord, itemsOf } from '../../core/schema/navigation.ts';

const OUTDOORS = ['site', 'screens', 'targets', 'profiles', 'sections', 'scenarios'];
/** A study is about fires outdoors, compartments, or both; what lies outdoors needs a fire. */
export function subjectFaults(data: unknown): Fault[] {
  if (!isRecord(data)) return [];
  const hasCompartments = itemsOf(data, ['compartments']).length > 0;
  const isEmpty = (value: unknown): boolean => value === undefined || (Array.isArray(value) && value.length === 0);
  if (!isEmpty(data.fires)) return [];
  const outdoors = OUTDOORS.find((key) => !isEmpty(data[key]));
  if (hasCompartments && !outdoors) return [];
  const message = hasCompartments
    ? {
        en: `missing; expected a fire outdoors, which "${outdoors}" is about`,
        fr: `absent ; attendu : un feu extérieur, auquel « ${outdoors} » se rapporte`,
      }
    : {
        en: 'missing; expected a list of fires, or "compartments"',
        fr: 'absent ; attendu : une liste de feux, ou « compartments »',
      };
  return [{ path: ['fires'], message }];
}
