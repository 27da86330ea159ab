import type { AssessedStudy } from '../schema/study.ts';

export function hasRules({ requirements = [] }: AssessedStudy): boolean {
  return requirements.some(({ rules }) => rules !== undefined);
}

/** A domino effect may light any fire, and a rule may ask for that of any. */
export function mayAllBurn(study: AssessedStudy): boolean {
  return study.domino === true || hasRules(study);
}
