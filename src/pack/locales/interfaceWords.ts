import { chooseLocale } from '../../engine/chooseLocale.ts';
import type { Look } from '../../engine/look.ts';
import type { Words } from '../../engine/words/say.ts';
import { chinese, plainChinese } from './chinese.ts';
import { plainEnglish } from './plainEnglish.ts';
import type { Locale } from './readLocales.ts';

/** The languages that the interface speaks by itself. The player holds the English for `glass`. */
const builtIn: Record<string, Record<Look['art'], Words>> = {
  en: { glass: {}, flat: plainEnglish },
  'zh-CN': { glass: chinese, flat: { ...chinese, ...plainChinese } },
};

/** The interface's own words for a language, if it speaks it. */
export function builtInWords(tag: string, art: Look['art']): Words | undefined {
  return builtIn[chooseLocale(Object.keys(builtIn), [tag]) ?? '']?.[art];
}

/** The words that differ from the player's English: the author's, the built-in, then the base language's. */
export function interfaceWords(
  tag: string,
  base: string,
  locales: Locale[],
  art: Look['art'],
): Words {
  const written = locales.find((locale) => locale.tag === tag)?.words.interface ?? {};
  const beneath =
    builtInWords(tag, art) ??
    (tag === base ? builtInWords('en', art) : interfaceWords(base, base, locales, art));
  return {
    ...beneath,
    ...Object.fromEntries(Object.entries(written).filter(([, words]) => words)),
  };
}
