import { withoutNoise } from '../../engine/precision.ts';
import type { Rules } from '../../engine/rules.ts';
import type { Scores } from '../../engine/dimension.ts';
import { Board, type Plan } from './Board.ts';
import { CodeMatcher } from './CodeMatcher.ts';
import { endingOf, type Ending, type Matcher } from './ending.ts';
import { RuleMatcher } from './RuleMatcher.ts';

function matcherFor(rules: Rules): Matcher {
  if (rules.matching === 'rules') return new RuleMatcher(rules);
  if (rules.matching === 'code') return new CodeMatcher(rules);
  return { match: () => endingOf(rules.results.length, 'fallback') };
}

/** Plays a quiz to the same ends as `evaluate`, on typed arrays. It generates no code. */
export class Simulator {
  readonly rules: Rules;
  readonly board: Board;
  readonly matcher: Matcher;
  /** The scores of the last play, in the order of the dimensions. */
  readonly scores: Float64Array;
  /** Roughly the steps that one play takes, so that work can be budgeted without a clock. */
  readonly cost: number;
  private readonly low: number;
  private readonly high: number;

  constructor(rules: Rules) {
    const { dimensions, questions, results, scoreRange } = rules;
    this.rules = rules;
    this.board = new Board(rules);
    this.matcher = matcherFor(rules);
    this.scores = new Float64Array(dimensions.length);
    [this.low, this.high] = scoreRange ?? [-Infinity, Infinity];
    this.cost = results.reduce(
      (sum, { conditions }) => sum + conditions.length,
      (questions.length + dimensions.length + 1) * (dimensions.length + 1),
    );
  }

  /** The score that a final sum gives. */
  scoreOf(sum: number): number {
    return Math.min(this.high, Math.max(this.low, withoutNoise(sum)));
  }

  /** Where a plan ends. */
  play(plan: Plan): Ending {
    const sums = this.board.follow(plan);
    const { scores } = this;
    for (let place = 0; place < sums.length; place++) scores[place] = this.scoreOf(sums[place]!);
    return this.matcher.match(scores);
  }

  /** The last play's scores as the engine takes them, with a part of what the clamp cut off. */
  namedScores(overflow = 0): Scores {
    const { scores, board } = this;
    const named: Record<string, number> = {};
    this.rules.dimensions.forEach(({ id }, place) => {
      named[id] = scores[place]! + overflow * (board.sums[place]! - scores[place]!);
    });
    return named;
  }
}
