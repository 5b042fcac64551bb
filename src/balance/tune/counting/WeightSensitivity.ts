import { own } from '../../../engine/own.ts';
import { contributionRange } from '../../../engine/percent.ts';
import { weightsOf, type Question } from '../../../engine/question.ts';
import type { Parameter, WeightParameter } from '../../../engine/parameter.ts';
import type { Step } from '../parameters.ts';
import type { StepEffectCounts } from './StepEffectCounts.ts';
import type { PackedOutcome } from '../../simulation/packedOutcome.ts';
import type { Simulator } from '../../simulation/Simulator.ts';

/** One shift of a dimension's sum and, if it is in percent, of the sums that score 0 and 100. */
interface Shift {
  place: number;
  sum: number;
  lowest: number;
  highest: number;
  /** The number of the play for which `outcome` was last worked out. */
  play: number;
  outcome: PackedOutcome;
}

/** Matches scores that differ from those of the last play only in one place. */
interface ShiftMatcher {
  match(scores: Float64Array, place: number): PackedOutcome;
}

/** The question with another value for one of its weights. */
function reweighted(
  question: Question,
  { option, dimension }: WeightParameter,
  value: number,
): Question {
  if ('weights' in question) {
    return { ...question, weights: { ...question.weights, [dimension]: value } };
  }
  if (!('options' in question)) return question;
  const options = question.options.map((each, at) =>
    at === option ? { ...each, weights: { ...each.weights, [dimension]: value } } : each,
  );
  return { ...question, options };
}

/**
 * Finds what each step of a weight would do to a play. Hundreds of steps come down to a few
 * shifts of a sum, so the play is matched again once for each shift, and not once for each step.
 */
export class WeightSensitivity {
  private readonly simulator: Simulator;
  private readonly matcher: ShiftMatcher;
  /** For each answer, the steps that would change the score of a play that gives it. */
  private readonly causes: { step: number; shift: Shift }[][];
  private play = 0;

  constructor(
    simulator: Simulator,
    matcher: ShiftMatcher,
    parameters: readonly Parameter[],
    steps: readonly Step[],
  ) {
    this.simulator = simulator;
    this.matcher = matcher;
    const { answerTable, rules } = simulator;
    const shifts = new Map<string, Shift>();
    this.causes = answerTable.possibleAnswers.map(() => []);
    steps.forEach(({ parameter: index, value }, step) => {
      const parameter = parameters[index]!;
      if (parameter.kind !== 'weight') return;
      const { dimension } = parameter;
      const { question, possibleAnswers } = answerTable.playable[parameter.question]!;
      const changed = reweighted(question, parameter, value);
      const place = rules.dimensions.findIndex(({ id }) => id === dimension);
      // A new range changes the percent of everyone who answers, whichever option they take.
      const endShift = (end: 0 | 1): number =>
        rules.dimensions[place]!.percent
          ? contributionRange(changed, dimension)[end] - contributionRange(question, dimension)[end]
          : 0;
      const [lowest, highest] = [endShift(0), endShift(1)];
      possibleAnswers.forEach(({ answer, weights }, answerIndex) => {
        if (answer === undefined) return;
        const sum =
          (own(weightsOf(changed, answer), dimension) ?? 0) - (own(weights, dimension) ?? 0);
        if (!sum && !lowest && !highest) return;
        const key = [place, sum, lowest, highest].map((each) => each.toFixed(9)).join();
        const shift = shifts.get(key) ?? { place, sum, lowest, highest, play: 0, outcome: 0 };
        shifts.set(key, shift);
        const first = answerTable.firstAnswer[parameter.question]!;
        this.causes[first + answerIndex]!.push({ step, shift });
      });
    });
  }

  /** Records the effects on the play that the simulator has just made. */
  recordEffects(outcome: PackedOutcome, effects: StepEffectCounts): void {
    const { simulator, matcher } = this;
    const { scores } = simulator;
    const { picks } = simulator.answerTable;
    const play = ++this.play;
    for (let questionIndex = 0; questionIndex < picks.length; questionIndex++) {
      if (picks[questionIndex]! < 0) continue;
      const causes = this.causes[picks[questionIndex]!]!;
      for (let at = 0; at < causes.length; at++) {
        const { step, shift } = causes[at]!;
        if (shift.play !== play) {
          const { place } = shift;
          const score = scores[place]!;
          scores[place] = simulator.shiftedScore(place, shift.sum, shift.lowest, shift.highest);
          shift.outcome = scores[place] === score ? outcome : matcher.match(scores, place);
          shift.play = play;
          scores[place] = score;
        }
        if (shift.outcome !== outcome) effects.record(step, outcome, shift.outcome);
      }
    }
  }
}
