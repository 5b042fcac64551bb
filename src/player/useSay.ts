import { createContext, use, type Context } from 'react';
import { loadingWords } from '../words/en/loading.ts';
import { sayFrom, type Say } from '../words/say.ts';

/** The language in use. Until a quiz has loaded, it is English. */
export const SayContext: Context<Say> = createContext(sayFrom('en', loadingWords));

/** Puts the interface's phrases into the language in use. */
export function useSay(): Say {
  return use(SayContext);
}
