import { signal } from '@preact/signals';
import { isLanguage, type Language, type Text } from '../../core/text/language.ts';
import { Formatter } from '../../document/formatter.ts';

const STORAGE_KEY = 'brasier-language';

function storedLanguage(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

const preferred =
  storedLanguage() ?? new URLSearchParams(location.search).get('lang') ?? navigator.language.slice(0, 2);
/** The language of the workbench. Exports use the study's own language, if it states one. */
export const language = signal<Language>(isLanguage(preferred) ? preferred : 'en');

export function setLanguage(chosen: Language): void {
  language.value = chosen;
  try {
    localStorage.setItem(STORAGE_KEY, chosen);
  } catch {
    // Without storage, the choice lasts until the page is closed.
  }
}

export const formatterFor = (thresholds: readonly number[] = []): Formatter =>
  new Formatter(language.value, thresholds);
export const translate = (text: Text): string => formatterFor().say(text);
export const say = (en: string, fr: string): string => translate({ en, fr });
