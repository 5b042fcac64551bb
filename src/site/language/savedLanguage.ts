import { chooseLocale } from '../../words/chooseLocale.ts';
import type { Edition, ListedQuiz } from '../../format/site.ts';

const key = 'oathglass-language';

/** A language from a link lasts for the tab; one that the player picks lasts until they pick again. */
type Lifetime = 'sessionStorage' | 'localStorage';

/** The languages that were asked for before, the more recent kind first. */
export function savedLanguages(): string[] {
  return (['sessionStorage', 'localStorage'] as const).flatMap((storage) => {
    try {
      const { format, tag } = JSON.parse(window[storage].getItem(key) ?? '{}') as Record<
        string,
        unknown
      >;
      return format === 1 && typeof tag === 'string' ? tag : [];
    } catch {
      return [];
    }
  });
}

/** The edition that suits some wishes, or else the browser; failing both, the quiz's own. */
export function chooseEdition(
  { editions }: ListedQuiz,
  wishes: (string | null)[],
): Edition | undefined {
  const offered = editions.map(({ locale }) => locale);
  const chosen = chooseLocale(offered, [...wishes, ...navigator.languages]);
  return editions.find(({ locale }) => locale === chosen) ?? editions[0];
}

/** Remembers a language, if the browser allows. */
export function saveLanguage(tag: string, lifetime: Lifetime): void {
  try {
    window[lifetime].setItem(key, JSON.stringify({ format: 1, tag }));
  } catch {
    // The choice still holds for as long as the page is open.
  }
}
