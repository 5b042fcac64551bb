import { useEffect } from 'react';
import { testsIn } from '../../engine/branching.ts';
import type { Question } from '../../engine/question.ts';
import type { Attempt } from '../attempt/attempt.ts';

const picturesOf = (question: Question): (string | undefined)[] => [
  question.image,
  ...('options' in question ? question.options.map(({ image }) => image) : []),
];

/** Fetches the pictures of the questions that may follow those on screen, so that they arrive whole. */
export function usePreloadPictures(
  { path, pending, possibleQuestions }: Attempt,
  onScreen: Question | undefined,
  count = 1,
): void {
  const after = (list: Question[]): Question[] =>
    onScreen ? list.slice(list.indexOf(onScreen) + 1).slice(0, count) : [];
  const coming = [...after(path), ...after(possibleQuestions)];
  // A variant that earlier answers have settled is already in its question, or is not needed.
  const open = new Set([onScreen, ...pending].map((question) => question?.id));
  const undecided = coming
    .flatMap(({ variants = [] }) => variants)
    .filter(({ when }) => testsIn(when).some(({ question }) => open.has(question)));
  const pictures = [...coming.flatMap(picturesOf), ...undecided.map(({ image }) => image)];
  const addresses = [...new Set(pictures)].join('\n');
  useEffect(() => {
    for (const src of addresses.split('\n').filter(Boolean)) {
      Object.assign(new Image(), { fetchPriority: 'low', src });
    }
  }, [addresses]);
}
