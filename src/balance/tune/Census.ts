import type { Rules } from '../../engine/rules.ts';
import { Counter, type Block, type Job } from '../fast/Counter.ts';
import { rowLength } from '../fast/Effects.ts';
import { Simulator } from '../fast/Simulator.ts';
import type { Setting, Step } from './knobs.ts';

/** Another thread that counts. It is given work only once it is ready. */
export interface Lane {
  isReady: boolean;
  count(job: Job, block: Block): Promise<Int32Array>;
}

/** A named set of random plays. */
export interface Draw {
  name: string;
  plays: number;
}

/** How a setting fared, all in percent of the plays. */
export interface Tally {
  shares: number[];
  /** The part of each share that its own rule won. */
  ruleShares: number[];
  byRule: number;
  /** How much more ends by a rule than with the author's numbers, on the same plays. */
  ruleGain: number;
  /** How much ended by a rule with the author's numbers, and no longer does. */
  ruleLost: number;
}

/** What one step would add to a tally. */
export interface Effect {
  step: Step;
  shares: Float64Array;
  ruleGain: number;
}

/** Thrown out of a count when time is up or the user has interrupted. */
export class Stopped extends Error {}

const blockWork = 1_500_000;

/** Counts plays on every lane. Whole counts add up alike in any order, so lanes change no figure. */
export class Census {
  /** Asked between blocks. */
  shouldStop = (): boolean => false;
  private readonly counter: Counter;
  private readonly results: number;
  private readonly blockSize: number;
  private readonly lanes: readonly Lane[];
  private readonly seed: string;
  private jobs = 0;

  constructor(rules: Rules, seed: string, lanes: readonly Lane[]) {
    this.counter = new Counter(rules);
    this.results = rules.results.length;
    this.blockSize = Math.min(4096, Math.ceil(blockWork / new Simulator(rules).cost));
    this.lanes = lanes;
    this.seed = seed;
  }

  /** Lets signals and messages in, and throws `Stopped` if the work should end. */
  async pause(): Promise<void> {
    await new Promise(setImmediate);
    if (this.shouldStop()) throw new Stopped();
  }

  /** Where the plays of a draw end. */
  async tally(setting: Setting, draw: Draw): Promise<Tally> {
    const counts = await this.run({ id: this.jobs++, setting }, draw);
    const [, byRule = 0, gained = 0, lost = 0, ...ruleShares] = counts.subarray(this.results);
    const shares = [...counts.subarray(0, this.results)];
    return { shares, ruleShares, byRule, ruleGain: gained - lost, ruleLost: lost };
  }

  /** What each of some steps would do, if it were the only one taken. */
  async survey(setting: Setting, steps: readonly Step[], draw: Draw): Promise<Effect[]> {
    if (steps.length === 0) return [];
    const counts = await this.run({ id: this.jobs++, setting, steps }, draw);
    const width = rowLength(this.results);
    return steps.map((step, index) => ({
      step,
      shares: counts.subarray(index * width, index * width + this.results),
      ruleGain: counts[(index + 1) * width - 1] ?? 0,
    }));
  }

  private async run(job: Job, { name, plays }: Draw): Promise<Float64Array> {
    let total: Float64Array | undefined;
    let dealt = 0;
    const work = async (count: (block: Block) => Int32Array | Promise<Int32Array>) => {
      while (dealt < plays && !this.shouldStop()) {
        const size = Math.min(this.blockSize, plays - dealt);
        const block = { seed: `${this.seed}/${name}/${dealt}`, plays: size };
        dealt += size;
        const counts = await count(block);
        total ??= new Float64Array(counts.length);
        for (let at = 0; at < counts.length; at++) total[at] = (total[at] ?? 0) + (counts[at] ?? 0);
        await new Promise(setImmediate);
      }
    };
    // Two requests a lane, so that it has work in hand while this thread is busy with its own block.
    const lanes = this.lanes.flatMap((lane) => (lane.isReady ? [lane, lane] : []));
    await Promise.all([
      ...lanes.map((lane) => work((block) => lane.count(job, block))),
      work((block) => this.counter.count(job, block)),
    ]);
    if (!total || dealt < plays) throw new Stopped();
    return total.map((count) => (100 * count) / plays);
  }
}
