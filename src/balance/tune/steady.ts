import { stepsToSteady, type Trial } from './chooseSteps.ts';
import { harmlessRise, partOf, type RiseMeter } from './riseMeter.ts';
import { longestStride, type Search } from './Search.ts';
import type { SampleSpec } from './ShareEstimator.ts';

/** How much the loss counts against touchiness, in each pass that steadies a quiz. */
const strictnesses = [0.2, 0.6];

/**
 * From values that meet the objective, looks for steadier ones that do. It gives up some balance
 * for steadiness, less in each pass, and then wins the balance back.
 */
export async function steady(
  search: Search,
  start: Trial,
  sample: SampleSpec,
  riseOf: RiseMeter,
): Promise<Trial> {
  const { constraints, objective } = search.context;
  const firstRise = await riseOf(start.values);
  let [trial, rise] = [start, firstRise];
  const isSafe = search.safetyTest(() => trial.values);
  for (const [pass, strictness] of strictnesses.entries()) {
    if (rise <= harmlessRise) break;
    // Fresh plays in each pass keep it from chasing the chance effects of one sample.
    const effects = await search.effectsAt(
      trial,
      partOf({ ...sample, name: `steady${pass}` }),
      true,
    );
    const steps = stepsToSteady(
      constraints,
      objective,
      trial,
      effects,
      longestStride,
      isSafe,
      strictness,
    );
    const toBeat = rise + strictness * objective.relativeLoss(trial.estimate);
    let nextRise = rise;
    const next = await search.take(trial, steps, sample, async ({ values, estimate }) => {
      nextRise = await riseOf(values);
      return nextRise + strictness * objective.relativeLoss(estimate) < toBeat;
    });
    if (next) [trial, rise] = [next[0], nextRise];
  }
  if (!objective.isConfirmed(trial.estimate)) trial = await search.descend(trial, sample);
  const isSteadier =
    trial !== start &&
    objective.isConfirmed(trial.estimate) &&
    (await riseOf(trial.values)) < firstRise;
  return isSteadier ? trial : start;
}
