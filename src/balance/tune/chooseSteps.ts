import type { Effect, Estimate } from './ShareEstimator.ts';
import type { Objective } from './Objective.ts';
import { afterSteps, type ParameterValues, type Step } from './parameters.ts';
import type { Constraints } from './Constraints.ts';

/** Some parameter values, and how they fared on the current sample. */
export interface Trial {
  values: ParameterValues;
  estimate: Estimate;
}

function predict({ values, estimate }: Trial, { step, shares, ruleGain }: Effect): Trial {
  return {
    values: afterSteps(values, [step]),
    estimate: {
      ...estimate,
      shares: estimate.shares.map((share, result) => share + (shares[result] ?? 0)),
      ruleGain: estimate.ruleGain + ruleGain,
    },
  };
}

/** The points of touchiness that a change must take off, for each unit of its cost, to be worth making. */
export const leastSteadying = 0.08;

/** Takes the best-rated effect again and again, as if effects simply added up. */
function greedily(
  constraints: Constraints,
  start: Trial,
  effects: readonly Effect[],
  most: number,
  isSafe: (step: Step) => boolean,
  raterAt: (trial: Trial) => ((effect: Effect) => number) | undefined,
): Step[] {
  // Two thresholds of one rule move the same plays, so their effects do not add up at all.
  const ownerOf = ({ step }: Effect): number => {
    const parameter = constraints.parameters[step.parameter];
    return parameter?.kind === 'threshold' ? -1 - parameter.result : step.parameter;
  };
  const steps: Step[] = [];
  let [trial, open] = [start, effects];
  for (let rate = raterAt(trial); rate && steps.length < most; rate = raterAt(trial)) {
    let best: Effect | undefined;
    let bestRating = 0;
    for (const effect of open) {
      const rating = rate(effect);
      if (rating > bestRating && constraints.allows(trial.values, effect.step)) {
        [best, bestRating] = [effect, rating];
      }
    }
    if (!best) break;
    if (!isSafe(best.step)) {
      open = open.filter((effect) => effect !== best);
      continue;
    }
    const owner = ownerOf(best);
    steps.push(best.step);
    trial = predict(trial, best);
    open = open.filter((effect) => ownerOf(effect) !== owner);
  }
  return steps;
}

/** The steps that promise the most progress for the least change, best first. */
export function stepsForward(
  constraints: Constraints,
  objective: Objective,
  start: Trial,
  effects: readonly Effect[],
  most: number,
  isSafe: (step: Step) => boolean,
): Step[] {
  return greedily(constraints, start, effects, most, isSafe, ({ values, estimate }) => {
    if (objective.isMet(estimate)) return undefined;
    // A step must do more than chance would, or it is one more change for nothing.
    const toBeat = objective.loss(estimate) * 0.998;
    return (effect) =>
      (toBeat - objective.loss(estimate, effect)) / constraints.costOf(values, effect.step);
  });
}

/** The steps that promise the least touchiness plus `strictness` times the loss, best first. */
export function stepsToSteady(
  constraints: Constraints,
  objective: Objective,
  start: Trial,
  effects: readonly Effect[],
  most: number,
  isSafe: (step: Step) => boolean,
  strictness: number,
): Step[] {
  return greedily(constraints, start, effects, most, isSafe, ({ values, estimate }) => {
    const loss = objective.relativeLoss(estimate);
    return (effect) =>
      strictness * (loss - objective.relativeLoss(estimate, effect)) -
      effect.touchiness -
      leastSteadying * constraints.costOf(values, effect.step);
  });
}

/** The changes that it seems the objective can do without, the least needed first. */
export function stepsToUndo(
  constraints: Constraints,
  objective: Objective,
  start: Trial,
  effects: readonly Effect[],
  isEnough: (estimate: Estimate) => boolean,
): Step[] {
  return greedily(
    constraints,
    start,
    effects,
    Infinity,
    () => true,
    (trial) => (effect) => {
      const { estimate } = predict(trial, effect);
      return isEnough(estimate) ? 1 / (1 + objective.loss(estimate)) : 0;
    },
  );
}
