import { CELLS } from '../../../../site/roles.ts';
import type { Requirement } from '../../schema/assessment.ts';
import type { SubjectFinding } from '../findings.ts';
import type { SiteItems } from '../items.ts';
import { REGIMES, type Check, type Rule, type RuleSet } from '../orders/rule.ts';
import { clearOf } from './clear-of.ts';
import type { RuleCheck, RuleContext } from './context.ts';
import { isOneOf, mayBeOneOf } from './coverage.ts';
import { heapHeight } from './heaps.ts';
import { exposure, remoteBund } from './liquids.ts';
import { largeCell, onSite } from './on-site.ts';
import { setBack } from './set-back.ts';
import { woodYard, yardToBuilding, yardToCell } from './yards.ts';

const CHECKS: { readonly [Kind in Check['kind']]: RuleCheck<Kind> } = {
  'on-site': onSite,
  'large-cell': largeCell,
  'clear-of': clearOf,
  'set-back': setBack,
  'yard-to-cell': yardToCell,
  'yard-to-building': yardToBuilding,
  'wood-yard': woodYard,
  exposure,
  'remote-bund': remoteBund,
  'heap-height': heapHeight,
};

export function checkRule(context: RuleContext): SubjectFinding[] {
  const { check } = context.rule;
  return (CHECKS[check.kind] as RuleCheck<Check['kind']>)(check, context);
}

/** The rules of a set for a requirement's regime and site. */
export function rulesFor({ rules }: RuleSet, { regime = REGIMES[0], existing }: Requirement): Rule[] {
  const age = existing ? 'existing' : 'new';
  return rules.filter(({ regimes, site = age }) => site === age && (regimes?.includes(regime) ?? true));
}

/** False for a rule with `onlyWith`, unless the study describes that dust or those liquids. */
export function isChecked({ onlyWith }: Rule, { all }: SiteItems): boolean {
  if (onlyWith === 'dust') return all.some(({ installation }) => installation.dusty !== undefined);
  if (onlyWith === 'liquids')
    return all.some((item) => isOneOf(item, ['remote-bund']) || (item.holdsLiquid && mayBeOneOf(item, CELLS)));
  return true;
}
