import type { Language, Text } from '../../../core/text/language.ts';
import type { ResolvedScenario } from '../../../site/model/resolved.ts';
import type { DominoChain, Verdict, VerdictMeasure } from '../result.ts';
import type { Requirement } from '../schema/assessment.ts';
import type { AssessedStudy } from '../schema/study.ts';
import type { SiteWithChains } from './domino.ts';
import { worstOf, type Caveat, type FluxPass, type SubjectFinding } from './findings.ts';
import { FireCases } from './fire-cases.ts';
import type { FindHotSpot } from './flux-findings.ts';
import { SiteItems } from './items.ts';
import { RULE_SETS } from './orders/rule-sets.ts';
import type { Rule } from './orders/rule.ts';
import { ownStatement, ownSubjects } from './own-requirement.ts';
import { checkRule, isChecked, rulesFor } from './rules/check.ts';
import type { RequirementContext } from './rules/context.ts';

/** A verdict before it is put in one language. */
export interface RuleResult extends Pick<Verdict, 'requirement' | 'rule' | 'status' | 'isApplicable'> {
  readonly statement: Text;
  readonly measure: VerdictMeasure | null;
  readonly remark: Text;
  readonly subjects: readonly SubjectFinding[];
  readonly caveats: readonly Caveat[];
  /** The fluxes that it rests on, if it is met. */
  readonly passes: readonly FluxPass[];
}

export interface CheckOptions {
  /** The items of the same site, if they are already built. */
  readonly items?: SiteItems;
  readonly seeksFailuresOnly?: boolean;
}

type Scenarios = Pick<SiteWithChains, 'site'> & {
  readonly chains: readonly Pick<DominoChain, 'scenario' | 'combined'>[];
};

const WITHOUT_FLUX: readonly Rule['check']['kind'][] = ['yard-to-building', 'heap-height'];
const NOT_FLUMILOG: Caveat = {
  code: 'not-flumilog',
  message: {
    en: 'This is not FLUMILOG, which the order asks for.',
    fr: 'Ce calcul n’est pas FLUMILOG, que demande l’arrêté.',
  },
};

/** One result for each requirement on a flux, and one for each rule of a rule set. */
export function checkRequirements(
  study: AssessedStudy,
  { site, chains }: Scenarios,
  search: FindHotSpot,
  options: CheckOptions = {},
): RuleResult[] {
  if (!study.requirements?.length) return [];
  const { items = new SiteItems(study, site), seeksFailuresOnly = false } = options;
  const cases = new FireCases(site);
  return study.requirements.flatMap((requirement, index) => {
    const scenarios = scenariosOf(requirement, { site, chains });
    const context = { study, site, items, cases, requirement, scenarios, search, seeksFailuresOnly };
    return requirement.rules
      ? ruleResults(context, requirement.rules, index)
      : [
          {
            requirement: index,
            rule: null,
            statement: ownStatement(requirement),
            ...combineSubjects(ownSubjects(context)),
          },
        ];
  });
}

/** A requirement that lists its scenarios also holds in what they set off. */
function scenariosOf({ scenarios: listed }: Requirement, { site, chains }: Scenarios): readonly ResolvedScenario[] {
  if (!listed) return site.scenarios;
  const combined = chains.filter(({ scenario }) => listed.includes(scenario)).map((chain) => chain.combined);
  return site.scenarios.filter(({ id }) => listed.includes(id) || combined.includes(id));
}

function ruleResults(context: RequirementContext, name: keyof typeof RULE_SETS, requirement: number): RuleResult[] {
  const ruleSet = RULE_SETS[name];
  return rulesFor(ruleSet, context.requirement)
    .filter((rule) => isChecked(rule, context.items))
    .map((rule) => {
      const result = combineSubjects(checkRule({ ...context, ruleSet, rule }));
      const isNotFlumilog = ruleSet.needsFlumilog && result.isApplicable && mayUseFlux(rule);
      return {
        requirement,
        rule: { set: name, date: ruleSet.date, article: rule.article },
        statement: rule.words,
        ...result,
        caveats: [...result.caveats, ...(isNotFlumilog ? [NOT_FLUMILOG] : [])],
      };
    });
}

function mayUseFlux({ check }: Rule): boolean {
  if (check.kind === 'set-back') return check.unless === 'on-site' || check.unless === 'on-site-behind-wall';
  return !WITHOUT_FLUX.includes(check.kind);
}

/** A rule is met only if every subject is met or not applicable. */
function combineSubjects(subjects: readonly SubjectFinding[]): Omit<RuleResult, 'requirement' | 'rule' | 'statement'> {
  const worst = worstOf(subjects);
  const isApplicable = worst.status !== 'not-applicable';
  const status = worst.status === 'not-applicable' ? 'met' : worst.status;
  const isMet = status === 'met';
  return {
    status,
    isApplicable,
    measure: worst.measure ?? null,
    remark: remarkOf(worst, subjects),
    subjects,
    caveats: (isMet && worst.caveats) || [],
    passes: (isMet && worst.passes) || [],
  };
}

function remarkOf(worst: SubjectFinding, subjects: readonly SubjectFinding[]): Text {
  if (worst.status !== 'not-applicable') return worst.reason === worst.figures ? { en: '', fr: '' } : worst.reason;
  // A declaration says more than the role of some other fire.
  const declared = subjects.find(({ isDeclared }) => isDeclared);
  return declared?.reason ?? { en: 'Nothing in the study comes under it.', fr: 'Rien dans l’étude n’en relève.' };
}

export function verdictOf(result: RuleResult, language: Language): Verdict {
  const { requirement, rule, statement, status, isApplicable, remark, measure, subjects } = result;
  const caveats = new Map(result.caveats.map(({ code, message }) => [message[language], code]));
  return {
    requirement,
    rule,
    statement: statement[language],
    status,
    isApplicable,
    remark: remark[language],
    measure,
    subjects: subjects.map((each) => ({ id: each.id, status: each.status, reason: each.reason[language] })),
    caveats: [...caveats].map(([message, code]) => ({ code, message })),
  };
}
