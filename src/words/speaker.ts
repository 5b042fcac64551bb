import { english } from './en/all.ts';
import { sayFrom, type Say, type Words } from './say.ts';

/** Every phrase of the interface, in English where `words` has none. */
export function withEnglish(words: Words = {}): Words {
  return { ...english, ...words };
}

/** Speaks a language, in English where `words` has none. */
export function speaker(locale: string, words?: Words): Say {
  return sayFrom(locale, withEnglish(words));
}
