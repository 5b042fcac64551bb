import { own } from '../../engine/own.ts';
import { turnsOf, type Move, type Turn } from '../../engine/plays.ts';
import type { Answers } from '../../engine/question.ts';
import type { Rules } from '../../engine/rules.ts';
import type { Random } from '../../engine/random.ts';
import { gatesOf, type Gate } from './gates.ts';

/**
 * The move that a player would make at each question, asked or not, by its number on the board.
 * So one changed answer can open a branch without any further draw.
 */
export type Plan = Int32Array;

/** A quiz's questions as flat tables, in which every move has a number. */
export class Board {
  readonly turns: Turn[];
  readonly moves: Move[];
  /** The number of each turn's first move, and last the count of all moves. */
  readonly firstMove: Int32Array;
  /** The moves of the plan last followed, with -1 for a question that was not asked. */
  readonly picks: Int32Array;
  /** What those moves add up to, before any clamp. */
  readonly sums: Float64Array;
  /** A row for each move, and a column for each dimension. */
  readonly weights: Float64Array;
  private readonly gates: (Gate | undefined)[];

  constructor({ questions, dimensions }: Rules) {
    const skip: Move = { answer: undefined, weights: {} };
    this.turns = turnsOf(questions).map((turn) =>
      turn.moves.length > 0 ? turn : { ...turn, moves: [skip] },
    );
    this.moves = this.turns.flatMap(({ moves }) => moves);
    this.firstMove = new Int32Array(questions.length + 1);
    this.turns.forEach(({ moves }, turn) => {
      this.firstMove[turn + 1] = this.firstMove[turn]! + moves.length;
    });
    this.weights = Float64Array.from(
      this.moves.flatMap(({ weights }) => dimensions.map(({ id }) => own(weights, id) ?? 0)),
    );
    this.gates = gatesOf(this.turns, this.firstMove);
    this.picks = new Int32Array(questions.length);
    this.sums = new Float64Array(dimensions.length);
  }

  /** The plan that takes every question's first move. */
  firstPlan(): Plan {
    return this.firstMove.slice(0, -1);
  }

  /** Fills a plan with moves that are all equally likely. */
  draw(plan: Plan, random: Random): Plan {
    const { firstMove } = this;
    for (let turn = 0; turn < plan.length; turn++) {
      const first = firstMove[turn]!;
      plan[turn] = first + ((random() * (firstMove[turn + 1]! - first)) | 0);
    }
    return plan;
  }

  /** Any move of a turn but the given one, unless it has no other. */
  otherMove(turn: number, move: number, random: Random): number {
    const first = this.firstMove[turn]!;
    const count = this.firstMove[turn + 1]! - first;
    return first + ((move - first + 1 + Math.floor(random() * (count - 1))) % count);
  }

  /** Walks a plan through the branches. It adds in the engine's order, so decimals round alike. */
  follow(plan: Plan): Float64Array {
    const { picks, sums, weights, gates } = this;
    const width = sums.length;
    for (let dimension = 0; dimension < width; dimension++) sums[dimension] = 0;
    for (let turn = 0; turn < plan.length; turn++) {
      const gate = gates[turn];
      if (gate !== undefined && !gate(picks)) {
        picks[turn] = -1;
        continue;
      }
      const row = (picks[turn] = plan[turn]!) * width;
      for (let dimension = 0; dimension < width; dimension++) {
        sums[dimension]! += weights[row + dimension]!;
      }
    }
    return sums;
  }

  /** A plan as the engine takes it. */
  answersOf(plan: Plan): Answers {
    this.follow(plan);
    return Object.fromEntries(
      this.turns.flatMap(({ question }, turn) => {
        const answer = this.moves[this.picks[turn]!]?.answer;
        return answer === undefined ? [] : [[question.id, answer]];
      }),
    );
  }
}
