/** Which way a line of text runs, as HTML's `dir` has it. */
export type Direction = 'ltr' | 'rtl';

/** A right-to-left script, or a language that is written in one unless the tag names another. */
const rightToLeft =
  /^(\w+-(arab|aran|hebr|syrc|thaa|nkoo|adlm|rohg)|(ar[cqsyz]?|apc|bal|ckb|dv|fa|he|iw|ks|lrc|mzn|nqo|prs|ps|rhg|sdh?|skr|syr|ug|ur|yi|pa-pk|uz-af)(?!-[a-z]{4}\b))\b/i;

/** The direction of a language. Intl could tell, but it is slow to start and not every browser's does. */
export function directionOf(locale: string): Direction {
  return rightToLeft.test(locale) ? 'rtl' : 'ltr';
}
