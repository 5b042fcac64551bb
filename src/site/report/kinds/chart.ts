import type { Scores } from '../../../engine/dimension.ts';
import type { Result } from '../../../format/quiz.ts';

/** What the part of a report that shows scores is given, in every kind of quiz. */
export interface ChartProps {
  result: Result;
  scores: Scores;
  /** The player's own, those of someone who sent a link, or a gallery card's. */
  whose: 'yours' | 'theirs' | 'typical';
}

/** The usual heading over someone's scores. */
export const statsTitles = {
  yours: 'result.stats',
  theirs: 'shared.stats',
  typical: 'card.typical',
} as const;
