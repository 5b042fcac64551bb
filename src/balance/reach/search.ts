import { leaningsOf } from '../../engine/leanings.ts';
import type { ResultRule } from '../../engine/rules.ts';
import type { Random } from '../../engine/random.ts';
import type { Plan } from '../fast/Board.ts';
import { byRule, resultOf, viaOf } from '../fast/ending.ts';
import { steadyPlayer } from '../fast/players.ts';
import { RuleMatcher } from '../fast/RuleMatcher.ts';
import type { Simulator } from '../fast/Simulator.ts';
import { sum } from '../sum.ts';
import { distanceTo } from './distance.ts';

/** What a search for one result came upon. */
export interface Finding {
  /** A plan that ends in the result: by its own rule, if one was found that does. */
  witness?: Plan;
  closest: Plan;
  /** The results that won while its own rule held. */
  outrankedBy: Set<number>;
}

const restarts = 6;

function typicalWeight({ board }: Simulator): number {
  const sizes = board.weights.filter(Boolean).map(Math.abs);
  return sum(sizes) / sizes.length || 1;
}

/** Looks for answers that give a result, by simulated annealing over about `plays` plays. */
export function search(
  simulator: Simulator,
  result: ResultRule,
  plays: number,
  random: Random,
  start?: Plan,
): Finding {
  const { rules, board, matcher } = simulator;
  const wanted = rules.results.indexOf(result);
  const finding: Finding = { closest: board.firstPlan(), outrankedBy: new Set() };
  const leanings = leaningsOf(rules, result);
  const devotee = steadyPlayer(simulator, () => leanings, 1, random);
  const warmth = typicalWeight(simulator) / 3;
  const steps = Math.ceil(plays / restarts);
  const hasRule = matcher instanceof RuleMatcher && result.conditions.length > 0;
  let least = Infinity;
  let isDone = false;

  function visit(plan: Plan, anyRival: boolean): number {
    const ending = simulator.play(plan);
    if (resultOf(ending) === wanted) {
      isDone = viaOf(ending) !== 'nearest' && (byRule(ending) > 0 || !hasRule);
      if (isDone || !finding.witness) finding.witness = plan.slice();
    } else if (hasRule && matcher.passed(wanted) === result.conditions.length) {
      finding.outrankedBy.add(resultOf(ending));
    }
    const distance = distanceTo(rules, result, simulator.namedScores(), ending, anyRival);
    if (distance < least && !anyRival) [least, finding.closest] = [distance, plan.slice()];
    if (!rules.scoreRange) return distance;
    // Past the clamp every sum scores alike, so the sums themselves have to show the way back.
    return (distance + distanceTo(rules, result, simulator.namedScores(0.5), ending, anyRival)) / 2;
  }

  for (let restart = 0; restart < restarts && !isDone; restart++) {
    const anyRival = restart % 3 === 2;
    const blank = board.firstPlan();
    const fresh = restart % 2 === 0 ? devotee(blank) : board.draw(blank, random);
    const plan = restart === 0 && start ? start.slice() : fresh;
    let distance = visit(plan, anyRival);
    for (let step = 0; step < steps && !isDone; step++) {
      const before = plan.slice();
      // Two changes at once can cancel on one dimension, or open a branch and answer it.
      for (let changes = random() < 0.3 ? 2 : 1; changes > 0; changes--) {
        const turn = Math.floor(random() * plan.length);
        plan[turn] = board.otherMove(turn, plan[turn] ?? 0, random);
      }
      const next = visit(plan, anyRival);
      const temperature = warmth * (1 - step / steps) ** 2;
      if (next <= distance - temperature * Math.log(random())) distance = next;
      else plan.set(before);
    }
  }
  return finding;
}
