import { distance } from 'fastest-levenshtein';

/** Lower case, without accents or separators: the form in which names are compared. */
export function folded(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\p{Diacritic}\s_-]/gu, '')
    .toLowerCase();
}

/** The known name that a mistyped one most likely stands for, if any is close. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const typed = folded(name.slice(0, 100));
  let best: string | undefined;
  let least = Math.max(2, typed.length * 0.4) + 0.5;
  for (const candidate of known) {
    const target = folded(candidate);
    const isPart = Math.min(typed.length, target.length) >= 4 && (target.includes(typed) || typed.includes(target));
    const edits = Math.min(distance(typed, target), isPart ? 2 : Infinity);
    if (edits < least && edits < Math.max(typed.length, target.length)) [best, least] = [candidate, edits];
  }
  return best;
}
