import { signal } from '@preact/signals';
import { isLanguage, type Language, type Text } from '../../core/text/language.ts';
import { Formatter } from '../../document/formatter.ts';

const KEY = 'brasier-language';

function remembered(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

const asked = remembered() ?? new URLSearchParams(location.search).get('lang') ?? navigator.language.slice(0, 2);
/** Of the workbench. Exports are in the study's own, if it has one. */
export const language = signal<Language>(isLanguage(asked) ? asked : 'en');

export function speak(chosen: Language): void {
  language.value = chosen;
  try {
    localStorage.setItem(KEY, chosen);
  } catch {
    // It then lasts until the page is closed.
  }
}

export const formatterFor = (thresholds: readonly number[] = []): Formatter =>
  new Formatter(language.value, thresholds);
export const said = (text: Text): string => formatterFor().say(text);
export const say = (en: string, fr: string): string => said({ en, fr });

/** A message for the user, until it is dismissed or replaced. */
export const notice = signal<{ readonly words: string; readonly isBad?: boolean } | undefined>(undefined);

export function complain(error: unknown): undefined {
  notice.value = { words: error instanceof Error ? error.message : String(error), isBad: true };
  return undefined;
}
