import type { Curves, Series } from '../../../document/curves.ts';
import type { MemberResult, MemberScenarioResult } from '../result.ts';

export function steelOf({ id, temperature }: MemberResult): Series {
  return { name: { en: 'Steel', fr: 'Acier' }, owner: id, unit: '°C', values: temperature };
}

export function targetCurves({ id, targets }: MemberScenarioResult): Curves[] {
  return targets.flatMap(({ member }) =>
    member ? [{ name: `${id}-${member.id}`, time: member.time, series: [steelOf(member)] }] : [],
  );
}
