import type { Scores } from '../../engine/dimension.ts';
import type { Via } from '../../engine/outcome.ts';
import type { Random } from '../../engine/random.ts';
import type { Cause } from '../../engine/reach/cause.ts';
import type { Ranges } from '../../engine/reach/ranges.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import type { PackedOutcome } from '../simulation/packedOutcome.ts';
import type { Matcher } from '../simulation/Matcher.ts';
import type { Player, QuizToPlay } from '../simulation/Player.ts';

/** Proof that a result never wins by its own rule, code, votes or profile. */
export interface Proof {
  cause: Cause;
  /** Whether it cannot win in any other way either, such as by being the nearest match. */
  isTotal: boolean;
}

/** What a search saw when it failed to reach a result. */
interface FailedSearch {
  /** The scores of the play that came closest, and the id of the result that it gave. */
  scores: Scores;
  winner: string;
  /** The ids of the results that won while the wanted result's own rule held. */
  outrankedBy: string[];
  ranges: Ranges;
}

/** A distance adds this for a test that is missed on a tie, which would otherwise count as 0. */
export const tieDistance = 0.01;

/** What simulation and search need from one kind of matching. */
export interface MatchingModel {
  /** A fast matcher, which must choose exactly as the engine does. */
  matcher(rules: Rules): Matcher;
  /** The way in which a result is meant to be reached. A witness of that way is sought first. */
  intendedVia(rules: Rules, result: ResultRule): Via;
  /** Makes the steady players of a result, where leaning to its poles would not describe them. */
  playersLike?(
    quiz: QuizToPlay,
    steadiness: number,
    random: Random,
  ): (result: ResultRule) => Player;
  /** Looks for proof that a result cannot win. Finding none does not prove that it can. */
  proofAgainst(rules: Rules, result: ResultRule, ranges: Ranges): Proof | undefined;
  /**
   * Roughly how many points of score lie between a play and a result. The search minimises it.
   * With `anyRival`, a winner of lower priority counts as being in the way too.
   */
  distanceTo(
    rules: Rules,
    result: ResultRule,
    scores: Scores,
    outcome: PackedOutcome,
    anyRival?: boolean,
  ): number;
  /** Why a search did not reach a result. */
  causeOfMiss(rules: Rules, result: ResultRule, failure: FailedSearch): Cause;
}
