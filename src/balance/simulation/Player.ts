import type { Rules } from '../../engine/rules.ts';
import type { AnswerPlan, AnswerTable } from './AnswerTable.ts';

/** Makes up the plan of one more play. */
export type Player = (plan: AnswerPlan) => AnswerPlan;

/** All that a simulated player sees of a quiz. A simulator is one. */
export interface QuizToPlay {
  rules: Rules;
  answerTable: AnswerTable;
}
