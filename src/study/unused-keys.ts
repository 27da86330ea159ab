import type { ResolvedStudy } from '../site/model/resolve.ts';
import type { Study } from './schema/study.ts';
import type { Caution } from '../core/warnings.ts';
import { unusedInAssessment } from '../features/assessment/warnings/unused.ts';
import { castsOf } from '../site/warnings/possible-fires.ts';
import { unusedInCompartment } from '../features/compartment/warnings/unused.ts';
import { unusedConditions } from '../site/warnings/unused-conditions.ts';
import { unusedInFire } from '../features/steady-fires/warnings/unused.ts';
import { unusedInFuels } from '../site/warnings/unused-fuels.ts';
import { cautionOn, inEach, statedAmong, under } from '../core/unused-keys.ts';
import { unusedActions, unusedInMember } from '../features/members/warnings/unused.ts';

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
