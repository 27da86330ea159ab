import { statedAmong, unusedInEach, unusedKeyWarning, withPathPrefix, type UnusedKey } from '../core/unused-keys.ts';
import type { BilingualWarning } from '../core/warnings.ts';
import { mayAllBurn } from '../features/assessment/model/burning.ts';
import { unusedInDomino } from '../features/assessment/warnings/unused-domino.ts';
import { unusedInAssessment } from '../features/assessment/warnings/unused.ts';
import { unusedInCompartment } from '../features/compartment/warnings/unused.ts';
import { unusedActions, unusedInMember } from '../features/members/warnings/unused.ts';
import type { Loads } from '../physics/steel/actions.ts';
import { modelOf, type ResolvedSite } from '../site/model/resolved.ts';
import { possibleFiresOf, type PossibleFires } from '../site/warnings/possible-fires.ts';
import { unusedConditions } from '../site/warnings/unused-conditions.ts';
import { unusedInFuels } from '../site/warnings/unused-fuels.ts';
import type { Study } from './schema/study.ts';

const OUTDOOR_KEYS = ['atmosphere', 'receiver', 'thresholds', 'escapes', 'domino', 'solve'];
const NO_FIRE = { en: 'nothing burns outdoors', fr: 'rien ne brûle à l’extérieur' };

/** Warns of each stated key that has no effect. Serving only to compare methods does not count as an effect. */
export function unusedKeyWarnings(study: Study, site: ResolvedSite): BilingualWarning[] {
  const possibleFires = possibleFiresOf(study, site, mayAllBurn(study));
  const burning = possibleFires.flatMap(({ fires }) => fires);
  const isLoadImported = (study.imports ?? []).some(({ as }) => as === 'fire-load');
  const ofStudy = [
    ...(study.fires.length > 0
      ? unusedConditions(study, site, possibleFires)
      : statedAmong(study, OUTDOOR_KEYS, NO_FIRE)),
    ...unusedInFuels(study, site, [...site.fires, ...burning], sweptWords(study)),
    ...unusedInEach('targets', study.targets, ({ member }) =>
      withPathPrefix(['member'], member ? unusedInMember(member) : []),
    ),
    ...unusedInAssessment(study, site),
    ...withPathPrefix(['actions'], study.actions ? unusedActions(study.actions, loadsOf(study, site)) : []),
  ];
  return [
    ...study.fires.flatMap(({ id }, index) =>
      withPathPrefix(['fires', index], unusedInFire(study, site, possibleFires, index)).map((key) =>
        unusedKeyWarning(key, { fire: id }),
      ),
    ),
    ...(study.compartments ?? []).flatMap((compartment, index) =>
      withPathPrefix(['compartments', index], unusedInCompartment(compartment, study, isLoadImported)).map((key) =>
        unusedKeyWarning(key, { compartment: compartment.id }),
      ),
    ),
    ...ofStudy.map((key) => unusedKeyWarning(key)),
  ];
}

function unusedInFire(
  study: Study,
  site: ResolvedSite,
  possibleFires: readonly PossibleFires[],
  index: number,
): UnusedKey[] {
  const stated = study.fires[index];
  const burning = possibleFires.flatMap(({ fires }) => fires.filter((fire) => fire.index === index));
  // A fire that never burns has a warning of its own.
  const ofModel = burning.length > 0 ? modelOf(site, stated).unusedKeys?.(stated, burning, site, study) : undefined;
  return [...(ofModel ?? []), ...withPathPrefix(['domino'], unusedInDomino(study, site, possibleFires, index))];
}

function sweptWords({ sweep }: Study): string[] {
  const values = [...(sweep?.vary ?? []).flatMap((varied) => varied.values ?? []), ...(sweep?.rows ?? []).flat()];
  return [...new Set(values)].filter((value) => typeof value === 'string');
}

function loadsOf({ compartments = [], targets = [], fires, domino }: Study, site: ResolvedSite): Loads[] {
  const members = [
    ...compartments.flatMap((compartment) => compartment.members ?? []),
    ...targets.map(({ member }) => member),
    ...(domino ? fires.map((fire) => fire.domino?.member) : []),
  ];
  return [
    ...members.flatMap((member) => member?.loads ?? []),
    ...fires.flatMap((fire) => modelOf(site, fire).loadsOf?.(fire) ?? []),
  ];
}
