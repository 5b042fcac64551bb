import type { Scores } from '../dimension.ts';
import type { Outcome, Verdict, Via } from '../outcome.ts';
import type { Rules } from '../rules.ts';

/**
 * One kind of matching: how it chooses a result, and the facts that other code asks about it. The
 * landing page loads this, so what only a report or a tool needs belongs in `explanations/`.
 */
export interface Matching {
  choose(rules: Rules, scores: Scores): Pick<Outcome, 'result' | 'via'> & { verdicts?: Verdict[] };
  /** The ways in which it reaches a result. No two kinds share one. */
  vias: readonly Via[];
  /** Whether a quiz must have a dimensions.json. */
  needsDimensions: boolean;
  /** Whether a play ends in a result, so that a quiz must have a results.json. */
  hasResults: boolean;
  /** Whether weights name results, so that each result stands in for a dimension. */
  scoresResults?: boolean;
  /** Whether a quiz only collects answers, and shows the player no report. */
  isForm?: boolean;
  /** Whether it reads the `conditions` and `isFallback` of results. */
  usesConditions?: boolean;
  /** Whether every dimension is a choice between two poles, so that low means as much as high. */
  isBipolar?: boolean;
  /** Whether a result's id means something to players, and is shown with its title. */
  showsResultId?: boolean;
}
