import type { AnswerPlan } from './AnswerTable.ts';
import type { PackedOutcome } from './packedOutcome.ts';
import type { Simulator } from './Simulator.ts';

const mostWork = 60_000_000;

/** A plan for every outcome that there is, if the quiz is small enough to play in every way. */
export function playForEveryOutcome(
  simulator: Simulator,
): Map<PackedOutcome, AnswerPlan> | undefined {
  const { answerTable, cost } = simulator;
  const { playable, firstAnswer } = answerTable;
  const plans = playable.reduce(
    (product, { possibleAnswers }) => product * possibleAnswers.length,
    1,
  );
  if (plans * cost > mostWork || playable.some(({ complete }) => !complete)) return undefined;

  const examples = new Map<PackedOutcome, AnswerPlan>();
  const plan = answerTable.firstPlan();
  for (let count = 0; count < plans; count++) {
    const outcome = simulator.play(plan);
    if (!examples.has(outcome)) examples.set(outcome, plan.slice());
    for (
      let questionIndex = 0;
      questionIndex < plan.length && ++plan[questionIndex]! === firstAnswer[questionIndex + 1];
      questionIndex++
    ) {
      plan[questionIndex] = firstAnswer[questionIndex]!;
    }
  }
  return examples;
}
