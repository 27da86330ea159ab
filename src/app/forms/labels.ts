import { valueAt } from '../../core/schema/navigation.ts';
import type { Text } from '../../core/text/language.ts';
import { ABSENCES, EXEMPTIONS } from '../../features/assessment/model/absences.ts';
import { HOUSING, SURROUNDING_KINDS } from '../../features/assessment/model/occupants.ts';
import { indoorWord } from '../../features/members/report/names.ts';
import { COMBUSTIBLE_NAMES } from '../../physics/fire-load/inventory.ts';
import { ROLES } from '../../site/roles.ts';
import { FIRE_KINDS } from '../../study/schema/fire.ts';
import { labelOfKey } from '../../study/schema/keys.ts';
import { say, translate } from '../state/language.ts';
import { FIXED_WORDS } from './fixed-words.ts';

/** For each key, the table that gives the display names of its values. */
const NAMED_WORDS = {
  surroundings: SURROUNDING_KINDS,
  land: SURROUNDING_KINDS,
  absent: ABSENCES,
  exempt: EXEMPTIONS,
  housing: HOUSING,
};

export function labelOf(key: string): string {
  const { en, fr } = labelOfKey(key) ?? { en: key, fr: key };
  return say(en, fr);
}

/** The display name of a fixed value of the format. `key` is its key, or the list if the value is an item's kind. */
export function wordFor(word: string, key: string): string {
  const known =
    (key === 'fires' && valueAt(FIRE_KINDS, [word, 'name'])) ||
    (key === 'role' && valueAt(ROLES, [word])) ||
    valueAt(NAMED_WORDS, [key, word, 'name']);
  if (known) return translate(known as Text);
  const indoors = indoorWord(word, key);
  const fixedWord = valueAt(FIXED_WORDS, [word]) as [string, string?] | undefined;
  if (indoors.fr !== word) return translate(indoors);
  return say(
    fixedWord?.[1] ?? word,
    fixedWord?.[0] ??
      (key === 'material' ? (valueAt(COMBUSTIBLE_NAMES, [word, 0]) as string | undefined) : undefined) ??
      word,
  );
}

/** A line of help without its Markdown, and with keys replaced by their labels in the form. */
export function plainHelp(help: Text): string {
  return translate(help)
    .replace(/\[(.*?)\]\(.*?\)/g, '$1')
    .replace(/`(\w+)`/g, (_, key: string) => (labelOfKey(key) ? say(`“${labelOf(key)}”`, `« ${labelOf(key)} »`) : key))
    .replaceAll('`', '');
}
