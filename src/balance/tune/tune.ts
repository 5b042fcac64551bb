import type { Rules } from '../../engine/rules.ts';
import { seededRandom } from '../../engine/random.ts';
import type { Reach } from '../reach/findReach.ts';
import { targetsOf, worstMiss } from '../targets.ts';
import { Balancer } from './Balancer.ts';
import { Census, Stopped, type Lane, type Tally } from './Census.ts';
import { Goal, playsFor } from './Goal.ts';
import type { Knob, Setting } from './knobs.ts';
import { Leeway, type Limits } from './Leeway.ts';
import { openWay } from './openWay.ts';
import { Witnesses } from './Witnesses.ts';

/** What to aim at, and within which limits. */
export interface TuneOptions extends Limits {
  /** Every result must have a witness. */
  reach: boolean;
  /** Every share must be within `tolerance` points of its target. */
  balance: boolean;
  tolerance: number;
  /** How many fresh plays judge the outcome. By default, it suits the tolerance. */
  samples?: number;
  seed: string;
  lanes?: readonly Lane[];
  /** Ends the search early. The best setting so far is still judged. */
  signal?: AbortSignal;
  onProgress?(progress: { miss: number; byRule: number; changes: number }): void;
}

/** A setting as judged on plays that had no part in tuning. */
export interface Judgement extends Tally {
  /** The furthest that a share lies from its target, in points. */
  miss: number;
  /** The results without a witness, by index. */
  unreached: Map<number, Reach>;
  isMet: boolean;
}

/** One number, with its new value. */
export interface Change {
  knob: Knob;
  value: number;
}

/** What the tuner came to. */
export interface Tuning {
  setting: Setting;
  changes: Change[];
  targets: (number | null)[];
  samples: number;
  before: Judgement;
  after: Judgement;
  wasStopped: boolean;
}

/** Looks for the fewest changes that keep a quiz's meaning and mend its reach or its balance. */
export async function tune(rules: Rules, options: TuneOptions): Promise<Tuning> {
  const { reach, balance, tolerance, seed, lanes = [], signal } = options;
  const targets = targetsOf(rules);
  const aimedAt = balance ? targets : [];
  const samples = options.samples ?? Math.max(200_000, playsFor(aimedAt, tolerance));
  const thresholds = options.thresholds && rules.matching === 'rules';
  const leeway = new Leeway(rules, { ...options, thresholds });
  const census = new Census(rules, seed, lanes);
  const witnesses = new Witnesses(rules, seed);
  const goal = new Goal(aimedAt, tolerance, samples);
  const random = seededRandom(`${seed}/tune`);

  const changesIn = (setting: Setting): Change[] =>
    leeway.knobs
      .map((knob, index) => ({ knob, value: setting[index] ?? knob.value }))
      .filter(({ knob, value }) => value !== knob.value);

  async function judge(setting: Setting): Promise<Judgement> {
    const tally = await census.tally(setting, { name: 'judge', plays: samples });
    const unreached = new Map([...witnesses.missing(setting)].filter(([at]) => !tally.shares[at]));
    const miss = worstMiss(tally.shares, targets);
    const isMet =
      tally.ruleGain >= 0 && (!balance || miss <= tolerance) && (!reach || unreached.size === 0);
    return { ...tally, miss, unreached, isMet };
  }

  const balancer = new Balancer({
    census,
    leeway,
    goal,
    random,
    witnesses,
    onProgress: ({ setting, tally }) =>
      options.onProgress?.({
        miss: worstMiss(tally.shares, targets),
        byRule: tally.byRule,
        changes: changesIn(setting).length,
      }),
  });

  async function mend(unreached: Iterable<number>): Promise<void> {
    let setting = leeway.original;
    // Balance needs this too: no step shows any effect on a result that no play comes near.
    for (const result of unreached) {
      const way = await openWay(rules, result, setting, { leeway, census, random });
      if (!way || !witnesses.survive(way.setting)) continue;
      witnesses.add(way.ending, way.witness);
      setting = way.setting;
      await balancer.offer(setting);
    }
    if (balance || setting !== leeway.original) await balancer.run(setting);
  }

  const before = await judge(leeway.original);
  let wasStopped = false;
  census.shouldStop = () => signal?.aborted ?? false;
  try {
    if (!before.isMet) await mend(before.unreached.keys());
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    wasStopped = true;
  }
  census.shouldStop = () => false;

  const { best: setting } = balancer;
  const changes = changesIn(setting);
  const after = changes.length > 0 ? await judge(setting) : before;
  return { setting, changes, targets, samples, before, after, wasStopped };
}
