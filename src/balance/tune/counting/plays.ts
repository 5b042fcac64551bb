import { isAnswered } from '../../../engine/branching.ts';
import { seededRandom } from '../../../engine/random.ts';
import type { AnswerPlan, AnswerTable } from '../../simulation/AnswerTable.ts';
import type { Player } from '../../simulation/Player.ts';
import type { Crowd } from '../crowd.ts';

/** Some plays. These fields alone decide them, so any thread may count any block. */
export interface Block {
  seed: string;
  plays: number;
  /** Of a crowd: the part that plays, in turn, and who goes first. */
  people?: { part: 'tuning' | 'heldOut'; first: number };
}

/** Gives the plays of a block one by one: a crowd's if there is one, or else random ones. */
export function playerOf(answerTable: AnswerTable, block: Block, crowd?: Crowd): Player {
  if (!crowd || !block.people) {
    const random = seededRandom(block.seed);
    return (plan) => answerTable.draw(plan, random);
  }
  const { count, plans } = crowd[block.people.part];
  let person = block.people.first;
  return (plan) => {
    const start = (person++ % count) * plan.length;
    for (let at = 0; at < plan.length; at++) plan[at] = plans[start + at]!;
    return plan;
  };
}

/**
 * Changes the answer to one question of the plan last played, at random. It gives false if that
 * question was not asked, or if a real person left it blank.
 */
export function answerChanger(
  answerTable: AnswerTable,
  { seed, people }: Block,
): (plan: AnswerPlan) => boolean {
  const random = seededRandom(`${seed}/change`);
  const { picks, possibleAnswers } = answerTable;
  return (plan) => {
    if (plan.length === 0) return false;
    const question = Math.floor(random() * plan.length);
    const other = answerTable.otherAnswer(question, plan[question]!, random);
    const pick = picks[question]!;
    if (pick < 0 || (people && !isAnswered(possibleAnswers[pick]!.answer))) return false;
    plan[question] = other;
    return true;
  };
}
