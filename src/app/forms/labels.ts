import { valueAt } from '../../core/schema/navigation.ts';
import type { Text } from '../../core/text/language.ts';
import { ABSENCES, EXEMPTIONS } from '../../features/assessment/model/absences.ts';
import { HOUSING, SURROUNDING_KINDS } from '../../features/assessment/model/occupants.ts';
import { indoorWord } from '../../features/members/report/names.ts';
import { COMBUSTIBLE_NAMES } from '../../physics/fire-load/inventory.ts';
import { ROLES } from '../../site/roles.ts';
import { FIRE_KINDS } from '../../study/schema/fire.ts';
import { labelOfKey } from '../../study/schema/keys.ts';
import { said, say } from '../state/words.ts';
import { WORDS } from './names.ts';

/** The tables in which the words under a key have their names. */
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

/** One of the format's fixed words, under a key, or as the kind of an item of a list. */
export function wordFor(word: string, key: string): string {
  const known =
    (key === 'fires' && valueAt(FIRE_KINDS, [word, 'name'])) ||
    (key === 'role' && valueAt(ROLES, [word])) ||
    valueAt(NAMED_WORDS, [key, word, 'name']);
  if (known) return said(known as Text);
  const indoors = indoorWord(word, key);
  const own = valueAt(WORDS, [word]) as [string, string?] | undefined;
  if (indoors.fr !== word) return said(indoors);
  return say(
    own?.[1] ?? word,
    own?.[0] ??
      (key === 'material' ? (valueAt(COMBUSTIBLE_NAMES, [word, 0]) as string | undefined) : undefined) ??
      word,
  );
}

/** A line of help, without its marks, and with keys called as the form calls them. */
export function plainHelp(help: Text): string {
  return said(help)
    .replace(/\[(.*?)\]\(.*?\)/g, '$1')
    .replace(/`(\w+)`/g, (_, key: string) => (labelOfKey(key) ? say(`“${labelOf(key)}”`, `« ${labelOf(key)} »`) : key))
    .replaceAll('`', '');
}
