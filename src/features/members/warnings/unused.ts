import type { Text } from '../../../core/text/language.ts';
import { statedAmong, unusedInEach, withPathPrefix, type UnusedKey } from '../../../core/unused-keys.ts';
import type { StatedMaterial } from '../../../physics/materials.ts';
import type { Loads, NationalChoices } from '../../../physics/steel/actions.ts';
import type { OutdoorMember, RoomMember } from '../schema/members.ts';

type AnyStatedMember = RoomMember | OutdoorMember;

export const BARE_ONLY: Text = {
  en: 'it is for bare steel, and this member is protected',
  fr: 'cette clé vaut pour l’acier nu, et cet élément est protégé',
};
const NOT_AN_I: Text = {
  en: 'only an I section can be boxed in',
  fr: 'seul un profilé en I peut être encoffré',
};
const PROPERTIES_STATED: Text = {
  en: 'its three properties are stated in its place',
  fr: 'ses trois propriétés sont indiquées à sa place',
};
const NO_COMBINATION: Text = {
  en: 'the utilisation of no member depends on it, given their "loads"',
  fr: 'le taux d’utilisation d’aucun élément n’en dépend, vu leurs « loads »',
};

export function unusedInMaterial(stated: StatedMaterial | undefined): UnusedKey[] {
  const statesAllProperties = [stated?.conductivity, stated?.density, stated?.specificHeat].every(
    (each) => each !== undefined,
  );
  return statedAmong(stated, statesAllProperties ? ['material'] : [], PROPERTIES_STATED);
}

export function hasCriticalTemperature({ utilisation, loads, criticalTemperature }: AnyStatedMember): boolean {
  return (utilisation ?? loads ?? criticalTemperature) !== undefined;
}

/** A member whose least protection is sought is also heated bare. */
export function unusedInMember(member: AnyStatedMember, isSized = hasCriticalTemperature(member)): UnusedKey[] {
  const { protection, section } = member;
  if (!protection) return [];
  return [
    ...statedAmong(member, isSized ? [] : ['shadowFactor'], BARE_ONLY),
    ...statedAmong(member, section?.kind === 'i' ? [] : ['protection.fitting'], NOT_AN_I),
    ...withPathPrefix(['protection'], unusedInMaterial(protection)),
  ];
}

/** With a stated resistance, the design at normal temperature plays no part. A single variable action always leads. */
export function unusedActions(actions: NationalChoices, allLoads: readonly Loads[]): UnusedKey[] {
  const withoutResistance = allLoads.filter(({ resistance }) => resistance === undefined);
  const hasVariable = ({ variable = [] }: Loads): boolean => variable.length > 0;
  const hasSeveral = ({ variable = [] }: Loads): boolean => variable.length > 1;
  const unless = (holder: unknown, key: string, isRead: boolean): UnusedKey[] =>
    statedAmong(holder, isRead ? [] : [key], NO_COMBINATION);
  return [
    ...unless(actions, 'leading', allLoads.some(hasVariable)),
    ...unless(actions, 'gammaG', withoutResistance.length > 0),
    ...unless(actions, 'gammaQ', withoutResistance.some(hasVariable)),
    ...unusedInEach('psi', actions.psi, (row) => {
      const isConcerned = ({ variable = [] }: Loads): boolean =>
        variable.some(({ category }) => category === row.category);
      const concerned = allLoads.filter(isConcerned);
      const leadsByPsi2 = actions.leading === 'psi2';
      return [
        ...unless(row, 'psi0', withoutResistance.filter(isConcerned).some(hasSeveral)),
        ...unless(row, 'psi1', concerned.length > 0 && !leadsByPsi2),
        ...unless(row, 'psi2', leadsByPsi2 ? concerned.length > 0 : concerned.some(hasSeveral)),
      ];
    }),
  ];
}
