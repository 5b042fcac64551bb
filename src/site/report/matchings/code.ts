import { statsOf } from '../../card/stats.ts';
import type { MatchingReasons } from './matchingReasons.ts';

/** Says where each letter of a code comes from. */
export const codeReasons: MatchingReasons = {
  reasons(quiz, say, { scores }) {
    return statsOf(quiz, scores).flatMap(({ dimension, poles }) => {
      if (!poles) return [];
      const side = poles.winner ?? 'left';
      return say(poles.winner ? 'code.letter' : 'code.tie', {
        label: dimension.label,
        pole: dimension[side],
        percent: poles[side],
        letter: dimension[`${side}Code`] ?? '',
      });
    });
  },
  sayAsk(quiz, say, { condition }) {
    const dimension = quiz.dimensions.find(({ id }) => 'dim' in condition && id === condition.dim);
    if (!dimension) return undefined;
    const pole = condition.type === 'min' ? dimension.right : dimension.left;
    return say('code.asks', { label: dimension.label, pole });
  },
  isTie: (_, { actual, shortfall }) => actual === 0 && shortfall === 0,
};
