import type { Random } from '../../engine/random.ts';
import { resultOf } from './packedOutcome.ts';
import type { Simulator } from './Simulator.ts';

/** For each question, the plays that asked it and those where another answer changed the result. */
export interface AnswerSensitivity {
  asked: Int32Array;
  changed: Int32Array;
  /** The plays in which at least one changed answer changed the result. */
  sensitivePlays: number;
}

/** Changes each answer of some random plays in turn, to one of the others at random. */
export function answerSensitivity(
  simulator: Simulator,
  plays: number,
  random: Random,
): AnswerSensitivity {
  const { answerTable } = simulator;
  const plan = answerTable.firstPlan();
  const asked = new Int32Array(plan.length);
  const changed = new Int32Array(plan.length);
  let sensitivePlays = 0;
  for (let play = 0; play < plays; play++) {
    const result = resultOf(simulator.play(answerTable.draw(plan, random)));
    let isSensitive = false;
    answerTable.picks.slice().forEach((answerIndex, questionIndex) => {
      if (answerIndex < 0) return;
      asked[questionIndex]!++;
      plan[questionIndex] = answerTable.otherAnswer(questionIndex, answerIndex, random);
      if (resultOf(simulator.play(plan)) !== result) {
        changed[questionIndex]!++;
        isSensitive = true;
      }
      plan[questionIndex] = answerIndex;
    });
    sensitivePlays += +isSensitive;
  }
  return { asked, changed, sensitivePlays };
}
