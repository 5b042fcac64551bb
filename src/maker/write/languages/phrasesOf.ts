import { builtInWords } from '../../../words/builtInWords.ts';
import { english } from '../../../words/en/all.ts';
import type { Draft } from '../../draft/Draft.ts';
import type { Place } from '../../draft/Place.ts';
import { textAt } from '../../draft/read.ts';
import { textsOf } from '../../draft/texts.ts';
import { translationOf } from '../../draft/translationOf.ts';
import { sayPlace } from '../../editor/sayPlace.ts';
import type { PreviewTarget } from '../../preview/PreviewTarget.ts';
import { artStyleOf } from '../pictures/artStyleOf.ts';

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

/** The site's own words, as they stand in a language until the author changes them. */
export function sitePhrases(draft: Draft, tag: string): Phrase[] {
  const usual = { ...english, ...builtInWords(tag, artStyleOf(draft)) };
  return Object.entries(usual)
    .filter(([, original]) => original)
    .map(([key, original]) => ({
      place: [`locales/${tag}`, 'interface', key],
      original: String(original),
      where: '',
      target: { page: key.startsWith('landing.') ? 'landing' : 'report' },
    }));
}
