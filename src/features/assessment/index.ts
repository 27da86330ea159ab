// What other features may import.
export { hasRules, mayAllBurn } from './model/burning.ts';
export { overlapsKind } from './model/roles.ts';
export { FIRE_KEYS, type AssessedStudy } from './schema/study.ts';
