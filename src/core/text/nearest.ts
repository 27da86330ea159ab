import { distance } from 'fastest-levenshtein';

/** Lower case, without accents or separators: the form in which names are compared. */
export function folded(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\p{Diacritic}\s_-]/gu, '')
    .toLowerCase();
}

/** The known names that a mistyped one may stand for, the likeliest first. */
export function nearestNames(name: string, known: readonly string[], maxCount: number): string[] {
  const typed = folded(name.slice(0, 100));
  const close = new Map<string, { candidate: string; edits: number }>();
  for (const candidate of known) {
    const target = folded(candidate);
    const isPart = Math.min(typed.length, target.length) >= 4 && (target.includes(typed) || typed.includes(target));
    const edits = Math.min(distance(typed, target), isPart ? 2 : Infinity);
    const isClose =
      edits <= Math.max(2, Math.round(typed.length * 0.4)) && edits < Math.max(typed.length, target.length);
    if (isClose && !close.has(target)) close.set(target, { candidate, edits });
  }
  return [...close.values()]
    .sort((a, b) => a.edits - b.edits)
    .slice(0, maxCount)
    .map(({ candidate }) => candidate);
}

export function nearestName(name: string, known: readonly string[]): string | undefined {
  return nearestNames(name, known, 1).at(0);
}
