import { useEffect } from 'react';
import type { Question } from '../../engine/question.ts';
import type { Attempt } from '../attempt/attempt.ts';

const picturesOf = (question: Question): (string | undefined)[] => [
  question.image,
  ...('options' in question ? question.options.map(({ image }) => image) : []),
];

/** Fetches the pictures of the questions that may follow those on screen, so that they arrive whole. */
export function usePreloadPictures(
  { path, possibleQuestions }: Attempt,
  onScreen: Question | undefined,
  count = 1,
): void {
  const after = (list: Question[]): Question[] =>
    onScreen ? list.slice(list.indexOf(onScreen) + 1).slice(0, count) : [];
  const coming = [...after(path), ...after(possibleQuestions)];
  const addresses = [...new Set(coming.flatMap(picturesOf))].join('\n');
  useEffect(() => {
    for (const src of addresses.split('\n').filter(Boolean)) {
      Object.assign(new Image(), { fetchPriority: 'low', src });
    }
  }, [addresses]);
}
