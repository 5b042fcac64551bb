import type { Leanings } from '../../engine/leanings.ts';
import type { Random } from '../../engine/random.ts';
import type { Plan } from './Board.ts';
import type { Ending } from './ending.ts';
import type { Simulator } from './Simulator.ts';

/** Makes up the plan of one more play. */
export type Player = (plan: Plan) => Plan;

/** Answers at random. */
export function randomPlayer({ board }: Simulator, random: Random): Player {
  return (plan) => board.draw(plan, random);
}

/** Takes, `steadiness` of the time, the answer that best suits the leanings drawn for that play. */
export function steadyPlayer(
  { board, rules }: Simulator,
  nextLeanings: () => Leanings,
  steadiness: number,
  random: Random,
): Player {
  const { firstMove, weights } = board;
  const width = rules.dimensions.length;
  const sides = new Float64Array(width);
  return (plan) => {
    const leanings = nextLeanings();
    rules.dimensions.forEach(({ id }, place) => (sides[place] = leanings.get(id) ?? 0));
    board.draw(plan, random);
    for (let turn = 0; turn < plan.length; turn++) {
      if (random() >= steadiness) continue;
      let strongest = -Infinity;
      let ties = 0;
      for (let move = firstMove[turn]!; move < firstMove[turn + 1]!; move++) {
        let pull = 0;
        for (let place = 0; place < width; place++) {
          pull += sides[place]! * weights[move * width + place]!;
        }
        if (pull < strongest) continue;
        ties = pull > strongest ? 1 : ties + 1;
        strongest = pull;
        if (ties === 1 || random() * ties < 1) plan[turn] = move;
      }
    }
    return plan;
  };
}

/** How often each ending came up, and the first plan that led to it. */
export interface Sample {
  counts: Float64Array;
  examples: Map<Ending, Plan>;
}

/** Plays a quiz many times. */
export function sample(simulator: Simulator, player: Player, plays: number): Sample {
  const counts = new Float64Array((simulator.rules.results.length + 1) * 4);
  const examples = new Map<Ending, Plan>();
  const plan = simulator.board.firstPlan();
  for (let play = 0; play < plays; play++) {
    const ending = simulator.play(player(plan));
    if (counts[ending]!++ === 0) examples.set(ending, plan.slice());
  }
  return { counts, examples };
}

/** How many plays of a sample a result won, in any way. */
export function winsOf({ counts }: Sample, result: number): number {
  return counts.subarray(result * 4, result * 4 + 4).reduce((sum, count) => sum + count, 0);
}
