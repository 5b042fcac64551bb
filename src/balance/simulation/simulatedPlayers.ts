import type { Leanings } from '../../engine/dimension.ts';
import type { Random } from '../../engine/random.ts';
import type { Player, QuizToPlay } from './Player.ts';

/** Answers at random. */
export function randomPlayer({ answerTable }: QuizToPlay, random: Random): Player {
  return (plan) => answerTable.draw(plan, random);
}

/** Takes, `steadiness` of the time, the answer that best suits the leanings drawn for that play. */
export function steadyPlayer(
  { answerTable, rules }: QuizToPlay,
  nextLeanings: () => Leanings,
  steadiness: number,
  random: Random,
): Player {
  const { firstAnswer, weights } = answerTable;
  const places = new Map(rules.dimensions.map(({ id }, place) => [id, place]));
  const sides = new Float64Array(places.size);
  return (plan) => {
    sides.fill(0);
    for (const [id, side] of nextLeanings()) sides[places.get(id)!] = side;
    answerTable.draw(plan, random);
    for (let questionIndex = 0; questionIndex < plan.length; questionIndex++) {
      if (random() >= steadiness) continue;
      let strongest = -Infinity;
      let ties = 0;
      for (
        let answerIndex = firstAnswer[questionIndex]!;
        answerIndex < firstAnswer[questionIndex + 1]!;
        answerIndex++
      ) {
        const pull = weights.dot(sides, answerIndex);
        if (pull < strongest) continue;
        ties = pull > strongest ? 1 : ties + 1;
        strongest = pull;
        if (ties === 1 || random() * ties < 1) plan[questionIndex] = answerIndex;
      }
    }
    return plan;
  };
}
