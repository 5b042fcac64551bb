import type { Check } from '../../../engine/conditions.ts';
import type { Scores } from '../../../engine/dimension.ts';
import type { Quiz } from '../../../format/quiz.ts';
import type { Finish } from '../../../player/attempt/attempt.ts';
import type { Say } from '../../../words/say.ts';

/** How one kind of matching explains itself to a player. */
export interface MatchingReasons {
  /** Why a play ended as it did, in sentences that are all true of its scores. */
  reasons(quiz: Quiz, say: Say, finish: Finish): string[];
  /** What a failed test asks for, if the usual words for its condition will not do. */
  sayAsk?(quiz: Quiz, say: Say, failed: Check): string | undefined;
  /** Whether a test failed only on a tie. */
  isTie(quiz: Quiz, failed: Check, scores: Scores): boolean;
  /** Whether its chart ranks the other results, so that no list of near misses is needed. */
  chartsRivals?: boolean;
}
