import type { Choices } from '../../ui/Select.tsx';
import { languageName } from './languageName.ts';

const common =
  'af ar bg bn ca cs cy da de el en es et eu fa fi fil fr ga gl he hi hr hu id is it ja ko lt lv ms nb nl pl pt pt-BR ro ru sk sl sr sv sw ta th tr uk ur vi zh-CN zh-TW';

/** Widely written languages, and any others that are named, in order of their English names. */
export function languageChoices(others: string[] = []): Choices {
  const tags = new Set([...common.split(' '), ...others.filter(Boolean)]);
  return [...tags]
    .map((tag) => [tag, languageName(tag)] as const)
    .sort(([, a], [, b]) => a.localeCompare(b));
}
