import { chooseLocale } from '../../engine/chooseLocale.ts';
import type { Look } from '../../engine/look.ts';
import type { WordKey } from '../../engine/words/english.ts';
import type { Words } from '../../engine/words/say.ts';
import { chinese, plainChinese } from './chinese.ts';
import { plainEnglish } from './plainEnglish.ts';
import type { Locale } from './readLocales.ts';
import { resultlessChinese, resultlessEnglish } from './resultlessWords.ts';

/** What the interface speaks of: classes and glass, types, or a form with no result. */
type Voice = Look['art'] | 'form';

/** The languages that the interface speaks by itself. The player holds the English for `glass`. */
const builtIn: Record<string, Record<Voice, Words>> = {
  en: { glass: {}, flat: plainEnglish, form: resultlessEnglish },
  'zh-CN': {
    glass: chinese,
    flat: { ...chinese, ...plainChinese },
    form: { ...chinese, ...resultlessChinese },
  },
};

/**
 * Phrases that are a special case of another, and are given its gaps too. An author who wrote only the
 * general phrase gets it in every case, and not a sentence in another voice or language.
 */
const specialCases: Partial<Record<WordKey, WordKey[]>> = {
  'result.way': ['result.raised', 'result.lowered'],
  'asks.diff_greater': ['asks.ahead', 'asks.behind'],
  'dimensions.you': ['dimensions.highest', 'dimensions.place', 'dimensions.lowest'],
};

/** The interface's own words for a language, if it speaks it. */
export function builtInWords(tag: string, voice: Voice): Words | undefined {
  return builtIn[chooseLocale(Object.keys(builtIn), [tag]) ?? '']?.[voice];
}

/** The words that differ from the player's English: the author's, the built-in, then the base language's. */
export function interfaceWords(tag: string, base: string, locales: Locale[], voice: Voice): Words {
  const written = locales.find((locale) => locale.tag === tag)?.words.interface ?? {};
  const beneath =
    builtInWords(tag, voice) ??
    (tag === base ? builtInWords('en', voice) : interfaceWords(base, base, locales, voice));
  const own = Object.entries(written).filter(([, words]) => words);
  const implied = own.flatMap(([key, words]) =>
    (specialCases[key as WordKey] ?? []).map((special) => [special, words] as const),
  );
  return { ...beneath, ...Object.fromEntries([...implied, ...own]) };
}
