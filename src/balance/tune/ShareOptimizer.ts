import type { Random } from '../../engine/random.ts';
import type { ShareEstimator, SampleSpec } from './ShareEstimator.ts';
import { stepsForward, stepsToUndo, type Trial } from './chooseSteps.ts';
import type { Objective } from './Objective.ts';
import { afterSteps, type ParameterValues, type Step } from './parameters.ts';
import type { Constraints } from './Constraints.ts';
import type { ReachabilityGuard } from './ReachabilityGuard.ts';

/** What the optimizer works with. */
export interface OptimizerContext {
  estimator: ShareEstimator;
  constraints: Constraints;
  objective: Objective;
  random: Random;
  reachability: ReachabilityGuard;
  onProgress(trial: Trial): void;
}

/** By parameter and direction, the first value found to make a rule unreachable. */
type StepLimits = Map<string, number>;

const firstPlays = 12_000;
const mostSteps = 4000;
const longestStride = 48;
/** How many samples in a row may bring no real progress. */
const patience = 5;
const mostSamples = 40;
/** How many changes may turn out to be needed after all, before the rest are left as they are. */
const mostRefusals = 12;

/**
 * Moves shares towards their targets. When no step improves the result on one sample of plays, it
 * takes a fresh and larger sample, so that it does not overfit any of them.
 */
export class ShareOptimizer {
  /** The best values so far that do not lower the share by rule. An interruption keeps them. */
  best: ParameterValues;
  private bestLoss = Infinity;
  private readonly context: OptimizerContext;

  constructor(context: OptimizerContext) {
    this.context = context;
    this.best = context.constraints.original;
  }

  /** Takes values that were found elsewhere as the best, unless they lower the share by rule. */
  async offer(values: ParameterValues): Promise<void> {
    const estimate = await this.context.estimator.estimate(values, {
      name: 'offer',
      plays: firstPlays,
    });
    if (estimate.ruleGain >= 0) this.best = values;
  }

  /** Searches from some values until the objective is met or progress ends. */
  async run(start: ParameterValues): Promise<void> {
    const { estimator, objective } = this.context;
    let values = start;
    let idle = 0;
    let isPruned = false;
    for (let round = 0; round < mostSamples && idle < patience; round++) {
      const sample = {
        name: `tune${round}`,
        plays: Math.min(objective.plays, firstPlays * 3 ** round),
      };
      const isFullSize = sample.plays === objective.plays;
      const held = await estimator.estimate(this.best, sample);
      if (isPruned && objective.isConfirmed(held)) return;
      const hasStart = this.bestLoss < Infinity || start === this.best;
      const toBeat = hasStart ? objective.loss(held) : Infinity;
      this.bestLoss = toBeat;

      const isBest = values === this.best;
      const estimate = isBest ? held : await estimator.estimate(values, sample);
      const trial = await this.descend({ values, estimate }, sample);
      if (isFullSize && objective.isMet(trial.estimate) && this.keepsReach(trial)) {
        // Pruning again would only overfit this sample, so it is done once.
        if (isPruned) this.best = trial.values;
        else await this.prune(trial, sample);
        [values, isPruned] = [this.best, true];
        continue;
      }
      if (isFullSize) idle = this.bestLoss < 0.85 * toBeat ? 0 : idle + 1;
      values = idle > 0 ? this.perturb(this.bestLoss < Infinity ? this.best : start) : trial.values;
    }
  }

  private async descend(start: Trial, sample: SampleSpec): Promise<Trial> {
    const { estimator, constraints, objective } = this.context;
    let trial = start;
    let stride = 8;
    const stepLimits: StepLimits = new Map();
    const isSafe = (step: Step): boolean => this.keepsRuleReachable(trial.values, step, stepLimits);
    if (this.keepsReach(trial)) this.note(trial);
    while (!objective.isMet(trial.estimate)) {
      const loss = objective.loss(trial.estimate);
      const candidates = this.someOf(constraints.stepsFrom(trial.values), mostSteps);
      let effects = await estimator.stepEffects(trial.values, candidates, sample);
      let next: [Trial, number] | undefined;
      for (let attempt = 0; attempt < 4 && !next; attempt++) {
        const steps = stepsForward(constraints, objective, trial, effects, stride, isSafe);
        next = await this.take(
          trial,
          steps,
          sample,
          ({ estimate }) => objective.loss(estimate) < loss,
        );
        effects = effects.filter(({ step }) => step !== steps[0]);
      }
      if (!next) break;
      [trial, stride] = [next[0], Math.min(longestStride, Math.max(4, 2 * next[1]))];
      this.note(trial);
      if (objective.loss(trial.estimate) > 0.985 * loss) break;
    }
    return trial;
  }

  /** Undoes every change that the objective can do without. */
  private async prune(start: Trial, sample: SampleSpec): Promise<void> {
    const { estimator, constraints, objective } = this.context;
    let trial = start;
    this.best = trial.values;
    // The effects are measured once: they only suggest steps, and `take` checks each one.
    let effects = await estimator.stepEffects(
      trial.values,
      constraints.stepsBack(trial.values),
      sample,
    );
    for (let refusals = 0; refusals < mostRefusals;) {
      const steps = stepsToUndo(constraints, objective, trial, effects);
      if (steps.length === 0) return;
      const next = await this.take(trial, steps, sample, ({ estimate }) =>
        objective.isMet(estimate),
      );
      const settled = steps.slice(0, next?.[1] ?? 1);
      effects = effects.filter(({ step }) => !settled.includes(step));
      if (next) [trial] = next;
      else refusals++;
      this.best = trial.values;
      this.context.onProgress(trial);
    }
  }

  /** Simulates all the steps, then the first half, and so on. Gives the first good trial and its count. */
  private async take(
    { values: from }: Trial,
    steps: Step[],
    sample: SampleSpec,
    isGood: (trial: Trial) => boolean,
  ): Promise<[Trial, number] | undefined> {
    for (let count = steps.length; count > 0; count >>= 1) {
      const values = afterSteps(from, steps.slice(0, count));
      const trial = { values, estimate: await this.context.estimator.estimate(values, sample) };
      if (isGood(trial) && this.keepsReach(trial)) return [trial, count];
    }
    return undefined;
  }

  private keepsReach({ values, estimate }: Trial): boolean {
    return this.context.reachability.isKept(values, { estimate });
  }

  /** Whether a step leaves its result's rule able to hold. If not, no longer step is tried either. */
  private keepsRuleReachable(values: ParameterValues, step: Step, stepLimits: StepLimits): boolean {
    const parameter = this.context.constraints.parameters[step.parameter];
    if (parameter?.kind !== 'threshold') return true;
    const side = Math.sign(step.value - (values[step.parameter] ?? 0));
    const key = `${step.parameter}/${side}`;
    if (side * step.value >= (stepLimits.get(key) ?? Infinity)) return false;
    if (this.context.reachability.isKept(afterSteps(values, [step]), { only: parameter.result }))
      return true;
    stepLimits.set(key, side * step.value);
    return false;
  }

  private note(trial: Trial): void {
    const loss = this.context.objective.loss(trial.estimate);
    if (trial.estimate.ruleGain < 0 || loss > this.bestLoss) return;
    [this.best, this.bestLoss] = [trial.values, loss];
    this.context.onProgress(trial);
  }

  /** Escapes a local minimum by undoing a few changes and making a few at random. */
  private perturb(start: ParameterValues): ParameterValues {
    const { constraints } = this.context;
    const back = constraints.stepsBack(start);
    const steps = [
      ...this.someOf(back, Math.ceil(back.length / 8)),
      ...this.someOf(constraints.stepsFrom(start), 2),
    ];
    return steps.reduce(
      (values, step) => (constraints.allows(values, step) ? afterSteps(values, [step]) : values),
      start,
    );
  }

  private someOf(steps: Step[], count: number): Step[] {
    if (steps.length <= count) return steps;
    return steps.filter(() => this.context.random() * steps.length < count);
  }
}
