import type { Question } from '../../engine/question.ts';
import type { Say } from '../../words/say.ts';

/** How many options may be ticked, which a player cannot guess as they can a sensible number. */
export function sayTickLimits(say: Say, question: Question): string {
  if (question.type !== 'multi') return '';
  const { min = 0, max } = question;
  return [min > 1 && say('fault.count.min', { min }), max && say('fault.count.max', { max })]
    .filter(Boolean)
    .join(' ');
}
