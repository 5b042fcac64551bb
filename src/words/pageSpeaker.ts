import { directionOf } from './direction.ts';
import { sayFrom, type Fillings, type Say, type Words } from './say.ts';

const isRightToLeft = (text: string): boolean =>
  /[\u0590-\u08FF\u{10D00}-\u{10D3F}\u{1E900}-\u{1E95F}]/u.test(text);

/** A value that runs against its phrase goes between Unicode's isolates, so that it stays whole. */
function isolated(value: Fillings[string], inRightToLeft: boolean): Fillings[string] {
  if (typeof value === 'object') return value.map((each) => String(isolated(each, inRightToLeft)));
  const text = String(value);
  // Other numbers need no help, and must stay numbers to pick a plural and to be rounded.
  const hasDirection = /\p{L}|^-[\d.]+$/u.test(text);
  if (!hasDirection || isRightToLeft(text) === inRightToLeft) return value;
  return `${inRightToLeft ? '\u2066' : '\u2067'}${text}\u2069`;
}

/**
 * Says the phrases in `words` as text on a page. A phrase that runs against the page, as English does in an Arabic
 * quiz, is marked so that its punctuation stays in place. The marks are embeddings, not isolates, so
 * that two such sentences in a row keep their order. Data for a file should use `speaker`.
 */
export function pageSpeaker(locale: string, words: Words): Say {
  const isPageRightToLeft = directionOf(locale) === 'rtl';
  return (key, fillings = {}) => {
    const isPhraseRightToLeft = isRightToLeft(words[key] ?? '');
    const values = Object.entries(fillings).map(
      ([name, value]) => [name, isolated(value, isPhraseRightToLeft)] as const,
    );
    // An English phrase joins a list with “and”, whatever the page's language would use.
    const language = isPageRightToLeft && !isPhraseRightToLeft ? 'en' : locale;
    const text = sayFrom(language, words)(key, Object.fromEntries(values));
    if (!text || isPhraseRightToLeft === isPageRightToLeft) return text;
    return `${isPhraseRightToLeft ? '\u202B' : '\u202A'}${text}\u202C`;
  };
}
