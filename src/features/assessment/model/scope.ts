import type { Language, Text } from '../../../core/text/language.ts';
import type { Role } from '../../../site/roles.ts';
import type { RoleResult, RuleSetResult } from '../result.ts';
import type { AssessedStudy } from '../schema/study.ts';
import type { SiteItems } from './items.ts';
import { READ_AS_OF, RULE_SETS } from './orders/rule-sets.ts';
import type { Rule } from './orders/rule.ts';
import { isChecked, rulesFor } from './rules/check.ts';

const WHEN_CHECKED: Readonly<Record<NonNullable<Rule['onlyWith']>, Text>> = {
  dust: {
    en: 'checked once a fire states "installation.dusty"',
    fr: 'vérifié dès qu’un foyer indique « installation.dusty »',
  },
  liquids: {
    en: 'checked once the study has a cell of liquids or a remote bund',
    fr: 'vérifié dès que l’étude a une cellule de liquides ou une rétention déportée',
  },
};

/** What each item is taken to be, and what each rule set leaves out. Nothing for a study without rules. */
export function scopeOf(
  { requirements = [] }: AssessedStudy,
  items: SiteItems,
  language: Language,
): { roles?: RoleResult[]; ruleSets?: RuleSetResult[] } {
  const ruleSets = requirements.flatMap((requirement, index): RuleSetResult[] => {
    if (!requirement.rules) return [];
    const ruleSet = RULE_SETS[requirement.rules];
    const skipped = rulesFor(ruleSet, requirement).flatMap((rule) =>
      rule.onlyWith && !isChecked(rule, items)
        ? [{ article: rule.article, statement: `${rule.words[language]} (${WHEN_CHECKED[rule.onlyWith][language]})` }]
        : [],
    );
    return [
      {
        requirement: index,
        set: requirement.rules,
        date: ruleSet.date,
        readAsOf: READ_AS_OF,
        amendments: ruleSet.amendments,
        unchecked: [
          ...skipped,
          ...ruleSet.unchecked.map(({ article, words }) => ({ article, statement: words[language] })),
        ],
      },
    ];
  });
  // A screen that may be a building matters to the rules that keep stock away from buildings.
  const covered = new Set<Role>(['building']);
  for (const { rules } of requirements)
    for (const rule of rules ? RULE_SETS[rules].rules : []) for (const role of rule.covers) covered.add(role);
  const roles = items.all.map((item) => ({
    id: item.id,
    list: item.path[0],
    roles: item.roles,
    doubts: item.doubts.filter((role) => covered.has(role)),
    isStated: item.isStated === true,
    reason: item.reason[language],
  }));
  return ruleSets.length > 0 ? { roles, ruleSets } : {};
}
