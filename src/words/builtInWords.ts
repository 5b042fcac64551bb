import { chooseLocale } from './chooseLocale.ts';
import { voices as englishVoices } from './en/voices.ts';
import type { Words } from './say.ts';
import { chinese } from './zh/all.ts';
import { voices as chineseVoices } from './zh/voices.ts';

/** What the interface speaks of: classes and glass, types, results, a form, or one kind of quiz. */
export type Voice = keyof typeof englishVoices;

/** The languages that the interface speaks by itself, as changes to its English. */
const languages: Record<string, (voices: Voice[]) => Words[]> = {
  en: (voices) => voices.map((voice) => englishVoices[voice]),
  'zh-CN': (voices) => [chinese, ...voices.map((voice) => chineseVoices[voice])],
};

/** The interface's own words for a language, if it speaks it. A later voice overrides an earlier. */
export function builtInWords(tag: string, ...voices: Voice[]): Words | undefined {
  const layers = languages[chooseLocale(Object.keys(languages), [tag]) ?? '']?.(voices);
  return layers?.reduce((words, layer) => ({ ...words, ...layer }), {});
}
