export const LANGUAGES = ['en', 'ja'] as const;
export type Lang = (typeof LANGUAGES)[number];

/** Content may exist in one language alone. */
export type Localized<T> = Partial<Record<Lang, T>>;

export const LANGUAGE_NAMES: Record<Lang, string> = { en: 'English', ja: '日本語' };

/** Kana, kanji, and the full-width punctuation that goes with them. */
export const JAPANESE = /[\u3000-\u30ff\u3400-\u9fff\uff00-\uff9f]/;

const JAPANESE_RUNS = new RegExp(`(${JAPANESE.source}+)`);

/** A text in pieces, of which the odd ones are Japanese. */
export const splitJapanese = (text: string): string[] => text.split(JAPANESE_RUNS);

export function isLang(value: unknown): value is Lang {
  return LANGUAGES.some((lang) => lang === value);
}

export function otherLang(lang: Lang): Lang {
  return lang === 'en' ? 'ja' : 'en';
}

/** The text in the wanted language, or else in the one that it was written in. */
export function inLanguage<T>(texts: Localized<T>, lang: Lang): T {
  const text = texts[lang] ?? texts[otherLang(lang)];
  if (text === undefined) throw new Error('Content has no text in any language');
  return text;
}

export function eachLanguage<T>(make: (lang: Lang) => T): Record<Lang, T> {
  return { en: make('en'), ja: make('ja') };
}

/** Both languages, with one standing in for a missing other. */
export const inBoth = <T>(texts: Localized<T>): Record<Lang, T> => eachLanguage((lang) => inLanguage(texts, lang));
