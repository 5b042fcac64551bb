import { withoutNoise } from '../../engine/precision.ts';
import type { Rules } from '../../engine/rules.ts';
import type { Random } from '../../engine/random.ts';
import type { AnswerPlan } from '../simulation/AnswerTable.ts';
import { resultOf, type PackedOutcome } from '../simulation/packedOutcome.ts';
import { Simulator } from '../simulation/Simulator.ts';
import { matchingModels } from '../matchings/all.ts';
import { searchBudget } from '../reach/findWitnesses.ts';
import { searchForWitness } from '../reach/searchForWitness.ts';
import type { ShareEstimator } from './ShareEstimator.ts';
import { afterSteps, withValues, type ParameterValues, type Step } from './parameters.ts';
import type { Constraints } from './Constraints.ts';

const mostSteps = 300;

/** Long steps overshoot, so bisection moves each changed value back as far as `holds` allows. */
function shrinkChanges(
  start: ParameterValues,
  end: ParameterValues,
  constraints: Constraints,
  holds: (values: ParameterValues) => boolean,
): ParameterValues {
  return start.reduce((values, from, parameter) => {
    const distance = (values[parameter] ?? from) - from;
    const unit = constraints.unitAt(parameter);
    let [tooFew, enough] = [-1, Math.round(Math.abs(distance) / unit)];
    while (enough - tooFew > 1) {
      const units = Math.floor((tooFew + enough) / 2);
      const value = withoutNoise(from + Math.sign(distance) * units * unit);
      const step = constraints.stepTo(parameter, value);
      const next = afterSteps(values, [step]);
      if (constraints.allows(values, step) && holds(next)) [values, enough] = [next, units];
      else tooFew = units;
    }
    return values;
  }, end);
}

/**
 * Changes numbers until some answers give a result that none did: it finds the closest play, takes
 * the step that helps that play most for its cost, and searches again from there.
 */
export async function makeReachable(
  rules: Rules,
  wanted: number,
  start: ParameterValues,
  {
    constraints,
    estimator,
    random,
  }: { constraints: Constraints; estimator: ShareEstimator; random: Random },
): Promise<{ values: ParameterValues; witness: AnswerPlan; outcome: PackedOutcome } | undefined> {
  const simulate = (values: ParameterValues): Simulator => new Simulator(withValues(rules, values));
  const distanceOf = (simulator: Simulator, plan: AnswerPlan): number => {
    const outcome = simulator.play(plan);
    const result = simulator.rules.results[wanted];
    if (!result || resultOf(outcome) === wanted) return 0;
    return matchingModels[rules.matching].distanceTo(
      simulator.rules,
      result,
      simulator.namedScores(),
      outcome,
    );
  };

  let values = start;
  let plan: AnswerPlan | undefined;
  for (let taken = 0; taken < mostSteps; taken++) {
    const simulator = simulate(values);
    const result = simulator.rules.results[wanted];
    if (!result) break;
    const budget = searchBudget(simulator, 1) / (plan ? 10 : 1);
    const { witness, closest } = searchForWitness(simulator, result, budget, random, plan);
    if (witness) {
      const outcome = simulator.play(witness);
      const holds = (each: ParameterValues): boolean => simulate(each).play(witness) === outcome;
      return { values: shrinkChanges(start, values, constraints, holds), witness, outcome };
    }
    plan = closest;

    const distance = distanceOf(simulator, plan);
    const winner = resultOf(simulator.play(plan));
    const { picks, possibleAnswers } = simulator.answerTable;
    const touchesPlay = (step: Step): boolean => {
      const parameter = constraints.parameters[step.parameter];
      if (step.along?.some(touchesPlay)) return true;
      if (parameter?.kind !== 'weight')
        return parameter?.result === wanted || parameter?.result === winner;
      const answer = possibleAnswers[picks[parameter.question] ?? -1]?.answer;
      return (
        answer !== undefined && [answer].flat().some((each) => (parameter.option ?? each) === each)
      );
    };
    let best: Step | undefined;
    let bestRating = 0;
    for (const step of constraints.stepsFrom(values).filter(touchesPlay)) {
      await estimator.pause();
      const gain = distance - distanceOf(simulate(afterSteps(values, [step])), plan);
      const rating = gain / constraints.costOf(values, step);
      if (rating > bestRating) [best, bestRating] = [step, rating];
    }
    if (!best) break;
    values = afterSteps(values, [best]);
  }
  return undefined;
}
