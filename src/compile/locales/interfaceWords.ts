import { builtInWords, type Voice } from '../../words/builtInWords.ts';
import type { WordKey } from '../../words/en/all.ts';
import type { Words } from '../../words/say.ts';
import type { Locale } from './readLocales.ts';

/**
 * Phrases that are a special case of another, and are given its gaps too. An author who wrote only the
 * general phrase gets it in every case, and not a sentence in another voice or language.
 */
const specialCases: Partial<Record<WordKey, WordKey[]>> = {
  'result.way': ['result.raised', 'result.lowered'],
  'asks.diff_greater': ['asks.ahead', 'asks.behind'],
  'dimensions.you': ['dimensions.highest', 'dimensions.place', 'dimensions.lowest'],
};

/** For an author who has their own word for a class: rarity speaks of a result, until they word it too. */
function neutralRarity(tag: string): Words {
  const plain = Object.entries(builtInWords(tag, 'plain') ?? {});
  return Object.fromEntries(plain.filter(([key]) => key.startsWith('rarity.')));
}

/** The words that differ from the player's English: the author's, the built-in, then the base language's. */
export function interfaceWords(
  tag: string,
  base: string,
  locales: Locale[],
  voices: Voice[],
): Words {
  const written = locales.find((locale) => locale.tag === tag)?.words.interface ?? {};
  const beneath =
    builtInWords(tag, ...voices) ??
    (tag === base ? builtInWords('en', ...voices) : interfaceWords(base, base, locales, voices));
  const own = Object.entries(written).filter(([, words]) => words);
  const implied = own.flatMap(([key, words]) =>
    (specialCases[key as WordKey] ?? []).map((special) => [special, words] as const),
  );
  const neutral = written['result.why'] ? neutralRarity(tag) : {};
  return { ...beneath, ...neutral, ...Object.fromEntries([...implied, ...own]) };
}
