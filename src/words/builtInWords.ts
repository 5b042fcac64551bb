import { chooseLocale } from './chooseLocale.ts';
import { voices as englishVoices } from './en/voices.ts';
import type { Words } from './say.ts';
import { chinese } from './zh/all.ts';
import { voices as chineseVoices } from './zh/voices.ts';

/** What the interface speaks of: classes and glass, types, or a form with no result. */
export type Voice = keyof typeof englishVoices;

/** The languages that the interface speaks by itself, as changes to its English. */
const languages: Record<string, (voice: Voice) => Words> = {
  en: (voice) => englishVoices[voice],
  'zh-CN': (voice) => ({ ...chinese, ...chineseVoices[voice] }),
};

/** The interface's own words for a language, if it speaks it. */
export function builtInWords(tag: string, voice: Voice): Words | undefined {
  return languages[chooseLocale(Object.keys(languages), [tag]) ?? '']?.(voice);
}
