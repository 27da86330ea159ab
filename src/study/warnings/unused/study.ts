import type { ResolvedStudy } from '../../resolve.ts';
import type { Study } from '../../schema/study.ts';
import type { Caution } from '../caution.ts';
import { unusedInAssessment } from './assessment.ts';
import { castsOf } from './casts.ts';
import { unusedInCompartment } from './compartments.ts';
import { unusedConditions } from './conditions.ts';
import { unusedInFire } from './fires.ts';
import { unusedInFuels } from './fuels.ts';
import { cautionOn, inEach, statedAmong, under } from './key.ts';
import { unusedActions, unusedInMember } from './members.ts';

const OUTDOOR_KEYS = ['atmosphere', 'receiver', 'thresholds', 'escapes', 'domino', 'solve'];
const NO_FIRE = { en: 'nothing burns outdoors', fr: 'rien ne brûle à l’extérieur' };

/** A stated key either acts or is warned of. A comparison with another method is no use of it. */
export function unusedKeyCautions(study: Study, site: ResolvedStudy): Caution[] {
  const casts = castsOf(study, site);
  const ofStudy = [
    ...(study.fires.length > 0 ? unusedConditions(study, site, casts) : statedAmong(study, OUTDOOR_KEYS, NO_FIRE)),
    ...unusedInFuels(study, [...site.fires, ...casts.flatMap(({ fires }) => fires)]),
    ...inEach('targets', study.targets, ({ member }) => under(['member'], member ? unusedInMember(member) : [])),
    ...unusedInAssessment(study, site),
    ...under(['actions'], unusedActions(study)),
  ];
  return [
    ...study.fires.flatMap(({ id }, index) =>
      under(['fires', index], unusedInFire(study, site, casts, index)).map((key) => cautionOn(key, { fire: id })),
    ),
    ...(study.compartments ?? []).flatMap((compartment, index) =>
      under(['compartments', index], unusedInCompartment(compartment, study)).map((key) =>
        cautionOn(key, { compartment: compartment.id }),
      ),
    ),
    ...ofStudy.map((key) => cautionOn(key)),
  ];
}
