import type { Question } from '../../engine/question.ts';

const secondsToRead = { choice: 15, other: 9 };

/** About how long some questions take, rounded up. */
export function minutesToPlay(questions: readonly Question[]): number {
  const seconds = questions.map(({ type }) => secondsToRead[type === 'choice' ? type : 'other']);
  return Math.ceil(seconds.reduce((sum, each) => sum + each, 0) / 60);
}
