import { leastSteadying, stepsToUndo, type Trial } from './chooseSteps.ts';
import { harmlessRise, partOf, type RiseMeter } from './riseMeter.ts';
import type { Search } from './Search.ts';
import type { Estimate, SampleSpec } from './ShareEstimator.ts';

/** How many changes may turn out to be needed after all, before the rest are left as they are. */
const mostRefusals = 6;

/**
 * Undoes every change that the objective can do without, unless it steadies a touchier quiz. It
 * yields each trial on the way, and each has fewer changes than the last.
 */
export async function* prune(
  search: Search,
  start: Trial,
  sample: SampleSpec,
  riseOf: RiseMeter,
  isEnough: (estimate: Estimate) => boolean,
): AsyncGenerator<Trial> {
  const { estimator, constraints, objective } = search.context;
  let trial = start;
  // The effects are measured once: they only suggest steps, and `take` checks each one.
  let effects = await estimator.stepEffects(
    trial.values,
    constraints.stepsBack(trial.values),
    partOf(sample),
    true,
  );
  if (effects.length === 0) return;
  const rise = await riseOf(trial.values);
  const spare = Math.max(leastSteadying / 2, (harmlessRise - rise) / effects.length);
  effects = effects.filter(({ touchiness }) => touchiness <= spare);
  for (let refusals = 0; refusals < mostRefusals;) {
    const steps = stepsToUndo(constraints, objective, trial, effects, isEnough);
    if (steps.length === 0) return;
    const next = await search.take(trial, steps, sample, ({ estimate }) => isEnough(estimate));
    const settled = steps.slice(0, next?.[1] ?? 1);
    effects = effects.filter(({ step }) => !settled.includes(step));
    if (next) yield (trial = next[0]);
    else refusals++;
  }
}
