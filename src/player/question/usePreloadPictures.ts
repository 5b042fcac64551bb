import { useEffect } from 'react';
import type { Question } from '../../engine/question.ts';
import type { Attempt } from '../attempt/attempt.ts';
import { sceneDependsOn } from './sceneDependsOn.ts';

/** Fetches the pictures of the questions that may follow those on screen, so that they arrive whole. */
export function usePreloadPictures(
  { path, pending, possibleQuestions }: Attempt,
  onScreen: Question | undefined,
  count = 1,
): void {
  const after = (list: Question[]): Question[] =>
    onScreen ? list.slice(list.indexOf(onScreen) + 1).slice(0, count) : [];
  const pictures = [...after(path), ...after(possibleQuestions)].flatMap((question) => [
    pending.some((open) => sceneDependsOn(question, open)) ? undefined : question.image,
    ...('options' in question ? question.options.map(({ image }) => image) : []),
  ]);
  const addresses = [...new Set(pictures)].join('\n');
  useEffect(() => {
    for (const src of addresses.split('\n').filter(Boolean)) {
      Object.assign(new Image(), { fetchPriority: 'low', src });
    }
  }, [addresses]);
}
