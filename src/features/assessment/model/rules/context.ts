import type { ResolvedScenario, ResolvedSite } from '../../../../site/model/resolved.ts';
import type { Requirement } from '../../schema/assessment.ts';
import type { AssessedStudy } from '../../schema/study.ts';
import type { SubjectFinding } from '../findings.ts';
import type { FireCases } from '../fire-cases.ts';
import type { FindHotSpot } from '../flux-findings.ts';
import type { SiteItems } from '../items.ts';
import type { Rule, RuleSet } from '../orders/rule.ts';

/** What any requirement is checked against. */
export interface RequirementContext {
  readonly study: AssessedStudy;
  readonly site: ResolvedSite;
  readonly items: SiteItems;
  readonly cases: FireCases;
  readonly requirement: Requirement;
  /** The scenarios that the requirement lists, with their domino chains. By default, all. */
  readonly scenarios: readonly ResolvedScenario[];
  readonly search: FindHotSpot;
  /** Whether to skip the searches that can only turn "met" into "not assessed". */
  readonly seeksFailuresOnly: boolean;
}

export interface RuleContext extends RequirementContext {
  readonly ruleSet: RuleSet;
  readonly rule: Rule;
}

export type CheckOf<Kind> = Extract<Rule['check'], { kind: Kind }>;

/** Gives a finding for everything in the study that a rule could cover. */
export type RuleCheck<Kind> = (check: CheckOf<Kind>, context: RuleContext) => SubjectFinding[];
