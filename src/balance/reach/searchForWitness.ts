import { leaningsOf } from '../../engine/leanings.ts';
import type { ResultRule } from '../../engine/rules.ts';
import type { Random } from '../../engine/random.ts';
import type { AnswerPlan } from '../simulation/AnswerTable.ts';
import { byRule, resultOf, viaOf } from '../simulation/packedOutcome.ts';
import { steadyPlayer } from '../simulation/simulatedPlayers.ts';
import type { Simulator } from '../simulation/Simulator.ts';
import { matchingModels } from '../matchings/all.ts';
import { sum } from '../sum.ts';

/** What a search for one result found. */
export interface SearchResult {
  /** A plan that ends in the result: by its own rule, if one was found that does. */
  witness?: AnswerPlan;
  closest: AnswerPlan;
  /** The results that won while its own rule held. */
  outrankedBy: Set<number>;
}

const restarts = 6;

/** How far one weight moves a score, on average. */
function typicalWeight({ answerTable, rules }: Simulator): number {
  const { columns, values } = answerTable.weights;
  const counts = rules.dimensions.map(() => 0);
  for (const place of columns) counts[place] = (counts[place] ?? 0) + 1;
  const answersEach = answerTable.possibleAnswers.length / rules.questions.length;
  const sizes = values.map((value, cell) => {
    const place = columns[cell] ?? 0;
    // On a percent dimension, the questions that feed it share 50 points each way.
    return rules.dimensions[place]?.percent
      ? Math.min(50, (50 * answersEach) / (counts[place] ?? 1))
      : Math.abs(value);
  });
  return sum(sizes) / sizes.length || 1;
}

/** Looks for answers that give a result, by simulated annealing over about `plays` plays. */
export function searchForWitness(
  simulator: Simulator,
  result: ResultRule,
  plays: number,
  random: Random,
  start?: AnswerPlan,
): SearchResult {
  const { rules, answerTable, matcher } = simulator;
  const { distanceTo, playersLike } = matchingModels[rules.matching];
  const wanted = rules.results.indexOf(result);
  const found: SearchResult = { closest: answerTable.firstPlan(), outrankedBy: new Set() };
  const leanings = leaningsOf(rules, result);
  const leaningPlayer =
    playersLike?.(simulator, 1, random)(result) ??
    steadyPlayer(simulator, () => leanings, 1, random);
  const startTemperature = typicalWeight(simulator) / 3;
  const steps = Math.ceil(plays / restarts);
  const hasRule = matcher.ruleHolds !== undefined && result.conditions.length > 0;
  let least = Infinity;
  let isDone = false;

  function visit(plan: AnswerPlan, anyRival: boolean): number {
    const outcome = simulator.play(plan);
    if (resultOf(outcome) === wanted) {
      isDone = viaOf(outcome) !== 'nearest' && (byRule(outcome) > 0 || !hasRule);
      if (isDone || !found.witness) found.witness = plan.slice();
    } else if (hasRule && matcher.ruleHolds?.(wanted)) {
      found.outrankedBy.add(resultOf(outcome));
    }
    const distance = distanceTo(rules, result, simulator.namedScores(), outcome, anyRival);
    if (distance < least && !anyRival) [least, found.closest] = [distance, plan.slice()];
    if (!rules.scoreRange) return distance;
    // Every sum beyond the clamp gives the same score, so the unclamped sums guide the search too.
    return (
      (distance + distanceTo(rules, result, simulator.namedScores(0.5), outcome, anyRival)) / 2
    );
  }

  for (let restart = 0; restart < restarts && !isDone; restart++) {
    const anyRival = restart % 3 === 2;
    const blank = answerTable.firstPlan();
    const fresh = restart % 2 === 0 ? leaningPlayer(blank) : answerTable.draw(blank, random);
    const plan = restart === 0 && start ? start.slice() : fresh;
    let distance = visit(plan, anyRival);
    for (let step = 0; step < steps && !isDone; step++) {
      const before = plan.slice();
      // Two changes at once can cancel on one dimension, or open a branch and answer it.
      for (let changes = random() < 0.3 ? 2 : 1; changes > 0; changes--) {
        const questionIndex = Math.floor(random() * plan.length);
        plan[questionIndex] = answerTable.otherAnswer(
          questionIndex,
          plan[questionIndex] ?? 0,
          random,
        );
      }
      const next = visit(plan, anyRival);
      const temperature = startTemperature * (1 - step / steps) ** 2;
      if (next <= distance - temperature * Math.log(random())) distance = next;
      else plan.set(before);
    }
  }
  return found;
}
