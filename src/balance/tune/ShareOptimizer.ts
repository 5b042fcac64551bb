import type { Random } from '../../engine/random.ts';
import type { Effect, Estimate, ShareEstimator, SampleSpec } from './ShareEstimator.ts';
import {
  leastSteadying,
  stepsForward,
  stepsToSteady,
  stepsToUndo,
  type Trial,
} from './chooseSteps.ts';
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
/** Samples of fewer plays than this, as of a small crowd, are so quick that more of them are tried. */
const quickPlays = 20_000;
const mostTries = 3;
/** How many changes may turn out to be needed after all, before the rest are left as they are. */
const mostRefusals = 6;
/** How much the loss counts against touchiness, in each pass that steadies a quiz. */
const strictnesses = [0.2, 0.6];
/** The points of touchiness that a quiz may gain before it is steadied. */
const harmlessRise = 0.5;

/** Touchiness takes two plays to measure, so it is measured on a part of a large sample. */
function partOf(sample: SampleSpec): SampleSpec {
  const plays = Math.min(sample.plays, Math.max(firstPlays, Math.ceil(sample.plays / 4)));
  return { ...sample, plays, fewestPlays: firstPlays / 2 };
}

/**
 * Moves shares towards their targets. When no step improves the result on one sample of plays, it
 * takes a fresh and larger sample, so that it does not overfit any of them.
 */
export class ShareOptimizer {
  /** The best values so far that do not lower the share by rule. An interruption keeps them. */
  best: ParameterValues;
  private bestLoss = Infinity;
  /** The parameters that have been seen to move a share. */
  private readonly effective = new Set<number>();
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
    const tries = Math.min(mostTries, Math.ceil(quickPlays / objective.plays));
    for (let round = 0; round < tries * mostSamples && idle < tries * patience; round++) {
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
        else
          await this.prune(await this.steady(trial, sample), sample, (each) =>
            objective.isMet(each),
          );
        [values, isPruned] = [this.best, true];
        continue;
      }
      if (isFullSize) idle = this.bestLoss < 0.85 * toBeat ? 0 : idle + 1;
      values = idle > 0 ? this.perturb(this.bestLoss < Infinity ? this.best : start) : trial.values;
    }
    if (isPruned) return;
    // The objective is out of reach, but changes that bring it no nearer can still go.
    const sample = { name: 'last', plays: objective.plays };
    const estimate = await estimator.estimate(this.best, sample);
    const enough = 1.02 * objective.loss(estimate);
    await this.prune(
      { values: this.best, estimate },
      sample,
      (each) => objective.loss(each) <= enough && each.ruleGain >= 0,
    );
  }

  private async descend(start: Trial, sample: SampleSpec): Promise<Trial> {
    const { constraints, objective } = this.context;
    let trial = start;
    let stride = 8;
    const stepLimits: StepLimits = new Map();
    const isSafe = (step: Step): boolean => this.keepsRuleReachable(trial.values, step, stepLimits);
    if (this.keepsReach(trial)) this.note(trial);
    while (!objective.isMet(trial.estimate)) {
      const loss = objective.loss(trial.estimate);
      let effects = await this.effectsAt(trial, sample);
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

  private async effectsAt(
    { values }: Trial,
    sample: SampleSpec,
    withTouchiness = false,
  ): Promise<Effect[]> {
    const { estimator, constraints } = this.context;
    const candidates = this.someOf(constraints.stepsFrom(values), mostSteps);
    const effects = await estimator.stepEffects(values, candidates, sample, withTouchiness);
    for (const { step, shares } of effects)
      if (shares.some(Boolean)) this.effective.add(step.parameter);
    return effects;
  }

  /** How many points touchier some values make the quiz than the author's. */
  private async riseMeter(
    sample: SampleSpec,
  ): Promise<(values: ParameterValues) => Promise<number>> {
    const { estimator, constraints } = this.context;
    const part = partOf(sample);
    const written = await estimator.touchiness(constraints.original, part);
    return async (values) => (await estimator.touchiness(values, part)) - written;
  }

  /**
   * From values that meet the objective, looks for steadier ones that do. It gives up some balance
   * for steadiness, less in each pass, and then wins the balance back.
   */
  private async steady(start: Trial, sample: SampleSpec): Promise<Trial> {
    const { constraints, objective } = this.context;
    // Nothing but a steadier trial that meets the objective may replace this one.
    [this.best, this.bestLoss] = [start.values, -Infinity];
    const riseOf = await this.riseMeter(sample);
    const firstRise = await riseOf(start.values);
    let [trial, rise] = [start, firstRise];
    const stepLimits: StepLimits = new Map();
    const isSafe = (step: Step): boolean => this.keepsRuleReachable(trial.values, step, stepLimits);
    for (const [pass, strictness] of strictnesses.entries()) {
      if (rise <= harmlessRise) break;
      // Fresh plays in each pass keep it from chasing the chance effects of one sample.
      const effects = await this.effectsAt(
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
      const next = await this.take(trial, steps, sample, async ({ values, estimate }) => {
        nextRise = await riseOf(values);
        return nextRise + strictness * objective.relativeLoss(estimate) < toBeat;
      });
      if (next) [trial, rise] = [next[0], nextRise];
    }
    if (!objective.isConfirmed(trial.estimate)) trial = await this.descend(trial, sample);
    const isSteadier =
      trial !== start &&
      objective.isConfirmed(trial.estimate) &&
      (await riseOf(trial.values)) < firstRise;
    return isSteadier ? trial : start;
  }

  /** Undoes every change that the objective can do without, unless it steadies a touchier quiz. */
  private async prune(
    start: Trial,
    sample: SampleSpec,
    isEnough: (estimate: Estimate) => boolean,
  ): Promise<void> {
    const { estimator, constraints, objective } = this.context;
    let trial = start;
    this.best = trial.values;
    // The effects are measured once: they only suggest steps, and `take` checks each one.
    let effects = await estimator.stepEffects(
      trial.values,
      constraints.stepsBack(trial.values),
      partOf(sample),
      true,
    );
    if (effects.length === 0) return;
    const rise = await (await this.riseMeter(sample))(trial.values);
    const spare = Math.max(leastSteadying / 2, (harmlessRise - rise) / effects.length);
    effects = effects.filter(({ touchiness }) => touchiness <= spare);
    for (let refusals = 0; refusals < mostRefusals;) {
      const steps = stepsToUndo(constraints, objective, trial, effects, isEnough);
      if (steps.length === 0) return;
      const next = await this.take(trial, steps, sample, ({ estimate }) => isEnough(estimate));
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
    isGood: (trial: Trial) => boolean | Promise<boolean>,
  ): Promise<[Trial, number] | undefined> {
    for (let count = steps.length; count > 0; count >>= 1) {
      const values = afterSteps(from, steps.slice(0, count));
      const trial = { values, estimate: await this.context.estimator.estimate(values, sample) };
      if ((await isGood(trial)) && this.keepsReach(trial)) return [trial, count];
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
    const only = step.along ? undefined : parameter.result;
    if (this.context.reachability.isKept(afterSteps(values, [step]), { only })) return true;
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
    const all = constraints.stepsFrom(start);
    const effective = all.filter(({ parameter }) => this.effective.has(parameter));
    const steps = [
      ...this.someOf(back, Math.ceil(back.length / 8)),
      ...this.someOf(effective.length > 0 ? effective : all, 2),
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
