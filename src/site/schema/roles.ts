import { choice, namesOf, optional } from '../../core/schema/fields.ts';
import type { Text } from '../../core/text/language.ts';
import { ROLES } from '../roles.ts';

const INFERRED: Text = { en: 'inferred, by the stricter reading', fr: 'déduite, selon la lecture la plus sévère' };
const WHAT_IT_IS: Text = {
  en: 'What it is, which decides the rules that cover it.',
  fr: 'Ce qu’il est, d’où découlent les règles qui le visent.',
};

export const role = optional({ en: 'Role', fr: 'Nature' }, choice(namesOf(ROLES)), WHAT_IT_IS, INFERRED);
export const screenRole = optional(
  { en: 'Role', fr: 'Nature' },
  choice(['building', 'tank', 'other']),
  WHAT_IT_IS,
  INFERRED,
);
