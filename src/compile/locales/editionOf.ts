import type { Quiz } from '../../format/quiz.ts';
import { interfaceWords } from './interfaceWords.ts';
import type { Locale } from './readLocales.ts';
import { translate } from './translate.ts';
import { voicesOf } from './voicesOf.ts';

/** Chinese goes by its script, as its readers know it, and not by a country. */
function languageName(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  return (
    new Intl.DisplayNames(tag, { type: 'language' }).of(language === 'zh' ? `zh-${script}` : tag) ??
    tag
  );
}

/** A compiled quiz in one of its languages, which may be its own. */
export function editionOf(base: Quiz, tag: string, locales: Locale[]): Quiz {
  const written = locales.find((locale) => locale.tag === tag)?.words ?? {};
  return {
    ...translate(base, written),
    locale: tag,
    language: written.name || languageName(tag),
    words: interfaceWords(tag, base.locale, locales, voicesOf(base)),
  };
}
