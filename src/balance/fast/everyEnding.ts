import type { Plan } from './Board.ts';
import type { Ending } from './ending.ts';
import type { Simulator } from './Simulator.ts';

const mostWork = 60_000_000;

/** A plan for every ending that there is, if the quiz is small enough to play in every way. */
export function everyEnding(simulator: Simulator): Map<Ending, Plan> | undefined {
  const { board, cost } = simulator;
  const { turns, firstMove } = board;
  const plans = turns.reduce((product, { moves }) => product * moves.length, 1);
  if (plans * cost > mostWork || turns.some(({ complete }) => !complete)) return undefined;

  const examples = new Map<Ending, Plan>();
  const plan = board.firstPlan();
  for (let count = 0; count < plans; count++) {
    const ending = simulator.play(plan);
    if (!examples.has(ending)) examples.set(ending, plan.slice());
    for (let turn = 0; turn < plan.length && ++plan[turn]! === firstMove[turn + 1]; turn++) {
      plan[turn] = firstMove[turn]!;
    }
  }
  return examples;
}
