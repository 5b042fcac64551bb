import { own } from '../../../engine/own.ts';
import { weightsOf, type Question } from '../../../engine/question.ts';
import type { Parameter, Step, WeightParameter } from '../parameters.ts';
import type { StepEffectCounts } from './StepEffectCounts.ts';
import type { PackedOutcome } from '../../simulation/packedOutcome.ts';
import type { Simulator } from '../../simulation/Simulator.ts';

/** One shift of one sum, and for each answer the steps that would cause it. */
interface SumShift {
  place: number;
  shift: number;
  steps: (number[] | undefined)[];
}

/** The question with only this weight, set to 1, so that an answer scores the weight's multiplier. */
function isolate(question: Question, { option, dimension }: WeightParameter): Question {
  const weights = { [dimension]: 1 };
  if ('weights' in question) return { ...question, weights };
  if (!('options' in question)) return question;
  const options = question.options.map(({ text }, at) => ({
    text,
    weights: at === option ? weights : {},
  }));
  return { ...question, options };
}

/**
 * Finds what each step of a weight would do to a play. Hundreds of steps come down to a few
 * shifts of a sum, so the play is matched again once for each shift, and not once for each step.
 */
export class WeightSensitivity {
  private readonly simulator: Simulator;
  private readonly sumShifts: SumShift[];

  constructor(simulator: Simulator, parameters: readonly Parameter[], steps: readonly Step[]) {
    this.simulator = simulator;
    const { answerTable, rules } = simulator;
    const sumShifts = new Map<string, SumShift>();
    steps.forEach((step, index) => {
      const parameter = parameters[step.parameter]!;
      if (parameter.kind !== 'weight') return;
      const { question, possibleAnswers } = answerTable.playable[parameter.question]!;
      const isolated = isolate(question, parameter);
      const place = rules.dimensions.findIndex(({ id }) => id === parameter.dimension);
      possibleAnswers.forEach(({ answer }, answerIndex) => {
        const factor =
          answer !== undefined && own(weightsOf(isolated, answer), parameter.dimension);
        if (!factor) return;
        const shift = factor * (step.value - parameter.value);
        const key = `${place}/${shift.toFixed(9)}`;
        if (!sumShifts.has(key))
          sumShifts.set(key, {
            place,
            shift,
            steps: answerTable.possibleAnswers.map(() => undefined),
          });
        (sumShifts.get(key)!.steps[answerTable.firstAnswer[parameter.question]! + answerIndex] ??=
          []).push(index);
      });
    });
    this.sumShifts = [...sumShifts.values()];
  }

  /** Records the effects on the play that the simulator has just made. */
  recordEffects(outcome: PackedOutcome, effects: StepEffectCounts): void {
    const { simulator } = this;
    const { scores, matcher } = simulator;
    const { sums, picks } = simulator.answerTable;
    for (const { place, shift, steps } of this.sumShifts) {
      const score = scores[place]!;
      scores[place] = simulator.scoreOf(sums[place]! + shift);
      const other = scores[place] === score ? outcome : matcher.match(scores);
      scores[place] = score;
      if (other === outcome) continue;
      for (let questionIndex = 0; questionIndex < picks.length; questionIndex++) {
        const causes = picks[questionIndex]! < 0 ? undefined : steps[picks[questionIndex]!];
        if (causes) for (const step of causes) effects.record(step, outcome, other);
      }
    }
  }
}
