import { voicesOf } from '../../../compile/locales/voicesOf.ts';
import type { Quiz } from '../../../format/quiz.ts';
import { builtInWords } from '../../../words/builtInWords.ts';
import { english } from '../../../words/en/all.ts';
import type { Draft } from '../../draft/Draft.ts';
import type { Place } from '../../draft/Place.ts';
import { textAt } from '../../draft/read.ts';
import { textsOf } from '../../draft/texts.ts';
import { translationOf } from '../../draft/translationOf.ts';
import { sayPlace } from '../../editor/sayPlace.ts';
import type { PreviewTarget } from '../../preview/PreviewTarget.ts';

/** One text to translate. */
export interface Phrase {
  /** Where its translation is kept. */
  place: Place;
  original: string;
  /** Where players meet it. */
  where: string;
  target: PreviewTarget;
  /** Where the original stands, if it is the author's. */
  source?: Place;
}

function targetOf([file, index]: Place): PreviewTarget {
  if (file === 'questions') return { page: 'question', index: Number(index) };
  if (file === 'results') return { page: 'card', index: Number(index) };
  return { page: file === 'dimensions' ? 'report' : 'landing' };
}

/** The author's texts, with their places in a language's file. */
export function quizPhrases(draft: Draft, tag: string): Phrase[] {
  return textsOf(draft)
    .filter(({ place }) => textAt(draft, place).trim() !== '')
    .map(({ place }) => ({
      place: [`locales/${tag}`, ...translationOf(draft, place)],
      original: textAt(draft, place),
      where: sayPlace(draft, place),
      target: targetOf(place),
      source: place,
    }));
}

/** The parts of the site, by how their phrases' keys start, with what every player meets first. */
const parts: [where: string, starts: string][] = [
  ['First page', 'landing nav'],
  ['Questions', 'quiz play likert form review'],
  ['Result', 'result card votes code match traits profile dimensions stat rarity tale tie'],
  ['Sharing', 'share shared picture poster name'],
  ['All cards', 'cards'],
  ['Comparing with friends', 'compare party'],
  ['Rules, spelt out', 'asks met missing'],
];

/** The site's own words, as they stand in a language until the author changes them. */
export function sitePhrases(tag: string, quiz?: Quiz): Phrase[] {
  const voices = quiz ? voicesOf(quiz) : [];
  const usual = { ...english, ...(builtInWords(tag, ...voices) ?? builtInWords('en', ...voices)) };
  const partOf = (key: string): number => {
    const at = parts.findIndex(([, starts]) => starts.split(' ').includes(key.split('.')[0] ?? ''));
    return at < 0 ? parts.length : at;
  };
  const targets: PreviewTarget[] = [{ page: 'landing' }, { page: 'question', index: 0 }];
  return Object.entries(usual)
    .filter(([, original]) => original)
    .map(([key, original]) => ({ key, original: String(original), part: partOf(key) }))
    .sort((a, b) => a.part - b.part)
    .map(({ key, original, part }) => ({
      place: [`locales/${tag}`, 'interface', key],
      original,
      where: parts[part]?.[0] ?? 'Seldom seen',
      target: targets[part] ?? { page: 'report' },
    }));
}
