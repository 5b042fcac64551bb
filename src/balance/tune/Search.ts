import type { Random } from '../../engine/random.ts';
import { stepsForward, type Trial } from './chooseSteps.ts';
import type { Constraints } from './Constraints.ts';
import type { Objective } from './Objective.ts';
import { afterSteps, type ParameterValues, type Step } from './parameters.ts';
import type { ReachabilityGuard } from './ReachabilityGuard.ts';
import type { Effect, SampleSpec, ShareEstimator } from './ShareEstimator.ts';

/** What a search works with. */
export interface SearchContext {
  estimator: ShareEstimator;
  constraints: Constraints;
  objective: Objective;
  random: Random;
  reachability: ReachabilityGuard;
}

/** The size of the first sample that is tuned on. */
export const firstPlays = 12_000;
/** The most steps that are taken at once. */
export const longestStride = 48;
const mostSteps = 4000;

/** The moves that balancing, steadying and pruning share. It keeps no best values of its own. */
export class Search {
  readonly context: SearchContext;
  /** The parameters that have been seen to move a share. */
  private readonly effective = new Set<number>();

  constructor(context: SearchContext) {
    this.context = context;
  }

  /** Takes steps that lower the loss on one sample, until the objective is met or they do little. */
  async descend(start: Trial, sample: SampleSpec, onStep?: (trial: Trial) => void): Promise<Trial> {
    const { constraints, objective } = this.context;
    let trial = start;
    let stride = 8;
    const isSafe = this.safetyTest(() => trial.values);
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
      onStep?.(trial);
      if (objective.loss(trial.estimate) > 0.985 * loss) break;
    }
    return trial;
  }

  /** What each step that is worth trying would do. */
  async effectsAt(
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

  /** Simulates all the steps, then the first half, and so on. Gives the first good trial and its count. */
  async take(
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

  /** Whether every result that could be reached still can. */
  keepsReach({ values, estimate }: Trial): boolean {
    return this.context.reachability.isKept(values, { estimate });
  }

  /** Tests whether a step leaves its result's rule able to hold. If not, no longer step is tried either. */
  safetyTest(currentValues: () => ParameterValues): (step: Step) => boolean {
    const { constraints, reachability } = this.context;
    /** By parameter and direction, the first value found to make a rule unreachable. */
    const stepLimits = new Map<string, number>();
    return (step) => {
      const values = currentValues();
      const parameter = constraints.parameters[step.parameter];
      if (parameter?.kind !== 'threshold') return true;
      const side = Math.sign(step.value - (values[step.parameter] ?? 0));
      const key = `${step.parameter}/${side}`;
      if (side * step.value >= (stepLimits.get(key) ?? Infinity)) return false;
      const only = step.along ? undefined : parameter.result;
      if (reachability.isKept(afterSteps(values, [step]), { only })) return true;
      stepLimits.set(key, side * step.value);
      return false;
    };
  }

  /** Escapes a local minimum by undoing a few changes and making a few at random. */
  perturb(start: ParameterValues): ParameterValues {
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
