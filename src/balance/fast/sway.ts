import type { Random } from '../../engine/random.ts';
import { resultOf } from './ending.ts';
import type { Simulator } from './Simulator.ts';

/** For each question, the plays that asked it and those where another answer changed the result. */
export interface Sway {
  asked: Int32Array;
  changed: Int32Array;
  /** The plays in which at least one of the changes tried did. */
  fragile: number;
}

/** Changes each answer of some random plays in turn, to one of the others at random. */
export function swayOf(simulator: Simulator, plays: number, random: Random): Sway {
  const { board } = simulator;
  const plan = board.firstPlan();
  const asked = new Int32Array(plan.length);
  const changed = new Int32Array(plan.length);
  let fragile = 0;
  for (let play = 0; play < plays; play++) {
    const result = resultOf(simulator.play(board.draw(plan, random)));
    let isFragile = false;
    board.picks.slice().forEach((move, turn) => {
      if (move < 0) return;
      asked[turn]!++;
      plan[turn] = board.otherMove(turn, move, random);
      if (resultOf(simulator.play(plan)) !== result) {
        changed[turn]!++;
        isFragile = true;
      }
      plan[turn] = move;
    });
    fragile += +isFragile;
  }
  return { asked, changed, fragile };
}
