import { LIMITS } from '../../../core/limits.ts';
import { list, optional, type Stated } from '../../../core/schema/fields.ts';
import type { MemberStudy } from '../../members/index.ts';
import { compartment } from './compartments.ts';

export const COMPARTMENT_KEYS = {
  compartments: optional(
    { en: 'Compartments', fr: 'Compartiments' },
    list(compartment, { en: 'compartments', fr: 'compartiments' }, { min: 0, max: LIMITS.compartments }),
    { en: 'Fires indoors, and the steel that they heat.', fr: 'Les feux en intérieur, et l’acier qu’ils échauffent.' },
  ),
};

/** What compartments read of a study. */
export interface CompartmentStudy extends MemberStudy, Stated<typeof COMPARTMENT_KEYS> {}
