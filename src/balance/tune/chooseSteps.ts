import type { Effect, Tally } from './Census.ts';
import type { Goal } from './Goal.ts';
import { afterSteps, type Setting, type Step } from './knobs.ts';
import type { Leeway } from './Leeway.ts';

/** A setting, and how it fared on the plays in hand. */
export interface Trial {
  setting: Setting;
  tally: Tally;
}

function foresee({ setting, tally }: Trial, { step, shares, ruleGain }: Effect): Trial {
  return {
    setting: afterSteps(setting, [step]),
    tally: {
      ...tally,
      shares: tally.shares.map((share, result) => share + (shares[result] ?? 0)),
      ruleGain: tally.ruleGain + ruleGain,
    },
  };
}

/** Takes the best-rated effect again and again, as if effects simply added up. */
function greedily(
  leeway: Leeway,
  start: Trial,
  effects: readonly Effect[],
  most: number,
  isSafe: (step: Step) => boolean,
  raterAt: (trial: Trial) => ((effect: Effect) => number) | undefined,
): Step[] {
  // Two thresholds of one rule move the same plays, so their effects do not add up at all.
  const ownerOf = ({ step }: Effect): number => {
    const knob = leeway.knobs[step.knob];
    return knob?.kind === 'threshold' ? -1 - knob.result : step.knob;
  };
  const steps: Step[] = [];
  let [trial, open] = [start, effects];
  for (let rate = raterAt(trial); rate && steps.length < most; rate = raterAt(trial)) {
    let best: Effect | undefined;
    let bestRating = 0;
    for (const effect of open) {
      const rating = rate(effect);
      if (rating > bestRating && leeway.allows(trial.setting, effect.step)) {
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
    trial = foresee(trial, best);
    open = open.filter((effect) => ownerOf(effect) !== owner);
  }
  return steps;
}

/** The steps that promise the most progress for the least change, best first. */
export function stepsForward(
  leeway: Leeway,
  goal: Goal,
  start: Trial,
  effects: readonly Effect[],
  most: number,
  isSafe: (step: Step) => boolean,
): Step[] {
  return greedily(leeway, start, effects, most, isSafe, ({ setting, tally }) => {
    if (goal.isMet(tally)) return undefined;
    // A step must do more than chance would, or it is one more change for nothing.
    const toBeat = goal.loss(tally) * 0.998;
    return (effect) => (toBeat - goal.loss(tally, effect)) / leeway.priceOf(setting, effect.step);
  });
}

/** The changes that it seems the goal can do without, the least needed first. */
export function stepsToSpare(
  leeway: Leeway,
  goal: Goal,
  start: Trial,
  effects: readonly Effect[],
): Step[] {
  return greedily(
    leeway,
    start,
    effects,
    Infinity,
    () => true,
    (trial) => (effect) => {
      const { tally } = foresee(trial, effect);
      return goal.isMet(tally) ? 1 / (1 + goal.loss(tally)) : 0;
    },
  );
}
