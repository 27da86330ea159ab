import type { Text } from '../../../core/text/language.ts';
import { statedAmong, withPathPrefix, type UnusedKey } from '../../../core/unused-keys.ts';
import type { ResolvedFire, ResolvedSite } from '../../../site/model/resolved.ts';
import type { PossibleFires } from '../../../site/warnings/possible-fires.ts';
import { unusedInMember } from '../../members/index.ts';
import type { AssessedStudy } from '../schema/study.ts';

const NO_DOMINO: Text = {
  en: 'the study does not state "domino: true"',
  fr: 'l’étude n’indique pas « domino: true »',
};
const NEVER_SET_OFF: Text = {
  en: 'in no scenario can the flux of another fire set this one off',
  fr: 'dans aucun scénario le flux d’un autre foyer ne peut déclencher celui-ci',
};
const NO_VERDICT: Text = {
  en: 'this steel only tells when the fire starts, and gets no verdict',
  fr: 'cet acier ne sert qu’à dater le départ du feu, et ne reçoit pas de verdict',
};

export function unusedInDomino(
  study: AssessedStudy,
  site: ResolvedSite,
  possibleFires: readonly PossibleFires[],
  index: number,
): UnusedKey[] {
  const { domino } = study.fires[index];
  if (!domino) return [];
  const { spread, body } = site.fires[index];
  const isInBuilding = ({ index }: ResolvedFire): boolean => spread?.building.includes(index) ?? false;
  const scenariosWithoutIt = possibleFires
    .map(({ scenario }) => scenario.fires)
    .filter((fires) => fires.every((fire) => fire.index !== index));
  if (!study.domino) {
    // A cell's threshold also decides the warning that its domino effect is left out.
    const isThresholdRead = spread !== undefined && scenariosWithoutIt.some((fires) => !fires.some(isInBuilding));
    return statedAmong(domino, isThresholdRead ? ['member'] : ['threshold', 'member'], NO_DOMINO);
  }
  // Between the cells of a building, their walls decide.
  if (scenariosWithoutIt.length === 0 || (body.ridgeHeight !== undefined && site.fires.every(isInBuilding)))
    return statedAmong(domino, ['threshold', 'member'], NEVER_SET_OFF);
  const { member } = domino;
  return member
    ? withPathPrefix(
        ['member'],
        [...statedAmong(member, ['requiredTime'], NO_VERDICT), ...unusedInMember(member, false)],
      )
    : [];
}
