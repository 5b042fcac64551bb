import {
  playableQuestions,
  type PossibleAnswer,
  type PlayableQuestion,
} from '../../engine/plays.ts';
import { weightsOf, type Answer, type Answers } from '../../engine/question.ts';
import type { Rules } from '../../engine/rules.ts';
import type { Random } from '../../engine/random.ts';
import { branchTestsOf, type BranchTest } from './branchTests.ts';
import { DenseRows } from './DenseRows.ts';
import { SparseRows } from './SparseRows.ts';

/**
 * The answer that a player would give to each question, by its index in the table. Hidden questions
 * have one too, so a changed answer can open a branch without drawing any more random numbers.
 */
export type AnswerPlan = Int32Array;

/** By question, the answers that real people gave and no simulated player would, such as a blank. */
export type ExtraAnswers = readonly (readonly (Answer | undefined)[])[];

/** A quiz's questions as flat tables, in which every possible answer has an index. */
export class AnswerTable {
  readonly playable: PlayableQuestion[];
  readonly possibleAnswers: PossibleAnswer[];
  /** The index of each question's first answer, and last the count of all answers. */
  readonly firstAnswer: Int32Array;
  /** The answers of the plan last followed, with -1 for a question that was not asked. */
  readonly picks: Int32Array;
  /** What those answers add up to, before any clamp. */
  readonly sums: Float64Array;
  /** A row for each possible answer, and a column for each dimension. */
  readonly weights: SparseRows;
  /** Roughly the steps that adding one answer takes. */
  readonly rowCost: number;
  /** The same table in full, unless it is mostly empty: rows of one length are quicker to add. */
  private readonly denseWeights: DenseRows | undefined;
  private readonly branchTests: (BranchTest | undefined)[];
  /** How many of each question's answers can be drawn. The extra ones follow them. */
  private readonly drawable: Int32Array;

  constructor({ questions, dimensions }: Rules, extraAnswers: ExtraAnswers = []) {
    const skip: PossibleAnswer = { answer: undefined, weights: {} };
    const listed = playableQuestions(questions).map((each) =>
      each.possibleAnswers.length > 0 ? each : { ...each, possibleAnswers: [skip] },
    );
    this.drawable = Int32Array.from(listed, ({ possibleAnswers }) => possibleAnswers.length);
    this.playable = listed.map((each, questionIndex) => {
      const extras = (extraAnswers[questionIndex] ?? []).map((answer) =>
        answer === undefined ? skip : { answer, weights: weightsOf(each.question, answer) },
      );
      return { ...each, possibleAnswers: [...each.possibleAnswers, ...extras] };
    });
    this.possibleAnswers = this.playable.flatMap(({ possibleAnswers }) => possibleAnswers);
    this.firstAnswer = new Int32Array(questions.length + 1);
    this.playable.forEach(({ possibleAnswers }, questionIndex) => {
      this.firstAnswer[questionIndex + 1] =
        this.firstAnswer[questionIndex]! + possibleAnswers.length;
    });
    const places = new Map(dimensions.map(({ id }, place) => [id, place]));
    this.weights = new SparseRows(
      this.possibleAnswers.map(({ weights }) =>
        Object.entries(weights)
          .filter(([id, weight]) => weight !== 0 && places.has(id))
          .map(([id, weight]) => [places.get(id)!, weight] as const)
          .sort(([a], [b]) => a - b),
      ),
    );
    const sparseCost = 12 + (2 * this.weights.values.length) / (this.possibleAnswers.length || 1);
    this.rowCost = Math.min(dimensions.length, Math.ceil(sparseCost));
    this.denseWeights =
      this.rowCost === dimensions.length
        ? new DenseRows(this.weights, dimensions.length)
        : undefined;
    this.branchTests = branchTestsOf(this.playable, this.firstAnswer);
    this.picks = new Int32Array(questions.length);
    this.sums = new Float64Array(dimensions.length);
  }

  /** The plan that takes every question's first answer. */
  firstPlan(): AnswerPlan {
    return this.firstAnswer.slice(0, -1);
  }

  /** Fills a plan with answers that are all equally likely. */
  draw(plan: AnswerPlan, random: Random): AnswerPlan {
    const { firstAnswer, drawable } = this;
    for (let questionIndex = 0; questionIndex < plan.length; questionIndex++) {
      const first = firstAnswer[questionIndex]!;
      plan[questionIndex] = first + ((random() * drawable[questionIndex]!) | 0);
    }
    return plan;
  }

  /** Any answer to a question but the given one, unless it has no other. */
  otherAnswer(questionIndex: number, answerIndex: number, random: Random): number {
    const first = this.firstAnswer[questionIndex]!;
    const count = this.drawable[questionIndex]!;
    return first + ((answerIndex - first + 1 + Math.floor(random() * (count - 1))) % count);
  }

  /** Walks a plan through the branches. It adds in the engine's order, so decimals round alike. */
  follow(plan: AnswerPlan): Float64Array {
    const { picks, sums, weights, denseWeights, branchTests } = this;
    for (let questionIndex = 0; questionIndex < plan.length; questionIndex++) {
      const isAsked = branchTests[questionIndex];
      picks[questionIndex] = isAsked === undefined || isAsked(picks) ? plan[questionIndex]! : -1;
    }
    if (denseWeights !== undefined) return denseWeights.sum(picks, sums);
    sums.fill(0);
    for (let questionIndex = 0; questionIndex < plan.length; questionIndex++) {
      if (picks[questionIndex]! >= 0) weights.addTo(sums, picks[questionIndex]!);
    }
    return sums;
  }

  /** A plan as the engine takes it. */
  answersOf(plan: AnswerPlan): Answers {
    this.follow(plan);
    return Object.fromEntries(
      this.playable.flatMap(({ question }, questionIndex) => {
        const answer = this.possibleAnswers[this.picks[questionIndex]!]?.answer;
        return answer === undefined ? [] : [[question.id, answer]];
      }),
    );
  }
}
