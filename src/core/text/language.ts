export const LANGUAGES = ['fr', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words in every language. They are written beside the code that uses them, so that none can be left out. */
export type Text = Readonly<Record<Language, string>>;

/** A text whose parts depend on the language in the same way, such as a list of formatted numbers. */
export function inEachLanguage(write: (language: Language) => string): Text {
  return { en: write('en'), fr: write('fr') };
}

export function isLanguage(value: unknown): value is Language {
  return LANGUAGES.includes(value as Language);
}

let cachedSystemLanguage: Language | undefined;

export function systemLanguage(): Language {
  // Cached, since asking Intl takes longer than computing a parametric fire.
  cachedSystemLanguage ??= new Intl.DateTimeFormat().resolvedOptions().locale.startsWith('fr') ? 'fr' : 'en';
  return cachedSystemLanguage;
}

/** "a, b and c", or "a, b or c". */
export function listOf(items: readonly string[], joiner: 'and' | 'or'): Text {
  const words = joiner === 'and' ? { en: 'and', fr: 'et' } : { en: 'or', fr: 'ou' };
  return inEachLanguage((language) =>
    items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${words[language]} ${items.at(-1)}`,
  );
}

/** Users' text between quotation marks, cut short if it is long. */
export function quoted(words: string): Text {
  const short = words.length > 100 ? `${words.slice(0, 97)}…` : words;
  return { en: `"${short}"`, fr: `«\u00a0${short}\u00a0»` };
}

export function quotedList(items: readonly string[], joiner: 'and' | 'or'): Text {
  return inEachLanguage(
    (language) =>
      listOf(
        items.map((item) => quoted(item)[language]),
        joiner,
      )[language],
  );
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
