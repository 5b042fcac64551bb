import type { Rules } from '../../engine/rules.ts';
import { OutcomeCounter, type Job } from './counting/OutcomeCounter.ts';
import type { Block } from './counting/plays.ts';
import type { Crowd } from './crowd.ts';
import { rowLength } from './counting/StepEffectCounts.ts';
import { Simulator } from '../simulation/Simulator.ts';
import { nextTask } from './nextTask.ts';
import type { ParameterValues, Step } from './parameters.ts';

/** Another thread that counts. It is given work only once it is ready. */
export interface CountingThread {
  isReady: boolean;
  count(job: Job, block: Block): Promise<Int32Array>;
}

/** A sample of plays. The same name gives the same plays. */
export interface SampleSpec {
  name: string;
  plays: number;
  /** Of a crowd, whether these are the people who are kept for judging. */
  isHeldOut?: boolean;
  /** A smaller crowd plays several times over, with other answers changed, to make this many plays. */
  fewestPlays?: number;
}

/** How some parameter values fared on a sample, all in percent of its plays. */
export interface Estimate {
  shares: number[];
  /** The part of each share that its own rule won. */
  ruleShares: number[];
  byRule: number;
  /** How much more ends by a rule than with the author's numbers, on the same plays. */
  ruleGain: number;
  /** How much ended by a rule with the author's numbers, and no longer does. */
  ruleLost: number;
}

/** What one step would add to an estimate. */
export interface Effect {
  step: Step;
  shares: Float64Array;
  ruleGain: number;
  /** It is 0 unless it was asked for. */
  touchiness: number;
}

/** Thrown out of a count when time is up or the user has interrupted. */
export class Stopped extends Error {}

const blockWork = 1_500_000;

/**
 * Estimates the shares of the results from random plays or a crowd's, on several threads. Counts are
 * integers, which add up alike in any order, so the number of threads changes no figure.
 */
export class ShareEstimator {
  /** Asked between blocks. */
  shouldStop = (): boolean => false;
  private readonly counter: OutcomeCounter;
  private readonly results: number;
  private readonly blockSize: number;
  private readonly threads: readonly CountingThread[];
  private readonly seed: string;
  private readonly crowd: Crowd | undefined;
  private jobs = 0;

  constructor(rules: Rules, seed: string, threads: readonly CountingThread[], crowd?: Crowd) {
    this.crowd = crowd;
    this.counter = new OutcomeCounter(rules, crowd);
    this.results = rules.results.length;
    this.blockSize = Math.min(4096, Math.ceil(blockWork / new Simulator(rules).cost));
    this.threads = threads;
    this.seed = seed;
  }

  /** Lets signals and messages in, and throws `Stopped` if the work should end. */
  async pause(): Promise<void> {
    await nextTask();
    if (this.shouldStop()) throw new Stopped();
  }

  /** The shares that some parameter values give on a sample. */
  async estimate(values: ParameterValues, sample: SampleSpec): Promise<Estimate> {
    const counts = await this.run({ id: this.jobs++, values }, sample);
    const [, , byRule = 0, gained = 0, lost = 0, , ...ruleShares] = counts.subarray(this.results);
    const shares = [...counts.subarray(0, this.results)];
    return { shares, ruleShares, byRule, ruleGain: gained - lost, ruleLost: lost };
  }

  /** How often one changed answer turns the result, in percent of the answers changed. */
  async touchiness(values: ParameterValues, sample: SampleSpec): Promise<number> {
    const counts = await this.run({ id: this.jobs++, values, changesAnswers: true }, sample);
    const [, turned = 0, , , , changed = 0] = counts.subarray(this.results);
    return changed && (100 * turned) / changed;
  }

  /** What each of some steps would do, if it were the only one taken. Touchiness doubles the work. */
  async stepEffects(
    values: ParameterValues,
    steps: readonly Step[],
    sample: SampleSpec,
    withTouchiness = false,
  ): Promise<Effect[]> {
    if (steps.length === 0) return [];
    const counts = await this.run(
      { id: this.jobs++, values, steps, changesAnswers: withTouchiness },
      sample,
    );
    const width = rowLength(this.results);
    return steps.map((step, index) => ({
      step,
      shares: counts.subarray(index * width, index * width + this.results),
      ruleGain: counts[(index + 1) * width - 1] ?? 0,
      touchiness: counts[(index + 1) * width - 2] ?? 0,
    }));
  }

  private async run(job: Job, sample: SampleSpec): Promise<Float64Array> {
    const part = sample.isHeldOut ? 'heldOut' : 'tuning';
    const people = this.crowd?.[part].count ?? Infinity;
    const plays =
      sample.plays < people ? sample.plays : people * Math.ceil((sample.fewestPlays ?? 1) / people);
    let total: Float64Array | undefined;
    let assigned = 0;
    const work = async (count: (block: Block) => Int32Array | Promise<Int32Array>) => {
      while (assigned < plays && !this.shouldStop()) {
        const size = Math.min(this.blockSize, plays - assigned);
        const block: Block = { seed: `${this.seed}/${sample.name}/${assigned}`, plays: size };
        if (this.crowd) block.people = { part, first: assigned };
        assigned += size;
        const counts = await count(block);
        total ??= new Float64Array(counts.length);
        for (let at = 0; at < counts.length; at++) total[at] = (total[at] ?? 0) + (counts[at] ?? 0);
        await nextTask();
      }
    };
    // Each thread gets two requests, so that it has work while this one counts a block of its own.
    const threads = this.threads.flatMap((thread) => (thread.isReady ? [thread, thread] : []));
    await Promise.all([
      ...threads.map((thread) => work((block) => thread.count(job, block))),
      work((block) => this.counter.count(job, block)),
    ]);
    if (!total || assigned < plays) throw new Stopped();
    return total.map((count) => (100 * count) / plays);
  }
}
